package typed

import (
	"math/big"
	"slices"

	"beattycert/lemmas/internal/lang"
)

// A domain is what the words before a list of names say about them.
type domain struct {
	integers, reals bool
	lo              bound
}

// header reads the names of a quantifier with their ranges, and brings them into scope.
func (p *parser) header(q quantifier, trailing bool) quantifier {
	if p.ahead(1).kind == name || p.ahead(1).kind == number {
		p.acceptWord("all", "every", "each", "any")
	}
	if q.eventual || q.unique {
		q.threshold = p.hidden("m", namesAmong(p.tokens)...)
		p.locals = append(p.locals, local{canonical: q.threshold})
	}
	d := p.domain()
	for more := true; more; more = p.continuesHeader(trailing, nil) && p.acceptAny(", and", ",", "and") {
		p.group(&q, d, trailing)
	}
	if q.unique && len(q.variables) > 1 {
		fail(p.peek().pos, `"exactly one" and "unique" speak of one variable`)
	}
	if v := q.variables[0]; q.eventual && (len(q.variables) > 1 || v.real || v.hi.term != nil) {
		fail(p.peek().pos, `"large" and "many" speak of one integer, with no upper bound`)
	} else if q.eventual {
		if v.lo.term != nil {
			q.guard = join(lang.And, q.guard, v.contains(lang.Named(v.name)))
		}
		q.variables[0].lo = bound{lang.Named(q.threshold), lang.Le}
	}
	return q
}

func (p *parser) domain() (d domain) {
	before := func(words ...string) bool { return p.ahead(1).kind != symbol && p.acceptWord(words...) }
	switch {
	case before("positive"):
		d.lo = bound{lang.Small(0), lang.Lt}
	case before("nonnegative") || p.accept("non - negative"):
		d.lo = bound{lang.Small(0), lang.Le}
	}
	if d.reals = p.ahead(1).kind != symbol && p.acceptAny("real numbers", "real number", "reals", "real"); !d.reals {
		d.integers = before("integer", "integers")
	}
	if !d.reals && d.lo.rel == lang.Lt {
		d.lo = bound{lang.Small(1), lang.Le}
	}
	return d
}

// group reads names that share a range: "i, j >= 0", "0 <= i < n", "x in [0, 1)" or "k in A".
func (p *parser) group(q *quantifier, d domain, trailing bool) {
	b := bounds{lo: d.lo}
	lowerFirst := p.atLowerBound()
	if lowerFirst {
		b.lo = bound{p.lowerEnd(), p.order("<=", "<")}
	}
	words := []token{p.listedName(*q, trailing)}
	for p.continuesHeader(trailing, words) && p.acceptAny(", and", ",", "and") {
		words = append(words, p.listedName(*q, trailing))
	}
	scope, rangeStart := len(p.locals), p.tokens
	var names []string
	for _, t := range words {
		names = append(names, p.bind(t.text))
	}
	isMember := p.at("in") && p.ahead(2).text != ".."
	inSet := p.rangeOf(&b, &d)
	for _, end := range []*lang.Expr{b.lo.term, b.hi.term} {
		if end != nil && slices.ContainsFunc(end.Free(), func(s string) bool { return slices.Contains(names, s) }) {
			fail(rangeStart[0].pos, "a bound applies to every name in its list, so it cannot mention one: "+
				"give each its own, as in i >= 1, j > i")
		}
	}
	members := p.tokens
	for i, t := range words {
		v := variable{p.locals[scope+i].canonical, d.reals, b}
		if isMember && !d.reals && !d.integers {
			p.note("%s takes only the integers in its range; for its other members too, write \"real %[1]s\"", t.text)
		}
		if inSet {
			p.tokens = members
			q.guard = join(lang.And, q.guard, p.membership(named(t.pos, v.name)))
		} else if b.lo.term == nil && q.start != nil && !d.reals {
			v.lo = bound{q.start, lang.Le}
		} else if b.lo.term == nil && b.lo.rel != lang.Lt && !d.reals && !q.eventual {
			p.defaultRange(&v, t, q.worded && !d.integers)
		}
		q.variables = append(q.variables, v)
	}
}

// atLowerBound reports whether a range starts with its bound, as "0 <= i" and "m < i <= n" do.
func (p *parser) atLowerBound() bool {
	if t, next := p.peek(), p.ahead(1).text; t.kind != name || next == "+" || next == "-" ||
		p.isFunction(t.text) && next == "(" {
		return true
	}
	isOrder := func(t token) bool { return t.text == "<" || t.text == "<=" }
	return isOrder(p.ahead(1)) && p.ahead(2).kind == name && isOrder(p.ahead(3))
}

// listedName is newName, but lets the condition follow at once in "∀x∃y x < y".
func (p *parser) listedName(q quantifier, trailing bool) token {
	if t := p.peek(); !q.worded && !trailing && t.kind == name && len(t.text) == 1 {
		return p.take()
	}
	return p.newName(trailing)
}

