package picture

import (
	"math"

	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/number"
)

// float returns x to about six digits, or ±Inf if it is too large. It adds the terms of
// p + q√r in floats, and rounds exactly only if that cancels too much.
func float(x number.Num) float64 {
	if k, ok := x.Int64(); ok {
		return float64(k)
	}
	p, q, r := x.Parts()
	if radicand, ok := r.Int64(); ok {
		root := math.Sqrt(float64(radicand))
		a, errorA := rational(p)
		b, errorB := rational(q)
		if sum := a + b*root; math.Abs(sum) > 1e6*(errorA+errorB*root) {
			return sum
		}
	}
	return show.Float(x)
}

// rational approximates a rational number, and bounds the error.
func rational(x number.Num) (value, bound float64) {
	const unit, rounding = 1 << 36, 0x1p-50
	if k, ok := x.Int64(); ok {
		return float64(k), math.Abs(float64(k)) * rounding
	}
	if k, ok := x.Mul(number.Int(unit)).Floor().Int64(); ok {
		return float64(k) / unit, (1 + math.Abs(float64(k))*rounding) / unit
	}
	return 0, math.Inf(1)
}
