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

// A context is what a step sees. A block works on a copy.
type context struct {
	*prover
	scope   *source.Scope
	facts   []known
	goal    goalState
	purpose string // starts the message of a failure
}

// known is a fact in scope.
type known struct {
	fill.Use
	label, words string
	assumed      bool // it does not follow from the earlier ones
}

type goalState struct {
	negation []*proof.Fact
	text     source.Text // tells premises from conclusion; may be empty
}

func (c *context) text(e *lang.Expr) source.Text { return source.Text{Expr: e, Scope: c.scope} }

func (c *context) term(e *lang.Expr) form.Poly {
	t := c.Term(c.text(e))
	c.mention(c.text(e))
	return t
}

func (c *context) cond(e *lang.Expr) *form.Cond {
	cond := c.Cond(c.text(e))
	c.mention(c.text(e))
	return cond
}

func (c *context) learn(k known) {
	if len(c.facts) >= maxFacts {
		panic(form.TooLarge("too many facts are in scope"))
	}
	k.label = outline.Fill(k.label, c.scope)
	c.facts = append(slices.Clip(c.facts), k)
}

// state adds a fact that the author wrote as t.
func (c *context) state(f *proof.Fact, label string, t source.Text, assumed bool) {
	c.learn(known{fill.Use{Fact: f, Names: c.Leading(t)}, label, t.Expr.String(), assumed})
}

// establish returns a block that refutes the negation of a goal, by the steps and hints of s.
func (c context) establish(goal *form.Cond, t source.Text, s *outline.Step) *proof.Block {
	c.goal = goalState{c.b.Conjuncts(c.b.Open(c.Store.Not(goal))), t}
	c.takePremises()
	return c.b.Close(c.finish(s.Steps, s))
}

// have proves a formula that the author wrote.
func (c *context) have(label string, t source.Text, s *outline.Step) *proof.Fact {
	goal := c.Cond(t)
	spelled := c.spelled(t)
	return c.b.Have(outline.Fill(label, c.scope), spelled, c.establish(goal, t, s))
}

// take makes facts of the first parts of the goal's negation.
func (c *context) take(premise *form.Cond) {
	n := len(premise.Conjuncts())
	for _, f := range c.goal.negation[:n] {
		c.learn(known{Use: fill.Use{Fact: f, Near: f.Cond.Op < form.And}, assumed: true})
	}
	c.goal.negation = c.goal.negation[n:]
}

func (c *context) takePremises() {
	for c.goal.text.Expr != nil {
		t := c.Unfold(c.goal.text)
		if t.Expr.Op != lang.Implies {
			return
		}
		c.take(c.Cond(t.Arg(0)))
		c.goal.text = t.Arg(1)
	}
}

// finish follows the steps, and then closes the block with the hints of its owner.
func (c *context) finish(steps []*outline.Step, owner *outline.Step) *proof.End {
	for i, s := range steps {
		c.place = s.Place
		rest := &outline.Step{Place: owner.Place, Hints: owner.Hints, Steps: steps[i+1:]}
		switch s.Keyword {
		case "qed", "admit":
			if len(rest.Steps) > 0 {
				fail("%s must be the last step of its block", s.Keyword)
			}
			if s.Keyword == "admit" {
				c.failures = append(c.failures, c.located(source.Error("admitted without proof")))
				return proof.Gap()
			}
			return c.close(s.Place, owner.Hints, s.Hints)
		case "witness":
			return c.witness(s, rest)
		case "suffices":
			c.state(c.have(s.Label, c.text(s.Formula), rest), s.Label, c.text(s.Formula), false)
			return c.finish(s.Steps, s)
		}
		c.step(s)
	}
	return c.close(owner.Place, owner.Hints)
}

func (c *context) steps(steps []*outline.Step) {
	for _, s := range steps {
		c.step(s)
	}
}

// count notes a step, or a turn of one that repeats.
func (c *context) count() {
	if c.followed++; c.followed > maxSteps {
		panic(form.TooLarge("the proof has too many steps"))
	}
}

func (c *context) step(s *outline.Step) {
	c.place = s.Place
	c.count()
	aboutGoal := []string{"fix", "induct", "assume", "contrary", "case", "each"}
	if c.goal.negation == nil && slices.Contains(aboutGoal, s.Keyword) {
		fail("%s needs a goal", s.Keyword)
	}
	switch s.Keyword {
	case "let":
		c.scope = c.scope.With(new(*s.Defs[0]))
		c.Check(c.scope)
		c.let(c.scope, false)
	case "fix":
		for _, d := range s.Defs {
			negation := c.quantified("fix")
			x := c.variable(d.Name, negation.Cond.Integer)
			c.enter(c.b.Conjuncts(c.b.Obtain(negation, x)), x)
		}
	case "induct":
		c.induct(s)
	case "have":
		c.state(c.have(s.Label, c.text(s.Formula), s), s.Label, c.text(s.Formula), false)
	case "assume":
		inner := *c
		inner.contrary("")
		c.state(inner.have(s.Label, c.text(s.Formula), s), s.Label, c.text(s.Formula), true)
	case "contrary":
		c.contrary(s.Label)
	case "obtain":
		c.obtain(s)
	case "case":
		c.split(s)
	case "each":
		c.each(s)
	case "calc":
		c.calc(s)
	case "using":
		for _, ref := range s.Hints.References {
			for _, u := range c.resolve(ref) {
				u.Focus, u.Near = false, true
				c.learn(known{Use: u, words: ref.Text})
			}
		}
	case "for":
		outer := c.scope
		for _, n := range s.Range.Values(c.Reader, outer) {
			c.scope = outer.WithNumber(s.Range.Name, n)
			c.count()
			c.steps(s.Steps)
		}
		c.scope = outer
	default:
		fail("%s cannot stand here", s.Keyword)
	}
}

