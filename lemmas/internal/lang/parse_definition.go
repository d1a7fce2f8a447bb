package lang

import (
	"math/big"
	"slices"
)

// ParseDef reads a definition of any sort, or one base case, as a bare tree.
func ParseDef(text string) (*Def, error) { return Dialect{}.Def(text) }

// Def is ParseDef in a dialect.
func (dialect Dialect) Def(text string) (*Def, error) {
	p := newParser(text)
	p.Dialect = dialect
	d := &Def{Pos: p.pos}
	d.Name = p.name()
	var at *big.Int
	if p.accept("(") {
		if isName(p.token) {
			d.Params = p.names()
		} else {
			at = p.integer()
		}
		p.expect(")")
	}
	if !p.accept(":=") {
		p.expect("=")
	}
	switch constant := d.Params == nil; {
	case at != nil:
		d.Cases = []Case{{at, p.expression(levelIff)}}
	case constant && p.accept("{"):
		d.Sort, d.Params = Set, []string{p.name()}
		p.expect(">=")
		d.From = p.integer()
		p.expect(":")
		d.Body = p.expression(levelIff)
		p.expect("}")
	case constant && p.ahead(3) == "->" && p.accept("word"):
		p.expect("(")
		d.Sort, d.Morphism = Word, p.morphism()
		p.expect(";")
		d.Seed = p.letter()
		p.expect(")")
	case constant && p.ahead(3) == ";" && p.accept("image"):
		p.expect("(")
		d.Body = &Expr{Op: Call, Pos: p.pos}
		d.Body.Name = p.name()
		p.expect(";")
		d.Sort, d.Morphism = Image, p.morphism()
		p.expect(")")
	default:
		if d.Body = p.expression(levelIff); len(d.Params) == 1 && p.accept("for") {
			p.expect(d.Params[0])
			p.expect(">=")
			d.From = p.integer()
		}
	}
	return finish(p, d)
}

// ParseArbitrary reads "integer r", "real c", "function f(x)" or "condition P(k)".
func ParseArbitrary(text string) (*Def, error) {
	p := newParser(text)
	sort := slices.Index(arbitraryWords[:], p.token)
	if sort < 0 {
		p.fail(Malformed, "expected integer, real, function or condition")
	}
	p.advance()
	d := &Def{Sort: ArbitraryInteger + Sort(sort), Pos: p.pos}
	d.Name = p.name()
	if d.Sort == ArbitraryFunction || d.Sort == ArbitraryCondition && p.token == "(" {
		p.expect("(")
		d.Params = p.names()
		p.expect(")")
	}
	return finish(p, d)
}

// integer reads an integer with its sign.
func (p *parser) integer() *big.Int {
	negative := p.accept("-")
	e, _ := p.operand(levelAtom)
	switch {
	case e.Int == nil:
		p.fail(Malformed, "expected an integer")
		return new(big.Int)
	case negative:
		return e.Int.Neg(e.Int)
	}
	return e.Int
}

func (p *parser) morphism() Morphism {
	var m Morphism
	for more := true; more; more = p.accept(",") {
		letter := p.letter()
		p.expect("->")
		rule := Rule{Letter: letter}
		for ; p.token != "" && isDigit(p.token[0]); p.advance() {
			rule.Image += p.token
		}
		m = append(m, rule)
	}
	return m
}

func (p *parser) letter() byte {
	if len(p.token) != 1 || !isDigit(p.token[0]) {
		p.fail(Malformed, "expected a letter, which is one digit")
		return 0
	}
	defer p.advance()
	return p.token[0]
}
