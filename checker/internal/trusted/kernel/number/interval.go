package number

import "cmp"

// An End is a place on the extended line: At itself if Side is 0, just above or
// below it if Side is ±1, or ±∞ if Inf is ±1. So an open left end has Side +1, and
// an open right end −1, and intervals are compared by their ends alone.
type End struct {
	At        Num
	Side, Inf int8
}

func Above(x Num) End { return End{At: x, Side: 1} }
func Below(x Num) End { return End{At: x, Side: -1} }

func (e End) IsClosed() bool { return e.Side == 0 }
func (e End) IsFinite() bool { return e.Inf == 0 }

func (e End) Cmp(f End) int {
	if !e.IsFinite() || !f.IsFinite() {
		return cmp.Compare(e.Inf, f.Inf)
	}
	return cmp.Or(e.At.Cmp(f.At), cmp.Compare(e.Side, f.Side))
}

// Next returns the left end of what lies just after the right end e.
func (e End) Next() End { return End{e.At, e.Side + 1, e.Inf} }

// Previous returns the right end of what lies just before the left end e.
func (e End) Previous() End { return End{e.At, e.Side - 1, e.Inf} }

// An Interval holds the reals from Lo to Hi.
type Interval struct{ Lo, Hi End }

// RealLine is (−∞, ∞) and Circle is [0, 1). They are never assigned to.
var (
	RealLine = Interval{End{Side: 1, Inf: -1}, End{Side: -1, Inf: 1}}
	Circle   = HalfOpen(Zero, One)
)

func Closed(a, b Num) Interval   { return Interval{End{At: a}, End{At: b}} }
func Open(a, b Num) Interval     { return Interval{Above(a), Below(b)} }
func HalfOpen(a, b Num) Interval { return Interval{End{At: a}, Below(b)} }
func Point(a Num) Interval       { return Closed(a, a) }

// From returns [a, ∞).
func From(a Num) Interval { return Interval{End{At: a}, RealLine.Hi} }

func (i Interval) IsBounded() bool { return i.Lo.IsFinite() && i.Hi.IsFinite() }
func (i Interval) IsPoint() bool   { return i.Lo.Cmp(i.Hi) == 0 }
func (i Interval) IsEmpty() bool   { return i.Lo.Cmp(i.Hi) > 0 }

// Length is that of a bounded interval.
func (i Interval) Length() Num { return i.Hi.At.Sub(i.Lo.At) }

// Contains reports whether the non-empty interval j lies within i.
func (i Interval) Contains(j Interval) bool { return i.Lo.Cmp(j.Lo) <= 0 && j.Hi.Cmp(i.Hi) <= 0 }

// Has reports whether x lies in i.
func (i Interval) Has(x Num) bool { return i.Contains(Point(x)) }

func (i Interval) Intersect(j Interval) Interval {
	if i.Lo.Cmp(j.Lo) < 0 {
		i.Lo = j.Lo
	}
	if j.Hi.Cmp(i.Hi) < 0 {
		i.Hi = j.Hi
	}
	return i
}

func (i Interval) Meets(j Interval) bool { return !i.Intersect(j).IsEmpty() }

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
	if sign > 0 {
		return Interval{lo, hi}
	}
	return Interval{hi, lo}
}

// Plus returns the set of sums x + y with x in i and y in j.
func (i Interval) Plus(j Interval) Interval { return Interval{i.Lo.plus(j.Lo), i.Hi.plus(j.Hi)} }

// plus adds two left ends, or two right ends. The sum is open or infinite if either is.
func (e End) plus(f End) End {
	return End{e.At.Add(f.At), cmp.Or(e.Side, f.Side), cmp.Or(e.Inf, f.Inf)}
}

// Faces returns the interior of i, unless it is a point, and its closed ends.
func (i Interval) Faces() []Interval {
	if i.IsPoint() {
		return []Interval{i}
	}
	interior := i
	interior.Lo.Side, interior.Hi.Side = 1, -1
	faces := []Interval{interior}
	for _, end := range []End{i.Lo, i.Hi} {
		if end.IsClosed() {
			faces = append(faces, Point(end.At))
		}
	}
	return faces
}

// Integers returns the first and last integers in a bounded interval.
func (i Interval) Integers() (first, last Num) {
	first, last = i.Lo.At.Ceil(), i.Hi.At.Floor()
	if !i.Lo.IsClosed() && i.Lo.At.IsInteger() {
		first = first.Add(One)
	}
	if !i.Hi.IsClosed() && i.Hi.At.IsInteger() {
		last = last.Sub(One)
	}
	return first, last
}

// Signs is a set of the signs that a number may have.
type Signs uint8

const (
	Negative Signs = 1 << iota
	Null
	Positive
	AnySign = Negative | Null | Positive
)

// SignOf returns the set that holds one sign, given as −1, 0 or 1.
func SignOf(sign int) Signs { return 1 << (sign + 1) }

// Signs returns the signs of the numbers in i.
func (i Interval) Signs() (signs Signs) {
	lo, hi := i.Lo.Cmp(End{}), i.Hi.Cmp(End{})
	if lo < 0 {
		signs |= Negative
	}
	if lo <= 0 && hi >= 0 {
		signs |= Null
	}
	if hi > 0 {
		signs |= Positive
	}
	return signs
}
