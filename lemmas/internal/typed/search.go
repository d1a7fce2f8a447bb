package typed

import (
	"slices"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// special reads a term or condition that starts with a word of its own, or returns nil before any other.
func (p *parser) special() *lang.Expr {
	t, opens := p.peek(), closer(p.ahead(1)) != ""
	switch word := strings.ToLower(t.text); {
	case t.text == "#" || p.isWord(t, "number") && p.ahead(1).text == "of":
		return p.tally()
	case !opens || !p.isWord(t, word):
		return nil
	case word == "first":
		return p.first()
	case word == "iterate":
		p.extend(p.take().pos, "iterate")
		end := p.openArguments()
		x := p.newName(false)
		p.expect(",")
		times := p.sum()
		p.expect(",")
		start := p.sum()
		p.expect(",")
		e := p.bindIn(t, word, x, times, start, p.expression)
		p.expect(end)
		return e
	case word == "mex":
		return p.mex()
	case lang.NumerationArity(word) > 0:
		return p.matches(word)
	}
	return nil
}

// first reads first(x >= 1: C).
func (p *parser) first() *lang.Expr {
	p.extend(p.take().pos, "first")
	end := p.openArguments()
	x := p.newName(false)
	if !p.at(">=", ">") {
		p.unexpected("a lower bound, as in first(x >= 1: C)")
	}
	r := p.order(">=", ">") + (lang.Gt - lang.Lt)
	limit := p.sum()
	if !p.acceptSuchThat() {
		p.expect(":")
	}
	e := lang.Quantify(lang.First, p.bind(x.text), r, limit, p.enclosed())
	p.locals = p.locals[:len(p.locals)-1]
	p.expect(end)
	return e
}

func (p *parser) matches(system string) *lang.Expr {
	t := p.take()
	p.extend(t.pos, "a condition on digits")
	e := &lang.Expr{Op: lang.Matches, System: system, Args: p.arguments(), Pos: t.pos}
	if len(e.Args) != lang.NumerationArity(system) {
		fail(t.pos, "the digits are written zeckendorf(n), pell(n) or ostrowski(n, x)")
	}
	negated := p.accept("does not match")
	if !negated && !p.accept("matches") || p.peek().kind != pattern {
		p.unexpected(`a pattern for the digits, as in ` + system + `(n) matches "(0|1)*01"`)
	}
	if e.Pattern = strings.Trim(p.take().text, `"`); negated {
		return lang.Apply(lang.Not, e)
	}
	return e
}

// tally reads "#{1 <= k <= n : C}" or "number of k <= n such that C" as a sum.
func (p *parser) tally() *lang.Expr {
	t, end := p.take(), ""
	if t.text == "#" {
		end = closer(p.peek())
	}
	p.take()
	scope := len(p.locals)
	q := p.header(quantifier{op: lang.Exists, worded: true}, false)
	v := q.variables[0]
	if len(q.variables) > 1 || v.real || v.lo.term == nil || v.hi.term == nil {
		fail(t.pos, "a count runs over one integer between two bounds, as in #{1 <= k <= n : C}")
	}
	if !p.acceptAny(":", "|") && !p.acceptSuchThat() {
		p.unexpected(`":" or "such that"`)
	}
	c := p.enclosed()
	if p.locals = p.locals[:scope]; end != "" {
		p.expect(end)
	} else if len(p.open) == 0 && !p.at(")") {
		fail(t.pos, "put brackets around a count and its condition, or write #{1 <= k <= n : C}")
	}
	lo, hi := v.lo.term, v.hi.term
	if v.lo.rel == lang.Lt {
		lo = lang.Apply(lang.Add, p.rounded("floor", lo), lang.Small(1))
	} else {
		lo = p.rounded("ceil", lo)
	}
	if v.hi.rel == lang.Lt {
		hi = lang.Apply(lang.Sub, p.rounded("ceil", hi), lang.Small(1))
	} else {
		hi = p.rounded("floor", hi)
	}
	return named(t.pos, "sum", named(t.pos, v.name), lo, hi, named(t.pos, "if", c, lang.Small(1), lang.Small(0)))
}

// rounded applies floor or ceil to a bound, unless it is an integer or an index with an offset.
func (p *parser) rounded(f string, x *lang.Expr) *lang.Expr {
	if base, _ := lang.Offset(x); p.isIndexOrNil(base) {
		return x
	}
	return named(x.Pos, f, x)
}

// mex reads mex{a(i), b(i) : 0 <= i < n} or mex(a(1), ..., a(n - 1)).
func (p *parser) mex() *lang.Expr {
	t := p.take()
	p.extend(t.pos, "mex")
	ends := []string{closer(p.take())}
	if ends[0] == ")" && p.at("{", `\{`) {
		ends = append(ends, closer(p.take()))
	}
	x := named(t.pos, p.hidden("x", namesAmong(p.tokens)...))
	scope := len(p.locals)
	p.locals = append(p.locals, local{canonical: x.Name})
	var unused *lang.Expr
	tokens := p.tokens
	isBar := func(i int) bool { return slices.Contains([]string{":", "|", "for"}, tokens[i].text) }
	if bar := outermost(tokens, isBar); isBar(bar) {
		p.tokens = tokens[bar+1:]
		q := p.header(quantifier{op: lang.Forall, worded: true, start: p.ownStart()}, false)
		rest := p.tokens
		p.tokens = cut(tokens, bar)
		for more := true; more; more = p.accept(",") {
			unused = join(lang.And, unused, lang.Compare(p.sum(), lang.Ne, x))
		}
		p.end()
		p.tokens, unused = rest, q.around(unused)
	} else {
		for _, run := range p.listed() {
			c := lang.Compare(run.term, lang.Ne, x)
			if run.index != "" {
				v := variable{name: run.index, bounds: bounds{bound{run.lo, lang.Le}, bound{run.hi, lang.Le}}}
				c = quantifier{op: lang.Forall, variables: []variable{v}}.around(c)
			}
			unused = join(lang.And, unused, c)
		}
	}
	p.locals = p.locals[:scope]
	for _, end := range slices.Backward(ends) {
		p.expect(end)
	}
	return lang.Quantify(lang.First, x.Name, lang.Ge, p.mexStart(), unused)
}

// ownStart returns the first index of the sequence whose rule is being read, or nil.
func (p *parser) ownStart() *lang.Expr {
	if len(p.open) == 0 {
		return nil
	}
	return lang.Integer(p.firstIndex(p.open[len(p.open)-1]))
}

// mexStart returns 1 in the rule of a sequence of positive integers, as the OEIS has it, and otherwise 0.
// Such a sequence has no base case 0, and if it has none at all it starts at a positive index.
func (p *parser) mexStart() *lang.Expr {
	start := 0
	if len(p.open) > 0 {
		d := p.open[len(p.open)-1]
		cases := p.cases[d.name.text]
		isZero := func(c definition) bool { return c.body[0].text == "0" }
		if !slices.ContainsFunc(cases, isZero) && (cases != nil || p.firstIndex(d).Sign() > 0) {
			start = 1
		}
	}
	p.note("mex is read as the least integer >= %d that is not listed; for another start, "+
		"write first(x >= %d: ...)", start, 1-start)
	return lang.Small(start)
}
