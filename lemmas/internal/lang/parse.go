package lang

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// Parse reads a formula in n and its definitions, all in the canonical spelling of format 1.
func Parse(formula string, defs []string, variables ...string) (*Claim, error) {
	return parseClaim(&Claim{Variables: variables, Indexed: true}, formula, defs)
}

// ParseSentence reads a closed formula of format 2, with its definitions and
// its arbitrary names, such as "function f(x)".
func ParseSentence(formula string, defs []string, arbitrary ...string) (*Claim, error) {
	bare := &Claim{Extended: true}
	for _, text := range arbitrary {
		d, err := ParseArbitrary(text)
		if err != nil {
			return nil, err
		}
		bare.Arbitrary = append(bare.Arbitrary, d)
	}
	return parseClaim(bare, formula, defs)
}

func parseClaim(bare *Claim, formula string, defs []string) (*Claim, error) {
	for _, text := range defs {
		d, err := ParseDef(text)
		if err != nil {
			return nil, err
		}
		bare.Defs = append(bare.Defs, d)
	}
	var err error
	if bare.Formula, err = ParseExpr(formula); err != nil {
		return nil, err
	}
	return Resolve(bare)
}

// ParseExpr reads an expression of either format as a bare tree, whatever its
// names. A word of format 2 is a keyword only where no name could stand.
func ParseExpr(text string) (*Expr, error) { return Dialect{}.Expr(text) }

// Expr is ParseExpr in a dialect.
func (dialect Dialect) Expr(text string) (*Expr, error) {
	p := newParser(text)
	p.Dialect = dialect
	return finish(p, p.expression(levelIff))
}

// ParsePrefix reads the longest expression that a text starts with, and returns the rest.
func ParsePrefix(text string) (e *Expr, rest string, err error) {
	p := newParser(text)
	if e = p.expression(levelIff); p.err != nil {
		return nil, "", p.err
	}
	return e, text[p.pos:], nil
}

func newParser(text string) *parser {
	p := &parser{text: text}
	p.advance()
	return p
}

// finish returns what was read, if that was the whole text.
func finish[T any](p *parser, read *T) (*T, error) {
	if p.token != "" {
		p.fail(Malformed, "unexpected %q", p.token)
	}
	if p.err != nil {
		return nil, p.err
	}
	return read, nil
}

// A parser keeps its first error, and sees no more tokens after it.
type parser struct {
	Dialect
	text  string
	token string // empty at the end
	pos   int
	depth int
	err   *Error
}

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func (p *parser) advance() {
	rest := strings.TrimLeft(p.text[p.pos+len(p.token):], " \t\r\n")
	p.pos = len(p.text) - len(rest)
	n := min(1, len(rest))
	switch {
	case rest == "":
	case isDigit(rest[0]):
		for n < len(rest) && isDigit(rest[n]) {
			n++
		}
	case isLetter(rest[0]):
		for n < len(rest) && (isLetter(rest[n]) || isDigit(rest[n]) || rest[n] == '_') {
			n++
		}
	case rest[0] == '"':
		n += strings.IndexByte(rest[1:], '"') + 1
	case len(rest) > 1 && (slices.Contains(relSigns[:], rest[:2]) || rest[:2] == ":=" || rest[:2] == "->"):
		n = 2
	}
	p.token = rest[:n]
}

func (p *parser) fail(fault Fault, format string, args ...any) {
	if p.err == nil {
		p.err = &Error{Fault: fault, Pos: p.pos, Reason: fmt.Sprintf(format, args...)}
	}
	p.pos, p.token = len(p.text), ""
}

func (p *parser) accept(token string) bool {
	if p.token != token {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail(Malformed, "expected %q", token)
	}
}

func (p *parser) name() string {
	name := p.token
	if !isName(name) || isKeyword(name) {
		p.fail(Malformed, "expected a name, a number or a bracket")
	}
	p.advance()
	return name
}

// ahead returns the token that comes so many places after the next.
func (p parser) ahead(places int) string {
	for range places {
		p.advance()
	}
	return p.token
}

func (p *parser) names() []string {
	names := []string{p.name()}
	for p.accept(",") {
		names = append(names, p.name())
	}
	return names
}

// expression reads operators of the given level and tighter ones.
func (p *parser) expression(least int) *Expr {
	if p.depth++; p.depth > MaxNesting {
		p.fail(TooLarge, "nested more than %d deep", MaxNesting)
	}
	defer func() { p.depth-- }()
	x, level := p.operand(least)
	for {
		if least <= levelChain && level > levelChain && p.membershipAhead() {
			x, level = p.membership(x), levelNot
		}
		op, ok := p.infix()
		o := operators[op]
		if !ok || o.level < least || level < o.left {
			return x
		}
		x, level = Apply(op, x), o.level
		if op != Chain {
			p.advance()
			x.Args = append(x.Args, p.expression(o.right))
			continue
		}
		for r := slices.Index(relSigns[:], p.token); r >= 0; r = slices.Index(relSigns[:], p.token) {
			p.advance()
			x.Rels, x.Args = append(x.Rels, Rel(r)), append(x.Args, p.expression(o.right))
		}
	}
}

