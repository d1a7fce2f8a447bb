package agreement

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// randomSequenceClaim returns an entry of a claim file about a random recurrence, set, sum or word.
func randomSequenceClaim(rng *rand.Rand) string {
	pick := func(texts ...string) string { return texts[rng.IntN(len(texts))] }
	small := func() int { return 1 + rng.IntN(3) }
	beatty := fmt.Sprintf("B(k) = floor(k*%s)", pick("phi", "phi^2", "sqrt(2)", "(1 + sqrt(2))", "sqrt(3)"))
	word := fmt.Sprintf("w = word(%s; 0)", pick("0 -> 01, 1 -> 0", "0 -> 10, 1 -> 0", "0 -> 001, 1 -> 0",
		"0 -> 010, 1 -> 01", "0 -> 01, 1 -> 10", "0 -> 0"+randomWord(rng, 2, 1)+", 1 -> "+randomWord(rng, 2, 1)))
	families := [][]string{
		{"a(0) = 0", "a(n) = n - " + pick("a(a(n - 1))", "a(a(a(n - 1)))", "floor(a(a(n - 1))/2)")},
		{fmt.Sprint("a(1) = ", small()), "a(n) = a(n - 1) + if(n is already in a, " + pick("3, 2)", "1, 2)", "2, 3)")},
		{"a(n) = mex{a(i), b(i) : 1 <= i < n}", fmt.Sprintf("b(n) = a(n) + %d*n + %d", 1+small(), 1-small())},
		{"a(n) = if(n = 0, 1, n - b(a(n - 1)))", "b(n) = if(n = 0, 0, n - a(b(n - 1)))"},
		{beatty, "a = complement of B"},
		{beatty, fmt.Sprintf("a(n) = #{1 <= k <= n + %d : k in B}", small())},
		{fmt.Sprintf("a = {k >= %d : frac(k*sqrt(2)) < %s}", small(), pick("1/2", "1/3", "sqrt(2) - 1"))},
		{word, "a = positions of 1 in w"},
		{word, "a(n) = sum(k, 1, n, w(k))"},
		{word, fmt.Sprintf("a = image(w; 0 -> %s, 1 -> %s)", pick("1", "01", "", "2"), pick("0", "10", "1"))},
		{fmt.Sprintf("a(n) = floor(n*phi) + %d for n >= %d", small(), 1-small())},
	}
	claim := pick(
		fmt.Sprintf("a(n + %d) - a(n) < %d", small(), small()+small()),
		fmt.Sprintf("a(n + %d) - a(n) != %d", small(), small()),
		fmt.Sprintf("a(n) < n/%d + %d", small(), 5*small()),
		fmt.Sprintf("a(m + n) >= a(m) + a(n) - %d", small()-1),
		fmt.Sprintf("a(n)*n != %d or a(n) < 4", 6*small()),
		fmt.Sprintf("exists k >= 2: a(k + 1) = a(k) + %d", small()),
		fmt.Sprintf("a(%d) < %d", 10*small(), 10*small()),
		"n in a or n + 1 in a",
		fmt.Sprintf("exists x > n: x <= n + %d and x in a", 2*small()),
		fmt.Sprintf("exists x >= %d: x in a", 5*small()),
	)
	defs := strings.Join(families[rng.IntN(len(families))], `", "`)
	return fmt.Sprintf("- claim: %q\n  defs: [\"%s\"]\n", claim, defs)
}

func TestSequences(t *testing.T) {
	const claims = 48
	rng := rand.New(rand.NewPCG(14, 3))
	var text strings.Builder
	for range claims {
		text.WriteString(randomSequenceClaim(rng))
	}
	checkAll(t, text.String(), 2*claims/3, "--method", "sequences")
}