func (p *parser) newName(trailing bool) token {
	t := p.peek()
	switch next := p.ahead(1); {
	case t.kind != name || next.kind == name && !p.isWord(next, "such", "s", "we", "there", "exists", "except"):
		p.unexpected("a name with its range, such as n >= 2; any other condition goes in the claim, " +
			"as in n is even implies ...")
	case trailing && p.defs[t.text] != nil:
		fail(t.pos, "%s cannot be the index, as it names something else", t.text)
	case trailing && p.isLocal(t.text):
		fail(t.pos, "%s is also used outside the reach of this range: put the range first, "+
			"as in forall %[1]s >= 1: ...", t.text)
	}
	return p.take()
}

// rangeOf reads what follows a list of names. It stops after an "in" that a set or a sequence follows, and says so.
func (p *parser) rangeOf(b *bounds, d *domain) (inSet bool) {
	switch {
	case p.at(">=", ">"):
		b.lo.rel = p.order(">=", ">")
		b.lo.term = p.boundTerm()
	case p.at("<=", "<"):
		b.hi.rel = p.order("<=", "<")
		b.hi.term = p.boundTerm()
	case p.at("in") && p.isWord(p.ahead(1), "z", "r", "n") && p.ahead(1).text < "a":
		p.take()
		t := p.take()
		if t.text == "N" {
			fail(t.pos, "the natural numbers start at 0 for some and at 1 for others: write >= 0 or >= 1")
		}
		d.reals, d.integers = t.text == "R", t.text == "Z"
	case p.at("in") && isCall(p.tokens, 2):
		p.take()
		*b = p.interval()
	case p.at("=") || p.at("in") && p.ahead(2).text == "..":
		p.take()
		b.lo = bound{p.sum(), lang.Le}
		if b.hi = b.lo; p.acceptAny("..", "...") {
			b.hi.term = p.upperEnd()
		}
	default:
		return p.accept("in")
	}
	return false
}

// boundTerm reads a bound, which in "∀n ≥ 1 (C)" ends before the bracket.
func (p *parser) boundTerm() *lang.Expr {
	if next := p.ahead(1); p.peek().kind == number && next.text == "(" && next.spaced {
		return decimal(p.take())
	}
	return p.sum()
}

// continuesHeader reports whether a comma or an "and" comes next, and then more names rather than the condition.
func (p *parser) continuesHeader(trailing bool, listed []token) bool {
	rest := *p
	if !rest.acceptAny(", and", ",", "and") {
		return false
	}
	t := rest.peek()
	isListed := slices.ContainsFunc(listed, func(l token) bool { return l.text == t.text })
	if rest.atLowerBound() {
		if listed != nil || t.kind != number {
			return false
		}
	} else if isListed || p.startsQuantifier(t) || p.isWord(t, "we", "except", "such") ||
		!slices.Contains([]string{"", ",", ":", ")", "}", "and", "where", "for", "forall", "∃", "<", "<=", ">",
			">=", "in"},
			rest.ahead(1).text) && !p.isWord(rest.ahead(1), "such", "there", "exists", "we", "except") {
		return false
	}
	ends := func(t token) bool {
		return t.text == "," || t.text == ":" || t.text == "where" || p.startsQuantifier(t) || p.isWord(t, "such", "we")
	}
	end := rest.tokens[outermost(rest.tokens, func(i int) bool {
		t := rest.tokens[i]
		return ends(t) || slices.Contains([]string{"implies", "iff", "or", "=", "!="}, t.text)
	})]
	return trailing || ends(end) && (end.text == ":" || !p.isLocal(t.text))
}

// defaultRange gives a variable without a lower bound its range, and notes it.
func (p *parser) defaultRange(v *variable, t token, fromOne bool) {
	switch {
	case !fromOne && v.hi.term == nil:
		p.note("%s ranges over all integers, negative ones too", v.name)
	case !fromOne:
		p.note("%s has no lower bound, so it takes negative values too", v.name)
	case v.hi.term == nil && slices.Contains([]string{"x", "y", "z", "t"}, t.text) && !p.isIndexSomewhere(t.text):
		fail(t.pos, "%s could be an integer or a real: write integer %[1]s, real %[1]s, "+
			"or %[1]s >= 1 for the integers from 1", t.text)
	case v.hi.isBelowOne():
		fail(t.pos, "%s would run from 1, which leaves no value in its range: write integer %[1]s, or a lower bound",
			t.text)
	default:
		v.lo = bound{lang.Small(1), lang.Le}
		p.note("%s is given no lower bound, so it runs from 1; for all integers, write \"integer %[1]s\"", t.text)
	}
}

// isBelowOne reports whether an upper end is a plain number that leaves out 1.
func (b bound) isBelowOne() bool {
	if b.term == nil || literal(b.term) == nil {
		return false
	}
	order := literal(b.term).Cmp(big.NewRat(1, 1))
	return order < 0 || order == 0 && b.rel == lang.Lt
}
