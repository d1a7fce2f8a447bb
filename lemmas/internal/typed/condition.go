package typed

import (
	"math/big"
	"slices"

	"beattycert/lemmas/internal/lang"
)

// expression reads a term or a condition.
func (p *parser) expression() *lang.Expr {
	defer p.nest()()
	x := p.implication()
	if p.acceptIff() {
		x = lang.Apply(lang.Iff, x, p.implication())
		if pos := p.peek().pos; p.acceptIff() {
			ambiguous(pos, "A iff B iff C", "(A iff B) and (B iff C)", "(A iff B) iff C")
		}
	}
	if pos := p.peek().pos; p.accept("?") {
		yes := p.expression()
		p.expect(":")
		return named(pos, "if", x, yes, p.expression())
	}
	if p.accept("if") {
		return p.guarded(x)
	}
	return x
}

// enclosed reads a statement that brackets set apart from the quantifiers around it.
func (p *parser) enclosed() *lang.Expr {
	unclear := p.unclear
	p.unclear = false
	x := p.statement()
	p.unclear = unclear
	return x
}

func (p *parser) acceptIff() bool { return p.acceptAny("iff", "if and only if", "exactly if") }

func (p *parser) implication() *lang.Expr {
	x := p.disjunction()
	if p.accept("implies") {
		defer p.nest()()
		return lang.Apply(lang.Implies, x, p.implication())
	}
	return x
}

func (p *parser) disjunction() *lang.Expr {
	x := p.conjunction()
	for p.acceptAny("or", "||") {
		x = lang.Apply(lang.Or, x, p.conjunction())
	}
	return x
}

func (p *parser) conjunction() *lang.Expr {
	x := p.negation()
	for p.accept("and") {
		x = lang.Apply(lang.And, x, p.negation())
	}
	return x
}

func (p *parser) negation() *lang.Expr {
	if p.acceptAny("not", "!") {
		defer p.nest()()
		return lang.Apply(lang.Not, p.negation())
	}
	if p.startsQuantifier(p.peek()) {
		return p.prefixed()
	}
	p.acceptWord("either")
	return p.comparison()
}

func (p *parser) comparison() *lang.Expr {
	x := p.sum()
	switch {
	case p.acceptAny("in", "is in"):
		return p.membership(x)
	case p.acceptAny("is already in", "already in", "is an earlier term of"):
		return p.earlier(x)
	case p.acceptAny("is not already in", "not already in", "is not yet in", "is not an earlier term of"):
		return lang.Apply(lang.Not, p.earlier(x))
	case p.acceptAny("notin", "not in", "is not in"):
		return lang.Apply(lang.Not, p.membership(x))
	case p.accept("is not"):
		return lang.Apply(lang.Not, p.property(x))
	case p.accept("is"):
		return p.property(x)
	case p.accept("divides"):
		return residue(p.sum(), x, 0)
	case p.at("≡", "=", "==", "!=") && p.modulusAhead() > 0:
		return p.congruence(x)
	case p.at("≡"):
		fail(p.peek().pos, "a congruence needs its modulus, as in x ≡ y (mod 2)")
	}
	chain := lang.Apply(lang.Chain, x)
	for r, ok := p.relation(); ok; r, ok = p.relation() {
		t := p.take()
		hugged := (r == lang.Lt || r == lang.Le) && !p.peek().spaced
		if r == lang.Eq {
			p.acceptWord("either")
		}
		y := p.sum()
		if y.Name == "mod" && y.Pos > y.Args[0].Pos && (r == lang.Eq || r == lang.Ne) && (t.text == "==" || literal(y.Args[0]) != nil) {
			ambiguous(y.Pos, "x "+t.text+" y mod m", "x = y (mod m)", "x = mod(y, m)")
		}
		if next := p.ahead(1); hugged && p.at(">") && !p.peek().spaced && (next.spaced || next.kind == symbol) {
			ambiguous(t.pos, "a<x>", "a*frac(x) or a = frac(x)", "a < x > ...")
		}
		if r == lang.Ne && slices.Contains(chain.Rels, r) {
			ambiguous(t.pos, "x != y != z", "x != y and y != z", "x != y and y != z and x != z")
		}
		chain.Rels, chain.Args = append(chain.Rels, r), append(chain.Args, y)
	}
	if len(chain.Rels) == 0 {
		return x
	}
	if slices.Equal(chain.Rels, []lang.Rel{lang.Eq}) {
		return p.alternatives(x, chain.Args[1])
	}
	return chain
}

func (p *parser) relation() (lang.Rel, bool) {
	for r := lang.Eq; r <= lang.Ge; r++ {
		if p.at(r.String()) {
			return r, true
		}
	}
	return lang.Eq, p.at("==")
}

// atModulus reports whether the tokens start with the (mod m) of a congruence.
func atModulus(tokens []token) bool {
	return tokens[0].text == "pmod" || tokens[0].text == "(" && tokens[1].text == "mod" && !isCall(tokens[1:], 2)
}

// isCall reports whether the first token has brackets after it that hold at least so many arguments.
func isCall(tokens []token, arguments int) bool {
	if tokens[1].text != "(" && tokens[1].text != "[" {
		return false
	}
	inside := tokens[2:]
	outermost(inside, func(i int) bool {
		if inside[i].text == "," {
			arguments--
		}
		return arguments <= 1
	})
	return arguments <= 1
}

