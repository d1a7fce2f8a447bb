package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/ratio"
)

// boundFactors states the sign of each atom in a product, where it follows and no fact bounds the atom on that side.
func (e *search) boundFactors() bool {
	if !e.nonlinear || !e.stale(bounded, len(e.rows)) {
		return false
	}
	factors, facts := e.factorAtoms(), e.facts
	signed := map[*form.Atom]bool{}
	for _, r := range e.rows {
		if a := r.bounds(); a != nil && r.isFact() && r.poly.Coef(form.Unit).Sign() <= 0 {
			signed[a] = true
		}
	}
	for _, a := range e.atoms {
		if !factors[a] || signed[a] {
			continue
		}
		for _, c := range []*form.Cond{e.s.Less(nil, a.Poly()), e.s.AtMost(nil, a.Poly()), e.s.Less(a.Poly(), nil),
			e.s.AtMost(a.Poly(), nil)} {
			if f := e.show(c, linear); f != nil {
				e.add(f, note{})
				break
			}
		}
	}
	return e.facts > facts || e.end != nil
}

// bounds returns the atom that the row compares with a constant, or nil.
func (r *row) bounds() *form.Atom {
	if p := r.poly.Varying(); len(p) == 1 && len(p[0].Mono.Atoms) == 1 {
		return p[0].Mono.Atoms[0]
	}
	return nil
}

// times returns the product of two rewritten rows.
func (e *search) times(x, y row) row {
	return row{op: max(x.op, y.op), poly: e.ring.Reduce(e.s.Mul(x.poly, y.poly)), ring: e.ring,
		facts: slices.Concat(x.facts, y.facts), squares: slices.Concat(x.squares, y.squares), focus: x.focus || y.focus}
}

func (e *search) factor(f *proof.Fact, focus bool) row {
	return row{op: f.Cond.Op, poly: e.ring.Reduce(f.Cond.Poly), facts: []*proof.Fact{f}, ring: e.ring, focus: focus}
}

func (e *search) square(t form.Poly, focus bool) row {
	return row{op: form.Nonnegative, poly: e.ring.Reduce(e.s.Mul(t, t)), squares: []form.Poly{t},
		ring: e.ring, focus: focus}
}

// factors lists what may be multiplied, the most relevant first: the inequalities among the facts, and the
// extras, which the linear program lacks. Those are facts cleared of denominators, squares, and the author's products.
func (e *search) factors() (factors, extras []row) {
	for i, r := range e.rows {
		if !r.isFact() {
			continue
		}
		focus := r.focus && i >= e.firstFocus
		if focus {
			extras = append(extras, e.completeSquares(r.poly)...)
			if p := e.ring.Reduce(r.poly); !p.Equal(r.poly) {
				extras = append(extras, e.completeSquares(p)...)
			}
		}
		if r.op != form.Zero {
			factors = append(factors, e.factor(r.facts[0], focus))
			extras = append(extras, e.cleared(factors[len(factors)-1], r.poly)...)
		}
	}
	extras = append(e.hinted(), extras...)
	factors = e.rank(strongest(append(factors, extras...)))
	return factors, append(extras, e.squaresInSight()...)
}

func (e *search) hinted() (rows []row) {
	for _, t := range e.gap.Squares {
		rows = append(rows, e.square(t, true))
	}
	for _, facts := range e.gap.Products {
		product := row{poly: form.Int(1)}
		for _, f := range facts {
			product = e.times(product, e.factor(e.tighten(f), true))
		}
		rows = append(rows, product)
	}
	return rows
}

// cleared multiplies a row by the denominators of p that have a sign.
func (e *search) cleared(r row, p form.Poly) []row {
	for _, a := range p.Atoms() {
		if a.Kind != form.Reciprocal || len(a.Free) == 0 || len(p) == 1 {
			continue
		}
		for _, side := range e.s.Cases(e.s.Is(form.Nonzero, a.Args[0])) {
			for power := 1; e.known[side] != nil && len(r.facts) < 5 &&
				slices.ContainsFunc(p, func(t form.Term) bool { return t.Mono.Degree(a) >= power }); power++ {
				r = e.times(r, e.factor(e.known[side], false))
			}
		}
	}
	if len(r.facts) == 1 {
		return nil
	}
	return []row{r}
}

// strongest drops constant rows, and those that another implies by a smaller constant term.
func strongest(rows []row) (kept []row) {
	index := map[string]int{}
	offset := func(r row) ratio.Q { return r.poly.Coef(form.Unit).Div(r.poly.Varying().Content()) }
	for _, r := range rows {
		if len(r.poly.Varying()) == 0 || r.op == form.Zero {
			continue
		}
		key := r.poly.Varying().Primitive().Key()
		i, known := index[key]
		if !known {
			index[key], kept = len(kept), append(kept, r)
			continue
		}
		r.focus = r.focus || kept[i].focus
		if sign := offset(r).Sub(offset(kept[i])).Sign(); sign < 0 || sign == 0 && r.op < kept[i].op {
			kept[i] = r
		}
		kept[i].focus = r.focus
	}
	return kept
}

// rank puts the rows in focus first, and then those with the fewest other atoms.
func (e *search) rank(rows []row) []row {
	core := map[*form.Atom]bool{}
	for _, r := range rows {
		if r.focus {
			for _, p := range []form.Poly{r.poly, e.product(r)} {
				p.Walk(func(a *form.Atom) bool { return !core[a] }, func(a *form.Atom) { core[a] = true })
			}
		}
	}
	type ranked struct {
		row
		distance int
	}
	var all []ranked
	for _, r := range rows {
		distance := len(r.poly) + len(r.facts)
		for _, a := range r.poly.Atoms() {
			if !core[a] {
				distance += 8
			}
		}
		if r.focus {
			distance = 0
		}
		all = append(all, ranked{r, distance})
	}
	slices.SortStableFunc(all, func(a, b ranked) int { return a.distance - b.distance })
	for i := range all {
		rows[i] = all[i].row
	}
	return rows
}
