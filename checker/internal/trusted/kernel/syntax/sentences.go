package syntax

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
)

// This file has the productions that schema/sentences.md adds.

var reserved = []string{
	"forall", "exists", "real", "matches", "zeckendorf", "pell", "ostrowski",
	"iterate", "first", "word", "image", "for",
}

// quantified parses a quantifier over several names as one quantifier for each.
func (p *parser) quantified() *Expr {
	op := Exists
	if p.next() == "forall" {
		op = Forall
	}
	isReal := p.accept("real")
	first := len(p.locals)
	p.bindNames()
	names := slices.Clone(p.locals[first:])

	var limit *Expr
	relation := relationOf(p.token)
	if relation != 0 && relation != Equal && relation != NotEqual {
		p.next()
		clear(p.locals[first:]) // the bound does not see the names, and leaves their slots alone
		limit = p.deeper(p.sum)
		copy(p.locals[first:], names)
	}
	p.expect(":")
	e := p.expression()
	p.locals = p.locals[:first]

	for k, name := range slices.Backward(names) {
		slot := first + k
		if limit == nil {
			e = p.node(op, e)
		} else {
			bound := p.node(Chain, &Expr{Op: Local, Name: name, Slot: slot, Free: 1 << slot}, limit)
			bound.Relations = []Relation{relation}
			e = p.node(op, bound, e)
		}
		e.Name, e.Slot, e.Real, e.Free = name, slot, isReal, e.Free.Without(slot)
	}
	return e
}

// matches parses a condition on digits. The pattern is left to the rule that gives it a meaning.
func (p *parser) matches() *Expr {
	numeration := p.next()
	p.expect("(")
	args := []*Expr{p.deeper(p.sum)}
	if numeration == "ostrowski" {
		p.expect(",")
		args = append(args, p.deeper(p.sum))
	}
	p.expect(")")
	p.expect("matches")
	pattern, rest, closed := strings.Cut(p.rest, `"`)
	isPrintable := !strings.ContainsFunc(pattern, func(r rune) bool { return r < ' ' || r > '~' })
	p.expected(p.token == `"` && closed && isPrintable, "a pattern of printable characters in double quotes")
	p.rest = rest
	p.next()

	e := p.node(Matches, args...)
	e.Name, e.Pattern = numeration, pattern
	return e
}

// A Declaration is an arbitrary name: an integer, a real, a function or a condition.
type Declaration struct {
	Sort string // one of those four words
	Name string
	Def  *Def // of a function or a condition; its body is Arbitrary
}

// Arbitrary adds the name that an item of a sentence's `arbitrary` declares.
func (s *Scope) Arbitrary(c *check.Check, text string) Declaration {
	p := newParser(c, text, *s)
	sort := p.token
	p.expected(slices.Contains([]string{"integer", "real", "function", "condition"}, sort),
		"integer, real, function or condition")
	if sort == "integer" || sort == "real" {
		return Declaration{Sort: sort, Name: s.Declare(c, p.rest)}
	}
	p.next()
	body := &Expr{Op: Arbitrary, Type: Condition, Name: p.freshGlobal(), Depth: 1, Free: AnyVariable}
	if sort == "function" {
		body.Type = Term
		p.expected(p.token == "(", "(")
	}
	p.parameters()
	p.expectEnd()
	for slot, name := range p.locals {
		body.Args = append(body.Args, &Expr{Op: Local, Name: name, Slot: slot, Free: 1 << slot})
		body.Free |= 1 << slot
	}
	return Declaration{sort, body.Name, s.add(&Def{Name: body.Name, Arity: len(p.locals), Body: body, Slots: p.slots})}
}
