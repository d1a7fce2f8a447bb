package kernel

import (
	"fmt"
	"strings"
)

// This file reads the small texts that stand in a certificate's scalars.

// A Predicate is a formula with its definitions, as written and as parsed.
type Predicate struct {
	Defs      []string `key:"defs?"`
	Formula   string   `key:"formula"`
	parsed    *Def
	scope     scope
	arguments []string
}

// compile parses a predicate in the given real variables and integer arguments.
func (f *Predicate) compile(c *check, variables []*string, arguments ...string) {
	f.scope = scope{defs: map[string]*Def{}}
	for _, name := range variables {
		c.at(name)
		p := c.parser(*name, f.scope)
		*name = p.fresh(false)
		f.scope.variables = append(f.scope.variables, *name)
		p.expect("")
	}
	for k := range f.Defs {
		c.at(&f.Defs[k])
		p := c.parser(f.Defs[k], f.scope)
		name := p.fresh(false)
		f.scope.defs[name] = p.definition(name)
	}
	c.at(&f.Formula)
	f.parsed, f.arguments = c.formula(f.Formula, f.scope, arguments...), arguments
}

func (c *check) formula(text string, s scope, arguments ...string) *Def {
	formula := c.parser(text, s, arguments...).body("")
	require(formula.Body.condition, "syntax.type", "the formula is a term, not a condition")
	return formula
}

// spaced tidies text that has parsed, and so holds only tokens and white space.
func spaced(text string) string { return strings.Join(strings.Fields(text), " ") }

// where gives the definitions as the closing clause of a statement.
func (f *Predicate) where() string {
	return pick(len(f.Defs) == 0, "", ", where "+strings.Join(each(f.Defs, spaced), "; "))
}

func quote(text string) string { return fmt.Sprintf("%.30q", text) }

func (p *parser) constant() Num {
	e := p.node("number", false, "t", p.sum()).Args[0]
	return p.machine(nil, nil).term(e, make([]value, p.slots)).number()
}

func (c *check) number(text string) Num {
	c.expansion = 0
	p := c.parser(text, scope{})
	x := p.constant()
	p.expect("")
	return x
}

func (c *check) interval(text string) (i Interval) {
	c.expansion = 0
	p := c.parser(text, scope{})
	p.expected(p.token == "[" || p.token == "(", "[ or (")
	if p.next() == "(" {
		i.Lo.Side = 1
	}
	if i.Lo.Side == 1 && p.token == "-" && c.parser(p.rest, scope{}).token == "inf" {
		p.next()
		p.next()
		i.Lo.Inf = -1
	} else {
		i.Lo.At = p.constant()
	}
	if p.expect(","); p.accept("inf") {
		i.Hi.Inf = 1
	} else {
		i.Hi.At = p.constant()
	}
	if i.Hi.Inf != 0 || !p.accept("]") {
		p.expect(")")
		i.Hi.Side = -1
	}
	p.expect("")
	require(!i.isEmpty(), "interval.empty", "the interval %v is empty", i)
	return i
}

// A Word is a product of powers of letters.
type Word []Power

type Power struct {
	Letter   string
	Exponent Num
}

// A Rule gives a letter a word.
type Rule struct {
	Letter string
	Word   Word
}

func letter(text string) string {
	if text == "" || strings.ContainsFunc(text, func(r rune) bool { return r > 'z' || !isNameByte(byte(r)) }) {
		fail("syntax.word", "%s is not a letter", quote(text))
	}
	return text
}

func isPositive(text string) bool { return isNatural(text) && text != "0" }

func (c *check) word(text string) Word {
	var letters int64
	for range strings.FieldsFuncSeq(text, isSpace) {
		letters++
	}
	within(letters, c.limits.Expansion, "limit.expansion", "letters in a word")
	word := each(strings.FieldsFunc(text, isSpace), func(text string) Power {
		name, exponent, raised := strings.Cut(text, "^")
		if name = c.short(letter(name)); !raised {
			return Power{name, one}
		}
		require(isPositive(exponent), "syntax.word", "the power %s is not an integer ≥ 1", quote(exponent))
		return Power{name, c.integer(exponent)}
	})
	require(len(word) > 0, "syntax.word", "expected a word of one or more letters")
	return word
}

func (c *check) rule(text string) Rule {
	name, word, _ := strings.Cut(text, "->")
	return Rule{c.short(letter(strings.TrimFunc(name, isSpace))), c.word(word)}
}

// spell writes a word out without powers.
func (c *check) spell(word Word) (letters []string) {
	for _, power := range word {
		count := c.times(power.Exponent)
		c.expand(count)
		for range count {
			letters = append(letters, power.Letter)
		}
	}
	return letters
}

func (w Word) String() string {
	return strings.Join(each(w, func(p Power) string { return p.Letter + pick(p.Exponent.Equal(one), "", "^"+p.Exponent.String()) }), " ")
}

func (r Rule) String() string { return r.Letter + " -> " + r.Word.String() }

// join lists values for a statement or a message.
func join[T fmt.Stringer](list []T, separator string) string {
	return strings.Join(each(list, T.String), separator)
}
