package form

import (
	"encoding/binary"
	"slices"

	"beattycert/lemmas/internal/derive/ratio"
)

// Mono is a product of atoms, in order of ID and with repeats.
type Mono struct {
	ID      int
	Atoms   []*Atom
	Integer bool
}

// Unit is the empty product.
var Unit = &Mono{Integer: true}

// Term is a multiple of a monomial.
type Term struct {
	Mono *Mono
	Coef ratio.Q
}

// Poly is an immutable sum of nonzero terms, in order of ID. Nil is 0.
type Poly []Term

// Const returns a constant.
func Const(q ratio.Q) Poly { return Unit.Times(q) }

// Int returns a constant.
func Int(n int) Poly { return Const(ratio.Int(int64(n))) }

// Times returns q·m.
func (m *Mono) Times(q ratio.Q) Poly {
	if q.IsZero() {
		return nil
	}
	return Poly{{m, q}}
}

// Poly returns m as a polynomial.
func (m *Mono) Poly() Poly { return m.Times(ratio.Int(1)) }

// Degree returns the power of a in m.
func (m *Mono) Degree(a *Atom) (n int) {
	for _, b := range m.Atoms {
		if a == b {
			n++
		}
	}
	return n
}

// AddScaled returns p + k·q.
func (p Poly) AddScaled(k ratio.Q, q Poly) Poly {
	if k.IsZero() || len(q) == 0 {
		return p
	}
	sum := make(Poly, 0, len(p)+len(q))
	for _, t := range q {
		for len(p) > 0 && p[0].Mono.ID < t.Mono.ID {
			sum, p = append(sum, p[0]), p[1:]
		}
		if t.Coef = t.Coef.Mul(k); len(p) > 0 && p[0].Mono == t.Mono {
			t.Coef, p = t.Coef.Add(p[0].Coef), p[1:]
		}
		if !t.Coef.IsZero() {
			sum = append(sum, t)
		}
	}
	return append(sum, p...)
}

// Add returns p + q.
func (p Poly) Add(q Poly) Poly { return p.AddScaled(ratio.Int(1), q) }

// Sub returns p − q.
func (p Poly) Sub(q Poly) Poly { return p.AddScaled(ratio.Int(-1), q) }

// Plus returns p + n.
func (p Poly) Plus(n int) Poly { return p.Add(Int(n)) }

// Scale returns k·p.
func (p Poly) Scale(k ratio.Q) Poly { return Poly(nil).AddScaled(k, p) }

// Neg returns −p.
func (p Poly) Neg() Poly { return p.Scale(ratio.Int(-1)) }

// Coef returns the coefficient of m.
func (p Poly) Coef(m *Mono) ratio.Q {
	if i, ok := slices.BinarySearchFunc(p, m.ID, func(t Term, id int) int { return t.Mono.ID - id }); ok {
		return p[i].Coef
	}
	return ratio.Q{}
}

// Varying returns p without its constant term.
func (p Poly) Varying() Poly {
	if len(p) > 0 && p[0].Mono == Unit {
		return p[1:]
	}
	return p
}

// Constant returns the constant term, and whether p has no other.
func (p Poly) Constant() (ratio.Q, bool) { return p.Coef(Unit), len(p.Varying()) == 0 }

// Small returns p if it is a small integer constant.
func (p Poly) Small() (int, bool) {
	q, constant := p.Constant()
	n, small := q.Small()
	return n, constant && small
}

// Atom returns the atom that p is, or nil.
func (p Poly) Atom() *Atom {
	if len(p) == 1 && len(p[0].Mono.Atoms) == 1 && p[0].Coef.Equal(ratio.Int(1)) {
		return p[0].Mono.Atoms[0]
	}
	return nil
}

// Atoms lists the atoms of the monomials, once each.
func (p Poly) Atoms() (atoms []*Atom) {
	for _, t := range p {
		atoms = append(atoms, t.Mono.Atoms...)
	}
	slices.SortFunc(atoms, byID)
	return slices.Compact(atoms)
}

// Degree returns the greatest number of factors in a monomial.
func (p Poly) Degree() (n int) {
	for _, t := range p {
		n = max(n, len(t.Mono.Atoms))
	}
	return n
}

// Integer reports whether p is integer-valued.
func (p Poly) Integer() bool {
	return !slices.ContainsFunc(p, func(t Term) bool { return !t.Mono.Integer || !t.Coef.IsInt() })
}

