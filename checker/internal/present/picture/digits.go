package picture

import (
	"fmt"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
)

// invariant draws the intervals that hold the error of a digit swap, against the band that gives the floor.
func invariant(claim *digits.Claim, proof *digits.Proof) []Figure {
	const mostRows, rowHeight = 12, 22
	rows, thinned := proof.Invariant, ""
	if len(rows) > mostRows {
		rows, thinned = rows[:mostRows], fmt.Sprintf(" The first %d of %d are drawn.", mostRows, len(rows))
	}
	var intervals []number.Interval
	for _, row := range rows {
		intervals = append(intervals, row.Interval)
	}
	floor, x := -float(claim.Offset), hull(intervals)
	x = scale{min(x.lo, floor), max(x.hi, floor+1), left, right}.padded(0.05)
	bottom := float64(len(rows)*rowHeight + 10)
	c := &canvas{height: bottom + 28}
	c.rectangle(x.at(floor), 0, x.at(floor+1), bottom).paint("band")
	for k, row := range rows {
		y := float64(k*rowHeight + 16)
		c.trace('M', x.of(row.Interval.Lo.At), y).trace('H', x.of(row.Interval.Hi.At))
		c.label(left-8, y+5, ending, fmt.Sprintf("I(%v, %v)", row.Position, row.Digit))
	}
	c.paint("dots")
	c.across(x, bottom, "error", false)
	return c.figure("invariant intervals", "The interval I(k, e) holds the error of each tail that starts with the digit e at position k. At position 1, an error in the band gives the right floor.%s", thinned)
}
