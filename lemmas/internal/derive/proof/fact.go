package proof

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
)

type origin uint8

const (
	named origin = iota
	schema
	part
	instance
	tight
)

// Fact is a condition, with the way to refer to it in a step.
type Fact struct {
	Cond *form.Cond

	id      int
	origin  origin
	label   string // of a named fact
	level   int    // of its block
	schema  *Schema
	lambdas []form.Lambda
	from    *Fact
	index   int
	term    form.Poly
}

// Schema is an axiom or a cited theorem.
type Schema struct {
	ID        string
	Axiom     bool
	Functions []*form.Symbol // the arbitrary functions and conditions
	Variables []string       // the names of the leading variables
	Cond      *form.Cond

	reader    *source.Reader
	statement source.Statement
}

// Cite returns the schema of a theorem.
func (b *Builder) Cite(id string, st source.Statement) *Schema {
	if b.schemas[id] != nil {
		return b.schemas[id]
	}
	r := source.NewReader(b.Store)
	c := &Schema{ID: id, reader: r, statement: st, Cond: r.Conjunction(r.Goal(st))}
	var variables []*form.Symbol
	for _, d := range source.Uses(st.Text) {
		switch x := r.Symbol(d.Def); {
		case d.Def.Sort >= lang.ArbitraryFunction:
			c.Functions = append(c.Functions, x)
		case d.IsArbitrary():
			variables, c.Variables = append(variables, x), append(c.Variables, x.Name)
		}
	}
	for i := range variables {
		c.Cond = b.Store.Quantify(form.Forall, variables[len(variables)-1-i], c.Cond)
	}
	if !st.Refuted {
		c.Variables = append(c.Variables, r.Leading(st.Text)...)
	}
	b.schemas[id] = c
	return c
}

var axioms = map[string]string{
	"floor":     "forall real x: floor(x) <= x and x < floor(x) + 1",
	"root":      "forall real x: x >= 0 implies sqrt(x) >= 0 and sqrt(x)^2 = x",
	"quotient":  "forall real y: y != 0 implies y*(1/y) = 1",
	"power":     "forall real x: forall k: k >= 0 or x != 0 implies x^(k + 1) = x*x^k",
	"branch":    "forall real x, y: C and if(C, x, y) = x or not C and if(C, x, y) = y",
	"sum_empty": "forall a, b: b < a implies sum(j, a, b, f(j)) = 0",
	"sum_last":  "forall a, b: a <= b implies sum(j, a, b, f(j)) = sum(j, a, b - 1, f(j)) + f(b)",
	"least": "forall a, b: a <= b implies all(i, a, b, least(j, a, b, f(j)) <= f(i)) and " +
		"exists i: a <= i and i <= b and least(j, a, b, f(j)) = f(i)",
	"greatest": "forall a, b: a <= b implies all(i, a, b, greatest(j, a, b, f(j)) >= f(i)) and " +
		"exists i: a <= i and i <= b and greatest(j, a, b, f(j)) = f(i)",
	"iterate_none": "forall real y: iterate(x, 0, y, f(x)) = y",
	"iterate_last": "forall real y: forall k: k >= 1 implies iterate(x, k, y, f(x)) = f(iterate(x, k - 1, y, f(x)))",
	"equals":       "forall real x, y: x = y implies f(x) = f(y)",
	"induction": "forall a, b: a <= b and P(b) implies " +
		"exists m: a <= m and P(m) and forall i: a <= i and i < m implies not P(i)",
}

// AxiomSchema returns the axiom with this name, or nil.
func (b *Builder) AxiomSchema(name string) *Schema {
	key := "axiom " + name
	if b.schemas[key] == nil && axioms[name] != "" {
		formula, _ := lang.ParseExpr(axioms[name])
		var scope *source.Scope
		for _, text := range []string{"function f(x)", "condition P(x)", "condition C"} {
			d, _ := lang.ParseArbitrary(text)
			scope = scope.With(d)
		}
		c := b.Cite(key, source.Statement{Text: source.Text{Expr: formula, Scope: scope}})
		c.ID, c.Axiom = name, true
	}
	return b.schemas[key]
}

// Axiom returns an axiom for particular functions or conditions.
func (b *Builder) Axiom(name string, lambdas ...form.Lambda) *Fact {
	return b.Specialise(b.AxiomSchema(name), lambdas)
}

// Specialise returns a schema for particular functions or conditions.
func (b *Builder) Specialise(c *Schema, lambdas []form.Lambda) *Fact {
	cond := b.Store.Specialise(c.Functions, lambdas).Cond(c.Cond)
	return b.derive(Fact{Cond: cond, origin: schema, schema: c, lambdas: lambdas})
}

type derivedKey struct {
	from *Fact
	cond *form.Cond
}

// derive makes each fact once, so that the writer can see what is repeated. An earlier
// way to the same condition will not do if it mentions a variable that may have left the scope.
func (b *Builder) derive(f Fact) *Fact {
	key := derivedKey{f.from, f.Cond}
	if old := b.derived[key]; old != nil && !slices.ContainsFunc(old.mentions(), func(x *form.Symbol) bool {
		return !x.Parameter && !f.Cond.Mentions(x)
	}) {
		return old
	}
	b.derived[key] = b.newFact(f)
	return b.derived[key]
}

// mentions lists the symbols in the last term or brackets of a fact's text.
func (f *Fact) mentions() []*form.Symbol {
	symbols := f.term.Reach().Free
	for _, l := range f.lambdas {
		if symbols = append(symbols, l.Term.Reach().Free...); l.Cond != nil {
			symbols = append(symbols, l.Cond.Free...)
		}
	}
	return symbols
}

func (b *Builder) newFact(f Fact) *Fact {
	b.facts++
	f.id = b.facts
	return &f
}

// Part returns part i of a conjunction, counted from 0.
func (b *Builder) Part(f *Fact, i int) *Fact {
	return b.derive(Fact{Cond: f.Cond.Parts[i], origin: part, from: f, index: i})
}

// Conjuncts returns the parts of a conjunction, or else f alone.
func (b *Builder) Conjuncts(f *Fact) (parts []*Fact) {
	if f.Cond.Op != form.And {
		return []*Fact{f}
	}
	for i := range f.Cond.Parts {
		parts = append(parts, b.Part(f, i))
	}
	return parts
}

// Instance returns a forall at terms of the right sorts.
func (b *Builder) Instance(f *Fact, terms ...form.Poly) *Fact {
	for _, t := range terms {
		if f.Cond.Op != form.Forall || f.Cond.Integer && !t.Integer() {
			panic("proof: no such instance")
		}
		f = b.derive(Fact{Cond: b.Store.Open(f.Cond, t), origin: instance, from: f, term: t})
	}
	return f
}

// Tight returns p − 1 >= 0 from p > 0, for an integer-valued p.
func (b *Builder) Tight(f *Fact) *Fact {
	return b.derive(Fact{Cond: b.Store.Is(form.Nonnegative, f.Cond.Poly.Plus(-1)), origin: tight, from: f})
}
