package derivation

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
)

// This file draws random text together with its meaning, which owes nothing to the parser or to normal forms.

// A drawn term or condition is evaluated from the left, in the model.
type drawn struct {
	text string
	at   func(*point) num
}

// A point has a value for each name. Evaluation goes on by the conventions where something is undefined.
type point struct {
	values    map[string]num
	f, p      func(num) num
	undefined *bool
}

func (p *point) with(name string, x num) *point {
	next := *p
	next.values = maps.Clone(p.values)
	next.values[name] = x
	return &next
}

func (p *point) needs(holds bool) { *p.undefined = *p.undefined || !holds }

func (d drawn) holds(p *point) bool { return !d.at(p).IsZero() }

type drawer struct {
	*rand.Rand
	names []string
	g, h  *drawn // the bodies of the term g(u, v) and of the condition H(u), once they are defined
}

// binding adds a name. Names recur in sibling binders, as slots do.
func (d drawer) binding() (string, drawer) {
	name := fmt.Sprint("j", len(d.names))
	d.names = append(slices.Clip(d.names), name, name)
	return name, d
}

func spelt(format string, at func(*point) num, parts ...drawn) drawn {
	return drawn{fmt.Sprintf(format, list.Map(parts, func(d drawn) any { return d.text })...), at}
}

func (d drawer) leaf() drawn {
	if d.IntN(3) == 0 {
		c := []num{number.Int(-1), number.Zero, ratio(1, 2), number.One, number.Int(2)}[d.IntN(5)]
		return drawn{"(" + c.String() + ")", func(*point) num { return c }}
	}
	name := d.names[d.IntN(len(d.names))]
	return drawn{name, func(p *point) num { return p.values[name] }}
}

func (d drawer) term(depth int) drawn {
	if depth <= 0 {
		return d.leaf()
	}
	a, b := d.term(depth-1), d.term(d.IntN(depth))
	switch d.IntN(15) {
	case 0:
		return spelt("(%s + %s)", func(p *point) num { return a.at(p).Add(b.at(p)) }, a, b)
	case 1:
		return spelt("(%s - %s)", func(p *point) num { return a.at(p).Sub(b.at(p)) }, a, b)
	case 2:
		return spelt("(%s*%s)", func(p *point) num { return a.at(p).Mul(b.at(p)) }, a, b)
	case 3:
		return spelt("(%s/%s)", func(p *point) num {
			y := b.at(p)
			p.needs(!y.IsZero())
			return a.at(p).Mul(inverse(y))
		}, a, b)
	case 4:
		k := d.leaf()
		return spelt("(%s^%s)", func(p *point) num {
			x, k := a.at(p), k.at(p)
			p.needs(k.IsInteger() && (k.Sign() >= 0 || !x.IsZero()))
			return raise(x, k)
		}, a, k)
	case 5:
		return spelt("floor(%s)", func(p *point) num { return a.at(p).Floor() }, a)
	case 6:
		return spelt("sqrt(%s)", func(p *point) num {
			x := a.at(p)
			p.needs(x.Sign() >= 0)
			return root(x)
		}, a)
	case 7:
		test := d.condition(depth - 1)
		return spelt("if(%s, %s, %s)", func(p *point) num {
			if test.holds(p) {
				return a.at(p)
			}
			return b.at(p)
		}, test, a, b)
	case 8:
		i := d.leaf()
		return spelt("nth(%s, %s, %s)", func(p *point) num {
			if i.at(p).Equal(number.One) {
				return a.at(p)
			}
			p.needs(i.at(p).Equal(number.Int(2)))
			return b.at(p)
		}, i, a, b)
	case 9, 10:
		return d.fold(depth)
	case 11:
		return d.iterate(b, depth)
	case 12, 13:
		if d.g != nil {
			return spelt("g(%s, %s)", func(p *point) num {
				return d.g.at(p.with("u", a.at(p)).with("v", b.at(p)))
			}, a, b)
		}
	}
	return spelt("f(%s)", func(p *point) num { return p.f(a.at(p)) }, a)
}

// over returns the indices of a fold.
func (p *point) over(lo, hi drawn) []num {
	first, last := lo.at(p), hi.at(p)
	p.needs(first.IsInteger() && last.IsInteger())
	return between(first, last)
}

func (d drawer) fold(depth int) drawn {
	j, inner := d.binding()
	lo, hi, body, sort := d.leaf(), d.term(d.IntN(depth)), inner.term(depth-1), d.IntN(3)
	op := []normal.Op{normal.Sum, normal.Least, normal.Greatest}[sort]
	return spelt([]string{"sum", "least", "greatest"}[sort]+"("+j+", %s, %s, %s)", func(p *point) num {
		values := list.Map(p.over(lo, hi), func(x num) num { return body.at(p.with(j, x)) })
		p.needs(op == normal.Sum || len(values) > 0)
		return folded(op, values)
	}, lo, hi, body)
}

