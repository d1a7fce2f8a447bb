// Package number is exact arithmetic in the real quadratic fields Q(√r), and on intervals.
//
// This file does the arithmetic on big integers. Each operation first offers its
// operands to the machine-word path in word.go, which declines on overflow.
package number

import (
	"math/big"

	"beattycert/checker/internal/trusted/kernel/condition"
)

// A Num is an exact real number (a + b√r)/c, in lowest terms with c > 0. Either
// b = r = 0, or b ≠ 0 and r is a positive non-square. It is immutable, and the
// zero value is 0.
type Num struct {
	_ [0]func() // forbids ==
	words
}

// An Integer is a number from a field that must be written as plain digits.
type Integer struct{ Num }

// A surd is a Num in big integers, none of which is changed once it is stored.
type surd struct{ a, b, c, r *big.Int }

// Zero and One are never assigned to.
var Zero, One = Num{}, Num{words: words{a: 1}}

// Int returns k as a Num.
func Int(k int64) Num {
	if fits(k) {
		return Num{words: words{a: k}}
	}
	return FromBig(big.NewInt(k))
}

// FromBig returns k as a Num.
func FromBig(k *big.Int) Num {
	return reduced(new(big.Int).Set(k), new(big.Int), big.NewInt(1), new(big.Int))
}

// Int64 returns x if it is an integer of at most 61 bits.
func (x Num) Int64() (int64, bool) { return x.a, x.rest == nil && x.c() == 1 }

// Big returns the floor of x.
func (x Num) Big() *big.Int { return new(big.Int).Set(x.Floor().surd().a) }

func (x Num) surd() *surd {
	if x.isLarge() {
		return x.rest.large
	}
	return &surd{big.NewInt(x.a), big.NewInt(x.b), big.NewInt(x.c()), big.NewInt(x.r())}
}

func plus(x, y *big.Int) *big.Int  { return new(big.Int).Add(x, y) }
func times(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }
func minus(x *big.Int) *big.Int    { return new(big.Int).Neg(x) }
func isOne(x *big.Int) bool        { return x.IsInt64() && x.Int64() == 1 }

// bSquaredR returns b²r, the square of the irrational part of the numerator.
func (u *surd) bSquaredR() *big.Int { return times(times(u.b, u.b), u.r) }

// reduced returns (a + b√r)/c for c ≠ 0, in machine words whenever they hold it.
func reduced(a, b, c, r *big.Int) Num {
	if !isOne(c) {
		g := new(big.Int).GCD(nil, nil, c, a)
		g.GCD(nil, nil, g, b)
		if c.Sign() < 0 {
			g.Neg(g)
		}
		a, b, c = new(big.Int).Quo(a, g), new(big.Int).Quo(b, g), new(big.Int).Quo(c, g)
	}
	if b.Sign() == 0 {
		r = b
	}
	if max(a.BitLen(), b.BitLen(), c.BitLen(), r.BitLen()) <= wordBits {
		return small(a.Int64(), b.Int64(), c.Int64(), &rest{r: r.Int64()})
	}
	return large(a, b, c, r)
}

func large(a, b, c, r *big.Int) Num { return Num{words: words{rest: &rest{large: &surd{a, b, c, r}}}} }

func (x Num) Add(y Num) Num {
	if z, ok := addWords(x, y); ok {
		return z
	}
	if !oneRadicand(x, y) {
		x, y = oneField(x, y)
		return x.Add(y)
	}
	u, v := x.surd(), y.surd()
	a := plus(times(u.a, v.c), times(v.a, u.c))
	b := plus(times(u.b, v.c), times(v.b, u.c))
	return reduced(a, b, times(u.c, v.c), sharedRadicand(u, v))
}

func (x Num) Mul(y Num) Num {
	if z, ok := mulWords(x, y); ok {
		return z
	}
	if !oneRadicand(x, y) {
		x, y = oneField(x, y)
		return x.Mul(y)
	}
	u, v := x.surd(), y.surd()
	r := sharedRadicand(u, v)
	a := plus(times(u.a, v.a), times(times(u.b, v.b), r))
	b := plus(times(u.a, v.b), times(u.b, v.a))
	return reduced(a, b, times(u.c, v.c), r)
}

func (x Num) Neg() Num {
	if x.isLarge() {
		u := x.surd()
		return large(minus(u.a), minus(u.b), u.c, u.r)
	}
	x.a, x.b = -x.a, -x.b
	return x
}

// Inv returns 1/x = c(a − b√r)/(a² − b²r).
func (x Num) Inv() Num {
	if x.IsZero() {
		condition.Fail("value.divisor", "division by zero")
	}
	if z, ok := invWords(x); ok {
		return z
	}
	u := x.surd()
	norm := plus(times(u.a, u.a), minus(u.bSquaredR()))
	return reduced(times(u.c, u.a), minus(times(u.c, u.b)), norm, u.r)
}

func (x Num) Sub(y Num) Num { return x.Add(y.Neg()) }
func (x Num) Div(y Num) Num { return x.Mul(y.Inv()) }

// Sqrt returns √(a/c) = √(ac)/c for a rational x ≥ 0.
func (x Num) Sqrt() Num {
	if !x.IsRational() || x.Sign() < 0 {
		condition.Fail("value.radicand", "the square root of %v, which is not a rational ≥ 0", x)
	}
	if z, ok := sqrtWords(x); ok {
		return z
	}
	u := x.surd()
	r := times(u.a, u.c)
	if root := new(big.Int).Sqrt(r); times(root, root).Cmp(r) == 0 {
		return reduced(root, new(big.Int), u.c, r)
	}
	return reduced(new(big.Int), big.NewInt(1), u.c, r)
}

// Sign is that of the larger of a and b√r in size. They are never equal unless 0.
func (x Num) Sign() int {
	if sign, ok := signWords(x); ok {
		return sign
	}
	u := x.surd()
	if times(u.a, u.a).Cmp(u.bSquaredR()) > 0 {
		return u.a.Sign()
	}
	return u.b.Sign()
}

// Floor uses floor((a + y)/c) = floor((a + floor(y))/c), with y = ±√(b²r).
func (x Num) Floor() Num {
	if k, ok := floorWords(x); ok {
		return Int(k)
	}
	u := x.surd()
	y := new(big.Int).Sqrt(u.bSquaredR())
	if u.b.Sign() < 0 {
		y.Not(y) // −y − 1, as the root is irrational
	}
	return FromBig(y.Div(plus(u.a, y), u.c))
}

func (x Num) Ceil() Num { return x.Neg().Floor().Neg() }
func (x Num) Frac() Num { return x.Sub(x.Floor()) }

// Cmp compares any two numbers, of one field or of two.
func (x Num) Cmp(y Num) int {
	if sign, ok := cmpWords(x, y); ok {
		return sign
	}
	if oneRadicand(x, y) {
		return x.Sub(y).Sign()
	}
	return cmpAcrossRadicands(x, y)
}

func (x Num) Equal(y Num) bool { return x.Cmp(y) == 0 }
func (x Num) Less(y Num) bool  { return x.Cmp(y) < 0 }
func (x Num) IsZero() bool     { return x.rest == nil && x.a == 0 }

func (x Num) IsRational() bool {
	if x.isLarge() {
		return x.rest.large.b.Sign() == 0
	}
	return x.rest == nil
}

func (x Num) IsInteger() bool {
	if x.isLarge() {
		return x.IsRational() && isOne(x.rest.large.c)
	}
	return x.IsRational() && x.c() == 1
}
