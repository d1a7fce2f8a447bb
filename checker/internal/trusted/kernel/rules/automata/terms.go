package automata

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/forms"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// Term returns the machine of a term.
func (r *Reader) Term(e *syntax.Expr, locals []Term) Term {
	r.Spend(4)
	operand := func(k int) Term { return r.operands.Term(e.Args[k], locals) }
	switch e.Op {
	case syntax.Literal:
		return r.Number(e.Value)
	case syntax.Local:
		return locals[e.Slot]
	case syntax.Add:
		return r.series(len(e.Args), operand, r.Plus)
	case syntax.Mul:
		return r.series(len(e.Args), operand, r.multiply)
	case syntax.Neg:
		return machine.Map(r.Space, operand(0), r.Neg)
	case syntax.Inv:
		return r.onConstants(operand(0), "a divisor", number.Num.Inv)
	case syntax.Sqrt:
		return r.onConstants(operand(0), "a radicand", number.Num.Sqrt)
	case syntax.Power:
		return machine.Product(r.Space, operand(0), operand(1), r.power)
	case syntax.Floor:
		return r.FloorOf(operand(0))
	case syntax.If:
		test := r.operands.Condition(e.Args[0], locals)
		return machine.Choose(r.Space, test, func(holds bool) Term {
			if holds {
				defer r.operands.Suppose(test)()
				return operand(1)
			}
			defer r.operands.Suppose(r.Not(test))()
			return operand(2)
		})
	case syntax.Nth:
		return r.nth(r.Terms(e.Args, locals))
	case syntax.Sum, syntax.Least, syntax.Greatest:
		return r.Unroll(e, operand(0), operand(1), locals)
	case syntax.Call:
		return r.call(e.Def, r.Terms(e.Args, locals)...)
	case syntax.Count:
		x := operand(0)
		return r.Count(func(k Term) Condition {
			from1 := r.Compare(k, syntax.GreaterEqual, r.Number(number.One))
			return r.And(from1, r.Compare(r.call(e.Def, k), syntax.Equal, x))
		})
	}
	unreadable(e.Op.String())
	return Term{}
}

// Terms reads terms from the left.
func (r *Reader) Terms(args []*syntax.Expr, locals []Term) []Term {
	return list.Map(args, func(arg *syntax.Expr) Term { return r.operands.Term(arg, locals) })
}

// Number returns the term that is a number.
func (r *Reader) Number(c number.Num) Term { return machine.Constant(r.Constant(c)) }

// Frame returns the locals of a definition's body.
func (r *Reader) Frame(def *syntax.Def, args ...Term) []Term {
	r.Spend(int64(1 + def.Slots))
	locals := make([]Term, def.Slots)
	copy(locals, args)
	return locals
}

func (r *Reader) call(def *syntax.Def, args ...Term) Term {
	return r.operands.Term(def.Body, r.Frame(def, args...))
}

// IsNumber reports whether x is a constant machine with a constant form.
func IsNumber(x Term) bool { return x.IsConstant() && x.Outputs[0].IsConstant() }

func requireConstant(holds bool, what string) {
	if !holds {
		condition.Fail("automata.linear", "%s depends on a quantified variable", what)
	}
}

// asNumber returns the value of a constant machine with a constant form.
func asNumber(x Term, what string) number.Num {
	requireConstant(IsNumber(x), what)
	return x.Outputs[0].Gamma
}

func asConstant(e *forms.Form, what string) number.Num {
	requireConstant(e.IsConstant(), what)
	return e.Gamma
}

func asInteger(c number.Num, what string) number.Num {
	if !c.IsInteger() {
		condition.Fail("value.integer", "%s is %v, not an integer", what, c)
	}
	return c
}

// series joins one or more terms from the left.
func (r *Reader) series(count int, operand func(k int) Term, join func(x, y Term) Term) Term {
	x := operand(0)
	for k := 1; k < count; k++ {
		x = join(x, operand(k))
	}
	return x
}

