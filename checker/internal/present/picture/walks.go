package picture

import (
	"fmt"
	"math"
	"slices"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
)

func walks(claim *walk.Claim, proof *walk.Proof) (figures []Figure) {
	const mostSawteeth = 3
	walks := proof.Walks()
	if len(walks) == 1 {
		return sawtooth(&walks[0])
	}
	for _, row := range claim.Table[:min(len(claim.Table), mostSawteeth)] {
		k := slices.IndexFunc(walks, func(w walk.Walk) bool { return w.Order.Equal(row.Order.Num) })
		figures = append(figures, sawtooth(&walks[k])...)
	}
	return append(figures, margins(claim, proof, walks)...)
}

// sawtooth draws Φ where the teeth can be seen, and else only the height of its band.
func sawtooth(w *walk.Walk) []Figure {
	const mostTeeth, mostThinned = 120, 20_000
	order, ok := w.Order.Int64()
	if !ok || order > mostThinned {
		return gauge(w)
	}
	r := float64(order)
	alpha := math.Sqrt(r)
	base := w.Order.Sub(number.Int(1)).Sub(w.Last).Div(number.Int(2))
	inf, sup := base.Add(w.Min), base.Add(w.Max).Add(number.Int(1))
	middle := (float(inf) + float(sup)) / 2
	c := &canvas{height: 220}
	x, y := scale{0, 1, left, right}, scale{middle - alpha/2, middle + alpha/2, 190, 30}.padded(0.05)
	c.rectangle(left, y.of(inf), right, y.of(sup)).paint("band")
	c.trace('M', left, y.at(middle-alpha/2)).trace('H', right).trace('M', left, y.at(middle+alpha/2)).trace('H', right).paint("bound")

	// Φ has the slope r, and drops by 1 at each of the points {jc}.
	drops := make([]float64, order, order+1)
	for j := range drops {
		_, drops[j] = math.Modf(float64(j) / alpha)
	}
	slices.Sort(drops)
	drops = append(drops, 1)
	start := float(base)
	phi := func(theta float64, dropped int) float64 {
		return y.at(start + r*theta - float64(dropped))
	}
	thinned := ""
	if order <= mostTeeth {
		for k := 1; k < len(drops)-1; k++ {
			c.trace('M', x.at(drops[k]), phi(drops[k], k-1)).trace('V', phi(drops[k], k))
		}
		c.paint("jump")
		for k := range len(drops) - 1 {
			c.trace('M', x.at(drops[k]), phi(drops[k], k), x.at(drops[k+1]), phi(drops[k+1], k))
		}
	} else {
		var teeth envelope
		for k := range len(drops) - 1 {
			teeth.add(x.at(drops[k]), phi(drops[k], k))
			teeth.add(x.at(drops[k+1]), phi(drops[k+1], k))
		}
		teeth.trace(c)
		thinned = " The teeth are thinned to their range in each column."
	}
	c.paint("curve")
	c.across(x, y.start, "θ", false)
	c.upward(y, "Φ(θ)")
	return c.figure("sawtooth", "The sawtooth Φ at r = %d in its band from inf Φ to sup Φ, which is %s to %s. The dashed lines are sqrt(%[1]d) apart, and the margin is the room to spare.%[4]s", order, short(inf), short(sup), thinned)
}

func gauge(w *walk.Walk) []Figure {
	oscillation, bound := float(w.Max.Sub(w.Min)), math.Sqrt(float(w.Order))-1
	c := &canvas{height: 84}
	x := scale{0, max(oscillation, bound), left, right}
	c.rectangle(left, 24, x.at(oscillation), 48).paint("piece c0")
	c.trace('M', x.at(bound), 20).trace('V', 54).paint("bound")
	c.label(x.at(bound), 15, ending, "√r − 1")
	c.label(left, 15, starting, "max P − min P")
	c.across(x, 54, "", false)
	return c.figure("oscillation", "The oscillation of the walk against its bound. The sawtooth has too many teeth to draw.")
}

// margins draws the margin against r, or for a proof in parts the least margin of each.
func margins(claim *walk.Claim, proof *walk.Proof, walks []walk.Walk) []Figure {
	const mostDiscs, mostDots = 50, 600
	least := float(claim.Least)
	var values []float64
	for k := range walks {
		w := &walks[k]
		values = append(values, math.Sqrt(float(w.Order))-1-float(w.Max)+float(w.Min))
	}
	for _, part := range proof.Parts {
		values = append(values, float(part.Least))
	}
	c := &canvas{height: 240}
	x := scale{float(claim.From.Num), float(claim.To.Num), left, right}.padded(0.02)
	y := scale{min(least, 0), max(slices.Max(values), 0), 210, 30}.padded(0.05)
	c.trace('M', left, y.at(0)).trace('H', right).paint("bound")
	what := "The margin at each non-square order."
	switch {
	case len(proof.Parts) > 0:
		what = "The least margin in each part of the range."
		for k, part := range proof.Parts {
			c.trace('M', x.of(part.From.Num), y.at(values[k])).trace('H', x.of(part.To.Num))
		}
		c.paint("dots")
	case len(values) <= mostDiscs:
		for k := range values {
			c.disc(x.of(walks[k].Order), y.at(values[k]), 3)
		}
		c.paint("discs")
	case len(values) <= mostDots:
		for k := range values {
			c.trace('M', x.of(walks[k].Order), y.at(values[k])).trace('h', 0)
		}
		c.paint("dots")
	default:
		what = fmt.Sprintf("The margin at %d non-square orders, thinned to its range in each column.", len(values))
		var cloud envelope
		for k := range values {
			cloud.add(x.of(walks[k].Order), y.at(values[k]))
		}
		cloud.trace(c).paint("curve")
	}
	c.disc(x.of(claim.AttainedAt[0].Num), y.at(least), 4).paint("mark")
	c.across(x, y.start, "r", true)
	c.upward(y, "margin")
	return c.figure("margin against r", "%s The least, %s at r = %v, is marked; the dashed line is 0.", what, short(claim.Least), claim.AttainedAt[0])
}

// sums draws the start of a rotation walk, in the band that holds all of it.
func sums(claim *towers.RotationWalk) []Figure {
	const mostSteps = 200
	steps, ok := claim.To.Int64()
	shown := "all its steps"
	if !ok || steps > mostSteps {
		steps, shown = mostSteps, fmt.Sprintf("its first %d steps", mostSteps)
	}
	c := &canvas{height: 220}
	x, y := scale{0, float64(steps), left, right}, scale{float(claim.Min), float(claim.Max), 190, 30}.padded(0.05)
	c.rectangle(left, y.of(claim.Min), right, y.of(claim.Max)).paint("band")
	c.trace('M', left, y.at(0))
	phase, sum := claim.Offset, 0.0
	for j := range steps {
		phase = phase.Add(claim.Slope).Frac()
		at := number.Interval{Lo: number.End{At: phase}, Hi: number.End{At: phase}}
		sum += float(claim.Steps[slices.IndexFunc(claim.Steps, func(s towers.Step) bool { return s.Interval.Contains(at) })].Value)
		c.trace(' ', x.at(float64(j+1)), y.at(sum))
	}
	c.paint("curve")
	c.across(x, y.start, "j", true)
	c.upward(y, "sum")
	return c.figure("partial sums", "The walk over %s. The band runs from the minimum to the maximum of the whole walk.", shown)
}
