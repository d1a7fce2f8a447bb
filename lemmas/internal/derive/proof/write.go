package proof

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/source"
)

// Certificate returns the derivation of the facts that were kept. The reader is the one that read the statement.
func (b *Builder) Certificate(r *source.Reader, st source.Statement) cert.Certificate {
	root := b.open[0]
	for _, f := range b.kept {
		root.needs.fact(f)
	}
	root.trim()
	w := &writer{plan: newPlan(root), names: map[*Fact]string{}, rowNames: map[*Schema]string{}}
	w.Printer = form.Printer{Names: source.NewNames(), Short: map[*form.Atom]string{}}
	w.labels.Reserved = func(name string) bool { return name == "tight" || axioms[name] != "" || source.IsTaken(name) }
	stated := spellStatement(r, st, w.Names)
	var at []string
	for _, number := range st.At {
		at = append(at, r.Spell(source.Text{Expr: number, Scope: st.Scope}, w.Names))
	}
	claim := append(stated.fields(), cert.F("refuted", cert.Flag(st.Refuted)),
		cert.F("at", cert.ListOf(at, cert.Text).Flow().OmitEmpty()))
	rows := w.rows()
	w.block(root)
	return cert.Certificate{Format: 2, Kind: "derivation", Claim: cert.Map(claim...),
		Proof: cert.Map(cert.F("uses", cert.List(rows...).OmitEmpty()),
			cert.F("steps", cert.ListOf(w.steps, cert.Text))).WithCost(cost(b.Store, stated, w.steps))}
}

// statementText is a statement as a certificate has it.
type statementText struct {
	arbitrary, defs []string
	formula         string
}

func (s statementText) fields() []cert.Field {
	return []cert.Field{cert.F("arbitrary", cert.ListOf(s.arbitrary, cert.Text).Flow().OmitEmpty()),
		cert.F("defs", cert.ListOf(s.defs, cert.Text).OmitEmpty()), cert.F("formula", cert.Text(s.formula))}
}

func spellStatement(r *source.Reader, st source.Statement, names *form.Names) statementText {
	var arbitrary, defs []string
	used := source.Uses(st.Text)
	for _, d := range used {
		if d.IsArbitrary() {
			names.Declare(r.Symbol(d.Def))
		}
	}
	for _, d := range used {
		if d.IsArbitrary() {
			arbitrary = append(arbitrary, r.SpellArbitrary(d, names))
		} else {
			defs = append(defs, r.SpellDef(d, names))
		}
	}
	return statementText{arbitrary, defs, r.Spell(st.Text, names)}
}

type writer struct {
	form.Printer
	*plan
	labels   form.Names
	names    map[*Fact]string
	rowNames map[*Schema]string
	steps    []string
}

func (w *writer) rows() (rows []cert.Value) {
	var cited []*Schema
	for f := range w.factUses {
		if f.schema != nil && !f.schema.Axiom && !slices.Contains(cited, f.schema) {
			cited = append(cited, f.schema)
		}
	}
	slices.SortFunc(cited, func(a, b *Schema) int { return strings.Compare(a.ID, b.ID) })
	for _, c := range cited {
		w.rowNames[c] = w.labels.Take(asName(c.ID))
		fields := []cert.Field{cert.F("name", cert.Text(w.rowNames[c])), cert.F("id", cert.Text(c.ID))}
		if st := c.statement; len(st.At) > 0 {
			plain := form.Printer{Names: source.NewNames()}
			fields = append(fields, cert.F("formula", cert.Text(plain.Cond(c.Cond))))
		} else {
			goal := source.Statement{Text: c.reader.Goal(st)[0]}
			fields = append(fields, spellStatement(c.reader, goal, source.NewNames()).fields()...)
		}
		rows = append(rows, cert.Map(fields...))
	}
	return rows
}

func asName(id string) string {
	if id[0] <= '9' {
		id = "h" + id
	}
	return strings.NewReplacer("-", "_", ".", "_").Replace(id)
}

func (w *writer) line(format string, args ...any) {
	w.steps = append(w.steps, fmt.Sprintf(format, args...))
}

func (w *writer) block(k *Block) {
	defer w.Names.Scope()()
	defer w.labels.Scope()()
	for i, st := range k.steps {
		defer w.abbreviate(point{k, i})()
		w.step(st)
	}
	defer w.abbreviate(point{k, len(k.steps)})()
	switch end := k.end; {
	case end == nil:
	case end.block != nil:
		w.block(end.block)
	case end.opposites != nil:
		w.line("contradiction %s, %s", w.fact(end.opposites[0]), w.fact(end.opposites[1]))
	default:
		var sum []string
		for _, p := range end.products {
			sum = append(sum, w.product(p))
		}
		w.line("arithmetic %s", strings.Join(sum, " + "))
	}
}

// abbreviate names what the plan has at a point, and returns the function that forgets those names.
func (w *writer) abbreviate(at point) (forget func()) {
	for _, a := range w.plan.atoms[at] {
		name := w.Names.Take("t")
		w.line("let %s = %s", name, w.Atom(a))
		w.Short[a] = name
	}
	for _, f := range w.plan.facts[at] {
		name := w.labels.Take("h")
		w.line("fact %s: %s", name, w.fact(f))
		w.names[f] = name
	}
	return func() {
		for _, a := range w.plan.atoms[at] {
			delete(w.Short, a)
		}
	}
}

func (w *writer) step(st *step) {
	if st.verb == let {
		w.line("let %s", st.text.Spell(w.Names))
		return
	}
	label := "h"
	if st.result.label != "" {
		label = asName(st.result.label)
	}
	name := w.labels.Take(label)
	switch {
	case st.verb == obtain:
		from := w.fact(st.from)
		w.line("obtain %s: %s from %s", name, w.Names.Declare(st.defines), from)
	case st.verb == cases:
		w.line("case %s: %d of %s", name, st.index+1, w.fact(st.from))
	case st.text != nil:
		w.line("%s %s: %s", st.verb, name, st.text.Spell(w.Names))
	default:
		w.line("%s %s: %s", st.verb, name, w.Cond(st.result.Cond))
	}
	w.names[st.result] = name
	for _, k := range st.blocks {
		w.names[k.Assumption] = name
		w.block(k)
	}
}

func (w *writer) fact(f *Fact) string {
	if name, ok := w.names[f]; ok {
		return name
	}
	switch f.origin {
	case part:
		return w.fact(f.from) + "." + strconv.Itoa(f.index+1)
	case tight:
		return "tight(" + w.fact(f.from) + ")"
	case instance:
		if _, short := w.names[f.from]; f.from.origin == instance && !short {
			return strings.TrimSuffix(w.fact(f.from), ")") + ", " + w.Poly(f.term) + ")"
		}
		return w.fact(f.from) + "(" + w.Poly(f.term) + ")"
	}
	text := w.rowNames[f.schema]
	if f.schema.Axiom {
		text = f.schema.ID
	}
	for _, l := range f.lambdas {
		text += "[" + w.Lambda(l) + "]"
	}
	return text
}

func (w *writer) product(p Product) string {
	var factors []string
	if q, constant := p.Times.Constant(); !constant || q.Sign() < 0 {
		factors = append(factors, "("+w.Poly(p.Times)+")")
	} else if q.String() != "1" {
		factors = append(factors, q.String())
	}
	for _, f := range p.Facts {
		factors = append(factors, w.fact(f))
	}
	for _, t := range p.Squares {
		factors = append(factors, "("+w.Poly(t)+")^2")
	}
	return strings.Join(factors, "*")
}
