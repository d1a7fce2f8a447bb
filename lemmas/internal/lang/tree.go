// Package lang is the canonical claim language of schema/language.md and
// schema/sentences.md: its syntax tree, parser, printer and exact evaluator.
//
// An expression is a term, whose value lies in a real quadratic field, or a
// condition. A claim is a formula together with the definitions that it uses.
// A definition sees its arguments, earlier definitions and the claim's real
// variables, but not the index n, so expanding calls always ends. A claim that
// is Extended has the language of format 2 as well: quantifiers, and the sorts of
// definition that [Sort] lists, which may be recursive.
//
// A tree is first bare: every name is a [Call], whatever it stands for.
// [Resolve] checks names and types and returns a tree in which each name has
// the operation that it means. Trees are never modified once built.
package lang

import (
	"math/big"
	"slices"
)

// Op is the operation at a node.
type Op uint8

// The operations, with their arguments. The terms come first.
const (
	Int      Op = iota // the integer Expr.Int, which is not negative
	Local              // n, an argument or a bound index; see Expr.Slot
	Variable           // the real variable Claim.Variables[Expr.Slot]
	Call               // Expr.Def applied to the arguments; a term or a condition
	Neg                // x
	Add                // x, y
	Sub                // x, y
	Mul                // x, y
	Div                // x, y
	Pow                // x, k
	Floor              // x
	Sqrt               // x
	If                 // C, x, y
	Sum                // j, lo, hi, x
	Least              // j, lo, hi, x
	Greatest           // j, lo, hi, x
	Nth                // i, x1, ..., xk
	Count              // A, x; the sequence is Expr.Def, and A a Call of it without arguments
	Iterate            // x, k, start, body
	First              // x, bound, C; Expr.Rels holds Ge or Gt
	All                // j, lo, hi, C
	Forall             // x, C, or else x, bound, C with the bound's comparison in Expr.Rels
	Exists             // as Forall
	Matches            // x, and for ostrowski ξ; see Expr.System and Expr.Pattern
	Chain              // x0, ..., xk, with Expr.Rels between them
	Not                // C
	And                // C, D
	Or                 // C, D
	Implies            // C, D
	Iff                // C, D
)

// Rel is a comparison.
type Rel uint8

// The comparisons.
const (
	Eq Rel = iota
	Ne
	Lt
	Le
	Gt
	Ge
)

var relSigns = [...]string{"=", "!=", "<", "<=", ">", ">="}

func (r Rel) String() string { return relSigns[r] }

// Holds reports whether x r y, given the sign of x − y.
func (r Rel) Holds(sign int) bool {
	switch r {
	case Eq:
		return sign == 0
	case Ne:
		return sign != 0
	case Lt:
		return sign < 0
	case Le:
		return sign <= 0
	case Gt:
		return sign > 0
	}
	return sign >= 0
}

// Expr is a term or a condition.
type Expr struct {
	Op   Op
	Args []*Expr
	Name string   // of whatever is written as a name, built in or not
	Int  *big.Int // of an Int
	Rels []Rel    // of a Chain
	Def  *Def     // of a Call or a Count

	Real    bool   // a Forall or an Exists ranges over the reals
	Listed  bool   // it is written in one list with the next, as i is in "forall i, j >= 0: C"
	System  string // of a Matches: zeckendorf, pell or ostrowski
	Pattern string // of a Matches, without its quotes

	// Slot places a Local in its frame. The frame of a definition starts with
	// its arguments, and that of a formula with n. The body of a binder has the
	// frame around it with the bound name appended.
	Slot int

	Pos int // byte offset in the text that it was read from

	reads uint64 // the slots on which a resolved expression depends; see slotBit
}

// slotBit returns the bit of Expr.reads for a slot. The last bit stands for all later slots too.
func slotBit(slot int) uint64 { return 1 << min(slot, 63) }

// Claim is a formula with what its names stand for.
type Claim struct {
	Variables []string // the real variables
	Indexed   bool     // whether the formula sees the index n
	Extended  bool     // whether it may use the language of format 2
	Arbitrary []*Def   // the names that stand for anything of their sort
	Defs      []*Def   // without the built-in ones
	Formula   *Expr
}

// Def returns the claim's definition of a name, or nil.
func (c *Claim) Def(name string) *Def {
	if i := slices.IndexFunc(c.Defs, func(d *Def) bool { return d.Name == name }); i >= 0 {
		return c.Defs[i]
	}
	return nil
}

// With returns the claim with another formula, which is resolved afresh.
func (c *Claim) With(formula *Expr) (*Claim, error) {
	next := *c
	var err error
	next.Formula, err = c.scope().expect(formula, true)
	return &next, err
}

// Rewrite returns the claim with each node of its formula and definitions replaced, from
// the inside out. The function is given the node, and a copy with its arguments rewritten.
func (c *Claim) Rewrite(replace func(old, next *Expr) *Expr) (*Claim, error) {
	var rewrite func(*Expr) *Expr
	rewrite = func(e *Expr) *Expr { return replace(e, e.Map(rewrite)) }
	bare := *c
	bare.Formula, bare.Defs = rewrite(c.Formula), nil
	for _, d := range c.Defs {
		bare.Defs = append(bare.Defs, d.Map(rewrite))
	}
	return Resolve(&bare)
}

// Counted lists the sequences that the formula counts, directly or through
// definitions, in the order of their definitions. Each counts only earlier ones.
func (c *Claim) Counted() []*Def {
	counted := map[*Def]bool{}
	c.Formula.Reach(func(e *Expr) {
		if e.Op == Count {
			counted[e.Def] = true
		}
	})
	var defs []*Def
	for _, d := range slices.Concat(builtinDefs(), c.Defs) {
		if counted[d] {
			defs = append(defs, d)
		}
	}
	return defs
}

// IsCondition tells a resolved condition from a term.
func (e *Expr) IsCondition() bool {
	return e.Op >= All || e.Op == Call && e.Def != nil && e.Def.condition
}

// Walk visits e and each of its subexpressions, from the outside in.
func (e *Expr) Walk(visit func(*Expr)) {
	visit(e)
	for _, a := range e.Args {
		a.Walk(visit)
	}
}

// Reach is Walk that also enters, once each, the definitions that e uses.
func (e *Expr) Reach(visit func(*Expr)) {
	entered := map[*Def]bool{}
	var enter func(*Expr)
	enter = func(e *Expr) {
		visit(e)
		if e.Def != nil && !entered[e.Def] {
			entered[e.Def] = true
			e.Def.Walk(enter)
		}
	}
	e.Walk(enter)
}

// Integer returns the expression for k.
func Integer(k *big.Int) *Expr {
	if k.Sign() < 0 {
		return Apply(Neg, Integer(new(big.Int).Neg(k)))
	}
	return &Expr{Op: Int, Int: k}
}

// Small returns the expression for k.
func Small(k int) *Expr { return Integer(big.NewInt(int64(k))) }

// Apply returns an arithmetic or logical operation.
func Apply(op Op, args ...*Expr) *Expr { return &Expr{Op: op, Args: args, Pos: args[0].Pos} }

// Compare returns the condition x r y.
func Compare(x *Expr, r Rel, y *Expr) *Expr {
	return &Expr{Op: Chain, Args: []*Expr{x, y}, Rels: []Rel{r}, Pos: x.Pos}
}

// Named returns a bare name with its arguments, if it has any.
func Named(name string, args ...*Expr) *Expr { return &Expr{Op: Call, Name: name, Args: args} }
