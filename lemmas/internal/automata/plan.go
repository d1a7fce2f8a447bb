package automata

import (
	"slices"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Plan is the proof of a certificate. It changes the cost of reading a claim, and never the answer.
type Plan struct {
	Slope  ring.Number
	Shared []string // the defined conditions that are built once
}

// Fields returns the plan as a certificate has it.
func (p Plan) Fields() []cert.Field {
	return []cert.Field{
		cert.F("slope", cert.Number(p.Slope)),
		cert.F("shared", cert.ListOf(p.Shared, cert.Text).Flow().OmitEmpty()),
	}
}

// Plans returns plans for a claim, one for each slope worth trying, with the cheapest first. There is at least one.
// The rates are those of floors that will be read too.
func Plans(c *lang.Claim, rates ...ring.Number) []Plan {
	var plans []Plan
	shared, s := sharedConditions(c), surveyOf(c.Formula)
	s.floored = noted(s.floored, true, rates...)
	for _, slope := range s.slopes() {
		plans = append(plans, Plan{slope, shared})
	}
	return plans
}

// Rates returns the irrational rates at which the arguments of a claim's floors grow, or the first few.
func Rates(c *lang.Claim) []ring.Number { return surveyOf(c.Formula).floored }

// NamesField reports whether a claim can be read in one field at most.
func NamesField(c *lang.Claim) bool {
	s := surveyOf(c.Formula)
	return len(s.floored)+len(s.compared)+len(s.bases) > 0
}

// ReadsDigits reports whether a pattern in a claim fixes the slope.
func ReadsDigits(c *lang.Claim) bool { return len(surveyOf(c.Formula).bases) > 0 }

// sharedConditions lists those that hold a quantifier and are called more than once.
func sharedConditions(c *lang.Claim) (names []string) {
	calls := map[*lang.Def]int{}
	c.Formula.Reach(func(e *lang.Expr) { calls[e.Def]++ })
	for _, d := range c.Defs {
		if d.IsCondition() && d.IsPlain() && calls[d] > 1 && IsQuantified(d.Body) {
			names = append(names, d.Name)
		}
	}
	return names
}

// IsQuantified reports whether a quantifier or a pattern is in e, or in a definition that it uses.
func IsQuantified(e *lang.Expr) (found bool) {
	e.Reach(func(e *lang.Expr) { found = found || e.IsQuantifier() || e.Op == lang.Matches })
	return found
}

// slopes ranks the slopes that the survey suggests.
func (s *survey) slopes() []ring.Number {
	rates := slices.Concat(s.floored, s.compared)
	var candidates []ring.Number
	switch {
	case len(s.bases) > 0:
		candidates = s.bases[:1]
	default:
		root, common := slices.Concat(rates, s.roots, []ring.Number{ring.SqrtInt(5)})[0].Root(), ring.Number{}
		for _, rate := range rates {
			if ring.SameField(rate, root) {
				_, b := rate.PartsOver(root)
				candidates, common = append(candidates, rate), gcd(common, b)
			}
		}
		candidates = noted(append(noted(nil, true, root.Mul(common)), root), true, candidates...)
		if half := root.Add(ring.Int(1)).Div(ring.Int(2)); half.Norm().IsInt() {
			candidates = append(candidates, half)
		}
	}
	type priced struct {
		slope ring.Number
		cost  ring.Number
	}
	var ranked []priced
	for _, c := range candidates {
		for _, slope := range []ring.Number{c.Frac(), c.Neg().Frac()} {
			if !slices.ContainsFunc(ranked, func(p priced) bool { return p.slope.Equal(slope) }) {
				ranked = append(ranked, priced{slope, s.cost(slope)})
			}
		}
	}
	slices.SortStableFunc(ranked, func(a, b priced) int { return a.cost.Cmp(b.cost) })
	slopes := make([]ring.Number, len(ranked))
	for i, p := range ranked {
		slopes[i] = p.slope
	}
	return slopes
}

// cost estimates the size of the machines for the rates. With rate = (a + b·slope)/d it grows as
// b² and d³; a negative b adds a case at 0. It also grows with the partial quotients.
func (s *survey) cost(slope ring.Number) ring.Number {
	one, sum := ring.Int(1), ring.Int(1)
	for i, rate := range slices.Concat(s.floored, s.compared) {
		if !ring.SameField(rate, slope) {
			continue
		}
		a, b := rate.PartsOver(slope)
		d := gcd(gcd(a, b), one).Inv()
		cost := b.Mul(d).Pow(2).Mul(d.Pow(3))
		if b.Sign() < 0 {
			cost = cost.Add(ring.Rat(1, 2))
		}
		if i < len(s.floored) {
			cost = cost.Mul(ring.Int(4))
		}
		sum = sum.Add(cost)
	}
	head, period, ok := slope.ContinuedFraction(machine.MaxPlaces)
	var places, squares ring.Number
	for _, quotient := range slices.Concat(head, period) {
		places, squares = places.Add(quotient), squares.Add(quotient.Mul(quotient))
	}
	if !ok || ring.Int(machine.MaxPlaces).Less(places) {
		squares = ring.Int(1 << 62).Pow(4)
	}
	return sum.Mul(squares.Add(ring.Int(8)))
}
