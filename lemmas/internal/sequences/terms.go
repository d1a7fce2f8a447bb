package sequences

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// calculator computes terms from the definitions, in rising order. Its methods panic with a *lang.Error.
type calculator struct {
	*lang.Evaluator
	*solver
	series  map[*unknown]*series
	current *series // the sequence whose next term is being computed, if any

	binders map[*lang.Expr]*binder
}

// series is the terms of an unknown that are known so far.
type series struct {
	*unknown
	terms  []ring.Number
	busy   bool       // whether the next one is being computed
	before []*unknown // the sequences that it has called at its own index
	spelt  int64      // for a word, the letters of its source that have been spelt out
}

// The limits on one series.
const (
	maxTerms    = 1 << 19
	maxTermBits = 2048
)

func newCalculator(s *solver) *calculator {
	c := &calculator{Evaluator: lang.NewEvaluator(s.claim), solver: s,
		series: map[*unknown]*series{}, binders: map[*lang.Expr]*binder{}}
	for _, u := range s.unknowns {
		c.series[u] = &series{unknown: u}
	}
	c.Extend = c
	return c
}

func fail(fault lang.Fault, format string, args ...any) {
	panic(&lang.Error{Fault: fault, Reason: fmt.Sprintf(format, args...)})
}

// try returns the fault at which some work panics.
func try(work func()) (fault *lang.Error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *lang.Error:
			fault = cause
		case *ring.FieldError:
			fault = &lang.Error{Fault: lang.Outside, Reason: cause.Error()}
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}

func (c *calculator) value(e *lang.Expr, frame ...ring.Number) ring.Number {
	x, err := c.Value(e, frame...)
	if err != nil {
		panic(err)
	}
	return x
}

func (c *calculator) holds(e *lang.Expr, frame ...ring.Number) bool {
	return !c.value(e, frame...).IsZero()
}

func (s *series) next() ring.Number { return ring.Int(s.first + int64(len(s.terms))) }

// Term is part of lang.Extension.
func (c *calculator) Term(d *lang.Def, index ring.Number) (ring.Number, bool) {
	u := c.sequences[d]
	if u == nil {
		return ring.Number{}, false
	}
	if caller := c.current; caller != nil && u.needs(caller.unknown) {
		switch order := index.Cmp(caller.next()); {
		case order > 0:
			fail(lang.Undefined, "%s", notEarlier(u, index))
		case order == 0 && !slices.Contains(caller.before, u):
			caller.before = append(caller.before, u)
		}
	}
	return c.term(u, index), true
}

func (c *calculator) term(u *unknown, index ring.Number) ring.Number {
	s := c.series[u]
	i, small := index.Sub(ring.Int(u.first)).Int64()
	if small && i < int64(len(s.terms)) {
		return s.terms[i]
	}
	if g := c.proof.guessFor(u); g != nil && g.Term != "" && len(g.Tables) == 0 {
		return c.value(g.formula, index)
	}
	if !small || i >= maxTerms {
		fail(lang.TooLarge, "%s(%v) is too far to compute", u.name, index)
	}
	if s.busy {
		fail(lang.Undefined, "%s", notEarlier(u, index))
	}
	c.extend(s, int(i)+1)
	return s.terms[i]
}

// extend computes terms until there are so many.
func (c *calculator) extend(s *series, count int) {
	caller := c.current
	if s.busy = true; s.def != nil {
		c.current = s
	}
	fault := try(func() {
		for len(s.terms) < count {
			c.step(s)
		}
	})
	if s.busy, c.current = false, caller; fault == nil {
		return
	}
	if s.def != nil && fault.In == "" && fault.Fault == lang.Undefined {
		fault = s.undefined(fault)
	}
	panic(fault)
}

// undefined returns a fault that says which term has no value, and what to do about it.
func (s *series) undefined(cause *lang.Error) *lang.Error {
	reason := fmt.Sprintf("%s(%v) is undefined: %v", s.name, s.next(), cause)
	switch {
	case s.def.Sort == lang.Set && cause.Reason == noValue && cause.Term == s.search:
		reason = fmt.Sprintf("%s is finite: %[1]s(%v) is undefined", s.name, s.next())
	case s.def.Sort == lang.Formula && strings.Contains(cause.Reason, "has no term at"):
		reason += fmt.Sprintf("\ngive %s(%v) as a base case, or an earlier first index", s.name, s.next())
	}
	return &lang.Error{Fault: lang.Undefined, Reason: reason, In: s.name}
}

// step adds a term, or for a word the image of a letter.
func (c *calculator) step(s *series) {
	n, one := s.next(), ring.Int(1)
	var x, previous ring.Number
	if len(s.terms) > 0 {
		previous = s.terms[len(s.terms)-1]
	}
	switch {
	case s.source != nil:
		c.spell(s)
		return
	case s.word != nil && len(s.terms) == 0:
		x = one
	case s.word != nil:
		x = previous.Add(ring.Int(int64(len(s.word.image(c.term(s.word.source, n.Sub(one)))))))
	case s.sum != nil && len(s.terms) > 0:
		x = previous.Add(c.value(s.sum.Body(), append(make([]ring.Number, s.sum.Bound().Slot), n)...))
	case s.sum != nil:
	case s.def.Sort == lang.Set && len(s.terms) == 0:
		x = c.Search(s.search, []ring.Number{ring.BigInt(s.def.From)})
	case s.def.Sort == lang.Set:
		x = c.Search(s.search, []ring.Number{previous.Add(one)})
	default:
		x = c.value(s.def.Rule(n), n)
	}
	if x.BitLen() > maxTermBits {
		fail(lang.TooLarge, "%s has a term of more than %d bits", s.name, maxTermBits)
	}
	s.terms = append(s.terms, x)
}

// upTo returns the first terms of an unknown, and the fault that keeps them fewer than count.
func (c *calculator) upTo(u *unknown, count int) ([]ring.Number, *lang.Error) {
	s := c.series[u]
	fault := try(func() { c.extend(s, count) })
	return s.terms[:min(count, len(s.terms))], fault
}

// inOrder puts each unknown after those that it has called at its own index.
func (c *calculator) inOrder(unknowns []*unknown) (sorted []*unknown) {
	entered := map[*unknown]bool{}
	var enter func(*unknown)
	enter = func(u *unknown) {
		if !entered[u] && slices.Contains(unknowns, u) {
			entered[u] = true
			for _, earlier := range c.series[u].before {
				enter(earlier)
			}
			sorted = append(sorted, u)
		}
	}
	for _, u := range unknowns {
		enter(u)
	}
	return sorted
}
