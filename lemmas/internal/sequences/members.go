package sequences

import (
	"fmt"
	"slices"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// This file has "Sets by their members" of schema/sequences.md.

// membership recognises "exists j >= 1: a(j) = t" for a set a that does not use itself.
func (inv *inventory) membership(e *lang.Expr) (set *unknown, t *lang.Expr) {
	if e.Op != lang.Exists || e.Real {
		return nil, nil
	}
	rel, limit := e.Limit()
	body := e.Body()
	if limit == nil || rel != lang.Ge || limit.String() != "1" || body.Op != lang.Chain ||
		!slices.Equal(body.Rels, []lang.Rel{lang.Eq}) || body.Args[0].Op != lang.Call {
		return nil, nil
	}
	call, j := body.Args[0], e.Bound().Name
	if set = inv.sequences[call.Def]; set == nil || set.members == nil ||
		call.Args[0].String() != j || slices.Contains(body.Args[1].Free(), j) {
		return nil, nil
	}
	return set, body.Args[1]
}

func (r *reading) isMember(d *lang.Def, t term) condition {
	k := r.Floor(t)
	within := r.And(r.Compare(t, lang.Eq, k), r.Compare(t, lang.Ge, r.Number(ring.BigInt(d.From))))
	if within.Is(machine.False) {
		return within
	}
	return r.And(within, r.Where(within, func() condition { return r.Read(d.Body, []term{k}) }))
}

// next returns the least member of a set above a term.
func (r *reading) next(d *lang.Def, t term) term {
	return r.first(lang.Gt, t, func(k term) condition { return r.Read(d.Body, []term{k}) })
}

// verifyEndless stops the reading unless a set has a member above each integer.
func (r *reading) verifyEndless(d *lang.Def) {
	k, from := r.NewVar(), ring.BigInt(d.From)
	members := r.Closed(func() condition { return r.isMember(d, r.Variable(k)) })
	if _, ends := r.Greatest(members, k); ends || members.Is(machine.False) {
		r.Fail(lang.Undefined, "%s", r.finite(d, members, k))
	}
	r.given(r.Bound(k, lang.Ge, from.Sub(ring.Int(1))), func() {
		r.Closed(func() condition {
			r.next(d, r.Variable(k))
			return never
		})
	})
}

// finite says which is the first index of a finite set that has no term, or if it is large, which is its last member.
func (r *reading) finite(d *lang.Def, members condition, k machine.Var) string {
	const counted = 100
	for n := 1; n <= counted; n++ {
		least, found := r.Least(members, k)
		if !found {
			return fmt.Sprintf("%s is finite: %[1]s(%d) is undefined", d.Name, n)
		}
		members = r.And(members, r.Bound(k, lang.Gt, least))
	}
	if last, found := r.Greatest(members, k); found {
		return fmt.Sprintf("%s is finite: it has no term after %v", d.Name, last)
	}
	return fmt.Sprintf("%s is finite: %[1]s(%d) is undefined", d.Name, counted+1)
}

// gaps reads a(n + offset) as any member x of a set, and the terms after it as the members after x.
type gaps struct {
	set    *unknown
	offset int64
	n, x   term
	lowest int64 // the least offset that has been called for
}

// maxGap bounds the members that are stepped through.
const maxGap = 200

// byGaps proves a sentence about neighbouring members of the one set that has no guess, or returns nil.
func (s *solver) byGaps() *Verdict {
	open := slices.DeleteFunc(s.reached(s.claim.Formula), s.proof.has)
	run, _ := leading(s.claim.Formula)
	if len(open) != 1 || open[0].members == nil || s.settle(open[0].members) != nil ||
		len(run) == 0 || run[0].Op != lang.Forall {
		return nil
	}
	rel, bound := run[0].Limit()
	if bound == nil || rel != lang.Ge {
		return nil
	}
	base, from := lang.Offset(bound)
	if base != nil || from.BitLen() > 30 {
		return nil
	}
	offset := max(0, 1-from.Int64())
	for 1 <= from.Int64()+offset && from.Int64()+offset <= maxGap {
		trial, g := s.proof, &gaps{set: open[0], offset: offset, lowest: offset}
		trial.gaps = g
		if s.check(&trial, func(r *reading) { r.throughGaps(run[0].Body(), from.Int64()) }) == nil {
			return &Verdict{Verdict: automata.Verdict{Claim: s.claim, Holds: true}, proof: trial}
		} else if g.lowest == offset {
			break
		}
		offset = g.lowest
	}
	return nil
}

func (r *reading) throughGaps(rest *lang.Expr, from int64) {
	g := r.gaps
	g.n, g.x = r.Variable(r.NewVar()), r.Variable(r.NewVar())
	least := r.Number(ring.BigInt(g.set.def.From).Sub(ring.Int(1)))
	for range from + g.offset {
		r.Closed(func() condition {
			least = r.Number(r.onlyValue(r.after(least, 1)))
			return never
		})
	}
	member := r.Closed(func() condition { return r.Compare(g.x, lang.Eq, r.after(r.plus(g.x, -1), 1)) })
	r.given(r.And(r.Compare(g.x, lang.Ge, least), member), func() {
		r.given(r.Compare(g.n, lang.Ge, r.integer(from)), func() {
			if !r.OnPath(machine.Not(r.Read(rest, []term{g.n}))).Is(machine.False) {
				r.Fail(lang.Outside, "it fails at some member")
			}
		})
	})
}

// after steps through members of the set whose gaps are read.
func (r *reading) after(x term, steps int64) term {
	for range steps {
		x = r.Where(never, func() term { return r.next(r.gaps.set.def, x) })
	}
	return x
}

// neighbour reads a call of that set.
func (r *reading) neighbour(index term) term {
	g := r.gaps
	difference, constant := r.ConstantOf(r.Arithmetic(lang.Sub, index, g.n))
	offset, small := difference.Int64()
	if !constant || !small || max(offset, -offset) > maxGap {
		r.Fail(lang.Outside, "its index is not the variable with an offset")
	}
	if offset < g.offset {
		g.lowest = offset
		r.Fail(lang.Outside, "it comes before the member that is read")
	}
	return r.after(g.x, offset-g.offset)
}
