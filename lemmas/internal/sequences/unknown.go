// Package sequences decides sentences about recurrences, sets, words and running sums, by the rule of
// schema/sequences.md.
//
// Each of those is an unknown function. Its terms are computed from its definition, package fit guesses a formula from
// them, and an automaton shows that the guess obeys the definition. The sentence is then read with the guesses in
// place of the calls. Where no guess verifies, a list of terms stands in for one, which is enough for a refutation.
package sequences

import (
	"fmt"
	"slices"

	"beattycert/lemmas/internal/lang"
)

// unknown is a function that needs a guess: a sequence, the partial sums of a sum, or the starts
// of a word. Or it stands for the members of a set, which need no guess but must be infinitely many.
type unknown struct {
	name  string
	first int64 // index

	def    *lang.Def  // of a sequence
	search *lang.Expr // for a set, its first member from the one variable of the frame on

	members *unknown // of a set that does not use itself
	set     *unknown // of which this is the members

	spelling lang.Morphism // of a word or an image, from its source
	source   *unknown
	starts   *unknown // where the image of each letter of the source starts
	word     *unknown // of which this is the starts

	sum    *lang.Expr
	number int // of the sum, among all those of the claim

	uses []*unknown
}

// inventory lists the unknowns of a claim.
type inventory struct {
	unknowns  []*unknown
	sequences map[*lang.Def]*unknown
	sums      map[*lang.Expr]*unknown
}

// maxIndex bounds the indices at which terms are computed.
const maxIndex = 1 << 30

// Applies reports whether a sentence has something that the kind "automata" lacks, and nothing that this kind lacks.
func Applies(c *lang.Claim) bool {
	own, foreign := false, len(c.Arbitrary) > 0
	c.Formula.Reach(func(e *lang.Expr) {
		own, foreign = own || isOwn(e), foreign || e.Real || e.Op == lang.Iterate
	})
	return own && !foreign
}

func isOwn(e *lang.Expr) bool {
	switch e.Op {
	case lang.Sum, lang.Least, lang.Greatest:
		return len(e.Args[1].Free())+len(e.Args[2].Free()) > 0
	}
	return e.Op == lang.First || e.Def != nil && !e.Def.IsPlain()
}

func takeInventory(c *lang.Claim) (*inventory, error) {
	inv := &inventory{sequences: map[*lang.Def]*unknown{}, sums: map[*lang.Expr]*unknown{}}
	guessed, err := needGuesses(c.Defs)
	if err != nil {
		return nil, err
	}
	for _, d := range guessed {
		if err := inv.addSequence(d); err != nil {
			return nil, err
		}
	}
	number := 0
	addSum := func(e *lang.Expr) {
		if e.Op != lang.Sum {
			return
		}
		isOuter := func(name string) bool { return name != e.Bound().Name }
		if number++; isOwn(e) && !slices.ContainsFunc(e.Body().Free(), isOuter) {
			inv.sums[e] = &unknown{name: e.Brief(), first: origin(e) - 1, sum: e, number: number}
			inv.unknowns = append(inv.unknowns, inv.sums[e])
		}
	}
	for _, d := range c.Defs {
		d.Walk(addSum)
	}
	c.Formula.Walk(addSum)
	for _, u := range inv.unknowns {
		switch {
		case u.sum != nil:
			u.uses = inv.reached(u.sum.Body())
		case u.set != nil:
			u.uses = inv.reached(u.set.def.Body)
		case u.word != nil:
			u.uses = append(inv.reached(callOf(u.word.def)), u)
		default:
			u.uses = inv.reached(callOf(u.def))
		}
	}
	return inv, nil
}

func callOf(d *lang.Def, args ...*lang.Expr) *lang.Expr {
	return &lang.Expr{Op: lang.Call, Name: d.Name, Def: d, Args: args}
}

