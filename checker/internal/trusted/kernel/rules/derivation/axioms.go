package derivation

import (
	"sync"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/sentence"
)

// An Axiom is a formula, with the one function or condition that is arbitrary in it, if any.
type Axiom struct{ Name, Arbitrary, Formula string }

const aFunction = "function f(t)"

// Axioms returns all that a derivation knows beyond logic and the arithmetic of polynomials.
func Axioms() []Axiom {
	return []Axiom{
		{"floor", "", "forall real x: floor(x) <= x and x < floor(x) + 1"},
		{"root", "", "forall real x: x >= 0 implies sqrt(x) >= 0 and sqrt(x)^2 = x"},
		{"quotient", "", "forall real y: y != 0 implies y*(1/y) = 1"},
		{"power", "", "forall real x: forall k: k >= 0 or x != 0 implies x^(k + 1) = x*x^k"},
		{"branch", "condition C", "forall real x, y: C and if(C, x, y) = x or not C and if(C, x, y) = y"},

		{"sum_empty", aFunction, "forall a, b: b < a implies sum(j, a, b, f(j)) = 0"},
		{"sum_last", aFunction, "forall a, b: a <= b implies sum(j, a, b, f(j)) = sum(j, a, b - 1, f(j)) + f(b)"},
		{"least", aFunction, `forall a, b: a <= b implies all(i, a, b, least(j, a, b, f(j)) <= f(i))
			and exists i: a <= i and i <= b and least(j, a, b, f(j)) = f(i)`},
		{"greatest", aFunction, `forall a, b: a <= b implies all(i, a, b, greatest(j, a, b, f(j)) >= f(i))
			and exists i: a <= i and i <= b and greatest(j, a, b, f(j)) = f(i)`},
		{"iterate_none", aFunction, "forall real y: iterate(x, 0, y, f(x)) = y"},
		{"iterate_last", aFunction, `forall real y: forall k: k >= 1 implies
			iterate(x, k, y, f(x)) = f(iterate(x, k - 1, y, f(x)))`},

		{"equals", aFunction, "forall real x, y: x = y implies f(x) = f(y)"},
		{"induction", "condition P(t)", `forall a, b: a <= b and P(b) implies
			exists m: a <= m and P(m) and forall i: a <= i and i < m implies not P(i)`},
	}
}

// parsedAxioms is shared by all checks, and never changed.
var parsedAxioms = sync.OnceValue(func() map[string]sentence.Parsed {
	parsed := map[string]sentence.Parsed{}
	for _, axiom := range Axioms() {
		assertion := sentence.Assertion{Formula: axiom.Formula}
		if axiom.Arbitrary != "" {
			assertion.Arbitrary = []string{axiom.Arbitrary}
		}
		parsed[axiom.Name] = assertion.Parse(check.Unlimited())
	}
	return parsed
})
