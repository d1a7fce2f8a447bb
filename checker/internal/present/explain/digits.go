package explain

import "beattycert/checker/internal/trusted/kernel/rules/digits"

func (x *Explanation) digitSwap(claim *digits.Claim, proof *digits.Proof) {
	x.say("Let ξ = %v and δ_i = ξ*q_i - p_i. The error ξ*n - Σ e_i*p_i is then Σ e_i*δ_i. The recurrence has period %d, and one period multiplies δ by λ = %v.", figure(claim.Slope), len(claim.Quotients), figure(proof.Ratio))
	x.say("The invariant bounds the error of each admissible tail of digits, scaled back to the first period, by the position and the digit with which the tail starts.")
	table(x, "position | digit | error in", proof.Invariant, func(row *digits.Invariant) []Entry {
		return []Entry{figure(row.Position.Num), figure(row.Digit.Num), interval(row.Interval)}
	})
	x.say("The tail of zeros has the error 0, which is in its interval. Putting an admissible digit e before a tail adds e*δ, after a scaling by λ at the end of a period, and this takes each interval into the right one. "+
		"By induction the invariant holds for every admissible string. At position 1 the error plus the offset %v lies in [0, 1), which gives the floor.", figure(claim.Offset))
}
