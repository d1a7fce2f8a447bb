package cells

import (
	"fmt"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Growth row bounds a sequence: Low ≤ Of(n) − Rate·n ≤ High for n ≥ 1.
type Growth struct {
	Of    string     `key:"of"`
	Rate  number.Num `key:"rate"`
	Low   number.Num `key:"low"`
	High  number.Num `key:"high"`
	Parts []Part     `key:"parts"`
}

// A FormulaProof proves a formula over a range of n.
type FormulaProof struct {
	Growth []Growth `key:"growth?"`
	Parts  []Part   `key:"parts"`
}

// Prove verifies a formula in n at every integer of ns. Its scope has no variable.
func (proof *FormulaProof) Prove(c *check.Check, formula *syntax.Def, scope syntax.Scope, ns number.Interval) {
	newGoal(c, formula, scope, proof.Growth).prove(&proof.Parts, ns, noParameter)
}

// A goal is a formula in n, and perhaps a parameter, that is being proved.
type goal struct {
	*check.Check
	formula   *syntax.Def
	parameter []string // its name, if there is one
	growth    map[string]eval.Growth
	constants eval.Constants
}

// noParameter stands for the values of d where there is no d.
var noParameter = number.Point(number.Zero)

// newGoal verifies the growth rows for a formula, each from those before it.
func newGoal(c *check.Check, formula *syntax.Def, scope syntax.Scope, rows []Growth) goal {
	g := goal{c, formula, scope.Variables, map[string]eval.Growth{}, eval.Constants{}}
	for _, row := range list.Pointers(rows) {
		c.At(row)
		condition.Require(row.Rate.Sign() > 0, "growth.rate", "the rate %v is not positive", row.Rate)
		name := scope.Sequence(c, row.Of).Name
		text := fmt.Sprintf("%v <= %s(n) - (%v)*n <= %v", row.Low, name, row.Rate, row.High)
		bound := g
		bound.formula, bound.parameter = scope.Formula(c, text, "n"), nil
		bound.prove(&row.Parts, number.From(number.One), noParameter)
		g.growth[name] = eval.Growth{Rate: row.Rate, Low: row.Low, High: row.High}
	}
	return g
}

// machine returns a machine in which the parameter, if any, has the value d.
func (g goal) machine(d eval.Value) *eval.Machine {
	m := &eval.Machine{Check: g.Check, Algebra: linearAlgebra{g.Check}, Growth: g.growth, Constants: g.constants}
	if len(g.parameter) > 0 {
		m.Variables = []eval.Value{d}
	}
	return m
}

// expanded returns the formula with n and d symbolic.
func (g goal) expanded() *eval.Truth { return g.machine(symbol(formD)).Holds(g.formula, symbol(formN)) }

// forms reads lines in the parameter and in some names, which stand for the given symbols.
func (g goal) forms(lines []string, names []string, symbols ...eval.Value) []Form {
	return list.Map(lines, func(text string) Form {
		g.Discard()
		line := syntax.Scope{Variables: g.parameter}.Expression(g.Check, text, names...)
		if line.Body.Type != syntax.Term {
			condition.Fail("syntax.type", "the line %s is a condition, not a term", condition.Quote(text))
		}
		m := g.machine(symbol(formD))
		m.Constants = eval.Constants{} // so that the line's tree is not kept
		x := asLinear(m.Term(line, symbols...))
		if !x.isResolved() {
			condition.Fail("parts.line", "%s is not an affine form", condition.Quote(text))
		}
		return x.form
	})
}
