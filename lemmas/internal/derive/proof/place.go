package proof

import (
	"maps"
	"slices"

	"beattycert/lemmas/internal/derive/form"
)

// A place is the point before a step of a block, or before its end.
type place struct {
	outer *place // of the step that holds the block
	block *Block
	index int
	depth int
}

// meet returns the last place from which both can be seen.
func meet(p, q *place) *place {
	for p.block != q.block {
		if p.depth < q.depth {
			p, q = q, p
		}
		p = p.outer
	}
	if q.index < p.index {
		return q
	}
	return p
}

type usage struct {
	count int
	place *place
}

func (u *usage) add(other usage) {
	if u.count += other.count; u.place == nil {
		u.place = other.place
	}
	u.place = meet(u.place, other.place)
}

type point struct {
	block *Block
	index int
}

// A plan says which repeated facts and atoms get a name, and where.
type plan struct {
	facts map[point][]*Fact
	atoms map[point][]*form.Atom

	factUses map[*Fact]*usage
	atomUses map[*form.Atom]*usage
	sizes    map[*form.Atom]int
}

func newPlan(root *Block) *plan {
	p := &plan{map[point][]*Fact{}, map[point][]*form.Atom{}, map[*Fact]*usage{}, map[*form.Atom]*usage{},
		map[*form.Atom]int{}}
	p.block(root, nil, 0)
	p.nameFacts()
	p.nameAtoms()
	return p
}

func (p *plan) block(k *Block, outer *place, depth int) {
	for i, st := range k.steps {
		here := usage{1, &place{outer, k, i, depth}}
		if st.from != nil {
			p.fact(st.from, here)
		} else if st.text == nil {
			st.result.Cond.Terms(func(t form.Poly) { p.term(t, here) })
		}
		for _, inner := range st.blocks {
			p.block(inner, here.place, depth+1)
		}
	}
	if k.end != nil {
		here := usage{1, &place{outer, k, len(k.steps), depth}}
		k.end.visit(func(f *Fact) { p.fact(f, here) }, func(t form.Poly) { p.term(t, here) })
		if k.end.block != nil {
			p.block(k.end.block, here.place, depth+1)
		}
	}
}

func (p *plan) fact(f *Fact, u usage) {
	for g := f; g != nil && p.factUses[g] == nil; g = g.from {
		p.factUses[g] = &usage{}
	}
	p.factUses[f].add(u)
}

func (p *plan) term(t form.Poly, u usage) {
	t.Walk(func(a *form.Atom) bool { return p.atomUses[a] == nil }, func(a *form.Atom) {
		p.atomUses[a], p.sizes[a] = &usage{}, 1
		a.Parts(func(part form.Poly) { p.sizes[a] = min(1000, p.sizes[a]+4+p.size(part)) })
	})
	for _, term := range t {
		for _, a := range slices.Compact(slices.Clone(term.Mono.Atoms)) {
			p.atomUses[a].add(u)
		}
	}
}

// size estimates the length of a term's text.
func (p *plan) size(t form.Poly) (n int) {
	for _, term := range t {
		n += 4
		for _, a := range term.Mono.Atoms {
			n += p.sizes[a]
		}
	}
	return n
}

// nameFacts goes from the latest to the earliest, so that all uses of a fact are known when its turn comes.
func (p *plan) nameFacts() {
	for _, f := range slices.SortedFunc(maps.Keys(p.factUses), func(f, g *Fact) int { return g.id - f.id }) {
		u := *p.factUses[f]
		long := len(f.lambdas) > 0 || len(f.term) > 1 || len(f.term.Varying()) > 0 && u.count > 3
		if long && u.count > 1 {
			at := point{u.place.block, u.place.index}
			p.facts[at], u.count = slices.Insert(p.facts[at], 0, f), 1
		}
		if f.from != nil {
			p.fact(f.from, u)
		}
		p.term(f.term, u)
		for _, l := range f.lambdas {
			if p.term(l.Term, u); l.Cond != nil {
				l.Cond.Terms(func(t form.Poly) { p.term(t, u) })
			}
		}
	}
}

func (p *plan) nameAtoms() {
	for _, a := range slices.SortedFunc(maps.Keys(p.atomUses), func(a, b *form.Atom) int { return b.ID - a.ID }) {
		u := *p.atomUses[a]
		closed := a.Loose == 0 && !slices.ContainsFunc(a.Free, func(x *form.Symbol) bool { return x.Parameter })
		if closed && (u.count-1)*(p.sizes[a]-4) > 30 && p.sizes[a] > 16 && (a.Symbol == nil || !a.Symbol.Condition) {
			at := point{u.place.block, u.place.index}
			p.atoms[at], u.count = slices.Insert(p.atoms[at], 0, a), 1
		}
		a.Parts(func(t form.Poly) { p.term(t, u) })
	}
}
