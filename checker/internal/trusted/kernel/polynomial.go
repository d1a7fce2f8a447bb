package kernel

import (
	"maps"
	"math"
	"math/bits"
	"slices"
)

const maxVariables = 8

// A polynomial maps the exponents of each monomial to its coefficient, which is not 0.
type polynomial map[exponents]Num

type exponents [maxVariables]int16

// A quotient is a rational function whose denominator has one sign on the box.
type quotient struct{ top, bottom polynomial }

// affine returns a + b·x for the variable x with this index.
func affine(a, b Num, variable int) polynomial {
	p, x := polynomial{}, exponents{}
	p.include(x, a)
	x[variable] = 1
	p.include(x, b)
	return p
}

// include adds one monomial to a polynomial that is still under construction.
func (p polynomial) include(x exponents, coefficient Num) {
	if p[x] = p[x].Add(coefficient); p[x].IsZero() {
		delete(p, x)
	}
}

// monomials lists them in order, so that work and failures are the same on every run.
func (p polynomial) monomials() []exponents {
	return slices.SortedFunc(maps.Keys(p), func(x, y exponents) int { return slices.Compare(x[:], y[:]) })
}

// addProduct adds pq to sum, and returns sum.
func (m *meter) addProduct(sum, p, q polynomial) polynomial {
	terms := len(p) + len(q)
	m.spend(int64(4 + terms*(1+bits.Len(uint(terms))))) // they are sorted
	ys := q.monomials()
	for _, x := range p.monomials() {
		for _, y := range ys {
			a, b := p[x], q[y]
			for k := range y {
				within(int64(x[k])+int64(y[k]), math.MaxInt16, "limit.degree", "in the degree of a polynomial")
				y[k] += x[k]
			}
			m.spend(6)
			sum.include(y, m.weigh(a.Mul(b)))
		}
		within(int64(len(sum)), m.limits.Expansion/8, "limit.expansion", "terms in a polynomial")
	}
	for _, x := range pick(len(p) > 1 && len(q) > 1, sum, nil).monomials() {
		m.weigh(sum[x])
	}
	return sum
}

func (m *meter) multiply(p, q polynomial) polynomial { return m.addProduct(polynomial{}, p, q) }

func (v value) asQuotient() *quotient {
	if v.isConstant() {
		return &quotient{affine(v.number(), zero, 0), affine(one, zero, 0)}
	}
	return v.quotient()
}

// A box is the algebra of rational functions on a product of open intervals.
type box struct {
	*check
	faces []Interval
}

func (b box) add(x, y value) value {
	u, v, unit := x.asQuotient(), y.asQuotient(), affine(one, zero, 0)
	if b.spend(2 * int64(len(u.bottom))); maps.EqualFunc(u.bottom, v.bottom, Num.Equal) {
		return ofQuotient(&quotient{b.addProduct(b.multiply(u.top, unit), v.top, unit), u.bottom})
	}
	return ofQuotient(&quotient{b.addProduct(b.multiply(u.top, v.bottom), v.top, u.bottom), b.multiply(u.bottom, v.bottom)})
}

func (b box) mul(x, y value) value {
	u, v := x.asQuotient(), y.asQuotient()
	return ofQuotient(&quotient{b.multiply(u.top, v.top), b.multiply(u.bottom, v.bottom)})
}

func (b box) inv(x value) value {
	if sign := b.sign(x.quotient().top); sign == null || sign == anySign {
		fail("inequality.divisor", "a divisor may vanish on %s", join(b.faces, " x "))
	}
	return ofQuotient(&quotient{x.quotient().bottom, x.quotient().top})
}

func (b box) floor(x value) value {
	fail("inequality.floor", "floor is applied to a term that is not constant")
	return x
}

func (b box) choose(_ *truth, x, _ value) value {
	fail("inequality.branch", "the condition of an if is undecided on %s", join(b.faces, " x "))
	return x
}

func (b box) compare(x, y value, relation signs) *truth {
	difference := b.add(x, b.mul(y, known(one.Neg()))).quotient()
	top, bottom := b.sign(difference.top), b.sign(difference.bottom)
	if top == null || top == anySign || bottom == anySign {
		return decide(pick(top == null, null, anySign), relation)
	}
	return decide(pick(top == bottom, positive, negative), relation)
}

// sign returns the sign of p on the box, or anySign if the coefficients do not show it.
func (b box) sign(p polynomial) (sign signs) {
	for k, face := range b.faces {
		degree := 0
		for x := range p {
			degree = max(degree, int(x[k]))
		}
		if degree == 0 {
			continue
		}
		// The variable is top/bottom, in terms of t > 0.
		top, bottom := affine(face.Lo.At, face.Hi.At, k), affine(one, one, k)
		switch {
		case face.Lo.Inf != 0 && face.Hi.Inf != 0:
			return anySign
		case face.Hi.Inf != 0:
			top, bottom = affine(face.Lo.At, one, k), affine(one, zero, k)
		case face.Lo.Inf != 0:
			top, bottom = affine(face.Hi.At, one.Neg(), k), affine(one, zero, k)
		}
		p = b.substitute(p, k, degree, top, bottom)
	}
	for _, coefficient := range p {
		sign |= signOf(coefficient.Sign())
	}
	return pick(sign == 0, null, pick(sign == negative|positive, anySign, sign))
}

// substitute returns bottom^degree · p(top/bottom) in the variable k, by Horner's rule.
func (b box) substitute(p polynomial, k, degree int, top, bottom polynomial) polynomial {
	coefficients := make([]polynomial, degree+1)
	for x, a := range p {
		power := x[k]
		if x[k] = 0; coefficients[power] == nil {
			coefficients[power] = polynomial{}
		}
		coefficients[power][x] = a
	}
	result, scale := polynomial{}, affine(one, zero, k)
	for power := degree; power >= 0; power-- {
		result, scale = b.addProduct(b.multiply(result, top), coefficients[power], scale), b.multiply(scale, bottom)
	}
	return result
}
