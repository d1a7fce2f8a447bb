package pattern

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/intern"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// A tally is a state of M(u, v).
type tally struct {
	isBroken  bool  // the sink false
	set       int32 // where the digits of the finished runs have led the pattern's automaton
	ones      int32 // in this run so far
	hasGap    bool  // whether some place of this run had no 1, so that e_i < a_(i+1)
	mayFill   bool  // whether e_i = a_(i+1) is allowed: i > 0 and e_(i−1) = 0
	isSkipped bool  // whether this run has no digit
}

// Machine returns M(u, v). It holds if the 1s of u and v, counted run by run, are
// the greedy digits of u − v, and these match the pattern.
func Machine(space *machine.Space, text string, u, v machine.Var) machine.Condition {
	words := newSubsets(space, text)
	finish := func(t tally) int32 {
		if t.isSkipped {
			return t.set
		}
		return words.after(t.set, t.ones)
	}
	return machine.Build(space, []machine.Var{u, v}, machine.Recipe[tally, bool]{
		Start: tally{set: words.start, isSkipped: space.EndsRun(0)},
		Step: func(t tally, place int32, letter numeration.Letter) tally {
			counted, banned := letter.Has(0), letter.Has(1)
			if !space.Places[place].Rising {
				counted, banned = banned, counted
			}
			t.ones, t.hasGap = t.ones+machine.Flag(counted), t.hasGap || !counted
			switch {
			case banned || space.EndsRun(place) && !t.hasGap && !t.mayFill:
				return tally{isBroken: true}
			case space.EndsRun(place):
				return tally{set: finish(t), mayFill: t.ones == 0}
			}
			return t
		},
		Output: func(t tally) bool { return !t.isBroken && words.acceptsAfterZeros(finish(t)) },
		IsSink: func(t tally, _ numeration.Position) bool { return t.isBroken },
		Name: func(t tally, name []int32) []int32 {
			return append(name, t.set, t.ones,
				machine.Flag(t.hasGap), machine.Flag(t.mayFill), machine.Flag(t.isSkipped))
		},
	})
}

// subsets runs a pattern's automaton on sets of its states, which it numbers.
type subsets struct {
	space   *machine.Space
	arcs    [][]arc
	start   int32
	hopeful map[int32]bool // the states from which zeros, or no digits, lead to acceptance
	sets    intern.Table
	moves   map[[2]int32]int32
}

func newSubsets(space *machine.Space, text string) *subsets {
	arcs, whole := parse(space.Check, text)
	s := &subsets{space: space, arcs: arcs, moves: map[[2]int32]int32{}}
	s.start = s.closure([]int32{whole.right})

	backwards := make([][]int32, len(arcs))
	for from, list := range arcs {
		for _, a := range list {
			if a.isFree || a.low == 0 {
				backwards[a.to] = append(backwards[a.to], int32(from))
			}
		}
	}
	_, s.hopeful = s.reach([]int32{whole.left}, func(state int32) []int32 { return backwards[state] })
	return s
}

// reach returns the states that some states lead to, themselves included, as a list and as a set.
func (s *subsets) reach(pending []int32, next func(int32) []int32) (states []int32, seen map[int32]bool) {
	seen = map[int32]bool{}
	for len(pending) > 0 {
		s.space.Spend(4)
		state := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; !seen[state] {
			seen[state], states = true, append(states, state)
			pending = append(pending, next(state)...)
		}
	}
	return states, seen
}

// targets returns where the arcs from a state that pass a test lead.
func (s *subsets) targets(state int32, test func(arc) bool) (targets []int32) {
	s.space.Spend(int64(1 + len(s.arcs[state])/8))
	for _, a := range s.arcs[state] {
		if test(a) {
			targets = append(targets, a.to)
		}
	}
	return targets
}

// closure returns the number of the set that free arcs lead to.
func (s *subsets) closure(states []int32) int32 {
	states, _ = s.reach(states, func(state int32) []int32 {
		return s.targets(state, func(a arc) bool { return a.isFree })
	})
	slices.Sort(states)
	set, _ := s.sets.Number(states)
	s.space.Afford(int64(len(s.moves)), int64(s.sets.Words()))
	return set
}

func (s *subsets) after(set, digit int32) int32 {
	next, found := s.moves[[2]int32{set, digit}]
	if !found {
		var states []int32
		reads := func(a arc) bool { return !a.isFree && a.low <= digit && digit <= a.high }
		for _, state := range s.sets.List(set) {
			states = append(states, s.targets(state, reads)...)
		}
		next = s.closure(states)
		s.moves[[2]int32{set, digit}] = next
	}
	return next
}

func (s *subsets) acceptsAfterZeros(set int32) bool {
	states := s.sets.List(set)
	s.space.Spend(int64(1 + len(states)/2))
	return slices.ContainsFunc(states, func(state int32) bool { return s.hopeful[state] })
}
