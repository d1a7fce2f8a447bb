package walk

import (
	"flag"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"beattycert/checker/internal/evidence/draw"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// stepByStep takes the walk from its definition.
func stepByStep(r number.Num) Walk {
	alpha := r.Sqrt()
	w, beta, c := Walk{Order: r}, alpha.Frac(), alpha.Inv()
	for k := number.One; k.Less(r); k = k.Add(number.One) {
		w.Last = w.Last.Add(beta)
		if k.Mul(c).Frac().Less(beta) {
			w.Last = w.Last.Sub(number.One)
		}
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
	for k, x := range []number.Num{got.Order, got.Min, got.MinAt, got.Max, got.MaxAt, got.Last} {
		if !x.Equal([]number.Num{want.Order, want.Min, want.MinAt, want.Max, want.MaxAt, want.Last}[k]) {
			t.Fatalf("%s gives %v, want %v", method, got, want)
		}
	}
}

func TestRunsAndTowersAgreeWithTheSteps(t *testing.T) {
	for r := int64(2); r < 5500; r += 1 + 372*min(r/250, 1) {
		alpha := number.Int(r).Sqrt()
		if alpha.IsRational() {
			continue
		}
		want, beta := stepByStep(number.Int(r)), alpha.Frac()
		inWords := new(walker).runsInWords(r)
		sameWalk(t, "runsInWords", inWords, want)
		sameWalk(t, "runsExactly", runsExactly(number.Int(r)), want)
		f := []towers.Step{{Interval: number.HalfOpen(number.Zero, beta)}, {Interval: number.HalfOpen(beta, number.One)}}
		tower := OrderTower{number.Integer{Num: number.Int(r)}, *draw.Tower(alpha.Inv(), f, alpha.Inv(), int(r-1))}
		sameWalk(t, "the tower", tower.walk(check.Unlimited()), want)
	}
}

// stepByStepInIntegers is stepByStep for orders up to 3·10^9. With m = floor(kc), step k
// goes down if (s − m)√r < r − k. A sum can be extreme only where the direction turns.
func stepByStepInIntegers(r int64) Walk {
	s := new(big.Int).Sqrt(big.NewInt(r)).Int64()
	w, alpha := Walk{Order: number.Int(r)}, number.Int(r).Sqrt()
	record := func(k, down int64) {
		if w.Last = number.Int(k).Mul(alpha).Sub(number.Int(k*s + down)); w.Last.Less(w.Min) {
			w.Min, w.MinAt = w.Last, number.Int(k)
		} else if w.Max.Less(w.Last) {
			w.Max, w.MaxAt = w.Last, number.Int(k)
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
		want := runsExactly(number.Int(r))
		if r < 1<<20 || *everyStep {
			sameWalk(t, "runsExactly", want, stepByStepInIntegers(r))
		}
		rows := []string{fmt.Sprint(r, " ", want.MinAt, " ", want.MaxAt)}
		sameWalk(t, "runs", verifyRuns(check.Unlimited(), rows, func(number.Num) {}, func(Walk) bool { return true })[0], want)
	}
}

// The extrema of Φ are its values at the points {jc} and just before them.
func TestTheTableGivesTheExtremaOfTheSawtooth(t *testing.T) {
	for r := number.Int(2); r.Less(number.Int(40)); r = nonSquare(r.Add(number.One)) {
		c := r.Sqrt().Inv()
		var values []number.Num
		for k := number.Zero; k.Less(r); k = k.Add(number.One) {
			phi := number.Zero
			for j := number.Zero; j.Less(r); j = j.Add(number.One) {
				phi = phi.Add(k.Sub(j).Mul(c).Frac())
			}
			values = append(values, phi, phi.Add(number.One))
		}
		w := stepByStep(r)
		row := Row{number.Integer{Num: r}, w.Min, w.Max, w.Max.Sub(w.Min), w.Margin(), slices.MinFunc(values, number.Num.Cmp), slices.MaxFunc(values, number.Num.Cmp)}
		if err := attempt(func(c *check.Check) { (&Claim{Table: []Row{row}}).verifyTable(c, []Walk{runsExactly(r)}) }); err != nil {
			t.Errorf("order %v: %v", r, err)
		}
	}
}

func attempt(rule func(*check.Check)) (err error) {
	c := check.Unlimited()
	defer c.Catch(&err)
	rule(c)
	return nil
}
