package typed

import (
	"slices"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// A quantifier is what "for all i, j >= 0" or "there is no k" says, without the condition that it governs.
type quantifier struct {
	op        lang.Op // Forall or Exists
	worded    bool    // not written with forall, exists or their signs: its integers start at 1 unless it says
	negated   bool
	unique    bool       // it is "for exactly one k"
	eventual  bool       // it is "for all large n", or if op is Exists "for infinitely many n"
	threshold string     // the name of the integer from which an eventual quantifier runs, or of the unique one
	start     *lang.Expr // where its integers start instead of 1, or nil
	variables []variable
	guard     *lang.Expr // a further condition on the variables
}

type variable struct {
	name string
	real bool
	bounds
}

// isUniversal reports whether q says plainly "for all".
func (q quantifier) isUniversal() bool { return q.op == lang.Forall && !q.eventual && !q.negated }

func (q quantifier) isExistential() bool {
	return q.op == lang.Exists && !q.eventual && !q.negated && !q.unique
}

// around returns the condition that q makes of a body.
func (q quantifier) around(body *lang.Expr) *lang.Expr {
	switch {
	case q.unique:
		return q.exactlyOne(body)
	case q.negated && !q.eventual: // as a universal, it gets a counterexample
		q.op, q.negated, body = lang.Forall, false, lang.Apply(lang.Not, body)
	}
	if q.guard != nil {
		body = restrict(q.op, q.guard, body)
	}
	for _, v := range slices.Backward(q.variables) {
		r, limit := v.lo.rel+(lang.Gt-lang.Lt), v.lo.term
		if limit == nil {
			r, limit = v.hi.rel, v.hi.term
		} else if v.hi.term != nil {
			body = restrict(q.op, lang.Compare(named(body.Pos, v.name), v.hi.rel, v.hi.term), body)
		}
		body = lang.Quantify(q.op, v.name, r, limit, body)
		body.Real = v.real
	}
	if q.eventual {
		body = lang.Quantify(lang.Forall+lang.Exists-q.op, q.threshold, lang.Ge, lang.Small(1), body)
	}
	if q.negated {
		return lang.Apply(lang.Not, body)
	}
	return body
}

// exactlyOne says that for some m in the range, the body holds just where its variable is m.
func (q quantifier) exactlyOne(body *lang.Expr) *lang.Expr {
	v := q.variables[0]
	same := lang.Compare(named(body.Pos, v.name), lang.Eq, named(body.Pos, q.threshold))
	body = lang.Apply(lang.Iff, join(lang.And, q.guard, body), same)
	body = quantifier{op: lang.Forall, variables: q.variables}.around(body)
	v.name = q.threshold
	return quantifier{op: lang.Exists, variables: []variable{v}}.around(body)
}

// restrict confines the body of a quantifier to where a guard holds.
func restrict(op lang.Op, guard, body *lang.Expr) *lang.Expr {
	if op == lang.Forall {
		return lang.Apply(lang.Implies, guard, body)
	}
	return conjoin(guard, body)
}

// isWord reports whether a token is one of some words, and not a name that the user has given.
func (p *parser) isWord(t token, words ...string) bool {
	return slices.Contains(words, strings.ToLower(t.text)) && p.defs[t.text] == nil && !p.isLocal(t.text)
}

func (p *parser) atWord(words ...string) bool { return p.isWord(p.peek(), words...) }

func (p *parser) acceptWord(words ...string) bool {
	if !p.atWord(words...) {
		return false
	}
	p.take()
	return true
}

func (p *parser) startsQuantifier(t token) bool {
	return t.text == "∃" || t.text == "∄" || p.isWord(t, "for", "forall", "exists", "there")
}

// opening reads the words of a quantifier that come before its names.
func (p *parser) opening() quantifier {
	p.extend(p.peek().pos, "a quantifier")
	all, some := quantifier{op: lang.Forall, worded: true}, quantifier{op: lang.Exists, worded: true}
	switch {
	case p.accept("forall"):
		return quantifier{op: lang.Forall}
	case p.acceptAny("exists !", "∃ !"):
		return quantifier{op: lang.Exists, unique: true}
	case p.acceptAny("exists", "∃"):
		return quantifier{op: lang.Exists}
	case p.accept("∄"):
		return quantifier{op: lang.Exists, negated: true}
	case p.acceptAny("for all but finitely many", "for all large enough", "for all sufficiently large",
		"for all large", "for every large", "for large enough", "for sufficiently large", "for large"):
		all.eventual = true
		return all
	case p.acceptAny("for infinitely many", "there are infinitely many", "there exist infinitely many"):
		some.eventual = true
	case p.acceptAny("for only finitely many", "for finitely many", "there are only finitely many",
		"there are finitely many"):
		some.eventual, some.negated = true, true
	case p.acceptAny("for exactly one", "for a unique", "there is exactly one", "there is a unique",
		"there exists exactly one", "there exists a unique"):
		some.unique = true
	case p.acceptAny("for no", "there is no", "there are no", "there exists no", "there exist no"):
		some.negated = true
	case p.acceptAny("for some", "for at least one", "there is", "there are", "there exists", "there exist"):
		if next := p.ahead(1); next.kind == name && !p.isWord(next, "such") {
			p.acceptAny("an", "a", "some")
		}
	default:
		p.expect("for")
		return all
	}
	return some
}

// prefixed reads a quantifier and then, as far to the right as it can, its condition.
func (p *parser) prefixed() *lang.Expr {
	defer p.nest()()
	scope, unclear, leading := len(p.locals), p.unclear, p.peek().pos == p.leading
	q := p.header(p.flagged(p.opening(), leading), false)
	endsInName := p.last.kind == name && p.last.text == p.locals[len(p.locals)-1].typed && p.peek().kind == name
	if q.op == lang.Forall && p.acceptSuchThat() {
		q.guard = join(lang.And, q.guard, p.disjunction())
	}
	if p.atException() && q.isUniversal() {
		q.guard = join(lang.And, q.guard, p.exception())
	}
	separated := p.acceptAny(":", ",", ".")
	if q.op == lang.Exists && (p.acceptSuchThat() || p.acceptAny("where", "for which")) || p.accept("we have") {
		separated = true
	}
	if !separated && !endsInName && !p.startsQuantifier(p.peek()) && !p.at("(", "not") {
		p.unexpected(`":" and then a condition`)
	}
	p.unclear = unclear || !leading || !q.isUniversal()
	tokens := p.tokens
	body := p.statement()
	p.locals, p.unclear = p.locals[:scope], unclear
	if q.worded && q.op == lang.Exists {
		p.requireReach(q, body, tokens)
	}
	return q.around(body)
}

// requireReach refuses "there is k with C iff D" if D has no k: in English the quantifier may end before "iff".
// The body was read from the start of these tokens.
func (p *parser) requireReach(q quantifier, body *lang.Expr, tokens []token) {
	at := connective(tokens, "iff", "implies", "if")
	if at >= len(tokens)-len(p.tokens) || body.Op != lang.Iff && body.Op != lang.Implies {
		return
	}
	last := body.Args[1]
	if body == p.converse {
		last = body.Args[0]
	}
	if !mentions(last, []quantifier{q}) {
		ambiguous(tokens[at].pos, "there is k with C iff D", "(there is k with C) iff D", "there is k with (C iff D)")
	}
}

// connective returns the index of the first of some words outside brackets, or else of the end.
func connective(tokens []token, words ...string) int {
	return outermost(tokens, func(i int) bool { return i > 0 && slices.Contains(words, tokens[i].text) })
}

// flagged lets --from bound the outermost "for all" of a claim that has no free variable.
func (p *parser) flagged(q quantifier, leading bool) quantifier {
	if p.from != nil && leading && q.isUniversal() && len(p.locals) == 0 && len(p.open) == 0 {
		q.start = lang.Integer(p.from.BigInt())
	}
	return q
}

func (p *parser) acceptSuchThat() bool { return p.acceptAny("such that", "s . t .") }

// statement reads an expression with any quantifiers after it, as in "n = 2k for some k".
func (p *parser) statement() *lang.Expr {
	tokens, start := p.tokens, p.peek().pos
	at := outermost(tokens, func(i int) bool { return p.startsQuantifier(tokens[i]) || p.isWord(tokens[i], "except") })
	end := at
	if at > 0 && tokens[at-1].text == "," {
		end--
	}
	if !p.extended || end == 0 || !endsTerm(tokens[end-1]) || !p.isWord(tokens[at], "for", "forall", "except") {
		p.leading = start
		return p.expression()
	}
	scope := len(p.locals)
	p.tokens = tokens[end:]
	quantifiers, guard := p.suffixes()
	rest := p.tokens
	p.tokens = cut(tokens, end)
	body := p.expression()
	p.end()
	p.tokens, p.locals = rest, p.locals[:scope]
	if len(quantifiers) > 0 && len(p.free) > 0 && !mentions(body, quantifiers) {
		fail(tokens[at].pos, "the index here is %s, which the condition does not use", quantifiers[0].variables[0].name)
	}
	isConverse := body == p.converse && connective(tokens, "if") < end
	switch {
	case len(quantifiers) == 0:
	case quantifiers[0].op == lang.Exists && isConverse && mentions(body.Args[0], quantifiers):
		if mentions(body.Args[1], quantifiers) {
			ambiguous(tokens[at].pos, "D if C for some k", "for all k: C implies D", "there is k with (D if C)")
		}
		body, quantifiers = lang.Apply(lang.Implies, narrowly(quantifiers, body.Args[0]), body.Args[1]), nil
	case quantifiers[0].op == lang.Exists:
		body, quantifiers = narrowly(quantifiers, body), nil
	case body.Op == lang.Iff && !mentions(body.Args[0], quantifiers):
		ambiguous(tokens[at].pos, "A iff B for all k", "A iff (B for all k)", "for all k: A iff B")
	case isConverse && !mentions(body.Args[1], quantifiers):
		ambiguous(tokens[at].pos, "D if C for all k", "D if (C for all k)", "for all k: C implies D")
	}
	if guard != nil {
		body = lang.Apply(lang.Implies, guard, body)
	}
	for _, q := range slices.Backward(quantifiers) {
		body = q.around(body)
	}
	p.trailing = body
	return body
}

// narrowly applies a trailing "for some k" to the right side of each connective whose left side has no k.
func narrowly(quantifiers []quantifier, body *lang.Expr) *lang.Expr {
	if body.Op >= lang.And && !mentions(body.Args[0], quantifiers) {
		return lang.Apply(body.Op, body.Args[0], narrowly(quantifiers, body.Args[1]))
	}
	for _, q := range slices.Backward(quantifiers) {
		body = q.around(body)
	}
	return body
}

func mentions(e *lang.Expr, quantifiers []quantifier) bool {
	for _, q := range quantifiers {
		if slices.ContainsFunc(q.variables, func(v variable) bool { return slices.Contains(e.Free(), v.name) }) {
			return true
		}
	}
	return false
}

// suffixes reads the quantifiers and exceptions that end a statement.
func (p *parser) suffixes() (quantifiers []quantifier, guard *lang.Expr) {
	const order = "it is not clear which quantifier is the outer one: put each before its condition, " +
		"as in forall n >= 1: exists k >= 1: ..."
	for {
		if p.at(",") && p.isWord(p.ahead(1), "for", "forall") {
			p.take()
		}
		pos := p.peek().pos
		switch {
		case p.atException() && !p.unclear:
			guard = join(lang.And, guard, p.exception())
		case p.at("for", "forall"):
			q := p.header(p.flagged(p.opening(), true), true)
			if p.acceptSuchThat() {
				q.guard = join(lang.And, q.guard, p.disjunction())
			}
			alike := len(quantifiers) == 0 || q.isUniversal() && quantifiers[0].isUniversal() ||
				q.isExistential() && quantifiers[0].isExistential()
			if !alike || p.unclear && !q.isExistential() {
				fail(pos, order)
			}
			quantifiers = append(quantifiers, q)
		case p.atException():
			fail(pos, order)
		case p.at("and", "or", "implies", "iff"):
			fail(pos, "put brackets around a condition with a quantifier after it, as in (n = 2k for some k) %s ...",
				p.peek().text)
		default:
			return quantifiers, guard
		}
	}
}

func (p *parser) atException() bool {
	return p.atWord("except") || p.at(",") && p.isWord(p.ahead(1), "except")
}

// exception reads "except for n = 3 and 5" or "except when C", and returns the condition that it does not apply.
func (p *parser) exception() *lang.Expr {
	p.accept(",")
	p.take()
	p.acceptAny("for", "if", "at")
	word := p.peek().text
	if p.peek().kind != name || p.ahead(1).text != "=" || p.ahead(2).kind != number {
		c := p.disjunction()
		if c.Op == lang.And {
			fail(c.Pos, `"except C and D" could leave out both or only their overlap: write C or D, `+
				`or put it in the claim`)
		}
		return lang.Apply(lang.Not, c)
	}
	x := p.sum()
	p.expect("=")
	c := lang.Compare(x, lang.Ne, p.sum())
	for {
		rest := *p
		more := rest.acceptAny(", and", ", or", ",", "and", "or")
		rest.accept(word + " =")
		if next := rest.ahead(1); !more || rest.peek().kind != number || next.kind != symbol ||
			!slices.Contains([]string{"", ",", ":", ")", "and", "or", "for"}, next.text) {
			return c
		}
		p.tokens = rest.tokens
		c = lang.Apply(lang.And, c, lang.Compare(x, lang.Ne, p.sum()))
	}
}

// excepting confines a formula to where none of the exceptions applies.
func (p *parser) excepting(exceptions [][]token, formula *lang.Expr) *lang.Expr {
	for _, p.tokens = range exceptions {
		formula = lang.Apply(lang.Implies, p.exception(), formula)
		p.end()
	}
	return formula
}
