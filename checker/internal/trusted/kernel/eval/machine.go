// Package eval gives formulas the values that schema/language.md defines.
//
// With constants alone that is exact evaluation. If an argument or a variable is
// symbolic, the same steps expand the formula in the Algebra that a rule supplies.
package eval

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Machine evaluates formulas. Only Check is required, and no field is changed after the first use.
type Machine struct {
	*check.Check
	Algebra   Algebra
	Variables []Value           // by slot
	Growth    map[string]Growth // verified bounds on the sequences that may be counted, by name
	Constants Constants

	stack    []Value  // the locals of the calls under way
	sides    [2]Value // of the last comparison in the latest formula
	compared bool     // there was one
	fast     bool     // the latest formula goes by fast.go
	memo     memo
}

// Holds evaluates a formula at the given arguments. It starts a new expansion.
func (m *Machine) Holds(formula *syntax.Def, arguments ...Value) *Truth {
	m.Discard()
	m.stack, m.compared = m.stack[:0], false
	m.fast = m.allConstant(arguments) && !number.BigOnly.Load()
	m.memo.prepare()
	t := m.condition(formula.Body, m.push(formula, arguments...))
	m.memo.size += int(m.Expanded()) // a remembered call may hold any of these terms
	return t
}

// Term evaluates a term at the given arguments.
func (m *Machine) Term(term *syntax.Def, arguments ...Value) Value {
	m.fast = false
	locals := m.push(term, arguments...)
	defer m.pop(locals)
	return m.term(term.Body, locals)
}

// LastComparison returns the sides of the last comparison that Holds made, if it made one and they are constants.
func (m *Machine) LastComparison() (sides [2]number.Num, ok bool) {
	left, right := m.sides[0], m.sides[1]
	if !m.compared || !left.IsConstant() || !right.IsConstant() {
		return sides, false
	}
	return [2]number.Num{left.Constant, right.Constant}, true
}

// push makes room for the locals of a definition, and fills the first of them. The
// others hold old values, but each is written before it is read.
func (m *Machine) push(def *syntax.Def, arguments ...Value) []Value {
	base := len(m.stack)
	m.stack = slices.Grow(m.stack, def.Slots)[:base+def.Slots]
	copy(m.stack[base:], arguments)
	return m.stack[base:]
}

// pop releases the latest locals.
func (m *Machine) pop(locals []Value) { m.stack = m.stack[:len(m.stack)-len(locals)] }

// arguments pushes the locals of the definition that is called.
func (m *Machine) arguments(call *syntax.Expr, locals []Value) []Value {
	inner := m.push(call.Def)
	for k, arg := range call.Args {
		inner[k] = m.term(arg, locals)
	}
	return inner
}

func (m *Machine) condition(e *syntax.Expr, locals []Value) *Truth {
	m.Spend(1)
	operand := func(k int) *Truth { return Counted(m.Check, m.condition(e.Args[k], locals)) }
	switch e.Op {
	case syntax.Chain:
		return m.chain(e, locals)
	case syntax.Not:
		return Not(operand(0))
	case syntax.And:
		return And(len(e.Args), operand)
	case syntax.Or:
		return Or(len(e.Args), operand)
	case syntax.Implies: // not (premise and not conclusion)
		return Not(And(2, func(k int) *Truth {
			if k == 0 {
				return operand(0)
			}
			return Not(operand(1))
		}))
	case syntax.Iff:
		return Iff(operand(0), operand(1))
	case syntax.Call:
		inner := m.arguments(e, locals)
		defer m.pop(inner)
		return m.condition(e.Def.Body, inner)
	case syntax.All:
		return m.all(e, locals)
	}
	panic("no truth is defined for " + e.Op.String())
}

func (m *Machine) chain(e *syntax.Expr, locals []Value) *Truth {
	right := m.term(e.Args[0], locals)
	return And(len(e.Relations), func(k int) *Truth {
		left := right
		right = m.term(e.Args[k+1], locals)
		m.sides, m.compared = [2]Value{left, right}, true
		return m.compare(left, right, e.Relations[k])
	})
}

// term returns the value of a term, and pays for it.
func (m *Machine) term(e *syntax.Expr, locals []Value) (v Value) {
	switch {
	case m.fast:
		return Known(m.number(e, locals))
	case e.Op == syntax.Literal:
		v = Known(e.Value)
	case e.Op == syntax.Local:
		v = locals[e.Slot]
	case e.Free == 0:
		v = Known(m.closedTerm(e, locals))
	default:
		v = m.compute(e, locals)
	}
	m.Weigh(v.Constant)
	return v
}

func (m *Machine) compute(e *syntax.Expr, locals []Value) Value {
	switch e.Op {
	case syntax.Variable:
		if m.Variables == nil {
			condition.Fail("growth.parameter", "a counted sequence depends on %.40s", e.Name)
		}
		return m.Variables[e.Slot]
	case syntax.Call:
		return m.call(e.Def, m.arguments(e, locals))
	case syntax.Count:
		return m.count(e.Def, m.term(e.Args[0], locals))
	case syntax.Add:
		x := m.term(e.Args[0], locals)
		for _, arg := range e.Args[1:] {
			x = m.add(x, m.term(arg, locals))
		}
		return x
	case syntax.Mul:
		x := m.term(e.Args[0], locals)
		for _, arg := range e.Args[1:] {
			x = m.mul(x, m.term(arg, locals))
		}
		return x
	case syntax.Neg:
		return m.neg(m.term(e.Args[0], locals))
	case syntax.Inv:
		return m.inv(m.term(e.Args[0], locals))
	case syntax.Floor:
		return m.floor(m.term(e.Args[0], locals))
	case syntax.Sqrt:
		return Known(asConstant(m.term(e.Args[0], locals), "a radicand").Sqrt())
	case syntax.Power:
		base := m.term(e.Args[0], locals)
		return m.power(base, asInteger(m.term(e.Args[1], locals), "an exponent"))
	case syntax.If:
		return m.branch(e, locals)
	case syntax.Nth:
		return m.nth(e, locals)
	case syntax.Sum:
		return m.sum(e, locals)
	case syntax.Least, syntax.Greatest:
		return m.extreme(e, locals)
	}
	panic("no value is defined for " + e.Op.String())
}

func (m *Machine) branch(e *syntax.Expr, locals []Value) Value {
	switch test := m.condition(e.Args[0], locals); test {
	case True:
		return m.term(e.Args[1], locals)
	case False:
		return m.term(e.Args[2], locals)
	default:
		return m.Algebra.Choose(test, m.term(e.Args[1], locals), m.term(e.Args[2], locals))
	}
}

// nth evaluates the index and the item that it names, and skips the others.
func (m *Machine) nth(e *syntax.Expr, locals []Value) Value {
	k := asInteger(m.term(e.Args[0], locals), "an index")
	if k.Sign() <= 0 || !k.Less(number.Int(int64(len(e.Args)))) {
		condition.Fail("value.range", "nth has no item %v", k)
	}
	return m.term(e.Args[m.Times(k)], locals)
}
