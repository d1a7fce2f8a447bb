// Package sequences is the rule of schema/sequences.md, which decides sentences whose definitions may be
// recurrences, sets, words and sums up to a variable.
//
// The proof gives a guess for each. The claim is read by package automata, with the guesses in place of the
// calls. Each guess must obey its definition, and each call within that definition must be in the domain and
// earlier. So the definition has one solution, by induction, and the guess is it.
//
// The files follow the sections of the page:
//
//	claim.go         The claim, whose grammar is in package syntax
//	guesses.go       The proof
//	path.go          Reading: the path, demands and ties
//	reading.go       Reading: the table of parts
//	definitions.go   The definitions
//	verdict.go       The verdict
//	sets.go          Sets by their members
package sequences

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
)

// A Proof is a plan for the automata, with guesses. A wrong one can only make a condition fail.
type Proof struct {
	automata.Proof
	Tables   []Table         `key:"tables?"`
	Guesses  []SequenceGuess `key:"guesses?"`
	Sums     []SumGuess      `key:"sums?"`
	Sets     []string        `key:"sets?"`
	Gaps     *Gaps           `key:"gaps?"`
	Stepwise bool            `key:"stepwise?"`
}

// A Table is a condition that guesses may call.
type Table struct {
	Name  string         `key:"name"`
	Arity number.Integer `key:"arity"`
	automata.Table
}

// A Guess is a function on the integers. It has one of the three.
type Guess struct {
	Term  *string           `key:"term?"`
	Graph *string           `key:"graph?"`
	Terms *[]number.Integer `key:"terms?"`
}

// A SequenceGuess is said to be a sequence of the claim.
type SequenceGuess struct {
	Name string `key:"name"`
	Guess
	Starts *Guess `key:"starts?"` // for a word or an image: where the image of each letter starts
}

// A SumGuess is an F for which the body of a sum is said to be F(j) − F(j − 1).
type SumGuess struct {
	Number number.Integer `key:"number"`
	Guess
}

// Gaps says that the formula calls a set only at n + Offset and just after.
type Gaps struct {
	Name   string         `key:"name"`
	Offset number.Integer `key:"offset"`
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	p := proof.read(c, claim)
	for _, name := range list.Pointers(proof.Sets) {
		c.At(name)
		p.reader().checkSet(claim.Trees().Scope.Defs[*name])
	}
	for _, g := range p.guesses {
		if g.def.IsWord() {
			p.reader().checkWord(g)
		} else {
			p.reader().checkObeys(g)
		}
	}
	if proof.Gaps != nil {
		p.reader().decideByGaps(claim, proof.Gaps)
		return
	}
	p.reader().decide(claim, proof.Stepwise)
}
