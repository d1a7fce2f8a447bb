package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/ratio"
)

// suppose returns a block that refutes c, or nil. It first prepares the state of that case.
func (e *search) suppose(c *form.Cond, n note, prepare func()) *proof.Block {
	old, undone, restore := e.state, len(e.undo), e.lp.Save()
	if e.s.Spend(50); prepare != nil {
		prepare()
	}
	e.add(e.b.Open(c), n)
	block := e.b.Close(e.run())
	for _, undo := range e.undo[undone:] {
		undo()
	}
	e.state, e.undo = old, e.undo[:undone]
	restore()
	return block
}

// goesOn reports whether the search must go on to the next case after this one.
func (e *search) goesOn(block *proof.Block) bool {
	if e.stuck = block == nil; !e.stuck && block.Idle() {
		e.end = block.AsEnd()
	}
	return !e.stuck && e.end == nil
}

// split refutes the case that c fails, and goes on with c.
func (e *search) split(c *form.Cond, n note) bool {
	if block := e.suppose(e.s.Not(c), n, nil); e.goesOn(block) {
		e.add(e.b.Aside(block), n)
	}
	return true
}

func (e *search) recall(c *form.Cond) *proof.Fact {
	if f := e.known[c]; f != nil {
		return f
	}
	return e.b.Lemma(c)
}

// show proves a side condition, or returns nil.
func (e *search) show(c *form.Cond, effort effort) *proof.Fact {
	if f := e.recall(c); f != nil || e.end != nil {
		return f
	}
	if e.refutes(e.s.Not(c)) {
		effort = linear
	} else if effort == linear {
		return nil
	}
	block := e.suppose(e.s.Not(c), note{focus: true, eager: true}, func() {
		e.effort, e.firstFocus, e.firstClause = effort, len(e.rows), len(e.clauses)
	})
	if block == nil {
		return nil
	}
	return e.b.Aside(block)
}

// apart proves c by a search of its own, which prepare sets up. It may return nil.
func (e *search) apart(c *form.Cond, prepare func(*search)) *proof.Fact {
	if f := e.recall(c); f != nil {
		return f
	}
	other := newSearch(e.b, &Gap{}, full, e.deadline)
	other.add(e.b.Open(e.s.Not(c)), note{focus: true, eager: true})
	prepare(other)
	if block := e.b.Close(other.run()); block != nil {
		return e.b.Aside(block)
	}
	return nil
}

// deduce proves c from a few facts by arithmetic alone.
func (e *search) deduce(c *form.Cond, facts ...*proof.Fact) *proof.Fact {
	return e.apart(c, func(other *search) {
		other.gap.Bare = true
		for _, f := range facts {
			other.add(f, note{focus: true})
		}
	})
}

// detach returns the last part of a disjunction of two, given the negation of the first.
func (e *search) detach(f, premise *proof.Fact) *proof.Fact {
	if lemma := e.recall(f.Cond.Parts[1]); lemma != nil {
		return lemma
	}
	return e.b.Detach(f, premise)
}

// meets reports whether the solution is known to meet c.
func (e *search) meets(c *form.Cond) bool {
	switch {
	case e.known[c] != nil:
		return true
	case c.Op == form.And:
		return !slices.ContainsFunc(c.Parts, func(part *form.Cond) bool { return !e.meets(part) })
	case c.Op == form.Or || c.Op == form.Nonzero:
		return slices.ContainsFunc(e.s.Cases(c), e.meets)
	case !c.Compares():
		return false
	}
	if p, stronger := rounded(c); stronger {
		return e.lp.Value(p).Sign() >= 0
	}
	return c.Op.Accepts(e.lp.Value(c.Poly).Sign())
}

// refutes reports whether c contradicts a fact, or the linear program as it stands.
func (e *search) refutes(c *form.Cond) bool {
	if e.known[e.s.Not(c)] != nil {
		return true
	}
	if c.Op == form.Or || c.Op == form.Nonzero {
		return !slices.ContainsFunc(e.s.Cases(c), func(part *form.Cond) bool { return !e.refutes(part) })
	}
	var rows []*form.Cond
	for _, part := range c.Conjuncts() {
		if part.Op <= form.Zero && e.known[e.s.Not(part)] == nil {
			rows = append(rows, part)
		} else if part != c && e.refutes(part) {
			return true
		}
	}
	if refutation, _ := e.lp.Solve(e.deadline); refutation != nil {
		return true
	}
	if !slices.ContainsFunc(rows, func(part *form.Cond) bool { return !e.meets(part) }) {
		return false
	}
	defer e.lp.Save()()
	for _, part := range rows {
		if p, stronger := rounded(part); stronger {
			e.lp.Add(form.Nonnegative, p)
		} else {
			e.lp.Add(part.Op, part.Poly)
		}
	}
	refutation, _ := e.lp.Solve(e.deadline)
	return refutation != nil
}

// within reports whether the linear program confines p to an interval.
func (e *search) within(p form.Poly, lo, hi ratio.Q) bool {
	return e.refutes(e.s.Less(p, form.Const(lo))) && e.refutes(e.s.Less(form.Const(hi), p))
}
