package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ideal"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/ratio"
)

// rewriting is the equations of a case, as rules.
type rewriting struct {
	*ideal.Basis
	equations []*proof.Fact
	nonlinear bool
}

// factorAtoms returns the atoms that stand in products.
func (e *search) factorAtoms() map[*form.Atom]bool {
	atoms := map[*form.Atom]bool{}
	for _, m := range e.monos {
		for _, a := range m.Atoms {
			atoms[a] = atoms[a] || len(m.Atoms) > 1
		}
	}
	return atoms
}

// rewrite brings the rules up to date, and tells the linear program what they make of each monomial in sight.
func (e *search) rewrite() bool {
	var equations []*proof.Fact
	var polys []form.Poly
	for _, r := range e.rows {
		if r.isFact() && r.op == form.Zero {
			equations, polys = append(equations, r.facts[0]), append(polys, r.poly)
		}
	}
	if e.ring == nil || len(e.ring.equations) < len(equations) || e.ring.nonlinear != e.nonlinear {
		e.ring, e.rewritten = &rewriting{ideal.New(e.s, polys, weights(e.factorAtoms())), equations, e.nonlinear}, 0
	}
	rows := len(e.rows)
	for ; e.nonlinear && e.rewritten < len(e.monos); e.rewritten++ {
		m := e.monos[e.rewritten]
		if p := m.Poly().Sub(e.ring.Mono(m)); len(p) > 0 && e.once(mark{"0=" + p.Key(), 0, 0}) {
			e.seeMonos(p)
			e.addRow(row{op: form.Zero, poly: p, ring: e.ring})
		}
	}
	return len(e.rows) > rows
}

// weights has the rules get rid of what stands in no product first, and keep integers longest.
func weights(factors map[*form.Atom]bool) func(*form.Atom) int {
	return func(a *form.Atom) int {
		switch {
		case a.Integer && (factors[a] || a.Kind == form.Variable):
			return 2
		case a.Integer:
			return 90
		case !factors[a]:
			return 100
		case a.Kind == form.Reciprocal:
			return 4
		}
		return 3
	}
}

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
	return row{op: form.Nonnegative, poly: e.ring.Reduce(e.s.Mul(t, t)), squares: []form.Poly{t}, ring: e.ring, focus: focus}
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

// completeSquares returns squares that could cancel the negative squares in p, or in its multiple of some monomial.
func (e *search) completeSquares(p form.Poly) (rows []row) {
	var cofactors []*form.Mono
	for _, t := range p {
		for _, a := range t.Mono.Atoms {
			if t.Coef.Sign() < 0 && t.Mono.Degree(a) >= 2 && len(cofactors) < 4 {
				if m := e.s.Cancel(t.Mono, e.s.Mono(a, a)); !slices.Contains(cofactors, m) {
					cofactors = append(cofactors, m)
				}
			}
		}
	}
	for _, m := range cofactors {
		q, _ := e.s.Quotient(p.Neg(), m)
		q = slices.DeleteFunc(q, func(t form.Term) bool { return len(t.Mono.Atoms) > 2 })
		for _, a := range slices.Backward(q.Atoms()) {
			if c := q.Coef(e.s.Mono(a, a)); c.Sign() > 0 {
				slope, _ := e.s.Quotient(q, a.Mono)
				t := slope.AddScaled(c, a.Poly()).Scale(c.Add(c).Inv())
				q, rows = q.AddScaled(c.Neg(), e.s.Mul(t, t)), append(rows, e.square(t.Primitive(), true))
			}
		}
	}
	return rows
}