func (p *parser) infix() (Op, bool) {
	for _, op := range [...]Op{Add, Sub, Mul, Div, Pow, And, Or, Implies, Iff} {
		if p.token == strings.TrimSpace(operators[op].sign) {
			return op, true
		}
	}
	return Chain, slices.Contains(relSigns[:], p.token)
}

func (p *parser) operand(least int) (*Expr, int) {
	e := &Expr{Pos: p.pos}
	switch {
	case least <= levelNot && p.accept("not"):
		e.Op, e.Args = Not, []*Expr{p.expression(levelNot)}
		return e, levelNot
	case least <= levelNot && (p.token == "forall" || p.token == "exists") && p.nameAhead():
		return p.quantified(), levelIff
	case p.accept("-"):
		e.Op, e.Args = Neg, []*Expr{p.expression(levelUnary)}
		return e, levelUnary
	case p.accept("("):
		e = p.expression(levelIff)
		p.expect(")")
	case len(p.token) > MaxDigits && isDigit(p.token[0]):
		p.fail(TooLarge, "a number has more than %d digits", MaxDigits)
	case len(p.token) > 1 && p.token[0] == '0':
		p.fail(Malformed, "an integer has no leading zero")
	case p.token != "" && isDigit(p.token[0]):
		e.Int, _ = new(big.Int).SetString(p.token, 10)
		p.advance()
	default:
		e.Op, e.Name = Call, p.name()
		if p.accept("(") {
			for more := true; more; more = p.accept(",") {
				e.Args = append(e.Args, p.expression(levelIff))
			}
			if e.Name == "first" && p.token == ":" {
				e = p.first(e)
			}
			p.expect(")")
		}
		if least <= levelNot && p.token == "matches" {
			return p.matches(e), levelChain
		}
	}
	return e, levelAtom
}

func (p *parser) nameAhead() bool { return isName(p.ahead(1)) && !isKeyword(p.ahead(1)) }

func (p *parser) quantified() *Expr {
	op, pos := Forall, p.pos
	if p.token == "exists" {
		op = Exists
	}
	p.advance()
	overReals := p.token == "real" && p.nameAhead() && p.accept("real")
	names := p.names()
	var limit *Expr
	r := Rel(max(0, slices.Index(relSigns[:], p.token)))
	if r >= Lt {
		p.advance()
		limit = p.expression(levelSum)
	}
	p.expect(":")
	e := p.expression(levelIff)
	for i, name := range slices.Backward(names) {
		e = Quantify(op, name, r, limit, e)
		e.Real, e.Listed, e.Pos, e.Args[0].Pos = overReals, i < len(names)-1, pos, pos
	}
	return e
}

// first reads on from the colon of "first(x >= 1: C)", whose start was read as a call.
func (p *parser) first(call *Expr) *Expr {
	c := call.Args[0]
	if len(call.Args) > 1 || c.Op != Chain || len(c.Rels) > 1 || c.Rels[0] < Gt ||
		c.Args[0].Name == "" || len(c.Args[0].Args) > 0 {
		p.fail(Malformed, "expected a name and its lower bound, as in first(x >= 1: C)")
	}
	p.advance()
	return &Expr{Op: First, Args: append(c.Args, p.expression(levelIff)), Rels: c.Rels, Pos: call.Pos}
}

// matches reads on from the word "matches", before which the digits were read as a call.
func (p *parser) matches(digits *Expr) *Expr {
	if arity := NumerationArity(digits.Name); arity == 0 || len(digits.Args) != arity {
		p.fail(Malformed, "only zeckendorf(n), pell(n) and ostrowski(n, x) can match a pattern")
	}
	p.advance()
	if len(p.token) < 2 || p.token[0] != '"' || !IsPattern(p.token[1:len(p.token)-1]) {
		p.fail(Malformed, "expected a pattern of printable ASCII characters in double quotes")
	}
	e := &Expr{Op: Matches, System: digits.Name, Args: digits.Args, Pattern: strings.Trim(p.token, `"`),
		Pos: digits.Pos}
	p.advance()
	return e
}

// NumerationArity returns the number of arguments of a numeration, or 0 for any other name.
func NumerationArity(name string) int {
	switch name {
	case "zeckendorf", "pell":
		return 1
	case "ostrowski":
		return 2
	}
	return 0
}

// IsPattern reports whether a text may stand between the quotes of a pattern.
func IsPattern(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' || r == '"' })
}
