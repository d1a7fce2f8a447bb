package morphic

import (
	"slices"

	"beattycert/lemmas/internal/interval"
	"beattycert/ring"
)

// An invariant has, for each letter b of the tail, an interval that holds g(x) for every prefix xb of the tail.
type invariant [alphabetSize]interval.Interval

// bySign returns the invariant that follows from the signs of g alone.
func (t *tower) bySign(g weight) (v invariant) {
	all := interval.Point(zero)
	for a := range t.tail.all() {
		switch g[a].Sign() {
		case 1:
			all = hull(all, interval.Above(zero, true))
		case -1:
			all = hull(all, interval.Below(zero, true))
		}
	}
	for a := range t.tail.all() {
		v[a] = all
	}
	return v
}

// An extreme is the supremum of g(x), or of −g(x), over the prefixes xb for one letter b.
// It is the best of its options.
type extreme struct {
	options []option
	choice  option

	value              ring.Number
	attained, infinite bool
}

// An option is worth its gain, plus |λ| times the value of its source if it has one.
type option struct {
	gain   ring.Number
	source *extreme
}

func (o option) worth(discount ring.Number) ring.Number {
	if o.source == nil {
		return o.gain
	}
	return o.gain.Add(discount.Mul(o.source.value))
}

// offer adds an option, unless one with the same source is as good.
func (x *extreme) offer(gain ring.Number, source *extreme) {
	if k := slices.IndexFunc(x.options, func(o option) bool { return o.source == source }); k >= 0 {
		x.options[k].gain = ring.Max(x.options[k].gain, gain)
	} else {
		x.options = append(x.options, option{gain, source})
	}
}

// byRatio returns the least invariant, given that ρ multiplies g by λ.
func (t *tower) byRatio(g weight, lambda ring.Number) (v invariant) {
	var above, below [alphabetSize]extreme
	// enter offers each letter of a word the weight before it, and returns the weight after the word.
	enter := func(word []letter, sum ring.Number, high, low *extreme) ring.Number {
		for _, b := range word {
			above[b].offer(sum, high)
			below[b].offer(sum.Neg(), low)
			sum = sum.Add(g[b])
		}
		return sum
	}
	start := enter(t.rho[t.first][1:], zero, nil, nil)
	var extremes []*extreme
	for a := range t.tail.all() {
		switch lambda.Sign() {
		case 1:
			enter(t.rho[a], start, &above[a], &below[a])
		case -1:
			enter(t.rho[a], start, &below[a], &above[a])
		default:
			enter(t.rho[a], start, nil, nil)
		}
		extremes = append(extremes, &above[a], &below[a])
	}
	if discount := lambda.Abs(); discount.Less(one) {
		contract(extremes, discount)
	} else {
		expand(extremes, discount)
	}
	for a := range t.tail.all() {
		v[a] = interval.Interval{
			Lo: below[a].value.Neg(), LoClosed: below[a].attained, LoInf: below[a].infinite,
			Hi: above[a].value, HiClosed: above[a].attained, HiInf: above[a].infinite,
		}
	}
	return v
}

// contract finds the extremes for a discount below 1, by policy iteration. One is
// attained if best options lead from it to an option without a source.
func contract(extremes []*extreme, discount ring.Number) {
	for _, x := range extremes {
		x.choice = x.options[0]
	}
	for improved := true; improved; {
		followChoices(extremes, discount)
		improved = false
		for _, x := range extremes {
			for _, o := range x.options {
				if x.choice.worth(discount).Less(o.worth(discount)) {
					x.choice, improved = o, true
				}
			}
		}
	}
	for range extremes {
		for _, x := range extremes {
			x.attained = slices.ContainsFunc(x.options, func(o option) bool {
				return (o.source == nil || o.source.attained) && o.worth(discount).Equal(x.value)
			})
		}
	}
}

// followChoices gives each extreme the worth of its choice. The choices end, or run into a cycle.
func followChoices(extremes []*extreme, discount ring.Number) {
	seen := map[*extreme]bool{}
	for _, x := range extremes {
		var path []*extreme
		for ; x != nil && !seen[x]; x = x.choice.source {
			seen[x], path = true, append(path, x)
		}
		if start := slices.Index(path, x); start >= 0 {
			sum, factor := zero, one
			for _, y := range path[start:] {
				sum, factor = sum.Add(factor.Mul(y.choice.gain)), factor.Mul(discount)
			}
			x.value = sum.Div(one.Sub(factor))
		}
		for _, y := range slices.Backward(path) {
			y.value = y.choice.worth(discount)
		}
	}
}

// expand finds the extremes for a discount of 1 or more, as Bellman and Ford find paths. A value
// that still grows when every path without a cycle has been tried lies after a cycle that gains, and is infinite.
func expand(extremes []*extreme, discount ring.Number) {
	for round, changed := 0, true; changed; round++ {
		changed = false
		for _, x := range extremes {
			for _, o := range x.options {
				if x.infinite || o.source != nil && !o.source.attained && !o.source.infinite {
					continue
				}
				worth := o.worth(discount)
				better := !x.attained || x.value.Less(worth)
				if o.source != nil && o.source.infinite || better && round >= len(extremes) {
					x.value, x.attained, x.infinite, changed = zero, false, true, true
				} else if better {
					x.value, x.attained, changed = worth, true, true
				}
			}
		}
	}
}

// reach returns the interval R of the specification, which holds every value from an index on.
func (t *tower) reach(depth int, from ring.Number, v invariant) interval.Interval {
	all := t.span(depth, from)
	for b := range t.tail.all() {
		if within := t.blocks(depth)[b].values; !within.IsEmpty() {
			i := v[b].Translate(t.head(depth).weight)
			i.Lo, i.Hi = i.Lo.Add(within.Lo), i.Hi.Add(within.Hi)
			all = hull(all, i)
		}
	}
	return all
}
