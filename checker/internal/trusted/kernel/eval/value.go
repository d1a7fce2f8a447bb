package eval

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Value is a constant or, if it has a Symbol, an expression.
type Value struct {
	Constant number.Num // 0 for an expression
	Symbol   Symbol
}

// A Symbol is an expression in the terms of one Algebra, which alone looks inside it.
type Symbol any

func Known(x number.Num) Value { return Value{Constant: x} }

func (v Value) IsConstant() bool { return v.Symbol == nil }

// An Algebra does the operations in which some operand is not a constant, or the test is undecided.
type Algebra interface {
	Add(x, y Value) Value
	Mul(x, y Value) Value
	Inv(x Value) Value
	Floor(x Value) Value
	Choose(test *Truth, x, y Value) Value
	Compare(x, y Value, relation syntax.Relation) *Truth
}

func asConstant(x Value, what string) number.Num {
	if !x.IsConstant() {
		condition.Fail("value.constant", "%s is not constant", what)
	}
	return x.Constant
}

func asInteger(x Value, what string) number.Num {
	if !asConstant(x, what).IsInteger() {
		condition.Fail("value.integer", "%s is %v, not an integer", what, x.Constant)
	}
	return x.Constant
}

// Each operation is exact on constants, and otherwise goes to the algebra.

func (m *Machine) add(x, y Value) Value {
	if x.IsConstant() && y.IsConstant() {
		return Known(m.Weigh(x.Constant.Add(y.Constant)))
	}
	return m.Algebra.Add(x, y)
}

func (m *Machine) mul(x, y Value) Value {
	if x.IsConstant() && y.IsConstant() {
		return Known(m.Weigh(x.Constant.Mul(y.Constant)))
	}
	return m.Algebra.Mul(x, y)
}

func (m *Machine) neg(x Value) Value {
	if x.IsConstant() {
		return Known(x.Constant.Neg())
	}
	return m.Algebra.Mul(x, Known(number.One.Neg()))
}

func (m *Machine) inv(x Value) Value {
	if x.IsConstant() {
		return Known(x.Constant.Inv())
	}
	return m.Algebra.Inv(x)
}

func (m *Machine) floor(x Value) Value {
	if x.IsConstant() {
		return Known(m.floorOf(x.Constant))
	}
	return m.Algebra.Floor(x)
}

func (m *Machine) floorOf(x number.Num) number.Num {
	if x.HasSlowFloor() {
		m.Spend(24)
	}
	return x.Floor()
}

func (m *Machine) compare(x, y Value, relation syntax.Relation) *Truth {
	if x.IsConstant() && y.IsConstant() {
		return Decide(number.SignOf(x.Constant.Cmp(y.Constant)), relation)
	}
	return m.Algebra.Compare(x, y, relation)
}

// power squares and multiplies, from the highest bit of the exponent.
func (m *Machine) power(x Value, exponent number.Num) Value {
	if exponent.Sign() < 0 {
		x, exponent = m.inv(x), exponent.Neg()
	}
	result, k := Known(number.One), exponent.Big()
	for bit := k.BitLen() - 1; bit >= 0; bit-- {
		result = m.mul(result, result)
		if k.Bit(bit) == 1 {
			result = m.mul(result, x)
		}
	}
	return result
}

// total adds by halves, so that a long symbolic sum is not copied term by term.
func (m *Machine) total(terms []Value) Value {
	if len(terms) == 1 {
		return terms[0]
	}
	middle := len(terms) / 2
	return m.add(m.total(terms[:middle]), m.total(terms[middle:]))
}
