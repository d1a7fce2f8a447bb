package explain

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// The first have is inside the second of two blocks that one case opens.
const stepwise = `
{format: 2, id: lemma, kind: derivation, claim: {formula: "forall real y: y < floor(y) + 1"},
  proof: {steps: ["have g: forall real y: y < floor(y) + 1", "obtain h: y from g", "contradiction floor(y).2, h"]}}
---
format: 2
id: told
kind: derivation
claim:
  formula: "forall real x: x = 1 or x = 2 or x = 3 implies floor(x) > 0"
proof:
  uses: [{name: up, id: lemma, formula: "forall real z: z < floor(z) + 1"}]
  steps:
    - let unused = 7
    - "have goal: forall real x: x = 1 or x = 2 or x = 3 implies floor(x) > 0"
    - "obtain h: x from goal"
    - let k = floor(x)
    - "fact near: up(x)"
    - "case one: 3 of h.1"
    - arithmetic near + h.2 + one
    - "have big: k > 1"
    - arithmetic near + big + one
    - arithmetic big + h.2
    - "have small: not k <= 0"
    - arithmetic near + small + one
    - arithmetic small + h.2
`

func TestDerivationIsToldByItsSteps(t *testing.T) {
	var got []string
	for _, block := range Proof(verified(t, "-", stepwise)[1], All).Blocks {
		if block.Depth > 0 {
			got = append(got, strings.Repeat(">", block.Depth)+block.Text)
		}
	}
	want := []string{
		">Fix a real x.",
		">Let k = floor(x).",
		">1. Case -2 + x = 0.",
		">>1.1. k > 1, by lemma.",
		">2. Case k <= 0, by lemma.",
		">lemma: forall real z: z < floor(z) + 1.",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestInductionIsNamed(t *testing.T) {
	seeds := filepath.Join("..", "..", "evidence", "mutation", "testdata", "derivation.yaml")
	for _, theorem := range verified(t, seeds, "") {
		want := theorem.ID() == "seed-triangle" || theorem.ID() == "seed-doubling"
		if text := told(theorem, All); strings.Contains(text, "induction") != want {
			t.Error(text)
		}
	}
}

func TestOnlyAWholeNegationIsACase(t *testing.T) {
	for formula, want := range map[string]string{
		"not x > 0": "x > 0", "not (x > 0 or y > 0)": "x > 0 or y > 0", "not x > 0 or y > 0": "", "note > 0": "",
		"not (x + 1)*(y + 1) > 0": "(x + 1)*(y + 1) > 0", "not exists k: k > 0 and k < x": "exists k: k > 0 and k < x",
		"not (x + 1) > (y + 1)": "(x + 1) > (y + 1)",
	} {
		if got, _ := negated(formula); got != want {
			t.Errorf("%q supposes %q, not %q", formula, got, want)
		}
	}
}
