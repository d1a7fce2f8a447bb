package cells

import (
	"testing"

	"pgregory.net/rapid"

	"beattycert/checker/internal/evidence/draw"
	"beattycert/checker/internal/evidence/sample"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
)

func TestMain(m *testing.M) { sample.Main(m) }

// A piece of a split box holds the n at which every line has the piece's sign. Lines
// often pass through points of the orbit, which then belong to an edge or a vertex.
func TestSplitAndOrbitPointsAgreeWithEachIndex(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := &class{xi: draw.Irrational(t), kappa: draw.Num(t), modulus: draw.Int(t, 1, 3)}
		if !k.modulus.Equal(number.One) {
			k.residue = draw.Int(t, 0, 1)
		}
		d, first, last := draw.Num(t), draw.Int(t, -9, 0), draw.Int(t, 1, 30)
		orbit := func(n number.Num) vertex { return vertex{n, n.Mul(k.xi).Add(k.kappa.Mul(d)).Frac(), d} }
		box := cell{Check: check.Unlimited(), class: k}.over(first, number.Point(d), Form{}, Form{Const: number.One})
		pieces := []*cell{box.until(last)}
		var lines []Form
		for range rapid.IntRange(0, 3).Draw(t, "lines") {
			u, v := orbit(draw.Int(t, -9, 30)), orbit(draw.Int(t, -9, 30))
			line := Form{N: u.theta.Sub(v.theta).Mul(draw.Int(t, 0, 1)), Theta: v.n.Sub(u.n)}
			if rapid.IntRange(0, 4).Draw(t, "upright") == 4 {
				line = formN
			}
			line.Const = line.along(&u).Neg().Add(draw.Int(t, 0, 1).Div(number.Int(3)))
			var next []*cell
			for _, piece := range pieces {
				if parts := piece.split(line); parts != nil {
					next = append(next, parts...)
				} else {
					next = append(next, piece)
				}
			}
			pieces, lines = next, append(lines, line)
		}
		want := make([]number.Num, len(pieces))
		for n := first.Add(number.One); n.Less(last); n = n.Add(number.One) {
			at, homes := orbit(n), 0
			if at.theta.IsZero() || !n.Sub(k.residue).Div(k.modulus).IsInteger() {
				continue
			}
			for i, piece := range pieces {
				inside := true
				for _, line := range lines {
					inside = inside && piece.span(line).Signs() == number.SignOf(line.at(&at).Sign())
				}
				if inside {
					want[i], homes = want[i].Add(number.One), homes+1
				}
			}
			if homes != 1 {
				t.Fatalf("n = %v lies in %d pieces", n, homes)
			}
		}
		for i, piece := range pieces {
			if !piece.span(Form{N: number.One}).IsPoint() && !piece.orbitPoints().Equal(want[i]) {
				t.Fatalf("the piece %v holds %v points, not %v", piece.vertices, want[i], piece.orbitPoints())
			}
		}
	})
}
