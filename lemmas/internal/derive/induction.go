package derive

import (
	"slices"

	"beattycert/lemmas/internal/derive/fill"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
)

// induct takes a least counterexample to the goal.
func (c *context) induct(s *outline.Step) {
	store, negation := c.Store, c.quantified("induct")
	if !negation.Cond.Integer {
		fail("induct needs a goal about all integers, not all reals")
	}
	var names []string
	if c.goal.text.Expr != nil {
		names = c.Leading(c.goal.text)
	}
	some := store.Symbol(form.Symbol{Name: s.Defs[0].Name + "0", Integer: true})
	fails := c.b.Conjuncts(c.b.Obtain(negation, some))
	from := c.lowerBound(s, fails, some)
	inner := *c
	for _, f := range fails {
		inner.learn(known{Use: fill.Use{Fact: f}, assumed: true})
	}
	above := c.b.Aside(inner.establish(store.AtMost(from, store.Var(some)), source.Text{}, s))
	x := store.Parameter(s.Defs[0].Name)
	failure := form.Lambda{Params: []*form.Symbol{x}, Cond: store.Open(negation.Cond, store.Var(x))}
	axiom := c.b.Axiom("induction", failure)
	exists := c.b.Detach(c.b.Instance(axiom, from, store.Var(some)), append([]*proof.Fact{above}, fails...)...)
	least := c.variable(s.Defs[0].Name, true)
	parts := c.b.Conjuncts(c.b.Obtain(exists, least))
	hypothesis, previous := parts[len(parts)-1], map[int]form.Poly{0: store.Var(least).Plus(-1)}
	if parts[0].Cond != parts[1].Cond {
		c.learn(known{Use: fill.Use{Fact: parts[0]}, assumed: true})
	}
	c.enter(parts[1:len(parts)-1], least)
	c.learn(known{Use: fill.Use{Fact: hypothesis, Names: names}, label: "ih",
		words: "the goal for each smaller " + least.Name})
	c.learn(known{Use: fill.Use{Fact: hypothesis, Names: names, Args: previous, Near: true}, label: "ih",
		words: "the goal for " + least.Name + " - 1"})
}

func (c *context) lowerBound(s *outline.Step, premises []*proof.Fact, x *form.Symbol) form.Poly {
	if s.Terms != nil {
		if from := c.term(s.Terms[0]); from.Integer() {
			return from
		}
		fail("an induction starts from an integer")
	}
	for _, f := range premises {
		from := c.Store.Var(x).Sub(f.Cond.Poly)
		if reach := from.Reach(); f.Cond.Op <= form.Nonnegative && from.Integer() && !reach.Mentions(x) {
			return from
		}
	}
	fail("the goal gives no lower bound: write induct %s from BOUND", s.Defs[0].Name)
	return nil
}

// each proves the goal with each number of a range in place of a variable, and goes on outside the range.
func (c *context) each(s *outline.Step) {
	store, values := c.Store, s.Range.Values(c.Reader, c.scope)
	x := c.term(lang.Named(s.Range.Name)).Atom()
	if x == nil || x.Kind != form.Variable || !x.Integer || values == nil || s.Range.Where != nil {
		fail("each needs an integer variable, and a range that is not empty and has no where")
	}
	goal := c.goalCond()
	at := func(t form.Poly) *form.Cond { return store.Replace(x.Symbol, t).Cond(goal) }
	transfer := c.transfer(x.Poly(), at)
	var excluded []fill.Use
	for _, n := range values {
		c.count()
		inner := *c
		inner.scope = c.scope.WithNumber(s.Range.Name, n)
		equal := c.b.Open(store.Equal(x.Poly(), form.Int(n)))
		inner.learn(known{Use: fill.Use{Fact: equal}, assumed: true})
		shown := c.b.Have("", nil, inner.establish(at(form.Int(n)), c.goal.text, s))
		end := c.plainly(focus(equal, shown, c.b.Instance(transfer, form.Int(n)))...)
		excluded = append(excluded, fill.Use{Fact: c.b.Aside(c.b.Close(end))})
	}
	lo, hi := form.Int(values[0]), form.Int(values[len(values)-1])
	inside := store.Join(form.And, store.AtMost(lo, x.Poly()), store.AtMost(x.Poly(), hi))
	slices.Reverse(excluded)
	end := c.plainly(append(focus(c.b.Open(inside)), excluded...)...)
	c.learn(known{Use: fill.Use{Fact: c.b.Aside(c.b.Close(end)), Near: true}, assumed: true})
}

// transfer proves that the goal fails at each integer that equals x.
func (c *context) transfer(x form.Poly, at func(form.Poly) *form.Cond) *proof.Fact {
	store, one := c.Store, form.Int(1)
	symbol := store.Symbol(form.Symbol{Name: "k", Integer: true})
	y := store.Var(symbol)
	counter := store.Quantify(form.Exists, symbol, store.Join(form.And, store.Equal(x, y), at(y)))
	truth := store.Function("z", func(z form.Poly) form.Poly { return store.If(at(z), one, nil) })
	facts := append(slices.Clone(c.goal.negation), c.b.Obtain(c.b.Open(counter), symbol),
		c.b.Instance(c.b.Axiom("equals", truth), x, y),
		c.b.Instance(c.b.Axiom("branch", form.Lambda{Cond: at(x)}), one, nil),
		c.b.Instance(c.b.Axiom("branch", form.Lambda{Cond: at(y)}), one, nil))
	return c.b.Aside(c.b.Close(c.plainly(focus(facts...)...)))
}
