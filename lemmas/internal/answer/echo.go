package answer

import (
	"fmt"
	"strings"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// String says how the question was read, with the first terms of its sequences.
func (p *Problem) String() string {
	lines := []string{"read as: " + p.claim.Formula.String() + where(p.claim)}
	if !p.claim.Extended {
		lines[0] = Echo(p.claim, p.span())
	}
	for _, d := range p.claim.Used().Defs {
		if terms := firstTerms(p.claim, d); len(terms) > 0 {
			lines = append(lines, "  "+listTerms(d, terms))
		}
	}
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
	echoWork    = lang.DefaultWork / 1000
)

// firstTerms returns the terms of an integer sequence from its first index on, and
// nothing for any other definition. It knows what lang.Evaluator does: closed forms.
func firstTerms(c *lang.Claim, d *lang.Def) (terms []ring.Number) {
	if !d.IsSequence() || len(c.Variables) > 0 {
		return nil
	}
	v := lang.NewEvaluator(c)
	v.Work = echoWork
	for i := range echoedTerms {
		index := lang.Plus(lang.Integer(d.FirstIndex()), i)
		x, err := v.Value(&lang.Expr{Op: lang.Call, Name: d.Name, Def: d, Args: []*lang.Expr{index}})
		if err != nil || !x.IsInt() || x.BitLen() > echoedBits {
			return nil
		}
		terms = append(terms, x)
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
	return fmt.Sprintf("%s(%v..%v) = %s", d.Name, first, lang.Plus(first, len(terms)-1), strings.Join(texts, ", "))
}
