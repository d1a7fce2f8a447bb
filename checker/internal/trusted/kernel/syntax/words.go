package syntax

import (
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// This file has the productions that schema/morphic.md adds.

// A Rule replaces a letter by a word, which is written in decimal digits.
type Rule struct {
	Letter int
	Right  string
}

// IsWord reports whether a definition is a word or an image.
func (def *Def) IsWord() bool { return def.Body.Op == Word || def.Body.Op == Image }

func (p *parser) atWordOrSet() bool {
	return p.scope.Words && len(p.locals) == 0 && (p.token == "word" || p.token == "image" || p.token == "{")
}

// wordOrSet parses the right side of a definition that starts with word, image or {.
func (p *parser) wordOrSet(name string) *Def {
	p.bind("") // the argument, which has no name
	def := &Def{Name: name, Arity: 1, Body: &Expr{Depth: 1}}
	switch p.next() {
	case "word":
		p.expect("(")
		def.Body.Op, def.Rules = Word, p.rules()
		p.expected(p.token == ";", ";")
		p.next()
		def.Seed = p.letter()
		p.expect(")")
	case "image":
		p.expect("(")
		source := p.lookup(p.name())
		condition.Require(source.IsWord(), "syntax.type", "%.40s is not a word or an image", source.Name)
		p.expect(";")
		def.Body.Op, def.Body.Def, def.Rules = Image, source, p.rules()
		p.expect(")")
	default:
		def.Body = p.set()
	}
	p.expectEnd()
	def.Body.Free, def.Slots = AnyVariable|1, p.slots
	return def
}

// set parses "k >= lo : C}", where only C sees k.
func (p *parser) set() *Expr {
	member, slot := p.freshLocal(), len(p.locals)
	p.expect(">=")
	lo := p.deeper(p.sum)
	p.expect(":")
	p.bind(member)
	e := p.node(Set, lo, p.expression())
	p.expect("}")
	e.Name, e.Slot = member, slot
	return e
}

func (p *parser) rules() []Rule {
	rules := []Rule{p.rule()}
	for p.accept(",") {
		rules = append(rules, p.rule())
	}
	return rules
}

func (p *parser) rule() Rule {
	letter := p.letter()
	p.expected(p.token == "-" && strings.HasPrefix(p.rest, ">"), "->")
	p.rest = p.rest[1:]
	p.next()
	var right strings.Builder
	for p.atLetters() {
		right.WriteString(p.next())
	}
	return Rule{letter, right.String()}
}

func (p *parser) letter() int {
	p.expected(p.atLetters() && len(p.token) == 1, "a letter, which is one digit")
	return int(p.next()[0] - '0')
}

func (p *parser) atLetters() bool {
	return p.token != "" && strings.TrimLeftFunc(p.token, check.IsDigit) == ""
}
