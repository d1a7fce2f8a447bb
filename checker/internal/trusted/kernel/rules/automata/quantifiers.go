package automata

import (
	"cmp"
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file is the paragraph "Quantifiers".

// NewVariable returns a new variable, and the term that is just that variable.
func (r *Reader) NewVariable() (machine.Var, Term) {
	y := r.NewVar()
	return y, machine.Constant(r.Variable(y))
}

// bind gives a quantifier's name a new variable, and reads its bound.
func (r *Reader) bind(quantifier *syntax.Expr, locals []Term) (y machine.Var, bound Condition) {
	if quantifier.Real {
		unreadable("real")
	}
	y, locals[quantifier.Slot] = r.NewVariable()
	if quantifier.Bound() == nil {
		return y, machine.Constant(true)
	}
	return y, r.operands.Condition(quantifier.Bound(), locals)
}

// quantified reads a run of quantifiers of one sort. "forall y: C" is "not exists y: not C".
func (r *Reader) quantified(e *syntax.Expr, locals []Term) Condition {
	var ys []machine.Var
	var bounds []Condition
	sort := e.Op
	for ; e.Op == sort && !r.operands.Takes(e); e = e.Body() {
		y, bound := r.bind(e, locals)
		ys, bounds = append(ys, y), append(bounds, bound)
		defer r.operands.Suppose(bound)()
	}
	if sort == syntax.Exists {
		return r.some(ys, append(bounds, r.conjuncts(e, false, locals)...))
	}
	return r.Not(r.some(ys, append(bounds, r.conjuncts(e, true, locals)...)))
}

// conjuncts reads those of e, or of "not e", each given those before it. It stops at one that is constantly false.
func (r *Reader) conjuncts(e *syntax.Expr, isNegated bool, locals []Term) (read []Condition) {
	for _, part := range r.split(nil, e, isNegated) {
		c := r.operands.Condition(part.text, locals)
		if part.isNegated {
			c = r.Not(c)
		}
		if read = append(read, c); isFalse(c) {
			break
		}
		defer r.operands.Suppose(c)()
	}
	return read
}

func isFalse(c Condition) bool { return c.Always(false) }

// A conjunct is a part of the claim, or its negation.
type conjunct struct {
	text      *syntax.Expr
	isNegated bool
}

// split appends the conjuncts of e, or those of "not e", by the table.
func (r *Reader) split(parts []conjunct, e *syntax.Expr, isNegated bool) []conjunct {
	r.Spend(1)
	switch {
	case e.Op == syntax.And && !isNegated, e.Op == syntax.Or && isNegated:
		for _, operand := range e.Args {
			parts = r.split(parts, operand, isNegated)
		}
		return parts
	case e.Op == syntax.Implies && isNegated:
		return r.split(r.split(parts, e.Args[0], false), e.Args[1], true)
	case e.Op == syntax.Not:
		return r.split(parts, e.Args[0], !isNegated)
	}
	return append(parts, conjunct{e, isNegated})
}

// some returns "exists ys: C_1 and C_2 and …". The order of elimination bears on the cost alone.
func (r *Reader) some(ys []machine.Var, conjuncts []Condition) Condition {
	r.Spend(int64(len(ys)) * int64(len(conjuncts)))
	var others []machine.Var
	for _, c := range conjuncts {
		others = append(others, c.Vars...)
	}
	others = slices.DeleteFunc(others, func(v machine.Var) bool { return slices.Contains(ys, v) })
	together := 1
	if len(slices.Compact(others)) <= 1 {
		together = len(ys)
	}
	for k := len(ys); k > 0 && !slices.ContainsFunc(conjuncts, isFalse); k -= together {
		conjuncts = r.eliminate(conjuncts, ys[k-together:k]...)
	}
	return r.product(conjuncts)
}

// eliminate replaces the conjuncts that read any of the ys by the projection of their product.
func (r *Reader) eliminate(conjuncts []Condition, ys ...machine.Var) []Condition {
	var reading, rest []Condition
	for _, c := range conjuncts {
		if slices.ContainsFunc(c.Vars, func(v machine.Var) bool { return slices.Contains(ys, v) }) {
			reading = append(reading, c)
		} else {
			rest = append(rest, c)
		}
	}
	return append(rest, r.Exists(r.product(reading), ys...))
}

// product joins conditions by and. The smallest go first, so that one that is constantly false spares all the work.
func (r *Reader) product(conjuncts []Condition) Condition {
	slices.SortStableFunc(conjuncts, func(c, d Condition) int { return cmp.Compare(c.Size(), d.Size()) })
	all := machine.Constant(true)
	for _, c := range conjuncts {
		all = r.And(all, c)
	}
	return all
}
