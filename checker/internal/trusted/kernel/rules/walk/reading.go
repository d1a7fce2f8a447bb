package walk

import "fmt"

// Reading is the bound on the margins as a sentence, for a derivation to cite. See schema/derivation.md.
func (claim *Claim) Reading() (arbitrary, defs []string, formula string) {
	const (
		walk   = "P(r, j) = sum(k, 1, j, frac(sqrt(r)) - if(frac(k/sqrt(r)) < frac(sqrt(r)), 1, 0))"
		margin = "sqrt(r) - 1 - greatest(j, 0, r - 1, P(r, j)) + least(j, 0, r - 1, P(r, j))"
	)
	return nil, []string{walk},
		fmt.Sprintf("all(r, %v, %v, floor(sqrt(r))^2 != r implies %s >= %v)", claim.From, claim.To, margin, claim.Least)
}
