package sentence

import (
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/syntax"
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

func TestARecurrenceCannotPassForAnAbbreviation(t *testing.T) {
	claim := &RecursiveClaim{Assertion: Assertion{Defs: []string{"f(n) = g(n)", "g(n) = f(n) + 1"}, Formula: "f(1) = 0"}}
	claim.Compile(check.Unlimited())
	if _, found := check.Claim(claim).(interface{ Sentence() *Claim }); found {
		t.Error("a derivation could cite a claim with recurrences")
	}
	for _, def := range claim.Trees().Definitions {
		if def.Body.Op != syntax.Folded || len(def.Body.Args) > 0 || def.Body.Free&syntax.AnyVariable == 0 {
			t.Errorf("the body of %s can be expanded, or passes for a constant", def.Name)
		}
	}
}
