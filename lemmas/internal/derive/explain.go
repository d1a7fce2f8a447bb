package derive

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/derive/fill"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/derive/refute"
)

const (
	searchSteps = 400_000
	maxListed   = 60 // that a report lists
	maxWords    = 400
)

func (c *context) words(cond *form.Cond) string {
	text := (&form.Printer{Names: &form.Names{}, Short: c.Words, Most: maxWords}).Cond(cond)
	if len(text) > maxWords {
		return text[:maxWords] + "..."
	}
	return text
}

func (c *context) goalWords() string {
	switch {
	case c.goal.text.Expr != nil:
		return c.goal.text.Expr.String()
	case c.goal.negation == nil:
		return "a contradiction"
	}
	return c.words(c.goalCond())
}

// explain says what could not be shown, from what, and whatever it can find out about why.
func (c *context) explain(tired bool, hints []outline.Hints) error {
	verdict := "no proof found"
	if tired {
		verdict += " within the limit on work"
	}
	if c.quiet {
		return errors.New(c.purpose + verdict)
	}
	lines := []string{c.purpose + verdict, "goal: " + c.goalWords()}
	if values, _ := c.refutation(); values != "" {
		lines = append(lines, values)
	}
	for _, h := range hints {
		for _, ref := range h.References {
			lines = append(lines, c.doubts(ref)...)
		}
		if h.Only {
			lines = append(lines, "because of only, most of the facts below were left out")
		}
	}
	if len(c.facts) > 0 {
		lines = append(lines, "facts:")
	}
	skipped := max(0, len(c.facts)-maxListed)
	if skipped > 0 {
		lines = append(lines, fmt.Sprintf("  (%d earlier ones)", skipped))
	}
	for _, k := range c.facts[skipped:] {
		if k.words == "" {
			k.words = c.words(k.Fact.Cond)
		}
		if k.label != "" {
			k.words = k.label + ": " + k.words
		}
		lines = append(lines, "  "+k.words)
	}
	return errors.New(strings.Join(lines, "\n  "))
}

// doubts names the premises of an instance that do not follow.
func (c *context) doubts(ref outline.Reference) (lines []string) {
	u := c.resolve(ref)[0]
	if u.Prefix() == nil {
		return nil
	}
	instance := fill.Instantiate(c.Store, u.Fact.Cond, u.Prefix())
	lines = append(lines, fmt.Sprintf("%s says: %s", ref.Text, c.words(instance)))
	for _, premise := range c.premises(u) {
		gap := c.gap()
		gap.Facts, gap.Work = append(focus(c.b.Open(c.Store.Not(premise))), gap.Facts...), gap.Work/10
		if end, _ := fill.Refute(c.b, gap); c.b.Close(end) == nil {
			lines = append(lines, "  this premise of it was not shown: "+c.words(premise))
		}
	}
	return lines
}

// refutation searches for values that meet the assumptions and not the goal. The verdict is "" if it finds none.
func (c *context) refutation() (verdict string, certain bool) {
	var conds []*form.Cond
	for _, k := range c.facts {
		if k.assumed {
			conds = append(conds, k.Fact.Cond.Conjuncts()...)
		}
	}
	for _, f := range c.goal.negation {
		conds = append(conds, openAll(c.Store, f.Cond)...)
	}
	var variables []*form.Symbol
	for _, cond := range conds {
		variables = append(variables, cond.Free...)
	}
	slices.SortFunc(variables, func(a, b *form.Symbol) int { return a.ID - b.ID })
	variables = slices.Compact(variables)
	if slices.ContainsFunc(variables, func(x *form.Symbol) bool { return x.Arity > 0 || x.Condition }) {
		return "", false
	}
	values, found := refute.Search(c.Store, variables, conds, searchSteps)
	if !found {
		return "", false
	}
	verdict = "it is false"
	if slices.ContainsFunc(conds, hasQuantifier) {
		verdict = "with each quantifier tried on a sample, it is false"
	}
	for i, x := range variables {
		verdict += fmt.Sprintf("%s %s = %v", []string{" at", ","}[min(i, 1)], x.Name, values[x])
	}
	return verdict, refute.Confirms(values, conds, searchSteps)
}

func hasQuantifier(c *form.Cond) bool {
	return c.Op >= form.Forall || slices.ContainsFunc(c.Parts, hasQuantifier)
}

// openAll takes a condition apart at its conjunctions, with a new variable for each exists.
func openAll(s *form.Store, c *form.Cond) (conds []*form.Cond) {
	for _, part := range c.Conjuncts() {
		if part.Op != form.Exists {
			conds = append(conds, part)
			continue
		}
		x := s.Symbol(form.Symbol{Name: part.Name, Integer: part.Integer})
		conds = append(conds, openAll(s, s.Open(part, s.Var(x)))...)
	}
	return conds
}
