package derivation

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
)

// This file gives normal forms a value in a small model, where quantifiers range over a few numbers.
// A condition has the value 1 or 0.

type num = number.Num

func ratio(p, q int64) num { return number.Int(p).Div(number.Int(q)) }

var (
	integers = list.Map([]int64{-3, -2, -1, 0, 1, 2, 3}, number.Int)
	reals    = []num{ratio(-3, 2), number.Int(-1), number.Zero, ratio(1, 4), number.One, number.Int(4)}
)

func universe(isReal bool) []num {
	if isReal {
		return reals
	}
	return integers
}

func truth(holds bool) num {
	if holds {
		return number.One
	}
	return number.Zero
}

// tooFar is the panic of an evaluation that leaves the model.
type tooFar struct{}

// within runs an evaluation, and reports whether it stayed in the model.
func within(evaluate func()) (stayed bool) {
	defer func() {
		if fault := recover(); fault != nil && fault != (tooFar{}) {
			panic(fault)
		}
	}()
	evaluate()
	return true
}

// between returns the integers from lo to hi.
func between(lo, hi num) (js []num) {
	for j := lo.Ceil(); !hi.Less(j); j = j.Add(number.One) {
		if !slices.ContainsFunc(integers, j.Equal) {
			panic(tooFar{})
		}
		js = append(js, j)
	}
	return js
}

// The next four are total, by the conventions of the page.

func inverse(x num) num {
	if x.IsZero() {
		return x
	}
	return x.Inv()
}

// root is exact at squares. Normal forms do not look inside it, so elsewhere any rational will do.
func root(x num) num {
	switch {
	case x.Sign() < 0:
		return number.Zero
	case x.Sqrt().IsRational():
		return x.Sqrt()
	}
	return x.Add(ratio(1, 3))
}

func raise(x, k num) num {
	if !k.IsInteger() {
		return number.Zero
	}
	if k.Sign() < 0 {
		x, k = inverse(x), k.Neg()
	}
	times, _ := k.Int64()
	if k.BitLen() > 3 {
		panic(tooFar{})
	}
	product := number.One
	for range times {
		product = product.Mul(x)
	}
	return product
}

func folded(op normal.Op, values []num) (result num) {
	switch {
	case len(values) == 0:
	case op == normal.Least:
		result = slices.MinFunc(values, num.Cmp)
	case op == normal.Greatest:
		result = slices.MaxFunc(values, num.Cmp)
	default:
		for _, x := range values {
			result = result.Add(x)
		}
	}
	return result
}

// These are what the claim's arbitrary f and P stand for.
func modelF(x num) num { return x.Floor().Sub(x.Mul(ratio(3, 2))) }
func modelP(x num) num { return truth(x.Mul(ratio(1, 2)).Floor().Equal(x.Mul(ratio(1, 3)).Floor())) }

// A model has the values of the free variables, and a note of any term that is wrongly called integer-valued.
type model struct {
	variables  []num
	fractional *normal.Node
}

// value evaluates a node under binders with these values, the innermost last.
func (m *model) value(n *normal.Node, bound ...num) num {
	x := m.operate(n, slices.Clip(bound))
	if n.IsInteger() && !x.IsInteger() {
		m.fractional = n
	}
	return x
}

func (m *model) operate(n *normal.Node, bound []num) num {
	arg := func(k int) num { return m.value(n.Args[k], bound...) }
	body := func(x num) num { return m.value(n.Args[len(n.Args)-1], append(bound, x)...) }
	isTrue := func(part *normal.Node) bool { return !m.value(part, bound...).IsZero() }
	switch n.Op {
	case normal.Polynomial:
		total := number.Zero
		for k, c := range n.Coefficients {
			total = total.Add(c.Mul(arg(k)))
		}
		return total
	case normal.Monomial:
		product := number.One
		for k := range n.Args {
			product = product.Mul(arg(k))
		}
		return product
	case normal.Variable:
		return m.variables[n.Index]
	case normal.Bound:
		return bound[len(bound)-1-n.Index]
	case normal.Function:
		return modelF(arg(0))
	case normal.Floor:
		return arg(0).Floor()
	case normal.Sqrt:
		return root(arg(0))
	case normal.Inverse:
		return inverse(arg(0))
	case normal.Power:
		return raise(arg(0), arg(1))
	case normal.If:
		if isTrue(n.Args[0]) {
			return arg(1)
		}
		return arg(2)
	case normal.Sum, normal.Least, normal.Greatest:
		return folded(n.Op, list.Map(between(arg(0), arg(1)), body))
	case normal.Iterate:
		x := arg(1)
		for range between(number.One, arg(0)) {
			x = body(x)
		}
		return x
	case normal.Positive:
		return truth(arg(0).Sign() > 0)
	case normal.Nonnegative:
		return truth(arg(0).Sign() >= 0)
	case normal.Zero, normal.Nonzero:
		return truth(arg(0).IsZero() == (n.Op == normal.Zero))
	case normal.Holds, normal.Fails:
		return truth(modelP(arg(0)).IsZero() == (n.Op == normal.Fails))
	case normal.And:
		return truth(!slices.ContainsFunc(n.Args, func(part *normal.Node) bool { return !isTrue(part) }))
	case normal.Or:
		return truth(slices.ContainsFunc(n.Args, isTrue))
	case normal.Forall:
		return truth(!slices.ContainsFunc(universe(n.Real), func(x num) bool { return body(x).IsZero() }))
	case normal.Exists:
		return truth(slices.ContainsFunc(universe(n.Real), func(x num) bool { return !body(x).IsZero() }))
	}
	panic("a pending variable has escaped from its binder")
}
