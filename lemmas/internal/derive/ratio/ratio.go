// Package ratio is rational arithmetic that allocates nothing while numbers fit a machine word.
package ratio

import (
	"cmp"
	"math/big"
	"math/bits"
	"strconv"
)

// Q is an immutable rational in lowest terms. The zero value is 0.
type Q struct {
	n, d int64    // the value is n/(d + 1), both below 2^62 in size
	wide *big.Rat // or this, if they would not be
}

// Int returns n, which is below 2^62 in size.
func Int(n int64) Q { return Q{n: n} }

// Big returns x, which the caller must not change afterwards.
func Big(x *big.Rat) Q {
	if x.Num().BitLen() <= 62 && x.Denom().BitLen() <= 62 {
		return Q{n: x.Num().Int64(), d: x.Denom().Int64() - 1}
	}
	return Q{wide: x}
}

// Rat returns x, which the caller must not change.
func (x Q) Rat() *big.Rat {
	if x.wide != nil {
		return x.wide
	}
	return big.NewRat(x.n, x.d+1)
}

func gcd(a, b int64) int64 {
	for a = max(a, -a); b != 0; {
		a, b = b, a%b
	}
	return a
}

// times returns a·b, and whether it is below 2^61 in size.
func times(a, b int64) (int64, bool) {
	hi, lo := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	return a * b, hi == 0 && lo < 1<<61
}

// Add returns x + y.
func (x Q) Add(y Q) Q {
	if x.wide == nil && y.wide == nil {
		xd, yd, g := x.d+1, y.d+1, int64(1)
		if x.d != 0 && y.d != 0 {
			g = gcd(xd, yd)
			xd, yd = xd/g, yd/g
		}
		a, okA := times(x.n, yd)
		b, okB := times(y.n, xd)
		d, okD := times(xd, y.d+1)
		if okA && okB && okD {
			if g == 1 {
				return Q{n: a + b, d: d - 1}
			}
			g = gcd(a+b, g)
			return Q{n: (a + b) / g, d: d/g - 1}
		}
	}
	return Big(new(big.Rat).Add(x.Rat(), y.Rat()))
}

// Mul returns x·y.
func (x Q) Mul(y Q) Q {
	if x.wide == nil && y.wide == nil {
		xn, xd, yn, yd := x.n, x.d+1, y.n, y.d+1
		if yd != 1 {
			g := gcd(xn, yd)
			xn, yd = xn/g, yd/g
		}
		if xd != 1 {
			g := gcd(yn, xd)
			yn, xd = yn/g, xd/g
		}
		n, okN := times(xn, yn)
		d, okD := times(xd, yd)
		if okN && okD {
			return Q{n: n, d: d - 1}
		}
	}
	return Big(new(big.Rat).Mul(x.Rat(), y.Rat()))
}

// Neg returns −x.
func (x Q) Neg() Q {
	if x.wide != nil {
		return Q{wide: new(big.Rat).Neg(x.wide)}
	}
	return Q{n: -x.n, d: x.d}
}

// Inv returns 1/x, for x ≠ 0.
func (x Q) Inv() Q {
	if x.wide != nil || x.n == 0 {
		return Q{wide: new(big.Rat).Inv(x.Rat())}
	}
	return Q{n: int64(x.Sign()) * (x.d + 1), d: max(x.n, -x.n) - 1}
}

// Sub returns x − y.
func (x Q) Sub(y Q) Q { return x.Add(y.Neg()) }

// Div returns x/y, for y ≠ 0.
func (x Q) Div(y Q) Q { return x.Mul(y.Inv()) }

// Abs returns |x|.
func (x Q) Abs() Q {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Sign returns −1, 0 or 1.
func (x Q) Sign() int {
	if x.wide != nil {
		return x.wide.Sign()
	}
	return cmp.Compare(x.n, 0)
}

// Equal reports whether x = y.
func (x Q) Equal(y Q) bool {
	return x == y || x.wide != nil && y.wide != nil && x.wide.Cmp(y.wide) == 0
}

// IsZero reports whether x = 0.
func (x Q) IsZero() bool { return x == Q{} }

// IsInt reports whether x is an integer.
func (x Q) IsInt() bool { return x.d == 0 && (x.wide == nil || x.wide.IsInt()) }

// Small returns x if it is an integer of at most 30 bits.
func (x Q) Small() (int, bool) { return int(x.n), x.wide == nil && x.d == 0 && max(x.n, -x.n) < 1<<30 }

// Num returns the numerator.
func (x Q) Num() Q { return x.Mul(x.Den()) }

// Den returns the denominator.
func (x Q) Den() Q {
	if x.wide != nil {
		return Big(new(big.Rat).SetInt(x.wide.Denom()))
	}
	return Q{n: x.d + 1}
}

// Floor returns the greatest integer that is at most x.
func (x Q) Floor() Q {
	if x.IsInt() {
		return x
	}
	r := x.Rat()
	return Big(new(big.Rat).SetInt(new(big.Int).Div(r.Num(), r.Denom())))
}

// GCD returns the greatest rational of which x and y are both integer multiples, or 0 if both are 0.
func GCD(x, y Q) Q {
	if x.IsZero() || y.IsZero() {
		return x.Add(y).Abs()
	}
	return y.Abs().Div(x.Div(y).Den())
}

// Cost is the work of an operation on x, where that on a machine word is 1.
func (x Q) Cost() int {
	if x.wide == nil {
		return 1
	}
	words := (x.wide.Num().BitLen() + x.wide.Denom().BitLen()) / 64
	return 30 + 6*words + words*words/8
}

// Float returns x, to within a few roundings.
func (x Q) Float() float64 {
	if x.wide != nil {
		f, _ := x.wide.Float64()
		return f
	}
	return float64(x.n) / float64(x.d+1)
}

// Append appends the text of x.
func (x Q) Append(out []byte) []byte {
	if x.wide != nil {
		return append(out, x.wide.RatString()...)
	}
	if out = strconv.AppendInt(out, x.n, 10); x.d != 0 {
		out = strconv.AppendInt(append(out, '/'), x.d+1, 10)
	}
	return out
}

func (x Q) String() string { return string(x.Append(nil)) }