// squaresInSight returns x² for each such monomial, and (x ± y)² if x·y and y² are in sight too.
func (e *search) squaresInSight() (rows []row) {
	var roots []*form.Mono
	for _, m := range e.monos {
		var half []*form.Atom
		for i := 0; i+1 < len(m.Atoms) && m.Atoms[i] == m.Atoms[i+1]; i += 2 {
			half = append(half, m.Atoms[i])
		}
		if 2*len(half) != len(m.Atoms) || len(half) == 1 && half[0].Kind == form.Sqrt && len(half[0].Free) == 0 {
			continue
		}
		x := e.s.Mono(half...)
		rows = append(rows, e.square(x.Poly(), false))
		for _, y := range append(roots, form.Unit) {
			if e.sighted[e.s.MulMono(x, y)] {
				rows = append(rows, e.square(x.Poly().Add(y.Poly()), false), e.square(x.Poly().Sub(y.Poly()), false))
			}
		}
		roots = append(roots, x)
	}
	return rows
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

// The tiers of products.
const (
	inSight   stamp = iota // pairs that bring no new monomial
	nearSight              // also those that bring one, pairs in focus, and a bound on an atom times a fact
	pairs                  // all pairs of the most relevant facts
	triples
	tiers
)

// How many of the most relevant factors take part.
const (
	maxFactors   = 90
	maxScaled    = 36
	maxPaired    = 26
	maxTripled   = 9
	maxRequested = 18
	maxLength    = 400 // the most terms of a product that nobody asked for
)

// multiply adds the products of a tier that could take part in a refutation.
func (e *search) multiply(tier stamp) bool {
	if !e.nonlinear && len(e.gap.Products)+len(e.gap.Squares) == 0 || !e.stale(multiplied+tier, e.facts+len(e.monos)) {
		return false
	}
	factors, pool := e.factors()
	factors = factors[:min(len(factors), maxFactors)]
	atoms := e.factorAtoms()
	scales := func(x row, other int) bool { return atoms[x.bounds()] && other < maxScaled }
	most := maxTripled
	if e.gap.Triples {
		most = maxRequested
	}
	for i, x := range factors {
		for j, y := range factors[:i+1] {
			if len(x.poly)*len(y.poly) > maxLength || e.tired() {
				continue
			}
			wide := tier >= nearSight && (x.focus && y.focus && i < 12 || scales(x, j) || scales(y, i)) ||
				tier >= pairs && i < maxPaired
			if !wide && !e.bringsAtMost(x.poly, y.poly, int(min(tier, nearSight))) {
				continue
			}
			product := e.times(x, y)
			pool = append(pool, product)
			for _, z := range factors[:j+1] {
				if tier == triples && i < most && len(product.poly)*len(z.poly) <= maxLength {
					pool = append(pool, e.times(product, z))
				}
			}
		}
	}
	rows := len(e.rows)
	for _, r := range e.useful(append(pool, e.signProducts(factors)...)) {
		if e.once(mark{r.poly.Key(), int(r.op), -1}) {
			e.addRow(r)
		}
	}
	return len(e.rows) > rows
}

// bringsAtMost reports whether the product of p and q has no more than n terms that are out of sight.
func (e *search) bringsAtMost(p, q form.Poly, n int) bool {
	for _, s := range slices.Backward(p.Varying()) {
		for _, t := range slices.Backward(q.Varying()) {
			e.s.Spend(3)
			if slices.ContainsFunc(e.ring.Mono(e.s.MulMono(s.Mono, t.Mono)).Varying(), func(u form.Term) bool {
				return !e.sighted[u.Mono]
			}) {
				if n--; n < 0 {
					return false
				}
			}
		}
	}
	return true
}

// signProducts gives a sign to each long monomial in sight whose atoms have one, by multiplying their bounds.
func (e *search) signProducts(factors []row) (rows []row) {
	signs := map[*form.Atom]row{}
	for _, r := range factors {
		if a := r.bounds(); a != nil && r.poly.Coef(form.Unit).Sign() <= 0 {
			signs[a] = r
		}
	}
	for _, m := range e.monos {
		if len(m.Atoms) < 3 || len(m.Atoms) > 6 {
			continue
		}
		products := []row{{poly: form.Int(1), ring: e.ring}}
		for i := 0; i < len(m.Atoms) && products != nil; i++ {
			factor, signed := signs[m.Atoms[i]]
			if !signed && i+1 < len(m.Atoms) && m.Atoms[i+1] == m.Atoms[i] {
				factor, signed, i = e.square(m.Atoms[i].Poly(), false), true, i+1
			}
			if !signed {
				products = nil
			}
			for _, r := range products {
				products = append(products, e.times(r, factor))
			}
		}
		rows = append(rows, products[min(1, len(products)):]...)
	}
	return rows
}

// useful drops, again and again, each row with a new monomial that no other row could cancel.
func (e *search) useful(rows []row) []row {
	for before := 0; len(rows) != before; {
		before = len(rows)
		signs := map[*form.Mono]int{}
		for _, r := range rows {
			e.s.Spend(len(r.poly))
			for _, t := range r.poly.Varying() {
				if signs[t.Mono] |= 1 << ((t.Coef.Sign() + 1) / 2); r.op == form.Zero {
					signs[t.Mono] = 3
				}
			}
		}
		rows = slices.DeleteFunc(rows, func(r row) bool {
			return slices.ContainsFunc(r.poly.Varying(), func(t form.Term) bool {
				return signs[t.Mono] != 3 && !e.sighted[t.Mono] && !e.lp.Has(t.Mono)
			})
		})
	}
	return rows
}

// squareRoots squares the inequalities between a root and an integer, if integers are then all that is left.
// That is of use only where some variable is already in a root or in a product with another.
func (e *search) squareRoots() bool {
	if e.gap.Bare || !slices.ContainsFunc(e.monos, func(m *form.Mono) bool {
		varying := slices.DeleteFunc(slices.Clone(m.Atoms), func(a *form.Atom) bool { return len(a.Free) == 0 })
		return len(varying) > 1 || len(varying) == 1 && varying[0].Kind == form.Sqrt
	}) {
		return false
	}
	facts := e.facts
	for i, r := range e.rows {
		for _, a := range r.poly.Atoms() {
			if a.Kind == form.Sqrt && r.isFact() && r.op != form.Zero && !e.marks[mark{"squared", i, 0}] && e.squareRoot(r, a) {
				e.once(mark{"squared", i, 0})
			}
		}
	}
	return e.facts > facts || e.end != nil
}

func (e *search) squareRoot(r row, root *form.Atom) bool {
	q, p := e.s.Quotient(r.poly, root.Mono)
	square := e.known[e.s.Equal(e.s.Mul(root.Poly(), root.Poly()), root.Args[0])]
	gain := e.s.Mul(e.s.Mul(q, q), root.Args[0]).Sub(e.s.Mul(p, p))
	if square == nil || len(p.Varying()) == 0 || len(gain) > 12 || !gain.Primitive().Integer() {
		return false
	}
	for _, sign := range []ratio.Q{ratio.Int(1), ratio.Int(-1)} {
		if !e.refutes(e.s.Less(nil, p.Scale(sign))) {
			continue
		}
		conjugate := e.s.Mul(q, root.Poly()).Sub(p).Scale(sign)
		whole := e.show(e.s.AtMost(p.Scale(sign), nil), linear)
		e.add(whole, note{})
		for _, op := range []form.Op{form.Positive, form.Nonnegative} {
			if f := e.show(e.s.Is(op, conjugate), linear); f != nil {
				e.add(e.deduce(e.s.Is(max(op, r.op), gain.Scale(sign)), r.facts[0], f, square), note{focus: true})
				return true
			}
		}
	}
	return false
}
