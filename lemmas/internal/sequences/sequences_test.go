package sequences

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/lang"
)

// parse reads a formula and definitions, parted by " where ".
func parse(t *testing.T, text string) *lang.Claim {
	t.Helper()
	parts := strings.Split(text+" where phi = (1 + sqrt(5))/2", " where ")
	c, err := lang.ParseSentence(parts[0], parts[1:])
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return c.Used()
}

const (
	hofstadter = " where G(0) = 0 where G(n) = n - G(G(n - 1))"
	cubic      = " where H(0) = 0 where H(n) = n - H(H(H(n - 1)))"
	married    = " where U(0) = 1 where V(0) = 0 where U(n) = n - V(U(n - 1)) where V(n) = n - U(V(n - 1))"
	wythoff    = " where a(n) = first(x >= 1: forall i >= 1: i < n implies a(i) != x and b(i) != x)" +
		" where b(n) = a(n) + n"
	fibonacci = " where F(1) = 1 where F(2) = 1 where F(n) = F(n - 1) + F(n - 2)"
	rabbits   = " where w = word(0 -> 01, 1 -> 0; 0)"
	half      = " where a = {k >= 1 : frac(k*sqrt(2)) < 1/2}"
)

func TestVerdicts(t *testing.T) {
	for _, c := range []struct{ claim, want, proof string }{
		{"forall n >= 0: G(n) = floor((n + 1)/phi)" + hofstadter, "true", "term:"},
		{"forall n >= 1: G(n) < 10^9" + hofstadter, "false at [1618033988], least", "term:"},
		{"exists n >= 1: G(n) = 100" + hofstadter, "true at [161], least", "term:"},
		{"forall n >= 1: G(n)*G(n) < 50*n" + hofstadter, "false at [131], least", "stepwise"},
		{"forall n >= 1: G(n) = floor((n + 1)/sqrt(2))" + hofstadter, "false at [2], least", "terms:"},
		{"forall n >= 1: H(n) <= 2*n/3 + 1" + cubic, "false at [46], least", "terms:"},
		{"forall m, n >= 1: H(m + n) <= H(m) + H(n)" + cubic, "false at [2 2]", "terms:"},
		{"forall n >= 0: 0 <= U(n) - V(n) <= 1" + married, "true", "tables:"},
		{"forall n >= 1: b(n) = floor(n*phi^2) and count(a, n) + count(b, n) = 1" + wythoff, "true", "name: a"},
		{"F(10) = 55" + fibonacci, "true", "terms:"},
		{"forall n >= 1: n <= 30 implies F(n) <= F(n + 1)" + fibonacci, "true", "terms:"},
		{"forall n >= 1: F(n) < 10^30" + fibonacci, "false at [146], least", "terms:"},
		{"forall n >= 1: sum(k, 1, n, w(k)) = floor((n + 1)/phi^2)" + rabbits, "true", "sums:"},
		{"forall n >= 1: sum(k, n, 2*n, w(k)) < n/2 + 1" + rabbits, "true", "sums:"},
		{"forall n >= 1: v(n) + v(n + 1) + v(n + 2) < 3 where v = image(w; 0 -> 1, 1 -> 001)" + rabbits,
			"false at [4], least", "starts:"},
		{"forall n >= 1: w(n) + w(n + 1) < 2 where w = word(0 -> 10, 1 -> 0; 0)", "true", "starts:"},
		{"forall n >= 1: t(n) != t(n + 1) or t(n + 2) != t(n + 3) where t = word(0 -> 01, 1 -> 10; 0)",
			"false at [6], least", "terms:"},
		{"forall n >= 2: a(n + 1) - a(n - 1) <= 5" + half, "true", "offset: -1"},
		{"forall n >= 2: a(n) - a(n - 1) <= 2" + half, "false at [7], least", "terms:"},
		{"forall n >= 1: (exists j >= 1: a(j) = n) iff frac(n*sqrt(2)) <= 1/2" + half, "true", "sets:"},
		{"exists x >= 2: exists j >= 1: a(j) = x" + half, "true at [3], least", "sets:"},
		{"forall n >= 1: exists x >= n: exists j >= 1: a(j) = x" + half, "true", "sets:"},
		{"exists j >= 1: a(j) = 2" + half, "false", "sets:"},
		{`forall n >= 1: L(n) <= n < 2*L(n) where L(n) = if(zeckendorf(n) matches "10*", n, L(n - 1))`,
			"true", "graph:"},
		{"forall n >= 1: a(n) <= 5 where a(1) = 1 where a(n) = mod(3*a(n - 1), 7)", "false at [4], least", "nth("},
		{"forall n >= 0: a(n) = n*phi/2 where a(0) = 0 where a(n) = a(n - 1) + phi/2", "true", "term:"},
		{"forall n >= 1: greatest(j, 1, n, G(j)) = G(n) and least(j, n, 2*n, G(j)) = G(n)" + hofstadter,
			"true", "term:"},
		{"forall n >= 1: first(x > n: mod(x, 2) = 0) <= n + 1", "false at [2], least", "slope:"},
	} {
		v, err := Decide(parse(t, c.claim), automata.Options{})
		if err != nil {
			t.Errorf("%s: %v", c.claim, err)
			continue
		}
		got := fmt.Sprint(v.Holds)
		if len(v.At) > 0 {
			got += fmt.Sprint(" at ", v.At)
		}
		if v.Least {
			got += ", least"
		}
		if text := string(v.Certificate().Bytes()); got != c.want || !strings.Contains(text, c.proof) {
			t.Errorf("got %s, want %s by %q:\n%s", got, c.want, c.proof, text)
		}
	}
}

