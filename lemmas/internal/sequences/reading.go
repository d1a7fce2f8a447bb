package sequences

import (
	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// The two sorts of machine that a reading makes.
type (
	term      = *machine.Machine
	condition = *machine.Machine
)

var never = machine.Constant(machine.False)

// reading reads a claim with the guesses of a proof in place of its unknowns: see "Reading" in schema/sequences.md.
type reading struct {
	*automata.Reader
	*inventory
	proof
	graphs map[*guess]automata.Relation

	checked *unknown // the sequence whose definition is being read, if any
	index   term     // at which it is

	demanding int        // counts the parts read that may make demands
	short     *shortfall // set by a call beyond the end of a list
}

// shortfall says how far a list would have to go.
type shortfall struct {
	of      *unknown
	last    ring.Number
	endless bool
}

// newReading makes a reader follow a proof. Call it within Try.
func newReading(reader *automata.Reader, inv *inventory, p proof) *reading {
	r := &reading{Reader: reader, inventory: inv, proof: p, graphs: map[*guess]automata.Relation{}}
	reader.Extend, reader.Extends = r.extend, r.readsMembership
	for _, g := range p.guesses {
		for i, t := range g.Tables {
			params := []machine.Var{r.NewVar(), r.NewVar()}[:t.Arity]
			m, err := r.FromTable(t.Table, params)
			if err != nil {
				r.Fail(lang.Undefined, "%v", err)
			}
			r.Given[t.Name], g.Tables[i].Table = automata.Relation{Params: params, Machine: m}, r.ToTable(m, params)
		}
	}
	return r
}

// readsMembership reports whether a quantifier asks for a member of a set that the proof has as one.
func (r *reading) readsMembership(e *lang.Expr) bool {
	set, _ := r.membership(e)
	return set != nil && r.has(set.members)
}

func (r *reading) extend(e *lang.Expr, frame []term) *machine.Machine {
	body := func(x term) *machine.Machine { return r.Read(e.Body(), append(frame[:len(frame):len(frame)], x)) }
	if isOwn(e) {
		r.demanding++
	}
	switch {
	case r.readsMembership(e):
		set, t := r.membership(e)
		return r.isMember(set.def, r.Read(t, append(frame[:len(frame):len(frame)], nil)))
	case e.Op == lang.Call && e.Def.Sort < lang.ArbitraryInteger && !e.Def.IsPlain():
		args := make([]term, len(e.Args))
		for i, a := range e.Args {
			args[i] = r.Read(a, frame)
		}
		return r.call(e.Def, args...)
	case e.Op == lang.First:
		rel, bound := e.Limit()
		return r.first(rel, r.Read(bound, frame), body)
	case e.Op == lang.Sum && r.guessFor(r.sums[e]) != nil:
		return r.sum(r.guessFor(r.sums[e]), r.Read(e.Args[1], frame), r.Read(e.Args[2], frame), body)
	case (e.Op == lang.Least || e.Op == lang.Greatest) && isOwn(e):
		return r.extreme(e.Op, r.Read(e.Args[1], frame), r.Read(e.Args[2], frame), body)
	case e.Op == lang.Count:
		return r.count(e.Def, r.Read(e.Args[1], frame))
	}
	return nil
}

func (r *reading) integer(k int64) term { return r.Number(ring.Int(k)) }

func (r *reading) plus(t term, k int64) term { return r.Arithmetic(lang.Add, t, r.integer(k)) }

// choose reads each of two terms where it is evaluated.
func (r *reading) choose(c condition, then, otherwise func() term) term {
	return r.Choose(c, func(holds int) term {
		if holds == machine.True {
			return r.Where(c, then)
		}
		return r.Where(machine.Not(c), otherwise)
	})
}

func (r *reading) call(d *lang.Def, args ...term) *machine.Machine {
	if !d.HasFirstIndex() {
		return r.Read(d.Body, args)
	}
	n, u := r.Floor(args[0]), r.sequences[d]
	if r.gaps != nil && u == r.gaps.set {
		return r.neighbour(args[0])
	}
	g := r.guessFor(u)
	if !r.Unreachable() {
		r.demandDomain(d, g, args[0], n)
		r.demandEarlier(u, n)
	}
	switch {
	case u == nil:
		return r.rule(d, d.Cases, n)
	case g == nil:
		r.Fail(lang.Outside, "%s has no guess", d.Name)
	}
	return r.at(g, n)
}

// rule reads the base cases and the body of a sequence at n.
func (r *reading) rule(d *lang.Def, cases []lang.Case, n term) term {
	if len(cases) == 0 {
		return r.Read(d.Body, []term{n})
	}
	return r.choose(r.Compare(n, lang.Eq, r.Number(ring.BigInt(cases[0].At))),
		func() term { return r.Read(cases[0].Value, nil) },
		func() term { return r.rule(d, cases[1:], n) })
}

// at returns a guess at a term that is whole.
func (r *reading) at(g *guess, n term) term {
	if g.Term != "" {
		return r.Read(g.formula, []term{n})
	}
	if index, constant := r.ConstantOf(n); constant && g.isListed() {
		if i, small := index.Sub(ring.Int(g.of.first)).Int64(); small && 0 <= i && i < int64(len(g.terms)) {
			return r.Number(g.terms[i])
		}
		return r.integer(0)
	}
	y := r.NewVar()
	return r.Tie(y, r.TakenAt(r.graph(g), n, r.Variable(y)))
}

func (r *reading) graph(g *guess) automata.Relation {
	relation, known := r.graphs[g]
	switch {
	case known:
	case g.isListed():
		n, y := r.NewVar(), r.NewVar()
		unlisted := r.Or(r.Bound(n, lang.Lt, ring.Int(g.of.first)), r.Bound(n, lang.Gt, g.last()))
		pairs := r.Or(r.pairs(n, y, g.of.first, g.terms), r.And(unlisted, r.Bound(y, lang.Eq, ring.Number{})))
		relation = automata.Relation{Params: []machine.Var{n, y}, Machine: pairs}
	default:
		relation = r.Relation(g.formula, 2)
	}
	r.graphs[g] = relation
	return relation
}

// pairs returns the condition that y is the term of a list at n.
func (r *reading) pairs(n, y machine.Var, first int64, terms []ring.Number) condition {
	switch len(terms) {
	case 0:
		return never
	case 1:
		return r.And(r.Bound(n, lang.Eq, ring.Int(first)), r.Bound(y, lang.Eq, terms[0]))
	}
	half := len(terms) / 2
	return r.Or(r.pairs(n, y, first, terms[:half]), r.pairs(n, y, first+int64(half), terms[half:]))
}

// beaten returns the condition that some value that meets a condition on x lies beyond x.
func (r *reading) beaten(meets condition, x machine.Var, beyond lang.Rel) condition {
	other := r.NewVar()
	return r.Exists(r.And(r.Moved(meets, x, other), r.Compare(r.Variable(other), beyond, r.Variable(x))), other)
}

// best returns the term that is the x that meets a condition and is not beaten, or 0 if none meets it.
func (r *reading) best(x machine.Var, meets, beaten, some condition) term {
	none := r.And(machine.Not(some), r.Bound(x, lang.Eq, ring.Number{}))
	return r.Tie(x, r.Or(r.And(meets, machine.Not(beaten)), none))
}

func (r *reading) first(rel lang.Rel, bound term, body func(term) condition) term {
	x, before := r.NewVar(), r.demanding
	read := func() condition { return body(r.Variable(x)) }
	within := r.Compare(r.Variable(x), rel, bound)
	meets := r.And(within, r.Where(never, read))
	beaten, some := r.beaten(meets, x, lang.Lt), r.Exists(meets, x)
	if r.demanding > before && !r.Unreachable() {
		r.Where(within, func() condition { return r.Where(machine.Not(beaten), read) })
	}
	r.demand(some, nil, func(ring.Number) string { return noValue })
	return r.best(x, meets, beaten, some)
}

// ranged returns a new variable, and the condition that it lies between two bounds, which must be integers.
func (r *reading) ranged(lo, hi term) (machine.Var, condition) {
	r.demandWhole(lo, "its lower bound")
	r.demandWhole(hi, "its upper bound")
	j := r.NewVar()
	return j, r.And(r.Compare(lo, lang.Le, r.Variable(j)), r.Compare(r.Variable(j), lang.Le, hi))
}

// between returns what a guess for the partial sums says that the terms in a range add up to.
func (r *reading) between(g *guess, from, to term) term {
	return r.Arithmetic(lang.Sub, r.at(g, to), r.at(g, r.plus(from, -1)))
}

func (r *reading) sum(g *guess, lo, hi term, body func(term) term) term {
	if !r.Unreachable() {
		x, within := r.ranged(lo, hi)
		j := r.Variable(x)
		r.given(within, func() { r.demandEqual(func() (a, b term) { return r.between(g, j, j), body(j) }) })
	}
	return r.choose(r.Compare(hi, lang.Lt, lo),
		func() term { return r.integer(0) },
		func() term { return r.between(g, r.Floor(lo), r.Floor(hi)) })
}

// extreme reads a least or a greatest. It leaves one with constant bounds to be unrolled.
func (r *reading) extreme(op lang.Op, lo, hi term, body func(term) term) term {
	_, fixedLo := r.ConstantOf(lo)
	if _, fixedHi := r.ConstantOf(hi); fixedLo && fixedHi {
		return nil
	}
	j, within := r.ranged(lo, hi)
	r.demand(r.Compare(lo, lang.Le, hi), nil, func(ring.Number) string { return "its range is empty" })
	y := r.NewVar()
	equal := r.Where(within, func() condition {
		return r.Closed(func() condition {
			x := body(r.Variable(j))
			if r.OnPath(r.Compare(x, lang.Ne, r.Floor(x))).Is(machine.False) {
				return r.Compare(r.Floor(x), lang.Eq, r.Variable(y))
			}
			r.Fail(lang.Outside, "over a range that varies, its terms must be integers")
			return nil
		})
	})
	meets, beyond := r.Exists(r.And(within, equal), j), lang.Lt
	if op == lang.Greatest {
		beyond = lang.Gt
	}
	return r.best(y, meets, r.beaten(meets, y, beyond), r.Exists(meets, y))
}

func (r *reading) count(d *lang.Def, x term) term {
	k := r.NewVar()
	within := r.Bound(k, lang.Ge, ring.BigInt(d.FirstIndex()))
	hit := r.Where(within, func() condition {
		return r.Closed(func() condition { return r.Compare(r.call(d, r.Variable(k)), lang.Eq, x) })
	})
	return r.Tally(d, k, r.And(within, hit))
}
