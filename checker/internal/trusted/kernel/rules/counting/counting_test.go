package counting

import (
	"testing"

	"pgregory.net/rapid"

	"beattycert/checker/internal/evidence/draw"
	"beattycert/checker/internal/evidence/sample"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
)

func TestMain(m *testing.M) { sample.Main(m) }

func TestFloorSumAddsTheFloors(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		count, alpha, beta, want := draw.Int(t, 0, 80), draw.Num(t), draw.Num(t), number.Zero
		for k := number.Zero; k.Less(count); k = k.Add(number.One) {
			want = want.Add(k.Mul(alpha).Add(beta).Floor())
		}
		if got := floorSum(check.Unlimited(), count, alpha, beta); !got.Equal(want) {
			t.Fatalf("floorSum(%v, %v, %v) = %v, want %v", count, alpha, beta, got, want)
		}
	})
}

// Since floor(kφ²) = floor(kφ) + k and floor(x) + floor(−x) = −1 for an irrational x,
// these sums are known for any length.
func TestFloorSumFarOut(t *testing.T) {
	count, phi := eval.Number(check.Unlimited(), "10^40"), eval.Number(check.Unlimited(), "(1 + sqrt(5))/2")
	got := floorSum(check.Unlimited(), count, phi.Mul(phi), number.Zero).Add(floorSum(check.Unlimited(), count, phi.Neg(), number.Zero))
	if want := eval.Number(check.Unlimited(), "10^40*(10^40 - 1)/2 - (10^40 - 1)"); !got.Equal(want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestVisitsCountsTheLatticePoints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ks := draw.Interval(t, draw.Int(t, -20, 20).Div(number.Int(2)), draw.Int(t, 0, 40).Div(number.Int(2)))
		xi, target, want := draw.Num(t), draw.Interval(t, draw.Num(t), draw.Num(t).Frac().Add(draw.Int(t, 0, 1))), number.Zero
		for k := number.Int(-10); k.Less(number.Int(31)); k = k.Add(number.One) {
			first := k.Mul(xi).Sub(target.Hi.At).Floor()
			for step := range int64(4) {
				if ks.Contains(number.Point(k)) && target.Contains(number.Point(k.Mul(xi).Sub(first.Add(number.Int(step))))) {
					want = want.Add(number.One)
				}
			}
		}
		if got := Visits(check.Unlimited(), ks, xi, target); !got.Equal(want) {
			t.Fatalf("visits(%v, %v, %v) = %v, want %v", ks, xi, target, got, want)
		}
	})
}

func TestHitFindsTheOnlyIndex(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		xi, n, m := draw.Irrational(t), draw.Int(t, -1<<62, 1<<62), draw.Int(t, -9, 9)
		x := n.Mul(xi).Add(m)
		if got, found := Hit(xi, x); !found || !got.Equal(n) {
			t.Fatalf("hit(%v, %v) = %v, %v", xi, x, got, found)
		}
		for _, miss := range []number.Num{x.Add(number.Int(2).Inv()), x.Add(xi.Div(number.Int(2))), number.Int(3).Sqrt()} {
			if got, found := Hit(xi, miss); found {
				t.Fatalf("hit(%v, %v) = %v", xi, miss, got)
			}
		}
	})
}

// One term can take many levels: they depend on how near β is to 1, and not on N alone.
func TestFloorSumOfOneTermNearAnInteger(t *testing.T) {
	c := check.Unlimited()
	alpha, beta := eval.Number(c, "(sqrt(5) - 1)/2"), eval.Number(c, "1 - 10^-300")
	if got := floorSum(c, number.One, alpha, beta); !got.IsZero() {
		t.Errorf("floor(β) = %v", got)
	}
}
