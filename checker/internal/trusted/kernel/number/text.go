package number

import (
	"fmt"
	"math/big"
)

// String writes x so that the kernel, PARI/GP and Sage read it back.
func (x Num) String() string {
	u := x.withoutSmallSquares().surd()
	switch {
	case isOne(u.c):
		return u.numerator()
	case u.a.Sign() != 0 && u.b.Sign() != 0:
		return "(" + u.numerator() + ")/" + u.c.String()
	}
	return u.numerator() + "/" + u.c.String()
}

// withoutSmallSquares writes √(k²r) as k√r, so that 7√8 and 14√2 read alike. It tries
// each k up to 1000, unless the radicand is so long that this could take noticeable time.
func (x Num) withoutSmallSquares() Num {
	const mostTried, longest = 1000, 256
	if x.IsRational() {
		return x
	}
	u := x.surd()
	if u.r.BitLen() > longest {
		return x
	}
	b, r := u.b, u.r
	var square, quotient, remainder big.Int
	for k := int64(2); k <= mostTried && square.SetInt64(k*k).Cmp(r) < 0; {
		if quotient.QuoRem(r, &square, &remainder); remainder.Sign() == 0 {
			b, r = times(b, big.NewInt(k)), new(big.Int).Set(&quotient)
		} else {
			k++
		}
	}
	return reduced(u.a, b, u.c, r)
}

func (u *surd) numerator() string {
	if u.b.Sign() == 0 {
		return u.a.String()
	}
	root := "sqrt(" + u.r.String() + ")"
	if size := new(big.Int).Abs(u.b); !isOne(size) {
		root = size.String() + "*" + root
	}
	switch {
	case u.a.Sign() == 0 && u.b.Sign() > 0:
		return root
	case u.a.Sign() == 0:
		return "-" + root
	case u.b.Sign() > 0:
		return u.a.String() + " + " + root
	}
	return u.a.String() + " - " + root
}

func (i Interval) String() string {
	left, right := "(-inf", "inf)"
	if i.Lo.IsClosed() {
		left = "[" + i.Lo.At.String()
	} else if i.Lo.IsFinite() {
		left = "(" + i.Lo.At.String()
	}
	if i.Hi.IsClosed() {
		right = i.Hi.At.String() + "]"
	} else if i.Hi.IsFinite() {
		right = i.Hi.At.String() + ")"
	}
	return left + ", " + right
}

// Chain says in the formula language that a term lies in i. Of the whole line it says nothing but the term.
func (i Interval) Chain(term string) string {
	if i.Lo.IsFinite() {
		term = i.Lo.At.String() + i.Lo.relation() + term
	}
	if i.Hi.IsFinite() {
		term += i.Hi.relation() + i.Hi.At.String()
	}
	return term
}

// PhaseText writes the phase {index·slope + offset} in the formula language.
func PhaseText(slope, offset Num, index string) string {
	if offset.IsZero() {
		return fmt.Sprintf("frac(%s*(%v))", index, slope)
	}
	return fmt.Sprintf("frac(%s*(%v) + (%v))", index, slope, offset)
}
