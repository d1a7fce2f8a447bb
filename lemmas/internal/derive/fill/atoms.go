package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/ratio"
	"beattycert/lemmas/internal/derive/refute"
	"beattycert/ring"
)

// The most steps of a fold of constant length that are written out.
const maxUnrolled = 200

// activate states what defines each new atom.
func (e *search) activate() bool {
	if e.gap.Bare || e.activated == len(e.atoms) {
		return false
	}
	for ; e.activated < len(e.atoms) && e.end == nil && !e.tired(); e.activated++ {
		a := e.atoms[e.activated]
		n := note{age: e.ages[a]}
		if a.Kind > form.Bound {
			for _, p := range e.s.Shape(a).Params {
				e.seeMonos(p)
			}
		}
		switch a.Kind {
		case form.Floor:
			if !e.evaluateFloor(a) {
				e.add(e.b.Instance(e.b.Axiom("floor"), a.Args[0]), n)
			}
		case form.Sqrt, form.Reciprocal:
			e.settle(a, linear)
		case form.If:
			e.add(e.b.Instance(e.b.Axiom("branch", form.Lambda{Cond: a.Cond}), a.Args...), n)
		case form.Sum:
			e.activateSum(a, n)
		case form.Least, form.Greatest:
			e.activateExtreme(a, n)
		case form.Iterate:
			if k, small := a.Args[0].Small(); small && k == 0 {
				e.add(e.b.Instance(e.b.Axiom("iterate_none", e.s.Body(a)), a.Args[1]), n)
			} else if small && k > 0 && k <= maxUnrolled {
				e.unroll(a)
			}
		}
	}
	return true
}

func (e *search) activateSum(a *form.Atom, n note) {
	if !a.Args[0].Integer() || !a.Args[1].Integer() {
		return
	}
	if length, small := a.Args[1].Sub(a.Args[0]).Small(); small && length >= 0 && length < maxUnrolled {
		e.unroll(a)
		return
	}
	n.lazy = true
	e.add(e.b.Instance(e.b.Axiom("sum_empty", e.s.Body(a)), a.Args[:2]...), n)
}

func (e *search) activateExtreme(a *form.Atom, n note) {
	if !a.Args[0].Integer() || !a.Args[1].Integer() || n.age > 1 {
		return
	}
	name := "least"
	if a.Kind == form.Greatest {
		name = "greatest"
	}
	e.add(e.b.Instance(e.b.Axiom(name, e.s.Body(a)), a.Args[:2]...), n)
}

// counter returns which argument of a sum, an iterate or a power counts its steps, or −1.
func counter(a *form.Atom) int {
	switch {
	case a.Kind == form.Sum && a.Args[0].Integer() && a.Args[1].Integer(), a.Kind == form.Power && a.Args[1].Integer():
		return 1
	case a.Kind == form.Iterate && a.Args[0].Integer():
		return 0
	}
	return -1
}

func (e *search) unrolled(a *form.Atom) bool { return e.marks[mark{"unrolled", a.ID, 0}] }

// unroll states the last step of an atom that has a counter, unless it has done so.
func (e *search) unroll(a *form.Atom) bool {
	if !e.once(mark{"unrolled", a.ID, 0}) {
		return false
	}
	var f *proof.Fact
	switch a.Kind {
	case form.Sum:
		f = e.b.Instance(e.b.Axiom("sum_last", e.s.Body(a)), a.Args[:2]...)
	case form.Iterate:
		f = e.b.Instance(e.b.Axiom("iterate_last", e.s.Body(a)), a.Args[1], a.Args[0])
	default:
		f = e.b.Instance(e.b.Axiom("power"), a.Args[0], a.Args[1].Plus(-1))
	}
	if premise := e.s.Not(f.Cond.Parts[0]); a.Kind != form.Power && len(premise.Free) == 0 && e.meets(premise) {
		f = e.dropFalse(f)
	}
	e.add(f, note{age: e.ages[a]})
	return true
}

// dropFalse returns the second part of a disjunction if the first is a false comparison of constants.
func (e *search) dropFalse(f *proof.Fact) *proof.Fact {
	if _, constant := f.Cond.Parts[0].Poly.Constant(); !constant {
		return f
	}
	if lemma := e.recall(f.Cond.Parts[1]); lemma != nil {
		return lemma
	}
	absurd := proof.Product{Times: form.Int(1), Facts: []*proof.Fact{e.b.Open(f.Cond.Parts[0])}}
	return e.b.Case(f, 1, []*proof.Block{e.b.Close(e.b.Arithmetic([]proof.Product{absurd}))})
}

// unsettled lists the roots and reciprocals whose axioms still wait for the sign of their argument.
func (e *search) unsettled() []*form.Atom {
	return slices.DeleteFunc(slices.Clone(e.atoms[:e.activated]), func(a *form.Atom) bool {
		return a.Kind != form.Sqrt && a.Kind != form.Reciprocal || e.marks[mark{"settled", a.ID, 0}]
	})
}

func (e *search) retrySigns() bool {
	return e.stale(retried, len(e.rows)) &&
		slices.ContainsFunc(e.unsettled(), func(a *form.Atom) bool { return e.settle(a, linear) })
}

func (e *search) proveSigns() bool {
	return e.nonlinear && slices.ContainsFunc(e.unsettled(), func(a *form.Atom) bool {
		return e.once(mark{"tried", a.ID, 0}) && e.settle(a, signs)
	})
}

