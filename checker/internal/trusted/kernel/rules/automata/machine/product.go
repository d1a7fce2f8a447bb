package machine

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// Map returns the machine that outputs f of what m outputs.
func Map[A, B comparable](space *Space, m Machine[A], f func(A) B) Machine[B] {
	var outputs palette[B]
	numbers := make([]int32, len(m.Outputs))
	for k, value := range m.Outputs {
		space.Spend(3)
		numbers[k] = outputs.number(f(value))
	}
	switch len(outputs.values) {
	case 1:
		return Constant(outputs.values[0])
	case len(m.Outputs):
		return Machine[B]{m.Vars, outputs.values, m.graph}
	}
	b := space.begin(m.Vars)
	b.Spend(int64(len(m.nodes) + len(m.edges)/8))
	b.start, b.nodes, b.edges = m.start, append(b.nodes, m.nodes...), append(b.edges, m.edges...)
	for s, n := range b.nodes {
		b.nodes[s].output = numbers[n.output]
	}
	for k, t := range b.edges {
		if t.IsSink() {
			b.edges[k] = ^State(numbers[^t])
		}
	}
	return finish(b, m.Vars, outputs.values)
}

// Product returns the machine f(a, b). It applies f only to outputs that occur together.
func Product[A, B, C comparable](space *Space, a Machine[A], b Machine[B], f func(A, B) C) Machine[C] {
	return join(space, a, b, f, false)
}

// Combine is Product for an f that may be applied to any outputs. A sink that decides f gives a sink at once.
func Combine[A, B, C comparable](space *Space, a Machine[A], b Machine[B], f func(A, B) C) Machine[C] {
	return join(space, a, b, f, true)
}

func join[A, B, C comparable](space *Space, a Machine[A], b Machine[B], f func(A, B) C, isTotal bool) Machine[C] {
	switch {
	case a.IsConstant():
		return Map(space, b, func(y B) C { return f(a.Outputs[0], y) })
	case b.IsConstant():
		return Map(space, a, func(x A) C { return f(x, b.Outputs[0]) })
	}
	return pairs(space, union(a.Vars, b.Vars), a, b, f, isTotal)
}

// arrange returns m as a machine in these variables, among which are its own.
func arrange[T comparable](space *Space, m Machine[T], vars []Var) Machine[T] {
	return pairs(space, vars, m, Constant(true), func(x T, _ bool) T { return x }, false)
}

// pairs builds the machine whose states are the reachable pairs of states.
func pairs[A, B, C comparable](
	space *Space, vars []Var, a Machine[A], b Machine[B], f func(A, B) C, isTotal bool,
) Machine[C] {
	combinations := int64(len(a.Outputs)) * int64(len(b.Outputs))
	space.Afford(0, combinations)
	space.Spend(1 + combinations/8)
	var outputs palette[C]
	known := slices.Repeat([]int32{-1}, int(combinations))
	output := func(i, j int32) int32 {
		k := &known[int(i)*len(b.Outputs)+int(j)]
		if *k < 0 {
			*k = outputs.number(f(a.Outputs[i], b.Outputs[j]))
		}
		return *k
	}
	aDecides, bDecides := make([]bool, len(a.Outputs)), make([]bool, len(b.Outputs))
	if isTotal {
		aDecides = deciding(a.Outputs, b.Outputs, f)
		bDecides = deciding(b.Outputs, a.Outputs, func(y B, x A) C { return f(x, y) })
	}

	p := space.begin(vars)
	isSink := func(s, t State) bool {
		return s.IsSink() && (t.IsSink() || aDecides[^s]) || t.IsSink() && bDecides[^t]
	}
	left, right := follow(a.graph, a.Vars, vars), follow(b.graph, b.Vars, vars)
	start := p.state(numeration.Start(p.all), int32(a.start), int32(b.start))
	p.explore(start, func(_ State, at numeration.Position, pair []int32) int32 {
		lefts, rights := left.successors(State(pair[0]), at), right.successors(State(pair[1]), at)
		k := 0
		for letter := range at.Letters {
			if s, t := lefts[k], rights[k]; isSink(s, t) {
				p.edges = append(p.edges, ^State(output(a.outputOf(s), b.outputOf(t))))
			} else {
				p.edges = append(p.edges, p.state(p.After(at.Place, letter, p.all), int32(s), int32(t)))
			}
			k++
		}
		return output(a.outputOf(State(pair[0])), b.outputOf(State(pair[1])))
	})
	return finish(p, vars, outputs.values)
}

// deciding tells for each x whether f(x, y) is the same for every y.
func deciding[A, B, C comparable](xs []A, ys []B, f func(A, B) C) []bool {
	decides := make([]bool, len(xs))
	for k, x := range xs {
		first := f(x, ys[0])
		decides[k] = !slices.ContainsFunc(ys[1:], func(y B) bool { return f(x, y) != first })
	}
	return decides
}

// A follower runs a machine on the letters of a larger one.
type follower struct {
	*graph
	track   []int // for each of its own variables, that variable's bit in the larger letters
	targets []State
}

func follow(g *graph, own, all []Var) *follower {
	f := &follower{graph: g}
	for _, v := range own {
		f.track = append(f.track, slices.Index(all, v))
	}
	return f
}

// successors returns where s goes on each letter that the larger machine may read at a position.
func (f *follower) successors(s State, at numeration.Position) []State {
	free := count(at.Long)
	f.targets = slices.Grow(f.targets[:0], 1<<free)[:1<<free]
	targets := f.targets
	if s.IsSink() {
		for k := range targets {
			targets[k] = s
		}
		return targets
	}
	// In either machine, an edge's number has a bit for each variable that may read 1.
	var ownBits [MaxVars]State
	bit := State(1)
	for _, track := range f.track {
		if at.Long.Has(track) {
			ownBits[count(at.Long&(1<<track-1))] |= bit
			bit *= 2
		}
	}
	targets[0] = 0
	for j, own := range ownBits[:free] {
		for k, number := range targets[:1<<j] {
			targets[1<<j+k] = number | own
		}
	}
	edges := f.edgesOf(s)
	for k, number := range targets {
		targets[k] = edges[number]
	}
	return targets
}

// Choose returns the machine that outputs what branch(v) does wherever a outputs v.
func Choose[A, B comparable](space *Space, a Machine[A], branch func(A) Machine[B]) Machine[B] {
	if a.IsConstant() {
		return branch(a.Outputs[0])
	}
	type choice struct {
		awaits int // the number of a branch, from 1, or 0 once the value is known
		value  B
	}
	var branches []Machine[B]
	m := Map(space, a, func(v A) choice {
		b := branch(v)
		if b.IsConstant() {
			return choice{value: b.Outputs[0]}
		}
		branches = append(branches, b)
		return choice{awaits: len(branches)}
	})
	for k, b := range branches {
		m = Combine(space, m, b, func(c choice, value B) choice {
			if c.awaits == k+1 {
				return choice{value: value}
			}
			return c
		})
	}
	return Map(space, m, func(c choice) B { return c.value })
}

func (s *Space) Not(a Condition) Condition { return Map(s, a, func(x bool) bool { return !x }) }

func (s *Space) And(a, b Condition) Condition {
	return Combine(s, a, b, func(x, y bool) bool { return x && y })
}

func (s *Space) Or(a, b Condition) Condition {
	return Combine(s, a, b, func(x, y bool) bool { return x || y })
}

func (s *Space) Iff(a, b Condition) Condition {
	return Combine(s, a, b, func(x, y bool) bool { return x == y })
}
