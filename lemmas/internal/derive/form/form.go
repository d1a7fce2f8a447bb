// Package form holds the normal forms of schema/derivation.md: terms as
// polynomials in atoms, and conditions with negation moved inwards.
//
// A Store makes each atom, monomial and condition once, so two are the same
// exactly when their pointers are equal. A bound variable is the number of
// binders between it and its own, so its name plays no part. IDs follow the
// order of creation, which makes every order here the same on every run.
package form

import (
	"slices"

	"beattycert/lemmas/internal/derive/ratio"
)

// Store makes normal forms, and counts the work done with them. It is for one goroutine.
type Store struct {
	Work, MaxWork int64

	// For estimates of what a check takes.
	Deepest   int // the most atoms that lie one within another
	PowerWork int // of the costliest power of a number, in a checker's steps

	symbols  int
	atoms    map[string]*Atom
	monos    map[string]*Mono
	conds    map[string]*Cond
	products map[uint64]*Mono
	shapes   map[*Atom]*Shape
}

// NewStore returns a store that panics with TooLarge after so much work.
func NewStore(maxWork int64) *Store {
	return &Store{MaxWork: maxWork, atoms: map[string]*Atom{}, monos: map[string]*Mono{}, conds: map[string]*Cond{},
		products: map[uint64]*Mono{}, shapes: map[*Atom]*Shape{}}
}

// TooLarge is the panic of a store that reaches a limit.
type TooLarge string

func (t TooLarge) Error() string { return string(t) }

const (
	maxTerms  = 200_000
	maxParts  = 20_000
	maxForms  = 400_000
	maxDegree = 256
	maxCost   = 10_000
)

func (s *Store) limit(n, most int, reason TooLarge) {
	if n > most {
		panic(reason)
	}
}

// Spend counts work, in units of about one operation on small rationals.
func (s *Store) Spend(n int) {
	if s.Work += int64(n); s.Work > s.MaxWork {
		panic(TooLarge("the limit on work is reached"))
	}
}

// Symbol is a variable, an arbitrary function or condition, or the name of a definition.
type Symbol struct {
	ID        int
	Name      string // what it would like to be called
	Integer   bool
	Arity     int
	Condition bool
	Parameter bool // of a Lambda
}

// Symbol returns a new symbol like the one given.
func (s *Store) Symbol(like Symbol) *Symbol {
	s.symbols++
	like.ID = s.symbols
	return &like
}

// Kind is the kind of an atom.
type Kind uint8

// The kinds, with their arguments. From Sum on, the last argument is under a binder.
const (
	Variable   Kind = iota // Atom.Symbol
	Bound                  // Atom.Index
	Apply                  // Atom.Symbol at the arguments
	Floor                  // x
	Sqrt                   // x
	Reciprocal             // y
	Power                  // x, k
	If                     // x, y, by Atom.Cond
	Sum                    // lo, hi, body
	Least                  // lo, hi, body
	Greatest               // lo, hi, body
	Iterate                // k, start, body
)

// Reach is what a normal form depends on.
type Reach struct {
	Free  []*Symbol // in order of ID
	Loose int       // how many binders must surround it
}

// Mentions reports whether x is free.
func (r *Reach) Mentions(x *Symbol) bool { return slices.Contains(r.Free, x) }

func (r *Reach) join(other Reach, binders int) {
	r.Loose = max(r.Loose, other.Loose-binders)
	for _, x := range other.Free {
		if i, found := slices.BinarySearchFunc(r.Free, x, func(a, b *Symbol) int { return a.ID - b.ID }); !found {
			r.Free = slices.Insert(r.Free, i, x)
		}
	}
}

// Reach returns what p depends on.
func (p Poly) Reach() (r Reach) {
	for _, t := range p {
		for _, a := range t.Mono.Atoms {
			r.join(a.Reach, 0)
		}
	}
	return r
}

// Atom is a term that is not taken apart by multiplying out, or an arbitrary condition at its arguments.
type Atom struct {
	Reach
	ID      int
	Kind    Kind
	Symbol  *Symbol
	Index   int
	Args    []Poly
	Cond    *Cond
	Integer bool
	Name    string // what its bound variable would like to be called
	Mono    *Mono

	depth int
}

// Poly returns a as a polynomial.
func (a *Atom) Poly() Poly { return a.Mono.Poly() }

// binders returns how many binders of a surround its argument i.
func (a *Atom) binders(i int) int {
	if a.Kind >= Sum && i == 2 {
		return 1
	}
	return 0
}

