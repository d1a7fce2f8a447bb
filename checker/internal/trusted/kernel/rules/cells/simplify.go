package cells

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
)

// The numbered rules in this file are those under "Cells" in schema/cells.md.

// simplify returns what is left of a formula on the cell. It starts a new expansion.
func (s *cell) simplify(t *eval.Truth) *eval.Truth {
	s.Examine()
	s.Discard()
	return s.condition(t)
}

// condition applies rules 5 and 6.
func (s *cell) condition(t *eval.Truth) *eval.Truth {
	s.Spend(2)
	operand := func(k int) *eval.Truth { return eval.Counted(s.Check, s.condition(t.Args[k])) }
	switch t.Op {
	case eval.Negation:
		return eval.Not(operand(0))
	case eval.Conjunction:
		return eval.And(len(t.Args), operand)
	case eval.Equivalence:
		return eval.Iff(operand(0), operand(1))
	case eval.Comparison:
		x, y := sides(t)
		left, right := s.term(x), s.term(y)
		if outcome := eval.Decide(s.difference(left, right), t.Relation); outcome.IsDecided() {
			return outcome
		}
		if left != x || right != y {
			return comparison(left, right, t.Relation)
		}
	}
	return t
}

// difference returns the signs that x − y may have on the cell.
func (s *cell) difference(x, y *linear) number.Signs {
	if sameLinear(s.Check, x, y) {
		return number.Null
	}
	u, v := enclose(s.Check, x), enclose(s.Check, y)
	if !u.known || !v.known {
		return number.AnySign
	}
	f := u.form.sub(v.form)
	if s.eventual && !f.N.IsZero() {
		return number.SignOf(f.N.Sign())
	}
	slack := number.Closed(u.low.Sub(v.high), u.high.Sub(v.low))
	return s.span(f).Plus(slack).Signs()
}

// term applies rule 1: it simplifies the atoms of x, and returns x itself if none changes.
func (s *cell) term(x *linear) *linear {
	out := x
	for k, p := range x.multiples {
		switch simplified := s.simplified(p.atom); {
		case simplified != nil:
			if out == x {
				out = &linear{x.form, slices.Clip(x.multiples[:k])}
			}
			out.accumulate(s.Check, p.factor, simplified)
		case out != x:
			out.multiples = append(out.multiples, p)
		}
	}
	return out
}

// atom returns what an atom simplifies to, or nil if it stays as it is.
func (s *cell) atom(a *atom) *linear {
	if !a.isFloor() {
		return s.branch(a)
	}
	x := s.term(a.x)
	if x == a.x {
		return s.resolveFloor(a)
	}
	s.Expand(4)
	a = &atom{x: x}
	if resolved := s.resolveFloor(a); resolved != nil {
		return resolved
	}
	return a.alone()
}

// resolveFloor applies rule 2: floor(x) = I + k if k ≤ x − I < k + 1. Otherwise it returns nil.
func (s *cell) resolveFloor(a *atom) *linear {
	if !a.x.isResolved() {
		return nil
	}
	rest := s.rest(a) // x − I
	if rest == nil {
		return nil
	}
	span := s.span(*rest)
	k := span.Lo.At.Floor()
	if !number.HalfOpen(k, k.Add(number.One)).Contains(span) {
		return nil
	}
	return &linear{form: a.x.form.sub(*rest).add(Form{Const: k})}
}

// branch applies rule 3 to an if.
func (s *cell) branch(a *atom) *linear {
	switch test := s.condition(a.test); test {
	case eval.True:
		return s.term(a.x)
	case eval.False:
		return s.term(a.y)
	default:
		s.Expand(4)
		return (&atom{test: test, x: s.term(a.x), y: s.term(a.y)}).alone()
	}
}

// An enclosure, if known, says that a term lies between form + low and form + high.
type enclosure struct {
	known     bool
	form      Form
	low, high number.Num
}

// enclose applies rule 4, which holds on every cell.
func enclose(c *check.Check, x *linear) enclosure {
	e := enclosure{known: true, form: x.form}
	for _, p := range x.multiples {
		inner := p.atom.enclosure(c)
		if !inner.known {
			return enclosure{}
		}
		slack := number.Closed(inner.low, inner.high).Scale(p.factor)
		e.form = e.form.add(inner.form.scale(p.factor))
		e.form.weigh(c)
		e.low, e.high = c.Weigh(e.low.Add(slack.Lo.At)), c.Weigh(e.high.Add(slack.Hi.At))
	}
	return e
}

var noEnclosure = &enclosure{}

// encloseAtom puts floor(x) in [x − 1, x]. An undecided if has no enclosure.
func encloseAtom(c *check.Check, a *atom) *enclosure {
	if !a.isFloor() {
		return noEnclosure
	}
	e := enclose(c, a.x)
	e.low = e.low.Sub(number.One)
	return &e
}
