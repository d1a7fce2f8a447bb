package proof

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
)

// Product is a summand of an arithmetic step.
type Product struct {
	Times   form.Poly // a positive constant, unless a fact is an equation
	Facts   []*Fact
	Squares []form.Poly
}

func (p Product) has(op form.Op) bool {
	return slices.ContainsFunc(p.Facts, func(f *Fact) bool { return f.Cond.Op == op })
}

// Arithmetic returns the end by a sum of products. It multiplies them out, and panics unless they are absurd.
func (b *Builder) Arithmetic(products []Product) *End {
	s := b.Store
	products = slices.DeleteFunc(products, func(p Product) bool { return len(p.Times) == 0 })
	var sum form.Poly
	var content ratio.Q
	strict := false
	for _, p := range products {
		value := p.Times
		for _, f := range p.Facts {
			value = s.Mul(value, f.Cond.Poly)
		}
		for _, t := range p.Squares {
			value = s.Mul(value, s.Mul(t, t))
		}
		sum, content = sum.Add(value), ratio.GCD(content, p.Times.Content())
		q, constant := p.Times.Constant()
		if !p.has(form.Zero) && (!constant || q.Sign() < 0) || p.has(form.Nonzero) {
			panic("proof: a product has no known sign")
		}
		strict = strict || !p.has(form.Zero) && !p.has(form.Nonnegative) && len(p.Squares) == 0
	}
	if q, constant := sum.Constant(); !constant || q.Sign() > 0 || q.IsZero() && !strict {
		panic("proof: a sum is not absurd")
	}
	for i := range products {
		products[i].Times = products[i].Times.Scale(content.Inv())
	}
	return &End{products: products}
}
