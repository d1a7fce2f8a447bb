package sequences

import (
	"fmt"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// demand stops the reading unless a condition holds all along the path. The
// reason is given the value of a whole term, if there is one, where it fails.
func (r *reading) demand(c condition, shown term, reason func(ring.Number) string) {
	failing, within := r.OnPath(machine.Not(c)), ""
	if failing.Is(machine.False) {
		return
	}
	if r.checked != nil {
		n := r.example(failing, r.index)
		failing = r.And(failing, r.Compare(r.index, lang.Eq, r.Number(n)))
		within = fmt.Sprintf(", in %s(%v)", r.checked.name, n)
	}
	var value ring.Number
	if shown != nil {
		value = r.example(failing, shown)
	}
	r.Fail(lang.Undefined, "%s%s", reason(value), within)
}

// values returns a new variable, and the condition that it is a value of a whole term where a condition holds.
func (r *reading) values(where condition, t term) (machine.Var, condition) {
	z := r.NewVar()
	m := r.And(where, r.Compare(r.Variable(z), lang.Eq, t))
	for _, x := range m.Vars {
		if x != z {
			m = r.Exists(m, x)
		}
	}
	return z, m
}

// example returns one of those values: the least, or else the greatest, or else a short one.
func (r *reading) example(where condition, t term) ring.Number {
	z, m := r.values(where, t)
	if x, found := r.Least(m, z); found {
		return x
	}
	if x, found := r.Greatest(m, z); found {
		return x
	}
	short, _ := r.Example(m, []machine.Var{z})
	return short[0]
}

// onlyValue returns the value of a term that has no variables but tied ones.
func (r *reading) onlyValue(t term) ring.Number {
	z, m := r.values(r.OnPath(machine.Not(never)), t)
	value, _ := r.Example(m, []machine.Var{z})
	return value[0]
}

func (r *reading) demandWhole(t term, what string) {
	whole := r.Compare(t, lang.Eq, r.Floor(t))
	r.demand(whole, nil, func(ring.Number) string { return what + " is not always an integer" })
}

// wrongGuess is the reason why a demand fails that only a guess can be blamed for.
const wrongGuess = "a guess does not obey its definition"

func (r *reading) demandEqual(sides func() (a, b term)) {
	r.Closed(func() condition {
		a, b := sides()
		if !r.OnPath(r.Compare(a, lang.Ne, b)).Is(machine.False) {
			r.Fail(lang.Outside, wrongGuess)
		}
		return never
	})
}

func (r *reading) demandDomain(d *lang.Def, g *guess, t, n term) {
	r.demandWhole(t, "the index")
	first := ring.BigInt(d.FirstIndex())
	r.demand(r.Compare(n, lang.Ge, r.Number(first)), n, func(index ring.Number) string {
		return fmt.Sprintf("%s has no term at %v, as its indices are the integers from %v", d.Name, index, first)
	})
	if g == nil || !g.isListed() {
		return
	}
	if beyond := r.OnPath(r.Compare(n, lang.Gt, r.Number(g.last()))); !beyond.Is(machine.False) {
		z, indices := r.values(beyond, n)
		last, ends := r.Greatest(indices, z)
		r.short = &shortfall{g.of, last, !ends}
		r.Fail(lang.Outside, "it needs terms of %s after %[1]s(%v)", d.Name, g.last())
	}
}

func (r *reading) demandEarlier(u *unknown, n term) {
	if u == nil || r.checked == nil || !u.needs(r.checked) {
		return
	}
	rel := lang.Lt
	if r.position(u) < r.position(r.checked) {
		rel = lang.Le
	}
	r.demand(r.Compare(n, rel, r.index), n, func(index ring.Number) string { return notEarlier(u, index) })
}

func notEarlier(u *unknown, index ring.Number) string {
	return fmt.Sprintf("%s(%v) is not an earlier term", u.name, index)
}
