package form

import (
	"fmt"
	"slices"
	"strings"
)

// Shape is an atom as a function of its greatest parts that have no bound variable.
// That of sum(j, 0, n, floor(x + c*j)) is sum(j, □, □, □ + □*floor(□ + □*j)).
// Two atoms with one Key are equal if their Params are.
type Shape struct {
	Key    string
	Params []Poly

	build func(next func() Poly) Poly
}

// With returns the atom that has these parameters instead.
func (h *Shape) With(params []Poly) Poly {
	return h.build(func() (p Poly) {
		p, params = params[0], params[1:]
		return p
	})
}

// Shape returns the shape of a.
func (s *Store) Shape(a *Atom) *Shape {
	if h := s.shapes[a]; h != nil {
		return h
	}
	h := &Shape{Key: fmt.Sprint(a.Kind, a.Index, "(")}
	if a.Symbol != nil {
		h.Key += fmt.Sprint(a.Symbol.ID)
	}
	var cond func(func() Poly) *Cond
	if a.Cond != nil {
		cond = s.condShape(h, a.Cond)
	}
	var args []func(func() Poly) Poly
	for _, p := range a.Args {
		args = append(args, s.polyShape(h, p))
	}
	h.Key += ")"
	h.build = func(next func() Poly) Poly {
		made := *a
		if made.Args = nil; cond != nil {
			made.Cond = cond(next)
		}
		for _, arg := range args {
			made.Args = append(made.Args, arg(next))
		}
		return s.Make(made)
	}
	s.shapes[a] = h
	return h
}

func (s *Store) condShape(h *Shape, c *Cond) func(func() Poly) *Cond {
	h.Key += fmt.Sprint("[", c.Op, c.Integer)
	defer func() { h.Key += "]" }()
	if c.Compares() {
		p := s.polyShape(h, c.Poly)
		return func(next func() Poly) *Cond { return s.Is(c.Op, p(next)) }
	}
	if c.Op < And {
		inner := s.Shape(c.Poly.Atom())
		h.Key, h.Params = h.Key+inner.Key, append(h.Params, inner.Params...)
		return func(next func() Poly) *Cond { return s.Is(c.Op, inner.build(next)) }
	}
	var parts []func(func() Poly) *Cond
	for _, part := range c.Parts {
		parts = append(parts, s.condShape(h, part))
	}
	return func(next func() Poly) *Cond {
		made := *c
		made.Parts = nil
		for _, part := range parts {
			made.Parts = append(made.Parts, part(next))
		}
		return s.cond(made)
	}
}

// A group is the terms of a polynomial that have the same factors with bound variables.
type group struct {
	mono    *Mono
	factors []*Shape
	key     string
	coef    Poly
}

func (s *Store) groups(p Poly) []group {
	groups := []group{{mono: Unit}}
	for _, t := range p {
		loose := s.Mono(slices.DeleteFunc(slices.Clone(t.Mono.Atoms), func(a *Atom) bool { return a.Loose == 0 })...)
		i := slices.IndexFunc(groups, func(g group) bool { return g.mono == loose })
		if i < 0 {
			g := group{mono: loose}
			for _, a := range loose.Atoms {
				g.factors = append(g.factors, s.Shape(a))
			}
			slices.SortStableFunc(g.factors, func(a, b *Shape) int { return strings.Compare(a.Key, b.Key) })
			for _, f := range g.factors {
				g.key += f.Key
			}
			i, groups = len(groups), append(groups, g)
		}
		groups[i].coef = groups[i].coef.Add(s.Cancel(t.Mono, loose).Times(t.Coef))
	}
	slices.SortStableFunc(groups, func(a, b group) int { return strings.Compare(a.key, b.key) })
	return groups
}

func (s *Store) polyShape(h *Shape, p Poly) func(func() Poly) Poly {
	groups := s.groups(p)
	for _, g := range groups {
		h.Key, h.Params = h.Key+"+"+g.key, append(h.Params, g.coef)
		for _, f := range g.factors {
			h.Params = append(h.Params, f.Params...)
		}
	}
	h.Key += ","
	s.Spend(len(h.Key) / 8)
	return func(next func() Poly) (sum Poly) {
		for _, g := range groups {
			product := next()
			for _, f := range g.factors {
				product = s.Mul(product, f.build(next))
			}
			sum = sum.Add(product)
		}
		return sum
	}
}