func (r *Reader) Plus(x, y Term) Term { return machine.Product(r.Space, x, y, r.Add) }

func (r *Reader) multiply(x, y Term) Term {
	return machine.Product(r.Space, x, y, func(e, f *forms.Form) *forms.Form {
		if e.IsConstant() {
			return r.Scale(f, e.Gamma)
		}
		return r.Scale(e, asConstant(f, "each of two factors"))
	})
}

func (r *Reader) FloorOf(x Term) Term { return machine.Choose(r.Space, x, r.Floor) }

func (r *Reader) onConstants(x Term, what string, f func(number.Num) number.Num) Term {
	return machine.Map(r.Space, x, func(e *forms.Form) *forms.Form { return r.Constant(f(asConstant(e, what))) })
}

// power squares and multiplies, from the highest bit of the exponent.
func (r *Reader) power(e, f *forms.Form) *forms.Form {
	base, exponent := asConstant(e, "the base of a power"), asInteger(asConstant(f, "an exponent"), "an exponent")
	if exponent.Sign() < 0 {
		base, exponent = base.Inv(), exponent.Neg()
	}
	result, k := number.One, exponent.Big()
	for bit := k.BitLen() - 1; bit >= 0; bit-- {
		result = r.Weigh(result.Mul(result))
		if k.Bit(bit) == 1 {
			result = r.Weigh(result.Mul(base))
		}
	}
	return r.Constant(result)
}

func (r *Reader) nth(terms []Term) Term {
	return machine.Choose(r.Space, terms[0], func(e *forms.Form) Term {
		index := asInteger(asConstant(e, "the index of nth"), "the index of nth")
		condition.Require(index.Sign() > 0 && index.Less(number.Int(int64(len(terms)))), "value.range",
			"the index of nth is %v, outside its list", index)
		i, _ := index.Int64()
		return terms[i]
	})
}

// indices returns how many integers lie from lo to hi, and each of them by its number from 0.
func (r *Reader) indices(lo, hi Term) (count int, index func(k int) Term) {
	first, last := asInteger(asNumber(lo, "a bound"), "a bound"), asInteger(asNumber(hi, "a bound"), "a bound")
	index = func(k int) Term { return r.Number(first.Add(number.Int(int64(k)))) }
	return r.Times(last.Sub(first).Add(number.One)), index
}

// Unroll reads a sum, least or greatest at each index between its bounds, which have been read.
func (r *Reader) Unroll(e *syntax.Expr, lo, hi Term, locals []Term) Term {
	count, index := r.indices(lo, hi)
	body := func(k int) Term {
		locals[e.Slot] = index(k)
		return r.operands.Term(e.Body(), locals)
	}
	if e.Op == syntax.Sum {
		if count == 0 {
			return r.Number(number.Zero)
		}
		return r.series(count, body, r.Plus)
	}
	condition.Require(count > 0, "value.range", "the range of %s is empty", e.Op)
	return r.series(count, body, func(x, y Term) Term {
		return machine.Choose(r.Space, r.Compare(x, syntax.Less, y), func(isLess bool) Term {
			if isLess == (e.Op == syntax.Least) {
				return x
			}
			return y
		})
	})
}

// Count returns how many k meet R_1(k). R_i(k) says that k does, and that at least i − 1 integers below it do.
func (r *Reader) Count(r1 func(k Term) Condition) Term {
	j, jTerm := r.NewVariable()
	k, kTerm := r.NewVariable()
	one, total := r.Number(number.One), r.Number(number.Zero)
	solves := r1(kTerm)
	below := r.Compare(jTerm, syntax.Less, kTerm)
	for ri := solves; !ri.Always(false); {
		total = machine.Product(r.Space, total, r.Exists(ri, k), func(e *forms.Form, holds bool) *forms.Form {
			if holds {
				return r.Add(e, one.Outputs[0])
			}
			return e
		})
		atJ := r.Substitute(ri, map[machine.Var]machine.Var{k: j})
		ri = r.And(solves, r.Exists(r.And(below, atJ), j))
	}
	return total
}
