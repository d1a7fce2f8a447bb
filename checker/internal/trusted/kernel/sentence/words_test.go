package sentence

import (
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
)

func compile(claim check.Claim) (err error) {
	c := check.Unlimited()
	defer c.Catch(&err)
	claim.Compile(c)
	return nil
}

func TestOnlyAWordClaimHasWordsAndSets(t *testing.T) {
	for _, def := range []string{"w = word(0 -> 01, 1 -> 0; 0)", "w = {k >= 1 : k > 5}"} {
		assertion := Assertion{Defs: []string{def}, Formula: "w(1) >= 0"}
		if err := compile(&WordClaim{Assertion: assertion}); err != nil {
			t.Errorf("%s: %v", def, err)
		}
		if compile(&Claim{Assertion: assertion}) == nil {
			t.Errorf("a plain sentence may define %s", def)
		}
	}
	var cited check.Claim = &WordClaim{}
	if _, found := cited.(interface{ Sentence() *Claim }); found {
		t.Error("a rule that cites a claim on words can take it for a plain sentence")
	}
}
