// Package fit guesses a formula for a list of integers. It uses floating point, and proves nothing.
//
// A sequence that stays within a constant of α·n, for a quadratic α, is often p·n + q·floor(θn) plus a step
// function of the phase of θn. Each step is a floor, which gives a closed form: see [Floors]. Failing that, its
// difference from floor(αn) may be read off the digits of n by an automaton ([Corrected]), or its graph ([Graph]).
package fit

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/ring"
)

// Series is the terms of a sequence from its first index on.
type Series struct {
	First int64
	Terms []int64
}

// Guess is a term in n, or else a condition on n and y that says that y is the term.
type Guess struct {
	Term, Graph string
	Tables      []Table
	Rates       []ring.Number // the irrational ones in its floors
}

// Table is a condition that a guess may call.
type Table struct {
	Name  string
	Arity int
	machine.Table
}

// Field is what is known of the irrationals in a formula.
type Field struct {
	Root  ring.Number   // the square root that generates it, or 0 if any will do
	Hints []ring.Number // rates that are likely
}

func approximate(x ring.Number) float64 {
	f, _ := strconv.ParseFloat(x.Decimal(18), 64)
	return f
}

// trend returns the slope of the line of least squares.
func (s Series) trend() float64 {
	var moment, squares float64
	for i, a := range s.Terms {
		x := float64(i) - float64(len(s.Terms)-1)/2
		moment, squares = moment+x*float64(a-s.Terms[0]), squares+x*x
	}
	return moment / squares
}

// spread returns the width of the band with a given slope that holds the terms.
func (s Series) spread(rate float64) float64 {
	lo, hi := math.Inf(1), math.Inf(-1)
	for i, a := range s.Terms {
		e := float64(a-s.Terms[0]) - rate*float64(i)
		lo, hi = min(lo, e), max(hi, e)
	}
	return hi - lo
}

func (s Series) after(skip int) Series { return Series{s.First + int64(skip), s.Terms[skip:]} }

// The search for a rate. It tries the roots of Ax² + Bx + C with A up to maxLeading, and the root of the discriminant
// up to maxRoot.
const (
	maxLeading = 400
	maxRoot    = 150
	maxRates   = 5
	maxSpread  = 200
	leastTerms = 24
)

type candidate struct {
	height float64
	rate   func() ring.Number
}

// Rates returns the simplest numbers α for which the terms seem to stay within a constant of α·n.
func Rates(s Series, f Field) (rates []ring.Number) {
	if len(s.Terms) < leastTerms {
		return nil
	}
	s = s.after(len(s.Terms) / 8)
	x, size := s.trend(), float64(len(s.Terms))
	spread := s.spread(x)
	if spread > maxSpread+4*math.Abs(x) {
		return nil
	}
	tolerance := 6 * (spread + 0.01) * math.Log(size) / (size * size)
	candidates := slices.Concat(rationals(x, tolerance), quadratics(x, tolerance, f.Root))
	for _, hint := range f.Hints {
		if math.Abs(approximate(hint)-x) <= tolerance {
			candidates = append(candidates, candidate{1, func() ring.Number { return hint }})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.height, b.height) })
	for _, c := range candidates {
		if rate := c.rate(); !slices.ContainsFunc(rates, rate.Equal) {
			if rates = append(rates, rate); len(rates) == maxRates {
				break
			}
		}
	}
	return rates
}

func rationals(x, tolerance float64) []candidate {
	for q := 1.0; q <= maxPeriod; q++ {
		if p := math.Round(q * x); math.Abs(p/q-x) <= tolerance {
			return []candidate{{q * q / 2, func() ring.Number { return ring.Rat(int64(p), int64(q)) }}}
		}
	}
	return nil
}

// quadratics returns the irrationals near x. The height of one is about how many simpler ones a unit interval has.
func quadratics(x, tolerance float64, root ring.Number) (near []candidate) {
	radicand, small := root.Mul(root).Int64()
	if !small || radicand > 1<<30 {
		return nil
	}
	whole := math.Floor(x)
	x -= whole
	for a := 1.0; a <= maxLeading; a++ {
		reach := min(maxRoot, 8/tolerance/a)
		for b := math.Ceil(-2*a*x - reach); b <= -2*a*x+reach; b++ {
			c := math.Round(-(a*x + b) * x)
			d, side := int64(b*b-4*a*c), math.Copysign(1, 2*a*x+b)
			if d <= 0 || isSquare(d) || !isSquare(d*radicand) {
				continue
			}
			t := math.Sqrt(float64(d))
			if math.Abs((side*t-b)/(2*a)-x) > tolerance {
				continue
			}
			height := a * t
			if radicand == 0 {
				height *= t / 2
			}
			near = append(near, candidate{height, func() ring.Number {
				numerator := ring.SqrtInt(d).Mul(ring.Int(int64(side))).Sub(ring.Int(int64(b)))
				return numerator.Div(ring.Int(int64(2 * a))).Add(ring.Int(int64(whole)))
			}})
		}
	}
	return near
}

func isSquare(d int64) bool {
	root := int64(math.Round(math.Sqrt(float64(d))))
	return root*root == d
}
