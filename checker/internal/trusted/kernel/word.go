package kernel

import (
	"cmp"
	"math/bits"
	"sync/atomic"
)

// This file repeats the arithmetic of number.go in machine words. Every stored
// value and every checked product is below 2^wordBits in size, so a sum of two
// cannot overflow. Each function declines, with false, rather than go past that.
const wordBits = 61

// BigOnly turns the machine-word paths off. No verdict depends on it.
var BigOnly atomic.Bool

// words holds (a + b√r)/c, with c − 1 stored so that the zero value is 0. It is
// four words long so that it travels in registers.
type words struct {
	a, b, cMinus1 int64
	rest          *rest // nil for a rational that fits
}

// rest holds the radicand r of a number that fits, or else r = 0 and the whole number.
type rest struct {
	r     int64
	large *surd

	// These are never set in a Num; see value.
	linear   *linear
	quotient *quotient
}

func small(a, b, c int64, root *rest) Num {
	return Num{words: words{a, b, c - 1, pick(b == 0, nil, root)}}
}

func (w words) isLarge() bool { return w.rest != nil && w.rest.r == 0 }
func (w words) c() int64      { return w.cMinus1 + 1 }
func (w words) bitLen() int   { return bits.Len64(size(w.a) | size(w.b) | uint64(w.c()|w.r())) }

func (w words) r() int64 {
	if w.rest == nil {
		return 0
	}
	return w.rest.r
}

func size(k int64) uint64 { return uint64(max(k, -k)) }
func fits(k int64) bool   { return size(k)>>wordBits == 0 }

func inWords(x Num) bool { return !x.isLarge() && !BigOnly.Load() }

// common returns the one of x and y that holds their radicand, if both are in words over one radicand.
func common(x, y Num) (holder words, ok bool) {
	if x.rest == nil {
		return y.words, inWords(y)
	}
	return x.words, inWords(x) && (y.rest == nil || y.rest.r == x.rest.r)
}

// A guard multiplies, and is not 0 once a product has been too large.
type guard uint64

func (g *guard) mul(x, y int64) int64 {
	hi, lo := bits.Mul64(size(x), size(y))
	*g |= guard(hi | lo>>wordBits)
	return x * y
}

func (g *guard) reduced(a, b, c int64, root *rest) (Num, bool) {
	if *g != 0 || !fits(a) || !fits(b) || !fits(c) {
		return zero, false
	} else if c == 1 {
		return small(a, b, c, root), true
	}
	if d := int64(gcd(gcd(size(c), size(a)), size(b))) * int64(cmp.Compare(c, 0)); d != 1 {
		a, b, c = a/d, b/d, c/d
	}
	return small(a, b, c, root), true
}

func gcd(x, y uint64) uint64 {
	for x > 1 {
		x, y = y%x, x
	}
	return pick(x == 1, 1, y)
}

// isqrt returns floor(√k) for 0 ≤ k < 2^wordBits, by Newton's method from above.
func isqrt(k int64) int64 {
	x := int64(1) << ((bits.Len64(uint64(k)) + 1) / 2)
	for x*x > k {
		x = (x + k/x) / 2
	}
	return x
}

// productLess reports whether xy < zw, exactly.
func productLess(x, y, z, w uint64) bool {
	hi, lo := bits.Mul64(x, y)
	hi2, lo2 := bits.Mul64(z, w)
	return hi < hi2 || hi == hi2 && lo < lo2
}

func addWords(x, y Num) (Num, bool) {
	var g guard
	switch holder, ok := common(x, y); {
	case !ok || y.IsZero():
		return x, ok
	case x.IsZero():
		return y, true
	case x.c() == y.c():
		return g.reduced(x.a+y.a, x.b+y.b, x.c(), holder.rest)
	case y.rest == nil && y.c() == 1: // adding an integer keeps lowest terms
		a := x.a + g.mul(y.a, x.c())
		return small(a, x.b, x.c(), x.rest), g == 0 && fits(a)
	default:
		return g.reduced(g.mul(x.a, y.c())+g.mul(y.a, x.c()), g.mul(x.b, y.c())+g.mul(y.b, x.c()), g.mul(x.c(), y.c()), holder.rest)
	}
}

func mulWords(x, y Num) (Num, bool) {
	var g guard
	switch holder, ok := common(x, y); {
	case !ok || x.IsZero() || y.IsZero():
		return zero, ok
	case y.words == one.words:
		return x, true
	default:
		return g.reduced(g.mul(x.a, y.a)+g.mul(g.mul(x.b, y.b), holder.r()), g.mul(x.a, y.b)+g.mul(x.b, y.a), g.mul(x.c(), y.c()), holder.rest)
	}
}

func invWords(x Num) (Num, bool) {
	if !inWords(x) {
		return zero, false
	}
	var g guard
	return g.reduced(g.mul(x.c(), x.a), -g.mul(x.c(), x.b), g.mul(x.a, x.a)-g.mul(g.mul(x.b, x.b), x.r()), x.rest)
}

func sqrtWords(x Num) (Num, bool) {
	var g guard
	r := g.mul(x.a, x.c())
	if !inWords(x) || g != 0 {
		return zero, false
	}
	if root := isqrt(r); root*root == r {
		return g.reduced(root, 0, x.c(), nil)
	}
	return g.reduced(0, 1, x.c(), &rest{r: r})
}

// sign returns the sign of a + b√r.
func (g *guard) sign(a, b, r int64) (int, bool) {
	if b != 0 && productLess(size(a), size(a), size(b), size(g.mul(b, r))) {
		a = b
	}
	return cmp.Compare(a, 0), *g == 0
}

func signWords(x Num) (int, bool) {
	var g guard
	sign, ok := g.sign(x.a, x.b, x.r())
	return sign, ok && inWords(x)
}

func cmpWords(x, y Num) (int, bool) {
	var g guard
	holder, ok := common(x, y)
	sign, exact := g.sign(g.mul(x.a, y.c())-g.mul(y.a, x.c()), g.mul(x.b, y.c())-g.mul(y.b, x.c()), holder.r())
	return sign, ok && exact
}

func floorWords(x Num) (int64, bool) {
	var g guard
	square := g.mul(g.mul(x.b, x.b), x.r())
	if !inWords(x) || g != 0 {
		return 0, false
	}
	y := isqrt(square)
	k := x.a + pick(x.b < 0, -y-1, y)
	return k/x.c() - pick[int64](k%x.c() < 0, 1, 0), true
}
