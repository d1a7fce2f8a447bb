// Package sentence is the claim of schema/sentences.md, which the kinds of format 2 share:
// a formula with quantifiers, said to be true or false, perhaps at given values of its leading variables.
package sentence

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// An Assertion is a formula with the names that it sees.
type Assertion struct {
	Arbitrary []string `key:"arbitrary?"`
	Defs      []string `key:"defs?"`
	Formula   string   `key:"formula"`
}

// Parsed is an Assertion as trees.
type Parsed struct {
	Scope        syntax.Scope
	Declarations []syntax.Declaration
	Definitions  []*syntax.Def // in order
	Tree         *syntax.Def
	Sums         []*syntax.Expr // of a RecursiveClaim, in the order of the text
}

// Parse reads the names in order, and then the formula.
func (a *Assertion) Parse(c *check.Check) Parsed { return a.parse(c, syntax.Scope{Sentences: true}) }

func (a *Assertion) parse(c *check.Check, language syntax.Scope) Parsed {
	parsed := Parsed{Scope: language}
	for _, text := range list.Pointers(a.Arbitrary) {
		c.At(text)
		parsed.Declarations = append(parsed.Declarations, parsed.Scope.Arbitrary(c, *text))
	}
	for _, text := range list.Pointers(a.Defs) {
		c.At(text)
		parsed.Definitions = append(parsed.Definitions, parsed.Scope.Define(c, *text))
	}
	c.At(&a.Formula)
	parsed.Tree = parsed.Scope.Formula(c, a.Formula)
	return parsed
}

// A Claim says that its formula is true or, if Refuted, false. With At it names a witness or a counterexample.
type Claim struct {
	Assertion
	Refuted bool         `key:"refuted?"`
	At      []number.Num `key:"at?"`
	Least   bool         `key:"least?"`

	parsed Parsed
	given  []string // the names that At gives values to
}

func (claim *Claim) Compile(c *check.Check) { claim.compile(c, claim.Parse(c)) }

func (claim *Claim) compile(c *check.Check, parsed Parsed) {
	claim.parsed = parsed
	c.At(&claim.Arbitrary)
	if claim.Refuted || len(claim.At) > 0 {
		condition.Require(len(claim.Arbitrary) == 0, "sentence.arbitrary",
			"a claim with refuted or at can have nothing arbitrary")
	}
	c.At(&claim.At)
	leading, _ := claim.Leading()
	condition.Require(len(leading) == len(claim.At), "sentence.at",
		"at has %d values, but the formula has %d leading variables", len(claim.At), len(leading))
	claim.given = nil
	for k, quantifier := range leading {
		c.At(&claim.At[k])
		condition.Require(quantifier.Real || claim.At[k].IsInteger(), "sentence.at",
			"%.40s is an integer, and cannot be %v", quantifier.Name, claim.At[k])
		c.At(&claim.Least)
		condition.Require(!claim.Least || !quantifier.Real, "sentence.least",
			"%.40s is real, and has no least value", quantifier.Name)
		claim.given = append(claim.given, quantifier.Name)
	}
	c.At(&claim.Least)
	condition.Require(!claim.Least || len(claim.At) > 0, "sentence.least", "least needs at")
}

// Sentence lets a rule find the sentence in any claim that embeds one.
func (claim *Claim) Sentence() *Claim { return claim }

// Parsed returns the trees of a compiled claim. Its scope is not to be added to.
func (claim *Claim) Parsed() Parsed { return claim.parsed }

// Shed lets go of the trees.
func (claim *Claim) Shed() { claim.parsed = Parsed{} }

// Leading returns the quantifiers of the variables that At gives values to, and the rest of the formula.
func (claim *Claim) Leading() (quantifiers []*syntax.Expr, rest *syntax.Expr) {
	op := syntax.Exists
	if claim.Refuted {
		op = syntax.Forall
	}
	rest = claim.parsed.Tree.Body
	for len(quantifiers) < len(claim.At) && rest.Op == op {
		quantifiers, rest = append(quantifiers, rest), rest.Body()
	}
	return quantifiers, rest
}
