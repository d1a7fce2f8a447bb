package cells

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// ForAll claims that a formula holds at every n from From, up to To if that is set.
type ForAll struct {
	syntax.Predicate
	From number.Integer  `key:"from"`
	To   *number.Integer `key:"to?"`
}

func (claim *ForAll) Compile(c *check.Check) { claim.Bind(c, nil, "n") }

func (proof *FormulaProof) Verify(c *check.Check, claim *ForAll) {
	ns := indices(claim.From, claim.To)
	condition.Require(!ns.IsEmpty(), "claim.range", "there is no n from %v to %v", claim.From, claim.To)
	proof.Prove(c, claim.Tree(), claim.Scope(), ns)
}

// Counterexample claims that a formula fails at At and, if Least, at no earlier n from From.
type Counterexample struct {
	syntax.Predicate
	From  number.Integer `key:"from"`
	At    number.Integer `key:"at"`
	Least bool           `key:"least?"`
}

type CounterexampleProof struct {
	Growth []Growth `key:"growth?"`
	Parts  []Part   `key:"parts?"`

	// Once verified: whether evaluating the formula at the counterexample made a comparison,
	// as "not all(j, 1, 0, C)" does not, and if so the sides of the last.
	Compared bool
	Sides    [2]number.Num
}

func (claim *Counterexample) Compile(c *check.Check) { claim.Bind(c, nil, "n") }

func (proof *CounterexampleProof) Verify(c *check.Check, claim *Counterexample) {
	g := newGoal(c, claim.Tree(), claim.Scope(), proof.Growth)
	c.At(&claim.At)
	condition.Require(!claim.At.Less(claim.From.Num), "claim.range",
		"n = %v is before the start, %v", claim.At, claim.From)
	m := g.machine(eval.Value{})
	if m.Holds(g.formula, eval.Known(claim.At.Num)) != eval.False {
		condition.Fail("counterexample.false", "the formula is true at n = %v%s", claim.At, describeSides(m))
	}
	proof.Sides, proof.Compared = m.LastComparison()

	earlier := number.Closed(number.One, number.Zero) // none
	if claim.Least {
		earlier = number.Closed(claim.From.Num, claim.At.Sub(number.One))
	}
	g.prove(&proof.Parts, earlier, noParameter)
}
