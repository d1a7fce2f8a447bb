package kernel

import "fmt"

// ForAll claims that a formula holds at every n from From, up to To if that is set.
type ForAll struct {
	Predicate
	From Integer  `key:"from"`
	To   *Integer `key:"to?"`
}

// A FormulaProof proves a formula over a range of n.
type FormulaProof struct {
	Growth []Growth `key:"growth?"`
	Parts  []Part   `key:"parts"`
}

func (claim *ForAll) compile(c *check) { claim.Predicate.compile(c, nil, "n") }

func (claim *ForAll) Statement() string {
	if claim.To != nil {
		return fmt.Sprintf("For the integers n from %v to %v: %s%s.", claim.From, claim.To, spaced(claim.Formula), claim.where())
	}
	return fmt.Sprintf("For all integers n >= %v: %s%s.", claim.From, spaced(claim.Formula), claim.where())
}

func (proof *FormulaProof) verify(c *check, of Claim) {
	claim := of.(*ForAll)
	ns := indices(claim.From.Num, claim.To)
	require(!ns.isEmpty(), "claim.range", "there is no n from %v to %v", claim.From, claim.To)
	c.goal(&claim.Predicate, proof.Growth).prove(&proof.Parts, ns, point(zero))
}

// Counterexample claims that a formula fails at At and, if Least, at no earlier n from From.
type Counterexample struct {
	Predicate
	From  Integer `key:"from"`
	At    Integer `key:"at"`
	Least bool    `key:"least?"`
}

type CounterexampleProof struct {
	Growth []Growth `key:"growth?"`
	Parts  []Part   `key:"parts?"`
	Sides  [2]Num   // of the last comparison evaluated at the counterexample, once verified
}

func (claim *Counterexample) compile(c *check) { claim.Predicate.compile(c, nil, "n") }

func (claim *Counterexample) Statement() string {
	least := pick(claim.Least, fmt.Sprintf(", the least failure with n >= %v", claim.From), "")
	return fmt.Sprintf("False at n = %v%s: %s%s.", claim.At, least, spaced(claim.Formula), claim.where())
}

func (proof *CounterexampleProof) verify(c *check, of Claim) {
	claim := of.(*Counterexample)
	g := c.goal(&claim.Predicate, proof.Growth)
	c.at(&claim.At)
	require(!claim.At.Less(claim.From.Num), "claim.range", "n = %v is before the start, %v", claim.At, claim.From)
	m := g.given(value{})
	require(m.holds(g.formula, known(claim.At.Num)) == no, "counterexample.false", "the formula is true at n = %v%s", claim.At, m.describeSides())
	proof.Sides = [2]Num{m.sides[0].number(), m.sides[1].number()}
	earlier := closed(claim.From.Num, claim.At.Sub(one))
	g.prove(&proof.Parts, pick(claim.Least, earlier, closed(one, zero)), point(zero))
}
