package kernel

// A Frame fixes the phase θ = {nξ + κd} and the modulus M.
type Frame struct {
	Generator *Num     `key:"generator?"`
	Shear     *Num     `key:"shear?"`
	Modulus   *Integer `key:"modulus?"`
}

// A class is a frame with a residue ρ. Without a generator, xi and kappa are 0.
type class struct{ xi, kappa, modulus, residue Num }

// anyIndex is the class of all n. It also serves once n has been substituted.
func anyIndex() *class { return &class{modulus: one} }

func (c *check) class(f *Frame, residue *Integer) *class {
	require(f.Modulus != nil && residue != nil, "format.missing", "cells need a modulus and a residue")
	require(f.Generator != nil || f.Shear == nil, "format.unknown", "a shear needs a generator")
	k := &class{modulus: f.Modulus.Num, residue: residue.Num}
	require(k.modulus.Sign() > 0, "frame.modulus", "the modulus is %v", k.modulus)
	require(k.residue.Sign() >= 0 && k.residue.Less(k.modulus), "frame.residue", "%v is not a residue modulo %v", k.residue, k.modulus)
	if f.Generator != nil {
		require(!f.Generator.IsRational(), "frame.irrational", "the generator %v is rational", *f.Generator)
		k.xi = *f.Generator
	}
	if f.Shear != nil {
		k.kappa = *f.Shear
	}
	return k
}

// withoutInteger returns x − I, where I = p(n − ρ) + q(nξ + κd − θ) is an integer
// with x's rate, or nil if there is no such I.
func (k *class) withoutInteger(x Form) *Form {
	p, q, ok := x.N, zero, true
	if !k.xi.IsZero() {
		p, q, ok = x.N.inBasis(k.xi)
	}
	if !ok || !q.IsInteger() || !p.Mul(k.modulus).IsInteger() {
		return nil
	}
	return &Form{Theta: x.Theta.Add(q), D: x.D.Sub(q.Mul(k.kappa)), Const: x.Const.Add(p.Mul(k.residue))}
}

// A vertex is a point (n, θ, d), or a direction.
type vertex struct{ n, theta, d Num }

func (f *Form) along(v *vertex) Num {
	return f.N.Mul(v.n).Add(f.Theta.Mul(v.theta)).Add(f.D.Mul(v.d))
}

// A cell is the relative interior of the hull of its vertices, listed in cyclic
// order, plus positive multiples of its rays.
type cell struct {
	*check
	*class
	vertices, rays []vertex
	onward         bool // extended over all greater n as well
	eventual       bool // only sufficiently large n matter
}

// over returns the cell of the points with d in a face and low(d) < θ < high(d).
// If low and high are equal, θ is that value.
func (s cell) over(n Num, face Interval, low, high Form) cell {
	s.vertices, s.rays = nil, nil
	var ds []Num
	for _, end := range []End{face.Lo, face.Hi} {
		if sign := Int(int64(end.Inf)); end.Inf != 0 {
			s.rays = append(s.rays, vertex{zero, low.D.Mul(sign), sign}, vertex{zero, high.D.Mul(sign), sign})
		} else if len(ds) == 0 || !face.IsPoint() {
			ds = append(ds, end.At)
		}
	}
	if len(ds) == 0 {
		ds = []Num{zero}
	}
	for _, d := range ds {
		s.vertices = append(s.vertices, vertex{n, low.Const.Add(low.D.Mul(d)), d})
	}
	for k := len(ds) - 1; k >= 0 && !low.equal(high); k-- {
		s.vertices = append(s.vertices, vertex{n, high.Const.Add(high.D.Mul(ds[k])), ds[k]})
	}
	return s
}

// until stretches a cell with one n and one d over the open range from that n to last.
func (s cell) until(last Num) cell {
	for k := len(s.vertices) - 1; k >= 0; k-- {
		s.vertices = append(s.vertices, vertex{last, s.vertices[k].theta, s.vertices[k].d})
	}
	return s
}

// span returns the set of values that a form takes on the cell.
func (s *cell) span(f Form) Interval {
	s.weighForm(f)
	var lo, hi Num
	for k := range s.vertices {
		x := s.weigh(f.along(&s.vertices[k]))
		lo, hi = pick(k == 0 || x.Less(lo), x, lo), pick(k == 0 || hi.Less(x), x, hi)
		s.spend(2)
	}
	span := pick(lo.Equal(hi), point(lo), open(lo, hi)).Shift(f.Const)
	for k := range s.rays {
		if sign := f.along(&s.rays[k]).Sign(); sign != 0 {
			span = span.plus(pick(sign > 0, Interval{End{Side: 1}, realLine.Hi}, Interval{realLine.Lo, End{Side: -1}}))
		}
	}
	if sign := f.N.Sign(); s.onward && sign != 0 {
		span = span.plus(pick(sign > 0, Interval{End{}, realLine.Hi}, Interval{realLine.Lo, End{}}))
	}
	return span
}

