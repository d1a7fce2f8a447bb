package sequences

import (
	"cmp"
	"math"
	"slices"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// adopt verifies what a proof adds to the solver's, and makes it the solver's. One slope may be a thousand
// times dearer than another, so a few are tried until the last effort, which gives all it has to the first.
func (s *solver) adopt(trial proof) (fault *lang.Error) {
	slopes := s.slopes(trial)
	if s.effort == efforts[len(efforts)-1] {
		slopes = slopes[:1]
	}
	for _, slope := range slopes {
		p, guesses, sets := trial, trial.guesses, trial.sets
		if p.plan.Slope = slope; slope.Equal(s.proof.plan.Slope) {
			guesses, sets = guesses[len(s.proof.guesses):], sets[len(s.proof.sets):]
		}
		fault = s.check(&p, func(r *reading) {
			defer r.allow(s.effort.verifying)()
			for _, u := range sets {
				r.verifyEndless(u.set.def)
			}
			r.verify(guesses)
		})
		if fault == nil {
			s.proof = p
		}
		if fault == nil || fault.Fault != lang.TooLarge {
			break
		}
	}
	return fault
}

// allow lowers the limit on further work, and returns the function that restores it.
func (r *reading) allow(work int) func() {
	limit := r.MaxWork
	r.MaxWork = min(limit, r.Work+work)
	return func() { r.MaxWork = limit }
}

// A set's automaton counts as small up to so many states. A larger one is built with other slopes, within so much work.
const (
	smallSet  = 100
	probeWork = 2_000_000
)

// slopes lists those with which a proof may be verified, the most promising first.
// Whether n is some floor(k·rate) depends on the phase of n/rate, so that may be the slope for a set.
func (s *solver) slopes(trial proof) []ring.Number {
	old := s.proof.plan.Slope
	if trial.hasTables() || !ring.SameField(old, trial.plan.Slope) || automata.ReadsDigits(s.claim) {
		return []ring.Number{trial.plan.Slope}
	}
	slopes := []ring.Number{old}
	add := func(slope ring.Number) {
		if ring.SameField(slope, old) && !slices.ContainsFunc(slopes, slope.Equal) {
			slopes = append(slopes, slope)
		}
	}
	add(trial.plan.Slope)
	if s.setStates(trial, old) <= smallSet {
		return slopes
	}
	for _, rate := range automata.Rates(s.claim) {
		add(rate.Inv().Frac())
	}
	states := map[ring.Key]int{}
	for _, slope := range slopes {
		states[slope.Key()] = s.setStates(trial, slope)
	}
	slices.SortStableFunc(slopes, func(a, b ring.Number) int { return cmp.Compare(states[a.Key()], states[b.Key()]) })
	return slopes[:min(len(slopes), 3)]
}

// setStates returns the size of the largest automaton for the members of a set that a proof is about.
func (s *solver) setStates(p proof, slope ring.Number) (states int) {
	p.plan.Slope = slope
	fault := s.read(p, func(r *reading) {
		defer r.allow(probeWork)()
		for _, u := range s.unknowns {
			if u.members != nil && (p.has(u) || p.has(u.members)) {
				r.given(never, func() { states = max(states, r.Relation(u.def.Body, 1).Machine.Size()) })
			}
		}
	})
	if fault != nil {
		return math.MaxInt
	}
	return states
}
