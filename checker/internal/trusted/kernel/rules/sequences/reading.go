package sequences

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// Condition returns the machine of a condition, which has none of the variables that were tied within it.
func (r *reader) Condition(e *syntax.Expr, locals []term) machine.Condition {
	defer r.deeper()()
	for q := e; q.Op == syntax.Forall || q.Op == syntax.Exists; q = q.Body() {
		requireInteger(q)
	}
	return r.released(func() machine.Condition {
		if r.Takes(e) {
			return r.membership(e, locals)
		}
		if e.Op != syntax.Call {
			return r.Reader.Condition(e, locals)
		}
		args := r.Terms(e.Args, locals)
		if relation, found := r.shared[e.Def]; found {
			return r.Take(relation(), args)
		}
		return unfold(r, e.Def, args, r.Condition)
	})
}

// Term returns the machine of a term. The ties that it makes stay on the path.
func (r *reader) Term(e *syntax.Expr, locals []term) term {
	defer r.deeper()()
	switch e.Op {
	case syntax.Call:
		return r.call(e.Def, r.Terms(e.Args, locals)...)
	case syntax.First:
		return r.first(e, e.Relations[0], r.Term(e.Args[0], locals), locals)
	case syntax.Sum, syntax.Least, syntax.Greatest:
		return r.fold(e, r.Term(e.Args[0], locals), r.Term(e.Args[1], locals), locals)
	case syntax.Count:
		return r.count(e.Def, r.Term(e.Args[0], locals))
	case syntax.Iterate:
		condition.Fail("sequences.definition", "this kind cannot read iterate")
	}
	return r.Reader.Term(e, locals)
}

func requireInteger(quantifier *syntax.Expr) {
	condition.Require(!quantifier.Real, "sequences.definition", "this kind cannot read a real variable")
}

// deeper bounds the nesting of parts, which the parser cannot see through a call.
func (r *reader) deeper() (end func()) {
	r.Spend(2)
	r.Nest(r.depth)
	r.depth++
	return func() { r.depth-- }
}

func valueOf(x term) number.Num { return x.Outputs[0].Gamma }

func (r *reader) shifted(x term, by int) term { return r.Plus(x, r.Number(number.Int(int64(by)))) }

// unfold reads the body or the D of a definition that has no guess.
func unfold[M any](r *reader, def *syntax.Def, args []term, read func(*syntax.Expr, []term) M) M {
	if def.Predeclared {
		return read(def.Body, r.Frame(def, args...))
	}
	if def.IsWord() || r.open[def] {
		condition.Fail("sequences.cycle", "%.40s has no guess, and is a word or is called within itself", def.Name)
	}
	r.open[def] = true
	defer delete(r.open, def)
	return read(def.Unfolded.Body, r.Frame(def.Unfolded, args...))
}

func (r *reader) call(f *syntax.Def, args ...term) term {
	if f.FirstIndex == nil {
		return unfold(r, f, args, r.Term)
	}
	if r.window != nil && f == r.window.set {
		return r.inWindow(args[0])
	}
	t, guess := args[0], r.guessOf[f]
	if !r.isIdle() {
		r.demandDomain(f, t)
		if guess != nil && r.g != nil {
			r.demandEarlier(guess, t)
		}
	}
	if guess == nil {
		return unfold(r, f, []term{r.FloorOf(t)}, r.Term)
	}
	return r.at(guess.function, r.FloorOf(t))
}

func (r *reader) demandDomain(f *syntax.Def, t term) {
	r.demand(r.IsInteger(t), "sequences.domain", "%.40s is called at a number that is no integer", f.Name)
	r.demand(r.Compare(t, syntax.GreaterEqual, r.Number(*f.FirstIndex)), "sequences.domain",
		"%.40s is called below its first index, %v", f.Name, f.FirstIndex)
	if guess := r.guessOf[f]; guess != nil && guess.isListed() {
		r.demand(r.Compare(t, syntax.LessEqual, r.Number(guess.last())), "sequences.domain",
			"%.40s is called beyond its last listed index, %v", f.Name, guess.last())
	}
}

func (r *reader) demandEarlier(f *guess, t term) {
	uses, found := r.usesG[f.def]
	if !found {
		uses = f.def.Uses(r.Check, r.g.def)
		r.usesG[f.def] = uses
	}
	if !uses {
		return
	}
	earlier := syntax.Less
	if f.place < r.g.place {
		earlier = syntax.LessEqual
	}
	r.demand(r.Compare(t, earlier, r.n), "sequences.earlier",
		"the definition of %.40s calls %.40s at an index that is not earlier", r.g.def.Name, f.def.Name)
}

// at returns a guess at a whole term.
func (r *reader) at(f *function, t term) term {
	switch {
	case f.term != nil:
		return r.plain.Term(f.term.Body, r.Frame(f.term, t))
	case f.isListed() && automata.IsNumber(t):
		if k, isSmall := valueOf(t).Sub(f.first).Int64(); isSmall && 0 <= k && k < int64(len(f.terms)) {
			return r.Number(f.terms[k].Num)
		}
		return r.Number(number.Zero)
	}
	return r.tie(func(y term) machine.Condition { return r.Take(f.graph(), []term{t, y}) })
}

