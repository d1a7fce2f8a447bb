package form

// Op is the kind of a condition. Negation changes the lowest bit.
type Op uint8

// The kinds of condition.
const (
	Positive    Op = iota // Cond.Poly > 0
	Nonnegative           // Cond.Poly >= 0
	Zero                  // Cond.Poly = 0
	Nonzero               // Cond.Poly != 0
	Holds                 // the arbitrary condition that is the one atom of Cond.Poly
	Fails                 // its negation
	And
	Or
	Forall // Cond.Parts[0] is under a binder
	Exists
)

// Cond is a condition in normal form.
type Cond struct {
	Reach
	ID      int
	Op      Op
	Poly    Poly
	Parts   []*Cond
	Integer bool   // the sort of the bound variable
	Name    string // what it would like to be called

	not  *Cond
	size int // the number of conditions in it, with repeats
}

// Compares reports whether c compares a term with 0.
func (c *Cond) Compares() bool { return c.Op <= Nonzero }

// Accepts reports whether a comparison holds of a term with this sign.
func (op Op) Accepts(sign int) bool {
	return [...]bool{sign > 0, sign >= 0, sign == 0, sign != 0}[op]
}

// Conjuncts returns the parts of a conjunction, or else c alone.
func (c *Cond) Conjuncts() []*Cond {
	if c.Op == And {
		return c.Parts
	}
	return []*Cond{c}
}

// Terms visits the terms that c compares.
func (c *Cond) Terms(visit func(Poly)) {
	if c.Op < And {
		visit(c.Poly)
	}
	for _, part := range c.Parts {
		part.Terms(visit)
	}
}

func (s *Store) cond(c Cond) *Cond {
	key := c.Poly.appendKey(append(make([]byte, 0, 64), byte(c.Op)))
	for _, part := range c.Parts {
		key = appendInt(key, part.ID)
	}
	if c.Integer {
		key = append(key, 'i')
	}
	s.Spend(4 + len(key)/4)
	if old := s.conds[string(key)]; old != nil {
		return old
	}
	made := new(c)
	made.ID, made.Reach, made.not = len(s.conds), c.Poly.Reach(), nil
	made.size = 1
	for _, part := range c.Parts {
		made.join(part.Reach, c.binders())
		made.size += part.size
	}
	s.limit(made.size, maxParts, "a condition has too many parts")
	s.limit(len(s.conds), maxForms, "the proof has too many conditions")
	s.conds[string(key)] = made
	return made
}

func (c *Cond) binders() int {
	if c.Op >= Forall {
		return 1
	}
	return 0
}

// Is returns the condition of a kind below And.
func (s *Store) Is(op Op, p Poly) *Cond { return s.cond(Cond{Op: op, Poly: p}) }

// AtMost returns x <= y.
func (s *Store) AtMost(x, y Poly) *Cond { return s.Is(Nonnegative, y.Sub(x)) }

// Less returns x < y.
func (s *Store) Less(x, y Poly) *Cond { return s.Is(Positive, y.Sub(x)) }

// Equal returns x = y.
func (s *Store) Equal(x, y Poly) *Cond { return s.Is(Zero, x.Sub(y)) }

// Join returns the conjunction or the disjunction of one or more conditions.
func (s *Store) Join(op Op, conds ...*Cond) *Cond {
	if len(conds) == 1 {
		return conds[0]
	}
	var parts []*Cond
	for _, c := range conds {
		if c.Op == op {
			parts = append(parts, c.Parts...)
		} else {
			parts = append(parts, c)
		}
	}
	return s.cond(Cond{Op: op, Parts: parts})
}

// Implies returns a implies b.
func (s *Store) Implies(a, b *Cond) *Cond { return s.Join(Or, s.Not(a), b) }

// Quantify binds x in the body.
func (s *Store) Quantify(op Op, x *Symbol, body *Cond) *Cond {
	body = (&Change{s: s, bind: x}).Cond(body)
	return s.cond(Cond{Op: op, Parts: []*Cond{body}, Integer: x.Integer, Name: x.Name})
}

// Not returns the negation of c.
func (s *Store) Not(c *Cond) *Cond {
	if c.not == nil {
		not := Cond{Op: c.Op ^ 1, Poly: c.Poly, Integer: c.Integer, Name: c.Name}
		if c.Op <= Nonnegative {
			not.Poly = c.Poly.Neg()
		}
		for _, part := range c.Parts {
			not.Parts = append(not.Parts, s.Not(part))
		}
		c.not = s.cond(not)
		c.not.not = c
	}
	return c.not
}

// Cases returns the parts of a disjunction, where p != 0 counts as one.
func (s *Store) Cases(c *Cond) []*Cond {
	if c.Op == Nonzero {
		return []*Cond{s.Is(Positive, c.Poly.Neg()), s.Is(Positive, c.Poly)}
	}
	return c.Parts
}
