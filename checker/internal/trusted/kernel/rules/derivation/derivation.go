// Package derivation is the rule of schema/derivation.md: first-order proofs about the reals and the integers.
//
// Every formula is put in normal form (package normal). A proof is a list of steps (steps.go) that name facts
// (facts.go), which come from the axioms (axioms.go) and from other certificates (cite.go). A step may assume
// something, and the assumption is discharged by a contradiction, most often one of arithmetic (arithmetic.go).
// At the end the claim must have been proved, and proved to be defined (requirements.go).
package derivation

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Claim is a sentence.
type Claim struct{ sentence.Claim }

type Proof struct {
	Uses  []Use    `key:"uses?"`
	Steps []string `key:"steps"`
}

func (proof *Proof) Dependencies() []string {
	return list.Map(proof.Uses, func(use Use) string { return use.ID })
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	c.At(&claim.Least)
	condition.Require(!claim.Least, "derivation.language", "a derivation cannot claim least")
	s := start(c, claim.Parsed())
	c.At(&claim.Formula)
	goal, requirements := Goal(c, s.Reader, &claim.Claim), Requirements(c, s.Reader, &claim.Claim)

	for _, use := range list.Pointers(proof.Uses) {
		s.cite(use)
	}
	for _, step := range list.Pointers(proof.Steps) {
		c.At(step)
		s.step(*step)
	}
	condition.Require(len(s.blocks) == 0, "derivation.block", "the steps end inside a block")

	c.At(&claim.Formula)
	condition.Require(s.proved[goal], "derivation.goal", "no step outside the blocks proves %s", s.Text(goal))
	for _, requirement := range requirements {
		if !s.proved[requirement] {
			condition.Fail("derivation.defined",
				"the claim is defined only if %s, and no step outside the blocks proves that", s.Text(requirement))
		}
	}
}

// Goal returns what a sentence asserts, with its arbitrary names as the reader has them.
func Goal(c *check.Check, r *normal.Reader, claim *sentence.Claim) *normal.Node {
	_, parts, locals := atValues(c, r, claim)
	return r.Join(normal.And, r.ReadEach(parts, locals)...)
}

// atValues gives the leading variables their numbers, and returns the conditions that the claim asserts of them.
func atValues(c *check.Check, r *normal.Reader, claim *sentence.Claim) (
	numbers, parts []*syntax.Expr, locals normal.Locals,
) {
	quantifiers, rest := claim.Leading()
	for k, quantifier := range quantifiers {
		value := syntax.Scope{}.Expression(c, claim.At[k].String()).Body
		numbers = append(numbers, value)
		locals = locals.With(quantifier.Slot, r.Read(value, nil))
		if bound := quantifier.Bound(); bound != nil {
			parts = append(parts, bound)
		}
	}
	if claim.Refuted {
		rest = &syntax.Expr{Op: syntax.Not, Type: syntax.Condition, Args: []*syntax.Expr{rest}}
	}
	return numbers, append(parts, rest), locals
}
