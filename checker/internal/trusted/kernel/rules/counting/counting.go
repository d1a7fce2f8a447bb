// Package counting is the counting rule of schema/returns.md: the number of
// integer points between two lines, over a range of any length.
package counting

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
)

// floorSum returns F(N, α, β), the sum of floor(kα + β) over 0 ≤ k < N.
func floorSum(c *check.Check, n, alpha, beta number.Num) (sum number.Num) {
	for {
		c.Spend(20)
		// Take out the integer parts of α and β.
		pairs := n.Mul(n.Sub(number.One)).Div(number.Int(2))
		sum = c.Weigh(sum.Add(alpha.Floor().Mul(pairs)).Add(beta.Floor().Mul(n)))
		alpha, beta = c.Weigh(alpha.Frac()), c.Weigh(beta.Frac())

		// Count the remaining points by rows.
		y := c.Weigh(n.Mul(alpha).Add(beta))
		if y.Less(number.One) {
			return sum
		}
		n, alpha, beta = y.Floor(), c.Weigh(alpha.Inv()), c.Weigh(y.Frac().Div(alpha))
	}
}

// A Fence is the line Slope·k + At, which an open fence excludes.
type Fence struct {
	Slope, At number.Num
	Open      bool
}

// Between counts the integer points (k, m) with k in ks and m between two fences.
// The lower fence lies below the upper, or on it unless both are open.
func Between(c *check.Check, ks number.Interval, lower, upper Fence) number.Num {
	first, last := ks.Integers()
	n := last.Sub(first).Add(number.One)
	if n.Sign() <= 0 {
		return number.Zero
	}
	// lastBelow adds up, over k, the greatest m below the line, or on it if onLine is set.
	lastBelow := func(f Fence, onLine bool) number.Num {
		start := f.Slope.Mul(first).Add(f.At)
		if onLine {
			return floorSum(c, n, f.Slope, start)
		}
		return floorSum(c, n, f.Slope.Neg(), start.Neg()).Add(n).Neg() // ceil(y) − 1 = −floor(−y) − 1
	}
	return lastBelow(upper, !upper.Open).Sub(lastBelow(lower, lower.Open))
}

// Visits counts the pairs of integers k in ks and m with kξ − m in target, which is not empty.
func Visits(c *check.Check, ks number.Interval, xi number.Num, target number.Interval) number.Num {
	lower := Fence{xi, target.Hi.At.Neg(), !target.Hi.IsClosed()}
	upper := Fence{xi, target.Lo.At.Neg(), !target.Lo.IsClosed()}
	return Between(c, ks, lower, upper)
}

// Hit returns the only integer n, if any, with nξ ≡ x modulo 1, for an irrational ξ.
func Hit(xi, x number.Num) (n number.Num, found bool) {
	p, n, ok := x.InBasis(xi)
	return n, ok && p.IsInteger() && n.IsInteger()
}
