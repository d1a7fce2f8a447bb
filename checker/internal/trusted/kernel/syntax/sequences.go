package syntax

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// This file has the productions that schema/sequences.md adds.

// first parses "(x >= b: C)", where only C sees x.
func (p *parser) first() *Expr {
	p.expect("(")
	name, slot := p.freshLocal(), len(p.locals)
	p.expected(p.token == ">=" || p.token == ">", ">= or >")
	relation := relationOf(p.next())
	bound := p.deeper(p.sum)
	p.expect(":")
	p.bind(name)
	e := p.node(First, bound, p.expression())
	p.expect(")")
	p.locals = p.locals[:slot]
	e.Name, e.Slot, e.Relations, e.Free = name, slot, []Relation{relation}, e.Free.Without(slot)
	return e
}

func (p *parser) index() *number.Num {
	isNegative := p.accept("-")
	p.expected(check.IsNatural(p.token), "an integer")
	index := p.c.Integer(p.next())
	if isNegative {
		index = index.Neg()
	}
	return &index
}

// atBaseCase reports whether a definition has an index where its argument would be.
func atBaseCase(text string) bool {
	_, text = scan(text)
	bracket, text := scan(text)
	token, _ := scan(text)
	return bracket == "(" && (token == "-" || check.IsNatural(token))
}

// baseCase parses "f(index) = value".
func (p *parser) baseCase() BaseCase {
	name := p.name()
	p.next() // the bracket that atBaseCase saw
	index := *p.index()
	p.expect(")")
	p.equals()
	p.bind("")
	return BaseCase{index, p.body(name)}
}

// head declares the name that a definition gives, as a term with a Folded body.
func (p *parser) head() *Def {
	def := &Def{Name: p.freshGlobal(), Body: &Expr{Op: Folded, Depth: 1, Free: AnyVariable}}
	p.parameters()
	p.equals()
	if def.Arity = len(p.locals); p.atWordOrSet() {
		def.Arity = 1
	}
	return def
}

// declared parses a definition whose name has been declared, and the first index that it states, if any.
func (p *parser) declared() *Def {
	name := p.name()
	p.parameters()
	p.equals()
	if p.atWordOrSet() {
		def := p.wordOrSet(name)
		def.FirstIndex, def.Named, def.Sums = new(number.One), p.named, p.sums
		return def
	}
	body := p.expression()
	var first *number.Num
	if p.accept("for") {
		requireDefinition(slices.Equal(p.locals, []string{p.name()}), "the name after for is not the one argument")
		requireDefinition(body.Type == Term, "a condition has no first index")
		p.expect(">=")
		first = p.index()
	}
	def := p.finish(name, len(p.locals), body)
	def.FirstIndex = first
	return def
}

func requireDefinition(holds bool, message string) {
	if !holds {
		condition.Fail("sequences.definition", "%s", message)
	}
}
