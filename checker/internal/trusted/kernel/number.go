package kernel

import (
	"math/big"
	"strings"
)

// A Num is an exact real number (a + b√r)/c, in lowest terms with c > 0. Either
// b = r = 0, or b ≠ 0 and r is a positive non-square. It is immutable, and the
// zero value is 0.
//
// This file is the arithmetic on big integers. Each operation first offers its
// operands to the machine-word path in word.go, which declines on overflow.
type Num struct {
	_ [0]func() // forbids ==
	words
}

type surd struct{ a, b, c, r *big.Int }

var zero, one = Num{}, Num{words: words{a: 1}}

// Int returns k as a Num.
func Int(k int64) Num {
	if fits(k) {
		return Num{words: words{a: k}}
	}
	return fromInt(big.NewInt(k))
}

func fromInt(k *big.Int) Num { return reduced(k, new(big.Int), big.NewInt(1), new(big.Int)) }

func (x Num) surd() *surd {
	if x.isLarge() {
		return x.rest.large
	}
	return &surd{big.NewInt(x.a), big.NewInt(x.b), big.NewInt(x.c()), big.NewInt(x.r())}
}

func plus(x, y *big.Int) *big.Int  { return new(big.Int).Add(x, y) }
func times(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }
func minus(x *big.Int) *big.Int    { return new(big.Int).Neg(x) }

