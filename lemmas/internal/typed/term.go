package typed

import (
	"math/big"
	"strconv"
	"strings"

	"beattycert/lemmas/internal/lang"
)

func named(pos int, name string, args ...*lang.Expr) *lang.Expr {
	e := lang.Named(name, args...)
	e.Pos = pos
	return e
}

func (p *parser) sum() *lang.Expr {
	x, mod := p.product()
	summands := []summand{{op: lang.Add, term: x}}
	for p.at("+", "-") {
		if mod >= 0 {
			ambiguous(mod, "a mod b + c", "(a mod b) + c", "a mod (b + c)")
		}
		s := summand{op: lang.Add, pos: p.ahead(1).pos}
		if p.take().text == "-" {
			s.op = lang.Sub
		}
		if !p.acceptAny("...", "..") {
			if s.term, mod = p.product(); mod >= 0 {
				ambiguous(mod, "a + b mod c", "(a + b) mod c", "a + (b mod c)")
			}
		}
		summands = append(summands, s)
	}
	return p.total(summands)
}

// product also returns the position of the word mod, if it ends with one, or else −1.
func (p *parser) product() (x *lang.Expr, mod int) {
	x = p.unary()
	for last := ""; ; {
		t := p.peek()
		switch {
		case p.at("mod") && !isCall(p.tokens, 2):
			p.take()
			x = named(t.pos, "mod", x, p.unary())
			if p.at("*", "/", "//", "%", "mod") || p.atFactor() {
				ambiguous(t.pos, "a mod b*c", "(a mod b)*c", "a mod (b*c)")
			}
			return x, t.pos
		case p.accept("*"):
			x = lang.Apply(lang.Mul, x, p.unary())
		case p.accept("/"):
			x = lang.Apply(lang.Div, x, p.unary())
		case p.accept("//"):
			x = named(x.Pos, "floor", lang.Apply(lang.Div, x, p.unary()))
		case p.accept("%"):
			x = named(x.Pos, "mod", x, p.unary())
		case !p.atFactor():
			return x, -1
		case last == "/" || last == "//" || last == "%":
			ambiguous(t.pos, "a"+last+"bc", "(a"+last+"b)*c", "a"+last+"(b*c)")
		case t.kind == number:
			fail(t.pos, "an operator is missing before %s", t.text)
		case t.text == `\frac` && x.Op == lang.Int && x.Name == "":
			y := p.unary()
			if literal(y) != nil {
				ambiguous(t.pos, "2½", "2 + 1/2", "2*(1/2)")
			}
			x = lang.Apply(lang.Mul, x, y)
		default:
			x = lang.Apply(lang.Mul, x, p.unary())
		}
		last = t.text
	}
}

// atFactor reports whether a factor comes next without a sign before it.
func (p *parser) atFactor() bool {
	switch t := p.peek(); {
	case t.kind == name:
		return p.isValue(t.text) || !p.atPhrase()
	case t.kind == pattern:
		return false
	case t.text == "|":
		return p.bars == 0 && outermost(p.tokens[1:], func(i int) bool { return p.tokens[i+1].text == "|" }) < len(p.tokens)-2
	case t.text == "mod":
		return isCall(p.tokens, 2)
	default:
		return t.kind == number || closer(t) != "" && !atModulus(p.tokens) || p.at("√", `\sqrt`, `\frac`)
	}
}

// atPhrase reports whether the next word starts a phrase that follows a term.
func (p *parser) atPhrase() bool {
	word := strings.ToLower(p.peek().text)
	return word == "exactly" || word == "partition" || word == "are" || word == "s" && p.ahead(1).text == "." ||
		p.atWord("already", "except", "exists", "nor", "otherwise", "such", "there", "we") || p.isSetOperator(p.peek())
}

func (p *parser) unary() *lang.Expr {
	defer p.nest()()
	t := p.peek()
	switch {
	case p.accept("-"):
		return &lang.Expr{Op: lang.Neg, Args: []*lang.Expr{p.unary()}, Pos: t.pos}
	case p.accept("+"):
		return p.unary()
	}
	x := p.atom()
	if p.at("!") {
		refuse(lang.Outside, p.peek().pos, "a factorial is outside the decidable class")
	}
	if !p.accept("^") {
		return x
	}
	if p.at("{") {
		return power(x, p.texArgument())
	}
	bracketed := p.at("(")
	k := p.unary()
	if next := p.peek(); !bracketed && !next.spaced && p.atFactor() && (next.kind == name || literal(k) == nil) {
		ambiguous(next.pos, "a^bc", "(a^b)*c", "a^(b*c)")
	}
	if !bracketed && p.at("/") && k.Op == lang.Int && k.Int.Cmp(big.NewInt(1)) == 0 {
		ambiguous(p.peek().pos, "a^1/2", "a/2", "a^(1/2)")
	}
	return power(x, k)
}

