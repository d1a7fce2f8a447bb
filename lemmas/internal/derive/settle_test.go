package derive

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

func settle(t *testing.T, claim string, defs ...string) (*answer.Answer, error) {
	t.Helper()
	problem, err := answer.Read(answer.Question{Claim: claim, Defs: defs})
	if err != nil {
		t.Fatal(claim, err)
	}
	sentence, err := problem.Sentence()
	if err != nil {
		t.Fatal(claim, err)
	}
	return Settle(sentence)
}

func TestVerdicts(t *testing.T) {
	for claim, want := range map[string]string{
		"forall real x: floor(x) + floor(x + 1/2) = floor(2*x)": "true",
		"forall real x: floor(2*x) = 2*floor(x)":                "false: it fails at x = 1/2",
		"floor(n*sqrt(2)) + floor(n*sqrt(3)) != 31":             "false: it fails at n = 10",
		"exists i, j >= 2: i*j = 35":                            "true: it holds at i = 5, j = 7",
		"exists real x: x^2 < 0":                                "false",
		"frac(n*sqrt(3)) > 1/(4*n)":                             "true",
		"2^n > n":                                               "no derivation and no counterexample",
		"forall real x: x/x = x/x":                              "for the statement to be defined",
	} {
		a, err := settle(t, claim)
		if err == nil && (a.Words != want || a.Refuted != strings.HasPrefix(want, "false")) ||
			err != nil && (cert.ExitCode(err) != cert.ExitUndecidable || !strings.HasPrefix(err.Error(), want)) {
			t.Errorf("%s: want %q, got %v, %v", claim, want, a, err)
		}
	}
}

// Each formula is made to fail at a point, by an evaluator that has nothing in common with the prover.
func TestFalseFormulasAreNeverProved(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	var term func(depth int) string
	term = func(depth int) string {
		if depth == 0 {
			return []string{"x", "x", "k", "k", "1", "2", "(1/2)", "sqrt(2)"}[r.IntN(8)]
		}
		shapes := []string{"(%s + %s)", "(%s - %s)", "(%s*%s)", "(floor(%s) + %s)", "frac(%s - %s)", "min(%s, %s)",
			"(%s/(1 + abs(%s)))", "if(x < k, %s, %s)"}
		return fmt.Sprintf(shapes[r.IntN(len(shapes))], term(r.IntN(depth)), term(depth-1))
	}
	comparison := func() string { return term(2) + []string{" < ", " <= ", " = ", " != "}[r.IntN(4)] + term(1) }
	for range 150 {
		body := comparison() + []string{" or ", " implies ", " iff "}[r.IntN(3)] + comparison()
		x, k := fmt.Sprintf("%d/%d", r.IntN(13)-6, 1+r.IntN(3)), r.IntN(6)-2
		claim, err := lang.Parse("C", []string{"x = " + x, fmt.Sprint("k = ", k), "C = " + body})
		if err != nil {
			t.Fatal(body, err)
		}
		if holds, err := lang.NewEvaluator(claim).Holds(ring.Int(1)); err != nil {
			t.Fatal(body, err)
		} else if holds {
			body = "not (" + body + ")"
		}
		// The premise leaves little but the point, so that the formula is nearly true.
		formula, _ := lang.ParseExpr(fmt.Sprintf(
			"forall real x: forall k: %[1]s <= x < %[1]s + 1/9 and k = %d implies (%s)", x, k, body))
		p := newProver(&outline.Theorem{Statement: source.Statement{Text: source.Text{Expr: formula}}}, 100_000)
		p.quiet = true
		if _, err := p.prove(); cert.ExitCode(err) != cert.ExitUndecidable {
			t.Fatalf("%v fails at x = %s, but the prover says %v", formula, x, err)
		}
	}
}
