package walk

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
)

func (claim *Claim) Statement() string {
	const margin = "the margin sqrt(r) - 1 - (max P - min P) of the walk P"
	var text strings.Builder
	if claim.From.Equal(claim.To.Num) {
		fmt.Fprintf(&text, "At the order r = %v, %s is %v", claim.From, margin, claim.Least)
	} else {
		fmt.Fprintf(&text, "For every non-square order r from %v to %v, %s is at least %v, "+
			"with equality only at r = %s",
			claim.From, claim.To, margin, claim.Least, list.Join(claim.AttainedAt, ", "))
	}
	const mostShown = 8
	for _, row := range claim.Table[:min(len(claim.Table), mostShown)] {
		fmt.Fprintf(&text, "; at r = %v, min P = %v, max P = %v, oscillation %v, margin %v, inf Phi = %v, sup Phi = %v",
			row.Order, row.Min, row.Max, row.Oscillation, row.Margin, row.InfPhi, row.SupPhi)
	}
	if more := len(claim.Table) - mostShown; more > 0 {
		fmt.Fprintf(&text, "; and as the claim's table gives for %d more orders", more)
	}
	return text.String() + "."
}

// describeNext names the order that a sweep expects, for the message of a failure.
func (s *sweep) describeNext() string {
	if s.claim.To.Less(s.next) {
		return "no more"
	}
	return s.next.String()
}
