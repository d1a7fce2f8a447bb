package picture

import (
	"slices"
	"testing"

	"beattycert/checker/internal/trusted/kernel/rules/morphic"
)

func TestErrorsOfAWordComeFromItsImages(t *testing.T) {
	// w = 0100101001…, u = 2 34 2 2 34 2 34 2 2 34…, and v = 5 6 5 5 6 5 6 5 5 6….
	theorem := verified(t, "-", `{format: 2, id: x, kind: morphic-bound, proof: {power: 1, depth: 0}, claim: {
  defs: ["w = word(0 -> 01, 1 -> 0; 0)", "u = image(w; 0 -> 2, 1 -> 34)", "v = image(u; 2 -> 5, 3 -> , 4 -> 6)",
    "a = {k >= 1 : v(k) = 5}"],
  formula: "forall n >= 1: a(n) > 0", error: a(n) + 10}}`)[0].Theorem
	errors := firstErrors(theorem.Claim().(*morphic.Claim).Reread(), theorem.Proof().(*morphic.Proof))
	if want := []float64{10, 11, 13, 14, 16, 18, 19}; !slices.Equal(errors[:len(want)], want) {
		t.Errorf("the errors start %v, want %v", errors[:len(want)], want)
	}
}
