package digits

import (
	"fmt"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

func (claim *Claim) Statement() string {
	digits := fmt.Sprintf("digits e_i from 0 to %v", claim.LargestDigit)
	if claim.Condition != nil {
		digits += fmt.Sprintf(" that satisfy (%s) at each e = e_i, f = e_(i+1) and position k of i in the period",
			syntax.Spaced(*claim.Condition))
	}
	if claim.First != nil {
		digits += fmt.Sprintf(", with (%s) at e = e_1", syntax.Spaced(*claim.First))
	}
	return fmt.Sprintf("If n is a finite sum of e_i*q_i with %s, then floor(n*(%v) + (%v)) is the sum of e_i*p_i, "+
		"where q starts %s, p starts %s, and both follow x_(i+2) = a_i*x_(i+1) + x_i with a repeating %s.",
		digits, claim.Slope, claim.Offset,
		list.Join(claim.Weights, ", "), list.Join(claim.Swapped, ", "), list.Join(claim.Quotients, ", "))
}
