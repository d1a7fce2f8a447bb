package plain

import (
	"fmt"
	"math/big"
)

// A number is (a + b√r)/c with c > 0. If b ≠ 0, r is not a square.
type number struct{ a, b, r, c *big.Int }

var (
	zero = integer(0)
	one  = integer(1)
)

func integer(k int) number { return whole(big.NewInt(int64(k))) }

func whole(k *big.Int) number { return number{k, new(big.Int), nil, big.NewInt(1)} }

func fraction(p, q int) number { return integer(p).div(integer(q)) }

func tenTo(k int) number { return integer(10).pow(k) }

// No big.Int of a number is ever changed, so a result may be one of the operands.
func times(x, y *big.Int) *big.Int {
	switch {
	case x.Sign() == 0 || y.IsInt64() && y.Int64() == 1:
		return x
	case y.Sign() == 0 || x.IsInt64() && x.Int64() == 1:
		return y
	}
	return new(big.Int).Mul(x, y)
}

func plus(x, y *big.Int) *big.Int {
	switch {
	case x.Sign() == 0:
		return y
	case y.Sign() == 0:
		return x
	}
	return new(big.Int).Add(x, y)
}

func negated(x *big.Int) *big.Int { return new(big.Int).Neg(x) }

func gcd(x, y *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, x, y) }

func reduced(a, b, r, c *big.Int) number {
	if c.Sign() < 0 {
		a, b, c = negated(a), negated(b), negated(c)
	}
	if c.BitLen() > 1 {
		g := gcd(c, a)
		if g.BitLen() > 1 {
			g = gcd(g, b)
		}
		if g.BitLen() > 1 {
			a, b, c = new(big.Int).Quo(a, g), new(big.Int).Quo(b, g), new(big.Int).Quo(c, g)
		}
	}
	return number{a, b, r, c}
}

func (x number) String() string {
	if x.isRational() {
		return new(big.Rat).SetFrac(x.a, x.c).RatString()
	}
	return fmt.Sprintf("(%v + %v*sqrt(%v))/%v", x.a, x.b, x.r, x.c)
}

func (x number) isRational() bool { return x.b.Sign() == 0 }

func (x number) isInteger() bool { return x.isRational() && x.c.BitLen() == 1 }

// parts returns the rationals p and q of x = p + q√r.
func (x number) parts() (p, q number) {
	return reduced(x.a, zero.b, nil, x.c), reduced(x.b, zero.b, nil, x.c)
}

// small returns an integer that can count the rounds of a loop.
func (x number) small() int {
	expect(x.isInteger(), "%v is not an integer", x)
	if x.a.BitLen() > 30 {
		giveUp("cannot count to %v", x)
	}
	return int(x.a.Int64())
}

// over writes y with the radicand of x, if they lie in one field.
func (y number) over(x number) (_ number, ok bool) {
	switch {
	case x.isRational():
		return y, true
	case y.isRational() || x.r.Cmp(y.r) == 0:
		return number{y.a, y.b, x.r, y.c}, true
	}
	product := times(x.r, y.r)
	root := new(big.Int).Sqrt(product)
	return reduced(times(y.a, x.r), times(y.b, root), x.r, times(y.c, x.r)), times(root, root).Cmp(product) == 0
}

func (y number) mustBeOver(x number) number {
	z, ok := y.over(x)
	if !ok {
		giveUp("%v and %v lie in two fields", x, y)
	}
	return z
}

func (x number) add(y number) number {
	y = y.mustBeOver(x)
	if x.c.Cmp(y.c) == 0 {
		return reduced(plus(x.a, y.a), plus(x.b, y.b), y.r, x.c)
	}
	return reduced(plus(times(x.a, y.c), times(y.a, x.c)), plus(times(x.b, y.c), times(y.b, x.c)), y.r, times(x.c, y.c))
}

func (x number) neg() number { return number{negated(x.a), negated(x.b), x.r, x.c} }

func (x number) sub(y number) number { return x.add(y.neg()) }

func (x number) mul(y number) number {
	y = y.mustBeOver(x)
	a := times(x.a, y.a)
	if !x.isRational() {
		a = plus(a, times(times(x.b, y.b), x.r))
	}
	return reduced(a, plus(times(x.a, y.b), times(x.b, y.a)), y.r, times(x.c, y.c))
}

func (x number) div(y number) number {
	expect(y.sign() != 0, "division by zero")
	conjugate := number{y.a, negated(y.b), y.r, y.c}
	norm := y.mul(conjugate)
	return x.mul(conjugate).mul(reduced(norm.c, zero.b, nil, norm.a))
}

func (x number) pow(k int) number {
	if k < 0 {
		return one.div(x.pow(-k))
	}
	if k == 0 {
		return one
	}
	half := x.pow(k / 2)
	if k%2 == 0 {
		return half.mul(half)
	}
	return half.mul(half).mul(x)
}

func (x number) sqrt() number {
	expect(x.isRational() && x.sign() >= 0, "square root of %v", x)
	r := times(x.a, x.c)
	if root := new(big.Int).Sqrt(r); times(root, root).Cmp(r) == 0 {
		return reduced(root, zero.b, nil, x.c)
	}
	return number{zero.a, one.a, r, x.c}
}

func (x number) sign() int {
	if x.isRational() || times(x.a, x.a).Cmp(times(times(x.b, x.b), x.r)) > 0 {
		return x.a.Sign()
	}
	return x.b.Sign()
}

func (x number) floor() number {
	top := x.a
	if !x.isRational() {
		root := new(big.Int).Sqrt(times(times(x.b, x.b), x.r))
		if x.b.Sign() < 0 {
			root.Not(root) // −root − 1
		}
		top = plus(top, root)
	}
	return whole(new(big.Int).Div(top, x.c))
}

func (x number) frac() number { return x.sub(x.floor()) }

// fixed returns floor(x·2^bits).
func (x number) fixed(bits uint) *big.Int {
	return number{new(big.Int).Lsh(x.a, bits), new(big.Int).Lsh(x.b, bits), x.r, x.c}.floor().a
}

// cmp tells numbers of two fields, which cannot be equal, by their binary digits.
func (x number) cmp(y number) int {
	if y, ok := y.over(x); ok {
		return x.sub(y).sign()
	}
	for bits := uint(32); ; bits *= 2 {
		if order := x.fixed(bits).Cmp(y.fixed(bits)); order != 0 {
			return order
		}
	}
}

func (x number) less(y number) bool { return x.cmp(y) < 0 }
