// Package typed reads numbers, intervals and claims as people type them, in the
// manner of the OEIS, PARI/GP, Mathematica or LaTeX, and lowers them to the
// canonical language of package lang. docs/language.md lists the spellings.
//
// It never guesses: a spelling with two common meanings is refused with both.
// Its errors point at their place with a caret, and carry certgen's exit code.
package typed

import (
	"strings"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Reading is a claim in the canonical language. One of format 1 comes with the range of n that its text gave.
type Reading struct {
	*lang.Claim
	From, To *ring.Number // nil if the text did not say

	// Partition says that the formula stands for a partition of the positive
	// integers, which it states only if it is taken from n = 1 on.
	Partition bool

	// Free lists the variables of a sentence that its text left free, or gave a range
	// only at its end. The sentence starts with a "forall" for each.
	Free []string

	Notes []string // what the user should know about the reading
}

// Claim reads a formula of format 1 in n, with its definitions in any order and its real variables.
func Claim(text string, defs []string, variables ...string) (reading *Reading, err error) {
	r := newReader("n")
	defer r.recover(&err)
	return r.read(text, defs, variables), nil
}

// Formula reads a formula in real variables alone.
func Formula(text string, defs []string, variables ...string) (claim *lang.Claim, err error) {
	r := newReader("")
	defer r.recover(&err)
	return r.read(text, defs, variables).Claim, nil
}

// A reader holds what the texts of one claim share.
type reader struct {
	texts     []string // positions run through them in turn, with one more after each
	size      int
	nodes     int
	extended  bool         // a sentence of format 2 is read
	onlyUsed  bool         // a definition that the claim does not use is not read
	openRange bool         // a "forall k" without a lower bound is over all integers, and so not of format 1
	free      []string     // the free variables of a sentence
	from, to  *ring.Number // their range, as far as the flags give it
	notes     []string
	words     []token                 // the tokens of the claim itself
	given     map[string]bool         // the names that are defined apart from the claim's text
	cases     map[string][]definition // the base cases of each name
	index     string                  // what the user calls n; empty if there is no index
	variables []local
	defs      map[string]*definition
	declared  []*definition
	open      []*definition     // those being read
	ordered   []*lang.Def       // those that have been read, each after those that it uses
	sequences map[string]string // the names given to counted terms
	golden    string            // the name given to the golden ratio
	global    map[string]bool   // canonical names of definitions and variables
	bound     map[string]bool   // canonical names of locals
}

func newReader(index string) *reader {
	return &reader{
		index:     index,
		given:     map[string]bool{},
		cases:     map[string][]definition{},
		defs:      map[string]*definition{},
		sequences: map[string]string{},
		global:    map[string]bool{},
		bound:     map[string]bool{},
	}
}

// maxText is the most bytes in a claim with its definitions.
const maxText = 1 << 18

// parser starts on one more text.
func (r *reader) parser(text string) *parser {
	base := r.size
	r.texts, r.size = append(r.texts, text), r.size+len(text)+1
	if r.size > maxText {
		refuse(lang.TooLarge, base, "the text is longer than %d bytes", maxText)
	}
	tokens, latex := lex(text, base)
	return &parser{reader: r, tokens: tokens, latex: latex}
}

func (r *reader) read(text string, defs, variables []string) *Reading {
	p := r.parser(text)
	r.words = p.tokens
	parts := r.declareAll(p, defs)
	bare := &lang.Claim{Indexed: r.index != "" && !r.extended, Extended: r.extended}
	for _, text := range variables {
		bare.Variables = append(bare.Variables, r.variable(text))
	}
	for _, d := range r.declared {
		d.canonical = r.reserve(d.name.text)
	}
	reading := new(Reading)
	if !r.extended {
		p.indexRanges(parts, reading)
	}
	for _, d := range r.declared {
		if !r.onlyUsed {
			r.require(d, d.name.pos)
		}
	}
	if r.extended {
		bare.Formula = p.closed(parts, reading)
	} else {
		bare.Formula = p.indexed(parts, reading)
	}
	bare.Defs = r.ordered
	r.measure(bare.Formula)
	reading.Claim, reading.Notes = denest(alternate(must(lang.Resolve(bare)))), r.notes
	return reading
}

// declareAll declares the definitions in and beside a claim, and returns the claim's other parts.
func (r *reader) declareAll(p *parser, defs []string) claimParts {
	var apart []*parser
	for _, text := range defs {
		q := r.parser(text)
		if q.at("") && strings.Contains(text, "#") {
			continue
		}
		for i, t := range q.tokens {
			if t.text == "." && q.tokens[i+1].text == "for" && rangedHead(q.tokens[i+1:]).body != nil {
				q.tokens[i].text = ";"
			}
			if d := head(q.tokens[i:]); d.params != nil &&
				(i == 0 || q.tokens[i-1].text == "," || q.tokens[i-1].text == ";") {
				r.given[d.name.text] = true
			}
		}
		apart = append(apart, q)
	}
	parts := p.clauses()
	for _, q := range apart {
		q.tokens = r.declare(q.tokens, q.latex, false)
		if q.at("for") || q.ahead(1).text == "for" || q.ahead(1).text == "n" {
			fail(q.peek().pos, "only a sequence has a range, which gives its first index: "+
				"put the range of n after the claim")
		}
		q.end()
	}
	r.classify()
	return parts
}

// indexed reads a formula of format 1.
func (p *parser) indexed(parts claimParts, reading *Reading) (formula *lang.Expr) {
	if p.tokens = parts.formula; p.index != "" {
		p.locals, p.bound["n"] = []local{{typed: p.index, canonical: "n"}}, true
		formula = p.partition()
	}
	if reading.Partition = formula != nil; !reading.Partition {
		formula = p.expression()
	} else if len(parts.exceptions) > 0 {
		fail(parts.exceptions[0][0].pos, "a partition of the positive integers has no exceptions")
	}
	p.end()
	if p.index != "n" && p.index != "" {
		p.note("the index %s is written n", p.index)
	}
	return p.excepting(parts.exceptions, formula)
}

// variable declares a real variable and returns its canonical name.
func (r *reader) variable(text string) string {
	p := r.parser(text)
	t := p.take()
	switch {
	case t.kind != name || !p.at("") || lang.IsBuiltin(t.text):
		fail(t.pos, "expected the name of a real variable, such as d")
	case t.text == r.index:
		fail(t.pos, "%s is the integer index, and cannot be a real variable too", t.text)
	case r.defs[t.text] != nil || p.isLocal(t.text):
		fail(t.pos, "%s is a real variable, and cannot be defined or declared again", t.text)
	}
	r.variables = append(r.variables, local{typed: t.text, canonical: r.reserve(t.text)})
	return r.variables[len(r.variables)-1].canonical
}

// measure refuses a claim that lowering has made too large. It has repeated some
// operands, as x in x = 1 or x = 2, and nested repeats grow exponentially.
func (r *reader) measure(bare *lang.Expr) *lang.Expr {
	bare.Walk(func(e *lang.Expr) {
		if r.nodes++; r.nodes > maxText {
			refuse(lang.TooLarge, e.Pos, "the claim has more than %d operations when it is written out", maxText)
		}
	})
	return bare
}
