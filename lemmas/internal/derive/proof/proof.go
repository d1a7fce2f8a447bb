// Package proof builds the steps of a derivation and writes them as a certificate.
//
// Blocks open and close like brackets. Closing one drops the steps that its end does
// not need, so a search may leave its failures behind. A lemma that the search finds
// goes to the outermost block that has all it needs, where later steps can reuse it.
package proof

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
)

// Spelled is text that an author wrote.
type Spelled struct {
	Spell    func(*form.Names) string
	Mentions []*form.Symbol
}

type verb string

const (
	let    verb = "let"
	have   verb = "have"
	aside  verb = "aside"
	obtain verb = "obtain"
	cases  verb = "case"
)

type step struct {
	verb    verb
	result  *Fact
	defines *form.Symbol
	text    *Spelled
	from    *Fact
	index   int
	blocks  []*Block
	needs   needs
}

// Block is a list of steps that refutes an assumption.
type Block struct {
	Assumption *Fact // nil if there is none

	steps  []*step
	end    *End
	lemmas map[*form.Cond]*Fact
	needs  needs
}

// Idle reports whether a closed block makes no use of its assumption.
func (k *Block) Idle() bool { return !k.needs.facts[k.Assumption] }

// AsEnd returns an idle block as the end of the block around it.
func (k *Block) AsEnd() *End { return &End{block: k} }

// End closes a block.
type End struct {
	opposites []*Fact
	products  []Product
	block     *Block
}

// Contradiction returns the end by a fact and its negation.
func Contradiction(f, not *Fact) *End { return &End{opposites: []*Fact{f, not}} }

// needs is what some steps take from outside.
type needs struct {
	facts   map[*Fact]bool
	symbols map[*form.Symbol]bool
}

func (n *needs) mention(symbols ...*form.Symbol) {
	for _, x := range symbols {
		if n.symbols == nil {
			n.symbols = map[*form.Symbol]bool{}
		}
		n.symbols[x] = true
	}
}

func (n *needs) fact(f *Fact) {
	for n.mention(f.mentions()...); f.from != nil; n.mention(f.mentions()...) {
		f = f.from
	}
	if f.origin == named {
		if n.facts == nil {
			n.facts = map[*Fact]bool{}
		}
		n.facts[f] = true
	}
}

func (n *needs) join(other needs, but *Fact) {
	for f := range other.facts {
		if f != but {
			n.fact(f)
		}
	}
	for x := range other.symbols {
		n.mention(x)
	}
}

// visit lists what an end refers to, apart from a block.
func (e *End) visit(fact func(*Fact), term func(form.Poly)) {
	for _, f := range e.opposites {
		fact(f)
	}
	for _, p := range e.products {
		term(p.Times)
		for _, f := range p.Facts {
			fact(f)
		}
		for _, t := range p.Squares {
			term(t)
		}
	}
}

// Builder holds the open blocks of one derivation.
type Builder struct {
	Store *form.Store

	open    []*Block
	levels  map[*form.Symbol]int
	facts   int
	schemas map[string]*Schema
	derived map[derivedKey]*Fact
	kept    []*Fact
}

// New returns a builder with no steps.
func New(s *form.Store) *Builder {
	return &Builder{Store: s, open: []*Block{{}}, levels: map[*form.Symbol]int{}, schemas: map[string]*Schema{},
		derived: map[derivedKey]*Fact{}}
}

// Depth returns the number of open blocks.
func (b *Builder) Depth() int { return len(b.open) - 1 }

// Open opens a block, and returns its assumption, which may be nil.
func (b *Builder) Open(assumption *form.Cond) *Fact {
	k := &Block{}
	if b.open = append(b.open, k); assumption != nil {
		k.Assumption = b.newFact(Fact{Cond: assumption, level: b.Depth()})
	}
	return k.Assumption
}

// Close closes the innermost block. If end is nil the block is abandoned, and so is the result nil.
func (b *Builder) Close(end *End) *Block {
	k := b.open[b.Depth()]
	if b.open = b.open[:b.Depth()]; end == nil {
		return nil
	}
	k.end, k.lemmas = end, nil
	end.visit(k.needs.fact, func(p form.Poly) { k.needs.mention(p.Reach().Free...) })
	if end.block != nil {
		k.needs.join(end.block.needs, nil)
	}
	k.trim()
	return k
}

