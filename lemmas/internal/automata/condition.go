package automata

import (
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
)

func (r *Reader) condition(e *lang.Expr, s scope) *machine.Machine {
	switch e.Op {
	case lang.Chain:
		all, x := truth(true), r.read(e.Args[0], s)
		for i, rel := range e.Rels {
			y := r.readWhere(all, e.Args[i+1], s)
			all, x = r.And(all, r.Compare(x, rel, y)), y
		}
		return all
	case lang.Not:
		return machine.Not(r.read(e.Args[0], s))
	case lang.Iff:
		return r.Iff(r.read(e.Args[0], s), r.read(e.Args[1], s))
	case lang.All:
		return r.all(e, s)
	case lang.Matches:
		return r.matches(e, s)
	case lang.Exists:
		return r.witnessed(r.run(e, s))
	case lang.Forall:
		return machine.Not(r.witnessed(r.run(e, s)))
	}
	left := r.read(e.Args[0], s)
	if e.Op == lang.Implies {
		left = machine.Not(left)
	}
	switch {
	case left.Is(machine.Truth(e.Op != lang.And)):
		return left
	case e.Op == lang.And:
		return r.And(left, r.readWhere(left, e.Args[1], s))
	}
	return r.Or(left, r.readWhere(machine.Not(left), e.Args[1], s))
}

// Compare returns the condition a rel b on two terms.
func (r *Reader) Compare(a *machine.Machine, rel lang.Rel, b *machine.Machine) *machine.Machine {
	// A pair of constants is decided at once, which keeps the product small. Any other waits as 2 + its difference.
	decided := r.Product(a, b, func(x, y int) int {
		f, g := r.forms.list[x], r.forms.list[y]
		if f.isConstant() && g.isConstant() {
			return machine.Truth(rel.Holds(f.constant.Cmp(g.constant)))
		}
		return 2 + r.intern(f.minus(g))
	})
	return r.Choose(decided, func(output int) *machine.Machine {
		if output < 2 {
			return machine.Constant(output)
		}
		return r.compare(r.forms.list[output-2], rel)
	})
}

func (r *Reader) all(e *lang.Expr, s scope) *machine.Machine {
	lo, hi := r.read(e.Args[1], s), r.read(e.Args[2], s)
	if m, constant := r.unroll(e, s, lo, hi, r.And); m != nil {
		return m
	} else if constant {
		return truth(true)
	}
	r.needWhole(lo)
	r.needWhole(hi)
	x := r.NewVar()
	j := r.Variable(x)
	within := r.And(r.Compare(lo, lang.Le, j), r.Compare(j, lang.Le, hi))
	conjuncts := r.conjuncts([]*machine.Machine{within}, e.Body(), true, s.with(j))
	return machine.Not(r.witnessed([]machine.Var{x}, conjuncts))
}
