package coq

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A goal is what a sentence asserts, in the parts that both the statement and the data are written from.
type goal struct {
	claim     *sentence.Claim
	symbols   []*syntax.Def        // the arbitrary functions and conditions
	variables []syntax.Declaration // the arbitrary integers and reals
	leading   []*syntax.Expr       // the quantifiers whose variables have values
	values    []*syntax.Expr
	body      *syntax.Expr
}

func goalOf(c *check.Check, claim *sentence.Claim) goal {
	g := goal{claim: claim}
	for _, declared := range claim.Parsed().Declarations {
		if declared.Def != nil {
			g.symbols = append(g.symbols, declared.Def)
		} else {
			g.variables = append(g.variables, declared)
		}
	}
	if g.leading, g.body = claim.Leading(); claim.Refuted {
		g.body = connect(syntax.Not, g.body)
	}
	for _, value := range claim.At {
		g.values = append(g.values, syntax.Scope{}.Expression(c, value.String()).Body)
	}
	for _, quantifier := range slices.Backward(g.leading) {
		if bound := quantifier.Bound(); bound != nil {
			g.body = connect(syntax.And, bound, g.body)
		}
	}
	return g
}

func connect(op syntax.Op, args ...*syntax.Expr) *syntax.Expr {
	return &syntax.Expr{Op: op, Type: syntax.Condition, Args: args}
}

func chain(terms []*syntax.Expr, relations ...syntax.Relation) *syntax.Expr {
	return &syntax.Expr{Op: syntax.Chain, Type: syntax.Condition, Args: terms, Relations: relations}
}

// links returns the single comparisons of a chain.
func links(e *syntax.Expr) (all []*syntax.Expr) {
	for k, relation := range e.Relations {
		all = append(all, chain(e.Args[k:k+2], relation))
	}
	return all
}

// spelledOut rewrites nth, all and the bound of a quantifier, at the top of an expression, as schema/ defines them.
func spelledOut(e *syntax.Expr) *syntax.Expr {
	quantifier := func(op syntax.Op, body *syntax.Expr) *syntax.Expr {
		bare := connect(op, body)
		bare.Name, bare.Slot, bare.Real = e.Name, e.Slot, e.Real
		return bare
	}
	switch {
	case e.Op == syntax.Nth:
		rest := e.Body()
		for k := len(e.Args) - 2; k >= 1; k-- {
			place := &syntax.Expr{Op: syntax.Literal, Value: number.Int(int64(k))}
			test := chain([]*syntax.Expr{e.Args[0], place}, syntax.Equal)
			rest = &syntax.Expr{Op: syntax.If, Args: []*syntax.Expr{test, e.Args[k], rest}}
		}
		return spelledOut(rest)
	case e.Op == syntax.All:
		index := &syntax.Expr{Op: syntax.Local, Name: e.Name, Slot: e.Slot}
		between := chain([]*syntax.Expr{e.Args[0], index, e.Args[1]}, syntax.LessEqual, syntax.LessEqual)
		return quantifier(syntax.Forall, connect(syntax.Implies, between, e.Body()))
	case e.Op == syntax.Forall && e.Bound() != nil:
		return quantifier(e.Op, connect(syntax.Implies, e.Args...))
	case e.Op == syntax.Exists && e.Bound() != nil:
		return quantifier(e.Op, connect(syntax.And, e.Args...))
	}
	return e
}

// smallExponent returns an exponent that is written as a number which Coq's unary naturals can hold.
func smallExponent(power *syntax.Expr) (k int64, ok bool) {
	if power.Args[1].Op != syntax.Literal {
		return 0, false
	}
	k, ok = power.Args[1].Value.Int64()
	return k, ok && k <= 1000
}

func outside(e *syntax.Expr) {
	condition.Fail("derivation.language", "a derivation cannot use %s", e.Op)
}