func (k *Block) trim() {
	var kept []*step
	for _, st := range slices.Backward(k.steps) {
		if k.needs.facts[st.result] || k.needs.symbols[st.defines] {
			kept = append(kept, st)
			k.needs.join(st.needs, nil)
			delete(k.needs.facts, st.result)
			delete(k.needs.symbols, st.defines)
		}
	}
	slices.Reverse(kept)
	k.steps = kept
}

// add appends a step to the innermost block, or if it may rise to the outermost that has what it needs.
func (b *Builder) add(st *step, result *form.Cond, label string, rise bool) *Fact {
	for _, k := range st.blocks {
		st.needs.join(k.needs, k.Assumption)
	}
	if st.from != nil {
		st.needs.fact(st.from)
	}
	if st.text != nil {
		st.needs.mention(st.text.Mentions...)
	} else if st.verb != obtain {
		st.needs.mention(result.Free...)
	}
	level := b.Depth()
	if rise {
		level = 0
		for f := range st.needs.facts {
			level = max(level, f.level)
		}
		for x := range st.needs.symbols {
			level = max(level, b.levels[x])
		}
	}
	b.Store.Spend(10 + len(st.needs.facts) + len(st.needs.symbols))
	k := b.open[level]
	if k.steps = append(k.steps, st); st.defines != nil {
		b.levels[st.defines] = level
	}
	if result != nil {
		if st.result = b.newFact(Fact{Cond: result, label: label, level: level}); k.lemmas == nil {
			k.lemmas = map[*form.Cond]*Fact{}
		}
		k.lemmas[result] = st.result
	}
	return st.result
}

// Lemma returns a step in scope that proves c, or nil.
func (b *Builder) Lemma(c *form.Cond) *Fact {
	b.Store.Spend(len(b.open))
	for _, k := range b.open {
		if f := k.lemmas[c]; f != nil {
			return f
		}
	}
	return nil
}

// Let adds a definition, whose Spell declares x. If it is shared, it goes before all blocks.
func (b *Builder) Let(x *form.Symbol, text Spelled, shared bool) {
	b.add(&step{verb: let, defines: x, text: &text}, nil, "", shared)
}

// Have adds an author's step: the negation of the block's assumption.
func (b *Builder) Have(label string, text *Spelled, k *Block) *Fact {
	return b.add(&step{verb: have, text: text, blocks: []*Block{k}}, b.Store.Not(k.Assumption.Cond), label, false)
}

// Aside adds the negation of the block's assumption as a lemma.
func (b *Builder) Aside(k *Block) *Fact {
	return b.add(&step{verb: aside, blocks: []*Block{k}}, b.Store.Not(k.Assumption.Cond), "", true)
}

// Obtain returns the body of an exists at x, which is new and of the right sort.
func (b *Builder) Obtain(f *Fact, x *form.Symbol) *Fact {
	return b.add(&step{verb: obtain, from: f, defines: x}, b.Store.Open(f.Cond, b.Store.Var(x)), "", false)
}

// Case returns part i of a disjunction, counted from 0, given a block that refutes each of the others.
func (b *Builder) Case(f *Fact, i int, others []*Block) *Fact {
	return b.add(&step{verb: cases, from: f, index: i, blocks: others}, b.Store.Cases(f.Cond)[i], "", true)
}

// Detach returns the last part of a disjunction, given the negations of the others.
func (b *Builder) Detach(f *Fact, premises ...*Fact) *Fact {
	var others []*Block
	for i, premise := range premises {
		if f.Cond.Parts[i] != b.Store.Not(premise.Cond) {
			panic("proof: not the premise")
		}
		others = append(others, b.Close(Contradiction(b.Open(f.Cond.Parts[i]), premise)))
	}
	return b.Case(f, len(premises), others)
}

// Keep marks the goal or a requirement, which is proved in no block.
func (b *Builder) Keep(f *Fact) { b.kept = append(b.kept, f) }

// Gap returns an end that proves nothing, so that the steps after a failed one can be tried.
// A builder that has one must not write a certificate.
func Gap() *End { return &End{} }
