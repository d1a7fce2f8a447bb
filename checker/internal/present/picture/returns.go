package picture

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// A ribbon takes an interval to its image, which is reversed if the ends of to fall.
type ribbon struct {
	from, to [2]float64
	colour   int
	name     string
}

// The rows of a picture of ribbons.
const (
	upper, lower = 26.0, 112.0
	barHeight    = 22.0
)

// ribbons draws intervals above their images, and says what it changed or left out.
func (c *canvas) ribbons(x line, ribbons []ribbon, above, beneath string) (thinned string) {
	const most = 60
	if len(x) > 1 {
		thinned = " The spaces between intervals are shortened."
	}
	if len(ribbons) > most {
		thinned += fmt.Sprintf(" The longest %d of %d intervals are drawn.", most, len(ribbons))
		slices.SortStableFunc(ribbons, func(a, b ribbon) int { return cmp.Compare(b.from[1]-b.from[0], a.from[1]-a.from[0]) })
		ribbons = ribbons[:most]
	}
	c.trace('M', left, upper+barHeight/2).trace('H', right).trace('M', left, lower+barHeight/2).trace('H', right).paint("axis")
	for k := range colours {
		for _, r := range ribbons {
			if r.colour%colours == k {
				c.trace('M', x.at(r.from[0]), upper+barHeight).trace('H', x.at(r.from[1])).trace('L', x.at(r.to[1]), lower).trace('H', x.at(r.to[0])).trace('z')
			}
		}
		c.paint("ribbon " + colour(k))
		for _, r := range ribbons {
			if r.colour%colours == k {
				c.rectangle(x.at(r.from[0]), upper, x.at(r.from[1]), upper+barHeight).rectangle(x.at(r.to[0]), lower, x.at(r.to[1]), lower+barHeight)
			}
		}
		c.paint("piece " + colour(k))
	}
	c.label(left-8, upper+16, ending, above)
	c.label(left-8, lower+16, ending, beneath)
	for _, r := range ribbons {
		c.within(x.at(r.from[0]), x.at(r.from[1]), upper+16, r.name)
		c.within(x.at(r.to[0]), x.at(r.to[1]), lower+16, r.name)
	}
	return thinned
}

// labelEnds labels the ends of intervals, given in order, above the upper row.
func (c *canvas) labelEnds(x line, intervals []number.Interval) {
	const most = 8
	points := []number.Num{intervals[0].Lo.At, intervals[len(intervals)-1].Hi.At}
	for k := 0; k < len(intervals) && len(intervals) <= most; k++ {
		points = append(points, intervals[k].Lo.At, intervals[k].Hi.At)
	}
	for _, at := range points {
		if c.label(x.at(float(at)), upper-9, centred, short(at)) {
			c.trace('M', x.at(float(at)), upper).trace('v', -5)
		}
	}
	c.paint("axis")
}

func hull(intervals []number.Interval) scale {
	x := scale{math.Inf(1), math.Inf(-1), left, right}
	for _, i := range intervals {
		lo, hi := span(i)
		x.lo, x.hi = min(x.lo, lo), max(x.hi, hi)
	}
	return x
}

// A line is an axis in stretches, in order, with the spaces between them shortened.
type line []scale

// closeUp returns the axis for some intervals. It is in one stretch if they fill half of that.
func closeUp(intervals []number.Interval) (x line) {
	whole, length := hull(intervals), 0.0
	for _, i := range slices.SortedFunc(slices.Values(intervals), byLeftEnd) {
		lo, hi := span(i)
		if last := len(x) - 1; last >= 0 && lo-x[last].hi < (whole.hi-whole.lo)/500 {
			x[last].hi = max(x[last].hi, hi)
		} else {
			x = append(x, scale{lo: lo, hi: hi})
		}
	}
	for _, s := range x {
		length += s.hi - s.lo
	}
	if !(0 < length && length < (whole.hi-whole.lo)/2) {
		return line{whole}
	}
	spaces := float64(len(x) - 1)
	space, at := min(24, (right-left)/(4*spaces)), float64(left)
	for k := range x {
		x[k].start, x[k].end = at, at+(x[k].hi-x[k].lo)/length*(right-left-space*spaces)
		at = x[k].end + space
	}
	return x
}

