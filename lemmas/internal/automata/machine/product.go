package machine

import "slices"

// Product returns the machine f(a, b). It calls f only on pairs of outputs that occur together, and f must not use e.
func (e *Engine) Product(a, b *Machine, f func(x, y int) int) *Machine {
	return e.product(a, b, f, false)
}

// Apply is Product for an f that may be called on any pair, which lets a sink of one side decide.
func (e *Engine) Apply(a, b *Machine, f func(x, y int) int) *Machine { return e.product(a, b, f, true) }

// And returns the conjunction of two conditions.
func (e *Engine) And(a, b *Machine) *Machine {
	return e.Apply(a, b, func(x, y int) int { return x & y })
}

// Or returns the disjunction of two conditions.
func (e *Engine) Or(a, b *Machine) *Machine {
	return e.Apply(a, b, func(x, y int) int { return x | y })
}

// Iff returns the condition that two machines have the same output.
func (e *Engine) Iff(a, b *Machine) *Machine {
	return e.Apply(a, b, func(x, y int) int { return Truth(x == y) })
}

// Choose returns the machine that does what branch(x) does wherever m outputs x. Outputs must not be negative.
func (e *Engine) Choose(m *Machine, branch func(output int) *Machine) *Machine {
	if m.IsConstant() {
		return branch(m.Outputs[0])
	}
	var pending []*Machine // the output ^i waits for pending[i]
	chosen := e.Map(m, func(output int) int {
		b := branch(output)
		if b.IsConstant() {
			return b.Outputs[0]
		}
		pending = append(pending, b)
		return ^(len(pending) - 1)
	})
	for i, b := range pending {
		chosen = e.Apply(chosen, b, func(x, y int) int {
			if x == ^i {
				return y
			}
			return x
		})
	}
	return chosen
}

// Rename returns m reading the variable f(v) for each of its variables v. Two may become one.
func (e *Engine) Rename(m *Machine, f func(Var) Var) *Machine {
	renamed := &Machine{make([]Var, len(m.Vars)), m.Outputs, m.graph}
	repeats := false
	for i, v := range m.Vars {
		renamed.Vars[i] = f(v)
		repeats = repeats || slices.Contains(renamed.Vars[:i], renamed.Vars[i])
	}
	if repeats {
		return e.Over(renamed, union(nil, renamed.Vars))
	}
	return renamed
}

// Over returns m with just these variables in this order, unless it is constant. They must include its own.
func (e *Engine) Over(m *Machine, vars []Var) *Machine {
	if m.IsConstant() || slices.Equal(m.Vars, vars) {
		return m
	}
	return e.pairs(vars, m, Constant(0), func(x, _ int) int { return x }, true)
}

func (e *Engine) product(a, b *Machine, f func(x, y int) int, total bool) *Machine {
	switch {
	case a.IsConstant():
		return e.Map(b, func(y int) int { return f(a.Outputs[0], y) })
	case b.IsConstant():
		return e.Map(a, func(x int) int { return f(x, b.Outputs[0]) })
	}
	return e.pairs(union(a.Vars, b.Vars), a, b, f, total)
}

// move is a letter of a product, with the edge that it takes on each side.
type move struct{ letter, a, b Letter }

// pairing is a product under construction.
type pairing struct {
	*Engine
	a, b         *Machine
	f            func(x, y int) int
	classes      []int32 // of f at each pair of classes, plus 1
	sinkA, sinkB []State // for each class, the sink that its sink decides, or 0
}

const maxPairs = 1 << 22

