package automata

import (
	"slices"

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
		return r.quantified(e, s)
	case lang.Forall:
		return machine.Not(r.quantified(e, s))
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

// bind returns a variable for the name of a quantifier, and the condition that it meets its bound.
func (r *Reader) bind(e *lang.Expr, s scope) (machine.Var, *machine.Machine) {
	if e.Real {
		r.fail(lang.Outside, "automata do not read real variables")
	}
	x := r.NewVar()
	rel, limit := e.Limit()
	if limit == nil {
		return x, truth(true)
	}
	return x, r.Closed(func() *machine.Machine { return r.Compare(r.Variable(x), rel, r.read(limit, s)) })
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
	return machine.Not(r.Exists(r.And(within, machine.Not(r.readWhere(within, e.Body(), s.with(j)))), x))
}

// sought reads a run of quantifiers of one sort. It returns their variables, their
// bounds, and the rest of the formula, which is negated if they are universal.
func (r *Reader) sought(e *lang.Expr, s scope) (vars []machine.Var, bounds []*machine.Machine, found *machine.Machine) {
	rest, guards := e, len(r.known.guards)
	for ; rest.IsQuantifier() && rest.Op == e.Op; rest = rest.Body() {
		x, bound := r.bind(rest, s)
		vars, bounds, s = append(vars, x), append(bounds, bound), s.with(r.Variable(x))
		r.known.guards = append(r.known.guards, bound)
	}
	if found = r.read(rest, s); e.Op == lang.Forall {
		found = machine.Not(found)
	}
	r.known.guards = r.known.guards[:guards]
	return vars, bounds, found
}

// quantified returns the condition that a run of quantifiers has a witness, or a counterexample.
// Its variables go all at once if at most one other is left, and else one by one.
func (r *Reader) quantified(e *lang.Expr, s scope) *machine.Machine {
	vars, bounds, found := r.sought(e, s)
	others := map[machine.Var]bool{}
	for _, m := range append(bounds, found) {
		for _, x := range m.Vars {
			if !slices.Contains(vars, x) {
				others[x] = true
			}
		}
	}
	for i, bound := range slices.Backward(bounds) {
		if found = r.And(found, bound); len(others) > 1 {
			found = r.Exists(found, vars[i])
		}
	}
	return r.Exists(found, vars...)
}
