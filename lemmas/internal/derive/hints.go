package derive

import (
	"maps"
	"slices"

	"beattycert/lemmas/internal/derive/fill"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
)

func focus(facts ...*proof.Fact) (uses []fill.Use) {
	for _, f := range facts {
		uses = append(uses, fill.Use{Fact: f, Focus: true})
	}
	return uses
}

// close ends the innermost block by refuting the negation of its goal.
func (c *context) close(place outline.Place, hints ...outline.Hints) *proof.End {
	c.place = place
	gap := c.gap(hints...)
	gap.Facts = append(focus(c.goal.negation...), gap.Facts...)
	if !c.quiet {
		gap.Hopeless = func() bool {
			_, certain := c.refutation()
			return certain
		}
	}
	return c.fill(place, gap, hints)
}

// plainly ends the innermost block by facts that need no axiom.
func (c *context) plainly(facts ...fill.Use) *proof.End {
	return c.fill(c.place, &fill.Gap{Facts: facts, Bare: true, Work: 10 * c.gapWork}, nil)
}

func (c *context) fill(place outline.Place, gap *fill.Gap, hints []outline.Hints) *proof.End {
	c.place = place
	if c.quiet && c.failures != nil {
		return proof.Gap()
	}
	if len(c.failures) >= maxFailures || c.wasted >= maxWasted {
		panic(errGivenUp)
	}
	c.Store.Spend(len(gap.Facts))
	start := c.Store.Work
	end, tired := fill.Refute(c.b, gap)
	if c.trace != nil {
		c.trace(place, c.Store.Work-start)
	}
	if end == nil {
		c.failures = append(c.failures, c.located(c.explain(tired, hints)))
		c.wasted += c.Store.Work - start
		return proof.Gap()
	}
	return end
}

// gap gathers the facts in scope and what the hints add.
func (c *context) gap(hints ...outline.Hints) *fill.Gap {
	gap, only := &fill.Gap{Named: c.named, Work: c.gapWork}, false
	for _, h := range hints {
		for _, ref := range h.References {
			gap.Facts = append(gap.Facts, c.resolve(ref)...)
		}
		for _, e := range h.Squares {
			gap.Squares = append(gap.Squares, c.term(e))
		}
		for _, e := range h.Terms {
			gap.Terms = append(gap.Terms, c.term(e))
		}
		for _, e := range h.Splits {
			gap.Splits = append(gap.Splits, c.cond(e))
		}
		for _, product := range h.Products {
			gap.Products = append(gap.Products, c.factors(product))
		}
		only, gap.Triples = only || h.Only, gap.Triples || h.Triples
		gap.Work = max(gap.Work, int64(h.Effort)*c.gapWork)
		c.Store.MaxWork = max(c.Store.MaxWork, theoremGaps*int64(h.Effort)*c.gapWork)
	}
	var premises []*form.Cond
	for _, u := range gap.Facts {
		if only {
			premises = append(premises, c.premises(u)...)
		}
	}
	unnamed := len(gap.Facts) == 0
	for i, k := range c.facts {
		k.Near = k.Near || unnamed && i == len(c.facts)-1
		if !only {
			gap.Facts = append(gap.Facts, k.Use)
			continue
		}
		for _, part := range c.b.Conjuncts(k.Fact) {
			if isSimple(part.Cond) || slices.Contains(premises, part.Cond) {
				gap.Facts = append(gap.Facts, fill.Use{Fact: part})
			}
		}
	}
	return gap
}

// premises returns those of a fact at the values that it is given.
func (c *context) premises(u fill.Use) (conds []*form.Cond) {
	instance := fill.Instantiate(c.Store, u.Fact.Cond, u.Prefix())
	for i := 0; instance.Op == form.Or && i < len(instance.Parts)-1; i++ {
		conds = append(conds, c.Store.Not(instance.Parts[i]))
	}
	return conds
}

// isSimple reports whether c is a linear comparison of variables.
func isSimple(c *form.Cond) bool {
	return c.Compares() && c.Poly.Degree() <= 1 &&
		!slices.ContainsFunc(c.Poly.Atoms(), func(a *form.Atom) bool { return a.Kind != form.Variable })
}

// named returns the value of a name without arguments, if the certificate can speak of it here.
func (c *context) named(name string) (form.Poly, bool) {
	d := c.scope.Find(name)
	if d == nil || len(d.Def.Params) > 0 {
		return nil, false
	}
	t := c.text(lang.Named(name))
	p, cond := c.Read(t)
	return p, cond == nil && !slices.ContainsFunc(source.Uses(t), func(d *source.Scope) bool {
		return d.IsArbitrary() && !c.declared[d.Def]
	})
}