// A set is the machine H of a condition on one of its variables.
type set struct {
	h machine.Condition
	x machine.Var
}

// beaten returns B(y): some member of the set has this relation to y.
func (r *reader) beaten(s set, better syntax.Relation, y term) machine.Condition {
	return r.Exists(r.And(r.Compare(machine.Constant(r.Variable(s.x)), better, y), s.h), s.x)
}

// extreme ties a variable to the member that no other beats, or to 0 if the set is empty. It also returns B(x).
// The set must be bounded on that side.
func (r *reader) extreme(s set, better syntax.Relation) (y term, beaten machine.Condition) {
	y = r.tie(func(y term) machine.Condition {
		yVar, _ := y.Outputs[0].AsVariable()
		b := r.beaten(s, better, y)
		beaten = r.Substitute(b, map[machine.Var]machine.Var{yVar: s.x})
		best := r.And(r.Substitute(s.h, map[machine.Var]machine.Var{s.x: yVar}), r.Not(b))
		return r.Or(best, r.And(r.Not(r.Exists(s.h, s.x)), r.Compare(y, syntax.Equal, r.Number(number.Zero))))
	})
	return y, beaten
}

// first reads "first(x >= b: C)" or "first(x > b: C)", where e binds x and has C for its body.
func (r *reader) first(e *syntax.Expr, relation syntax.Relation, b term, locals []term) term {
	xVar, x := r.NewVariable()
	within := r.Compare(x, relation, b)
	read := func(guard machine.Condition) machine.Condition {
		defer r.Suppose(guard)()
		locals[e.Slot] = x
		return r.Condition(e.Body(), locals)
	}
	h := r.And(within, read(machine.Constant(false)))
	r.demand(r.Exists(h, xVar), "sequences.first", "there is no first %.40s, or a set is finite", e.Name)
	y, beaten := r.extreme(set{h, xVar}, syntax.Less)
	if !r.isIdle() {
		read(r.And(within, r.Not(beaten)))
	}
	return y
}

// fold reads a sum, least or greatest, whose bounds have been read.
func (r *reader) fold(e *syntax.Expr, lo, hi term, locals []term) term {
	f := r.sums[e]
	if f == nil && (e.Op == syntax.Sum || automata.IsNumber(lo) && automata.IsNumber(hi)) {
		return r.Unroll(e, lo, hi, locals)
	}
	r.demand(r.IsInteger(lo), "sequences.range", "the lower bound of %v is no integer", e.Op)
	r.demand(r.IsInteger(hi), "sequences.range", "the upper bound of %v is no integer", e.Op)
	if e.Op == syntax.Sum {
		return r.sum(e, f, lo, hi, locals)
	}
	return r.leastOrGreatest(e, lo, hi, locals)
}

func (r *reader) sum(e *syntax.Expr, f *function, lo, hi term, locals []term) term {
	_, j := r.NewVariable()
	locals[e.Slot] = j
	end := r.Suppose(r.Between(lo, j, hi))
	telescopes := r.released(func() machine.Condition {
		return r.Compare(r.difference(f, j, r.shifted(j, -1)), syntax.Equal, r.Term(e.Body(), locals))
	})
	r.demand(telescopes, "sequences.sum",
		"the differences of the guess are not the terms of the sum over %.40s", e.Name)
	end()

	total := r.difference(f, r.FloorOf(hi), r.shifted(r.FloorOf(lo), -1))
	return machine.Choose(r.Space, r.Compare(hi, syntax.Less, lo), func(isEmpty bool) term {
		if isEmpty {
			return r.Number(number.Zero)
		}
		return total
	})
}

// difference returns F(s) − F(t).
func (r *reader) difference(f *function, s, t term) term {
	return machine.Product(r.Space, r.at(f, s), r.at(f, t), r.Sub)
}

func (r *reader) leastOrGreatest(e *syntax.Expr, lo, hi term, locals []term) term {
	r.demand(r.Compare(lo, syntax.LessEqual, hi), "sequences.range", "the range of %v is empty", e.Op)
	jVar, j := r.NewVariable()
	vVar, v := r.NewVariable()
	locals[e.Slot] = j
	between := r.Between(lo, j, hi)
	end := r.Suppose(between)
	takes := r.released(func() machine.Condition {
		x := r.Term(e.Body(), locals)
		r.demand(r.IsInteger(x), "sequences.range", "a term of %v is no integer", e.Op)
		return r.Compare(r.FloorOf(x), syntax.Equal, v)
	})
	end()

	better := syntax.Less
	if e.Op == syntax.Greatest {
		better = syntax.Greater
	}
	y, _ := r.extreme(set{r.Exists(r.And(between, takes), jVar), vVar}, better)
	return y
}

func (r *reader) count(a *syntax.Def, x term) term {
	first := number.One
	if a.FirstIndex != nil {
		first = *a.FirstIndex
	}
	return r.Count(func(k term) machine.Condition {
		within := r.Compare(k, syntax.GreaterEqual, r.Number(first))
		defer r.Suppose(within)()
		return r.And(within, r.released(func() machine.Condition { return r.Compare(r.call(a, k), syntax.Equal, x) }))
	})
}
