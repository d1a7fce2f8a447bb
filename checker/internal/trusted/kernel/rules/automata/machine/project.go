package machine

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// Exists returns the projection of a along y. Its states are the sets of states
// that a reaches on the digits of the other variables, with any digits for y.
func (s *Space) Exists(y Var, a Condition) Condition {
	track := slices.Index(a.Vars, y)
	if track < 0 {
		return a
	}
	others := slices.Delete(slices.Clone(a.Vars), track, track+1)
	if len(others) == 0 {
		return Constant(slices.Contains(a.Outputs, true))
	}
	if track < len(others) {
		a = arrange(s, a, append(slices.Clone(others), y))
	}
	// Now y is last. If it may read 1, the second half of a state's edges are those on which it does.
	hopeful := hopefulStates(s, a)
	sinkTrue := ^State(slices.Index(a.Outputs, true))

	b := s.begin(others)
	var outputs palette[bool]
	var targets []int32
	var rows [][]State
	addedAt := make([]int, len(a.nodes)) // the last edge, counted from 1, to whose set each state was added
	b.explore(b.state(numeration.Start(b.all), int32(a.start)), func(_ State, at numeration.Position, set []int32) int32 {
		letters, isTrue := 1<<count(at.Long), false
		rows = rows[:0]
		for _, member := range set {
			edges := a.edgesOf(State(member))
			if rows = append(rows, edges[:letters]); len(edges) > letters {
				rows = append(rows, edges[letters:])
			}
			isTrue = isTrue || hopeful[member]
		}
		k := 0
		for letter := range at.Letters {
			edge, isSure := len(b.edges)+1, false
			targets = targets[:0]
			for _, row := range rows {
				if t := row[k]; t.IsSink() {
					isSure = isSure || t == sinkTrue
				} else if addedAt[t] != edge {
					addedAt[t], targets = edge, append(targets, int32(t))
				}
			}
			b.Spend(int64(len(rows)/8 + len(targets)/2))
			if isSure || len(targets) == 0 {
				b.edges = append(b.edges, ^State(outputs.number(isSure)))
			} else {
				slices.Sort(targets)
				b.edges = append(b.edges, b.state(b.After(at.Place, letter, b.all), targets...))
			}
			k++
		}
		return outputs.number(isTrue)
	})
	return finish(b, others, outputs.values)
}

// Forall is "not exists y: not a".
func (s *Space) Forall(y Var, a Condition) Condition { return s.Not(s.Exists(y, s.Not(a))) }

// hopefulStates tells which states lead to the output true by letters that are 0 in all variables but the last.
func hopefulStates(space *Space, a Condition) []bool {
	hopeful := make([]bool, len(a.nodes))
	isHopeful := func(s State) bool { return a.Output(s) || !s.IsSink() && hopeful[s] }
	for changed := true; changed; {
		changed = false
		space.Spend(int64(1 + len(a.nodes)/4))
		for s := State(len(a.nodes) - 1); s >= 0; s-- {
			edges, mayReadOne := a.edgesOf(s), a.nodes[s].at.Long.Has(len(a.Vars)-1)
			if !hopeful[s] && (a.Output(s) || isHopeful(edges[0]) || mayReadOne && isHopeful(edges[len(edges)/2])) {
				hopeful[s], changed = true, true
			}
		}
	}
	return hopeful
}
