package check

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// This file has the conditions on lists of intervals that several rules share.

// Sorted returns the intervals in the order of their left ends.
func (m *Meter) Sorted(intervals []number.Interval) []number.Interval {
	return slices.SortedFunc(slices.Values(intervals), func(i, j number.Interval) int {
		m.WeighEnds(i)
		return i.Lo.Cmp(j.Lo)
	})
}

// Uncovered returns the first stretch of i that the covers miss, if there is one.
func (m *Meter) Uncovered(i number.Interval, covers []number.Interval) (gap number.Interval, found bool) {
	for _, j := range m.Sorted(covers) {
		m.WeighEnds(j)
		switch {
		case j.Lo.Cmp(i.Lo) > 0:
			return i.Intersect(number.Interval{Lo: i.Lo, Hi: j.Lo.Previous()}), true
		case j.Hi.Cmp(i.Hi) >= 0:
			return gap, false
		case j.Hi.Cmp(i.Lo) >= 0:
			i.Lo = j.Hi.Next()
		}
	}
	return i, true
}

// Covered requires i to lie within the union of the covers.
func (c *Check) Covered(i number.Interval, covers []number.Interval, name, what string) {
	gap, found := c.Uncovered(i, covers)
	condition.Require(!found, name, "%s: %v is left out", what, gap)
}

// Tiling requires the tiles to fill [0, 1) in order. It calls at to point to each.
func Tiling(tiles []number.Interval, name string, at func(k int)) {
	rest := number.Circle
	for k, tile := range tiles {
		at(k)
		if tile.Lo.Cmp(rest.Lo) != 0 {
			condition.Fail(name, "%v %s", tile, describeMisfit(rest))
		}
		rest.Lo = tile.Hi.Next()
	}
	condition.Require(rest.Lo.Cmp(number.Circle.Hi.Next()) == 0, name, "the intervals do not end at 1, open")
}

func describeMisfit(rest number.Interval) string {
	if rest.IsEmpty() {
		return "follows an interval that already reaches 1"
	}
	return "should start as " + rest.String() + " does, to tile [0, 1)"
}

// RequireSet requires decoded intervals to increase, with no two that overlap or could be joined.
func (c *Check) RequireSet(intervals []number.Interval) {
	for k := 1; k < len(intervals); k++ {
		c.At(&intervals[k])
		earlier, later := intervals[k-1], intervals[k]
		condition.Require(earlier.Hi.Next().Cmp(later.Lo) < 0, "interval.order",
			"%v does not lie after %v and apart from it", later, earlier)
	}
}
