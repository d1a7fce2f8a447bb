// Package inequality is the rule of schema/inequality.md.
//
// Cuts divide the ranges of the variables into boxes. On a box the formula is expanded into quotients of
// polynomials (box.go), and a polynomial has a sign if all its coefficients have it once each variable runs over t > 0.
package inequality

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Claim says that a formula holds throughout a product of real intervals.
type Claim struct {
	Variables []Variable `key:"variables"`
	syntax.Predicate
}

type Variable struct {
	Name  string          `key:"name"`
	Range number.Interval `key:"range"`
}

type Proof struct {
	Cuts []Cuts `key:"cuts?"`
}

// Cuts divides the range of one variable.
type Cuts struct {
	Name string       `key:"name"`
	At   []number.Num `key:"at"`
}

func (claim *Claim) Compile(c *check.Check) {
	condition.Within(int64(len(claim.Variables)), maxVariables, "limit.variables", "real variables")
	claim.Bind(c, list.Map(list.Pointers(claim.Variables), func(v *Variable) *string { return &v.Name }))
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	cuts := make([]*Cuts, len(claim.Variables))
	for _, row := range list.Pointers(proof.Cuts) {
		c.At(row)
		k := slices.Index(claim.Scope().Variables, row.Name)
		condition.Require(k >= 0 && cuts[k] == nil, "inequality.cuts",
			"%s is not a variable, or has two rows", condition.Quote(row.Name))
		cuts[k] = row
	}
	g := grid{c: c, formula: claim.Tree(), constants: eval.Constants{}}
	for k, v := range claim.Variables {
		g.faces = append(g.faces, faces(c, v.Range, cuts[k]))
	}
	c.At(&claim.Formula)
	g.throughout(nil)
}

// faces divides a range at its cuts, if it has any, into points and open intervals.
func faces(c *check.Check, rest number.Interval, cuts *Cuts) (all []number.Interval) {
	if cuts == nil {
		return rest.Faces()
	}
	c.At(cuts)
	for _, x := range cuts.At {
		around := number.Interval{Lo: number.Below(x), Hi: number.Above(x)}
		condition.Require(rest.Contains(around), "inequality.cuts", "the cut %v is not strictly inside %v", x, rest)
		all = append(all, number.Interval{Lo: rest.Lo, Hi: number.Below(x)}.Faces()...)
		rest.Lo = number.End{At: x}
	}
	return append(all, rest.Faces()...)
}

// A grid is a formula with the faces of each of its variables.
type grid struct {
	c         *check.Check
	formula   *syntax.Def
	faces     [][]number.Interval
	constants eval.Constants
}

// throughout verifies the formula on every box that starts with the chosen faces.
func (g *grid) throughout(chosen []number.Interval) {
	if k := len(chosen); k < len(g.faces) {
		for _, face := range g.faces[k] {
			g.throughout(append(chosen, face))
		}
		return
	}
	b := box{g.c, chosen}
	m := eval.Machine{Check: g.c, Algebra: b, Variables: b.variables(), Constants: g.constants}
	if t := m.Holds(g.formula); t != eval.True {
		condition.Fail("inequality.holds", "the formula is %v%s", t, b.where())
	}
}