// power writes x^(k/2) as sqrt(x)^k.
func power(x, k *lang.Expr) *lang.Expr {
	if q := literal(k); q != nil && q.Denom().Cmp(big.NewInt(2)) == 0 {
		x, k = named(x.Pos, "sqrt", x), lang.Integer(q.Num())
		if q.Num().Cmp(big.NewInt(1)) == 0 {
			return x
		}
	}
	return lang.Apply(lang.Pow, x, k)
}

// literal returns the value of a signed integer or fraction, or nil for any other term.
func literal(e *lang.Expr) *big.Rat {
	switch e.Op {
	case lang.Int:
		return new(big.Rat).SetInt(e.Int)
	case lang.Neg:
		if x := literal(e.Args[0]); x != nil {
			return x.Neg(x)
		}
	case lang.Div:
		if y := literal(e.Args[1]); y != nil && y.Sign() != 0 && e.Args[0].Op != lang.Div {
			if x := literal(e.Args[0]); x != nil {
				return x.Quo(x, y)
			}
		}
	}
	return nil
}

func (p *parser) atom() *lang.Expr {
	t := p.peek()
	switch {
	case t.kind == number:
		if i := strings.IndexAny(t.text, "eE"); i >= 0 && p.isValue(t.text[i:i+1]) {
			fail(t.pos, "%s is ambiguous: %s is a name here, and it can also start a power of ten; write * or 10^", t.text, t.text[i:i+1])
		}
		return decimal(p.take())
	case t.kind == name || t.text == "mod":
		return p.use()
	case p.at("#") && closer(p.ahead(1)) != "":
		return p.tally()
	case p.atComposition():
		return p.composition()
	case p.accept("<"):
		return named(t.pos, "frac", p.angled())
	case p.at("if"):
		return p.conditional()
	case p.accept("√"):
		return named(t.pos, "sqrt", p.radicand("√", "^"))
	case p.accept(`\sqrt`):
		if p.at("[") && !p.accept("[ 2 ]") {
			refuse(lang.Outside, t.pos, "a root other than a square root is outside the decidable class")
		}
		return named(t.pos, "sqrt", p.texLast())
	case p.accept(`\frac`):
		x := p.texArgument()
		return lang.Apply(lang.Div, x, p.texLast())
	case p.acceptBar():
		p.bars++
		x := p.sum()
		if p.bars--; !p.acceptBar() {
			p.unexpected(`"|"`)
		}
		return named(t.pos, "abs", x)
	case p.at("{") && p.latex:
		fail(t.pos, `in LaTeX {x} only groups, and elsewhere it is the fractional part: write (x) or \{x\}`)
	case closer(t) == "":
		p.unexpected("a number, a name or a bracket")
	}
	return p.bracketed()
}

// angled reads on from the "<" of <x>, whose ">" may be the first half of what looked like ">=".
func (p *parser) angled() *lang.Expr {
	x := p.sum()
	if t := p.peek(); p.at(">=") {
		p.tokens = append([]token{{symbol, "=", t.pos + 1, false}}, p.tokens[1:]...)
	} else {
		p.expect(">")
	}
	return x
}

// acceptBar takes a bar of |x|, even if it is the first half of what looked like the sign for "or".
func (p *parser) acceptBar() bool {
	if p.at("||") {
		p.tokens[0].text = "|"
		return true
	}
	return p.accept("|")
}

func (p *parser) bracketed() *lang.Expr {
	open := p.take()
	bars, bare := p.bars, p.bare
	p.bars = 0
	x := p.enclosed()
	p.bars = bars
	if p.at(",") {
		fail(p.peek().pos, `an interval or a set stands only after "in"; as a term, [x] is the floor of one number and {x} its fractional part`)
	}
	p.expect(closer(open))
	if p.bare > bare && p.at("(") {
		fail(p.peek().pos, "give each sequence its own argument, as in A(n) + B(n)")
	}
	switch open.text {
	case "[", "⌊":
		return named(open.pos, "floor", x)
	case "⌈":
		return named(open.pos, "ceil", x)
	case "{", `\{`, "⟨":
		return named(open.pos, "frac", x)
	}
	return x
}

