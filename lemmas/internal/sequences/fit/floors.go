package fit

import (
	"cmp"
	"math"
	"slices"

	"beattycert/ring"
)

// The search for a closed form.
const (
	maxFloors   = 10
	maxMultiple = 12     // of floor(θn) in the trend
	maxPeriod   = 300    // of a sequence with a rational rate
	maxPrice    = 20_000 // of the phase of a jump
	sampled     = 400    // terms by which a θ is first judged
	epsilon     = 1e-9
)

// Floors returns the shortest closed form that it finds, or nil. A few terms at the start may be exceptions.
func Floors(s Series, f Field) *Guess {
	if best := periodic(s); best != nil {
		return best.guess()
	}
	var best *form
	for _, rate := range Rates(s, f) {
		for _, r := range rotations(s, rate, f) {
			if best != nil && best.length() <= 1 {
				break
			}
			best = shorter(best, r.fit(s))
		}
		if best != nil {
			return best.guess()
		}
	}
	return nil
}

func shorter(a, b *form) *form {
	if a == nil || b != nil && b.length() < a.length() {
		return b
	}
	return a
}

// rotation says that a term less p·n + q·floor(θn) depends on the phase of θn alone.
type rotation struct {
	p, q  int64
	theta ring.Number
}

// rotations lists those that suit a rate. An integer rate says nothing of θ, but the mean of the remainders does.
func rotations(s Series, rate ring.Number, f Field) (all []rotation) {
	if !rate.IsRational() {
		for q := int64(1); q <= maxMultiple; q++ {
			for p := range q {
				all = append(all, rotation{p, q, rate.Sub(ring.Int(p)).Div(ring.Int(q))})
			}
		}
		return all
	}
	slope, whole := rate.Int64()
	if !whole {
		return nil
	}
	sums, total := Series{First: s.First}, int64(0)
	for i, a := range s.Terms {
		total += a - s.Terms[0] - slope*int64(i)
		sums.Terms = append(sums.Terms, total)
	}
	for _, mean := range slices.Concat(Rates(sums, f), f.Hints) {
		for q := int64(1); q <= maxMultiple/3 && !mean.IsRational(); q++ {
			for p := range q {
				all = append(all, rotation{slope, 0, mean.Frac().Add(ring.Int(p)).Div(ring.Int(q))})
			}
		}
	}
	return all
}

// jump is a change of the step function between two phases.
type jump struct {
	lo, hi float64
	by     int64
}

// jumps returns those that the terms show round the circle, or false if there are
// too many. A step on which one term stands alone is taken for a sign that there is no step function.
func (r rotation) jumps(s Series, theta float64) (jumps []jump, few bool) {
	type point struct {
		phase float64
		level int64
	}
	points := make([]point, len(s.Terms), len(s.Terms)+1)
	for i, a := range s.Terms {
		n := s.First + int64(i)
		x := theta * float64(n)
		points[i] = point{x - math.Floor(x), a - r.p*n - r.q*int64(math.Floor(x))}
	}
	slices.SortFunc(points, func(a, b point) int { return cmp.Compare(a.phase, b.phase) })
	points = append(points, point{points[0].phase + 1, points[0].level + r.q})
	for i, next := range points[1:] {
		if last := points[i]; next.level != last.level {
			jumps = append(jumps, jump{last.phase, next.phase, next.level - last.level})
		}
		if k := len(jumps); k > min(maxFloors, len(points)/10) || k > 1 && jumps[k-2].hi == jumps[k-1].lo {
			return nil, false
		}
	}
	return jumps, true
}

// fit returns a form with a floor for each jump, or nil. Jumps that the first
// third of the terms does not show would be followed by more and more.
func (r rotation) fit(s Series) (best *form) {
	theta, most := approximate(r.theta), min(len(s.Terms)/8, maxExceptions)
	sample := s.after(most)
	sample.Terms = sample.Terms[:min(sampled, len(sample.Terms))]
	if _, few := r.jumps(sample, theta); !few {
		return nil
	}
	for skip := 0; skip <= most && (best == nil || best.length() > 1); skip = 2*skip + 1 {
		rest := s.after(skip)
		jumps, few := r.jumps(rest, theta)
		early, _ := r.jumps(Series{rest.First, rest.Terms[:len(rest.Terms)/3]}, theta)
		if !few || len(early) < len(jumps) {
			continue
		}
		f := &form{slope: ring.Int(r.p), theta: r.theta}
		for _, j := range jumps {
			if step, simple := j.step(r.theta, theta, int64(len(s.Terms))/8+2*max(s.First, -s.First)); simple {
				f.steps = append(f.steps, step)
			}
		}
		if len(f.steps) == len(jumps) {
			best = shorter(best, f.completed(s))
		}
	}
	return best
}

// step returns the floor that makes a jump at the simplest phase (u + kθ)/d between its ends.
// Its price d·(|k| + d) must be below a limit, since any gap has a phase that is dear enough.
func (j jump) step(exact ring.Number, theta float64, price int64) (best step, found bool) {
	price = min(price, maxPrice)
	for d := int64(1); d*d < price; d++ {
		for k := int64(0); d*(max(k, -k)+d) < price; k = outward(k) {
			turn := float64(k) * theta
			u := math.Ceil(float64(d)*(j.lo-epsilon) - turn)
			phase := (u + turn) / float64(d)
			if phase > j.hi+epsilon {
				continue
			}
			best, price = step{times: j.by, up: phase < j.lo+epsilon}, d*(max(k, -k)+d)
			offset := ring.Rat(-int64(u), d)
			if k%d == 0 {
				best.shift = -k / d
			} else {
				offset = offset.Sub(exact.Mul(ring.Rat(k, d)))
			}
			best.offset, found = offset.Frac(), true
		}
	}
	return best, found
}

// outward goes through 0, 1, −1, 2, −2, ….
func outward(k int64) int64 {
	if k > 0 {
		return -k
	}
	return 1 - k
}

// periodic returns a form with a rational rate whose remainders repeat, or nil.
func periodic(s Series) (best *form) {
	size := int64(len(s.Terms))
	for period := int64(1); best == nil && period <= min(maxPeriod, size/8); period++ {
		rate := ring.Rat(s.Terms[size-1]-s.Terms[size-1-period], period)
		f := &form{slope: rate}
		if period > 1 {
			f.cycle = make([]ring.Number, period)
		}
		for n := s.First + size - int64(len(f.cycle)); n < s.First+size; n++ {
			f.cycle[modulo(n, period)] = ring.Int(s.Terms[n-s.First]).Sub(rate.Mul(ring.Int(n)))
		}
		best = f.completed(s)
		for u := int64(0); best != nil && period > 1 && u < period; u++ {
			one := &form{theta: rate, steps: []step{{times: 1, offset: ring.Rat(u, period)}}}
			if one.completed(s) != nil && len(one.exceptions) <= len(best.exceptions) {
				return one
			}
		}
	}
	return best
}

func modulo(n, m int64) int64 { return (n%m + m) % m }