func (x line) at(value float64) float64 {
	k := 0
	for k+1 < len(x) && value > (x[k].hi+x[k+1].lo)/2 {
		k++
	}
	if x[k].start == x[k].end {
		return x[k].start // an isolated point
	}
	return x[k].at(value)
}

func byLeftEnd(i, j number.Interval) int { return i.Lo.At.Cmp(j.Lo.At) }

func ends(i number.Interval) [2]float64 {
	lo, hi := span(i)
	return [2]float64{lo, hi}
}

// returnMap draws the pieces of a window above their first returns, coloured by return time.
func returnMap(pieces []returns.Piece) []Figure {
	var intervals []number.Interval
	var ribbons []ribbon
	rank := map[string]int{} // by time, so that a gap keeps its colour as a letter of a substitution
	for _, p := range slices.SortedFunc(slices.Values(pieces), func(p, q returns.Piece) int { return p.Time.Cmp(q.Time.Num) }) {
		if _, seen := rank[p.Time.String()]; !seen {
			rank[p.Time.String()] = len(rank)
		}
	}
	for _, p := range pieces {
		time := p.Time.String()
		intervals = append(intervals, p.Interval)
		ribbons = append(ribbons, ribbon{ends(p.Interval), ends(p.Interval.Shift(p.Translation)), rank[time], time})
	}
	c, x := &canvas{height: lower + barHeight + 4}, closeUp(intervals)
	thinned := c.ribbons(x, ribbons, "W", "T(W)")
	c.labelEnds(x, intervals)
	return c.figure("first-return map", "The pieces of the window W, each with its return time, and their images under the first-return map T.%s", thinned)
}

// selfInduction draws the letters' intervals above their images under ψ, and then the word that each image follows.
func selfInduction(claim *substitution.Claim) []Figure {
	const mostWords, mostLetters, rowHeight = 6, 16, 27
	psi := claim.Similarity
	var intervals, images []number.Interval
	var ribbons []ribbon
	index := map[string]int{}
	for k, l := range claim.Letters {
		image := psi.Apply(l.Interval)
		intervals, images, index[l.Letter.Letter] = append(intervals, l.Interval), append(images, image), k
		r := ribbon{ends(l.Interval), ends(image), k, l.Letter.Letter}
		if psi.Scale.Sign() < 0 {
			slices.Reverse(r.to[:])
		}
		ribbons = append(ribbons, r)
	}
	c, x := &canvas{height: lower + barHeight + 4}, closeUp(slices.Concat(intervals, images))
	caption := fmt.Sprintf("The letters' intervals V and their images under the similarity ψ, of ratio ≈ %s.", show.Decimal(psi.Scale, 5))
	caption += c.ribbons(x, ribbons, "V", "ψ(V)")
	slices.SortFunc(intervals, byLeftEnd)
	c.labelEnds(x, intervals)
	rules := claim.Substitution[0]
	unwieldy := func(rule towers.Rule) bool {
		return len(rule.Letter) > 3 || len(spelt(rule.Word, mostLetters+1)) > mostLetters
	}
	if len(claim.Substitution) == 1 && len(rules) <= mostWords && !slices.ContainsFunc(rules, unwieldy) {
		caption += " Below, the word that each image follows."
		c.height += 10
		for _, rule := range rules {
			const step = float64(right-left) / mostLetters
			c.label(left-8, c.height+16, ending, "σ("+rule.Letter+")")
			for k, name := range spelt(rule.Word, mostLetters) {
				at := left + step*float64(k)
				c.rectangle(at, c.height, at+step, c.height+barHeight).paint("piece " + colour(index[name]))
				c.within(at, at+step, c.height+16, name)
			}
			c.height += rowHeight
		}
	}
	return c.figure("self-induction", "%s", caption)
}

// spelt writes out a word without powers, as far as most letters.
func spelt(word towers.Word, most int) (letters []string) {
	for _, power := range word {
		for k := int64(0); number.Int(k).Less(power.Exponent) && len(letters) < most; k++ {
			letters = append(letters, power.Letter)
		}
	}
	return letters
}
