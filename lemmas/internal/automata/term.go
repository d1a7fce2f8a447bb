package automata

import (
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

const (
	maxBits  = 1 << 14 // of a coefficient
	maxForms = 1 << 19
	maxCount = 64 // of the indices at which a counted sequence has one value
)

// intern returns the output that stands for a form.
func (r *Reader) intern(f form) int {
	r.admit(f.constant, f.isConstant())
	for _, p := range f.parts {
		r.admit(p.size, false)
		r.admit(p.phase, false)
	}
	if len(r.forms.list) > maxForms {
		r.fail(lang.TooLarge, "the terms have more than %d cases", maxForms)
	}
	return r.forms.number(f)
}

func (r *Reader) admit(x ring.Number, alone bool) {
	bits := x.BitLen()
	if bits > maxBits {
		r.fail(lang.TooLarge, "it needs a number of more than %d bits", maxBits)
	}
	if r.Spend(bits / 2); !alone && !ring.SameField(x, r.Slope) {
		r.fail(lang.Outside, "it mixes two quadratic fields, of %v and of %v", r.Slope.Root(), x.Root())
	}
}

// Number returns the term that is x everywhere.
func (r *Reader) Number(x ring.Number) *machine.Machine {
	return machine.Constant(r.intern(form{constant: x}))
}

func (r *Reader) term(e *lang.Expr, s scope) *machine.Machine {
	switch e.Op {
	case lang.Int:
		return r.Number(ring.BigInt(e.Int))
	case lang.Neg:
		return r.Map(r.read(e.Args[0], s), func(x int) int { return r.intern(r.forms.list[x].negated()) })
	case lang.Add, lang.Sub, lang.Mul, lang.Div, lang.Pow:
		return r.Arithmetic(e.Op, r.read(e.Args[0], s), r.read(e.Args[1], s))
	case lang.Floor:
		return r.Floor(r.read(e.Args[0], s))
	case lang.Sqrt:
		return r.Map(r.read(e.Args[0], s), r.root)
	case lang.If:
		c := r.read(e.Args[0], s)
		guards := [...]*machine.Machine{machine.False: machine.Not(c), machine.True: c}
		return r.Choose(c, func(holds int) *machine.Machine { return r.readWhere(guards[holds], e.Args[2-holds], s) })
	case lang.Nth:
		return r.nth(e, s)
	case lang.Sum, lang.Least, lang.Greatest:
		return r.fold(e, s)
	case lang.Count:
		return r.count(e.Def, r.read(e.Args[1], s))
	}
	r.fail(lang.Outside, "automata do not read it")
	return nil
}

// Floor returns the floor of a term.
func (r *Reader) Floor(t *machine.Machine) *machine.Machine {
	return r.Choose(t, func(x int) *machine.Machine { return r.floor(r.forms.list[x]) })
}

// Arithmetic returns the sum, difference, product, quotient or power of two terms.
func (r *Reader) Arithmetic(op lang.Op, a, b *machine.Machine) *machine.Machine {
	return r.Product(a, b, func(x, y int) int { return r.intern(r.operate(op, r.forms.list[x], r.forms.list[y])) })
}

func (r *Reader) operate(op lang.Op, f, g form) form {
	switch {
	case op == lang.Add:
		return f.plus(g)
	case op == lang.Sub:
		return f.minus(g)
	case op == lang.Mul && f.isConstant():
		return g.times(f.constant)
	case !g.isConstant() || op == lang.Pow && !f.isConstant():
		r.fail(lang.Outside, "it is not linear")
	case op == lang.Mul:
		return f.times(g.constant)
	case op == lang.Pow:
		return form{constant: r.power(f.constant, g.constant)}
	case g.constant.IsZero():
		r.undefined("division by zero")
	}
	return f.times(g.constant.Inv())
}

// undefined refuses a term that has no value somewhere, though the formula may keep away from there.
func (r *Reader) undefined(format string, args ...any) {
	r.fail(lang.Outside, format+"; automata need each term to be defined at all integers", args...)
}

func (r *Reader) power(x, exponent ring.Number) ring.Number {
	k, small := exponent.Int64()
	switch {
	case !exponent.IsInt():
		r.fail(lang.Outside, "the exponent %v is not an integer", exponent)
	case !small || max(k, -k) > maxBits || max(k, -k)*int64(x.BitLen()-1) > 2*maxBits:
		r.fail(lang.TooLarge, "the power is too large")
	case x.IsZero() && k < 0:
		r.undefined("division by zero")
	}
	return x.Pow(int(k))
}

func (r *Reader) root(radicand int) int {
	f := r.forms.list[radicand]
	switch {
	case !f.isConstant():
		r.fail(lang.Outside, "it is not linear")
	case f.constant.Sign() < 0:
		r.undefined("the square root of the negative number %v", f.constant)
	case !f.constant.IsRational():
		r.fail(lang.Outside, "the square root of the irrational number %v is not taken", f.constant)
	}
	y, _ := ring.Sqrt(f.constant)
	return r.intern(form{constant: y})
}

func (r *Reader) nth(e *lang.Expr, s scope) *machine.Machine {
	terms := make([]*machine.Machine, len(e.Args))
	for i, a := range e.Args {
		terms[i] = r.read(a, s)
	}
	return r.Choose(terms[0], func(index int) *machine.Machine {
		f := r.forms.list[index]
		i, small := f.constant.Int64()
		switch {
		case !f.isConstant():
			r.fail(lang.Outside, "its index takes infinitely many values")
		case !small || i < 1 || i >= int64(len(terms)):
			r.undefined("the list has no entry %v", f.constant)
		}
		return terms[i]
	})
}

// ConstantOf returns the value of a term that is one number everywhere.
func (r *Reader) ConstantOf(t *machine.Machine) (ring.Number, bool) {
	f := r.forms.list[t.Outputs[0]]
	return f.constant, t.IsConstant() && f.isConstant()
}

// unroll reads the body of a fold at each index and joins the results, of which there may be none.
// It reports false if the bounds are not constant.
func (r *Reader) unroll(
	e *lang.Expr, s scope, lo, hi *machine.Machine, both func(a, b *machine.Machine) *machine.Machine,
) (joined *machine.Machine, constant bool) {
	first, fixedFirst := r.ConstantOf(lo)
	last, fixedLast := r.ConstantOf(hi)
	switch {
	case !fixedFirst || !fixedLast:
		return nil, false
	case !first.IsInt() || !last.IsInt():
		r.fail(lang.Outside, "its bounds must be integers")
	}
	for j := first; !last.Less(j); j = j.Add(ring.Int(1)) {
		if next := r.read(e.Body(), s.with(r.Number(j))); joined == nil {
			joined = next
		} else {
			joined = both(joined, next)
		}
	}
	return joined, true
}

func (r *Reader) fold(e *lang.Expr, s scope) *machine.Machine {
	lo, hi := r.read(e.Args[1], s), r.read(e.Args[2], s)
	m, constant := r.unroll(e, s, lo, hi, func(a, b *machine.Machine) *machine.Machine {
		if e.Op == lang.Sum {
			return r.Arithmetic(lang.Add, a, b)
		}
		return r.Choose(r.Compare(a, lang.Lt, b), func(less int) *machine.Machine {
			if (less == machine.True) == (e.Op == lang.Least) {
				return a
			}
			return b
		})
	})
	switch {
	case !constant:
		r.fail(lang.Outside, "its bounds are not constant")
	case m == nil && e.Op == lang.Sum:
		return r.Number(ring.Number{})
	case m == nil:
		r.undefined("its range is empty")
	}
	return m
}

func (r *Reader) count(sequence *lang.Def, x *machine.Machine) *machine.Machine {
	k := r.NewVar()
	hit := r.And(r.Bound(k, lang.Ge, ring.Int(1)), r.Compare(r.apply(sequence, r.Variable(k)), lang.Eq, x))
	return r.Tally(sequence, k, hit)
}

// Tally returns the term that counts the indices k of a sequence at which a condition holds.
func (r *Reader) Tally(sequence *lang.Def, k machine.Var, hit *machine.Machine) *machine.Machine {
	j := r.NewVar()
	before := r.Compare(r.Variable(j), lang.Lt, r.Variable(k))
	count := machine.Constant(0)
	for late, i := hit, 0; !late.Is(machine.False); i++ {
		if i == maxCount {
			r.fail(lang.TooLarge, "%s takes one value more than %d times", sequence.Name, maxCount)
		}
		count = r.Product(count, r.Exists(late, k), func(x, y int) int { return x + y })
		late = r.And(hit, r.Exists(r.And(before, r.Moved(late, k, j)), j))
	}
	return r.Map(count, func(hits int) int { return r.intern(form{constant: ring.Int(int64(hits))}) })
}

// Moved returns a condition with the variable to in the place of from.
func (r *Reader) Moved(m *machine.Machine, from, to machine.Var) *machine.Machine {
	return r.Rename(m, func(x machine.Var) machine.Var {
		if x == from {
			return to
		}
		return x
	})
}