// reduced returns (a + b√r)/c for c ≠ 0, in machine words whenever they hold it.
func reduced(a, b, c, r *big.Int) Num {
	if !c.IsInt64() || c.Int64() != 1 {
		g := new(big.Int).GCD(nil, nil, c, a)
		if g.GCD(nil, nil, g, b); c.Sign() < 0 {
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

// radicand returns the r of whichever of two numbers in one field is irrational.
func radicand(x, y *surd) *big.Int {
	if x.r.Sign() == 0 {
		return y.r
	}
	return x.r
}

func oneRadicand(x, y Num) bool {
	return x.IsRational() || y.IsRational() || x.radicand().Equal(y.radicand())
}

// aligned rewrites x and y over one radicand, the smaller of theirs, if they lie
// in one field. That is when rt is a square, and then √t = (√(rt)/r)·√r.
func aligned(x, y Num) (_, _ Num, ok bool) {
	if oneRadicand(x, y) {
		return x, y, true
	}
	r, t := x.radicand(), y.radicand()
	if t.Less(r) {
		y, x, ok = aligned(y, x)
		return x, y, ok
	}
	root := r.Mul(t).Sqrt()
	if !root.IsRational() {
		return x, y, false
	}
	p, q := y.parts()
	return x, p.Add(q.Mul(root).Div(r).Mul(r.Sqrt())), true
}

func oneField(x, y Num) (_, _ Num) {
	x, y, ok := aligned(x, y)
	if !ok {
		fail("value.field", "%v and %v lie in different fields", x, y)
	}
	return x, y
}

func (x Num) Add(y Num) Num {
	if z, ok := addWords(x, y); ok {
		return z
	} else if !oneRadicand(x, y) {
		return Num.Add(oneField(x, y))
	}
	u, v := x.surd(), y.surd()
	return reduced(plus(times(u.a, v.c), times(v.a, u.c)), plus(times(u.b, v.c), times(v.b, u.c)), times(u.c, v.c), radicand(u, v))
}

func (x Num) Mul(y Num) Num {
	if z, ok := mulWords(x, y); ok {
		return z
	} else if !oneRadicand(x, y) {
		return Num.Mul(oneField(x, y))
	}
	u, v := x.surd(), y.surd()
	r := radicand(u, v)
	return reduced(plus(times(u.a, v.a), times(times(u.b, v.b), r)), plus(times(u.a, v.b), times(u.b, v.a)), times(u.c, v.c), r)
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
		fail("value.divisor", "division by zero")
	}
	if z, ok := invWords(x); ok {
		return z
	}
	u := x.surd()
	return reduced(times(u.c, u.a), minus(times(u.c, u.b)), plus(times(u.a, u.a), minus(times(times(u.b, u.b), u.r))), u.r)
}

func (x Num) Sub(y Num) Num { return x.Add(y.Neg()) }
func (x Num) Div(y Num) Num { return x.Mul(y.Inv()) }

// Sqrt returns √(a/c) = √(ac)/c for a rational x ≥ 0.
func (x Num) Sqrt() Num {
	if !x.IsRational() || x.Sign() < 0 {
		fail("value.radicand", "the square root of %v, which is not a rational ≥ 0", x)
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
	if times(u.a, u.a).Cmp(times(times(u.b, u.b), u.r)) > 0 {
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
	y := new(big.Int).Sqrt(times(times(u.b, u.b), u.r))
	if u.b.Sign() < 0 {
		y.Not(y) // −y − 1, as the root is irrational
	}
	return fromInt(y.Div(plus(u.a, y), u.c))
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
	} else if sign := x.Floor().Cmp(y.Floor()); sign != 0 {
		return sign
	} else if x, y, ok := aligned(x, y); ok {
		return x.Cmp(y)
	}
	p, q := y.parts()
	if x = x.Sub(p); x.Sign() != q.Sign() {
		return x.Sign()
	}
	return q.Sign() * x.Mul(x).Cmp(q.Mul(q).Mul(y.radicand()))
}

func (x Num) Equal(y Num) bool { return x.Cmp(y) == 0 }
func (x Num) Less(y Num) bool  { return x.Cmp(y) < 0 }
func (x Num) IsZero() bool     { return x.rest == nil && x.a == 0 }

func (x Num) IsRational() bool {
	return x.rest == nil || x.isLarge() && x.rest.large.b.Sign() == 0
}

func (x Num) IsInteger() bool {
	return x.IsRational() && x.c() == 1 && (x.rest == nil || x.rest.large.c.BitLen() == 1)
}

// Int64 returns x if it is an integer of at most wordBits bits.
func (x Num) Int64() (int64, bool) { return x.a, x.rest == nil && x.c() == 1 }

func (x Num) radicand() Num {
	if x.isLarge() {
		return fromInt(x.surd().r)
	}
	return Int(x.r())
}

// parts returns the rationals p and q with x = p + q√r.
func (x Num) parts() (p, q Num) {
	if x.isLarge() {
		u := x.surd()
		return fromInt(u.a).Div(fromInt(u.c)), fromInt(u.b).Div(fromInt(u.c))
	}
	unit := Int(x.c()).Inv()
	return Int(x.a).Mul(unit), Int(x.b).Mul(unit)
}

// inBasis returns the rationals p and q with x = p + qξ, for an irrational ξ.
func (x Num) inBasis(xi Num) (p, q Num, ok bool) {
	if x, xi, ok = aligned(x, xi); !ok {
		return p, q, false
	}
	_, b := x.parts()
	_, beta := xi.parts()
	q = b.Div(beta)
	return x.Sub(q.Mul(xi)), q, true
}

func (x Num) bitLen() int {
	if x.isLarge() {
		u := x.surd()
		return max(u.a.BitLen(), u.b.BitLen(), u.c.BitLen(), u.r.BitLen())
	}
	return x.words.bitLen()
}

// String writes x so that this package, PARI/GP and Sage read it back.
func (x Num) String() string {
	u := x.surd()
	text := u.a.String()
	if u.b.Sign() != 0 {
		root := strings.TrimPrefix(new(big.Int).Abs(u.b).String()+"*sqrt("+u.r.String()+")", "1*")
		switch negative := u.b.Sign() < 0; {
		case u.a.Sign() == 0:
			text = pick(negative, "-", "") + root
		case u.c.BitLen() == 1:
			text += pick(negative, " - ", " + ") + root
		default:
			text = "(" + text + pick(negative, " - ", " + ") + root + ")"
		}
	}
	return text + pick(u.c.BitLen() == 1, "", "/"+u.c.String())
}

func pick[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
