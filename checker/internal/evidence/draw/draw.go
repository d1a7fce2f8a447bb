// Package draw makes small numbers, intervals and towers for the property tests of the kernel's rules.
package draw

import (
	"pgregory.net/rapid"

	"beattycert/checker/internal/trusted/kernel/number"
)

func Int(t *rapid.T, lo, hi int64) number.Num {
	return number.Int(rapid.Int64Range(lo, hi).Draw(t, "integer"))
}

// Num draws a small number of the field of √2, often a rational, so that
// lines pass through lattice points.
func Num(t *rapid.T) number.Num {
	return Int(t, -9, 9).Add(Int(t, -3, 3).Mul(number.Int(2).Sqrt())).Div(Int(t, 1, 5))
}

func Irrational(t *rapid.T) number.Num {
	return Int(t, -9, 9).Add(Int(t, 1, 3).Mul(number.Int(2).Sqrt())).Div(Int(t, 1, 5))
}

// Interval draws an interval from a to a + length, with any ends it can have.
func Interval(t *rapid.T, a, length number.Num) number.Interval {
	i := number.Closed(a, a.Add(length))
	if !length.IsZero() {
		i.Lo.Side, i.Hi.Side = rapid.Int8Range(0, 1).Draw(t, "left"), rapid.Int8Range(-1, 0).Draw(t, "right")
	}
	return i
}
