package syntax

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// A parser reads one text, a token ahead.
type parser struct {
	c      *check.Check
	scope  Scope
	locals []string // the arguments and indices in scope, by slot
	slots  int      // the most locals at one time
	token  string   // empty at the end
	rest   string
	depth  int

	// These serve a Recursive scope.
	untyped bool // whether the types of the definitions are still to be found
	named   []*Def
	sums    []*Expr
}

func newParser(c *check.Check, text string, scope Scope, locals ...string) *parser {
	p := &parser{c: c, scope: scope, locals: slices.Clip(locals), slots: len(locals), rest: text}
	p.next()
	return p
}

// scan splits off the first token: a run of letters, digits and _, a relation, :=, or any other byte.
func scan(text string) (token, rest string) {
	text = strings.TrimLeftFunc(text, check.IsSpace)
	k := 0
	for k < len(text) && check.InName(rune(text[k])) {
		k++
	}
	switch {
	case k > 0 || text == "":
	case len(text) >= 2 && (relationOf(text[:2]) != 0 || text[:2] == ":="):
		k = 2
	default:
		k = 1
	}
	return text[:k], text[k:]
}

// relationOf returns the relation that a token spells, or 0.
func relationOf(token string) Relation {
	switch token {
	case "<":
		return Less
	case "=":
		return Equal
	case ">":
		return Greater
	case "<=":
		return LessEqual
	case ">=":
		return GreaterEqual
	case "!=":
		return NotEqual
	}
	return 0
}

// next returns the current token and moves on.
func (p *parser) next() string {
	token := p.token
	p.token, p.rest = scan(p.rest)
	p.c.Expand(2)
	return token
}

func (p *parser) accept(token string) bool {
	if p.token != token {
		return false
	}
	p.next()
	return true
}

// expected fails, saying what should have come, unless that was found.
func (p *parser) expected(found bool, what string) {
	if !found {
		condition.Fail("syntax.grammar", "expected %s, found %s", what, p.remainder())
	}
}

func (p *parser) remainder() string {
	if p.token == "" {
		return "the end"
	}
	return condition.Quote(p.token + p.rest)
}

func (p *parser) expect(token string) { p.expected(p.accept(token), token) }
func (p *parser) expectEnd()          { p.expected(p.accept(""), "the end") }

func (p *parser) atName() bool { return p.token != "" && check.IsLetter(rune(p.token[0])) }

func (p *parser) name() string {
	p.expected(p.atName(), "a name")
	return p.next()
}

// Spaced tidies text that has parsed, and so holds only tokens and white space.
func Spaced(text string) string { return strings.Join(strings.Fields(text), " ") }
