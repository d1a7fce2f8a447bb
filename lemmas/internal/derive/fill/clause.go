package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
)

// A clause is a disjunction that has not been split.
type clause struct {
	fact  *proof.Fact
	cases []*form.Cond // the last is at the note's args
	note
}

// Instantiate gives values to the leading variables of c, through the last parts of its disjunctions.
func Instantiate(s *form.Store, c *form.Cond, args []form.Poly) *form.Cond {
	switch last := len(c.Parts) - 1; {
	case len(args) == 0:
		return c
	case c.Op == form.Forall:
		return Instantiate(s, s.Open(c, args[0]), args[1:])
	default:
		return s.Join(form.Or, append(slices.Clone(c.Parts[:last]), Instantiate(s, c.Parts[last], args))...)
	}
}

// Leading lists the quantifiers to which Instantiate gives values.
func Leading(c *form.Cond) (quantifiers []*form.Cond) {
	for ; c.Op == form.Forall || c.Op == form.Or; c = c.Parts[len(c.Parts)-1] {
		if c.Op == form.Forall {
			quantifiers = append(quantifiers, c)
		}
	}
	return quantifiers
}

func (e *search) addClause(f *proof.Fact, n note) {
	cases := slices.Clone(e.s.Cases(f.Cond))
	cases[len(cases)-1] = Instantiate(e.s, cases[len(cases)-1], n.args)
	e.clauses = append(e.clauses, &clause{f, cases, n})
	for _, c := range cases {
		if !n.quiet && c.Op < form.Forall {
			c.Terms(func(p form.Poly) { e.see(p, n.age) })
		}
	}
}

// Which clauses are split although several of their cases are open.
type urgency uint8

const (
	eagerClauses urgency = iota
	brokenClauses
	allClauses
)

// The most clauses whose cases are counted when one that could be split is known.
const maxRivals = 10

// splitClause splits the clause that has the fewest open cases.
func (e *search) splitClause(u urgency) bool {
	best, bestRank, rivals := -1, 0, 0
	var bestOpen []bool
	for i := len(e.clauses) - 1; i >= e.firstClause && !e.tired(); i-- {
		c := e.clauses[i]
		if e.marks[mark{"split", i, 0}] ||
			slices.ContainsFunc(c.cases, func(p *form.Cond) bool { return e.known[p] != nil }) {
			continue
		}
		applies := !slices.ContainsFunc(c.cases[:len(c.cases)-1], e.meets)
		broken := applies && !e.meets(c.cases[len(c.cases)-1])
		wanted := c.eager || u == brokenClauses && broken || u == allClauses && (applies || !c.lazy)
		if fresh := i >= e.examined; !fresh && !c.eager && (!wanted && !applies || rivals >= maxRivals) {
			continue
		}
		rivals++
		open, rank := make([]bool, len(c.cases)), 0
		for k, part := range c.cases {
			if open[k] = !e.refutes(part); open[k] {
				rank += 2
			}
		}
		if rank <= 2 && (applies || !c.lazy) {
			return e.splitCases(i, open)
		}
		if !c.focus {
			rank += 3
		}
		if c.fact.Cond.Op == form.Nonzero {
			rank += 100 // its two cases are much alike, so other splits are best made once for both
		}
		if wanted && (best < 0 || rank < bestRank) {
			best, bestRank, bestOpen = i, rank, open
		}
	}
	e.examined = len(e.clauses)
	return best >= 0 && e.splitCases(best, bestOpen)
}

// splitCases refutes each case of a clause but the last open one, and goes on with that.
func (e *search) splitCases(i int, open []bool) bool {
	c, cases := e.clauses[i], e.s.Cases(e.clauses[i].fact.Cond)
	e.once(mark{"split", i, 0})
	noteFor := func(k int) note {
		n := c.note
		if n.lazy = false; k < len(cases)-1 {
			n.args, n.names = nil, nil
		}
		return n
	}
	last := len(open) - 1
	for k := range open {
		if open[k] {
			last = k
		}
	}
	if lemma := e.b.Lemma(cases[last]); lemma != nil {
		e.add(lemma, noteFor(last))
		return true
	}
	var others []*proof.Block
	for k, part := range cases {
		if k == last {
			continue
		}
		n, prepare := noteFor(k), func() {}
		if !open[k] {
			n.eager, prepare = true, func() { e.firstClause = len(e.clauses) }
		}
		block := e.suppose(part, n, prepare)
		if !e.goesOn(block) {
			return true
		}
		others = append(others, block)
	}
	e.add(e.b.Case(c.fact, last, others), noteFor(last))
	return true
}

// splitHint splits on the next condition that the author named.
func (e *search) splitHint() bool {
	if e.hintsSplit == len(e.gap.Splits) {
		return false
	}
	e.hintsSplit++
	return e.split(e.gap.Splits[e.hintsSplit-1], note{focus: true, eager: true})
}
