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

// Prefix returns the values of the leading variables, up to the first that has none.
func (u Use) Prefix() (args []form.Poly) {
	for t, given := u.Args[0]; given; t, given = u.Args[len(args)] {
		args = append(args, t)
	}
	return args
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

	// Hopeless, if there is one, is asked between attempts, once at most, whether the facts can all hold.
	Hopeless func() bool
}

// Hopeless is asked after this fraction of a gap's work, which most gaps never reach.
const doubtShare = 30

// attempts lists the searches that are made in turn.
var attempts = []struct {
	effort effort
	share  int64 // it may do this fraction of the gap's work
	near   bool  // with only the facts near those in focus
	flat   bool  // with no products
	bland  bool  // with other solutions to guide it
	again  bool  // only if the attempt before ran out of work
}{
	{effort: light, share: 20, near: true},
	{effort: light, share: 8},
	{effort: full, share: 8, near: true, flat: true, again: true},
	{effort: full, share: 2, near: true},
	{effort: full, share: 1},
	{effort: full, share: 8, flat: true},
	{effort: full, share: 4, bland: true},
}

// Refute returns an end for the innermost block, or nil and whether it ran out of work.
func Refute(b *proof.Builder, gap *Gap) (end *proof.End, tired bool) {
	near := gap.near()
	start, hopeless := b.Store.Work, gap.Hopeless
	for _, attempt := range attempts {
		if hopeless != nil && b.Store.Work-start > gap.Work/doubtShare {
			if hopeless() {
				return nil, false
			}
			hopeless = nil
		}
		facts := gap.Facts
		if attempt.near && len(near) == len(facts) || attempt.again && !tired {
			continue
		} else if attempt.near {
			facts = near
		}
		e := newSearch(b, gap, attempt.effort, b.Store.Work+gap.Work/attempt.share)
		e.flat, e.lp.Bland = attempt.flat, attempt.bland
		b.Open(nil)
		e.start(facts)
		if block := b.Close(e.run()); block != nil {
			return block.AsEnd(), false
		}
		tired = e.tired() || tired && (attempt.flat || attempt.bland)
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
				return a.Loose > 0 ||
					!sight[a] && a.Kind != form.Variable && a.Kind != form.Sqrt && a.Kind != form.Reciprocal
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
	n := note{focus: named, eager: named, names: u.Names, args: u.Prefix()}
	if len(n.args) < len(u.Args) {
		e.addLaw(u.Fact, note{focus: true, names: u.Names}, u.Args)
		return
	}
	e.add(u.Fact, n)
}
