// Package pattern reads the regular expressions on digits of schema/sentences.md, and writes them for automata.
package pattern

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	anyDigit   = 999_999 // the greatest that a pattern can name
	maxNesting = 200
)

type span struct{ lo, hi int }

// edge of a Thompson automaton. With no digits it is followed for free.
type edge struct {
	digits []span
	to     int
}

// Reversed reads the words of a pattern from their last digit, and then any number of zeros.
// Its states are numbered as they are found, from 0, the start.
type Reversed struct {
	edges [][]edge
	final int
	sets  [][]int
	known map[string]int
	moves map[[2]int]int
}

// piece is a part of the automaton, entered at the end of its words and left at their start.
type piece struct{ in, out int }

type parser struct {
	*Reversed
	rest  string
	depth int
	err   error
}

// Parse reads a pattern.
func Parse(text string) (*Reversed, error) {
	p := parser{Reversed: &Reversed{known: map[string]int{}, moves: map[[2]int]int{}}}
	p.rest = strings.ReplaceAll(text, " ", "")
	whole := p.choice()
	if p.rest != "" {
		p.fail(`a ")" has no "("`)
	}
	if p.err != nil {
		return nil, fmt.Errorf("in the pattern %q, %w", text, p.err)
	}
	p.final = p.node()
	p.link(whole.out, p.final)
	p.link(p.final, p.final, span{0, 0})
	p.state([]int{whole.in})
	return p.Reversed, nil
}

func (p *parser) fail(format string, args ...any) {
	if p.rest = ""; p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
}

func (p *parser) take(sign string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, sign)
	return found
}

func (p *parser) node() int {
	p.edges = append(p.edges, nil)
	return len(p.edges) - 1
}

func (p *parser) link(from, to int, digits ...span) {
	p.edges[from] = append(p.edges[from], edge{digits, to})
}

func (p *parser) choice() piece {
	whole := piece{p.node(), p.node()}
	for more := true; more; more = p.take("|") {
		end := whole.out
		for p.rest != "" && p.rest[0] != '|' && p.rest[0] != ')' {
			next := p.repeated(p.item())
			p.link(next.out, end)
			end = next.in
		}
		p.link(whole.in, end)
	}
	return whole
}

func (p *parser) repeated(inner piece) piece {
	for p.rest != "" && strings.Contains("*+?", p.rest[:1]) {
		outer := piece{p.node(), p.node()}
		p.link(outer.in, inner.in)
		p.link(inner.out, outer.out)
		if p.rest[0] != '+' {
			p.link(outer.in, outer.out)
		}
		if p.rest[0] != '?' {
			p.link(inner.out, inner.in)
		}
		inner, p.rest = outer, p.rest[1:]
	}
	return inner
}

func (p *parser) item() piece {
	var digits []span
	switch {
	case p.take("("):
		if p.depth++; p.depth > maxNesting {
			p.fail("brackets are nested more than %d deep", maxNesting)
		}
		inner := p.choice()
		if p.depth--; !p.take(")") {
			p.fail(`a "(" has no ")"`)
		}
		return inner
	case p.take("."):
		digits = []span{{0, anyDigit}}
	case p.take("["):
		for more := true; more; more = p.err == nil && !p.take("]") {
			digits = append(digits, p.member())
		}
	default:
		d := p.digit()
		digits = []span{{d, d}}
	}
	one := piece{p.node(), p.node()}
	p.link(one.in, one.out, digits...)
	return one
}

func (p *parser) member() span {
	lo := p.digit()
	if !p.take("-") {
		return span{lo, lo}
	}
	hi := p.digit()
	if hi < lo {
		p.fail("the range from %d to %d runs downwards", lo, hi)
	}
	return span{lo, hi}
}

func (p *parser) digit() int {
	if p.rest == "" {
		p.fail("a digit is missing at the end")
		return 0
	}
	figures, rest, closed := p.rest[:1], p.rest[1:], true
	if figures == "<" {
		figures, rest, closed = strings.Cut(rest, ">")
	}
	d, err := strconv.Atoi(figures)
	if err != nil || !closed || d < 0 || d > anyDigit || strconv.Itoa(d) != figures {
		p.fail("a digit such as 1 or <12> is expected at %q", p.rest)
		return 0
	}
	p.rest = rest
	return d
}

// state returns the number of the set of nodes that these lead to for free.
func (r *Reversed) state(nodes []int) int {
	seen := make([]bool, len(r.edges))
	var set []int
	for len(nodes) > 0 {
		n := nodes[len(nodes)-1]
		if nodes = nodes[:len(nodes)-1]; seen[n] {
			continue
		}
		seen[n] = true
		for _, e := range r.edges[n] {
			if e.digits == nil {
				nodes = append(nodes, e.to)
			} else {
				set = append(set, n)
			}
		}
	}
	slices.Sort(set)
	key := fmt.Sprint(set)
	s, known := r.known[key]
	if !known {
		s, r.sets = len(r.sets), append(r.sets, set)
		r.known[key] = s
	}
	return s
}

// Nodes returns the size of the pattern's automaton, which bounds the cost of a move.
func (r *Reversed) Nodes() int { return len(r.edges) }

// Next returns the state after one more digit, which stands before those read so far.
func (r *Reversed) Next(s, digit int) int {
	next, known := r.moves[[2]int{s, digit}]
	if !known {
		var nodes []int
		for _, n := range r.sets[s] {
			for _, e := range r.edges[n] {
				if slices.ContainsFunc(e.digits, func(d span) bool { return d.lo <= digit && digit <= d.hi }) {
					nodes = append(nodes, e.to)
				}
			}
		}
		next = r.state(nodes)
		r.moves[[2]int{s, digit}] = next
	}
	return next
}

// Accepts reports whether the digits that lead to a state match.
func (r *Reversed) Accepts(s int) bool { return slices.Contains(r.sets[s], r.final) }

// IsDead reports whether no digits in front can make a match.
func (r *Reversed) IsDead(s int) bool { return len(r.sets[s]) == 0 }
