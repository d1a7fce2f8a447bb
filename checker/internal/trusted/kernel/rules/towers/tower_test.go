package towers_test

import (
	"testing"

	"pgregory.net/rapid"

	"beattycert/checker/internal/evidence/draw"
	"beattycert/checker/internal/evidence/sample"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

func TestMain(m *testing.M) { sample.Main(m) }

// Small values make ties, where the first index counts; a rational slope makes long powers.
func TestTowersFindTheFirstExtrema(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		slope, offset, cut, count := draw.Num(t), draw.Num(t), draw.Int(t, 1, 6).Div(number.Int(7)), rapid.IntRange(1, 60).Draw(t, "count")
		f := []towers.Step{
			{Interval: number.HalfOpen(number.Zero, cut), Value: draw.Int(t, -2, 2)},
			{Interval: number.HalfOpen(cut, number.One), Value: draw.Int(t, -2, 2)},
		}
		claim := &towers.RotationWalk{Slope: slope, Offset: offset, Steps: f, To: number.Integer{Num: number.Int(int64(count))}}
		for k := number.One; !claim.To.Less(k); k = k.Add(number.One) {
			step := f[1]
			if k.Mul(slope).Add(offset).Frac().Less(cut) {
				step = f[0]
			}
			claim.Final = claim.Final.Add(step.Value)
			if claim.Final.Less(claim.Min) {
				claim.Min, claim.MinAt = claim.Final, number.Integer{Num: k}
			} else if claim.Max.Less(claim.Final) {
				claim.Max, claim.MaxAt = claim.Final, number.Integer{Num: k}
			}
		}
		tower := draw.Tower(slope, f, slope.Add(offset).Frac(), count)
		if err := attempt(func(c *check.Check) { tower.Verify(c, claim) }); err != nil {
			t.Fatalf("%s: %v", claim.Statement(), err)
		}
	})
}

func attempt(rule func(*check.Check)) (err error) {
	c := check.Unlimited()
	defer c.Catch(&err)
	rule(c)
	return nil
}
