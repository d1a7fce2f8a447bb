// Package towers is the rule of schema/towers.md: words, the blocks of orbit that they
// stand for, towers of them that name a long orbit, and the kind rotation-walk.
package towers

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A Step is one interval of a step function.
type Step struct {
	Interval number.Interval `key:"interval"`
	Value    number.Num      `key:"value"`
}

// A Letter names an interval.
type Letter struct {
	Letter   string          `key:"letter"`
	Interval number.Interval `key:"interval"`
}

// A Tower spells out a long orbit: its last rule is the whole of it.
type Tower struct {
	Letters []Letter `key:"letters"`
	Rules   []Rule   `key:"rules"`
}

// Fold returns the block of the first count steps of a rotation from a phase.
func (t *Tower) Fold(c *check.Check, slope number.Num, f []Step, phase, count number.Num) (path Block) {
	blocks, turn := Meanings[Block]{}, slope.Frac()
	for _, first := range list.Pointers(t.Letters) {
		c.At(first)
		value := valueOn(c, f, first.Interval)
		blocks.Introduce(first.Letter, oneStep(first.Interval, turn, value))
	}
	for _, rule := range list.Pointers(t.Rules) {
		c.At(rule)
		path = Product(c, rule.Word, blocks)
		blocks.Introduce(rule.Letter, path)
	}
	condition.Require(len(t.Rules) > 0 && path.From.Has(phase), "tower.start",
		"the orbit, which starts at %v, does not follow the last rule", phase)
	condition.Require(path.Steps.Equal(count), "tower.length", "the last rule has %v steps, not %v", path.Steps, count)
	return path
}

// valueOn returns the value of a step function on an interval that lies within one step.
func valueOn(c *check.Check, f []Step, i number.Interval) (value number.Num) {
	found := false
	for _, step := range f {
		c.WeighEnds(step.Interval)
		if step.Interval.Contains(i) {
			value, found = step.Value, true
		}
	}
	condition.Require(found, "tower.step", "the step function is not constant on %v", i)
	return value
}

// oneStep returns the block of a first letter, for the rotation by 0 ≤ turn < 1.
func oneStep(i number.Interval, turn, value number.Num) Block {
	wrap := number.One.Sub(turn)
	stays, wraps := number.HalfOpen(number.Zero, wrap).Contains(i), number.HalfOpen(wrap, number.One).Contains(i)
	condition.Require(stays || wraps, "tower.wrap", "%v straddles %v, where the rotation wraps", i, wrap)
	b := Block{From: i, Translation: turn, Steps: number.One, Sum: value}
	if wraps {
		b.Translation = turn.Sub(number.One)
	}
	switch value.Sign() {
	case -1:
		b.Min = Extremum{value, number.One}
	case 1:
		b.Max = Extremum{value, number.One}
	}
	return b
}

// RotationWalk claims the extrema of the sums of a step function along an orbit.
type RotationWalk struct {
	Slope  number.Num     `key:"slope"`
	Offset number.Num     `key:"offset"`
	Steps  []Step         `key:"steps"`
	To     number.Integer `key:"to"`
	Final  number.Num     `key:"final"`
	Min    number.Num     `key:"min"`
	MinAt  number.Integer `key:"min-at"`
	Max    number.Num     `key:"max"`
	MaxAt  number.Integer `key:"max-at"`
}

func (claim *RotationWalk) Compile(*check.Check) {}

func (t *Tower) Verify(c *check.Check, claim *RotationWalk) {
	tiles := list.Map(claim.Steps, func(s Step) number.Interval { return s.Interval })
	check.Tiling(tiles, "steps.tile", func(k int) { c.At(&claim.Steps[k]) })
	path := t.Fold(c, claim.Slope, claim.Steps, claim.Slope.Add(claim.Offset).Frac(), claim.To.Num)
	c.Equal(&claim.Final, path.Sum, "sums.final", "the final sum")
	c.Equal(&claim.Min, path.Min.Value, "sums.min", "the minimum")
	c.Equal(&claim.MinAt.Num, path.Min.At, "sums.min", "the first index of the minimum")
	c.Equal(&claim.Max, path.Max.Value, "sums.max", "the maximum")
	c.Equal(&claim.MaxAt.Num, path.Max.At, "sums.max", "the first index of the maximum")
}
