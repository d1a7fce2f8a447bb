package inequality

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

const maxVariables = 8

// A polynomial maps the exponents of each monomial to its coefficient, which is not 0.
// It is not changed once the function that builds it has returned.
type polynomial map[exponents]number.Num

type exponents [maxVariables]int16

func constant(a number.Num) polynomial { return affine(a, number.Zero, 0) }

// affine returns a + b·x for the variable x with this index.
func affine(a, b number.Num, variable int) polynomial {
	p, x := polynomial{}, exponents{}
	p.include(x, a)
	x[variable] = 1
	p.include(x, b)
	return p
}

// include adds one monomial to a polynomial that is being built.
func (p polynomial) include(x exponents, coefficient number.Num) {
	if sum := p[x].Add(coefficient); sum.IsZero() {
		delete(p, x)
	} else {
		p[x] = sum
	}
}

// monomials lists them in order, so that work and failures are the same on every run.
func (p polynomial) monomials() []exponents {
	return slices.SortedFunc(maps.Keys(p), func(x, y exponents) int { return slices.Compare(x[:], y[:]) })
}

func (p polynomial) degree(variable int) (degree int) {
	for x := range p {
		degree = max(degree, int(x[variable]))
	}
	return degree
}

func (x exponents) plus(y exponents) exponents {
	for k := range x {
		condition.Within(int64(x[k])+int64(y[k]), math.MaxInt16, "limit.degree", "in the degree of a polynomial")
		x[k] += y[k]
	}
	return x
}

func product(c *check.Check, p, q polynomial) polynomial {
	sum := polynomial{}
	sum.includeProduct(c, p, q)
	return sum
}

// sumOfProducts returns pq + rs.
func sumOfProducts(c *check.Check, p, q, r, s polynomial) polynomial {
	sum := product(c, p, q)
	sum.includeProduct(c, r, s)
	return sum
}

// includeProduct adds qr to a polynomial that is being built.
func (p polynomial) includeProduct(c *check.Check, q, r polynomial) {
	terms := len(q) + len(r)
	c.Spend(int64(4 + terms*(1+bits.Len(uint(terms))))) // they are sorted
	ys := r.monomials()
	for _, x := range q.monomials() {
		for _, y := range ys {
			c.Spend(6)
			p.include(x.plus(y), c.Weigh(q[x].Mul(r[y])))
		}
		condition.Within(int64(len(p)), c.Limits().Expansion/8, "limit.expansion", "terms in a polynomial")
	}
	if len(q) > 1 && len(r) > 1 { // a coefficient may be a long sum
		for _, x := range p.monomials() {
			c.Weigh(p[x])
		}
	}
}

// substitute returns bottom^degree · p(top/bottom) in one variable, by Horner's rule.
func (p polynomial) substitute(c *check.Check, variable int, by quotient) polynomial {
	coefficients := make([]polynomial, p.degree(variable)+1)
	for x, a := range p {
		power := x[variable]
		if coefficients[power] == nil {
			coefficients[power] = polynomial{}
		}
		x[variable] = 0
		coefficients[power][x] = a
	}
	result, scale := polynomial{}, constant(number.One)
	for _, coefficient := range slices.Backward(coefficients) {
		result = sumOfProducts(c, result, by.top, coefficient, scale)
		scale = product(c, scale, by.bottom)
	}
	return result
}
