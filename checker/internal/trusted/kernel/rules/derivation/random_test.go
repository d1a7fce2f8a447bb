package derivation

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/sentence"
)

var seeds = flag.Int("seeds", 1500, "how many random claims each test draws")

// A trial is a random claim, with two random definitions, whose proof has just started.
type trial struct {
	*state
	claim   *sentence.Claim
	formula drawn
	drawer  drawer
}

func newTrial(seed int) trial {
	d := drawer{Rand: rand.New(rand.NewPCG(uint64(seed), 1)), names: []string{"x", "k", "u", "u", "v", "v"}}
	g := d.term(2)
	d.g, d.names = &g, d.names[:4]
	h := d.condition(1)
	d.h, d.names = &h, d.names[:2]
	formula := d.condition(1 + seed%3)
	claim := &sentence.Claim{Assertion: sentence.Assertion{
		Arbitrary: []string{"real x", "function f(t)", "integer k", "condition P(t)"},
		Defs:      []string{"g(u, v) = " + g.text, "H(u) := " + h.text},
		Formula:   formula.text,
	}}
	c := check.Unlimited()
	claim.Compile(c)
	return trial{start(c, claim.Parsed()), claim, formula, d}
}

// sample gives x and k random values.
func (tr trial) sample() (*point, *model) {
	x, k := reals[tr.drawer.IntN(len(reals))], integers[tr.drawer.IntN(len(integers))]
	return &point{map[string]num{"x": x, "k": k}, modelF, modelP, new(bool)}, &model{variables: []num{x, k}}
}

// A tally counts the outcomes that a test has compared, so that it cannot pass by seeing too few.
type tally map[string]int

func (seen tally) require(t *testing.T, outcomes ...string) {
	t.Log(seen)
	for _, outcome := range outcomes {
		if seen[outcome] < *seeds/10 {
			t.Errorf("only %d samples were %s", seen[outcome], outcome)
		}
	}
}

func TestNormalFormsAndRequirementsAgreeWithEvaluation(t *testing.T) {
	seen := tally{}
	for seed := range *seeds {
		tr := newTrial(seed)
		goal, requirements := Goal(tr.c, tr.Reader, tr.claim), Requirements(tr.c, tr.Reader, tr.claim)
		for range 3 {
			p, m := tr.sample()
			fail := func(what string) { t.Fatalf("seed %d: %s at %v: %q", seed, what, p.values, tr.claim.Assertion) }
			within(func() {
				want := tr.formula.at(p)
				if !m.value(goal).Equal(want) || m.value(tr.Not(goal)).Equal(want) {
					fail("the normal form or its negation is wrong")
				}
				isMet := !slices.ContainsFunc(requirements, func(r *normal.Node) bool { return m.value(r).IsZero() })
				if isMet && *p.undefined {
					fail("the requirements hold, but the formula is undefined")
				}
				if m.fractional != nil {
					fail(tr.Text(m.fractional) + " is no integer")
				}
				seen[fmt.Sprint(!want.IsZero())]++
				if *p.undefined {
					seen["undefined"]++
				} else if isMet && len(requirements) > 0 {
					seen["met"]++
				}
			})
		}
	}
	seen.require(t, "true", "false", "undefined", "met")
}

// The claim's own formula serves as a cited theorem, and is taken at random functions, conditions and terms.
func TestInstancesAgreeWithEvaluation(t *testing.T) {
	seen := tally{}
	for seed := range *seeds {
		tr := newTrial(seed)
		tr.theorems["T"] = tr.claim.Parsed()
		z, inner := tr.drawer.binding()
		f, condition, x, y := inner.term(1), inner.condition(1), tr.drawer.term(seed%3), tr.drawer.term(1)
		k := spelt("floor(%s)", func(p *point) num { return y.at(p).Floor() }, y)
		text := fmt.Sprintf("T[%s: %s][%[1]s: %[3]s](%s, %s)", z, f.text, condition.text, x.text, k.text)
		fact := tr.lastFact(tr.scope.Cursor(tr.c, text))
		for range 3 {
			p, m := tr.sample()
			within(func() {
				inside := p.with("x", x.at(p)).with("k", k.at(p))
				inside.f = func(y num) num { return f.at(p.with(z, y)) }
				inside.p = func(y num) num { return condition.at(p.with(z, y)) }
				want := tr.formula.at(inside)
				if !m.value(fact).Equal(want) || m.fractional != nil {
					t.Fatalf("seed %d: %s is wrong at %v, where T is %q", seed, text, p.values, tr.claim.Assertion)
				}
				seen[fmt.Sprint(!want.IsZero())]++
			})
		}
	}
	seen.require(t, "true", "false")
}

func TestAxiomsHoldUnderTheConventions(t *testing.T) {
	for _, axiom := range Axioms() {
		evaluated := 0
		for seed := range *seeds / 50 {
			tr := newTrial(seed)
			z, inner := tr.drawer.binding()
			text := axiom.Name + map[string]string{
				aFunction:        "[" + z + ": " + inner.term(1).text + "]",
				"condition P(t)": "[" + z + ": " + inner.condition(1).text + "]",
				"condition C":    "[: " + tr.drawer.condition(1).text + "]",
			}[axiom.Arbitrary]
			fact := tr.lastFact(tr.scope.Cursor(tr.c, text))
			p, m := tr.sample()
			within(func() {
				if m.value(fact).IsZero() {
					t.Fatalf("seed %d: %s is false at %v", seed, text, p.values)
				}
				evaluated++
			})
		}
		if evaluated == 0 {
			t.Errorf("%s never stayed within the model", axiom.Name)
		}
	}
}