// split cuts the cell where a form is 0, or returns it whole if that line misses it.
func (s *cell) split(line Form) []cell {
	if span := s.span(line); span.signs() != anySign || !span.IsBounded() {
		return []cell{*s}
	}
	var sides [3][]vertex // negative, zero, positive
	add := func(v vertex, sign int) {
		for side := range sides {
			if sign == 0 || sign == side-1 {
				sides[side] = append(sides[side], v)
			}
		}
	}
	for k, v := range s.vertices {
		w := s.vertices[(k+1)%len(s.vertices)]
		x, y := line.along(&v).Add(line.Const), line.along(&w).Add(line.Const)
		add(v, x.Sign())
		if isEdge := k == 0 || len(s.vertices) > 2; isEdge && x.Sign()*y.Sign() < 0 {
			t := x.Div(x.Sub(y))
			between := func(a, b Num) Num { return s.weigh(a.Add(b.Sub(a).Mul(t))) }
			add(vertex{between(v.n, w.n), between(v.theta, w.theta), between(v.d, w.d)}, 0)
		}
	}
	return each(sides[:], func(vertices []vertex) cell {
		piece := *s
		piece.vertices = vertices
		return piece
	})
}

// simplify returns what is left of a formula on the cell.
func (s *cell) simplify(t *truth) *truth {
	s.examine()
	s.expansion = 0
	return s.condition(t)
}

func (s *cell) condition(t *truth) *truth {
	s.spend(2)
	operand := func(k int) *truth { return s.counted(s.condition(t.args[k])) }
	switch t.op {
	case "not":
		return not(operand(0))
	case "and":
		return conjunction(len(t.args), operand)
	case "iff":
		return iff(operand(0), operand(1))
	case "compare":
		left, right := s.term(t.left), s.term(t.right)
		if outcome := decide(s.difference(left, right), t.relation); outcome.decided() {
			return outcome
		} else if left != t.left || right != t.right {
			return &truth{op: "compare", left: left, right: right, relation: t.relation}
		}
	}
	return t
}

// difference returns the signs that x − y may have on the cell.
func (s *cell) difference(x, y *linear) signs {
	if s.sameLinear(x, y) {
		return null
	}
	u, v := s.enclose(x), s.enclose(y)
	if !u.known || !v.known {
		return anySign
	}
	f := u.form.sub(v.form)
	if s.eventual && !f.N.IsZero() {
		return signOf(f.N.Sign())
	}
	return s.span(f).plus(closed(u.low.Sub(v.high), u.high.Sub(v.low))).signs()
}

// term simplifies the atoms of x, and returns x itself if none changes.
func (s *cell) term(x *linear) *linear {
	var out *linear
	for k, p := range x.multiples {
		if s.expand(1); p.atom.cell != s {
			p.atom.simplified, p.atom.cell = s.atom(p.atom), s
		}
		if p.atom.simplified != nil && out == nil {
			out = &linear{x.form, x.multiples[:k:k]}
		}
		if p.atom.simplified != nil {
			s.accumulate(out, p.factor, p.atom.simplified)
		} else if out != nil {
			out.multiples = append(out.multiples, p)
		}
	}
	return pick(out == nil, x, out)
}

// atom returns what an atom simplifies to, or nil if it stays as it is.
func (s *cell) atom(a *atom) *linear {
	if a.y != nil {
		test := s.condition(a.test)
		if test.decided() {
			return s.term(pick(test == yes, a.x, a.y))
		}
		s.expand(4)
		return (&atom{test: test, x: s.term(a.x), y: s.term(a.y)}).alone()
	}
	x := s.term(a.x)
	changed := x != a.x
	if changed {
		s.expand(4)
		a = &atom{x: x}
	}
	if len(x.multiples) == 0 && a.class != s.class {
		s.spend(10)
		a.class, a.rest = s.class, s.withoutInteger(x.form)
	}
	if a.rest != nil {
		span := s.span(*a.rest)
		if k := span.Lo.At.Floor(); halfOpen(k, k.Add(one)).Contains(span) {
			return &linear{form: x.form.sub(*a.rest).add(Form{Const: k})}
		}
	}
	if changed {
		return a.alone()
	}
	return nil
}
