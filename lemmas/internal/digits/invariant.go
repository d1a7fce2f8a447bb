package digits

import (
	"slices"

	"beattycert/lemmas/internal/interval"
	"beattycert/ring"
)

// An Invariant holds the least intervals that contain the tails of Σ e_i δ_i.
type Invariant struct {
	numeration *Numeration
	admissible admissible
	ratio      ring.Number
	tails      []*tail
}

// A tail stands for the admissible strings that have a digit at a position.
type tail struct {
	position, digit int
	below, above    extreme
}

// An extreme is the supremum of the tail, or of its negative: gain plus discount
// times the best of the options.
type extreme struct {
	gain, discount ring.Number
	options        []*extreme
	zeroTail       bool // the string may be all zeros from here on

	choice   *extreme
	value    ring.Number
	attained bool
}

func (t *tail) interval() interval.Interval {
	return interval.Interval{Lo: t.below.value.Neg(), LoClosed: t.below.attained, Hi: t.above.value, HiClosed: t.above.attained}
}

// Invariant finds the invariant of s, if s has at most limit cases.
func (s *Numeration) Invariant(limit int) (*Invariant, error) {
	a, err := s.tabulate(limit)
	if err != nil {
		return nil, err
	}
	period := len(s.Quotients)
	delta := s.deltas(period + 1)
	v := &Invariant{numeration: s, admissible: a, ratio: delta[period].Div(delta[0])}

	at := a.tails()
	var extremes []*extreme
	for k, row := range at {
		discount := one
		if k == period-1 {
			discount = v.ratio
		}
		for e, t := range row {
			if t == nil {
				continue
			}
			gain := delta[k].Mul(ring.Int(int64(e)))
			t.above = extreme{gain: gain, discount: discount.Abs(), zeroTail: e == 0}
			t.below = extreme{gain: gain.Neg(), discount: discount.Abs(), zeroTail: e == 0}
			for f, next := range at[(k+1)%period] {
				if next == nil || !a.pair[k][e][f] {
					continue
				}
				above, below := &next.above, &next.below
				if discount.Sign() < 0 {
					above, below = below, above
				}
				t.above.options, t.below.options = append(t.above.options, above), append(t.below.options, below)
			}
			v.tails, extremes = append(v.tails, t), append(extremes, &t.above, &t.below)
		}
	}
	solve(extremes)
	return v, nil
}

// tails returns, by position and digit, the tails that can end in zeros; the others are nil.
func (a admissible) tails() [][]*tail {
	at := make([][]*tail, len(a.pair))
	var pending []*tail
	for k := range at {
		at[k] = make([]*tail, len(a.first))
		at[k][0] = &tail{position: k}
		pending = append(pending, at[k][0])
	}
	for ; len(pending) > 0; pending = pending[1:] {
		next := pending[0]
		k := (next.position + len(at) - 1) % len(at)
		for e := range at[k] {
			if at[k][e] == nil && a.pair[k][e][next.digit] {
				at[k][e] = &tail{position: k, digit: e}
				pending = append(pending, at[k][e])
			}
		}
	}
	return at
}

// solve finds the values by policy iteration, and then which are attained.
func solve(extremes []*extreme) {
	for _, x := range extremes {
		x.choice = x.options[0]
	}
	for improved := true; improved; {
		evaluate(extremes)
		improved = false
		for _, x := range extremes {
			for _, option := range x.options {
				if x.choice.value.Less(option.value) {
					x.choice, improved = option, true
				}
			}
		}
	}
	for grown := true; grown; {
		grown = false
		for _, x := range slices.Backward(extremes) {
			best := func(option *extreme) bool { return option.attained && option.value.Equal(x.choice.value) }
			if !x.attained && (x.zeroTail && x.value.IsZero() || slices.ContainsFunc(x.options, best)) {
				x.attained, grown = true, true
			}
		}
	}
}

// evaluate sets each value to the sum along the choices, which end in a cycle.
func evaluate(extremes []*extreme) {
	seen := map[*extreme]bool{}
	for _, x := range extremes {
		var path []*extreme
		for ; !seen[x]; x = x.choice {
			seen[x], path = true, append(path, x)
		}
		if start := slices.Index(path, x); start >= 0 {
			sum, factor := zero, one
			for _, y := range path[start:] {
				sum, factor = sum.Add(factor.Mul(y.gain)), factor.Mul(y.discount)
			}
			x.value = sum.Div(one.Sub(factor))
		}
		for _, y := range slices.Backward(path) {
			y.value = y.gain.Add(y.discount.Mul(y.choice.value))
		}
	}
}

// Errors returns the least interval that holds n·slope − Σ e_i p_i for every
// admissible string.
func (v *Invariant) Errors() interval.Interval {
	var all []interval.Interval
	for _, t := range v.tails {
		if t.position == 0 && v.admissible.first[t.digit] {
			all = append(all, t.interval())
		}
	}
	hull, top := slices.MinFunc(all, interval.CompareLo), slices.MaxFunc(all, interval.CompareHi)
	hull.Hi, hull.HiClosed = top.Hi, top.HiClosed
	return hull
}

// Offsets returns the offsets for which the swap holds. There may be none.
func (v *Invariant) Offsets() interval.Interval {
	errors := v.Errors()
	return interval.Interval{Lo: errors.Lo.Neg(), LoClosed: true, Hi: one.Sub(errors.Hi), HiClosed: !errors.HiClosed}
}

// DefaultOffset returns the least offset that works. If none does, any will do for a failing string.
func (v *Invariant) DefaultOffset() ring.Number {
	if offsets := v.Offsets(); !offsets.IsEmpty() {
		return offsets.Lo
	}
	return v.numeration.Slope.Frac()
}
