package machine

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// A projection is a machine some of whose variables, the last, are hidden.
type projection struct {
	*Space
	Condition
	shown    numeration.Letter // the other variables
	sinkTrue State
	hopeful  []bool // by state
}

// Exists returns the projection of a along some variables. Its states are the sets of states
// that a reaches on the digits of the other variables, with any digits for these.
func (s *Space) Exists(a Condition, ys ...Var) Condition {
	shown := slices.DeleteFunc(slices.Clone(a.Vars), func(v Var) bool { return slices.Contains(ys, v) })
	hidden := slices.DeleteFunc(slices.Clone(a.Vars), func(v Var) bool { return !slices.Contains(ys, v) })
	switch order := slices.Concat(shown, hidden); {
	case len(hidden) == 0:
		return a
	case len(shown) == 0:
		return Constant(slices.Contains(a.Outputs, true))
	case !slices.Equal(order, a.Vars):
		a = arrange(s, a, order)
	}
	p := &projection{Space: s, Condition: a, shown: 1<<len(shown) - 1, sinkTrue: ^State(slices.Index(a.Outputs, true))}
	p.findHopeful()
	thin := func(set []int32) []int32 { return set }
	if len(hidden) == 1 {
		thin = newSimulation(p).thin
	}

	b := s.begin(shown)
	var outputs palette[bool]
	var targets []int32
	var rows [][]State
	addedAt := make([]int32, len(a.nodes)) // the last edge, counted from 1, to whose set each state was added
	start := b.state(numeration.Start(b.all), int32(a.start))
	b.explore(start, func(_ State, at numeration.Position, set []int32) int32 {
		rows = rows[:0]
		for _, member := range set {
			width := p.width(State(member))
			for edges := a.edgesOf(State(member)); len(edges) > 0; edges = edges[width:] {
				rows = append(rows, edges[:width])
			}
			b.Afford(0, 8*int64(len(rows)))
		}
		k := 0
		for letter := range at.Letters {
			edge, isSure := int32(len(b.edges)+1), false
			targets = targets[:0]
			for _, row := range rows {
				if t := row[k]; t.IsSink() {
					isSure = isSure || t == p.sinkTrue
				} else if addedAt[t] != edge {
					addedAt[t], targets = edge, append(targets, int32(t))
				}
			}
			b.Spend(int64(len(rows)/8 + len(targets)/2))
			if isSure || len(targets) == 0 {
				b.edges = append(b.edges, ^State(outputs.number(isSure)))
			} else {
				slices.Sort(targets)
				b.edges = append(b.edges, b.state(b.After(at.Place, letter, b.all), thin(targets)...))
			}
			k++
		}
		return outputs.number(slices.ContainsFunc(set, func(member int32) bool { return p.hopeful[member] }))
	})
	return finish(b, shown, outputs.values)
}

// width returns how many letters of the shown variables a state reads. As the hidden variables are the last,
// its edges form rows of that width, and the edges in one column differ only in the hidden digits.
func (p *projection) width(s State) int { return 1 << count(p.nodes[s].at.Long&p.shown) }

// findHopeful marks the states that lead to the output true by letters that are 0 in the shown variables.
func (p *projection) findHopeful() {
	p.hopeful = make([]bool, len(p.nodes))
	for changed := true; changed; {
		changed = false
		p.Spend(int64(1 + len(p.nodes)/4 + len(p.edges)/64))
		for s := State(len(p.nodes) - 1); s >= 0; s-- {
			if !p.hopeful[s] && p.seesHope(s) {
				p.hopeful[s], changed = true, true
			}
		}
	}
}

func (p *projection) seesHope(s State) bool {
	edges := p.edgesOf(s)
	for k, width := 0, p.width(s); k < len(edges); k += width {
		if t := edges[k]; t == p.sinkTrue || !t.IsSink() && p.hopeful[t] {
			return true
		}
	}
	return p.Output(s)
}
