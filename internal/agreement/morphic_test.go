package agreement

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func randomWord(rng *rand.Rand, letters, shortest int) string {
	var word string
	for range shortest + rng.IntN(4) {
		word += fmt.Sprint(rng.IntN(letters))
	}
	return word
}

// randomMorphicBound returns an entry of a claim file. Most often its slope is right, if the word has two letters.
func randomMorphicBound(rng *rand.Rand) string {
	count, pick := strings.Count, func(texts ...string) string { return texts[rng.IntN(len(texts))] }
	zero, one, third := randomWord(rng, 2, 1), randomWord(rng, 2, 1), ""
	if rng.IntN(5) == 0 {
		one, third = one+"2", ", 2 -> "+randomWord(rng, 3, 1)
	}
	x, y := randomWord(rng, 2, 0), randomWord(rng, 2, 0)+"1"+randomWord(rng, 2, 0)
	a, b, c, d := count(zero, "0"), count(one, "0"), count(zero, "1"), count(one, "1")
	defs := []string{
		fmt.Sprintf("w = word(0 -> %s, 1 -> %s%s; %d)", zero, one, third, rng.IntN(2)),
		fmt.Sprintf("v = image(w; 0 -> %s, 1 -> %s%s)", x, y, third),
		// The letters 0 and 1 of w occur in the proportion b : f.
		fmt.Sprintf("f = (%d + sqrt(%d))/2", d-a, (a-d)*(a-d)+4*b*c),
		fmt.Sprintf("r = (%d + %d*f)/(%d + %d*f)", len(x)*b, len(y), count(x, "1")*b, count(y, "1")),
		"a = {k >= 1 : v(k) = 1}",
	}
	e := pick("n*r - a(n)", "a(n)/r - n", "sum(k, 1, n, if(v(k) = 1, 1, 0)) - n/r", "n*r - a(n)", "2*n - a(n)")
	low, high := fmt.Sprint(-rng.IntN(6), pick(" < ", " <= ")), fmt.Sprint(pick(" < ", " <= "), rng.IntN(6))
	claim := pick(low+e+high, low+e+high, low+e, e+high, "abs("+e+")"+high)
	return fmt.Sprintf("- claim: %q\n  from: %s\n  defs: [\"%s\"]\n",
		claim, pick("1", "1", "2", "17", "10^12"), strings.Join(defs, `", "`))
}

func TestMorphicBounds(t *testing.T) {
	const claims = 200
	rng := rand.New(rand.NewPCG(14, 2))
	var text strings.Builder
	for range claims {
		text.WriteString(randomMorphicBound(rng))
	}
	checkAll(t, text.String(), claims/3, "--method", "morphic")
}
