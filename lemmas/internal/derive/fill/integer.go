package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
)

// branch splits on an integer-valued polynomial that the solution puts between two integers,
// until the splits of the present case weigh as much as limit.
func (e *search) branch(limit int) bool {
	if e.branching >= limit {
		return false
	}
	var open *form.Cond
	for _, p := range e.fractional() {
		below := e.s.AtMost(p, form.Const(e.lp.Value(p).Floor()))
		for _, c := range []*form.Cond{below, e.s.Not(below)} {
			if e.refutes(e.s.Not(c)) {
				e.branching++
				return e.split(c, note{})
			}
		}
		if open == nil {
			open = below
		}
	}
	if open == nil {
		return false
	}
	e.branching += 2
	return e.split(open, note{})
}

// The most polynomials that are tried for a split with one case that fails at once.
const maxFractional = 6

// fractional lists integer-valued polynomials whose values are no integers. The best are those that
// the binding rows fix once their real monomials are eliminated, because a split on one cannot be evaded.
func (e *search) fractional() (found []form.Poly) {
	if !slices.ContainsFunc(e.monos, func(m *form.Mono) bool { return m.Integer && !e.lp.Value(m.Poly()).IsInt() }) {
		return nil
	}
	binding := e.lp.Binding()
	if found = e.fixedBy(binding); len(found) == 0 {
		for i, r := range e.rows {
			if (r.isFact() || r.op == form.Zero) && e.lp.Value(r.poly).Sign() == 0 && !slices.Contains(binding, i) {
				binding = append(binding, i)
			}
		}
		found = e.fixedBy(binding)
	}
	for _, m := range e.monos {
		if len(found) == 0 && m.Integer && !e.lp.Value(m.Poly()).IsInt() {
			found = append(found, m.Poly())
		}
	}
	return found[:min(len(found), maxFractional)]
}

func (e *search) fixedBy(rows []int) (found []form.Poly) {
	forms := e.integerForms(rows)
	for _, p := range forms {
		if !e.lp.Value(p).IsInt() && e.modest(p) {
			found = append(found, p)
		}
	}
	if len(found) == 0 {
		return e.hermite(forms)
	}
	return found
}

// modest reports whether p has small coefficients, and no long monomial that only a product brought.
func (e *search) modest(p form.Poly) bool {
	return !slices.ContainsFunc(p, func(t form.Term) bool {
		return !e.sighted[t.Mono] && len(t.Mono.Atoms) > 2 || t.Coef.Abs().Sub(ratio.Int(1000)).Sign() > 0
	})
}

// integerForms eliminates the real monomials from some rows.
func (e *search) integerForms(indices []int) (forms []form.Poly) {
	var rows []form.Poly
	for _, i := range indices {
		rows = append(rows, e.rows[i].poly.Varying())
	}
	slices.SortStableFunc(rows, func(p, q form.Poly) int { return len(p) - len(q) })
	type pivot struct {
		term form.Term
		row  form.Poly
	}
	var pivots []pivot
	for _, p := range rows {
		for _, q := range pivots {
			e.s.Spend(1)
			if k := p.Coef(q.term.Mono); !k.IsZero() {
				e.s.Spend((len(p) + len(q.row)) * k.Cost())
				p = p.AddScaled(k.Div(q.term.Coef).Neg(), q.row)
			}
		}
		if i := slices.IndexFunc(p, func(t form.Term) bool { return !t.Mono.Integer }); i >= 0 {
			pivots = append(pivots, pivot{p[i], p})
		} else if len(p) > 0 {
			forms = append(forms, p.Primitive())
		}
	}
	slices.SortStableFunc(forms, func(p, q form.Poly) int { return len(p) - len(q) })
	return forms
}

// hermite looks for a fractional value among the integer-valued rational combinations of the forms.
// It changes the basis of the monomials by Euclid's algorithm until each form adds one basis element.
func (e *search) hermite(forms []form.Poly) []form.Poly {
	forms = slices.DeleteFunc(slices.Clone(forms), func(p form.Poly) bool { return !e.modest(p) })
	forms = forms[:min(len(forms), 40)]
	basis, fixed := map[*form.Mono]form.Poly{}, map[*form.Mono]bool{}
	for _, p := range forms {
		for _, t := range p {
			basis[t.Mono] = t.Mono.Poly()
		}
	}
	for i := 0; i < len(forms) && !e.tired(); {
		open := slices.DeleteFunc(slices.Clone(forms[i]), func(t form.Term) bool { return fixed[t.Mono] })
		slices.SortStableFunc(open, func(s, t form.Term) int { return s.Coef.Abs().Sub(t.Coef.Abs()).Sign() })
		if len(open) > 1 {
			a, b, q := open[0].Mono, open[1].Mono, open[1].Coef.Div(open[0].Coef).Floor()
			basis[a] = basis[a].AddScaled(q, basis[b])
			for k := i; k < len(forms); k++ {
				forms[k] = forms[k].Sub(b.Times(q.Mul(forms[k].Coef(a))))
			}
			e.s.Spend(4 * len(forms) * q.Cost())
			continue
		}
		if i++; len(open) == 1 {
			if p := basis[open[0].Mono]; !e.lp.Value(p).IsInt() && e.modest(p) {
				return []form.Poly{p}
			}
			fixed[open[0].Mono] = true
		}
	}
	return nil
}
