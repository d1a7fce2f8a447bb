package digits

import (
	"slices"

	"beattycert/lemmas/internal/interval"
	"beattycert/ring"
)

// A Failure is an admissible string at which the swap is false.
type Failure struct {
	Digits     []ring.Number // e_1 first
	N, Swapped ring.Number   // Σ e_i q_i and Σ e_i p_i
	Floor      ring.Number   // floor(N·slope + offset), which is not Swapped
}

// Failure returns nil if the swap holds with this offset. Otherwise it returns
// the first failing string in the order of length and then of leading digits.
// Under the Ostrowski conditions, that is the string of the least failing n.
func (v *Invariant) Failure(offset ring.Number) *Failure {
	if v.Offsets().Contains(offset) {
		return nil
	}
	s, pair := v.numeration, v.admissible.pair
	period := len(pair)
	delta := s.deltas(period)

	// sums[i][e] spans offset + Σ_{j ≤ i} e_j δ_j over the strings with e_i = e.
	var sums [][]interval.Interval
	// leading returns the least digit at position i that may precede next and
	// can fail when the later digits add rest.
	leading := func(i, next int, rest ring.Number) int {
		for e, span := range sums[i] {
			if pair[i%period][e][next] && !interval.Circle().Covers(span.Translate(rest)) {
				return e
			}
		}
		return -1
	}
	for i := 0; i == 0 || leading(i-1, 0, zero) < 0; i++ {
		if i >= period {
			delta = append(delta, delta[i-period].Mul(v.ratio))
		}
		row := make([]interval.Interval, len(v.admissible.first))
		for f := range row {
			if i == 0 && v.admissible.first[f] {
				row[f] = interval.Point(offset)
			}
			for e := 0; i > 0 && e < len(row); e++ {
				if pair[(i-1)%period][e][f] {
					row[f] = span(row[f], sums[i-1][e])
				}
			}
			row[f] = row[f].Translate(delta[i].Mul(ring.Int(int64(f))))
		}
		sums = append(sums, row)
	}

	failure := &Failure{Digits: make([]ring.Number, len(sums))}
	q, p := s.Terms(s.Weights, len(sums)), s.Terms(s.Swapped, len(sums))
	next, rest := 0, zero
	for i := range slices.Backward(sums) {
		next = leading(i, next, rest)
		digit := ring.Int(int64(next))
		rest = rest.Add(digit.Mul(delta[i]))
		failure.Digits[i], failure.N, failure.Swapped = digit, failure.N.Add(digit.Mul(q[i])), failure.Swapped.Add(digit.Mul(p[i]))
	}
	failure.Floor = failure.N.Mul(s.Slope).Add(offset).Floor()
	return failure
}

// span returns the least closed interval around two that are closed or empty.
func span(i, j interval.Interval) interval.Interval {
	switch {
	case i.IsEmpty():
		return j
	case j.IsEmpty():
		return i
	}
	return interval.Closed(ring.Min(i.Lo, j.Lo), ring.Max(i.Hi, j.Hi))
}
