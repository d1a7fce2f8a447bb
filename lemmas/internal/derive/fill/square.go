package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
)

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

// squareRoots squares the inequalities between a root and an integer, if integers are then all that is left.
// That is of use only where some variable is already in a root or in a product with another.
func (e *search) squareRoots() bool {
	if e.gap.Bare || e.flat || !slices.ContainsFunc(e.monos, func(m *form.Mono) bool {
		varying := slices.DeleteFunc(slices.Clone(m.Atoms), func(a *form.Atom) bool { return len(a.Free) == 0 })
		return len(varying) > 1 || len(varying) == 1 && varying[0].Kind == form.Sqrt
	}) {
		return false
	}
	facts := e.facts
	for i, r := range e.rows {
		for _, a := range r.poly.Atoms() {
			if a.Kind == form.Sqrt && r.isFact() && r.op != form.Zero && !e.marks[mark{"squared", i, 0}] &&
				e.squareRoot(r, a) {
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
