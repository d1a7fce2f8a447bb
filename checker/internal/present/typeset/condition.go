package typeset

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// lineWidth is the width past which a compound condition becomes a list.
const lineWidth = 64

var relations = map[syntax.Relation]string{
	syntax.Less: "<", syntax.LessEqual: "≤", syntax.Equal: "=",
	syntax.NotEqual: "≠", syntax.GreaterEqual: "≥", syntax.Greater: ">",
}

// whole sets a formula or a term that stands alone.
func (s *setter) whole(e *syntax.Expr) *box {
	if e.Type == syntax.Term {
		return build(formula, "", s.term(e))
	}
	return build(formula, "", s.outline(e))
}

// outline sets a condition that nothing follows, so that it may end in a list.
func (s *setter) outline(e *syntax.Expr) *box {
	line := s.inline(e)
	heading := map[syntax.Op]string{
		syntax.And: "all of these hold:%", syntax.Or: "at least one of these holds:%",
		syntax.Iff: "these are equivalent:%",
	}[e.Op]
	if e.Op == syntax.And && len(e.Args) == 2 {
		heading = "both of these hold:%"
	}
	switch {
	case line.width <= lineWidth:
		return line
	case heading != "":
		return say(heading, build(bullets, "", list.Map(e.Args, s.outline)...))
	}
	return s.condition(e, func(rest *syntax.Expr) *box {
		if b := s.outline(rest); rest.Op != syntax.Iff || b.ending().kind == bullets {
			return b
		}
		return s.tail(rest)
	})
}

// inline sets a condition as running text.
func (s *setter) inline(e *syntax.Expr) *box { return s.condition(e, s.tail) }

// tail sets what follows "then" or a quantifier.
func (s *setter) tail(e *syntax.Expr) *box {
	if e.Op == syntax.Iff {
		return bracket(s.inline(e))
	}
	return s.inline(e)
}

// operand sets a part of a compound condition, in brackets unless it is one of the given sorts or simple.
func (s *setter) operand(e *syntax.Expr, plain ...syntax.Op) *box {
	if e.Op == syntax.Chain || e.Op == syntax.Call || slices.Contains(plain, e.Op) {
		return s.inline(e)
	}
	return bracket(s.inline(e))
}

func (s *setter) condition(e *syntax.Expr, tail func(*syntax.Expr) *box) *box {
	operand := func(e *syntax.Expr) *box { return s.operand(e) }
	switch e.Op {
	case syntax.Call:
		return s.call(e)
	case syntax.Chain:
		var parts []*box
		for k, relation := range e.Relations {
			parts = append(parts, s.side(e.Args[k]), leaf(sign, relations[relation]))
		}
		return join(append(parts, s.term(e.Body()))...)
	case syntax.Not:
		if e.Args[0].Op == syntax.Call {
			return say("not %", s.call(e.Args[0]))
		}
		return say("not %", bracket(s.inline(e.Args[0])))
	case syntax.And, syntax.Or:
		return separated(say(" "+e.Op.String()+" "), list.Map(e.Args, operand))
	case syntax.Iff:
		return say("% if and only if %", operand(e.Args[0]), operand(e.Args[1]))
	case syntax.Implies:
		return say("if %, then %", s.operand(e.Args[0], syntax.And, syntax.Or, syntax.Not), tail(e.Args[1]))
	case syntax.All:
		return say("for all integers % with %: %", leaf(name, e.Name), s.between(e), tail(e.Body()))
	case syntax.Forall, syntax.Exists:
		return s.quantified(e, tail)
	case syntax.Matches:
		return s.matches(e)
	}
	panic(unknown(e.Op.String()))
}

// side sets the left of a comparison, which ends a sum but might seem to continue a display of cases.
func (s *setter) side(e *syntax.Expr) *box {
	b := s.term(e)
	if b.ending().kind == cases {
		return bracket(b)
	}
	return b
}

// quantified names together the variables of like quantifiers that have no bounds.
func (s *setter) quantified(e *syntax.Expr, tail func(*syntax.Expr) *box) *box {
	variables, body := []*box{leaf(name, e.Name)}, e.Body()
	if e.Bound() != nil {
		variables[0] = s.inline(e.Bound())
	}
	for e.Bound() == nil && body.Op == e.Op && body.Real == e.Real && body.Bound() == nil {
		variables, body = append(variables, leaf(name, body.Name)), body.Body()
	}
	one, several := "an integer", "integers"
	if e.Real {
		one, several = "a real", "reals"
	}
	wording := "there are " + several + " % such that %"
	if e.Op == syntax.Forall {
		wording = "for all " + several + " %: %"
	} else if len(variables) == 1 {
		wording = "there is " + one + " % such that %"
	}
	return say(wording, commas(variables...), tail(body))
}

func (s *setter) matches(e *syntax.Expr) *box {
	s.note(e.Name)
	s.note("matches")
	digits := apply(leaf(symbol, e.Name), list.Map(e.Args, s.term)...)
	return say("% matches %", digits, leaf(verbatim, e.Pattern))
}
