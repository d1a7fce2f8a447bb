package kernel

import "fmt"

// DigitSwap claims that floor(n·Slope + Offset) has n's digits, with other weights.
type DigitSwap struct {
	Slope        Num       `key:"slope"`
	Offset       Num       `key:"offset"`
	Quotients    []Integer `key:"quotients"`
	Weights      []Integer `key:"weights"`
	Swapped      []Integer `key:"swapped"`
	LargestDigit Integer   `key:"largest-digit"`
	Condition    *string   `key:"condition?"`
	First        *string   `key:"first?"`

	// The two formulas, parsed; nil if absent.
	parsedCondition, parsedFirst *Def
}

type DigitSwapProof struct {
	Ratio     Num         `key:"ratio"`
	Invariant []Invariant `key:"invariant"`
}

// An Invariant row bounds the error of the tails that start with a digit at a position.
type Invariant struct {
	Position Integer  `key:"position"`
	Digit    Integer  `key:"digit"`
	Interval Interval `key:"interval"`
}

func (claim *DigitSwap) compile(c *check) {
	if c.at(claim.Condition); claim.Condition != nil {
		claim.parsedCondition = c.formula(*claim.Condition, scope{}, "k", "e", "f")
	}
	if c.at(claim.First); claim.First != nil {
		claim.parsedFirst = c.formula(*claim.First, scope{}, "e")
	}
}

func (claim *DigitSwap) Statement() string {
	digits := fmt.Sprintf("digits e_i from 0 to %v", claim.LargestDigit)
	if claim.Condition != nil {
		digits += fmt.Sprintf(" that satisfy (%s) at each e = e_i, f = e_(i+1) and position k of i in the period", spaced(*claim.Condition))
	}
	if claim.First != nil {
		digits += fmt.Sprintf(", with (%s) at e = e_1", spaced(*claim.First))
	}
	return fmt.Sprintf("If n is a finite sum of e_i*q_i with %s, then floor(n*(%v) + (%v)) is the sum of e_i*p_i, where q starts %s, p starts %s, and both follow x_(i+2) = a_i*x_(i+1) + x_i with a repeating %s.",
		digits, claim.Slope, claim.Offset, join(claim.Weights, ", "), join(claim.Swapped, ", "), join(claim.Quotients, ", "))
}

func (proof *DigitSwapProof) verify(c *check, of Claim) {
	claim := of.(*DigitSwap)
	period := len(claim.Quotients)
	require(period > 0 && claim.LargestDigit.Sign() > 0 && len(claim.Weights) == 2 && len(claim.Swapped) == 2, "digits.shape",
		"the claim needs a quotient, a largest digit ≥ 1, and two each of weights and swapped")
	var delta []Num // delta[i] is δ_(i+1)
	for i := range 2 {
		delta = append(delta, claim.Slope.Mul(claim.Weights[i].Num).Sub(claim.Swapped[i].Num))
	}
	for i, a := range claim.Quotients {
		delta = append(delta, c.weigh(a.Mul(delta[i+1]).Add(delta[i])))
	}
	c.at(&proof.Ratio)
	require(!proof.Ratio.IsZero() && delta[period].Equal(proof.Ratio.Mul(delta[0])) && delta[period+1].Equal(proof.Ratio.Mul(delta[1])), "digits.ratio",
		"one period takes the errors %v and %v to %v and %v, which is not a scaling by %v", delta[0], delta[1], delta[period], delta[period+1], proof.Ratio)

	rows, tails := make([][]*Invariant, period), map[string]Interval{}
	key := func(k int, e Num) string { return fmt.Sprint(k, " ", e) }
	for _, row := range addresses(proof.Invariant) {
		c.at(row)
		require(closed(one, Int(int64(period))).Contains(point(row.Position.Num)), "digits.rows", "there is no position %v", row.Position)
		require(closed(zero, claim.LargestDigit.Num).Contains(point(row.Digit.Num)), "digits.rows", "there is no digit %v", row.Digit)
		k := c.times(row.Position.Num) - 1
		_, taken := tails[key(k, row.Digit.Num)]
		require(!taken, "digits.rows", "the digit %v at position %v has two rows", row.Digit, row.Position)
		rows[k], tails[key(k, row.Digit.Num)] = append(rows[k], row), row.Interval
	}
	m := c.machine(nil, nil)
	allows := func(formula *Def, arguments ...Num) bool {
		c.spend(4)
		return formula == nil || m.holds(formula, each(arguments, known)...) == yes
	}
	contains := func(k int, e Num, i Interval) bool {
		c.spend(20)
		tail, exists := tails[key(k, e)]
		return exists && tail.Contains(c.weighEnds(i))
	}
	for k := range period {
		position := Int(int64(k + 1))
		c.at(&proof.Invariant)
		require(allows(claim.parsedCondition, position, zero, zero) && allows(claim.parsedFirst, zero) && contains(k, zero, point(zero)), "digits.zero",
			"the zero tail is not admissible, or not in the invariant, at position %v", position)
		for _, next := range rows[(k+1)%period] {
			c.at(next)
			tail := next.Interval.Scale(pick(k == period-1, proof.Ratio, one))
			for digit := range c.times(claim.LargestDigit.Add(one)) {
				e := Int(int64(digit))
				if reached := tail.Shift(e.Mul(delta[k])); allows(claim.parsedCondition, position, e, next.Digit.Num) && !contains(k, e, reached) {
					fail("digits.step", "the digit %v at position %v leads to %v, outside its invariant", e, position, reached)
				}
			}
		}
	}
	for _, row := range rows[0] {
		c.at(row)
		require(!allows(claim.parsedFirst, row.Digit.Num) || circle.Contains(row.Interval.Shift(claim.Offset)), "digits.floor",
			"with the offset the error lies in %v, not within [0, 1)", row.Interval.Shift(claim.Offset))
	}
}
