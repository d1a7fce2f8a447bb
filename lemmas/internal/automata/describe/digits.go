package describe

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/automata/pattern"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// system is a greedy numeration.
type system struct {
	name   string // in a claim
	weight string // what its weights are called
	walnut string // Walnut's name for it
}

var systems = []system{{"zeckendorf", "a Fibonacci number", "msd_fib"}, {"pell", "a Pell number", "msd_pell"}}

func (g *reading) system() system {
	for _, s := range systems {
		if automata.HasDigitsOf(g.Slope, automata.NamedBase(s.name)) {
			return s
		}
	}
	return system{"ostrowski", "the denominator of a convergent of " + g.slopeText(), "msd_" + walnutName}
}

// digitsOf writes the digits of a term.
func (g *reading) digitsOf(term string) string {
	if s := g.system(); s.name != "ostrowski" {
		return s.name + "(" + term + ")"
	}
	return fmt.Sprintf("ostrowski(%s, %s)", term, g.slopeText())
}

// quotients returns those of the slope or of 1 less the slope, whichever is less than 1/2, without the first, 0.
func (g *reading) quotients() (head, period []ring.Number) {
	head, period, _ = ring.Min(g.Slope, g.Slope.Neg().Frac()).ContinuedFraction(machine.MaxPlaces + 8)
	return head[1:], period
}

// weightsPast lists the weights, up to the third that is greater than x.
func (g *reading) weightsPast(x ring.Number) []ring.Number {
	head, period := g.quotients()
	weights := []ring.Number{{}, ring.Int(1)}
	for i := 0; i < 2 || !x.Less(weights[i-1]); i++ {
		quotient := period[max(i-len(head), 0)%len(period)]
		if i < len(head) {
			quotient = head[i]
		}
		weights = append(weights, quotient.Mul(weights[i+1]).Add(weights[i]))
	}
	return weights[1:]
}

// weights describes the weights, or every other one, less a constant. A late gap between members gives the constant.
func (g *reading) weights() (best *guess) {
	members := g.first(g.members, 2*maxExceptions)
	if len(members) < 2*maxExceptions {
		return nil
	}
	member := members[len(members)-2]
	gap := members[len(members)-1].Sub(member)
	weights := g.weightsPast(gap)
	for i, w := range weights {
		for step := 1; step <= 2 && i+step < len(weights); step++ {
			if !weights[i+step].Sub(w).Equal(gap) {
				continue
			}
			term, words, what := g.name, "10*", g.system().weight
			if shift := w.Sub(member); shift.Sign() > 0 {
				term += " + " + shift.String()
			} else if shift.Sign() < 0 {
				term += " - " + shift.Neg().String()
			}
			if step == 2 {
				words = []string{"1(00)*", "10(00)*"}[i%2]
				what += fmt.Sprintf(", of every other one: %v, %v, ...", weights[i%2], weights[i%2+2])
			}
			formula := fmt.Sprintf("%s matches %q", g.digitsOf(term), words)
			best = shorter(best, g.fit(formula, fmt.Sprintf("the %s for which %s is %s", g.name, term, what)))
		}
	}
	return best
}

const maxPattern = 2000

// digits describes a set by a pattern. Below the range it may say what makes it short.
func (g *reading) digits() (best *guess) {
	zero := g.And(g.Bound(g.n, lang.Eq, ring.Int(0)), machine.Not(g.inRange))
	for _, m := range []*machine.Machine{g.members, g.meets, g.Or(g.members, zero)} {
		a := g.Digits(m, g.n).Reverse(pattern.MaxWritten, g.Spend)
		if a == nil {
			return nil
		}
		if words, found := a.Pattern(maxPattern); found {
			formula := fmt.Sprintf("%s matches %q", g.digitsOf(g.name), words)
			best = shorter(best, &guess{formula: formula})
		}
	}
	if best == nil {
		return nil
	}
	return g.fit(best.formula, fmt.Sprintf("the %s for which %s", g.name, best.formula))
}

const walnutName = "described"

// Automaton is the members that are not negative, by their greedy digits from the highest.
type Automaton struct {
	*pattern.Automaton
	Digits     string // such as zeckendorf(n)
	Numeration string // Walnut's name for them
	Command    string // what defines that name in Walnut, if it is not built in
}

// Automaton returns the set's minimal automaton, on Zeckendorf or Pell digits if it can.
func (s *Set) Automaton() (*Automaton, error) {
	g := s.readings[0]
	inField := func(named system) bool { return ring.SameField(automata.NamedBase(named.name), g.Slope) }
	if g.system().name == "ostrowski" && slices.ContainsFunc(systems, inField) && s.has(1) &&
		s.readings[1].system().name != "ostrowski" {
		g = s.readings[1]
	}
	a := &Automaton{Digits: g.digitsOf(g.name), Numeration: g.system().walnut}
	if g.system().name == "ostrowski" {
		head, period := g.quotients()
		spaced := func(xs []ring.Number) string { return strings.ReplaceAll(listed(xs), ",", "") }
		head = slices.Insert(head, 0, ring.Int(0))
		a.Command = fmt.Sprintf("ost %s [%s] [%s];", walnutName, spaced(head), spaced(period))
	}
	return a, g.Try(func() { a.Automaton = g.Digits(g.members, g.n).Reverse(math.MaxInt, g.Spend) })
}
