package typed

import (
	"fmt"
	"slices"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// claimParts are the pieces of a claim's text, apart from its definitions. In
// a sentence, the formula keeps the quantifiers that stand next to it.
type claimParts struct {
	formula    []token
	ranges     [][]token // such as "n >= 2"
	exceptions [][]token // such as "except for n = 3"
}

// clauses splits a claim into its parts, and declares the definitions of its "where" clauses.
func (p *parser) clauses() (parts claimParts) {
	statements := [][]token{p.claim(&parts)}
	for !p.at("") {
		semicolon := p.at(";")
		separated := p.acceptAny(",", ";")
		switch where := p.accept("where"); {
		case p.restates(0) && (separated && !where || head(p.tokens).at != nil):
			statements = append(statements, p.claim(&parts))
		case where && !p.isLowerBound(0) || separated && head(p.tokens).body != nil:
			p.tokens = p.declare(p.tokens, p.latex, true)
		case p.at("(") && p.isLowerBound(1):
			p.take()
			parts.ranges = append(parts.ranges, p.until(p.startsClause))
			p.expect(")")
		case p.isLowerBound(0):
			parts.ranges = append(parts.ranges, p.until(p.startsClause))
		case p.atWord("except"):
			parts.exceptions = append(parts.exceptions, p.until(func(i int) bool { return i > 1 && p.startsClause(i) }))
		case p.at("for", "forall") && !(semicolon && p.leadsClaim()):
			p.take()
			parts.ranges = append(parts.ranges, p.until(p.startsClause))
		case semicolon:
			statements = append(statements, p.claim(&parts))
		default:
			p.unexpected(`an operator, "for n >= 1" or "where r = sqrt(2)"`)
		}
	}
	if len(parts.ranges) > 0 && p.index == "" {
		fail(parts.ranges[0][0].pos, "this formula has no index: give each variable its range with --var")
	}
	parts.formula = p.conjoined(statements, len(parts.ranges)+len(parts.exceptions) > 0)
	return parts
}

// claim takes one statement. In format 1 it sets apart a range that leads it.
func (p *parser) claim(parts *claimParts) []token {
	if !p.extended && p.acceptAny("for", "forall") {
		parts.ranges = append(parts.ranges, p.until(func(i int) bool {
			return p.tokens[i].text == "," || p.tokens[i].text == ":" || p.isWord(p.tokens[i], "except")
		}))
		if p.atException() {
			parts.exceptions = append(parts.exceptions, p.until(func(i int) bool {
				return p.tokens[i].text == ":" || i > 0 && p.tokens[i].text == "," && p.ahead(i+1).kind != number
			}))
		}
		if !p.acceptAny(",", ":") {
			p.unexpected(`"," or ":" and then the claim`)
		}
		p.accept("we have")
	}
	if !p.extended {
		return p.until(p.startsClause)
	}
	listing, awaited := false, false // a list of names may be open; a "there is k" lacks its "with"
	return p.until(func(i int) bool {
		switch t := p.tokens[i]; {
		case p.startsQuantifier(t) || p.isWord(t, "except"):
			listing, awaited = true, p.isWord(t, "there", "exists")
		case t.text == ":" || p.isWord(t, "such") || t.text == "where" && awaited:
			listing, awaited = false, false
		case t.text == "=":
			awaited = false
		case t.text == "," && (listing && p.ahead(i+1).text != "where" ||
			p.isWord(p.ahead(i+1), "for", "forall", "except")):
		default:
			return p.startsClause(i)
		}
		return false
	})
}

func (p *parser) startsClause(i int) bool {
	t := p.tokens[i]
	return t.text == ";" || p.isWord(t, "for", "forall", "where") || p.isException(i) ||
		t.text == "," && (p.isWord(p.ahead(i+1), "for", "forall", "where") || p.isException(i+1) || p.restates(i+1)) ||
		(t.text == "," || t.text == "(" && t.spaced && i > 0 && endsTerm(p.tokens[i-1])) && p.isLowerBound(i+1)
}

// isException tells the word "except" from a name that a later clause may define.
func (p *parser) isException(i int) bool {
	next := p.ahead(i + 1)
	return p.isWord(p.ahead(i), "except") && (next.kind == name || next.text == "for" || next.text == "if")
}

// restates reports whether an equation for a sequence that is defined elsewhere stands at i.
func (p *parser) restates(i int) bool {
	d := head(p.tokens[min(i, len(p.tokens)-1):])
	return d.body != nil && p.given[d.name.text] && (d.at != nil || len(d.params) > 0)
}

// leadsClaim reports whether the range that comes next has a claim after it.
func (p *parser) leadsClaim() bool {
	i := outermost(p.tokens, func(i int) bool {
		return slices.Contains([]string{",", ":", ";", "where"}, p.tokens[i].text)
	})
	return p.tokens[i].text == ":" || p.tokens[i].text == "," &&
		(p.restates(i+1) || !p.startsClause(i) && head(p.tokens[i+1:]).body == nil)
}

// conjoined joins several statements by "and". With no range in the text, a rule
// such as a(n) = a(n - 1) + 2 is not claimed where an initial value is.
func (p *parser) conjoined(statements [][]token, ranged bool) []token {
	if len(statements) == 1 {
		return statements[0]
	}
	var joined []token
	general := 0 // the statements that are not initial values
	for _, s := range statements {
		if head(s).at == nil {
			general++
		}
		if ranged && general > 1 {
			fail(s[0].pos, "it is not clear which of several claims a range is for: join them with and, "+
				"or give them one by one")
		}
		text := "and ("
		if !ranged && !slices.ContainsFunc(s, p.startsQuantifier) {
			text += beyondInitial(head(s), statements)
		}
		end := s[len(s)-1].pos
		joined = slices.Concat(joined, inserted(text+"(", s[0].pos), s[:len(s)-1], inserted("))", end))
	}
	return append(joined[1:], token{pos: joined[len(joined)-1].pos})
}

// beyondInitial returns the start of an implication that spares a rule the indices of its initial values.
func beyondInitial(rule definition, statements [][]token) (text string) {
	if rule.body == nil || len(rule.params) != 1 || rule.shift != 0 {
		return ""
	}
	relation := " != "
	if rule.usesItself() {
		relation = " > "
	}
	for _, s := range statements {
		if d := head(s); d.body != nil && d.at != nil && d.name.text == rule.name.text {
			text += rule.params[0].text + relation + d.at.String() + " implies "
		}
	}
	return text
}

// inserted returns the tokens of a text that stands for what the user wrote at one position.
func inserted(text string, pos int) []token {
	tokens, _ := lex(text, 0)
	for i := range tokens {
		tokens[i].pos, tokens[i].spaced = pos, true
	}
	return tokens[:len(tokens)-1]
}

// until takes the tokens before the first one outside brackets that passes a test.
func (p *parser) until(test func(i int) bool) []token {
	i := outermost(p.tokens, test)
	taken := cut(p.tokens, i)
	p.tokens = p.tokens[i:]
	return taken
}

func endsTerm(t token) bool {
	return t.kind != symbol || t.text == "⟩" || slices.Contains([]string{")", "]", "}", `\}`, "⌋", "⌉"}, t.text)
}

// isLowerBound reports whether "n >= 2" stands at i, with nothing more to it.
func (p *parser) isLowerBound(i int) bool {
	return p.index != "" && p.ahead(i).text == "n" && (p.ahead(i+1).text == ">=" || p.ahead(i+1).text == ">") && p.ahead(i+2).kind == number &&
		(slices.Contains([]string{"", ",", ";", "where"}, p.ahead(i+3).text) || p.ahead(i+3).text == ")" && p.ahead(i+4).text == "")
}

// indexRanges narrows the reading of a claim of format 1 to the ranges in its text.
func (p *parser) indexRanges(parts claimParts, reading *Reading) {
	for _, p.tokens = range parts.ranges {
		p.indexRange(reading)
	}
	if !p.openRange || len(parts.ranges) == 0 || reading.From != nil {
		return
	}
	advice := "for all integers " + p.index
	if reading.To != nil {
		advice += fmt.Sprintf(": %s <= %v implies ...", p.index, reading.To)
	}
	p.note("%s is given no lower bound, so it runs from 1; for all integers, write %q", p.index, advice)
}

// indexRange reads what follows "for", and narrows the range of the reading to it.
func (p *parser) indexRange(reading *Reading) {
	p.acceptAny("all", "every", "each", "any")
	b := bounds{bound{rel: lang.Le}, bound{rel: lang.Le}}
	switch {
	case p.accept("positive"):
		b.lo.term = lang.Small(1)
	case p.acceptAny("nonnegative", "non - negative"):
		b.lo.term = lang.Small(0)
	}
	integers := p.acceptAny("integers", "integer")
	pos := p.peek().pos
	p.index, b = p.ranged(b)
	p.end()
	if p.defs[p.index] != nil || slices.ContainsFunc(p.variables, func(l local) bool { return l.typed == p.index }) {
		fail(pos, "%s cannot be the index, as it names something else", p.index)
	}
	if b.lo.term == nil && (integers && b.hi.term == nil || b.lo.rel == lang.Lt) {
		fail(pos, "a claim starts at some integer: say which, as in for n >= 0")
	}
	if b.lo.term != nil {
		from := firstInteger(p.constant(b.lo.term), b.lo.rel)
		if reading.From == nil || reading.From.Less(from) {
			reading.From = &from
		}
	}
	if b.hi.term != nil {
		to := firstInteger(p.constant(b.hi.term).Neg(), b.hi.rel).Neg()
		if reading.To == nil || to.Less(*reading.To) {
			reading.To = &to
		}
	}
}

// firstInteger returns the least integer k with x r k.
func firstInteger(x ring.Number, r lang.Rel) ring.Number {
	if r == lang.Lt {
		return x.Floor().Add(ring.Int(1))
	}
	return x.Ceil()
}
