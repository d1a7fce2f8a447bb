// Package simplex decides systems of linear equations and inequalities exactly,
// where each monomial counts as an unknown of its own.
//
// It keeps every unknown as a combination of columns, all of which stand at 0.
// A column is free, or is the slack of a constraint. A constraint that fails takes
// over a column that can mend it. If there is none, its combination of the other
// slacks is the refutation. The earliest constraint that fails goes first, and takes the
// column that the fewest unknowns have. After many such steps it takes the earliest instead,
// which is Bland's rule and makes this end. A strict p > 0 is p ≥ δ, for an infinitesimal δ.
package simplex

import (
	"math"
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
)

// Value is Real + Delta·δ.
type Value struct{ Real, Delta ratio.Q }

// Sign returns −1, 0 or 1.
func (v Value) Sign() int {
	if v.Real.IsZero() {
		return v.Delta.Sign()
	}
	return v.Real.Sign()
}

// IsInt reports whether v is an integer.
func (v Value) IsInt() bool { return v.Real.IsInt() && v.Delta.IsZero() }

// Floor returns the greatest integer that is at most v.
func (v Value) Floor() ratio.Q {
	if v.Real.IsInt() && v.Delta.Sign() < 0 {
		return v.Real.Sub(ratio.Int(1))
	}
	return v.Real.Floor()
}

func (v Value) addScaled(k ratio.Q, w Value) Value {
	if !w.Real.IsZero() {
		v.Real = v.Real.Add(k.Mul(w.Real))
	}
	if !w.Delta.IsZero() {
		v.Delta = v.Delta.Add(k.Mul(w.Delta))
	}
	return v
}

// Entry is a multiple of the constraint, unknown or column with some index.
type Entry struct {
	Index int
	Coef  ratio.Q
}

type constraint struct {
	terms  []Entry
	floats []float64
	offset Value
	zero   bool
}

type unknown struct {
	mono    *form.Mono
	columns []Entry // never changed in place
	value   Value
	float   float64
}

const free = -1

func (y *System) count(columns []Entry, change int) {
	for _, e := range columns {
		y.sizes[e.Index] += change
	}
}

// System is a list of constraints, with values for its unknowns.
type System struct {
	Bland bool // follow that rule from the start

	s           *form.Store
	index       map[*form.Mono]int
	constraints []constraint
	unknowns    []unknown
	owners      []int // the constraint of each column
	sizes       []int // how many unknowns have each column
	checked     int   // the values meet this many constraints
}

// New returns the empty system.
func New(s *form.Store) *System { return &System{s: s, index: map[*form.Mono]int{}} }

// Save returns the function that brings the system back to its present state, once.
func (y *System) Save() (restore func()) {
	old := *y
	y.s.Spend(len(y.unknowns) / 2)
	y.sizes = slices.Clone(y.sizes)
	y.unknowns, y.owners = slices.Clone(y.unknowns), slices.Clone(y.owners)
	return func() {
		for _, u := range y.unknowns[len(old.unknowns):] {
			delete(y.index, u.mono)
		}
		old.constraints = y.constraints[:len(old.constraints)]
		*y = old
	}
}

// Add adds p > 0, p >= 0 or p = 0.
func (y *System) Add(op form.Op, p form.Poly) {
	c := constraint{offset: Value{Real: p.Coef(form.Unit)}, zero: op == form.Zero}
	if op == form.Positive {
		c.offset.Delta = ratio.Int(-1)
	}
	p = p.Varying()
	c.terms, c.floats = make([]Entry, len(p)), make([]float64, len(p))
	for k, t := range p {
		i, known := y.index[t.Mono]
		if !known {
			i = len(y.unknowns)
			y.index[t.Mono] = i
			y.unknowns = append(y.unknowns, unknown{mono: t.Mono, columns: []Entry{{i, ratio.Int(1)}}})
			y.owners, y.sizes = append(y.owners, free), append(y.sizes, 1)
		}
		c.terms[k], c.floats[k] = Entry{i, t.Coef}, t.Coef.Float()
	}
	y.s.Spend(4 * len(p))
	y.constraints = append(y.constraints, c)
}

// Value returns p at the present values. A monomial that no constraint has is 0.
func (y *System) Value(p form.Poly) Value {
	v := Value{Real: p.Coef(form.Unit)}
	y.s.Spend(len(p))
	for _, t := range p.Varying() {
		if i, known := y.index[t.Mono]; known {
			v = v.addScaled(t.Coef, y.unknowns[i].value)
		}
	}
	return v
}

