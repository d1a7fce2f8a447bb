package syntax

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// A Cursor reads text whose grammar is a rule's own, but which has the tokens and the expressions of this one.
type Cursor struct{ p *parser }

func (s Scope) Cursor(c *check.Check, text string) Cursor { return Cursor{newParser(c, text, s)} }

// Token returns the next token without moving on. It is empty at the end.
func (r Cursor) Token() string { return r.p.token }

// Rest returns the text that has not been read.
func (r Cursor) Rest() string { return r.p.token + r.p.rest }

func (r Cursor) Accept(token string) bool { return r.p.accept(token) }
func (r Cursor) Expect(token string)      { r.p.expect(token) }
func (r Cursor) ExpectEnd()               { r.p.expectEnd() }
func (r Cursor) Name() string             { return r.p.c.Short(r.p.name()) }

// Natural reads an integer without a sign, and returns its digits.
func (r Cursor) Natural() string {
	r.p.expected(check.IsNatural(r.p.token), "an integer")
	return r.p.next()
}

// Term reads a sum.
func (r Cursor) Term() *Def {
	e := r.p.deeper(r.p.sum)
	condition.Require(e.Type == Term, "syntax.type", "expected a term, found a condition")
	return &Def{Body: e, Slots: r.p.slots}
}

// Function reads "x, y: expression", with none or more new names.
func (r Cursor) Function() *Def {
	if r.p.token != ":" {
		r.p.bindNames()
	}
	r.p.expect(":")
	def := &Def{Arity: len(r.p.locals), Body: r.p.expression()}
	def.Slots, r.p.locals = r.p.slots, nil
	return def
}