func (d drawer) iterate(start drawn, depth int) drawn {
	z, inner := d.binding()
	steps, body := d.leaf(), inner.term(depth-1)
	return spelt("iterate("+z+", %s, %s, %s)", func(p *point) num {
		k, x := steps.at(p), start.at(p)
		p.needs(k.IsInteger() && k.Sign() >= 0)
		for range between(number.One, k) {
			step := p.with(z, x)
			if !slices.ContainsFunc(reals, x.Equal) { // where the model's "forall real" does not look
				step.undefined = new(bool)
			}
			x = body.at(step)
		}
		return x
	}, steps, start, body)
}

var relations = []struct {
	text  string
	signs []int
}{{"<", []int{-1}}, {"<=", []int{-1, 0}}, {">", []int{1}}, {">=", []int{0, 1}}, {"=", []int{0}}, {"!=", []int{-1, 1}}}

// relation draws one of the first so many.
func (d drawer) relation(among int) (string, func(x, y num) bool) {
	r := relations[d.IntN(among)]
	return r.text, func(x, y num) bool { return slices.Contains(r.signs, x.Cmp(y)) }
}

func (d drawer) condition(depth int) drawn {
	x, y := d.term(depth), d.term(depth-1)
	relation, related := d.relation(6)
	comparison := spelt("%s "+relation+" %s", func(p *point) num { return truth(related(x.at(p), y.at(p))) }, x, y)
	if depth <= 0 {
		return comparison
	}
	a, b := d.condition(depth-1), d.condition(d.IntN(depth))
	switch d.IntN(14) {
	case 0:
		return spelt("not (%s)", func(p *point) num { return truth(!a.holds(p)) }, a)
	case 1:
		return spelt("(%s) and (%s)", func(p *point) num { return truth(a.holds(p) && b.holds(p)) }, a, b)
	case 2:
		return spelt("(%s) or (%s) or %s", func(p *point) num {
			return truth(a.holds(p) || b.holds(p) || comparison.holds(p))
		}, a, b, comparison)
	case 3:
		return spelt("(%s) implies (%s)", func(p *point) num { return truth(!a.holds(p) || b.holds(p)) }, a, b)
	case 4:
		return spelt("(%s) iff (%s)", func(p *point) num { return truth(a.holds(p) == b.holds(p)) }, a, b)
	case 5:
		z := d.leaf()
		return spelt("%s <= %s", func(p *point) num {
			return truth(comparison.holds(p) && !z.at(p).Less(y.at(p)))
		}, comparison, z)
	case 6:
		j, inner := d.binding()
		lo, body := d.leaf(), inner.condition(depth-1)
		return spelt("all("+j+", %s, %s, %s)", func(p *point) num {
			return truth(!slices.ContainsFunc(p.over(lo, y), func(x num) bool { return !body.holds(p.with(j, x)) }))
		}, lo, y, body)
	case 7, 8, 9:
		return d.quantified(y, depth)
	case 10:
		return spelt("P(%s)", func(p *point) num { return p.p(y.at(p)) }, y)
	case 11, 12:
		if d.h != nil {
			return spelt("H(%s)", func(p *point) num { return d.h.at(p.with("u", y.at(p))) }, y)
		}
	}
	return comparison
}

// quantified draws a quantifier with one name or two, and perhaps with this bound. It evaluates every instance.
func (d drawer) quantified(limit drawn, depth int) drawn {
	j, inner := d.binding()
	names := []string{j}
	if d.IntN(4) == 0 {
		j, inner = inner.binding()
		names = append(names, j)
	}
	isForall, isReal, isBounded := d.IntN(2) == 0, d.IntN(2) == 0, d.IntN(2) == 0
	relation, related := d.relation(4)
	body := inner.condition(depth - 1)

	var from func(p *point, names []string) bool
	from = func(p *point, names []string) bool {
		if len(names) == 0 {
			return body.holds(p)
		}
		result := isForall
		for _, x := range universe(isReal) {
			if (!isBounded || related(x, limit.at(p))) && from(p.with(names[0], x), names[1:]) != isForall {
				result = !isForall
			}
		}
		return result
	}
	text := "exists "
	if isForall {
		text = "forall "
	}
	if isReal {
		text += "real "
	}
	text += strings.Join(names, ", ")
	if isBounded {
		text += " " + relation + " " + limit.text
	}
	return drawn{text + ": " + body.text, func(p *point) num { return truth(from(p, names)) }}
}
