package answer

import (
	"fmt"
	"strings"

	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/sequences"
	"beattycert/ring"
)

// String says how the question was read, with the first terms of its sequences.
func (p *Problem) String() string {
	lines := []string{"read as: " + p.claim.Formula.String() + where(p.claim)}
	if !p.claim.Extended {
		lines[0] = Echo(p.claim, p.span())
	}
	lines = append(lines, TermLines(p.claim.Used())...)
	for _, note := range p.notes {
		lines = append(lines, "note: "+note)
	}
	return strings.Join(lines, "\n")
}

// Echo says how a claim about a domain was read.
func Echo(c *lang.Claim, domain string) string {
	return fmt.Sprintf("read as: %v, for %s%s", c.Formula, domain, where(c))
}

func where(c *lang.Claim) string {
	return strings.Join(append([]string{""}, c.DefTexts()...), "\n  where ")
}

func (p *Problem) span() string {
	if p.indices.To == nil {
		return fmt.Sprintf("all n >= %v", p.indices.From)
	}
	return fmt.Sprintf("%v <= n <= %v", p.indices.From, *p.indices.To)
}

// The echo shows so many terms of a sequence, if they are short and quickly found.
const (
	echoedTerms = 8
	echoedBits  = 64
)

// TermLines lists the first terms of each sequence of a claim, as far as they are quickly found.
func TermLines(c *lang.Claim) (lines []string) {
	if len(c.Variables)+len(c.Arbitrary) > 0 {
		return nil
	}
	terms := sequences.FirstTerms(c, echoedTerms)
	for _, d := range c.Defs {
		if shown := worthShowing(d, terms[d]); len(shown) > 0 {
			lines = append(lines, "  "+listTerms(d, shown))
		}
	}
	return lines
}

// worthShowing returns the leading terms that are short. A plain definition may
// not be meant as a sequence, so it shows all its terms, which must be integers, or none.
func worthShowing(d *lang.Def, terms []ring.Number) []ring.Number {
	for i, x := range terms {
		if x.BitLen() > echoedBits || d.IsPlain() && !x.IsInt() {
			terms = terms[:i]
			break
		}
	}
	if d.IsPlain() && len(terms) < echoedTerms {
		return nil
	}
	return terms
}

// listTerms writes "a(1..3) = 2, 4, 5".
func listTerms(d *lang.Def, terms []ring.Number) string {
	var texts []string
	for _, x := range terms {
		texts = append(texts, x.String())
	}
	first := lang.Integer(d.FirstIndex())
	if len(terms) == 1 {
		return fmt.Sprintf("%s(%v) = %v", d.Name, first, terms[0])
	}
	return fmt.Sprintf("%s(%v..%v) = %s", d.Name, first, lang.Plus(first, len(terms)-1), strings.Join(texts, ", "))
}
