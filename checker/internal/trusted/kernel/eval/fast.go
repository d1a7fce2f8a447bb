package eval

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file repeats the commonest steps of machine.go for the case in which nothing is symbolic. A Num stays
// in registers and a Value does not, which nearly halves the time. The values and the charges are the same,
// and number.BigOnly turns this path off with the other fast ones.

// allConstant reports whether every term of a formula with these arguments has a constant value.
func (m *Machine) allConstant(arguments []Value) bool {
	isSymbolic := func(v Value) bool { return !v.IsConstant() }
	return !slices.ContainsFunc(arguments, isSymbolic) && !slices.ContainsFunc(m.Variables, isSymbolic)
}

// number is term, when all is constant.
func (m *Machine) number(e *syntax.Expr, locals []Value) (x number.Num) {
	switch {
	case e.Op == syntax.Literal:
		x = e.Value
	case e.Op == syntax.Local:
		x = locals[e.Slot].Constant
	case e.Free == 0:
		x = m.closedTerm(e, locals)
	case e.Op == syntax.Add:
		x = m.number(e.Args[0], locals)
		for _, arg := range e.Args[1:] {
			x = m.Weigh(x.Add(m.number(arg, locals)))
		}
	case e.Op == syntax.Mul:
		x = m.number(e.Args[0], locals)
		for _, arg := range e.Args[1:] {
			x = m.Weigh(x.Mul(m.number(arg, locals)))
		}
	case e.Op == syntax.Neg:
		x = m.number(e.Args[0], locals).Neg()
	case e.Op == syntax.Floor:
		x = m.floorOf(m.number(e.Args[0], locals))
	case e.Op == syntax.Call:
		inner := m.push(e.Def)
		for k, arg := range e.Args {
			inner[k].Constant, inner[k].Symbol = m.number(arg, locals), nil
		}
		x = m.callNumber(e.Def, inner)
		m.pop(inner)
	default:
		x = m.compute(e, locals).Constant
	}
	return m.Weigh(x)
}

// callNumber is call, when all is constant.
func (m *Machine) callNumber(def *syntax.Def, locals []Value) number.Num {
	key, ok := m.callKey(def, locals)
	if !ok {
		return m.number(def.Body, locals)
	}
	if v, found := m.memo.calls[key]; found {
		return v.Constant
	}
	x := m.number(def.Body, locals)
	m.memo.remember(key, Known(x))
	return x
}
