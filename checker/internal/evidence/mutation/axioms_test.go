package mutation

import (
	"testing"

	"beattycert/checker/internal/evidence/mutation/plain"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
)

// The axioms are the one part of a derivation that no step is asked to justify.
func TestTheAxiomsHoldOnSamples(t *testing.T) {
	for _, axiom := range derivation.Axioms() {
		claim := &plain.Tree{Items: []*plain.Tree{{Key: "formula", Text: axiom.Formula}}}
		if axiom.Arbitrary != "" {
			claim.Items = append(claim.Items, &plain.Tree{Key: "arbitrary", Items: []*plain.Tree{{Text: axiom.Arbitrary}}})
		}
		if err := plain.Judge("derivation", claim, mutantSteps); err != nil {
			t.Errorf("%s: %v", axiom.Name, err)
		}
	}
}
