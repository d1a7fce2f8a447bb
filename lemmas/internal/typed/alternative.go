package typed

import (
	"slices"

	"beattycert/lemmas/internal/lang"
)

// isCondition tells a bare condition from a term. A definition that is still being read counts as a term.
func (r *reader) isCondition(e *lang.Expr) bool {
	for range len(r.declared) + 1 {
		d := r.definitionOf(e.Name)
		if e.Name == "" || d == nil || d.read == nil || d.sort != lang.Formula {
			break
		}
		e = d.read.Body
	}
	return e.Op >= lang.All || e.Name == "all"
}

// termAhead reports whether the operand at i, which a connective ends, is a term and not a condition.
func (p *parser) termAhead(i int) bool {
	tokens := p.tokens[i:]
	end := outermost(tokens, func(i int) bool {
		return i > 0 && p.isWord(tokens[i], "and", "or", "||", "implies", "iff", "if", "then", "else", "otherwise",
			"for", ",", "?", ":")
	})
	if end == 0 || slices.ContainsFunc(tokens[:end], func(t token) bool {
		return p.startsQuantifier(t) || p.isWord(t, "=", "==", "!=", "<", "<=", ">", ">=", "≡", "in", "notin", "is",
			"divides", "not", "!", "and", "or", "||", "implies", "iff", "if", "matches", "all", "even", "odd", "evenq", "oddq")
	}) {
		return false
	}
	t := tokens[slices.IndexFunc(tokens, func(t token) bool { return t.text != "(" })]
	if d := p.defs[t.text]; d != nil && !p.isLocal(t.text) {
		canonical := p.require(d, t.pos)
		return (d.read != nil || p.cases[t.text] != nil) && !p.isCondition(lang.Named(canonical))
	}
	return true
}

// alternatives reads the "or 4" of "x = 3 or 4". After "x = y + 0", "or 1" means y + 1.
func (p *parser) alternatives(x, y *lang.Expr) *lang.Expr {
	c := lang.Compare(x, lang.Eq, y)
	for p.atListedNumber() && p.acceptAny(", or", ",") || p.at("or") && p.termAhead(1) && p.accept("or") {
		z := p.sum()
		if (y.Op == lang.Add || y.Op == lang.Sub) && y.Args[1].Op == lang.Int && literal(z) != nil {
			if z.Op != lang.Int || z.Int.Cmp(y.Args[1].Int) <= 0 {
				ambiguous(z.Pos, "x = y + a or b", "x = y + a or x = y + b", "x = y + a or x = b")
			}
			z = lang.Apply(y.Op, y.Args[0], z)
		}
		c = lang.Apply(lang.Or, c, lang.Compare(x, lang.Eq, z))
	}
	return c
}

// atListedNumber reports whether the ", 2 or 3" of "x = 1, 2 or 3" comes next.
func (p *parser) atListedNumber() bool {
	i := 0
	for p.ahead(i).text == "," && p.ahead(i+1).kind == number {
		i += 2
	}
	if p.ahead(i).text == "," {
		i++
	}
	return i > 0 && p.ahead(i).text == "or" && p.ahead(i+1).kind == number && p.termAhead(i+1)
}

// branches returns what "if c then yes else no" says of two terms, of two conditions,
// or of an equation and the other value of its left side.
func (p *parser) branches(pos int, c, yes, no *lang.Expr) *lang.Expr {
	if !p.isCondition(yes) {
		return named(pos, "if", c, yes, no)
	}
	if !p.isCondition(no) && yes.Op == lang.Chain && slices.Equal(yes.Rels, []lang.Rel{lang.Eq}) {
		return lang.Compare(yes.Args[0], lang.Eq, named(pos, "if", c, yes.Args[1], no))
	}
	return lang.Apply(lang.And, lang.Apply(lang.Implies, c, yes), lang.Apply(lang.Implies, lang.Apply(lang.Not, c), no))
}

func (p *parser) acceptElse() bool {
	return p.acceptAny("else", ", else", ", otherwise") || p.acceptWord("otherwise")
}

// guarded reads what follows the "if" of "D if C", "x if C, else y" or "x if C, y otherwise".
func (p *parser) guarded(yes *lang.Expr) *lang.Expr {
	c := p.disjunction()
	if p.acceptElse() {
		return p.branches(yes.Pos, c, yes, p.expression())
	}
	if p.at(",") {
		rest := p.tokens[1:]
		end := outermost(rest, func(i int) bool { return rest[i].text == "," || p.isWord(rest[i], "otherwise") })
		if p.isWord(rest[end], "otherwise") {
			p.take()
			no := p.implication()
			p.expect("otherwise")
			return p.branches(yes.Pos, c, yes, no)
		}
	}
	p.converse = lang.Apply(lang.Implies, c, yes)
	return p.converse
}
