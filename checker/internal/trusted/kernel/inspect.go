package kernel

import (
	"math"
	"slices"
)

// This file lets the rest of certcheck read numbers and formulas. No proof depends on it.

// ParseNumber reads a number in the certificate's grammar.
func ParseNumber(text string) (x Num, err error) {
	c := newCheck(&Node{Text: text}, DefaultLimits())
	defer c.catch(&err)
	return c.number(text), nil
}

// Constant returns the value of a term that has no free name and is defined.
func (e *Expr) Constant() (x Num, ok bool) {
	if e.evaluated || e.uses != 0 || e.condition {
		return e.Value, e.evaluated
	}
	var err error
	c := newCheck(&Node{}, DefaultLimits())
	defer c.catch(&err)
	return c.machine(nil, nil).term(e, make([]value, maxLocals)).number(), true
}

// Walks returns the walk of each order of a verified proof's runs or towers.
func (proof *WalkProof) Walks() []Walk {
	if len(proof.Runs) == 0 {
		return proof.walks
	}
	return again().runs(proof.Runs, func(Num) {}, func(Walk) bool { return true })
}

// Parts returns the rationals p and q and the integer r with x = p + q√r.
func (x Num) Parts() (p, q, r Num) {
	p, q = x.parts()
	return p, q, x.radicand()
}

// Shed lets go of a claim's parsed formulas, which take a hundred times the memory of
// their text. Afterwards the claim can be stated and compared, but not verified.
func Shed(claim Claim) {
	if holder, ok := claim.(interface{ shed() }); ok {
		holder.shed()
	}
}

func (claim *DigitSwap) shed() { claim.parsedCondition, claim.parsedFirst = nil, nil }
func (v *Visits) shed()        { v.Visits.shed() }

func (f *Predicate) shed() {
	if f != nil {
		f.parsed, f.scope.defs = nil, nil
	}
}

// again is a check for text that has passed the limits before.
func again() *check {
	const most = math.MaxInt64
	return newCheck(&Node{}, Limits{Nesting: most, Digits: most, Expansion: most, Cells: most, Work: most})
}

// Parse parses the formula of a well-formed claim anew.
func (f Predicate) Parse() *Def {
	f.compile(again(), addresses(slices.Clone(f.scope.variables)), f.arguments...)
	return f.parsed
}

// Parse parses the formulas of a well-formed claim anew. One that is absent is nil.
func (claim DigitSwap) Parse() (condition, first *Def) {
	claim.compile(again())
	return claim.parsedCondition, claim.parsedFirst
}
