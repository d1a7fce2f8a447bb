// Package pattern reads the regular expressions of schema/sentences.md, and builds the machine
// M(u, v) of the paragraph "Patterns" in schema/automata.md.
package pattern

import (
	"math"
	"strconv"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// An arc leads to a state on any digit from low to high or, if it is free, on none.
type arc struct {
	to        int32
	isFree    bool
	low, high int32
}

// A piece is the part of an automaton for a part of a pattern. A word's lowest digit,
// which is written last, is read first: from the piece's right end towards its left.
type piece struct{ left, right int32 }

// A parser turns a pattern into a nondeterministic automaton for its reversal.
type parser struct {
	c     *check.Check
	text  string
	rest  string
	depth int
	arcs  [][]arc // from each state
}

// parse returns the automaton for the reversal of 0*(text).
func parse(c *check.Check, text string) (arcs [][]arc, whole piece) {
	p := &parser{c: c, text: text, rest: strings.ReplaceAll(text, " ", "")}
	c.Spend(int64(len(text)))
	whole = p.choice()
	p.require(p.rest == "", "the end")
	end := p.state()
	p.link(whole.left, end)
	p.arcs[end] = []arc{{to: end, low: 0, high: 0}}
	return p.arcs, piece{end, whole.right}
}

func (p *parser) require(holds bool, expected string) {
	if !holds {
		condition.Fail("syntax.pattern", "in the pattern %s, expected %s before %s",
			condition.Quote(p.text), expected, condition.Quote(p.rest))
	}
}

func (p *parser) accept(sign string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, sign)
	return found
}

func (p *parser) state() int32 {
	p.c.Expand(2)
	p.arcs = append(p.arcs, nil)
	return int32(len(p.arcs) - 1)
}

func (p *parser) piece() piece { return piece{p.state(), p.state()} }

func (p *parser) link(from, to int32) { p.arcs[from] = append(p.arcs[from], arc{to: to, isFree: true}) }

// around returns a new piece that has another inside it.
func (p *parser) around(outer, inner piece) piece {
	p.link(outer.right, inner.right)
	p.link(inner.left, outer.left)
	return outer
}

func (p *parser) choice() piece {
	p.depth++
	p.c.Nest(p.depth)
	whole := p.around(p.piece(), p.row())
	for p.accept("|") {
		p.around(whole, p.row())
	}
	p.depth--
	return whole
}

func (p *parser) row() piece {
	empty := p.state()
	whole := piece{empty, empty}
	for p.rest != "" && p.rest[0] != '|' && p.rest[0] != ')' {
		next := p.repeated(p.item())
		p.link(next.left, whole.right)
		whole.right = next.right
	}
	return whole
}

func (p *parser) repeated(item piece) piece {
	for p.rest != "" && strings.Contains("*+?", p.rest[:1]) {
		sign, outer := p.rest[0], p.around(p.piece(), item)
		if sign != '?' {
			p.link(item.left, item.right)
		}
		if sign != '+' {
			p.link(outer.right, outer.left)
		}
		item, p.rest = outer, p.rest[1:]
	}
	return item
}

func (p *parser) item() piece {
	if p.accept("(") {
		inner := p.choice()
		p.require(p.accept(")"), ")")
		return inner
	}
	item := p.piece()
	allow := func(low, high int32) {
		p.c.Expand(1)
		p.arcs[item.right] = append(p.arcs[item.right], arc{to: item.left, low: low, high: high})
	}
	switch {
	case p.accept("."):
		allow(0, math.MaxInt32)
	case p.accept("["):
		for allow(p.member()); !p.accept("]"); {
			allow(p.member())
		}
	default:
		digit := p.digit()
		allow(digit, digit)
	}
	return item
}

func (p *parser) member() (low, high int32) {
	low = p.digit()
	if !p.accept("-") {
		return low, low
	}
	high = p.digit()
	p.require(low <= high, "a range that runs upwards")
	return low, high
}

func (p *parser) digit() int32 {
	figures, rest, isClosed := p.rest[:min(1, len(p.rest))], p.rest[min(1, len(p.rest)):], true
	if figures == "<" {
		figures, rest, isClosed = strings.Cut(rest, ">")
	}
	p.require(isClosed && len(figures) <= 6 && check.IsNatural(figures), "a digit")
	p.rest = rest
	digit, _ := strconv.Atoi(figures)
	return int32(digit)
}
