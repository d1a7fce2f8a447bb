package returns

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// Subject opens a statement about the visits, and is followed by a verb in the plural.
func (v *Visits) Subject() string {
	inWindow := fmt.Sprintf("with %s in %s", number.PhaseText(v.Slope, v.Offset, "n"), list.Join(v.Window, " or "))
	if v.Visits == nil {
		return fmt.Sprintf("The integers n >= %v %s", v.From, inWindow)
	}
	return fmt.Sprintf("The integers n >= %v with %s%s, are exactly those %s. They",
		v.From, v.Visits.Text(), v.Visits.Where(), inWindow)
}

func (claim *Claim) Statement() string {
	partition := fmt.Sprintf("the %d pieces in the claim", len(claim.Pieces))
	if len(claim.Pieces) <= 4 {
		partition = strings.Join(list.Map(claim.Pieces, describePiece), ", ")
	}
	return fmt.Sprintf("%s have density %v and mean gap %v, and every gap is one of %s. "+
		"One first-return partition of the window is %s.",
		claim.Subject(), claim.Density, claim.MeanGap, list.Join(claim.Gaps, ", "), partition)
}

func describePiece(p WeightedPiece) string { return fmt.Sprintf("%v with time %v", p.Interval, p.Time) }

func (g Gap) String() string { return fmt.Sprintf("%v (frequency %v)", g.Gap, g.Frequency) }
