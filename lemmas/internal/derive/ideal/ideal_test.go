package ideal

import (
	"math"
	"math/rand/v2"
	"testing"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
)

func variables(s *form.Store) (a, c, r form.Poly) {
	return s.Var(s.Symbol(form.Symbol{})), s.Var(s.Symbol(form.Symbol{})), s.Var(s.Symbol(form.Symbol{}))
}

func equalWeights(*form.Atom) int { return 1 }

func TestCompletionFindsWhatOverlapsGive(t *testing.T) {
	s := form.NewStore(math.MaxInt64)
	a, c, r := variables(s)
	b := New(s, []form.Poly{s.Mul(a, a).Sub(r), s.Mul(a, c).Plus(-1)}, equalWeights)
	if rest := b.Reduce(s.Mul(r, c).Sub(a)); len(rest) > 0 {
		t.Error("r*c = a does not follow from a^2 = r and a*c = 1")
	}
}

func TestMultiplesAccountForTheRewriting(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 200 {
		s := form.NewStore(math.MaxInt64)
		a, c, r := variables(s)
		poly := func() (p form.Poly) {
			factors := []form.Poly{a, c, r, form.Int(1)}
			for range 3 {
				p = p.AddScaled(ratio.Int(random.Int64N(5)-2), s.Mul(factors[random.IntN(4)], factors[random.IntN(4)]))
			}
			return p
		}
		equations, p := []form.Poly{poly(), poly()}, s.Mul(poly(), poly())
		b := New(s, equations, equalWeights)
		sum := b.Reduce(p)
		for i, times := range b.Multiples(p) {
			sum = sum.Add(s.Mul(times, equations[i]))
		}
		if !sum.Equal(p) {
			t.Fatal("the multiples and the rest do not add up to the polynomial")
		}
	}
}
