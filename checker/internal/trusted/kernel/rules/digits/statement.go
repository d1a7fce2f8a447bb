package digits

import (
	"fmt"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

func (claim *Claim) Statement() string {
	digits := fmt.Sprintf("digits e_1, e_2, ... from 0 to %v", claim.LargestDigit)
	if claim.Condition != nil {
		digits += fmt.Sprintf(" that satisfy (%s) at each e = e_i, f = e_(i+1) and position k >= 1 of i in the period "+
			"(so also at the last digit, with f = 0)", syntax.Spaced(*claim.Condition))
	}
	if claim.First != nil {
		digits += fmt.Sprintf(", with (%s) at e = e_1", syntax.Spaced(*claim.First))
	}
	return fmt.Sprintf("If n is a finite sum of e_i*q_i with %s, then floor(n*(%v) + (%v)) is the sum of e_i*p_i, "+
		"where q_1, q_2 are %s and p_1, p_2 are %s, both follow x_(i+2) = a_i*x_(i+1) + x_i, "+
		"and a_1, a_2, ... repeats the period (%s).",
		digits, claim.Slope, claim.Offset,
		list.Join(claim.Weights, ", "), list.Join(claim.Swapped, ", "), list.Join(claim.Quotients, ", "))
}
