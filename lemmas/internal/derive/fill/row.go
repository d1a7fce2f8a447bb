package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/simplex"
)

// rounded returns the strongest p >= 0 that an inequality between integers gives, if that is stronger.
func rounded(c *form.Cond) (form.Poly, bool) {
	varying := c.Poly.Varying()
	if c.Op > form.Nonnegative || len(varying) == 0 ||
		slices.ContainsFunc(varying, func(t form.Term) bool { return !t.Mono.Integer }) {
		return nil, false
	}
	k := c.Poly.Coef(form.Unit).Div(varying.Content())
	if c.Op == form.Positive && k.IsInt() {
		return varying.Primitive().Add(form.Const(k)).Plus(-1), true
	}
	return varying.Primitive().Add(form.Const(k.Floor())), !k.IsInt()
}

func (e *search) tighten(f *proof.Fact) *proof.Fact {
	p, stronger := rounded(f.Cond)
	if !stronger {
		return f
	}
	if f.Cond.Op == form.Positive && p.Equal(f.Cond.Poly.Plus(-1)) {
		return e.b.Tight(f)
	}
	c := e.s.Is(form.Nonnegative, p)
	if lemma := e.b.Lemma(c); lemma != nil {
		return lemma
	}
	opposite := e.b.Tight(e.b.Open(e.s.Not(c)))
	return e.b.Aside(e.b.Close(e.b.Arithmetic([]proof.Product{
		{Times: form.Const(f.Cond.Poly.Varying().Content()), Facts: []*proof.Fact{opposite}},
		{Times: form.Int(1), Facts: []*proof.Fact{f}},
	})))
}

// A row of the linear program is a product of facts and squares, or of none, rewritten by equations or not.
type row struct {
	op      form.Op
	poly    form.Poly
	facts   []*proof.Fact
	squares []form.Poly
	ring    *rewriting
	focus   bool
}

func (r *row) isFact() bool { return r.ring == nil }

func (e *search) addRow(r row) {
	e.rows = append(e.rows, r)
	e.lp.Add(r.op, r.poly)
}

// product returns the row as it was before it was rewritten.
func (e *search) product(r row) form.Poly {
	if len(r.facts)+len(r.squares) == 0 {
		return nil
	}
	p := form.Int(1)
	for _, f := range r.facts {
		p = e.s.Mul(p, f.Cond.Poly)
	}
	for _, t := range r.squares {
		p = e.s.Mul(p, e.s.Mul(t, t))
	}
	return p
}

// witness turns the refutation of the linear program into an arithmetic step.
func (e *search) witness(refutation []simplex.Entry) *proof.End {
	var products []proof.Product
	include := func(p proof.Product) {
		i := slices.IndexFunc(products, func(q proof.Product) bool {
			return len(p.Squares)+len(q.Squares) == 0 && slices.Equal(p.Facts, q.Facts)
		})
		if i < 0 {
			products = append(products, p)
		} else {
			products[i].Times = products[i].Times.Add(p.Times)
		}
	}
	var rings []*rewriting
	changes := map[*rewriting]form.Poly{}
	slices.SortFunc(refutation, func(a, b simplex.Entry) int { return a.Index - b.Index })
	for _, entry := range refutation {
		r := e.rows[entry.Index]
		if len(r.facts)+len(r.squares) > 0 {
			include(proof.Product{Times: form.Const(entry.Coef), Facts: r.facts, Squares: r.squares})
		}
		if r.ring != nil {
			if !slices.Contains(rings, r.ring) {
				rings = append(rings, r.ring)
			}
			changes[r.ring] = changes[r.ring].AddScaled(entry.Coef, r.poly.Sub(e.product(r)))
		}
	}
	for _, ring := range rings {
		for i, times := range ring.Multiples(changes[ring]) {
			include(proof.Product{Times: times, Facts: ring.equations[i : i+1]})
		}
	}
	return e.b.Arithmetic(products)
}
