// Package fill closes the gaps of an outline: it finds steps that refute a list of facts.
//
// The comparisons among the facts go to a linear program over their monomials. While it
// has a solution, the search makes the first of its moves that has something to add: an
// axiom for an atom in sight, an instance of a quantified fact, a split into cases, products
// of facts. The solution guides the moves. No move is taken back, so the search fails as
// soon as one case has no move left. A split whose first case turns out not to need its
// assumption is dropped.
package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
)

// Use is a fact with what the author said about it.
type Use struct {
	Fact  *proof.Fact
	Focus bool              // it is the negated goal, or is named
	Near  bool              // it is likely to matter all the same
	Args  map[int]form.Poly // values for some of its leading variables
	Names []string          // of those variables, if known
}

// Gap is a list of facts that cannot all hold, with hints.
type Gap struct {
	Facts    []Use
	Terms    []form.Poly // to have in sight
	Squares  []form.Poly
	Products [][]*proof.Fact
	Splits   []*form.Cond
	Triples  bool
	Bare     bool // atoms get no axioms

	Named func(name string) (form.Poly, bool) // the value that a name has where the gap is
	Work  int64                               // the most for the longest attempt
}

// Refute returns an end for the innermost block, or nil and whether it ran out of work.
func Refute(b *proof.Builder, gap *Gap) (end *proof.End, tired bool) {
	near := gap.near()
	attempts := []struct {
		facts  []Use
		effort effort
		work   int64
	}{{near, light, gap.Work / 20}, {gap.Facts, light, gap.Work / 8}, {near, full, gap.Work / 2}, {gap.Facts, full, gap.Work}}
	for i, attempt := range attempts {
		if i%2 == 0 && len(near) == len(gap.Facts) {
			continue
		}
		e := newSearch(b, gap, attempt.effort, b.Store.Work+attempt.work)
		b.Open(nil)
		e.start(attempt.facts)
		if block := b.Close(e.run()); block != nil {
			return block.AsEnd(), false
		}
		tired = e.tired()
	}
	return nil, tired
}

// near returns the facts in focus, and those without quantifiers that bring no other atoms than variables into sight.
func (gap *Gap) near() []Use {
	sight := map[*form.Atom]bool{}
	see := func(p form.Poly) {
		p.Walk(func(a *form.Atom) bool { return !sight[a] }, func(a *form.Atom) { sight[a] = true })
	}
	for _, u := range gap.Facts {
		if u.Focus || u.Near {
			u.Fact.Cond.Terms(see)
		}
		for _, t := range u.Args {
			see(t)
		}
	}
	return slices.DeleteFunc(slices.Clone(gap.Facts), func(u Use) bool {
		far := false
		u.Fact.Cond.Terms(func(p form.Poly) {
			far = far || slices.ContainsFunc(p.Atoms(), func(a *form.Atom) bool {
				return a.Loose > 0 || !sight[a] && a.Kind != form.Variable && a.Kind != form.Sqrt && a.Kind != form.Reciprocal
			})
		})
		return far && !u.Focus && !u.Near
	})
}

func (e *search) start(facts []Use) {
	for _, focus := range []bool{true, false} {
		for _, u := range facts {
			if u.Focus == focus {
				e.use(u)
			}
		}
	}
	for _, t := range slices.Concat(e.gap.Terms, e.gap.Squares) {
		e.see(t, 0)
	}
	for _, product := range e.gap.Products {
		for _, f := range product {
			e.add(f, note{focus: true})
		}
	}
}

func (e *search) use(u Use) {
	named := u.Focus || len(u.Args) > 0
	n := note{focus: named, eager: named, names: u.Names}
	for t, given := u.Args[0]; given; t, given = u.Args[len(n.args)] {
		n.args = append(n.args, t)
	}
	if len(n.args) < len(u.Args) {
		e.addLaw(u.Fact, note{focus: true, names: u.Names}, u.Args)
		return
	}
	e.add(u.Fact, n)
}