func (c *context) factors(product []*lang.Expr) (facts []*proof.Fact) {
	for _, e := range product {
		var f *proof.Fact
		if labelled := c.labelled(e.Name); labelled != nil && len(e.Args) == 0 {
			f = labelled[0].Fact
		} else {
			inner := *c
			inner.purpose = "for the product, "
			f = c.b.Aside(inner.establish(c.cond(e), c.text(e), &outline.Step{Place: c.place}))
		}
		if f.Cond.Op > form.Zero {
			fail("the factor %v is not one inequality or equation", e)
		}
		facts = append(facts, f)
	}
	return facts
}

// labelled returns the latest run of facts with a label.
func (c *context) labelled(label string) (uses []fill.Use) {
	for _, k := range slices.Backward(c.facts) {
		if k.label == label && label != "" {
			k.Focus = true
			uses = slices.Insert(uses, 0, k.Use)
		} else if uses != nil {
			break
		}
	}
	return uses
}

// resolve returns the facts that a reference names.
func (c *context) resolve(ref outline.Reference) []fill.Use {
	name := outline.Fill(ref.Name, c.scope)
	uses := c.labelled(name)
	switch {
	case uses == nil:
		schema := c.schema(name)
		uses = []fill.Use{{Fact: c.b.Specialise(schema, c.lambdas(ref, schema)), Focus: true, Names: schema.Variables}}
	case ref.Brackets != nil:
		fail("%s is a step, which takes no brackets", name)
	}
	if ref.Args == nil {
		return uses
	}
	u := uses[0]
	quantifiers := fill.Leading(u.Fact.Cond)
	if u.Args = maps.Clone(u.Args); u.Args == nil {
		u.Args = map[int]form.Poly{}
	}
	for i, arg := range ref.Args {
		if arg.Name != "" {
			i = slices.Index(u.Names, arg.Name)
		}
		if i < 0 || i >= len(quantifiers) {
			fail("%s does not fit the variables of %s, which are %v", ref.Text, name, u.Names)
		}
		if arg.Value == nil {
			continue
		}
		if u.Args[i] = c.term(arg.Value); quantifiers[i].Integer && !u.Args[i].Integer() {
			fail("%s needs an integer, and %v is not plainly one; the variables are %v", name, arg.Value, u.Names)
		}
	}
	return []fill.Use{u}
}

func (c *context) schema(name string) *proof.Schema {
	for _, t := range slices.Backward(c.theorem.Earlier) {
		if t.ID == name {
			return c.b.Cite(name, t.Statement)
		}
	}
	schema := c.b.AxiomSchema(name)
	if schema == nil {
		fail("%s is no label in scope, earlier theorem or axiom", name)
	}
	return schema
}

// lambdas reads the brackets of a reference. Without one, an arbitrary function is what has its name here.
func (c *context) lambdas(ref outline.Reference, schema *proof.Schema) (lambdas []form.Lambda) {
	if len(ref.Brackets) > len(schema.Functions) {
		fail("%s takes %d bracket(s), not %d", ref.Name, len(schema.Functions), len(ref.Brackets))
	}
	for i, f := range schema.Functions {
		bracket := outline.Bracket{Body: lang.Named(f.Name)}
		if i < len(ref.Brackets) {
			bracket = ref.Brackets[i]
		} else if d := c.scope.Find(f.Name); d != nil {
			bracket.Params = d.Def.Params
			for _, name := range bracket.Params {
				bracket.Body.Args = append(bracket.Body.Args, lang.Named(name))
			}
		} else {
			fail("%s needs a bracket such as [j: j^2] for its %s", ref.Name, f.Name)
		}
		l := c.Lambda(bracket.Params, c.text(bracket.Body))
		if len(l.Params) != f.Arity || (l.Cond != nil) != f.Condition {
			fail("bracket %d of %s does not fit its %s, which has %d argument(s)", i+1, ref.Name, f.Name, f.Arity)
		}
		scope := c.scope
		for _, name := range bracket.Params {
			scope = scope.WithValue(name, nil)
		}
		c.mention(source.Text{Expr: bracket.Body, Scope: scope})
		lambdas = append(lambdas, l)
	}
	return lambdas
}
