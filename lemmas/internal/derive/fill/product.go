package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
)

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
