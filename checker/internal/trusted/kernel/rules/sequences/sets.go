package sequences

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// members is what checkSet finds out about a set {k >= b : C}.
type members struct {
	before number.Num // ceil(b) − 1
	next   *function  // first(k > z: C), for z from there on
}

func (p *plan) addSet(a *syntax.Def) {
	condition.Require(a != nil && a.IsSet(), "sequences.sets", "the claim has no set of this name")
	isCircular := slices.ContainsFunc(a.Written.Named, func(def *syntax.Def) bool { return def.Uses(p.plain.Check, a) })
	condition.Require(!isCircular, "sequences.sets", "the bound or the condition of %.40s uses that set", a.Name)
	p.sets[a] = &members{}
}

// checkSet sees that a set is infinite, and that its condition is defined from its bound on.
func (r *reader) checkSet(a *syntax.Def) {
	e, locals, m := a.Written.Body, r.Frame(a.Written), r.sets[a]
	b := r.Term(e.Args[0], locals)
	condition.Require(automata.IsNumber(b), "sequences.sets", "the bound of %.40s is not a constant", a.Name)
	m.before = valueOf(b).Ceil().Sub(number.One)

	zVar, z := r.NewVariable()
	yVar, y := r.NewVariable()
	r.Suppose(r.Compare(z, syntax.GreaterEqual, r.Number(m.before)))
	next := automata.Relation{Arguments: []machine.Var{zVar, yVar}, Holds: r.released(func() machine.Condition {
		return r.Compare(r.first(e, syntax.Greater, z, locals), syntax.Equal, y)
	})}
	m.next = &function{graph: func() automata.Relation { return next }}
}

// Takes reports whether e is "exists j >= 1: a(j) = t", where a is in sets and t does not name j.
func (r *reader) Takes(e *syntax.Expr) bool {
	if e.Op != syntax.Exists || !compares(e.Bound(), syntax.GreaterEqual) || !compares(e.Body(), syntax.Equal) {
		return false
	}
	from, call, t := e.Bound().Args[1], e.Body().Args[0], e.Body().Args[1]
	return from.Op == syntax.Literal && from.Value.Equal(number.One) &&
		call.Op == syntax.Call && r.sets[call.Def] != nil &&
		call.Args[0].Op == syntax.Local && call.Args[0].Slot == e.Slot &&
		t.Free.Without(e.Slot) == t.Free
}

// compares reports whether there is an e, and it is a chain with just this link.
func compares(e *syntax.Expr, relation syntax.Relation) bool {
	return e != nil && e.Op == syntax.Chain && slices.Equal(e.Relations, []syntax.Relation{relation})
}

// membership reads what Takes takes, as "t = floor(t) and t >= b and C".
func (r *reader) membership(e *syntax.Expr, locals []term) machine.Condition {
	a, t := e.Body().Args[0].Def.Written, r.Term(e.Body().Args[1], locals)
	inner := r.Frame(a)
	within := r.And(r.IsInteger(t), r.Compare(t, syntax.GreaterEqual, r.Term(a.Body.Args[0], inner)))
	if within.Always(false) {
		return within
	}
	defer r.Suppose(within)()
	inner[a.Body.Slot] = r.FloorOf(t)
	return r.And(within, r.Condition(a.Body.Args[1], inner))
}

// A window has a term x that stands for the member of a set at an index.
type window struct {
	set      *syntax.Def
	index, x term
}

func requireGaps(holds bool, message string) {
	if !holds {
		condition.Fail("sequences.gaps", "%s", message)
	}
}

// decideByGaps shows "forall n >= N: R" for every member x from a(N + s) on in the place of a(n + s).
func (r *reader) decideByGaps(claim *Claim, gaps *Gaps) {
	r.At(gaps)
	a, tree, s := claim.Trees().Scope.Defs[gaps.Name], claim.Trees().Tree, gaps.Offset.Num
	requireGaps(r.sets[a] != nil && r.guessOf[a] == nil, "gaps needs a set that is in sets and has no guess")
	e, locals := tree.Body, r.Frame(tree)
	requireGaps(!claim.Refuted && e.Op == syntax.Forall && !e.Real && compares(e.Bound(), syntax.GreaterEqual),
		"gaps proves only a formula of the shape forall n >= N: R")
	from := r.Term(e.Bound().Args[1], locals)
	requireGaps(automata.IsNumber(from) && valueOf(from).IsInteger(), "N is not a constant integer")
	firstIndex := valueOf(from).Add(s)
	requireGaps(firstIndex.Sign() > 0, "N plus the offset is less than 1")

	_, n := r.NewVariable()
	_, x := r.NewVariable()
	locals[e.Slot] = n
	r.Suppose(r.Compare(n, syntax.GreaterEqual, from))
	r.Suppose(r.released(func() machine.Condition {
		return r.Compare(x, syntax.GreaterEqual, r.after(a, r.Number(r.sets[a].before), firstIndex))
	}))
	r.Suppose(r.released(func() machine.Condition {
		return r.Compare(x, syntax.Equal, r.after(a, r.shifted(x, -1), number.One))
	}))
	r.window = &window{a, r.Plus(n, r.Number(s)), x}
	r.At(&claim.Formula)
	r.demand(r.Condition(e.Body(), locals), "sequences.gaps",
		"the formula does not hold at every member of %.40s", a.Name)
}

// inWindow reads a(t), where t is n + s + i, as the i-th member after x.
func (r *reader) inWindow(t term) term {
	i := machine.Product(r.Space, t, r.window.index, r.Sub)
	requireGaps(automata.IsNumber(i) && valueOf(i).IsInteger() && valueOf(i).Sign() >= 0,
		"the set is called at an index that is not n plus the offset plus a natural number")
	return r.after(r.window.set, r.window.x, valueOf(i))
}

// after applies next so many times. Its demands have been met by checkSet.
func (r *reader) after(a *syntax.Def, t term, times number.Num) term {
	for range r.Times(times) {
		r.Expand(4)
		t = r.at(r.sets[a].next, t)
	}
	return t
}
