package kernel

import (
	"cmp"
	"slices"
)

// An End is a place on the extended line: At itself if Side is 0, just above or
// below it if Side is ±1, or ±∞ if Inf is ±1. So an open left end has Side +1, and
// an open right end −1, and intervals are compared by their ends alone.
type End struct {
	At        Num
	Side, Inf int8
}

func (e End) cmp(f End) int {
	if e.Inf != 0 || f.Inf != 0 {
		return cmp.Compare(e.Inf, f.Inf)
	}
	return cmp.Or(e.At.Cmp(f.At), cmp.Compare(e.Side, f.Side))
}

// next returns the left end of what lies just after the right end e.
func (e End) next() End { return End{e.At, e.Side + 1, e.Inf} }

// An Interval holds the reals from Lo to Hi.
type Interval struct{ Lo, Hi End }

var (
	realLine = Interval{End{Side: 1, Inf: -1}, End{Side: -1, Inf: 1}}
	circle   = halfOpen(zero, one)
)

func closed(a, b Num) Interval   { return Interval{End{At: a}, End{At: b}} }
func open(a, b Num) Interval     { return Interval{End{At: a, Side: 1}, End{At: b, Side: -1}} }
func halfOpen(a, b Num) Interval { return Interval{End{At: a}, End{At: b, Side: -1}} }
func point(a Num) Interval       { return closed(a, a) }

func (i Interval) IsBounded() bool { return i.Lo.Inf == 0 && i.Hi.Inf == 0 }
func (i Interval) IsPoint() bool   { return i.Lo.cmp(i.Hi) == 0 }
func (i Interval) isEmpty() bool   { return i.Lo.cmp(i.Hi) > 0 }

// Length is that of a bounded interval.
func (i Interval) Length() Num { return i.Hi.At.Sub(i.Lo.At) }

// Contains reports whether the non-empty interval j lies within i.
func (i Interval) Contains(j Interval) bool { return i.Lo.cmp(j.Lo) <= 0 && j.Hi.cmp(i.Hi) <= 0 }

func (i Interval) intersect(j Interval) Interval {
	return Interval{pick(i.Lo.cmp(j.Lo) < 0, j.Lo, i.Lo), pick(j.Hi.cmp(i.Hi) < 0, j.Hi, i.Hi)}
}

func (i Interval) meets(j Interval) bool { return !i.intersect(j).isEmpty() }

// Shift returns i + x.
func (i Interval) Shift(x Num) Interval {
	i.Lo.At, i.Hi.At = i.Lo.At.Add(x), i.Hi.At.Add(x)
	return i
}

// Scale returns x·i for x ≠ 0.
func (i Interval) Scale(x Num) Interval {
	sign := int8(x.Sign())
	lo := End{i.Lo.At.Mul(x), i.Lo.Side * sign, i.Lo.Inf * sign}
	hi := End{i.Hi.At.Mul(x), i.Hi.Side * sign, i.Hi.Inf * sign}
	return pick(sign > 0, Interval{lo, hi}, Interval{hi, lo})
}

// plus returns the set of sums x + y with x in i and y in j.
func (i Interval) plus(j Interval) Interval {
	add := func(e, f End) End { return End{e.At.Add(f.At), cmp.Or(e.Side, f.Side), cmp.Or(e.Inf, f.Inf)} }
	return Interval{add(i.Lo, j.Lo), add(i.Hi, j.Hi)}
}

// faces returns the closed ends of i and its interior.
func (i Interval) faces() []Interval {
	if i.IsPoint() {
		return []Interval{i}
	}
	faces := []Interval{{End{i.Lo.At, 1, i.Lo.Inf}, End{i.Hi.At, -1, i.Hi.Inf}}}
	for _, end := range []End{i.Lo, i.Hi} {
		if end.Side == 0 {
			faces = append(faces, point(end.At))
		}
	}
	return faces
}

// integers returns the first and last integers in a bounded interval.
func (i Interval) integers() (first, last Num) {
	return pick(i.Lo.Side == 0, i.Lo.At.Ceil(), i.Lo.At.Floor().Add(one)), pick(i.Hi.Side == 0, i.Hi.At.Floor(), i.Hi.At.Ceil().Sub(one))
}

func (m *meter) byLeftEnd(i, j Interval) int { return m.weighEnds(i).Lo.cmp(j.Lo) }

// uncovered returns the first stretch of i that the covers miss, if there is one.
func (c *check) uncovered(i Interval, covers []Interval) (gap Interval, found bool) {
	for _, j := range slices.SortedFunc(slices.Values(covers), c.byLeftEnd) {
		c.weighEnds(j)
		if j.Lo.cmp(i.Lo) > 0 {
			return i.intersect(Interval{i.Lo, End{j.Lo.At, j.Lo.Side - 1, 0}}), true
		} else if j.Hi.cmp(i.Hi) >= 0 {
			return gap, false
		} else if j.Hi.cmp(i.Lo) >= 0 {
			i.Lo = j.Hi.next()
		}
	}
	return i, true
}

func (c *check) covered(i Interval, covers []Interval, condition, what string) {
	gap, found := c.uncovered(i, covers)
	require(!found, condition, "%s: %v is left out", what, gap)
}

// tiling requires the tiles to fill [0, 1) in order. It calls at to point to each.
func tiling(tiles []Interval, condition string, at func(k int)) {
	start := circle.Lo
	for k, tile := range tiles {
		at(k)
		require(tile.Lo.cmp(start) == 0, condition, "%v should start as %v does, to tile [0, 1)", tile, Interval{start, circle.Hi})
		start = tile.Hi.next()
	}
	require(start.cmp(circle.Hi.next()) == 0, condition, "the intervals do not end at 1, open")
}

func (c *check) set(intervals []Interval) {
	for k := 1; k < len(intervals); k++ {
		c.at(&intervals[k])
		require(intervals[k-1].Hi.next().cmp(intervals[k].Lo) < 0, "interval.order", "%v does not lie after %v and apart from it", intervals[k], intervals[k-1])
	}
}

func (m *meter) weighEnds(i Interval) Interval {
	m.weigh(i.Lo.At)
	m.weigh(i.Hi.At)
	m.spend(2)
	return i
}

func (i Interval) String() string {
	return pick(i.Lo.Side == 0, "[", "(") + pick(i.Lo.Inf == 0, i.Lo.At.String(), "-inf") + ", " +
		pick(i.Hi.Inf == 0, i.Hi.At.String(), "inf") + pick(i.Hi.Side == 0, "]", ")")
}

// each maps a list.
func each[T, U any](list []T, f func(T) U) []U {
	out := make([]U, len(list))
	for k, item := range list {
		out[k] = f(item)
	}
	return out
}
