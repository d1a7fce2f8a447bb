package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/ratio"
)

// The most steps by which two counters may differ for the greater to be unrolled.
const maxSteps = 4

// alike groups the atoms that have one shape and, in the solution, the same parameters but for a counter.
func (e *search) alike() (groups [][]*form.Atom) {
	index := map[string]int{}
	for _, a := range e.atoms[:e.activated] {
		if a.Kind <= form.Bound || a.Kind == form.Floor || a.Symbol != nil && a.Symbol.Condition ||
			a.Kind == form.If && a.Cond.Op != form.Holds {
			continue
		}
		shape := e.s.Shape(a)
		key := []byte(shape.Key)
		for i, p := range shape.Params {
			if v := e.lp.Value(p); i != counter(a) {
				key = append(v.Delta.Append(append(v.Real.Append(key), ' ')), ';')
			}
		}
		if _, known := index[string(key)]; !known {
			index[string(key)], groups = len(groups), append(groups, nil)
		}
		groups[index[string(key)]] = append(groups[index[string(key)]], a)
	}
	return groups
}

// eachPair visits the pairs of alike atoms, with the steps by which the first is ahead in the solution,
// until visit returns true.
func (e *search) eachPair(visit func(a, b *form.Atom, ahead int) bool) bool {
	for _, group := range e.alike() {
		for i, a := range group {
			for _, b := range group[:i] {
				x, y, ahead := a, b, 0
				if k := counter(a); k >= 0 && counter(b) >= 0 {
					var small bool
					if ahead, small = e.lp.Value(a.Args[k].Sub(b.Args[k])).Floor().Small(); !small {
						continue
					}
				}
				if ahead < 0 {
					x, y, ahead = b, a, -ahead
				}
				if ahead <= maxSteps && !e.marks[mark{"equal", x.ID, y.ID}] && !e.tired() && visit(x, y, ahead) {
					return true
				}
			}
		}
	}
	return false
}

func (e *search) lead(a, b *form.Atom) form.Poly { return a.Args[counter(a)].Sub(b.Args[counter(b)]) }

// compare equates two atoms whose parameters are known to be equal, or unrolls one that is known to be ahead.
func (e *search) compare() bool {
	if !e.stale(compared, len(e.rows)+len(e.atoms)) {
		return false
	}
	found := e.eachPair(func(a, b *form.Atom, ahead int) bool {
		if ahead == 0 {
			return e.equate(a, b)
		}
		return !e.unrolled(a) && e.within(e.lead(a, b), ratio.Int(1), ratio.Int(maxSteps)) && e.unroll(a)
	})
	if found {
		e.stamps[compared] = 0
	}
	return found
}

// splitArguments splits on whether two atoms have equal parameters, where the solution treats them as if not.
func (e *search) splitArguments() bool {
	return e.eachPair(func(a, b *form.Atom, ahead int) bool {
		if ahead > 0 {
			c := e.s.Is(form.Positive, e.lead(a, b))
			return !e.unrolled(a) && e.within(e.lead(a, b), ratio.Int(-maxSteps), ratio.Int(maxSteps)) &&
				e.once(mark{"side", c.ID, 0}) && e.split(c, note{})
		}
		if e.lp.Value(a.Poly().Sub(b.Poly())).Sign() == 0 || a.Kind == form.Reciprocal {
			return false
		}
		for i, p := range e.s.Shape(a).Params {
			c := e.s.Equal(p, e.s.Shape(b).Params[i])
			if len(c.Poly.Varying()) > 0 && !e.refutes(e.s.Not(c)) {
				return e.once(mark{"side", c.ID, 0}) && e.split(c, note{eager: true})
			}
		}
		return false
	})
}

// equate replaces the parameters of a by those of b, one pair at a time.
func (e *search) equate(a, b *form.Atom) bool {
	shape := e.s.Shape(a)
	from, to := slices.Clone(shape.Params), e.s.Shape(b).Params
	for i := range from {
		if !from[i].Equal(to[i]) && !e.refutes(e.s.Is(form.Nonzero, from[i].Sub(to[i]))) {
			return false
		}
	}
	e.once(mark{"equal", a.ID, b.ID})
	for i := range from {
		p, q := from[i], to[i]
		if p.Equal(q) {
			continue
		}
		put := func(x form.Poly) []form.Poly {
			params := slices.Clone(from)
			for k := range params {
				if from[k].Equal(p) && to[k].Equal(q) {
					params[k] = x
				}
			}
			return params
		}
		f := e.s.Function("z", func(z form.Poly) form.Poly { return shape.With(put(z)) })
		e.add(e.replace(f, p, q), note{quiet: true})
		from = put(q)
	}
	return true
}

