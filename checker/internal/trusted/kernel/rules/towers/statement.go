package towers

import (
	"fmt"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

func (claim *RotationWalk) Statement() string {
	return fmt.Sprintf("For j from 0 to %v, the sum of f(%s) over 1 <= k <= j has minimum %v, first at j = %v, "+
		"and maximum %v, first at j = %v, and ends at %v, where f is %s.",
		claim.To, number.PhaseText(claim.Slope, claim.Offset, "k"), claim.Min, claim.MinAt,
		claim.Max, claim.MaxAt, claim.Final, list.Join(claim.Steps, ", "))
}

func (s Step) String() string { return fmt.Sprintf("%v on %v", s.Value, s.Interval) }

func (p Power) String() string {
	if p.Exponent.Equal(number.One) {
		return p.Letter
	}
	return p.Letter + "^" + p.Exponent.String()
}

func (w Word) String() string { return list.Join(w, " ") }
func (r Rule) String() string { return r.Letter + " -> " + r.Word.String() }