// Content returns the positive rational that divides p into coprime integers.
func (p Poly) Content() (g ratio.Q) {
	for _, t := range p {
		g = ratio.GCD(g, t.Coef)
	}
	return g
}

// Primitive returns p divided by its content.
func (p Poly) Primitive() Poly {
	if len(p) == 0 {
		return nil
	}
	return p.Scale(p.Content().Inv())
}

// Equal reports whether p and q are the same.
func (p Poly) Equal(q Poly) bool {
	return slices.EqualFunc(p, q, func(s, t Term) bool { return s.Mono == t.Mono && s.Coef.Equal(t.Coef) })
}

// Key returns a text that only equal polynomials share.
func (p Poly) Key() string { return string(p.appendKey(nil)) }

func (p Poly) appendKey(key []byte) []byte {
	key = appendInt(key, len(p))
	for _, t := range p {
		key = append(t.Coef.Append(appendInt(key, t.Mono.ID)), ' ')
	}
	return key
}

func appendInt(key []byte, n int) []byte { return binary.AppendUvarint(key, uint64(n)) }

func byID(a, b *Atom) int { return a.ID - b.ID }

// Collect returns the sum of the terms, and reuses their slice.
func Collect(terms []Term) Poly {
	slices.SortFunc(terms, func(s, t Term) int { return s.Mono.ID - t.Mono.ID })
	sum := terms[:0]
	for _, t := range terms {
		if last := len(sum) - 1; last >= 0 && sum[last].Mono == t.Mono {
			t.Coef, sum = t.Coef.Add(sum[last].Coef), sum[:last]
		}
		if !t.Coef.IsZero() {
			sum = append(sum, t)
		}
	}
	return sum
}

// Mono returns the product of the atoms, and keeps their slice.
func (s *Store) Mono(atoms ...*Atom) *Mono {
	if len(atoms) == 0 {
		return Unit
	}
	s.limit(len(atoms), maxDegree, "a monomial has too many factors")
	slices.SortFunc(atoms, byID)
	key, integer := make([]byte, 0, 32), true
	for _, a := range atoms {
		key, integer = appendInt(key, a.ID), integer && a.Integer
	}
	m := s.monos[string(key)]
	if m == nil {
		m = &Mono{len(s.monos) + 1, atoms, integer}
		s.monos[string(key)] = m
	}
	return m
}

// MulMono returns m·n.
func (s *Store) MulMono(m, n *Mono) *Mono {
	if m.ID > n.ID {
		m, n = n, m
	}
	if m == Unit {
		return n
	}
	key := uint64(m.ID)<<32 | uint64(n.ID)
	product := s.products[key]
	if product == nil {
		product = s.Mono(slices.Concat(m.Atoms, n.Atoms)...)
		s.products[key] = product
	}
	return product
}

// Divides reports whether m divides n.
func (m *Mono) Divides(n *Mono) bool {
	rest := m.Atoms
	for _, a := range n.Atoms {
		if len(rest) > 0 && rest[0] == a {
			rest = rest[1:]
		}
	}
	return len(rest) == 0
}

// Cancel returns m divided by what it has in common with n.
func (s *Store) Cancel(m, n *Mono) *Mono {
	rest := slices.Clone(m.Atoms)
	for _, a := range n.Atoms {
		if i := slices.Index(rest, a); i >= 0 {
			rest = slices.Delete(rest, i, i+1)
		}
	}
	return s.Mono(rest...)
}

// Quotient returns q and r with p = q·m + r, where m divides no term of r.
func (s *Store) Quotient(p Poly, m *Mono) (q, r Poly) {
	for _, t := range p {
		if m.Divides(t.Mono) {
			q = append(q, Term{s.Cancel(t.Mono, m), t.Coef})
		} else {
			r = append(r, t)
		}
	}
	return Collect(q), r
}

// Mul returns p·q.
func (s *Store) Mul(p, q Poly) Poly {
	s.limit(len(p)*len(q), maxTerms, "a product has too many terms")
	terms := make([]Term, 0, len(p)*len(q))
	for _, a := range p {
		for _, b := range q {
			coef := a.Coef.Mul(b.Coef)
			s.limit(coef.Cost(), maxCost, "a number has too many digits")
			s.Spend(2 + coef.Cost())
			terms = append(terms, Term{s.MulMono(a.Mono, b.Mono), coef})
		}
	}
	return Collect(terms)
}