// Make returns the normal form of the atom with a's kind and parts.
func (s *Store) Make(a Atom) Poly {
	switch a.Kind {
	case Reciprocal:
		if q, constant := a.Args[0].Constant(); constant && !q.IsZero() {
			return Const(q.Inv())
		}
	case Power:
		if q, constant := a.Args[1].Constant(); constant && q.IsInt() {
			return s.power(a.Args[0], q)
		}
	}
	made := s.atom(a)
	if made.depth == 0 {
		made.depth = 1
		for _, arg := range made.Args {
			for _, t := range arg {
				for _, inner := range t.Mono.Atoms {
					made.depth = max(made.depth, inner.depth+1)
				}
			}
		}
		s.Deepest = max(s.Deepest, made.depth)
	}
	return made.Poly()
}

func (s *Store) power(x Poly, exponent ratio.Q) Poly {
	k, small := exponent.Abs().Small()
	if !small {
		panic(TooLarge("an exponent is too large"))
	}
	if exponent.Sign() < 0 {
		x = s.Op(Reciprocal, x)
	}
	factors := k
	product := Int(1)
	for ; k > 0; k /= 2 {
		if k%2 == 1 {
			product = s.Mul(product, x)
		}
		if k > 1 {
			x = s.Mul(x, x)
		}
	}
	if q, constant := product.Constant(); constant {
		words := max(q.Rat().Num().BitLen(), q.Rat().Denom().BitLen()) / 64
		s.PowerWork = max(s.PowerWork, factors*words*words/3)
	}
	return product
}

func (s *Store) atom(a Atom) *Atom {
	key := appendInt(append(make([]byte, 0, 64), byte(a.Kind)), a.Index)
	if a.Symbol != nil {
		key = appendInt(key, a.Symbol.ID)
	}
	if a.Cond != nil {
		key = appendInt(key, a.Cond.ID)
	}
	if a.Kind == Bound && a.Integer {
		key = append(key, 'i')
	}
	for _, p := range a.Args {
		key = p.appendKey(key)
	}
	s.Spend(4 + len(key)/4)
	if old := s.atoms[string(key)]; old != nil {
		return old
	}
	s.limit(len(s.atoms), maxForms, "the proof has too many terms")
	made := new(a)
	made.ID, made.Reach, made.Integer = len(s.atoms), Reach{}, a.integerValued()
	switch {
	case a.Kind == Bound:
		made.Loose = a.Index + 1
	case a.Symbol != nil:
		made.Free = []*Symbol{a.Symbol}
	case a.Cond != nil:
		made.join(a.Cond.Reach, 0)
	}
	for i, p := range a.Args {
		made.join(p.Reach(), a.binders(i))
	}
	s.atoms[string(key)] = made
	made.Mono = s.Mono(made)
	return made
}

func (a *Atom) integerValued() bool {
	switch a.Kind {
	case Variable:
		return a.Symbol.Integer
	case Bound:
		return a.Integer
	case Floor:
		return true
	case If:
		return a.Args[0].Integer() && a.Args[1].Integer()
	case Sum, Least, Greatest:
		return a.Args[2].Integer()
	case Iterate:
		return a.Args[1].Integer() && a.Args[2].Integer()
	}
	return false
}

// Var returns the variable x.
func (s *Store) Var(x *Symbol) Poly { return s.Make(Atom{Kind: Variable, Symbol: x}) }

// Op returns a floor, root, reciprocal or power.
func (s *Store) Op(kind Kind, args ...Poly) Poly { return s.Make(Atom{Kind: kind, Args: args}) }

// If returns if(c, x, y).
func (s *Store) If(c *Cond, x, y Poly) Poly {
	return s.Make(Atom{Kind: If, Cond: c, Args: []Poly{x, y}})
}

// Fold returns a sum, least, greatest or iterate whose body has the variable x.
func (s *Store) Fold(kind Kind, x *Symbol, first, second, body Poly) Poly {
	return s.Make(Atom{Kind: kind, Name: x.Name, Args: []Poly{first, second, (&Change{s: s, bind: x}).Poly(body)}})
}

// Walk visits the atoms of p and of their parts, inner ones first. It skips those for which enter is false.
func (p Poly) Walk(enter func(*Atom) bool, visit func(*Atom)) {
	for _, t := range p {
		for _, a := range t.Mono.Atoms {
			if enter(a) {
				a.Parts(func(q Poly) { q.Walk(enter, visit) })
				visit(a)
			}
		}
	}
}

// Parts visits the terms of which a is made.
func (a *Atom) Parts(visit func(Poly)) {
	if a.Cond != nil {
		a.Cond.Terms(visit)
	}
	for _, p := range a.Args {
		visit(p)
	}
}
