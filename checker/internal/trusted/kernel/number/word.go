package number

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
}

func small(a, b, c int64, root *rest) Num {
	if b == 0 {
		root = nil
	}
	return Num{words: words{a, b, c - 1, root}}
}

func (w words) isLarge() bool { return w.rest != nil && w.rest.r == 0 }
func (w words) c() int64      { return w.cMinus1 + 1 }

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

// reduced returns (a + b√r)/c in lowest terms, unless something has overflowed.
func (g *guard) reduced(a, b, c int64, root *rest) (Num, bool) {
	if *g != 0 || !fits(a) || !fits(b) || !fits(c) {
		return Num{}, false
	}
	if c == 1 {
		return small(a, b, c, root), true
	}
	d := int64(gcd(gcd(size(c), size(a)), size(b)))
	if c < 0 {
		d = -d
	}
	if d != 1 {
		a, b, c = a/d, b/d, c/d
	}
	return small(a, b, c, root), true
}

func gcd(x, y uint64) uint64 {
	for x > 1 {
		x, y = y%x, x
	}
	if x == 1 {
		return 1
	}
	return y
}

// Isqrt returns floor(√k) for 0 ≤ k < 2^61, by Newton's method from above.
func Isqrt(k int64) int64 {
	x := int64(1) << ((bits.Len64(uint64(k)) + 1) / 2)
	for x*x > k {
		x = (x + k/x) / 2
	}
	return x
}

// ProductLess reports whether xy < zw, exactly.
func ProductLess(x, y, z, w uint64) bool {
	hi, lo := bits.Mul64(x, y)
	hi2, lo2 := bits.Mul64(z, w)
	return hi < hi2 || hi == hi2 && lo < lo2
}

func addWords(x, y Num) (Num, bool) {
	var g guard
	holder, ok := common(x, y)
	switch {
	case !ok:
		return Num{}, false
	case y.IsZero():
		return x, true
	case x.IsZero():
		return y, true
	case x.c() == y.c():
		return g.reduced(x.a+y.a, x.b+y.b, x.c(), holder.rest)
	case y.rest == nil && y.c() == 1: // adding an integer keeps lowest terms
		a := x.a + g.mul(y.a, x.c())
		return small(a, x.b, x.c(), x.rest), g == 0 && fits(a)
	}
	a := g.mul(x.a, y.c()) + g.mul(y.a, x.c())
	b := g.mul(x.b, y.c()) + g.mul(y.b, x.c())
	return g.reduced(a, b, g.mul(x.c(), y.c()), holder.rest)
}

func mulWords(x, y Num) (Num, bool) {
	var g guard
	holder, ok := common(x, y)
	switch {
	case !ok:
		return Num{}, false
	case x.IsZero() || y.IsZero():
		return Num{}, true
	case y.words == words{a: 1}:
		return x, true
	}
	a := g.mul(x.a, y.a) + g.mul(g.mul(x.b, y.b), holder.r())
	b := g.mul(x.a, y.b) + g.mul(x.b, y.a)
	return g.reduced(a, b, g.mul(x.c(), y.c()), holder.rest)
}

func invWords(x Num) (Num, bool) {
	if !inWords(x) {
		return Num{}, false
	}
	var g guard
	norm := g.mul(x.a, x.a) - g.mul(g.mul(x.b, x.b), x.r())
	return g.reduced(g.mul(x.c(), x.a), -g.mul(x.c(), x.b), norm, x.rest)
}

func sqrtWords(x Num) (Num, bool) {
	var g guard
	r := g.mul(x.a, x.c())
	if !inWords(x) || g != 0 {
		return Num{}, false
	}
	if root := Isqrt(r); root*root == r {
		return g.reduced(root, 0, x.c(), nil)
	}
	return g.reduced(0, 1, x.c(), &rest{r: r})
}

// sign returns the sign of a + b√r.
func (g *guard) sign(a, b, r int64) (int, bool) {
	larger := a
	if b != 0 && ProductLess(size(a), size(a), size(b), size(g.mul(b, r))) {
		larger = b
	}
	return cmp.Compare(larger, 0), *g == 0
}

func signWords(x Num) (int, bool) {
	var g guard
	sign, ok := g.sign(x.a, x.b, x.r())
	return sign, ok && inWords(x)
}

func cmpWords(x, y Num) (int, bool) {
	var g guard
	holder, ok := common(x, y)
	a := g.mul(x.a, y.c()) - g.mul(y.a, x.c())
	b := g.mul(x.b, y.c()) - g.mul(y.b, x.c())
	sign, exact := g.sign(a, b, holder.r())
	return sign, ok && exact
}

func floorWords(x Num) (int64, bool) {
	var g guard
	square := g.mul(g.mul(x.b, x.b), x.r())
	if !inWords(x) || g != 0 {
		return 0, false
	}
	y := Isqrt(square)
	if x.b < 0 {
		y = -y - 1
	}
	quotient, remainder := (x.a+y)/x.c(), (x.a+y)%x.c()
	if remainder < 0 {
		quotient--
	}
	return quotient, true
}
