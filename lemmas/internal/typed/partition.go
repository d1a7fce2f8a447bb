package typed

import (
	"strings"

	"beattycert/lemmas/internal/lang"
)

// partition reads "partition(A, B)", "A and B partition the positive integers" or
// "A and B are complementary", and returns nil before any other claim.
//
// The formula says that n occurs once in all, and that the nth term of each
// sequence is a positive integer. Without the latter, a sequence could have other terms too.
func (p *parser) partition() *lang.Expr {
	isVerb := func(i int) bool {
		word := strings.ToLower(p.tokens[i].text)
		return (word == "partition" || word == "complementary") && p.defs[p.tokens[i].text] == nil
	}
	verb := outermost(p.tokens, isVerb)
	if !isVerb(verb) || verb > 0 && closer(p.ahead(verb+1)) != "" {
		return nil
	}
	end := ""
	if verb == 0 {
		p.take()
		end = p.openArguments()
	}
	var sequences []*lang.Expr
	for more := true; more; more = p.acceptAny(", and", ",", "and") {
		sequences = append(sequences, p.sequence())
		p.noteIndices(sequences[len(sequences)-1])
	}
	if end != "" {
		p.expect(end)
	} else if !p.acceptAny("partition the positive integers", "are complementary") {
		if strings.EqualFold(p.peek().text, "partition") {
			fail(p.peek().pos, `a partition is of the positive integers, and of no other set: write "partition the positive integers"`)
		}
		p.unexpected(`"partition the positive integers", as a claim of its own`)
	}
	if !p.at("") {
		fail(p.peek().pos, "a partition is a claim of its own, and cannot be part of a formula")
	}
	if p.extended {
		return p.partitionSentence(sequences)
	}
	var occurrences, terms *lang.Expr
	for _, s := range sequences {
		n := named(s.Pos, "n")
		occurrences = join(lang.Add, occurrences, named(s.Pos, "count", s, n))
		terms = join(lang.And, terms, isPositiveInteger(named(s.Pos, s.Name, n)))
	}
	return conjoin(lang.Compare(occurrences, lang.Eq, lang.Small(1)), terms)
}

// partitionSentence says that each n >= 1 occurs, that each term is a positive integer, and that no two
// terms are equal.
func (p *parser) partitionSentence(sequences []*lang.Expr) *lang.Expr {
	n, i, j := lang.Named(p.hidden("n")), lang.Named(p.hidden("i")), lang.Named(p.hidden("j"))
	every := func(index, s, c *lang.Expr) *lang.Expr {
		return lang.Quantify(lang.Forall, index.Name, lang.Ge, lang.Integer(p.startOf(s)), c)
	}
	var occurs, rest *lang.Expr
	for k, s := range sequences {
		occurs = join(lang.Or, occurs, p.occurs(n, s))
		term := named(s.Pos, s.Name, i)
		differs := func(t *lang.Expr) *lang.Expr { return lang.Compare(term, lang.Ne, named(t.Pos, t.Name, j)) }
		c := lang.Apply(lang.And, isPositiveInteger(term), lang.Quantify(lang.Forall, j.Name, lang.Gt, i, differs(s)))
		for _, t := range sequences[k+1:] {
			c = lang.Apply(lang.And, c, every(j, t, differs(t)))
		}
		rest = join(lang.And, rest, every(i, s, c))
	}
	return conjoin(lang.Quantify(lang.Forall, n.Name, lang.Ge, lang.Small(1), occurs), rest)
}

// conjoin returns "c and d", with c put before the conjuncts of d so that it prints without brackets.
func conjoin(c, d *lang.Expr) *lang.Expr {
	if d.Op == lang.And {
		return lang.Apply(lang.And, conjoin(c, d.Args[0]), d.Args[1])
	}
	return lang.Apply(lang.And, c, d)
}
