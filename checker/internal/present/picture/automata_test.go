package picture

import (
	"strings"
	"testing"
)

// The machine of n >= 0 keeps a flag. For the golden ratio it has a state for each of the two places
// and each flag, and two more for just after a 1, where no 1 may follow.
func TestSmallAutomataAreDrawnAndLargeOnesAreNot(t *testing.T) {
	const text = `{format: 2, id: a, kind: automata, proof: {slope: (sqrt(5) - 1)/2}, claim: {
  defs: ["Large(k) = mod(k, 7) = 0", "Unread(k) = k*k > 0", "Natural(k) = k >= 0"], formula: "forall n: n = n"}}`
	figures := Of(verified(t, "-", text)[0].Theorem)
	if len(figures) != 1 || !strings.Contains(figures[0].Caption, "Natural(k). It reads the digits of k,") {
		t.Fatal(figures)
	}
	accepting, others := strings.Count(figures[0].SVG, `class="holds"`), strings.Count(figures[0].SVG, `class="band"`)
	if accepting != 3 || others != 3 {
		t.Errorf("%d states accept and %d do not", accepting, others)
	}
}
