package sequences

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/sequences/fit"
	"beattycert/ring"
)

// guesser returns a guess for an unknown, or nil. The proof is that which the guess would join.
type guesser func(p proof, u *unknown, terms []ring.Number) *fit.Guess

// trials yields the proof with guesses for a group added. Each member gets the simplest sort of guess that fits.
// Then the simplest sort is ruled out, since terms may fit it by chance, and so on.
func (s *solver) trials(group []*unknown, data map[*unknown][]ring.Number) iter.Seq[proof] {
	sorts := []guesser{s.closedForm, s.corrected, s.graph}
	if !s.effort.learning {
		sorts = sorts[:1]
	}
	return func(yield func(proof) bool) {
		for from := 0; from < len(sorts); {
			trial, simplest := s.proof, len(sorts)
			for _, u := range group {
				var g *fit.Guess
				for i := from; g == nil; i++ {
					if i == len(sorts) {
						return
					}
					if g = sorts[i](trial, u, data[u]); g != nil {
						simplest = min(simplest, i)
					}
				}
				trial = s.planned(trial, g.Rates...).with(newGuess(u, g))
				trial.inField = trial.inField || len(g.Tables) > 0
			}
			if from = simplest + 1; !yield(trial) {
				return
			}
		}
	}
}

// planned returns a proof with the slope that suits more rates best, unless it has tables in the digits of its own.
func (s *solver) planned(p proof, rates ...ring.Number) proof {
	rates = slices.DeleteFunc(slices.Clone(rates), ring.Number.IsRational)
	if len(rates) > 0 && !p.hasTables() {
		p.plan.Slope, p.inField = automata.Plans(s.claim, append(p.rates(), rates...)...)[0].Slope, true
	}
	return p
}

func (s *solver) field(p proof) (f fit.Field) {
	if p.inField {
		f.Root = p.plan.Slope.Root()
		for _, rate := range slices.Concat(p.rates(), automata.Rates(s.claim), []ring.Number{p.plan.Slope}) {
			if ring.SameField(rate, f.Root) && !slices.ContainsFunc(f.Hints, rate.Equal) {
				f.Hints = append(f.Hints, rate)
			}
		}
	}
	return f
}

// integers returns terms as a series, or false if one is not a small integer.
func integers(first int64, terms []ring.Number) (fit.Series, bool) {
	series := fit.Series{First: first}
	for _, x := range terms {
		k, whole := x.Int64()
		if !whole || x.BitLen() > 44 {
			return series, false
		}
		series.Terms = append(series.Terms, k)
	}
	return series, true
}

// closedForm fits floors to terms. Those that are not integers have their rational and irrational parts fitted apart.
func (s *solver) closedForm(p proof, u *unknown, terms []ring.Number) *fit.Guess {
	field := s.field(p)
	if series, whole := integers(u.first, terms); whole {
		return fit.Floors(series, field)
	}
	var root ring.Number
	var parts [2][]ring.Number
	scale := ring.Int(1)
	for _, x := range terms {
		if !ring.SameField(x, root) || scale.BitLen() > 20 {
			return nil
		} else if !x.IsRational() {
			root = x.Root()
		}
		a, b := x.Parts()
		scale = scale.Mul(a.Mul(scale).Denominator())
		scale = scale.Mul(b.Mul(scale).Denominator())
		parts[0], parts[1] = append(parts[0], a), append(parts[1], b)
	}
	g, summands := new(fit.Guess), []string{}
	for i, unit := range []ring.Number{ring.Int(1), root} {
		for j, x := range parts[i] {
			parts[i][j] = x.Mul(scale)
		}
		series, whole := integers(u.first, parts[i])
		part := fit.Floors(series, field)
		if !whole || part == nil {
			return nil
		} else if part.Term != "0" {
			summands = append(summands, fmt.Sprintf("(%s)*%s", part.Term, fit.Factor(unit.Div(scale))))
			g.Rates = append(g.Rates, part.Rates...)
		}
	}
	g.Term = strings.Join(summands, " + ")
	return g
}

func (s *solver) corrected(p proof, u *unknown, terms []ring.Number) *fit.Guess {
	series, whole := integers(u.first, terms)
	if !whole {
		return nil
	}
	for _, rate := range fit.Rates(series, s.field(p)) {
		if digits, err := machine.NewNumeration(s.planned(p, rate).plan.Slope); err == nil {
			if g := fit.Corrected(series, rate, digits, s.tableName(u)); g != nil {
				return g
			}
		}
	}
	return nil
}

func (s *solver) graph(p proof, u *unknown, terms []ring.Number) *fit.Guess {
	series, whole := integers(u.first, terms)
	digits, err := machine.NewNumeration(p.plan.Slope)
	if !whole || err != nil {
		return nil
	}
	return fit.Graph(series, digits, s.tableName(u))
}

// tableName returns a name for an unknown's tables with which no name of the claim starts, as a reader knows both.
func (s *solver) tableName(u *unknown) string {
	name := fmt.Sprint("T", slices.Index(s.unknowns, u)+1)
	for slices.ContainsFunc(s.claim.Defs, func(d *lang.Def) bool { return strings.HasPrefix(d.Name, name) }) {
		name = "T" + name
	}
	return name
}
