package forms

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
)

// This file has the machines that follow from splitting a form.

// Floor returns the term floor(E). With E = N/d + P, it is (N − r)/d + floor(P + r/d), where r is N mod d.
func (a *Algebra) Floor(e *Form) Term {
	if e.IsConstant() {
		a.Spend(24)
		return machine.Constant(a.Constant(e.Gamma.Floor()))
	}
	offset := remember(a, a.offsets, "floor", e, func(e *Form) Term {
		linear, phase, g := a.split(e)
		d := a.gcd(g, number.One).Inv()
		if d.Equal(number.One) {
			return a.phaseFloor(phase)
		}
		return machine.Choose(a.Space, a.residue(a.Scale(linear, d), d), func(r int64) Term {
			share := number.Int(r).Div(d)
			return machine.Map(a.Space, a.phaseFloor(a.plus(phase, share)), func(m *Form) *Form {
				return a.plus(m, share.Neg())
			})
		})
	})
	linear, _, _ := a.split(e)
	return machine.Map(a.Space, offset, func(c *Form) *Form { return a.plus(linear, c.Gamma) })
}

// phaseFloor returns floor(P), whose outputs are constants.
func (a *Algebra) phaseFloor(p *Form) Term {
	return remember(a, a.offsets, "phase floor", p, func(p *Form) Term {
		low, high := span(p)
		floor := machine.Constant(a.Constant(low.Floor()))
		for j := range a.integers(low.Floor().Add(number.One), high.Floor()) {
			// The j increase, so the last with P − j ≥ 0 is the floor.
			reached := a.Constant(j)
			floor = machine.Combine(a.Space, floor, a.AtLeastZero(a.plus(p, j.Neg())), func(m *Form, holds bool) *Form {
				if holds {
					return reached
				}
				return m
			})
		}
		return floor
	})
}

// AtLeastZero returns the machine E ≥ 0.
func (a *Algebra) AtLeastZero(e *Form) machine.Condition {
	if e.IsConstant() {
		return machine.Constant(e.Gamma.Sign() >= 0)
	}
	return remember(a, a.tests, ">= 0", e, func(e *Form) machine.Condition {
		n, p := a.scaled(e)
		if n.IsConstant() {
			return a.phaseAtLeastZero(p)
		}
		return machine.Choose(a.Space, a.phaseFloor(p), func(c *Form) machine.Condition {
			return a.wholeAtLeastZero(a.plus(n, c.Gamma))
		})
	})
}

// IsZero returns the machine E = 0.
func (a *Algebra) IsZero(e *Form) machine.Condition {
	if e.IsConstant() {
		return machine.Constant(e.Gamma.IsZero())
	}
	return remember(a, a.tests, "= 0", e, func(e *Form) machine.Condition {
		n, p := a.scaled(e)
		if n.IsConstant() {
			return a.phaseIsAmong(p, a.integers(number.Zero, number.Zero))
		}
		low, high := span(p)
		some := machine.Constant(false)
		for c := range a.integers(low.Ceil(), high.Floor()) {
			if equal := a.IsZero(a.plus(p, c.Neg())); !equal.Always(false) {
				some = a.Or(some, a.And(equal, a.wholeIsZero(a.plus(n, c))))
			}
		}
		return some
	})
}

// scaled splits a positive rational multiple of E as N + P, where N is 0 or a whole form with no common divisor.
func (a *Algebra) scaled(e *Form) (n, p *Form) {
	n, p, g := a.split(e)
	if g.IsZero() {
		return n, p
	}
	return a.Scale(n, g.Inv()), a.Scale(p, g.Inv())
}

// wholeIsZero returns the machine N + c = 0. A rational multiple of ξ·(N + c) is an integer only then.
func (a *Algebra) wholeIsZero(e *Form) machine.Condition {
	return remember(a, a.tests, "whole = 0", e, func(e *Form) machine.Condition {
		_, p := a.scaled(a.Scale(e, a.Slope))
		low, high := span(p)
		return a.phaseIsAmong(p, a.integers(low.Ceil(), high.Floor()))
	})
}

// wholeAtLeastZero returns the machine N + c ≥ 0.
func (a *Algebra) wholeAtLeastZero(e *Form) machine.Condition {
	if e.parts[0].alpha.Sign() < 0 { // so that a comparison and its negation are built once
		return a.Not(a.wholeAtLeastZero(a.plus(a.Neg(e), number.One.Neg())))
	}
	return remember(a, a.tests, "whole >= 0", e, func(e *Form) machine.Condition {
		if x, ok := e.AsVariable(); ok {
			return a.natural(x)
		}
		y := a.NewVar()
		return a.Exists(a.And(a.wholeIsZero(a.Sub(e, a.Variable(y))), a.wholeAtLeastZero(a.Variable(y))), y)
	})
}

// A task is a machine to be built from a form in the variables 0, 1, ….
type task struct {
	name string
	form *Form
}

// remember builds a machine once for all the forms that differ only in their variables.
// Its outputs must not mention those.
func remember[T comparable](
	a *Algebra, known map[task]machine.Machine[T], name string, e *Form, build func(*Form) machine.Machine[T],
) machine.Machine[T] {
	condition.Within(int64(len(e.parts)), machine.MaxVars, "limit.names", "variables in an automaton")
	parts := make([]part, len(e.parts))
	for k, p := range e.parts {
		parts[k] = part{machine.Var(k), p.alpha, p.beta}
	}
	key := task{name, a.form(e.Gamma, parts)}
	m, found := known[key]
	if !found {
		a.Expand(4)
		m = build(key.form)
		known[key] = m
	}
	return machine.Rename(a.Space, m, func(k machine.Var) machine.Var { return e.parts[k].x })
}
