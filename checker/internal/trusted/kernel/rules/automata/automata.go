// Package automata is the rule of schema/automata.md, which decides sentences about the integers whose
// terms are linear, with floors, over one quadratic field.
//
// The proof names a numeration, and a Reader turns each part of the claim's own text into a machine that
// reads the digits of its variables. The packages below follow the sections of the page:
//
//	numeration   Digits
//	machine      Machines: products, choices and projections
//	forms        Forms, and the four machines that are built directly
//	pattern      the machine for a regular expression on digits
//
// This one has "Reading the claim", "The verdict" and "Tables". Another rule may extend a Reader.
package automata

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Claim is a sentence.
type Claim struct{ sentence.Claim }

// A Proof is a plan. It bears on the cost of the machines, and not on their meaning.
type Proof struct {
	Slope  number.Num `key:"slope"`
	Shared []string   `key:"shared?"`
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	c.At(&claim.Arbitrary)
	condition.Require(len(claim.Arbitrary) == 0, "automata.language", "automata cannot read an arbitrary name")
	proof.Reader(c, claim.Parsed().Scope).Decide(&claim.Claim)
}

// Reader returns a reader that follows the plan, for formulas that see the definitions of a scope.
func (proof *Proof) Reader(c *check.Check, scope syntax.Scope) *Reader {
	c.At(&proof.Slope)
	r := NewReader(c, proof.Slope)
	for _, name := range list.Pointers(proof.Shared) {
		c.At(name)
		def := scope.Defs[*name]
		if def == nil || def.Body.Type != syntax.Condition {
			condition.Fail("automata.shared", "%.40q is not a defined condition", *name)
			continue
		}
		r.Share(def)
	}
	return r
}

// Decide returns only if a compiled claim, which has nothing arbitrary, is true.
func (r *Reader) Decide(claim *sentence.Claim) {
	r.At(&claim.Formula)
	locals := make([]Term, claim.Parsed().Tree.Slots)
	leading, rest := claim.Leading()
	var variables []Term
	var bounds []Condition
	for _, quantifier := range leading {
		_, bound := r.bind(quantifier, locals)
		variables, bounds = append(variables, locals[quantifier.Slot]), append(bounds, bound)
	}
	w := r.product(append(bounds, r.conjuncts(rest, claim.Refuted, locals)...))
	if len(leading) == 0 {
		condition.Require(w.Always(true), "automata.verdict", "the formula is %t", claim.Refuted)
		return
	}

	r.At(&claim.At)
	here := w
	for k, x := range variables {
		here = r.And(here, r.Compare(x, syntax.Equal, r.Number(claim.At[k])))
	}
	condition.Require(!here.Always(false), "automata.at",
		"at %s a bound is not met, or the formula is %t", list.Join(claim.At, ", "), claim.Refuted)

	if claim.Least {
		r.At(&claim.Least)
		for k, x := range variables { // w is kept to the lists that agree with at before x
			value := r.Number(claim.At[k])
			condition.Require(r.And(w, r.Compare(x, syntax.Less, value)).Always(false), "automata.least",
				"%v is not the least value of %.40s that will do", claim.At[k], leading[k].Name)
			w = r.And(w, r.Compare(x, syntax.Equal, value))
		}
	}
}