func TestFaultsNameTheIndex(t *testing.T) {
	for _, c := range []struct{ defs, want string }{
		{"a(1) = 1 where a(n) = a(n + 1) - 1", "a(2) is undefined: a(3) is not an earlier"},
		{"a(n) = a(n) + 1", "a(1) is undefined: a(1) is not an earlier"},
		{"a(n) = b(n) where b(n) = a(n)", "(1) is not an earlier"},
		{"a(1) = 1 where a(n) = a(n - 1) + a(n - 2)", "give a(2) as a base case"},
		{"a(1) = 1 where a(n) = if(n = 100, a(n + 1), a(n - 1))", "a(100) is undefined"},
		{"a(1) = 1 where a(n) = a(n/2)", "no term at 3/2"},
		{"a = {k >= 1 : k < 5}", "a is finite: a(5) is undefined"},
		{"a = {k >= 1 : k < 10^6}", "no term after 999999"},
		{"a(1) = 1 where a(n) = first(x >= 1: a(n - 1) < x < 7)", "a(7) is undefined"},
		{"a(1) = 1 where a(n) = a(n - 1) + if(exists k >= 1: a(k) = n, 3, 2)", "asks about later terms"},
		{"a(n) = b(n - 1) where b(n) = n for n >= 1", "b has no term at 0"},
		{"a = word(0 -> 1, 1 -> 10; 0)", "no infinite word"},
		{"a = image(w; 0 -> 11, 1 ->) where w = word(0 -> 01, 1 -> 1; 0)", "a is finite: a(3) is undefined"},
		{"a(1) = 1 where a(n) = if(n = 10^6, a(n + 1), 1)", "a(1000001) is not an earlier term, in a(1000000)"},
		{"a(1) = 1 where a(n) = if(n = 10^6, first(x >= 1: x < 0), a(n - 1))", "in a(1000000)"},
		{"a(1) = 1 where a(n) = if(n = 10^6, a(0), a(n - 1))", "in a(1000000)"},
		{"a(1) = 1 where a(n) = if(n > 1, a(n - 1), 0) + sum(k, 1, n, 0*a(k))", "a(2) is not an earlier"},
		{"a = {k >= 1 : k = 1 or k = 2*b(1)} where b(n) = floor(n*phi) for n >= 0", "a(3) is undefined"},
	} {
		v, err := Decide(parse(t, "forall n >= 1: a(n) >= 0 where "+c.defs), automata.Options{})
		// A fault beyond the computed terms shows only under a guess, so the claim is merely not decided.
		fault, _ := errors.AsType[*lang.Error](err)
		isBadInput := fault != nil && fault.Fault == lang.Undefined
		if v != nil || isBadInput == strings.Contains(c.want, "in a(1000000)") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.defs, err, c.want)
		}
	}
}

// Each of these has the terms of Hofstadter's G for as far as they are computed, so only the verification tells.
func TestAGuessIsNoResult(t *testing.T) {
	for _, rule := range []string{"n - G(G(n - 1)) + if(n = 10^7, 1, 0)", "if(n > 10^7, G(n - 1), n - G(G(n - 1)))"} {
		c := parse(t, "forall n >= 0: G(n) = floor((n + 1)/phi) where G(0) = 0 where G(n) = "+rule)
		if v, err := Decide(c, automata.Options{}); err == nil {
			t.Errorf("%s:\n%s", rule, v.Certificate().Bytes())
		}
	}
}

func TestClosedForms(t *testing.T) {
	for term, want := range map[string]string{
		"G(n)" + hofstadter: "floor((n + 1)*(-1 + sqrt(5))/2)",
		"b(n)" + wythoff:    "floor(n*(3 + sqrt(5))/2)",
		"w(n)" + rabbits:    "floor((n + 1)*(3 - sqrt(5))/2) - floor(n*(3 - sqrt(5))/2)",
		"a(n) where a(1) = 7 where a(n) = if(n = 2, 0, a(n - 1) + 3)": "if(n = 1, 7, 3*n - 6)",
		"U(n)" + married: "",
	} {
		got := ""
		if v, err := ClosedForm(parse(t, "forall n >= 1: 0 = "+term), automata.Options{}); err == nil {
			got = v.Claim.Formula.Body().Args[1].String()
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", term, got, want)
		}
	}
}
