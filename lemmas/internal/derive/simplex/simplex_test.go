package simplex

import (
	"math"
	"math/rand/v2"
	"testing"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
)

// Either answer carries its own evidence, so the test needs no second solver.
func TestEachAnswerIsBorneOut(t *testing.T) {
	r, refuted := rand.New(rand.NewPCG(3, 4)), 0
	const systems = 500
	for range systems {
		s := form.NewStore(math.MaxInt64)
		terms := []form.Poly{form.Int(1)}
		for range 6 {
			terms = append(terms, s.Var(s.Symbol(form.Symbol{})))
		}
		y := New(s)
		var rows []*form.Cond
		add := func() *form.Cond {
			var p form.Poly
			for range 3 {
				p = p.AddScaled(ratio.Int(r.Int64N(7)-3), terms[r.IntN(len(terms))])
			}
			c := s.Is([]form.Op{form.Positive, form.Nonnegative, form.Nonnegative, form.Zero}[r.IntN(4)], p)
			y.Add(c.Op, c.Poly)
			return c
		}
		for range 4 + r.IntN(8) {
			rows = append(rows, add())
			restore := y.Save()
			add()
			y.Solve(math.MaxInt64)
			restore()
		}
		refutation, solved := y.Solve(math.MaxInt64)
		if solved {
			for _, c := range rows {
				if !c.Op.Accepts(y.Value(c.Poly).Sign()) {
					t.Fatal("the solution breaks a constraint")
				}
			}
			continue
		}
		refuted++
		var sum form.Poly
		strict := false
		for _, e := range refutation {
			c := rows[e.Index]
			if c.Op != form.Zero && e.Coef.Sign() <= 0 {
				t.Fatal("an inequality has a multiplier that is not positive")
			}
			sum, strict = sum.AddScaled(e.Coef, c.Poly), strict || c.Op == form.Positive
		}
		if q, constant := sum.Constant(); !constant || q.Sign() > 0 || q.IsZero() && !strict {
			t.Fatal("the refutation is not absurd")
		}
	}
	if refuted < systems/10 || refuted > systems*9/10 {
		t.Errorf("%d of %d systems were refuted, which tests one side too little", refuted, systems)
	}
}
