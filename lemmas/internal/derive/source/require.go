package source

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/lang"
)

// Statement is the claim of a derivation.
type Statement struct {
	Text
	Refuted bool
	At      []*lang.Expr
}

// Goal returns the conditions whose conjunction is the goal: the bounds at the numbers of At, and the rest.
func (r *Reader) Goal(st Statement) []Text {
	var series []Text
	t, leading := st.Text, lang.Exists
	if st.Refuted {
		leading = lang.Forall
	}
	for _, number := range st.At {
		if t.Expr.Op != leading {
			fail("at gives more numbers than the formula has leading variables")
		}
		value := r.Term(Text{number, st.Scope})
		if len(value.Reach().Free) > 0 || !t.Expr.Real && !value.Integer() {
			fail("at must give numbers, and an integer for an integer variable")
		}
		body := t.BodyAt(value)
		if rel, limit := t.Expr.Limit(); limit != nil {
			const name = "the number" // which no declaration can have
			series = append(series, Text{lang.Compare(lang.Named(name), rel, limit), t.Scope.WithValue(name, value)})
		}
		t = body
	}
	if st.Refuted {
		t.Expr = lang.Apply(lang.Not, t.Expr)
	}
	return append(series, t)
}

// Conjunction returns the normal form of a series of conditions.
func (r *Reader) Conjunction(series []Text) *form.Cond {
	var parts []*form.Cond
	for _, t := range series {
		parts = append(parts, r.Cond(t))
	}
	return r.Store.Join(form.And, parts...)
}

// Requirements returns the conditions that make the goal defined.
func (r *Reader) Requirements(st Statement) []*form.Cond {
	var all list
	for _, number := range st.At {
		all = all.with(r.needs(Text{number, st.Scope})...)
	}
	return all.with(r.series(r.Goal(st), false)...)
}

// A list has no condition twice.
type list []*form.Cond

func (l list) with(conds ...*form.Cond) list {
	for _, c := range conds {
		if !slices.Contains(l, c) {
			l = append(l, c)
		}
	}
	return l
}

// withOpen adds a comparison, unless it is true and between constants.
func (l list) withOpen(c *form.Cond) list {
	if q, constant := c.Poly.Constant(); constant && c.Op.Accepts(q.Sign()) {
		return l
	}
	return l.with(c)
}

func (r *Reader) given(guard *form.Cond, l list) list {
	if len(l) == 0 {
		return nil
	}
	return list{r.Store.Implies(guard, r.Store.Join(form.And, l...))}
}

func (r *Reader) forall(x *form.Symbol, l list) list {
	if len(l) == 0 {
		return nil
	}
	return list{r.Store.Quantify(form.Forall, x, r.Store.Join(form.And, l...))}
}

func (r *Reader) whole(t Text) list {
	if p := r.Term(t); !p.Integer() {
		return list{r.Store.Equal(r.Store.Op(form.Floor, p), p)}
	}
	return nil
}

// series is for a conjunction or a disjunction.
func (r *Reader) series(parts []Text, or bool) list {
	first := r.needs(parts[0])
	if len(parts) == 1 {
		return first
	}
	guard := r.Cond(parts[0])
	if or {
		guard = r.Store.Not(guard)
	}
	return first.with(r.given(guard, r.series(parts[1:], or))...)
}

func (r *Reader) operands(t Text, from, to int) (l list) {
	for i := from; i < to; i++ {
		l = l.with(r.needs(t.Arg(i))...)
	}
	return l
}

// needs follows the table of requirements in schema/derivation.md.
func (r *Reader) needs(t Text) list {
	s, e := r.Store, t.Expr
	s.Spend(4)
	if e.Name != "" {
		return r.callNeeds(t)
	}
	switch e.Op {
	case lang.And, lang.Or:
		var parts []Text
		for ; t.Expr.Op == e.Op; t = t.Arg(0) {
			parts = append(parts, t.Arg(1))
		}
		parts = append(parts, t)
		slices.Reverse(parts)
		return r.series(parts, e.Op == lang.Or)
	case lang.Implies:
		return r.series([]Text{t.Arg(0), t.Arg(1)}, false)
	case lang.Forall, lang.Exists:
		x, body := r.bind(t)
		if limit := r.Limit(t, s.Var(x)); limit != nil {
			return r.forall(x, r.needs(t.Arg(1)).with(r.given(limit, r.needs(body))...))
		}
		return r.forall(x, r.needs(body))
	case lang.Div:
		return r.operands(t, 0, 2).withOpen(s.Is(form.Nonzero, r.Term(t.Arg(1))))
	case lang.Pow:
		l := r.operands(t, 0, 2).with(r.whole(t.Arg(1))...)
		k, nonzero := r.Term(t.Arg(1)), s.Is(form.Nonzero, r.Term(t.Arg(0)))
		if q, constant := k.Constant(); !constant {
			return l.with(s.Join(form.Or, s.Is(form.Nonnegative, k), nonzero))
		} else if q.Sign() < 0 {
			return l.withOpen(nonzero)
		}
		return l
	}
	return r.operands(t, 0, len(e.Args))
}

func (r *Reader) callNeeds(t Text) list {
	s, e := r.Store, t.Expr
	term := func(i int) form.Poly { return r.Term(t.Arg(i)) }
	switch e.Name {
	case "floor":
		return r.needs(t.Arg(0))
	case "sqrt":
		return r.needs(t.Arg(0)).withOpen(s.Is(form.Nonnegative, term(0)))
	case "if":
		c := r.Cond(t.Arg(0))
		return r.needs(t.Arg(0)).with(r.given(c, r.needs(t.Arg(1)))...).with(r.given(s.Not(c), r.needs(t.Arg(2)))...)
	case "nth":
		l := r.needs(t.Arg(0)).with(r.whole(t.Arg(0))...)
		l = l.withOpen(s.AtMost(form.Int(1), term(0))).withOpen(s.AtMost(term(0), form.Int(len(e.Args)-1)))
		return l.with(r.needs(Text{spellNth(e), t.Scope})...)
	case "iterate":
		x, body := r.bind(t)
		l := r.operands(t, 1, 3).with(r.whole(t.Arg(1))...).withOpen(s.Is(form.Nonnegative, term(1)))
		return l.with(r.forall(x, r.needs(body))...)
	case "sum", "least", "greatest", "all":
		j, body := r.bind(t)
		l := r.operands(t, 1, 3).with(r.whole(t.Arg(1))...).with(r.whole(t.Arg(2))...)
		if e.Name == "least" || e.Name == "greatest" {
			l = l.withOpen(s.AtMost(term(1), term(2)))
		}
		return l.with(r.forall(j, r.given(r.within(t, s.Var(j)), r.needs(body)))...)
	}
	l := r.operands(t, 0, len(e.Args))
	if d, args := r.lookUp(t); d.value == nil && !d.IsArbitrary() {
		return l.with(r.needs(d.body(args))...)
	}
	return l
}