func (e *search) splitSign() bool {
	for _, a := range e.unsettled() {
		sides := []*form.Cond{e.s.Is(form.Nonnegative, a.Args[0])}
		if a.Kind == form.Reciprocal {
			sides = e.s.Cases(e.s.Is(form.Nonzero, a.Args[0]))
		}
		for _, c := range sides {
			if e.once(mark{"side", c.ID, 0}) && !e.refutes(c) {
				return e.split(c, note{})
			}
		}
	}
	return false
}

// settle states the axiom and the sign of a root or a reciprocal, if it can show the sign of the argument.
func (e *search) settle(a *form.Atom, effort effort) bool {
	if a.Kind == form.Sqrt {
		return e.settleRoot(a, effort)
	}
	y, n := a.Args[0], note{age: e.ages[a]}
	axiom, nonzero := e.b.Instance(e.b.Axiom("quotient"), y), e.s.Is(form.Nonzero, y)
	for _, sign := range []ratio.Q{ratio.Int(1), ratio.Int(-1)} {
		side := e.show(e.s.Is(form.Positive, y.Scale(sign)), effort)
		if side == nil {
			continue
		}
		if premise := e.deduce(nonzero, side); premise != nil {
			inverse := e.detach(axiom, premise)
			e.once(mark{"settled", a.ID, 0})
			e.add(side, n)
			e.add(inverse, n)
			e.add(e.deduce(e.s.Is(form.Positive, a.Poly().Scale(sign)), side, inverse), n)
			return true
		}
	}
	if premise := e.show(nonzero, linear); premise != nil && e.once(mark{"inverted", a.ID, 0}) {
		e.add(e.detach(axiom, premise), n)
		return true
	}
	return false
}

func (e *search) settleRoot(a *form.Atom, effort effort) bool {
	x, n := a.Args[0], note{age: e.ages[a]}
	premise := e.show(e.s.Is(form.Nonnegative, x), effort)
	if premise == nil {
		return false
	}
	root := e.detach(e.b.Instance(e.b.Axiom("root"), x), premise)
	e.once(mark{"settled", a.ID, 0})
	e.add(root, n)
	if len(a.Free) == 0 && a != e.subject && e.evaluateRoot(a) {
		return true
	}
	if large := e.show(e.s.Less(form.Int(1), x), linear); large != nil {
		e.add(e.deduce(e.s.Less(form.Int(1), a.Poly()), large, root), n)
	} else if large := e.show(e.s.AtMost(form.Int(1), x), linear); large != nil {
		e.add(e.deduce(e.s.AtMost(form.Int(1), a.Poly()), large, root), n)
	} else if positive := e.show(e.s.Is(form.Positive, x), linear); positive != nil {
		e.add(e.deduce(e.s.Is(form.Positive, a.Poly()), positive, root), n)
	}
	return true
}

// about proves and adds something that is true of a constant atom.
func (e *search) about(a *form.Atom, c *form.Cond) bool {
	f := e.apart(c, func(other *search) { other.subject = a })
	e.add(f, note{age: e.ages[a]})
	return f != nil
}

func constant(x ring.Number) form.Poly { return form.Const(ratio.Big(x.BigRat())) }

func (e *search) evaluateFloor(a *form.Atom) bool {
	if len(a.Free) > 0 || a == e.subject {
		return false
	}
	x, _, found := refute.Number(a.Poly())
	return found && e.about(a, e.s.Equal(a.Poly(), constant(x)))
}

// evaluateRoot writes a constant root by one without square factors, and puts that between two fractions.
func (e *search) evaluateRoot(a *form.Atom) bool {
	x, exact, found := refute.Number(a.Poly())
	switch {
	case !found:
		return false
	case exact && x.IsRational():
		return e.about(a, e.s.Equal(a.Poly(), constant(x)))
	case exact:
		_, q := x.Parts()
		if plain := e.s.Op(form.Sqrt, constant(x.Root().Pow(2))); plain.Atom() != a {
			return e.about(a, e.s.Equal(a.Poly(), e.s.Mul(constant(q), plain)))
		}
	}
	lo, hi := convergents(x, ring.Int(40).Pow(1<<(2*e.precision)))
	return e.about(a, e.s.AtMost(constant(lo), a.Poly())) && e.about(a, e.s.AtMost(a.Poly(), constant(hi)))
}

// convergents returns two that enclose x, one with at least the given denominator unless it is x.
func convergents(x, denominator ring.Number) (lo, hi ring.Number) {
	p0, q0, p1, q1 := ring.Int(1), ring.Int(0), x.Floor(), ring.Int(1)
	for rest := x.Frac(); q1.Less(denominator); rest = rest.Frac() {
		if rest.IsZero() {
			return x, x
		}
		rest = rest.Inv()
		p0, q0, p1, q1 = p1, q1, rest.Floor().Mul(p1).Add(p0), rest.Floor().Mul(q1).Add(q0)
	}
	return ring.Min(p0.Div(q0), p1.Div(q1)), ring.Max(p0.Div(q0), p1.Div(q1))
}

// sharpen puts the constant roots between closer fractions.
func (e *search) sharpen() bool {
	if e.precision == 2 || e.gap.Bare {
		return false
	}
	e.precision++
	facts := e.facts
	for _, a := range e.atoms {
		if a.Kind == form.Sqrt && len(a.Free) == 0 && a != e.subject {
			e.evaluateRoot(a)
		}
	}
	return e.facts > facts || e.end != nil
}
