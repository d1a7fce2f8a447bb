package morphic

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Claim proves or refutes `forall n >= N: C`, and may give the ends of the values of the term Error.
type Claim struct {
	sentence.WordClaim
	Error    string `key:"error"`
	Infimum  *End   `key:"infimum?"`
	Supremum *End   `key:"supremum?"`

	variable string      // the name of n
	from     number.Num  // N
	term     *syntax.Def // Error, parsed; nil after Shed
}

// An End is an infimum or a supremum. It is attained at the given n or, without one, never.
type End struct {
	Value number.Num      `key:"value"`
	At    *number.Integer `key:"at?"`
}

func (claim *Claim) Compile(c *check.Check) {
	claim.WordClaim.Compile(c)
	c.At(&claim.Arbitrary)
	condition.Require(len(claim.Arbitrary) == 0, "morphic.formula", "this kind has nothing arbitrary")

	c.At(&claim.Formula)
	trees := claim.Trees()
	forall := trees.Tree.Body
	condition.Require(forall.Op == syntax.Forall && !forall.Real && forall.Bound() != nil &&
		forall.Bound().Relations[0] == syntax.GreaterEqual && isConstant(forall.Bound().Args[1]),
		"morphic.formula", "the formula does not start with forall n >= N, for a constant N")
	x := newExpander(c)
	x.requirePlain(forall.Bound())
	claim.variable, claim.from = forall.Name, x.value(forall.Bound().Args[1])
	condition.Require(claim.from.IsInteger(), "morphic.formula", "the bound %v is not an integer", claim.from)

	c.At(&claim.Refuted)
	condition.Require(claim.Refuted == (len(claim.At) == 1), "morphic.formula", "refuted needs at, with one integer")

	c.At(&claim.Error)
	claim.term = trees.Scope.Expression(c, claim.Error, claim.variable)
	condition.Require(claim.term.Body.Type == syntax.Term, "syntax.type", "the error is a condition, not a term")
}

// Shed lets go of the trees.
func (claim *Claim) Shed() {
	claim.WordClaim.Shed()
	claim.term = nil
}

// Finite reports whether the claim speaks of finitely many n only.
func (claim *Claim) Finite() bool {
	return claim.Refuted && claim.Infimum == nil && claim.Supremum == nil
}

// Range returns the name of n, and N.
func (claim *Claim) Range() (variable string, from number.Num) { return claim.variable, claim.from }

func (claim *Claim) Statement() string {
	var ends []string
	if claim.Infimum != nil {
		ends = append(ends, "infimum "+claim.Infimum.text(claim.variable))
	}
	if claim.Supremum != nil {
		ends = append(ends, "supremum "+claim.Supremum.text(claim.variable))
	}
	if ends == nil {
		return claim.WordClaim.Statement()
	}
	return fmt.Sprintf("%s Over all %s >= %v, %s has %s.", claim.WordClaim.Statement(),
		claim.variable, claim.from, syntax.Spaced(claim.Error), strings.Join(ends, ", and "))
}

func (end *End) text(variable string) string {
	if end.At == nil {
		return fmt.Sprintf("%v, never attained", end.Value)
	}
	return fmt.Sprintf("%v, attained at %s = %v", end.Value, variable, end.At)
}
