package automata

import (
	"cmp"
	"slices"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
)

// This file has "Quantifiers" of schema/automata.md.

// run reads the run of quantifiers of one sort with which a condition starts. It returns
// their variables, and the conjuncts that a witness meets, or a counterexample if they are universal.
func (r *Reader) run(e *lang.Expr, s scope) (vars []machine.Var, conjuncts []*machine.Machine) {
	var bounds []*machine.Machine
	body, guards := e, len(r.known.guards)
	for ; body.IsQuantifier() && body.Op == e.Op; body = body.Body() {
		if r.Extends != nil && r.Extends(body) {
			break
		}
		x, bound := r.bind(body, s)
		vars, bounds, s = append(vars, x), append(bounds, bound), s.with(r.Variable(x))
		r.known.guards = append(r.known.guards, bound)
	}
	r.known.guards = r.known.guards[:guards]
	return vars, r.conjuncts(bounds, body, e.Op == lang.Forall, s)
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

// conjuncts returns the bounds, and then the conjuncts of a body or of its negation, up to
// the first that is constantly false. Each is read with those before it on the path.
func (r *Reader) conjuncts(bounds []*machine.Machine, body *lang.Expr, negated bool, s scope) []*machine.Machine {
	guards := len(r.known.guards)
	r.known.guards = append(r.known.guards, bounds...)
	for _, c := range conjunctsOf(body, negated) {
		m := r.read(c.condition, s)
		if c.negated {
			m = machine.Not(m)
		}
		if r.known.guards = append(r.known.guards, m); m.Is(machine.False) {
			break
		}
	}
	all := slices.Clone(r.known.guards[guards:])
	r.known.guards = r.known.guards[:guards]
	return all
}

// conjunct is a part of the claim, or its negation.
type conjunct struct {
	condition *lang.Expr
	negated   bool
}

func conjunctsOf(e *lang.Expr, negated bool) []conjunct {
	switch {
	case e.Op == lang.And && !negated, e.Op == lang.Or && negated:
		return append(conjunctsOf(e.Args[0], negated), conjunctsOf(e.Args[1], negated)...)
	case e.Op == lang.Implies && negated:
		return append(conjunctsOf(e.Args[0], false), conjunctsOf(e.Args[1], true)...)
	case e.Op == lang.Not:
		return conjunctsOf(e.Args[0], !negated)
	}
	return []conjunct{{e, negated}}
}

// witnessed returns the condition that some values of the variables meet all the conjuncts.
// The variables go all at once if at most one other is read, and else one by one from the innermost.
func (r *Reader) witnessed(vars []machine.Var, conjuncts []*machine.Machine) *machine.Machine {
	others := map[machine.Var]bool{}
	for _, m := range conjuncts {
		for _, x := range m.Vars {
			if !slices.Contains(vars, x) {
				others[x] = true
			}
		}
	}
	if len(others) <= 1 {
		return r.conjunction(r.eliminate(conjuncts, vars...))
	}
	for _, x := range slices.Backward(vars) {
		conjuncts = r.eliminate(conjuncts, x)
	}
	return r.conjunction(conjuncts)
}

// eliminate replaces the conjuncts that read any of the variables by the projection of their product.
// It builds nothing if a conjunct is constantly false.
func (r *Reader) eliminate(conjuncts []*machine.Machine, vars ...machine.Var) []*machine.Machine {
	var reading, rest []*machine.Machine
	for _, m := range conjuncts {
		switch {
		case m.Is(machine.False):
			return []*machine.Machine{m}
		case slices.ContainsFunc(m.Vars, func(x machine.Var) bool { return slices.Contains(vars, x) }):
			reading = append(reading, m)
		default:
			rest = append(rest, m)
		}
	}
	return append(rest, r.Exists(r.conjunction(reading), vars...))
}

// conjunction multiplies conditions, from the one with the fewest states to the one with the most.
func (r *Reader) conjunction(conjuncts []*machine.Machine) *machine.Machine {
	bySize := func(a, b *machine.Machine) int { return cmp.Compare(a.Size(), b.Size()) }
	all := truth(true)
	for _, m := range slices.SortedStableFunc(slices.Values(conjuncts), bySize) {
		all = r.And(all, m)
	}
	return all
}