// replace returns f(p) = f(q) if the linear program shows p = q.
func (e *search) replace(f form.Lambda, p, q form.Poly) *proof.Fact {
	premise := e.show(e.s.Equal(p, q), linear)
	if premise == nil {
		return nil
	}
	return e.detach(e.b.Instance(e.b.Axiom("equals", f), p, q), premise)
}

// inner lists the variables that stand inside other atoms.
func (e *search) inner() []*form.Atom {
	return slices.DeleteFunc(slices.Clone(e.atoms[:e.activated]), func(x *form.Atom) bool {
		return x.Kind != form.Variable || e.marks[mark{"pinned", x.ID, 0}] ||
			!slices.ContainsFunc(e.atoms, func(a *form.Atom) bool {
				return a != x && a.Kind != form.If && a.Mentions(x.Symbol)
			})
	})
}

// pin puts the value of a variable that has only one into the atoms, and writes out folds that are known to be short.
func (e *search) pin() bool {
	if !e.stale(pinned, len(e.rows)+len(e.atoms)) {
		return false
	}
	for _, x := range e.inner() {
		v := e.lp.Value(x.Poly())
		if !v.Delta.IsZero() || !e.within(x.Poly(), v.Real, v.Real) {
			continue
		}
		e.once(mark{"pinned", x.ID, 0})
		for _, a := range e.atoms {
			if a != x && a.Mentions(x.Symbol) && (a.Symbol == nil || !a.Symbol.Condition) &&
				(a.Kind != form.If || a.Cond.Op == form.Holds) {
				f := e.s.Function("z", func(z form.Poly) form.Poly { return e.s.Replace(x.Symbol, z).Poly(a.Poly()) })
				e.add(e.replace(f, x.Poly(), form.Const(v.Real)), note{age: e.ages[a]})
			}
		}
		e.stamps[pinned] = 0
		return true
	}
	return slices.ContainsFunc(e.atoms[:e.activated], func(a *form.Atom) bool {
		if a.Kind != form.Sum || counter(a) < 0 || e.unrolled(a) {
			return false
		}
		return e.refutes(e.s.Less(a.Args[0].Plus(2), a.Args[1])) && !e.refutes(e.s.AtMost(a.Args[0], a.Args[1])) &&
			e.unroll(a)
	})
}

// The most values of an integer variable that are tried one by one.
const maxRange = 12

// splitRange splits off a value of an integer variable that has few.
func (e *search) splitRange() bool {
	for _, x := range e.inner() {
		k := e.lp.Value(x.Poly()).Floor()
		if !x.Integer || !e.within(x.Poly(), k.Sub(ratio.Int(maxRange)), k.Add(ratio.Int(maxRange))) {
			continue
		}
		for _, c := range []*form.Cond{e.s.Less(form.Const(k), x.Poly()), e.s.Less(x.Poly(), form.Const(k))} {
			if !e.refutes(c) {
				return e.split(c, note{})
			}
		}
	}
	return false
}

// shiftFloors relates two floors whose arguments differ by an integer, by the equations or outright.
func (e *search) shiftFloors() bool {
	if e.gap.Bare || !e.stale(shifted, len(e.atoms)+len(e.ring.equations)) {
		return false
	}
	type split struct {
		floor *form.Atom
		whole form.Poly
	}
	first, facts := map[string]split{form.Poly(nil).Key(): {}}, e.facts
	for _, a := range e.atoms {
		if a.Kind != form.Floor || len(a.Free) == 0 {
			continue
		}
		p, whole := e.ring.Reduce(a.Args[0]), form.Poly(nil)
		for _, t := range p {
			if t.Mono.Integer {
				whole = whole.Add(t.Mono.Times(t.Coef.Floor()))
			}
		}
		other, known := first[p.Sub(whole).Key()]
		if !known {
			first[p.Sub(whole).Key()] = split{a, whole}
			continue
		}
		value := whole.Sub(other.whole)
		if other.floor != nil {
			value = value.Add(other.floor.Poly())
		}
		if c := e.s.Equal(a.Poly(), value); len(e.ring.Reduce(c.Poly)) > 0 && e.once(mark{"shifted", c.ID, 0}) {
			e.add(e.show(c, linear), note{})
		}
	}
	return e.facts > facts || e.end != nil
}
