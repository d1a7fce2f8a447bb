package number

import (
	"math/big"

	"beattycert/checker/internal/trusted/kernel/condition"
)

// Radicands are never factored, so one field has many: √8 and √2 lie in the same.
// This file relates numbers whose radicands differ.

// Parts returns the rationals p and q and the integer r with x = p + q√r.
func (x Num) Parts() (p, q, r Num) {
	if x.isLarge() {
		u := x.surd()
		return FromBig(u.a).Div(FromBig(u.c)), FromBig(u.b).Div(FromBig(u.c)), x.radicand()
	}
	unit := Int(x.c()).Inv()
	return Int(x.a).Mul(unit), Int(x.b).Mul(unit), x.radicand()
}

// InBasis returns the rationals p and q with x = p + qξ, for an irrational ξ, if there are any.
func (x Num) InBasis(xi Num) (p, q Num, ok bool) {
	x, xi, ok = aligned(x, xi)
	if !ok {
		return Zero, Zero, false
	}
	_, b, _ := x.Parts()
	_, beta, _ := xi.Parts()
	q = b.Div(beta)
	return x.Sub(q.Mul(xi)), q, true
}

func (x Num) radicand() Num {
	if x.isLarge() {
		return FromBig(x.surd().r)
	}
	return Int(x.r())
}

func oneRadicand(x, y Num) bool {
	return x.IsRational() || y.IsRational() || x.radicand().Equal(y.radicand())
}

// sharedRadicand returns the r of whichever of two numbers over one radicand is irrational.
func sharedRadicand(u, v *surd) *big.Int {
	if u.r.Sign() == 0 {
		return v.r
	}
	return u.r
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
	p, q, _ := y.Parts()
	return x, p.Add(q.Mul(root).Div(r).Mul(r.Sqrt())), true
}

func oneField(x, y Num) (_, _ Num) {
	x, y, ok := aligned(x, y)
	if !ok {
		condition.Fail("value.field", "%v and %v lie in different fields", x, y)
	}
	return x, y
}

// cmpAcrossRadicands compares two irrationals. If y = p + q√t lies in another field than x,
// it compares the signs of x − p and q, and then their squares (x − p)² and q²t.
func cmpAcrossRadicands(x, y Num) int {
	if sign := x.Floor().Cmp(y.Floor()); sign != 0 {
		return sign
	}
	if x, y, ok := aligned(x, y); ok {
		return x.Cmp(y)
	}
	p, q, t := y.Parts()
	x = x.Sub(p)
	if x.Sign() != q.Sign() {
		return x.Sign()
	}
	return q.Sign() * x.Mul(x).Cmp(q.Mul(q).Mul(t))
}
