package form

import "slices"

// Lambda is what an arbitrary function or condition may stand for.
type Lambda struct {
	Params []*Symbol
	Term   Poly
	Cond   *Cond // instead of Term
}

// Parameter returns a new real variable for a Lambda.
func (s *Store) Parameter(name string) *Symbol { return s.Symbol(Symbol{Name: name, Parameter: true}) }

// Function returns x ↦ body(x).
func (s *Store) Function(name string, body func(x Poly) Poly) Lambda {
	x := s.Parameter(name)
	return Lambda{Params: []*Symbol{x}, Term: body(s.Var(x))}
}

// Body returns the body of a fold as a function of its index.
func (s *Store) Body(fold *Atom) Lambda {
	return s.Function(fold.Name, func(x Poly) Poly { return s.opening(x).Poly(fold.Args[2]) })
}

// Open returns the body of a quantifier, with t for its variable.
func (s *Store) Open(c *Cond, t Poly) *Cond { return s.opening(t).Cond(c.Parts[0]) }

// Change is a substitution. It normalises as it goes, and captures nothing.
type Change struct {
	s       *Store
	values  map[*Symbol]Poly
	lambdas map[*Symbol]Lambda
	bind    *Symbol // becomes the variable of a new outermost binder
	open    *Poly   // replaces the one loose variable
	shift   int     // is added to each loose variable

	depth int
	atoms map[[2]int]Poly
	conds map[[2]int]*Cond
}

// Substitute returns the change of variables to terms.
func (s *Store) Substitute(values map[*Symbol]Poly) *Change { return &Change{s: s, values: values} }

// Replace returns the change of one variable to a term.
func (s *Store) Replace(x *Symbol, t Poly) *Change { return s.Substitute(map[*Symbol]Poly{x: t}) }

// Specialise returns the change of arbitrary functions and conditions to particular ones.
func (s *Store) Specialise(symbols []*Symbol, lambdas []Lambda) *Change {
	c := &Change{s: s, lambdas: map[*Symbol]Lambda{}}
	for i, f := range symbols {
		c.lambdas[f] = lambdas[i]
	}
	return c
}

func (s *Store) opening(t Poly) *Change { return &Change{s: s, open: &t} }

func (c *Change) touches(r Reach) bool {
	if r.Loose > c.depth && (c.open != nil || c.shift > 0) {
		return true
	}
	return slices.ContainsFunc(r.Free, func(x *Symbol) bool {
		_, value := c.values[x]
		_, lambda := c.lambdas[x]
		return value || lambda || x == c.bind
	})
}

// Poly applies the change to a term.
func (c *Change) Poly(p Poly) Poly {
	var terms []Term
	c.s.Spend(len(p))
	for _, t := range p {
		if !slices.ContainsFunc(t.Mono.Atoms, func(a *Atom) bool { return c.touches(a.Reach) }) {
			terms = append(terms, t)
			continue
		}
		product := Const(t.Coef)
		for _, a := range t.Mono.Atoms {
			product = c.s.Mul(product, c.atom(a))
		}
		terms = append(terms, product...)
	}
	return Collect(terms)
}

func (c *Change) atom(a *Atom) Poly {
	if !c.touches(a.Reach) {
		return a.Poly()
	}
	key := [2]int{a.ID, c.depth}
	p, done := c.atoms[key]
	if !done {
		if p = c.remake(a); c.atoms == nil {
			c.atoms = map[[2]int]Poly{}
		}
		c.atoms[key] = p
	}
	return p
}

func (c *Change) remake(a *Atom) Poly {
	switch {
	case a.Kind == Variable && a.Symbol == c.bind:
		return c.s.Make(Atom{Kind: Bound, Index: c.depth, Integer: a.Integer})
	case a.Kind == Variable && c.depth > 0:
		return (&Change{s: c.s, shift: c.depth}).Poly(c.values[a.Symbol])
	case a.Kind == Variable:
		return c.values[a.Symbol]
	case a.Kind == Bound && c.open != nil:
		return *c.open
	case a.Kind == Bound:
		return c.s.Make(Atom{Kind: Bound, Index: a.Index + c.shift, Integer: a.Integer})
	}
	if f, ok := c.lambdas[a.Symbol]; ok {
		return c.call(f, a).Poly(f.Term)
	}
	next := *a
	if next.Args = nil; a.Cond != nil {
		next.Cond = c.Cond(a.Cond)
	}
	for i, p := range a.Args {
		c.depth += a.binders(i)
		next.Args = append(next.Args, c.Poly(p))
		c.depth -= a.binders(i)
	}
	return c.s.Make(next)
}

// call returns the change of f's parameters to the changed arguments of a.
func (c *Change) call(f Lambda, a *Atom) *Change {
	values := map[*Symbol]Poly{}
	for i, x := range f.Params {
		values[x] = c.Poly(a.Args[i])
	}
	return c.s.Substitute(values)
}

// Cond applies the change to a condition.
func (c *Change) Cond(old *Cond) *Cond {
	if !c.touches(old.Reach) {
		return old
	}
	key := [2]int{old.ID, c.depth}
	made := c.conds[key]
	if made == nil {
		if made = c.remakeCond(old); c.conds == nil {
			c.conds = map[[2]int]*Cond{}
		}
		c.conds[key] = made
	}
	return made
}

func (c *Change) remakeCond(old *Cond) *Cond {
	if old.Op == Holds || old.Op == Fails {
		a := old.Poly.Atom()
		if f, ok := c.lambdas[a.Symbol]; ok {
			made := c.call(f, a).Cond(f.Cond)
			if old.Op == Fails {
				return c.s.Not(made)
			}
			return made
		}
	}
	next := Cond{Op: old.Op, Poly: c.Poly(old.Poly), Integer: old.Integer, Name: old.Name}
	c.depth += old.binders()
	for _, part := range old.Parts {
		next.Parts = append(next.Parts, c.Cond(part))
	}
	c.depth -= old.binders()
	if old.Op == And || old.Op == Or {
		return c.s.Join(old.Op, next.Parts...)
	}
	return c.s.cond(next)
}
