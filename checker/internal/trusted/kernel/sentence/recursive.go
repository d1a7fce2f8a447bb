package sentence

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A RecursiveClaim is a Claim with the definitions of schema/sequences.md, which all see each other.
// Like a WordClaim, it has neither of the methods Sentence and Parsed.
type RecursiveClaim Claim

func (claim *RecursiveClaim) Compile(c *check.Check) {
	c.At(&claim.Arbitrary)
	condition.Require(len(claim.Arbitrary) == 0, "sequences.definition", "this kind cannot read an arbitrary name")
	parsed := Parsed{Scope: syntax.Scope{Sentences: true, Words: true, Recursive: true}}
	parsed.Definitions, parsed.Sums = parsed.Scope.DefineTogether(c, list.Pointers(claim.Defs))
	c.At(&claim.Formula)
	parsed.Tree = parsed.Scope.Formula(c, claim.Formula)
	parsed.Sums = append(parsed.Sums, parsed.Tree.Sums...)
	(*Claim)(claim).compile(c, parsed)
}

// Trees returns those of a compiled claim. Its scope is not to be added to.
func (claim *RecursiveClaim) Trees() Parsed { return claim.parsed }

// Leading is that of a Claim.
func (claim *RecursiveClaim) Leading() (quantifiers []*syntax.Expr, rest *syntax.Expr) {
	return (*Claim)(claim).Leading()
}

func (claim *RecursiveClaim) Statement() string { return (*Claim)(claim).Statement() }
func (claim *RecursiveClaim) Shed()             { (*Claim)(claim).Shed() }