// Binding lists the constraints that fix the present values, in order.
func (y *System) Binding() []int {
	binding := slices.DeleteFunc(slices.Clone(y.owners), func(i int) bool { return i == free })
	slices.Sort(binding)
	return binding
}

// Solve finds values that meet the constraints, or else multiples of them whose
// sum is a false constant. It gives up when the store's work passes the deadline.
func (y *System) Solve(deadline int64) (refutation []Entry, solved bool) {
	for pivots := 0; y.checked < len(y.constraints); {
		c := &y.constraints[y.checked]
		v, met := y.check(c)
		if met {
			y.checked++
			continue
		}
		if y.s.Work > deadline {
			return nil, false
		}
		var row []Entry
		for _, t := range c.terms {
			row = y.addScaled(row, t.Coef, y.unknowns[t.Index].columns, free)
		}
		pivot := y.choose(row, v.Sign(), y.Bland || pivots > 50+2*len(y.unknowns))
		if pivot < 0 {
			sign := ratio.Int(int64(v.Sign()))
			refutation = []Entry{{y.checked, sign.Neg()}}
			for _, e := range row {
				refutation = append(refutation, Entry{y.owners[e.Index], e.Coef.Mul(sign)})
			}
			return refutation, false
		}
		y.pivot(row, pivot, v)
		y.owners[row[pivot].Index], y.checked = y.checked, 0
		pivots++
	}
	return nil, true
}

// check evaluates c. Floats only skip the exact sum where its sign is beyond doubt, and work is counted alike.
func (y *System) check(c *constraint) (v Value, met bool) {
	y.s.Spend(1 + len(c.terms)/3)
	if !c.zero {
		sum := c.offset.Real.Float()
		size := math.Abs(sum)
		for k, t := range c.terms {
			x := c.floats[k] * y.unknowns[t.Index].float
			sum, size = sum+x, size+math.Abs(x)
		}
		if sum > 1e-9*size+1e-30 && size < 1e30 {
			return v, true
		}
	}
	v = c.offset
	for _, t := range c.terms {
		v = v.addScaled(t.Coef, y.unknowns[t.Index].value)
	}
	return v, v.Sign() == 0 || v.Sign() > 0 && !c.zero
}

// choose returns the place in row of a column that can bring a value of this sign to 0, or −1.
func (y *System) choose(row []Entry, sign int, bland bool) int {
	best, least := -1, 0
	for k, e := range slices.Backward(row) {
		owner := y.owners[e.Index]
		if owner != free && (y.constraints[owner].zero || e.Coef.Sign() == sign) {
			continue
		}
		rank := y.sizes[e.Index]
		if owner == free {
			rank -= 1 << 30
		} else if bland {
			rank = owner
		}
		if best < 0 || rank < least {
			best, least = k, rank
		}
	}
	return best
}

// pivot makes the slack v + row the new meaning of the column at a place in row.
func (y *System) pivot(row []Entry, place int, v Value) {
	column, inverse := row[place].Index, row[place].Coef.Inv()
	old := y.addScaled(nil, inverse.Neg(), row, free)
	old[place].Coef = inverse
	move := Value{}.addScaled(inverse.Neg(), v)
	y.s.Spend(len(y.unknowns) / 2)
	for i := range y.unknowns {
		u := &y.unknowns[i]
		if k, has := slices.BinarySearchFunc(u.columns, column, func(e Entry, c int) int { return e.Index - c }); has {
			coef := u.columns[k].Coef
			y.count(u.columns, -1)
			u.columns, u.value = y.addScaled(u.columns, coef, old, column), u.value.addScaled(coef, move)
			y.count(u.columns, 1)
			u.float = u.value.Real.Float()
		}
	}
}

// addScaled returns a + k·b, where a's entry for the column skip counts as 0.
func (y *System) addScaled(a []Entry, k ratio.Q, b []Entry, skip int) []Entry {
	sum, work := make([]Entry, 0, len(a)+len(b)), 2+len(a)/4
	for _, e := range b {
		for len(a) > 0 && a[0].Index < e.Index {
			sum, a = append(sum, a[0]), a[1:]
		}
		if e.Coef = e.Coef.Mul(k); len(a) > 0 && a[0].Index == e.Index {
			if work += e.Coef.Cost(); e.Index != skip {
				e.Coef = e.Coef.Add(a[0].Coef)
			}
			a = a[1:]
		}
		if work += e.Coef.Cost(); !e.Coef.IsZero() {
			sum = append(sum, e)
		}
	}
	y.s.Spend(work)
	return append(sum, a...)
}

// Has reports whether some constraint has the monomial.
func (y *System) Has(m *form.Mono) bool {
	_, known := y.index[m]
	return known
}
