package plain

import (
	"math/big"
	"slices"
	"strings"
)

// An expr is an operator or a name with its arguments, or else an integer.
type expr struct {
	op    string
	args  []*expr
	value number

	special func(*formula, *binding) number // if set, it evaluates a construct of format 2
}

const (
	digits    = "0123456789"
	nameBytes = digits + "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

// levels lists the operators from the loosest to the tightest.
var levels = [][]string{{"iff"}, {"implies"}, {"or"}, {"and"}, {"not"}, relations, {"+", "-"}, {"*", "/"}}

var relations = []string{"=", "!=", "<", "<=", ">", ">="}

type parser struct {
	rest      string
	sentences bool // whether the language is that of format 2
}

func parse(text string) *expr { return (&parser{rest: text}).whole() }

func (p *parser) whole() *expr {
	text := p.rest
	e := p.level(0)
	expect(p.peek() == "", "cannot read %q", text)
	return e
}

func (p *parser) peek() string {
	p.rest = strings.TrimSpace(p.rest)
	length := len(p.rest) - len(strings.TrimLeft(p.rest, nameBytes))
	if length == 0 && len(p.rest) > 1 && slices.Contains(relations, p.rest[:2]) {
		length = 2
	}
	return p.rest[:min(max(length, 1), len(p.rest))]
}

func (p *parser) next() string {
	token := p.peek()
	p.rest = p.rest[len(token):]
	return token
}

func (p *parser) take(token string) bool { return p.peek() == token && p.next() == token }

func (p *parser) level(k int) *expr {
	switch {
	case k == len(levels):
		return p.unary()
	case levels[k][0] != "not":
	case p.take("not"):
		return &expr{op: "not", args: []*expr{p.level(k)}}
	case p.sentences && slices.Contains([]string{"forall", "exists"}, p.peek()):
		return p.quantified()
	case p.sentences && slices.Contains([]string{"zeckendorf", "pell", "ostrowski"}, p.peek()):
		return p.matches()
	default:
		return p.level(k + 1)
	}
	e := p.level(k + 1)
	if levels[k][0] == "implies" && p.take("implies") { // it groups to the right
		return &expr{op: "implies", args: []*expr{e, p.level(k)}}
	}
	var previous *expr
	for slices.Contains(levels[k], p.peek()) {
		op, right := p.next(), p.level(k+1)
		if previous != nil && slices.Contains(relations, op) {
			e = &expr{op: "and", args: []*expr{e, {op: op, args: []*expr{previous, right}}}}
		} else {
			e = &expr{op: op, args: []*expr{e, right}}
		}
		previous = right
	}
	return e
}

func (p *parser) unary() *expr {
	if p.take("-") {
		return &expr{op: "-", args: []*expr{{value: zero}, p.unary()}}
	}
	e := p.atom()
	if p.take("^") {
		return &expr{op: "^", args: []*expr{e, p.unary()}}
	}
	return e
}

func (p *parser) atom() *expr {
	token := p.next()
	if token == "(" {
		e := p.level(0)
		expect(p.take(")"), "an open bracket")
		return e
	}
	expect(token != "" && strings.Contains(nameBytes, token[:1]), "unexpected %q", token)
	if k, ok := new(big.Int).SetString(token, 10); ok {
		return &expr{value: whole(k)}
	}
	if p.sentences && token == "first" {
		return p.first()
	}
	e := &expr{op: token}
	if p.take("(") {
		for more := true; more; more = p.take(",") {
			e.args = append(e.args, p.level(0))
		}
		expect(p.take(")"), "an open bracket")
	}
	return e
}

// A word is written out letter by letter.
type word []string

func (w word) String() string { return strings.Join(w, " ") }

func (j *judge) readWord(text string) (w word) {
	for _, power := range strings.Fields(text) {
		letter, exponent, raised := strings.Cut(power, "^")
		count := 1
		if raised {
			count = readNumber(exponent).small()
		}
		expect(count > 0, "the power in %q", text)
		j.spend(count)
		w = append(w, slices.Repeat(word{letter}, count)...)
	}
	return w
}

// A morphism gives letters words.
type morphism map[string]word

func (j *judge) readRules(rules []*Tree) morphism {
	m := morphism{}
	for _, rule := range rules {
		letter, image, _ := strings.Cut(rule.Text, "->")
		letter = strings.TrimSpace(letter)
		expect(m[letter] == nil, "two rules for %s", letter)
		m[letter] = j.readWord(image)
	}
	return m
}

func (j *judge) image(m morphism, w word) (image word) {
	for _, letter := range w {
		expect(m[letter] != nil, "no rule for %s", letter)
		j.spend(1 + len(m[letter])/4)
		image = append(image, m[letter]...)
	}
	return image
}
