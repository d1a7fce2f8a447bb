package kernel

import (
	"testing"

	"pgregory.net/rapid"
)

func blankCheck() *check { return newCheck(&Node{}, DefaultLimits()) }

func drawInt(t *rapid.T, lo, hi int64) Num { return Int(rapid.Int64Range(lo, hi).Draw(t, "integer")) }

// drawNum draws a small number of the field of √2, often a rational, so that
// lines pass through lattice points.
func drawNum(t *rapid.T) Num {
	return drawInt(t, -9, 9).Add(drawInt(t, -3, 3).Mul(Int(2).Sqrt())).Div(drawInt(t, 1, 5))
}

func drawIrrational(t *rapid.T) Num {
	return drawInt(t, -9, 9).Add(drawInt(t, 1, 3).Mul(Int(2).Sqrt())).Div(drawInt(t, 1, 5))
}

// drawInterval draws an interval from a to a + length, with any ends it can have.
func drawInterval(t *rapid.T, a, length Num) Interval {
	i := closed(a, a.Add(length))
	if !length.IsZero() {
		i.Lo.Side, i.Hi.Side = rapid.Int8Range(0, 1).Draw(t, "left"), rapid.Int8Range(-1, 0).Draw(t, "right")
	}
	return i
}

func TestFloorSumAddsTheFloors(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		count, alpha, beta, want := drawInt(t, 0, 80), drawNum(t), drawNum(t), zero
		for k := zero; k.Less(count); k = k.Add(one) {
			want = want.Add(k.Mul(alpha).Add(beta).Floor())
		}
		if got := blankCheck().floorSum(count, alpha, beta); !got.Equal(want) {
			t.Fatalf("floorSum(%v, %v, %v) = %v, want %v", count, alpha, beta, got, want)
		}
	})
}

// Since floor(kφ²) = floor(kφ) + k and floor(x) + floor(−x) = −1 for an irrational x,
// these sums are known for any length.
func TestFloorSumFarOut(t *testing.T) {
	count, phi := number(t, "10^40"), number(t, "(1 + sqrt(5))/2")
	got := blankCheck().floorSum(count, phi.Mul(phi), zero).Add(blankCheck().floorSum(count, phi.Neg(), zero))
	if want := number(t, "10^40*(10^40 - 1)/2 - (10^40 - 1)"); !got.Equal(want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestVisitsCountsTheLatticePoints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ks := drawInterval(t, drawInt(t, -20, 20).Div(Int(2)), drawInt(t, 0, 40).Div(Int(2)))
		xi, target, want := drawNum(t), drawInterval(t, drawNum(t), drawNum(t).Frac().Add(drawInt(t, 0, 1))), zero
		for k := Int(-10); k.Less(Int(31)); k = k.Add(one) {
			first := k.Mul(xi).Sub(target.Hi.At).Floor()
			for step := range int64(4) {
				if ks.Contains(point(k)) && target.Contains(point(k.Mul(xi).Sub(first.Add(Int(step))))) {
					want = want.Add(one)
				}
			}
		}
		if got := blankCheck().visits(ks, xi, target); !got.Equal(want) {
			t.Fatalf("visits(%v, %v, %v) = %v, want %v", ks, xi, target, got, want)
		}
	})
}

func TestHitFindsTheOnlyIndex(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		xi, n, m := drawIrrational(t), drawInt(t, -1<<62, 1<<62), drawInt(t, -9, 9)
		x := n.Mul(xi).Add(m)
		if got, found := hit(xi, x); !found || !got.Equal(n) {
			t.Fatalf("hit(%v, %v) = %v, %v", xi, x, got, found)
		}
		for _, miss := range []Num{x.Add(Int(2).Inv()), x.Add(xi.Div(Int(2))), Int(3).Sqrt()} {
			if got, found := hit(xi, miss); found {
				t.Fatalf("hit(%v, %v) = %v", xi, miss, got)
			}
		}
	})
}

// A piece of a split box holds the n at which every line has the piece's sign. Lines
// often pass through points of the orbit, which then belong to an edge or a vertex.
func TestSplitAndOrbitPointsAgreeWithEachIndex(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := &class{xi: drawIrrational(t), kappa: drawNum(t), modulus: drawInt(t, 1, 3)}
		k.residue = pick(k.modulus.Equal(one), zero, drawInt(t, 0, 1))
		d, first, last := drawNum(t), drawInt(t, -9, 0), drawInt(t, 1, 30)
		orbit := func(n Num) vertex { return vertex{n, n.Mul(k.xi).Add(k.kappa.Mul(d)).Frac(), d} }
		pieces := []cell{cell{check: blankCheck(), class: k}.over(first, point(d), Form{}, Form{Const: one}).until(last)}
		var lines []Form
		for range rapid.IntRange(0, 3).Draw(t, "lines") {
			u, v := orbit(drawInt(t, -9, 30)), orbit(drawInt(t, -9, 30))
			line := Form{N: u.theta.Sub(v.theta).Mul(drawInt(t, 0, 1)), Theta: v.n.Sub(u.n)}
			line = pick(rapid.IntRange(0, 4).Draw(t, "upright") == 4, Form{N: one}, line)
			line.Const = line.along(&u).Neg().Add(drawInt(t, 0, 1).Div(Int(3)))
			var next []cell
			for _, piece := range pieces {
				next = append(next, piece.split(line)...)
			}
			pieces, lines = next, append(lines, line)
		}
		want := make([]Num, len(pieces))
		for n := first.Add(one); n.Less(last); n = n.Add(one) {
			at, homes := orbit(n), 0
			if at.theta.IsZero() || !n.Sub(k.residue).Div(k.modulus).IsInteger() {
				continue
			}
			for i, piece := range pieces {
				inside := true
				for _, line := range lines {
					inside = inside && piece.span(line).signs() == signOf(line.along(&at).Add(line.Const).Sign())
				}
				if inside {
					want[i], homes = want[i].Add(one), homes+1
				}
			}
			if homes != 1 {
				t.Fatalf("n = %v lies in %d pieces", n, homes)
			}
		}
		for i, piece := range pieces {
			if !piece.span(Form{N: one}).IsPoint() && !piece.orbitPoints().Equal(want[i]) {
				t.Fatalf("the piece %v holds %v points, not %v", piece.vertices, want[i], piece.orbitPoints())
			}
		}
	})
}
