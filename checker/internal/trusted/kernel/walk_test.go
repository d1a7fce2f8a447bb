package kernel

import (
	"flag"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// stepByStep takes the walk from its definition.
func stepByStep(r Num) Walk {
	alpha := r.Sqrt()
	w, beta, c := Walk{Order: r}, alpha.Frac(), alpha.Inv()
	for k := one; k.Less(r); k = k.Add(one) {
		w.Last = w.Last.Add(pick(k.Mul(c).Frac().Less(beta), beta.Sub(one), beta))
		if w.Last.Less(w.Min) {
			w.Min, w.MinAt = w.Last, k
		} else if w.Max.Less(w.Last) {
			w.Max, w.MaxAt = w.Last, k
		}
	}
	return w
}

func sameWalk(t *testing.T, method string, got, want Walk) {
	t.Helper()
	for k, x := range []Num{got.Order, got.Min, got.MinAt, got.Max, got.MaxAt, got.Last} {
		if !x.Equal([]Num{want.Order, want.Min, want.MinAt, want.Max, want.MaxAt, want.Last}[k]) {
			t.Fatalf("%s gives %v, want %v", method, got, want)
		}
	}
}

// buildTower writes a tower for count steps by the plainest means: it cuts the orbit
// into letters, and then replaces runs by powers and pairs by new letters until one is left.
func buildTower(slope Num, f []Step, phase Num, count int) *Tower {
	tower, wrap := &Tower{}, one.Sub(slope.Frac())
	for _, step := range f {
		for _, side := range []Interval{halfOpen(zero, wrap), halfOpen(wrap, one)} {
			if step.Interval.meets(side) {
				tower.Letters = append(tower.Letters, Letter{fmt.Sprint("a", len(tower.Letters)), step.Interval.intersect(side)})
			}
		}
	}
	var word []string
	for ; len(word) < count; phase = phase.Add(slope).Frac() {
		word = append(word, tower.Letters[slices.IndexFunc(tower.Letters, func(l Letter) bool { return l.Interval.Contains(point(phase)) })].Letter)
	}
	for len(word) > 1 || len(tower.Rules) == 0 {
		var powers Word
		for k, name := range word {
			if k == 0 || name != word[k-1] {
				powers = append(powers, Power{Letter: name})
			}
			powers[len(powers)-1].Exponent = powers[len(powers)-1].Exponent.Add(one)
		}
		word = nil
		names := map[string]string{}
		for pair := range slices.Chunk(powers, 2) {
			if names[pair.String()] == "" {
				names[pair.String()] = fmt.Sprint("b", len(tower.Rules))
				tower.Rules = append(tower.Rules, Rule{names[pair.String()], pair})
			}
			word = append(word, names[pair.String()])
		}
	}
	return tower
}

func TestRunsAndTowersAgreeWithTheSteps(t *testing.T) {
	for r := int64(2); r < 5500; r += pick[int64](r < 250, 1, 373) {
		alpha := Int(r).Sqrt()
		if alpha.IsRational() {
			continue
		}
		want, beta := stepByStep(Int(r)), alpha.Frac()
		inWords, _ := runsInWords(r, nil)
		sameWalk(t, "runsInWords", inWords, want)
		sameWalk(t, "runsExactly", runsExactly(Int(r)), want)
		f := []Step{{Interval: halfOpen(zero, beta)}, {Interval: halfOpen(beta, one)}}
		tower := WalkTower{Integer{Int(r)}, *buildTower(alpha.Inv(), f, alpha.Inv(), int(r-1))}
		sameWalk(t, "the tower", tower.walk(blankCheck()), want)
	}
}

// stepByStepInIntegers is stepByStep for orders up to 3·10^9. With m = floor(kc), step k
// goes down if (s − m)√r < r − k. A sum can be extreme only where the direction turns.
func stepByStepInIntegers(r int64) Walk {
	s := new(big.Int).Sqrt(big.NewInt(r)).Int64()
	w, alpha := Walk{Order: Int(r)}, Int(r).Sqrt()
	record := func(k, down int64) {
		if w.Last = Int(k).Mul(alpha).Sub(Int(k*s + down)); w.Last.Less(w.Min) {
			w.Min, w.MinAt = w.Last, Int(k)
		} else if w.Max.Less(w.Last) {
			w.Max, w.MaxAt = w.Last, Int(k)
		}
	}
	m, down, falling := int64(0), int64(0), false
	for k := int64(1); k < r; k++ {
		if k*k > (m+1)*(m+1)*r {
			m++
		}
		if falls := (s-m)*(s-m)*r < (r-k)*(r-k); falls != falling {
			record(k-1, down)
			falling = falls
		}
		if falling {
			down++
		}
	}
	record(r-1, down)
	return w
}

var everyStep = flag.Bool("every-step", false, "take every step of the walks of order near 2^31")

// Machine words stop at 2^31. 46340² is the last square below it, and orders next
// to a square have the longest runs.
func TestRunsOnBothSidesOfTheWordLimit(t *testing.T) {
	for _, r := range []int64{2, 7, 5473, 1000001, 46340*46340 - 1, 46340*46340 + 1, wordOrders - 1, wordOrders, wordOrders + 1} {
		want := runsExactly(Int(r))
		if r < 1<<20 || *everyStep {
			sameWalk(t, "runsExactly", want, stepByStepInIntegers(r))
		}
		rows := []string{fmt.Sprint(r, " ", want.MinAt, " ", want.MaxAt)}
		sameWalk(t, "runs", blankCheck().runs(rows, func(Num) {}, func(Walk) bool { return true })[0], want)
	}
}

// The extrema of Φ are its values at the points {jc} and just before them.
func TestTheTableGivesTheExtremaOfTheSawtooth(t *testing.T) {
	for r := Int(2); r.Less(Int(40)); r = nonSquare(r.Add(one)) {
		c := r.Sqrt().Inv()
		var values []Num
		for k := zero; k.Less(r); k = k.Add(one) {
			phi := zero
			for j := zero; j.Less(r); j = j.Add(one) {
				phi = phi.Add(k.Sub(j).Mul(c).Frac())
			}
			values = append(values, phi, phi.Add(one))
		}
		w := stepByStep(r)
		row := WalkRow{Integer{r}, w.Min, w.Max, w.Max.Sub(w.Min), w.Margin(), slices.MinFunc(values, Num.Cmp), slices.MaxFunc(values, Num.Cmp)}
		if err := attempt(func(c *check) { (&WalkExtrema{Table: []WalkRow{row}}).table(c, []Walk{runsExactly(r)}) }); err != nil {
			t.Errorf("order %v: %v", r, err)
		}
	}
}

func attempt(rule func(*check)) (err error) {
	c := blankCheck()
	defer c.catch(&err)
	rule(c)
	return nil
}

// Small values make ties, where the first index counts; a rational slope makes long powers.
func TestTowersFindTheFirstExtrema(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		slope, offset, cut, count := drawNum(t), drawNum(t), drawInt(t, 1, 6).Div(Int(7)), rapid.IntRange(1, 60).Draw(t, "count")
		f := []Step{{halfOpen(zero, cut), drawInt(t, -2, 2)}, {halfOpen(cut, one), drawInt(t, -2, 2)}}
		claim := &RotationWalk{Slope: slope, Offset: offset, Steps: f, To: Integer{Int(int64(count))}}
		for k := one; !claim.To.Less(k); k = k.Add(one) {
			claim.Final = claim.Final.Add(pick(k.Mul(slope).Add(offset).Frac().Less(cut), f[0], f[1]).Value)
			if claim.Final.Less(claim.Min) {
				claim.Min, claim.MinAt = claim.Final, Integer{k}
			} else if claim.Max.Less(claim.Final) {
				claim.Max, claim.MaxAt = claim.Final, Integer{k}
			}
		}
		tower := buildTower(slope, f, slope.Add(offset).Frac(), count)
		if err := attempt(func(c *check) { tower.verify(c, claim) }); err != nil {
			t.Fatalf("%s: %v", claim.Statement(), err)
		}
	})
}
