package sentence

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A WordClaim is a Claim whose definitions may also be words, images and sets.
//
// It is a type of its own, without the methods Sentence and Parsed. So a rule that takes
// every definition for an abbreviation cannot reach these trees by citing the claim.
type WordClaim Claim

func (claim *WordClaim) Compile(c *check.Check) {
	(*Claim)(claim).compile(c, claim.parse(c, syntax.Scope{Sentences: true, Words: true}))
}

// Trees returns those of a compiled claim. Its scope is not to be added to.
func (claim *WordClaim) Trees() Parsed { return claim.parsed }

func (claim *WordClaim) Statement() string { return (*Claim)(claim).Statement() }
func (claim *WordClaim) Shed()             { (*Claim)(claim).Shed() }
