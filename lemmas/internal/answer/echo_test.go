package answer

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"beattycert/lemmas/internal/cells"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

func read(t *testing.T, q Question) *Problem {
	t.Helper()
	p, err := Read(q)
	if err != nil {
		t.Fatalf("%s: %v", q.Claim, err)
	}
	return p
}

func TestEchoShowsIndices(t *testing.T) {
	for _, c := range []struct {
		Question
		want string
	}{
		{Question{Claim: "1 in a", Defs: []string{"a(n) = floor(n*phi) + 1"}, From: "0"},
			"\n  a(1..8) = 2, 4, 5, 7, 9, 10, 12, 13\nnote: the indices of a start at 1;"},
		{Question{Claim: "1 in a", Defs: []string{"a(n) = floor(n*phi) + 1 for n >= 0"}},
			"\n  a(0..7) = 1, 2, 4, 5, 7, 9, 10, 12"},
		{Question{Claim: "m + n > k", From: "0", To: "5"},
			"read as: forall m >= 0: m <= 5 implies (forall n >= 0: n <= 5 implies"},
		{Question{Claim: "for all m, n: m + n > 1"}, "note: m is given no lower bound, so it runs from 1"},
		{Question{Claim: "for all n: exists k: k > n", From: "0"}, "read as: forall n >= 0: exists k: k > n"},
		{Question{Claim: "exists k: k < 0"}, "note: k ranges over all integers"},
	} {
		if got := read(t, c.Question).String(); !strings.Contains(got, c.want) {
			t.Errorf("%s: want %q in\n%s", c.Claim, c.want, got)
		}
	}
}

func TestSentenceOfEitherFormat(t *testing.T) {
	defs := []string{"A(n) = 2n", "unused = 3"}
	for claim, want := range map[string]string{
		"n in A for n >= 2":     "forall n >= 2: exists k >= 1: A(k) = n",
		"exists k: A(k) = n":    "forall n >= 1: exists k: A(k) = n",
		"A(k) > 0 and A(n) > 0": "forall k >= 1: forall n >= 1: A(k) > 0 and A(n) > 0",
	} {
		p := read(t, Question{Claim: claim, Defs: defs})
		if s, err := p.Sentence(); err != nil || s.Formula.String() != want || len(s.Defs) != 1 {
			t.Errorf("%s: got %v, %v", claim, s, err)
		}
		if _, err := p.Settle(cells.DefaultLimit); cert.IsInapplicable(err) != p.claim.Extended {
			t.Errorf("%s: cells say %v", claim, err)
		}
	}
}

func TestSampleClaimsAreRead(t *testing.T) {
	for _, name := range []string{"general", "first-order", "sequences", "morphic-bounds"} {
		data, err := os.ReadFile(filepath.Join("../../../../shared/data", name+".yaml"))
		if err != nil {
			t.Skip(err)
		}
		var entries []struct {
			Claim, Condition string
			Defs             []string
		}
		if err := yaml.Unmarshal(data, &entries); err != nil {
			t.Fatal(err)
		}
		for _, e := range entries {
			for _, text := range slices.DeleteFunc([]string{e.Claim, e.Condition},
				func(s string) bool { return s == "" }) {
				p := read(t, Question{Claim: text, Defs: e.Defs})
				t.Log(p)
				s, err := p.Sentence()
				if err == nil {
					_, err = lang.ParseSentence(s.Formula.String(), s.DefTexts())
				}
				if err != nil {
					t.Errorf("%s: %v", text, err)
				}
			}
		}
	}
}

func TestProductsWithFewValues(t *testing.T) {
	defs := []string{"h(n) = [(n + 1)/phi] - [n/phi]", "p(x) = h(x)*h(x + 1)"}
	for _, claim := range []string{
		"(1 - h(n))*(1 - h(n + 1)) = 0", "p(n)*h(n + 2) = 0", "h(n)^2 = h(n)", "n*h(n) <= n",
		"n/(1 + h(n)) >= n/2", "2^h(n) = 1 + h(n)", "mod(n, 2)*mod(n + 1, 2) = 0", "sum(j, 0, 1, p(n + j)) <= 1",
	} {
		if a, err := read(t, Question{Claim: claim, Defs: defs}).Settle(cells.DefaultLimit); err != nil || a.Refuted {
			t.Errorf("%s: got %v, %v", claim, a, err)
		}
	}
}

func TestCasesKeepTheValueOfAProduct(t *testing.T) {
	random, rewritten := rand.New(rand.NewPCG(5, 6)), 0
	for range 500 {
		x := randomTerm(random, 2)
		factor := "([" + x + " + " + randomTerm(random, 1) + "] - [" + x + "])"
		p := read(t, Question{Claim: factor + "*n = 0", Defs: testDefs})
		linear := p.byCases()
		if linear == nil {
			continue
		}
		rewritten++
		before, after := lang.NewEvaluator(p.claim), lang.NewEvaluator(linear.claim)
		for n := int64(-20); n <= 20; n++ {
			x, err := before.Value(p.claim.Formula.Args[0], ring.Int(n))
			if y, _ := after.Value(linear.claim.Formula.Args[0], ring.Int(n)); err == nil && !x.Equal(y) {
				t.Fatalf("%s*n is %v at n = %d, and by cases %v", factor, x, n, y)
			}
		}
	}
	if rewritten < 30 {
		t.Errorf("only %d products were rewritten", rewritten)
	}
}

func TestHintsAreNotVacuous(t *testing.T) {
	for claim, want := range map[string]string{
		"frac(n*phi) > 10^-40":             "",
		"frac(n*phi) < 9/10":               "",
		"1/10 < frac(n*phi) < 1":           "",
		"mod(n, 2) = 0 implies n > 1000":   "",
		"if n = 1 or n = 9, n < 5":         "",
		"n in 2n":                          "",
		"mod(n, 3) != 0":                   "",
		"floor(n*phi) > n*phi":             "floor(n*phi) > n*phi - 1",
		"floor(n*phi) > n":                 "floor(n*phi) > n - 1",
		"floor(n*phi^2) = [n*phi] + n + 1": "floor(n*phi^2) = floor(n*phi) + n",
	} {
		a, err := read(t, Question{Claim: claim}).Settle(cells.DefaultLimit)
		if err != nil {
			t.Fatal(err)
		}
		_, hints, _ := strings.Cut(a.Words, "off by one?")
		if (hints == "") != (want == "") || !strings.Contains(hints, want) {
			t.Errorf("%s: want the hint %q in\n%s", claim, want, a.Words)
		}
	}
}