// radicand reads what follows a root sign. Without brackets, neither a factor
// nor one of the unclear signs may come straight after it.
func (p *parser) radicand(root string, unclear ...string) *lang.Expr {
	defer p.nest()()
	if p.at("{") {
		return p.texArgument()
	}
	bare := closer(p.peek()) == ""
	x := p.atom()
	if next := p.peek(); bare && p.atFactor() && !p.at("√") && !(x.Op == lang.Int && p.atApplication()) {
		ambiguous(next.pos, root+"2n", "sqrt(2)*n", "sqrt(2*n)")
	} else if bare && !next.spaced && p.at(unclear...) {
		ambiguous(next.pos, root+"a"+next.text+"b", "sqrt(a)"+next.text+"b", "sqrt(a"+next.text+"b)")
	}
	return x
}

// atApplication reports whether a function comes next, by its name or by its brackets, as a floor does in √2⌊x⌋.
func (p *parser) atApplication() bool {
	return p.at("⌊", "⌈", "[", "{", `\{`, "⟨") || p.peek().kind == name && p.isFunction(p.peek().text)
}

// texArgument reads an argument of a LaTeX command: a group, or else one character.
func (p *parser) texArgument() *lang.Expr {
	defer p.nest()()
	if p.accept("{") {
		x := p.expression()
		p.expect("}")
		return x
	}
	t := p.peek()
	switch {
	case t.kind == number && len(t.text) > 1 && span(t.text, isDigit) == len(t.text):
		p.tokens[0].text, t.text = t.text[1:], t.text[:1]
		return decimal(t)
	case t.kind == name && p.isValue(t.text):
		return p.value(p.take())
	}
	return p.atom()
}

// texLast reads the last argument of a LaTeX command, which TeX would cut after one digit.
func (p *parser) texLast() *lang.Expr {
	if t := p.peek(); t.kind == number && len(t.text) > 1 {
		fail(t.pos, "LaTeX reads one digit of %s here: put the argument in braces", t.text)
	}
	return p.texArgument()
}

// conditional reads if(C, x, y), "if C then x else y" and "if C then D".
func (p *parser) conditional() *lang.Expr {
	if isCall(p.tokens, 2) {
		return named(p.take().pos, "if", p.arguments()...)
	}
	pos := p.take().pos
	c := p.expression()
	comma := p.accept(",")
	then := p.accept("then")
	if !comma && !then {
		p.expect("then")
	}
	yes := p.expression()
	switch {
	case !p.acceptElse():
		return lang.Apply(lang.Implies, c, yes)
	case p.isCondition(yes):
		return p.branches(pos, c, yes, p.expression())
	}
	return named(pos, "if", c, yes, p.sum())
}

// decimal returns the exact value of a numeral, in lowest terms unless that would hide its digits.
func decimal(t token) *lang.Expr {
	mantissa, exponent, scientific := strings.Cut(strings.ToLower(t.text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	if len(whole) > 1 && whole[0] == '0' {
		fail(t.pos, "%s has a leading zero, which some programs read as octal: leave it out", t.text)
	}
	shift, err := strconv.Atoi(exponent)
	if scientific && err != nil || max(shift, -shift) > lang.MaxDigits || len(mantissa) > lang.MaxDigits {
		refuse(lang.TooLarge, t.pos, "a number has more than %d digits", lang.MaxDigits)
	}
	shift -= len(fraction)
	digits, _ := new(big.Int).SetString(whole+fraction, 10)
	x := &lang.Expr{Op: lang.Int, Int: digits, Pos: t.pos}
	scale := lang.Apply(lang.Pow, lang.Small(10), lang.Small(max(shift, -shift)))
	if shift > 0 {
		return lang.Apply(lang.Mul, x, scale)
	}
	q := new(big.Rat).SetFrac(digits, new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(-shift)), nil))
	if q.Denom().Cmp(big.NewInt(1000)) > 0 {
		return lang.Apply(lang.Div, x, scale)
	}
	if x.Int = q.Num(); q.IsInt() {
		return x
	}
	return lang.Apply(lang.Div, x, lang.Integer(q.Denom()))
}
