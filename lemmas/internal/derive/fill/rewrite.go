package fill

import (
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
		e.ring, e.rewritten = &rewriting{ideal.New(e.s, polys, e.weights(polys)), equations, e.nonlinear}, 0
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
// Of two integers with n = 2k it keeps k.
func (e *search) weights(equations []form.Poly) func(*form.Atom) int {
	factors, multiples := e.factorAtoms(), map[*form.Atom]bool{}
	for _, p := range equations {
		if p = p.Primitive().Varying(); len(p) == 2 && p.Degree() == 1 && p.Integer() {
			for i, t := range p {
				if unit := ratio.Int(1); t.Coef.Abs().Equal(unit) && !p[1-i].Coef.Abs().Equal(unit) {
					multiples[t.Mono.Atoms[0]] = true
				}
			}
		}
	}
	return func(a *form.Atom) int {
		switch {
		case multiples[a]:
			return 95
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

// squeeze makes an equation, and so a rule, of each inequality that cannot be strict.
func (e *search) squeeze() bool {
	facts := e.facts
	for _, r := range e.rows {
		if e.nonlinear && r.isFact() && r.op == form.Nonnegative && len(e.ring.Reduce(r.poly)) > 0 &&
			e.lp.Value(r.poly).Sign() == 0 {
			e.add(e.show(e.s.Is(form.Zero, r.poly), linear), note{})
		}
	}
	return e.facts > facts || e.end != nil
}
