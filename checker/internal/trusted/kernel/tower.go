package kernel

import (
	"fmt"
	"strings"
)

// A block is a stretch of orbit that every point of an interval follows.
type block struct {
	from        Interval
	translation Num
	steps, sum  Num
	min, max    extremum // of the partial sums, the empty one included
}

// An extremum is a partial sum with the first index that attains it.
type extremum struct{ value, at Num }

// after returns e as seen from the start of a stretch with this sum and length that precedes it.
func (e extremum) after(sum, steps Num) extremum { return extremum{e.value.Add(sum), e.at.Add(steps)} }

func (c *check) then(a, b block) block {
	low, high := b.min.after(a.sum, a.steps), b.max.after(a.sum, a.steps)
	return c.nonEmpty(block{
		a.from.intersect(b.from.Shift(a.translation.Neg())), a.translation.Add(b.translation), a.steps.Add(b.steps), a.sum.Add(b.sum),
		pick(low.value.Less(a.min.value), low, a.min), pick(a.max.value.Less(high.value), high, a.max),
	})
}

func (c *check) repeat(b block, k Num) block {
	if k.Equal(one) {
		return b
	}
	before := k.Sub(one)
	translation, steps, sum := b.translation.Mul(before), b.steps.Mul(before), b.sum.Mul(before)
	return c.nonEmpty(block{
		b.from.intersect(b.from.Shift(translation.Neg())), translation.Add(b.translation), steps.Add(b.steps), sum.Add(b.sum),
		pick(sum.Sign() < 0, b.min.after(sum, steps), b.min), pick(sum.Sign() > 0, b.max.after(sum, steps), b.max),
	})
}

func (c *check) nonEmpty(b block) block {
	for _, x := range []Num{b.from.Lo.At, b.from.Hi.At, b.translation, b.steps, b.sum, b.min.value, b.max.value} {
		c.weigh(x)
	}
	require(!b.from.isEmpty(), "block.empty", "no point follows this word")
	return b
}

// product returns the block of a word.
func (c *check) product(word Word, blocks map[string]block) (product block) {
	for k, power := range word {
		b := c.repeat(meaning(blocks, power.Letter), power.Exponent)
		if k > 0 {
			b = c.then(product, b)
		}
		product = b
	}
	return product
}

func meaning[T any](letters map[string]T, name string) T {
	x, known := letters[name]
	if !known {
		fail("rule.known", "the letter %s has no meaning here", quote(name))
	}
	return x
}

func define[T any](letters map[string]T, name string, x T) {
	if _, taken := letters[letter(name)]; taken {
		fail("rule.fresh", "the letter %s is defined twice", quote(name))
	}
	letters[name] = x
}

// A Step is one interval of a step function.
type Step struct {
	Interval Interval `key:"interval"`
	Value    Num      `key:"value"`
}

// A Letter names an interval.
type Letter struct {
	Letter   string   `key:"letter"`
	Interval Interval `key:"interval"`
}

// A Tower spells out a long orbit: its last rule is the whole of it.
type Tower struct {
	Letters []Letter `key:"letters"`
	Rules   []Rule   `key:"rules"`
}

// fold returns the block of the first count steps of a rotation from a phase.
func (t *Tower) fold(c *check, slope Num, f []Step, phase, count Num) (path block) {
	blocks, turn := map[string]block{}, slope.Frac()
	wrap := one.Sub(turn)
	for k := range t.Letters {
		first := &t.Letters[k]
		c.at(first)
		var step *Step
		for i := range f {
			step = pick(c.weighEnds(f[i].Interval).Contains(first.Interval), &f[i], step)
		}
		require(step != nil, "tower.step", "the step function is not constant on %v", first.Interval)
		wraps := halfOpen(wrap, one).Contains(first.Interval)
		require(wraps || halfOpen(zero, wrap).Contains(first.Interval), "tower.wrap", "%v straddles %v, where the rotation wraps", first.Interval, wrap)
		b, end := block{from: first.Interval, translation: pick(wraps, turn.Sub(one), turn), steps: one, sum: step.Value}, extremum{step.Value, one}
		b.min, b.max = pick(b.sum.Sign() < 0, end, b.min), pick(b.sum.Sign() > 0, end, b.max)
		define(blocks, first.Letter, b)
	}
	for k := range t.Rules {
		c.at(&t.Rules[k])
		path = c.product(t.Rules[k].Word, blocks)
		define(blocks, t.Rules[k].Letter, path)
	}
	require(len(t.Rules) > 0 && path.from.Contains(point(phase)), "tower.start", "the orbit, which starts at %v, does not follow the last rule", phase)
	require(path.steps.Equal(count), "tower.length", "the last rule has %v steps, not %v", path.steps, count)
	return path
}

// RotationWalk claims the extrema of the sums of a step function along an orbit.
type RotationWalk struct {
	Slope  Num     `key:"slope"`
	Offset Num     `key:"offset"`
	Steps  []Step  `key:"steps"`
	To     Integer `key:"to"`
	Final  Num     `key:"final"`
	Min    Num     `key:"min"`
	MinAt  Integer `key:"min-at"`
	Max    Num     `key:"max"`
	MaxAt  Integer `key:"max-at"`
}

func (claim *RotationWalk) compile(*check) {}

func (claim *RotationWalk) Statement() string {
	f := each(claim.Steps, func(s Step) string { return fmt.Sprintf("%v on %v", s.Value, s.Interval) })
	return fmt.Sprintf("For j from 0 to %v, the sum of f(%s) over 1 <= k <= j has minimum %v, first at j = %v, and maximum %v, first at j = %v, and ends at %v, where f is %s.",
		claim.To, phaseText(claim.Slope, claim.Offset, "k"), claim.Min, claim.MinAt, claim.Max, claim.MaxAt, claim.Final, strings.Join(f, ", "))
}

// phaseText writes the phase of an index in the formula language.
func phaseText(slope, offset Num, index string) string {
	return fmt.Sprintf("frac(%s*(%v)%s)", index, slope, pick(offset.IsZero(), "", fmt.Sprintf(" + (%v)", offset)))
}

func (t *Tower) verify(c *check, of Claim) {
	claim := of.(*RotationWalk)
	tiling(each(claim.Steps, func(s Step) Interval { return s.Interval }), "steps.tile", func(k int) { c.at(&claim.Steps[k]) })
	path := t.fold(c, claim.Slope, claim.Steps, claim.Slope.Add(claim.Offset).Frac(), claim.To.Num)
	c.equal(&claim.Final, path.sum, "sums.final", "the final sum")
	c.equal(&claim.Min, path.min.value, "sums.min", "the minimum")
	c.equal(&claim.MinAt.Num, path.min.at, "sums.min", "the first index of the minimum")
	c.equal(&claim.Max, path.max.value, "sums.max", "the maximum")
	c.equal(&claim.MaxAt.Num, path.max.at, "sums.max", "the first index of the maximum")
}
