package inequality

import (
	"fmt"
	"strings"
)

// Reading is the claim as a sentence, for a derivation to cite. See schema/derivation.md.
func (claim *Claim) Reading() (arbitrary, defs []string, formula string) {
	if len(claim.Variables) == 0 {
		return nil, claim.Defs, claim.Formula
	}
	var ranges []string
	for _, v := range claim.Variables {
		arbitrary = append(arbitrary, "real "+v.Name)
		ranges = append(ranges, v.Range.Membership(v.Name))
	}
	return arbitrary, claim.Defs, fmt.Sprintf("%s implies (%s)", strings.Join(ranges, " and "), claim.Formula)
}
