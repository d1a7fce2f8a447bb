package sequences

import (
	"slices"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// binder is what the calculator keeps about a quantifier, a first, a count or a pattern.
type binder struct {
	*lang.Expr
	scope  int // the variables that it sees
	needs  []*unknown
	lo, hi *lang.Expr // bounds on its variable, perhaps loose; either may be nil

	set    *unknown // if it asks whether a term is a member
	member *lang.Expr

	witnesses map[int64]ring.Number // the last that was found, by the innermost variable of the scope

	relation   *automata.Relation // of a condition that needs verified guesses only
	digits     *machine.Numeration
	noRelation bool
}

// How many values are tried one by one before an automaton is asked.
const patience = 1000

const noValue = "no integer meets its condition"

// Search is part of lang.Extension.
func (c *calculator) Search(e *lang.Expr, frame []ring.Number) ring.Number {
	b := c.binders[e]
	if b == nil {
		b = c.newBinder(e)
		c.binders[e] = b
	}
	frame = append(make([]ring.Number, 0, b.scope+1), frame[:b.scope]...)
	switch {
	case b.set != nil:
		return c.isMember(b.set, c.value(b.member, append(frame, ring.Number{})...))
	case e.Real:
		fail(lang.Outside, "%s is not evaluated directly", e.Brief())
	case e.Op == lang.First:
		return c.first(b, frame)
	case b.lo == nil || b.hi == nil:
		return c.ask(b, frame)
	}
	lo, hi := c.value(b.lo, frame...).Ceil(), c.value(b.hi, frame...).Floor()
	if ring.Int(patience).Less(hi.Sub(lo)) && c.proof.covers(b.needs) && c.relate(b) {
		return c.ask(b, frame)
	}
	return truth(c.hasWitness(b, frame, lo, hi) == (e.Op == lang.Exists))
}

func truth(holds bool) ring.Number { return ring.Int(int64(machine.Truth(holds))) }

func (c *calculator) isMember(set *unknown, x ring.Number) ring.Number {
	return truth(x.IsInt() && !x.Less(ring.BigInt(set.def.From)) && c.holds(set.def.Body, x))
}

func (c *calculator) newBinder(e *lang.Expr) *binder {
	b := &binder{Expr: e, needs: c.reached(e), witnesses: map[int64]ring.Number{}}
	var outermost *lang.Expr // the first name that it binds, which comes just after its scope
	e.Walk(func(x *lang.Expr) {
		if x.Binds() && outermost == nil {
			outermost = x.Bound()
		} else if x.Op == lang.Local {
			b.scope = max(b.scope, x.Slot+1)
		}
	})
	if outermost != nil {
		b.scope = outermost.Slot
	}
	if b.set, b.member = c.membership(e); e.IsQuantifier() {
		order := orderings(e, e.Op == lang.Exists)
		b.lo, b.hi = boundOf(order, b.scope, b.scope, 1), boundOf(order, b.scope, b.scope, 0)
	}
	return b
}

// orderings lists pairs x ≤ y that must hold for a condition to have a given truth.
func orderings(e *lang.Expr, truth bool) (pairs [][2]*lang.Expr) {
	link := func(x *lang.Expr, rel lang.Rel, y *lang.Expr) {
		if rel.Holds(1) != truth {
			pairs = append(pairs, [2]*lang.Expr{x, y})
		}
		if rel.Holds(-1) != truth {
			pairs = append(pairs, [2]*lang.Expr{y, x})
		}
	}
	switch {
	case e.Op == lang.Chain && (truth || len(e.Rels) == 1):
		for i, rel := range e.Rels {
			link(e.Args[i], rel, e.Args[i+1])
		}
	case e.Op == lang.Not:
		return orderings(e.Args[0], !truth)
	case e.Op == lang.And && truth, (e.Op == lang.Or || e.Op == lang.Implies) && !truth:
		return append(orderings(e.Args[0], e.Op != lang.Or), orderings(e.Args[1], truth)...)
	case e.IsQuantifier() && truth == (e.Op == lang.Exists):
		inner := orderings(e.Body(), truth)
		if rel, limit := e.Limit(); limit != nil {
			pairs = orderings(lang.Compare(e.Bound(), rel, limit), true)
		}
		return append(pairs, inner...)
	}
	return pairs
}

// boundOf returns a term within a scope that bounds the variable in a slot: from above if the
// variable is sought on side 0 of the pairs, and from below on side 1. It returns nil if it finds none.
func boundOf(pairs [][2]*lang.Expr, slot, scope, side int) *lang.Expr {
	for i, pair := range pairs {
		base, by := lang.Offset(pair[side]) // k + 1 ≤ t still gives k ≤ t
		if base == nil || base.Op != lang.Local || base.Slot != slot || by.Sign() == 2*side-1 {
			continue
		}
		bound, inScope := pair[1-side], true
		bound.Walk(func(e *lang.Expr) { inScope = inScope && (e.Op != lang.Local || e.Slot < scope) })
		if !inScope && bound.Op == lang.Local {
			bound = boundOf(slices.Delete(slices.Clone(pairs), i, i+1), bound.Slot, scope, side)
		} else if !inScope {
			continue
		}
		if bound != nil {
			return bound
		}
	}
	return nil
}

// hasWitness reports whether a value in a range decides a quantifier. A greedy sequence asks about the
// same numbers again and again, so the witness that served last is tried first.
func (c *calculator) hasWitness(b *binder, frame []ring.Number, lo, hi ring.Number) bool {
	rel, limit := b.Limit()
	var edge ring.Number
	if limit != nil {
		edge = c.value(limit, frame...)
	}
	decides := func(x ring.Number) bool {
		within := limit == nil || rel.Holds(x.Cmp(edge))
		return within && c.holds(b.Body(), append(frame, x)...) == (b.Op == lang.Exists)
	}
	var key int64
	if len(frame) > 0 {
		key, _ = frame[len(frame)-1].Int64()
	}
	if x, known := b.witnesses[key]; known && !x.Less(lo) && !hi.Less(x) && decides(x) {
		return true
	}
	for x := lo; !hi.Less(x); x = x.Add(ring.Int(1)) {
		if decides(x) {
			b.witnesses[key] = x
			return true
		}
	}
	return false
}

// lowest returns the least integer that meets a lower bound.
func lowest(rel lang.Rel, bound ring.Number) ring.Number {
	if rel == lang.Gt {
		return bound.Floor().Add(ring.Int(1))
	}
	return bound.Ceil()
}

func (c *calculator) first(b *binder, frame []ring.Number) ring.Number {
	rel, bound := b.Limit()
	x, tries := lowest(rel, c.value(bound, frame...)), patience
	if c.current != nil && !c.proof.covers(b.needs) {
		tries += 16 * len(c.current.terms)
	}
	for ; !c.holds(b.Body(), append(frame, x)...); x = x.Add(ring.Int(1)) {
		if tries--; tries != 0 {
			continue
		}
		if fault := try(func() { x = c.ask(b, frame) }); fault == nil {
			break
		} else if fault.Fault == lang.Undefined {
			panic(fault)
		}
	}
	return x
}

// relate builds the machine of a condition in all the variables that it sees, if it can.
func (c *calculator) relate(b *binder) bool {
	if b.relation == nil && !b.noRelation {
		b.noRelation = !b.IsCondition() || nil != c.read(c.proof, func(r *reading) {
			r.given(never, func() {
				relation := r.Relation(b.Expr, b.scope)
				b.relation, b.digits = &relation, r.Numeration
			})
		})
	}
	return !b.noRelation
}

// ask has an automaton evaluate a binder. The sequences that are under way are read as far as they are known.
func (c *calculator) ask(b *binder, frame []ring.Number) (x ring.Number) {
	lists := c.prepare(b)
	if lists == nil && !slices.ContainsFunc(frame, func(x ring.Number) bool { return !x.IsInt() }) && c.relate(b) {
		at := func(v machine.Var) ring.Number { return frame[slices.Index(b.relation.Params, v)] }
		c.Work -= 20
		return ring.Int(int64(b.digits.At(b.relation.Machine, at)))
	}
	var short *shortfall
	fault := c.read(c.proof.with(lists...), func(r *reading) {
		work := r.Work
		defer func() { short, c.Work = r.short, c.Work-(r.Work-work) }()
		var constants []term
		for _, x := range frame {
			constants = append(constants, r.Number(x))
		}
		if m := r.Read(b.Expr, constants); b.IsCondition() {
			x = ring.Int(int64(m.Outputs[0]))
		} else {
			x = r.onlyValue(m)
		}
	})
	if short != nil && short.endless && b.Op != lang.First {
		fail(lang.Undefined, "%s asks about later terms of %s too; bound its index first, as in k < n and ...",
			b.Brief(), short.of.name)
	} else if fault != nil {
		panic(fault)
	}
	return x
}

// prepare verifies guesses for the unknowns that a binder needs, and returns lists for those that are under way.
func (c *calculator) prepare(b *binder) (lists []*guess) {
	for _, u := range b.needs {
		underWay := slices.ContainsFunc(c.unknowns, func(v *unknown) bool { return c.series[v].busy && u.needs(v) })
		switch {
		case c.proof.has(u):
		case !underWay:
			if fault := c.settle(u); fault != nil {
				panic(fault)
			}
		case u.def != nil:
			if last := c.current; last != nil && !c.series[u].busy && u.first < last.first+int64(len(last.terms)) {
				c.term(u, last.next().Sub(ring.Int(1)))
			}
			lists = append(lists, &guess{of: u, terms: c.series[u].terms})
		}
	}
	return lists
}
