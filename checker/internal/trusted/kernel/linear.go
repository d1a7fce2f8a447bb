package kernel

import "slices"

// A Form is the affine function N·n + Theta·θ + D·d + Const.
type Form struct{ N, Theta, D, Const Num }

func (f Form) add(g Form) Form {
	return Form{f.N.Add(g.N), f.Theta.Add(g.Theta), f.D.Add(g.D), f.Const.Add(g.Const)}
}

func (f Form) scale(x Num) Form {
	return Form{f.N.Mul(x), f.Theta.Mul(x), f.D.Mul(x), f.Const.Mul(x)}
}

func (f Form) sub(g Form) Form {
	return Form{f.N.Sub(g.N), f.Theta.Sub(g.Theta), f.D.Sub(g.D), f.Const.Sub(g.Const)}
}

func (f Form) equal(g Form) bool {
	return f.Const.Equal(g.Const) && f.N.Equal(g.N) && f.Theta.Equal(g.Theta) && f.D.Equal(g.D)
}

func (m *meter) weighForm(f Form) Form {
	return Form{m.weigh(f.N), m.weigh(f.Theta), m.weigh(f.D), m.weigh(f.Const)}
}

// A linear is an expanded term: a form plus multiples of atoms that are not yet
// resolved. Without multiples it is resolved.
type linear struct {
	form      Form
	multiples []multiple
}

type multiple struct {
	factor Num
	atom   *atom
}

// An atom is floor(x) if y is nil, and otherwise if(test, x, y).
type atom struct {
	test  *truth
	x, y  *linear
	depth int

	// What has been worked out about the atom, which several terms may share.
	enclosure  *enclosure
	class      *class // the frame and residue for which rest holds
	rest       *Form  // x − I, or nil if x's rate is not in that frame
	cell       *cell  // the cell on which the atom simplifies to simplified
	simplified *linear
}

func symbol(f Form) value { return ofLinear(&linear{form: f}) }

func (a *atom) alone() *linear { return &linear{multiples: []multiple{{one, a}}} }

func (v value) asLinear() *linear {
	if v.isConstant() {
		return &linear{form: Form{Const: v.number()}}
	}
	return v.linear()
}

func (x *linear) asValue() value {
	if f := x.form; len(x.multiples) == 0 && f.N.IsZero() && f.Theta.IsZero() && f.D.IsZero() {
		return known(f.Const)
	}
	return ofLinear(x)
}

// accumulate adds factor·y to x, which is still under construction.
func (m *meter) accumulate(x *linear, factor Num, y *linear) {
	m.expand(1 + len(y.multiples))
	x.form = m.weighForm(x.form.add(y.form.scale(factor)))
	for _, p := range y.multiples {
		x.multiples = append(x.multiples, multiple{m.weigh(p.factor.Mul(factor)), p.atom})
	}
}

func (x *linear) depth() (depth int) {
	for _, p := range x.multiples {
		depth = max(depth, p.atom.depth)
	}
	return depth
}

func (t *truth) depth() (depth int) {
	for _, arg := range t.args {
		depth = max(depth, arg.depth())
	}
	if t.op == "compare" {
		depth = max(t.left.depth(), t.right.depth())
	}
	return depth + 1
}

// linearAlgebra expands a formula that is linear in n and d apart from its floors and ifs.
type linearAlgebra struct{ *check }

func (l linearAlgebra) add(x, y value) value {
	u, v := x.asLinear(), y.asLinear()
	l.expand(4 + len(u.multiples) + len(v.multiples))
	return (&linear{l.weighForm(u.form.add(v.form)), slices.Concat(u.multiples, v.multiples)}).asValue()
}

func (l linearAlgebra) mul(x, y value) value {
	require(x.isConstant() || y.isConstant(), "linear.product", "a product of two terms that are not constant")
	factor, product := pick(x.isConstant(), x, y).number(), &linear{}
	if l.expand(3); !factor.IsZero() {
		l.accumulate(product, factor, pick(x.isConstant(), y, x).linear())
	}
	return product.asValue()
}

func (l linearAlgebra) inv(x value) value {
	fail("linear.product", "a divisor that is not constant")
	return x
}

func (l linearAlgebra) floor(x value) value {
	return l.atom(&atom{x: x.linear(), depth: x.linear().depth()})
}

func (l linearAlgebra) choose(test *truth, x, y value) value {
	u, v := x.asLinear(), y.asLinear()
	l.expand(len(v.multiples))
	return l.atom(&atom{test: test, x: u, y: v, depth: max(test.depth(), u.depth(), v.depth())})
}

func (l linearAlgebra) atom(a *atom) value {
	a.depth++
	l.nest(a.depth)
	l.expand(4 + len(a.x.multiples))
	return ofLinear(a.alone())
}

func (l linearAlgebra) compare(x, y value, relation signs) *truth {
	u, v := x.asLinear(), y.asLinear()
	l.expand(4 + len(u.multiples) + len(v.multiples))
	return &truth{op: "compare", left: u, right: v, relation: relation}
}

// An enclosure says that a term lies between form + low and form + high, if known.
type enclosure struct {
	known     bool
	form      Form
	low, high Num
}

// enclose bounds a term by floor(x) ∈ [x − 1, x].
func (m *meter) enclose(x *linear) enclosure {
	e := enclosure{known: true, form: x.form}
	for _, p := range x.multiples {
		a := p.atom
		if m.spend(4); a.y == nil && a.enclosure == nil {
			inner := m.enclose(a.x)
			inner.low = inner.low.Sub(one)
			a.enclosure = &inner
		}
		if a.y != nil || !a.enclosure.known {
			return enclosure{}
		}
		slack := closed(a.enclosure.low, a.enclosure.high).Scale(p.factor)
		e.form = m.weighForm(e.form.add(a.enclosure.form.scale(p.factor)))
		e.low, e.high = m.weigh(e.low.Add(slack.Lo.At)), m.weigh(e.high.Add(slack.Hi.At))
	}
	return e
}
