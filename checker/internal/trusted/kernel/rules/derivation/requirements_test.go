package derivation

import (
	"slices"
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/sentence"
)

// opened starts a proof of a formula, and returns a reader of formulas in its scope.
func opened(formula string) (*state, *sentence.Claim, func(string) *normal.Node) {
	c := check.Unlimited()
	claim := &sentence.Claim{Assertion: sentence.Assertion{
		Arbitrary: []string{"real x", "real y", "integer k", "function f(t)", "condition P(t)"},
		Defs:      []string{"over(a, b) = a/b"},
		Formula:   formula,
	}}
	claim.Compile(c)
	s := start(c, claim.Parsed())
	return s, claim, func(text string) *normal.Node { return s.Read(s.scope.Formula(c, text).Body, nil) }
}

func TestRequirements(t *testing.T) {
	for formula, want := range map[string][]string{
		"x/2 + sqrt(3) + x^2 > 0":              nil,
		"1/x + 2/x > sqrt(y)":                  {"x != 0", "y >= 0"},
		"1/(x - x) > 0":                        {"0 != 0"},
		"x > 0 and 1/x > 0 and 1/y > 0":        {"x > 0 implies x != 0 and (1/x > 0 implies y != 0)"},
		"x = 0 or 1/x > 0":                     {"x != 0 implies x != 0"},
		"1/y > 0 implies 1/x > 0":              {"y != 0", "1/y > 0 implies x != 0"},
		"not P(1/x) iff f(1/y) > 0":            {"x != 0", "y != 0"},
		"if(1/k > 0, 1/x, 1/y) > 0":            {"k != 0", "1/k > 0 implies x != 0", "1/k <= 0 implies y != 0"},
		"exists real z > 1/x: sqrt(z) > 0":     {"forall real z: x != 0 and (z > 1/x implies z >= 0)"},
		"sum(j, x, k, 1/j) > 0":                {"floor(x) = x", "all(j, x, k, j != 0)"},
		"all(j, 1, 1/y, j > 0)":                {"y != 0", "floor(1/y) = 1/y"},
		"least(j, 1, k, j) > 0":                {"1 <= k"},
		"greatest(j, k, k + 1, j) > 0":         nil,
		"iterate(z, x, 1/y, 1/z) > 0":          {"y != 0", "floor(x) = x", "x >= 0", "forall real z: z != 0"},
		"x^k > y^(-2)":                         {"k >= 0 or x != 0", "y != 0"},
		"x^(1/2) > 2^y":                        {"floor(1/2) = 1/2", "floor(y) = y", "y >= 0 or 2 != 0"},
		"nth(x, 1, 1/y) > 0":                   {"floor(x) = x", "1 <= x", "x <= 2", "x != 1 implies y != 0"},
		"0*over(sqrt(x), y + 1) = mod(k, 2*k)": {"x >= 0", "y + 1 != 0", "2*k != 0"},
	} {
		s, claim, read := opened(formula)
		if got := Requirements(s.c, s.Reader, claim); !slices.Equal(got, list.Map(want, read)) {
			t.Errorf("%s requires %q, want %q", formula, list.Map(got, s.Text), want)
		}
	}
}

func TestWhatIsTheSame(t *testing.T) {
	for _, pair := range []struct {
		a, b string
		same bool
	}{
		{"(x + y)^2 > 0", "0 < y*y + 2*x*y + x^2", true},
		{"sum(i, 0, k, f(2*(i + x))) = 0", "sum(j, 0, k, f(2*x + j + j)) = 0", true},
		{"not (forall i >= k: P(i) implies x < y)", "exists j: j >= k and (P(j) and x >= y)", true},
		{"x^(-2) = 0", "(1/x)*(1/x) = 0", true},
		{"x = y", "y = x", false},
		{"x > 0", "2*x > 0", false},
		{"x > 0 and y > 0", "y > 0 and x > 0", false},
		{"forall i: P(i)", "forall real i: P(i)", false},
		{"forall i: exists j: i < j", "forall i: exists j: j < i", false},
		{"least(i, 0, k, i) = 0", "greatest(i, 0, k, i) = 0", false},
		{"floor(2) = 0", "2 = 0", false},
		{"x/x = 0", "1 = 0", false},
	} {
		if _, _, read := opened("x > 0"); (read(pair.a) == read(pair.b)) != pair.same {
			t.Errorf("%s and %s: want same = %v", pair.a, pair.b, pair.same)
		}
	}
}

// An instance is the normal form that the text would have had with the term in place.
func TestInstancesNormaliseAgain(t *testing.T) {
	const body = "(forall i: exists j: sum(m, i, j, z*m/z + x^z) > z*i) or P(f(z)) or not P(iterate(u, z, z, u*z))"
	s, _, read := opened("x > 0")
	s.scope.Define(s.c, "C(z) = "+body)
	for _, term := range []string{"2", "0", "-1", "k + x", "sum(j, 0, k, j*y)"} {
		got := s.Instance(read("forall real z: C(z)"), s.Read(s.scope.Expression(s.c, term).Body, nil))
		if want := read("C(" + term + ")"); got != want {
			t.Errorf("at %s: %s, want %s", term, s.Text(got), s.Text(want))
		}
	}
}