func (inv *inventory) addSequence(d *lang.Def) (err error) {
	first := d.FirstIndex()
	if !first.IsInt64() || max(first.Int64(), -first.Int64()) > maxIndex {
		return &lang.Error{Fault: lang.TooLarge, Reason: fmt.Sprintf("the first index of %s is too far from 0", d.Name)}
	}
	u := &unknown{name: d.Name, first: first.Int64(), def: d}
	if d.Sort == lang.Set {
		if u.search = d.FirstMember(); !d.Recursive {
			u.members = &unknown{name: d.Name, set: u}
			inv.unknowns = append(inv.unknowns, u.members)
		}
	}
	if d.Sort == lang.Word || d.Sort == lang.Image {
		if u.source = u; d.Sort == lang.Image {
			u.source = inv.sequences[d.Body.Def]
		}
		u.starts = &unknown{name: d.Name, first: 1, word: u}
		inv.unknowns = append(inv.unknowns, u.starts) // first, because its rate gives the field
		if u.spelling, err = spellingOf(d); err == nil {
			err = u.checkEndless()
		}
	}
	inv.unknowns, inv.sequences[d] = append(inv.unknowns, u), u
	return err
}

// reached lists the unknowns on which an expression depends.
func (inv *inventory) reached(e *lang.Expr) []*unknown {
	met := map[*unknown]bool{}
	entered := map[*lang.Def]bool{}
	var visit func(e *lang.Expr)
	visit = func(e *lang.Expr) {
		d, parts := e.Def, e.Args
		if set, t := inv.membership(e); set != nil {
			met[set.members], d, parts = true, set.def, []*lang.Expr{t}
		} else if u := inv.sequences[d]; u != nil {
			met[u], met[u.starts] = true, true
		}
		if met[inv.sums[e]] = true; d != nil && !entered[d] {
			entered[d] = true
			d.Map(func(part *lang.Expr) *lang.Expr {
				visit(part)
				return part
			})
		}
		for _, part := range parts {
			visit(part)
		}
	}
	visit(e)
	return slices.DeleteFunc(slices.Clone(inv.unknowns), func(u *unknown) bool { return !met[u] })
}

// needs reports whether u depends on v, or is v.
func (u *unknown) needs(v *unknown) bool { return u == v || slices.Contains(u.uses, v) }

// group returns the unknowns that have to be verified together with u.
func (inv *inventory) group(u *unknown) []*unknown {
	return slices.DeleteFunc(slices.Clone(inv.unknowns), func(v *unknown) bool { return !u.needs(v) || !v.needs(u) })
}

// needGuesses returns the sets and the words, and enough recurrences to break every cycle of calls.
func needGuesses(defs []*lang.Def) ([]*lang.Def, error) {
	guessed := slices.DeleteFunc(slices.Clone(defs), func(d *lang.Def) bool {
		return d.Sort == lang.Formula && !(d.Recursive && d.IsSequence())
	})
	for _, d := range defs {
		if !slices.Contains(guessed, d) && loops(d, guessed) {
			return nil, &lang.Error{Fault: lang.Outside,
				Reason: fmt.Sprintf("%s is recursive, and only a term with one argument may be", d.Name)}
		}
	}
	for _, d := range slices.Backward(defs) {
		rest := slices.DeleteFunc(slices.Clone(guessed), func(other *lang.Def) bool { return other == d })
		if d.Sort == lang.Formula && len(d.Cases) == 0 && !loops(d, rest) {
			guessed = rest
		}
	}
	return guessed, nil
}

// loops reports whether a definition comes back to itself other than through those that are guessed.
func loops(d *lang.Def, guessed []*lang.Def) bool {
	entered := map[*lang.Def]bool{}
	var enter func(*lang.Expr)
	enter = func(e *lang.Expr) {
		if e.Def != nil && e.Def.Recursive && !entered[e.Def] && !slices.Contains(guessed, e.Def) {
			entered[e.Def] = true
			e.Def.Walk(enter)
		}
	}
	d.Walk(enter)
	return entered[d]
}

// origin returns the index from which the terms of a sum are added up: its lower bound
// if that is an integer, and otherwise where the sequences in it start, or 0.
func origin(sum *lang.Expr) (from int64) {
	if base, k := lang.Offset(sum.Args[1]); base == nil && k.BitLen() < 30 {
		return k.Int64()
	}
	sum.Body().Walk(func(e *lang.Expr) {
		if e.Op != lang.Call || !e.Def.HasFirstIndex() {
			return
		}
		if base, k := lang.Offset(e.Args[0]); base != nil && max(k.BitLen(), e.Def.FirstIndex().BitLen()) < 29 {
			from = max(from, e.Def.FirstIndex().Int64()-k.Int64())
		}
	})
	return from
}