func (c *context) variable(name string, integer bool) *form.Symbol {
	c.scope = c.scope.With(source.Variable(name, !integer))
	c.declared[c.scope.Def] = true
	return c.Symbol(c.scope.Def)
}

// quantified returns the negation of a goal that starts with forall.
func (c *context) quantified(keyword string) *proof.Fact {
	if len(c.goal.negation) != 1 || c.goal.negation[0].Cond.Op != form.Exists {
		fail("%s needs a goal that starts with forall, not %s", keyword, c.goalWords())
	}
	return c.goal.negation[0]
}

// enter makes the body of the goal's forall at x the goal, given the parts of its negation.
func (c *context) enter(negation []*proof.Fact, x *form.Symbol) {
	t := c.goal.text
	if c.goal = (goalState{negation: negation}); t.Expr == nil {
		return
	}
	if t = c.Unfold(t); t.Expr.Op == lang.Forall || t.Expr.Name == "all" {
		if limit := c.Limit(t, c.Store.Var(x)); limit != nil {
			c.take(limit)
		}
		c.goal.text = t.BodyAt(c.Store.Var(x))
		c.takePremises()
	}
}

func (c *context) contrary(label string) {
	for _, f := range c.goal.negation {
		c.learn(known{Use: fill.Use{Fact: f, Near: true}, label: label, assumed: true})
	}
}

func (c *context) obtain(s *outline.Step) {
	claim := s.Formula
	for _, d := range slices.Backward(s.Defs) {
		claim = lang.Quantify(lang.Exists, d.Name, lang.Eq, nil, claim)
		claim.Real = d.Sort == lang.ArbitraryReal
	}
	f := c.have("", c.text(claim), s)
	for _, d := range s.Defs {
		f = c.b.Obtain(f, c.variable(d.Name, f.Cond.Integer))
	}
	c.state(f, s.Label, c.text(s.Formula), true)
}

// witness proves the body of the goal's exists by the remaining steps, and then that the terms meet their bounds.
func (c *context) witness(s, rest *outline.Step) *proof.End {
	body, t, args := c.goalCond(), c.goal.text, map[int]form.Poly{}
	for i, e := range s.Terms {
		if args[i] = c.term(e); body.Op != form.Exists {
			fail("witness needs a goal that starts with exists for each term, not %s", c.goalWords())
		}
		if body.Integer && !args[i].Integer() {
			fail("the witness %v is not plainly an integer: write its floor", e)
		}
		if body = c.Store.Open(body, args[i]); t.Expr != nil {
			t = c.Unfold(t)
		}
		if t.Expr == nil || t.Expr.Op != lang.Exists {
			t = source.Text{}
			continue
		}
		if c.Limit(t, args[i]) != nil {
			body = c.Store.Join(form.And, body.Parts[1:]...)
		}
		t = t.BodyAt(args[i])
	}
	shown := c.b.Have("", nil, c.establish(body, t, rest))
	gap := c.gap(s.Hints)
	denied := fill.Use{Fact: c.goal.negation[0], Focus: true, Args: args}
	gap.Facts = slices.Concat(focus(shown), []fill.Use{denied}, gap.Facts)
	c.purpose = "for the witness to meet its bounds, "
	return c.fill(s.Place, gap, nil)
}

func (c *context) goalCond() *form.Cond {
	var parts []*form.Cond
	for _, f := range c.goal.negation {
		parts = append(parts, f.Cond)
	}
	return c.Store.Not(c.Store.Join(form.And, parts...))
}

// split proves the goal in one case, and goes on with the opposite.
func (c *context) split(s *outline.Step) {
	opposite := c.text(lang.Apply(lang.Not, s.Formula))
	assumption := c.Cond(c.text(s.Formula))
	spelled, inner := c.spelled(opposite), *c
	inner.state(c.b.Open(assumption), s.Label, c.text(s.Formula), true)
	inner.facts[len(inner.facts)-1].Near = true
	c.state(c.b.Have("", spelled, c.b.Close(inner.finish(s.Steps, s))), s.Label, opposite, true)
	c.facts[len(c.facts)-1].Near = true
}

// calc proves each link of a chain, and keeps only the comparison of its ends.
func (c *context) calc(s *outline.Step) {
	inner, left, overall := *c, s.Formula, lang.Eq
	var links []*proof.Fact
	for _, link := range s.Steps {
		c.place = link.Place
		if link.Formula.Op != lang.Chain || len(link.Formula.Rels) > 1 {
			fail("each line of a calc has one comparison")
		}
		rel, right := link.Formula.Rels[0], link.Formula.Args[1]
		if overall = chain(overall, rel); overall == lang.Ne {
			fail("the comparisons of a calc must all point one way")
		}
		links, left = append(links, inner.have("", c.text(lang.Compare(left, rel, right)), link)), right
	}
	c.place = s.Place
	t := c.text(lang.Compare(s.Formula, overall, left))
	spelled := c.spelled(t)
	end := c.plainly(focus(append(links, c.b.Open(c.Store.Not(c.Cond(t))))...)...)
	c.state(c.b.Have(outline.Fill(s.Label, c.scope), spelled, c.b.Close(end)), s.Label, t, false)
}

// chain returns what follows from two comparisons in a row, or Ne if nothing does.
func chain(first, second lang.Rel) lang.Rel {
	switch {
	case first == lang.Eq || second == lang.Eq:
		return max(first, second)
	case second == lang.Ne || (first >= lang.Gt) != (second >= lang.Gt):
		return lang.Ne
	}
	return min(first, second)
}