func (e *Engine) pairs(vars []Var, a, b *Machine, f func(x, y int) int, total bool) *Machine {
	na, nb := len(a.Outputs), len(b.Outputs)
	if na*nb > maxPairs {
		panic(&LimitError{What: "a term with too many cases"})
	}
	e.Spend(na * nb)
	d := e.begin(vars)
	p := pairing{e, a, b, f, make([]int32, na*nb), make([]State, na), make([]State, nb)}
	if total {
		d.decide(p.sinkA, a.Outputs, b.Outputs, f)
		d.decide(p.sinkB, b.Outputs, a.Outputs, func(y, x int) int { return f(x, y) })
	}
	inA, inB := lettersOf(a.Vars, vars), lettersOf(b.Vars, vars)
	moves := make([][]move, int(d.all)+1)
	d.start = p.state(a.start, b.start, 0, d.all)
	for s := 0; s < len(d.nodes); s++ {
		place, free := e.open(s)
		if moves[free] == nil {
			moves[free] = movesOf(free, inA, inB)
		}
		at := &e.Places[place]
		sa, sb := unpack(d.keys[s])
		rowA, rowB := a.rowOrNil(sa), b.rowOrNil(sb)
		for _, m := range moves[free] {
			ta, tb := sa, sb
			if rowA != nil {
				ta = rowA[m.a]
			}
			if rowB != nil {
				tb = rowB[m.b]
			}
			d.edges = append(d.edges, p.state(ta, tb, at.Next, at.freeAfter(m.letter, d.all)))
		}
		e.Spend(len(moves[free]))
	}
	return e.finish()
}

func (g *graph) rowOrNil(s State) []State {
	if s < 0 {
		return nil
	}
	return g.row(s)
}

// decide finds the outputs of one side that fix f.
func (d *draft) decide(sinks []State, own, others []int, f func(x, y int) int) {
	for c, x := range own {
		first := f(x, others[0])
		if !slices.ContainsFunc(others[1:], func(y int) bool { return f(x, y) != first }) {
			sinks[c] = d.sink(first)
		}
	}
}

// lettersOf returns, for each letter over vars, the letter over own.
func lettersOf(own, vars []Var) []Letter {
	letters := make([]Letter, 1, 1<<len(vars))
	for _, v := range vars {
		var bits Letter
		for i, w := range own {
			if w == v {
				bits |= 1 << i
			}
		}
		for _, lower := range letters {
			letters = append(letters, lower|bits)
		}
	}
	return letters
}

func movesOf(free Letter, inA, inB []Letter) []move {
	moves := make([]move, 1, edgeOf(free, free)+1)
	for rest := free; rest != 0; rest &= rest - 1 {
		bit := rest & -rest
		a, b := Letter(edgeOf(inA[bit], inA[free])), Letter(edgeOf(inB[bit], inB[free]))
		for _, lower := range moves {
			moves = append(moves, move{lower.letter | bit, lower.a | a, lower.b | b})
		}
	}
	return moves
}

// pack holds two states in 26 bits each, and a set of variables in 12. A state that is no sink knows the place.
func pack(a, b State, free Letter) uint64 {
	const low = 1<<26 - 1
	return uint64(a)<<38 | uint64(b)&low<<12 | uint64(free)
}

func unpack(key uint64) (a, b State) { return State(int64(key) >> 38), State(int64(key<<26) >> 38) }

func (p *pairing) state(a, b State, place int, free Letter) State {
	if a|b < 0 {
		switch {
		case a < 0 && p.sinkA[^a] != 0:
			return p.sinkA[^a]
		case b < 0 && p.sinkB[^b] != 0:
			return p.sinkB[^b]
		case a < 0 && b < 0:
			return ^State(p.class(a, b))
		}
	}
	key := pack(a, b, free)
	s, slot := p.draft.find(key)
	if s < 0 {
		s = p.add(key, slot, place, free, p.class(a, b))
	}
	return s
}

func (p *pairing) class(a, b State) int32 {
	x, y := p.a.class(a), p.b.class(b)
	known := &p.classes[int(x)*len(p.b.Outputs)+int(y)]
	if *known == 0 {
		*known = p.draft.classOf(p.f(p.a.Outputs[x], p.b.Outputs[y])) + 1
	}
	return *known - 1
}