// modulusAhead returns the index of the modulus, if the relation that comes next has one.
func (p *parser) modulusAhead() int {
	isModulus := func(i int) bool {
		return atModulus(p.tokens[i:]) || p.at("≡") && p.tokens[i].text == "mod" && !isCall(p.tokens[i:], 2)
	}
	i := outermost(p.tokens, func(i int) bool {
		return isModulus(i) || i > 0 && p.tokens[i].kind == symbol && slices.Contains([]string{
			"and", "or", "||", "implies", "iff", "if", "then", "else", ",", "?", ":", "=", "==", "!=", "<", "<=", ">", ">=",
		}, p.tokens[i].text)
	})
	if !isModulus(i) {
		return 0
	}
	return i
}

func (p *parser) congruence(x *lang.Expr) *lang.Expr {
	i := p.modulusAhead()
	rest, negated := p.tokens[i:], p.at("!=")
	p.tokens = cut(p.tokens, i)[1:]
	y := p.sum()
	p.end()
	p.tokens = rest
	var m *lang.Expr
	switch {
	case p.accept("pmod"):
		m = p.texArgument()
	case p.accept("( mod"):
		m = p.sum()
		p.expect(")")
	default:
		p.take()
		m = p.sum()
	}
	c := residue(lang.Apply(lang.Sub, x, y), m, 0)
	if negated {
		c.Rels[0] = lang.Ne
	}
	return c
}

// residue returns the condition mod(x, m) = r.
func residue(x, m *lang.Expr, r int) *lang.Expr {
	return lang.Compare(named(x.Pos, "mod", x, m), lang.Eq, lang.Small(r))
}

func isInteger(x *lang.Expr) *lang.Expr {
	return lang.Compare(named(x.Pos, "floor", x), lang.Eq, x)
}

func isPositiveInteger(x *lang.Expr) *lang.Expr {
	c := isInteger(x)
	c.Args, c.Rels = append(c.Args, lang.Small(1)), append(c.Rels, lang.Ge)
	return c
}

// property reads what follows "x is".
func (p *parser) property(x *lang.Expr) *lang.Expr {
	switch {
	case p.accept("even"):
		return residue(x, lang.Small(2), 0)
	case p.accept("odd"):
		return residue(x, lang.Small(2), 1)
	case p.acceptAny("an integer", "integer"):
		return isInteger(x)
	case p.acceptAny("divisible by", "a multiple of"):
		return residue(x, p.sum(), 0)
	case p.accept("a term of"):
		return p.membership(x)
	case p.acceptWord("neither"):
		c := lang.Compare(x, lang.Ne, p.sum())
		for p.expect("nor"); ; {
			if c = lang.Apply(lang.And, c, lang.Compare(x, lang.Ne, p.sum())); !p.accept("nor") {
				return c
			}
		}
	}
	either := p.acceptAny("either", "always either", "always", "equal to")
	if t := p.peek(); t.kind == name && !p.isValue(t.text) && !p.isFunction(t.text) ||
		t.kind == name && !either && len(t.text) == 1 && p.ahead(1).kind == name {
		p.unexpected(`"even", "odd", "an integer", "divisible by", "in" or a value`)
	}
	return p.alternatives(x, p.sum())
}

// membership reads what follows "x in".
func (p *parser) membership(x *lang.Expr) *lang.Expr {
	switch t := p.peek(); {
	case p.atSetBuilder():
		fail(t.pos, "give this set a name, as in --def 'a = {k >= 1 : C}', or state its condition directly")
	case p.at("{", `\{`):
		return p.set(x)
	case p.atInterval():
		return p.interval().contains(x)
	case t.text == "Z" && p.defs["Z"] == nil:
		p.take()
		return isInteger(x)
	case t.kind == symbol && closer(t) == "" && !p.at("√", `\sqrt`, `\frac`, "-"):
		p.unexpected("a set {a, b}, an interval [a, b) or the name of a sequence")
	}
	return p.combined(x)
}

// atInterval tells [a, b) from a term in brackets.
func (p *parser) atInterval() bool {
	if !p.at("[", "(") {
		return false
	}
	inside := p.tokens[1:]
	isComma := func(i int) bool { return inside[i].text == "," || inside[i].text == ";" }
	return isComma(outermost(inside, isComma))
}

func (p *parser) set(x *lang.Expr) *lang.Expr {
	open := p.take()
	var either, first *lang.Expr
	consecutive := true // so far the members count up by one
	for i, more := int64(0), true; more; i, more = i+1, p.accept(",") {
		y := p.sum()
		if i == 0 {
			first = y
		} else {
			from, to := literal(first), literal(y)
			consecutive = consecutive && from != nil && to != nil && to.Sub(to, from).Cmp(big.NewRat(i, 1)) == 0
		}
		if consecutive && p.acceptAny("..", "...", ", ... ,") {
			between := bounds{bound{first, lang.Le}, bound{p.sum(), lang.Le}}.contains(x)
			either = lang.Apply(lang.And, between, isInteger(lang.Apply(lang.Sub, x, first)))
			break
		}
		either = join(lang.Or, either, lang.Compare(x, lang.Eq, y))
	}
	p.expect(closer(open))
	return either
}

// join returns x op y, or y if there is no x yet.
func join(op lang.Op, x, y *lang.Expr) *lang.Expr {
	if x == nil {
		return y
	}
	return lang.Apply(op, x, y)
}
