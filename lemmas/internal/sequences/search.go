package sequences

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// The limits of a search: on the cases tried, on the terms in one list, and on how often lists are made longer.
const (
	maxCases       = 5000
	maxListed      = 20_000
	maxLengthening = 16
)

// finding is what a search ends with: a verdict, a fault of the claim, or else a line that says how far it went.
type finding struct {
	verdict   *Verdict
	undefined *lang.Error
	words     string
}

// search looks for a counterexample or a witness by computing terms,
// and failing that sees whether the claim is about finitely many of them.
func (s *solver) search() (f finding) {
	c, formula := newCalculator(s), s.claim.Formula
	c.Work = s.effort.work
	run, rest := leading(formula)
	var at []ring.Number
	tried := 0
	fault := try(func() {
		for values := range c.cases(run) {
			if c.holds(rest, values...) == (formula.Op == lang.Exists) {
				at = values
				return
			}
			if tried++; tried >= min(s.effort.terms, maxCases) {
				return
			}
		}
	})
	switch {
	case fault != nil && fault.Fault == lang.Undefined:
		f.undefined = fault
	case at != nil:
		f.verdict, fault = s.byLists(c, func(r *reading) *Verdict { return r.stepwise(s.claim, at) })
		var values []string
		for i, x := range at {
			values = append(values, fmt.Sprintf("%s = %v", run[i].Bound().Name, x))
		}
		f.words = fmt.Sprintf("\na search points to %s, but that cannot be certified: %v",
			strings.Join(values, ", "), fault)
	default:
		whole := func(r *reading) *Verdict { return &Verdict{Verdict: *r.Decide(s.claim)} }
		f.verdict, _ = s.byLists(newCalculator(s), whole)
		if tried > 0 {
			f.words = fmt.Sprintf("\na search of %d cases did not settle the claim", tried)
		}
	}
	return f
}

// leading returns the run of quantifiers of one sort with which a formula starts, and what follows it.
func leading(formula *lang.Expr) (run []*lang.Expr, rest *lang.Expr) {
	for rest = formula; rest.IsQuantifier() && rest.Op == formula.Op; rest = rest.Body() {
		run = append(run, rest)
	}
	return run, rest
}

// cases yields values for a run of quantifiers, by their greatest distance from the bounds.
func (c *calculator) cases(run []*lang.Expr) iter.Seq[[]ring.Number] {
	return func(yield func([]ring.Number) bool) {
		var fill func(values []ring.Number, reach int64, reached bool) bool
		fill = func(values []ring.Number, reach int64, reached bool) bool {
			if len(values) == len(run) {
				return yield(values)
			}
			for distance := range reach + 1 {
				if distance < reach && !reached && len(values) == len(run)-1 {
					continue
				}
				x := c.away(run[len(values)], values, distance)
				if !fill(append(slices.Clip(values), x), reach, reached || distance == reach) {
					return false
				}
			}
			return true
		}
		for reach := int64(0); len(run) > 0 && fill(nil, reach, false); reach++ {
		}
	}
}

// away returns the value of a quantifier's variable that comes after so many others.
func (c *calculator) away(quantifier *lang.Expr, frame []ring.Number, distance int64) ring.Number {
	switch rel, bound := quantifier.Limit(); {
	case bound == nil && distance%2 == 0:
		return ring.Int(-distance / 2)
	case bound == nil:
		return ring.Int(distance/2 + 1)
	case rel == lang.Le:
		return c.value(bound, frame...).Floor().Sub(ring.Int(distance))
	case rel == lang.Lt:
		return c.value(bound, frame...).Ceil().Sub(ring.Int(distance + 1))
	default:
		return lowest(rel, c.value(bound, frame...)).Add(ring.Int(distance))
	}
}

// byLists reaches a verdict with a list for each sequence that has no verified guess. A list
// starts with the terms that have been computed, and grows when the reading finds it too short.
func (s *solver) byLists(c *calculator, decide func(*reading) *Verdict) (v *Verdict, fault *lang.Error) {
	c.Work = s.effort.work
	lengths := map[*unknown]int{}
	for range maxLengthening {
		var lists []*guess
		if fault = try(func() { lists = c.lists(lengths) }); fault != nil {
			break
		}
		var short *shortfall
		trial := s.proof.with(lists...)
		fault = s.check(&trial, func(r *reading) {
			defer func() { short = r.short }()
			v = decide(r)
			r.verify(lists)
		})
		if fault == nil {
			v.proof = trial
			return v, nil
		}
		if short == nil || short.endless || ring.Int(short.of.first+maxListed).Less(short.last) {
			break
		}
		last, _ := short.last.Int64()
		lengths[short.of] = int(last-short.of.first) + 1
	}
	return nil, fault
}

// lists returns all the known terms of each sequence without a verified guess, and at least so many.
func (c *calculator) lists(lengths map[*unknown]int) (lists []*guess) {
	open := slices.DeleteFunc(c.reached(c.claim.Formula), func(u *unknown) bool { return u.def == nil })
	open = slices.DeleteFunc(open, c.proof.has)
	for _, u := range open {
		c.extend(c.series[u], max(1, lengths[u]))
	}
	for _, u := range c.inOrder(open) {
		switch terms := c.series[u].terms; {
		case c.proof.has(u): // computing the others has settled it
		case len(terms) > maxListed:
			fail(lang.TooLarge, "it needs more than %d terms of %s", maxListed, u.name)
		case slices.ContainsFunc(terms, func(x ring.Number) bool { return !x.IsInt() }):
			fail(lang.Outside, "only integers can be listed, and %s has other terms", u.name)
		default:
			lists = append(lists, &guess{of: u, terms: terms})
		}
	}
	return lists
}

// stepwise reads a sentence at a counterexample or a witness, and if it has one variable, at all before it.
func (r *reading) stepwise(c *lang.Claim, at []ring.Number) *Verdict {
	v := &Verdict{Verdict: automata.Verdict{Claim: c, Holds: c.Formula.Op == lang.Exists, At: at}, Searched: true}
	run, rest := leading(c.Formula)
	sought := func(values ...ring.Number) bool {
		var frame []term
		for i, x := range values {
			frame = append(frame, r.Number(x))
			rel, bound := run[i].Limit()
			within := func() condition { return r.Compare(frame[i], rel, r.Read(bound, frame[:i])) }
			if bound != nil && !r.Closed(within).Is(machine.True) {
				return false
			}
		}
		return r.Read(rest, frame).Is(machine.Truth(v.Holds))
	}
	for _, quantifier := range run {
		v.Names = append(v.Names, quantifier.Bound().Name)
	}
	agrees := sought(at...)
	if rel, bound := run[0].Limit(); len(run) == 1 && (rel == lang.Ge || rel == lang.Gt) {
		var from ring.Number
		from, v.Least = r.ConstantOf(r.Read(bound, nil))
		for x := lowest(rel, from); v.Least && x.Less(at[0]); x = x.Add(ring.Int(1)) {
			agrees = agrees && !sought(x)
		}
	}
	if !agrees {
		r.Fail(lang.Outside, "the automata do not bear out the search")
	}
	return v
}
