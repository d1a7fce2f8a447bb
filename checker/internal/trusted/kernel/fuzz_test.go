package kernel_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
)

// These targets run on their seeds with the other tests, and search with
//
//	go test ./checker/internal/trusted/kernel -run '^$' -fuzz FuzzFormula -fuzztime 1m -fuzzminimizetime 0
//
// The fuzzer itself reports an input that takes 10 seconds.

// settled returns the verdict on a text, which is the same on both arithmetic
// paths and is never a fault in the kernel.
func settled(t *testing.T, text string) *condition.Error {
	theorem, failure := verdict(text, smallLimits())
	number.BigOnly.Store(true)
	defer number.BigOnly.Store(false)
	if _, again := verdict(text, smallLimits()); (again == nil) != (failure == nil) || failure != nil && again.Condition != failure.Condition {
		t.Fatalf("%v in words, but %v in big integers", failure, again)
	}
	if failure != nil && failure.Condition == "internal" {
		t.Fatal(failure)
	}
	if theorem != nil && strings.ContainsFunc(theorem.Claim().Statement(), func(r rune) bool { return r < ' ' || r > '~' || r == '%' }) {
		t.Fatalf("the statement is not one plain line: %q", theorem.Claim().Statement())
	}
	return failure
}

func FuzzCertificate(f *testing.F) {
	for _, e := range slices.Concat(examples(f), forgeries(f)) {
		if e.isOriginal || e.falsity != "" {
			f.Add(e.text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) { settled(t, text) })
}

func FuzzNumber(f *testing.F) {
	for _, text := range []string{"(3 - 2*sqrt(2))/2", "-2^-61", "sqrt(8/9) - sqrt(18)", "010/3", "1e999999", "9^9^9", "sum(j, 1, 9, 1/j)", "9223372036854775808"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		x, err := eval.ParseNumber(text)
		if err != nil {
			if err.(*condition.Error).Condition == "internal" {
				t.Fatal(err)
			}
			return
		}
		// Written out, a number at the limit on digits may pass it.
		if y, err := eval.ParseNumber(x.String()); err == nil && !y.Equal(x) || err != nil && err.(*condition.Error).Class != condition.PastLimit {
			t.Fatalf("%v reads back as %v: %v", x, y, err)
		}
	})
}

const (
	forAllText = `{format: 1, id: x, kind: for-all, claim: {defs: [a(k) = floor(k*sqrt(2))], formula: %q, from: 1, to: 30},
		proof: {growth: [{of: a, rate: sqrt(2), low: -1, high: 0, parts: [{from: 1, modulus: 1, cells: [{residue: 0}]}]}], parts: [{from: 1%s}]}}`
	cellsText = `, generator: sqrt(2), modulus: 2, cells: [{residue: 0, theta: "[0, 1/2)", lines: [theta - n/99, theta - sqrt(2) + 1]},
		{residue: 0, theta: "[1/2, 1)", lines: [theta - 2 + sqrt(2)]},
		{residue: 1, theta: "[0, 1)", lines: [theta - n/99, n - 7, theta - 1/2, theta - sqrt(2) + 1, theta - 2 + sqrt(2)]}]`
	inequalityText = `{format: 1, id: x, kind: inequality, claim: {variables: [{name: x, range: "[1, inf)"}], formula: %q}, proof: {cuts: [{name: x, at: [2, 7]}]}}`
)

var index = regexp.MustCompile(`\bn\b`)

// proofs counts how many of three fixed proofs show a formula: by unbounded cells,
// by bounded cells and by boxes. None may, if it is false when evaluated n by n.
func proofs(t *testing.T, formula string, check func(text string) *condition.Error) (count int) {
	direct := check(fmt.Sprintf(forAllText, formula, ", to: 30"))
	if direct != nil && direct.Class == condition.Malformed {
		return 0
	}
	for _, text := range []string{
		fmt.Sprintf(forAllText, formula, cellsText),
		fmt.Sprintf(forAllText, formula, ", to: 30"+cellsText),
		fmt.Sprintf(inequalityText, index.ReplaceAllString(formula, "x")),
	} {
		if check(text) != nil {
			continue
		}
		if count++; direct != nil && direct.Condition == "parts.holds" {
			t.Fatalf("%v, yet this is accepted:\n%s", direct, text)
		}
	}
	return count
}

func FuzzFormula(f *testing.F) {
	for _, formula := range []string{
		"a(n + 1) - a(n) <= 2", "a(n) < 3*n/2 and not a(n) = n - 9", "frac(n*sqrt(2)) != 2 - sqrt(2)", "frac(n*sqrt(2)) > n/99",
		"mod(n, 2) = 0 iff floor(n/2) = ceil(n/2)", "if(n < 1, 0, abs(a(n) - n)) >= min(0, n)", "count(a, n) <= 1",
		"all(j, 0, 2, sum(i, 0, j, a(n + i)) >= a(n))", "(n - 3)^2/(n + 1) >= 0 or nth(1, n) < least(j, 1, 2, j)", "a(a(n)) <= 2*n implies n > 0",
	} {
		f.Add(formula)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		proofs(t, formula, func(text string) *condition.Error { return settled(t, text) })
	})
}

var formulaCount = flag.Int("formulas", 400, "how many random formulas to try")

// In this grammar C is a condition and R a relation. The terms S lie near [0, 1], B
// near n√2 and L near the small integers, so that comparisons are often tight.
var grammar = map[rune][]string{
	'C': {"S R S", "S R S", "B R B", "L R L", "(C or C)", "(C and C)", "(C implies C)", "(C iff C)", "not C"},
	'R': {"<", "<=", "=", "!=", ">=", ">"},
	'S': {"0", "1/2", "sqrt(2) - 1", "2 - sqrt(2)", "1", "n/99", "frac(n*sqrt(2))", "frac((n - 1)*sqrt(2))", "frac(n/2)", "if(C, S, S)", "1 - (S)"},
	'B': {"a(n)", "a(n + 1) - 1", "a(n - 1) + 2", "n*sqrt(2) - (S)", "floor(B + S)", "a(2*n)/2", "-a(-n)", "max(B, B)"},
	'L': {"n", "1", "2", "7", "30", "14 - n", "2*floor(n/2)", "(n - 2)^2", "14/(n + 1)", "abs(L - (L))"},
}

func produce(random *rand.Rand, pattern string, depth int) (text string) {
	for _, symbol := range pattern {
		choices := grammar[symbol]
		if choices == nil {
			text += string(symbol)
			continue
		}
		if depth == 0 { // the first choices do not recurse
			choices = choices[:3]
		}
		text += produce(random, choices[random.IntN(len(choices))], max(depth-1, 0))
	}
	return text
}

func TestNoRuleProvesARandomFormulaThatIsFalse(t *testing.T) {
	random, count := rand.New(rand.NewPCG(1, 2)), 0
	for range *formulaCount {
		count += proofs(t, produce(random, "C", 4), func(text string) *condition.Error {
			_, failure := verdict(text, smallLimits())
			if failure != nil && (failure.Condition == "internal" || failure.Class == condition.Malformed && failure.Condition != "syntax.name") {
				t.Fatalf("%v:\n%s", failure, text)
			}
			return failure
		})
	}
	if t.Logf("%d proofs accepted", count); count < *formulaCount/5 {
		t.Error("that is too few to show anything")
	}
}
