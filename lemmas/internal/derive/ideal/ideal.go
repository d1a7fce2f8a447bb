// Package ideal rewrites polynomials by equations, and says which multiples of them it used.
//
// Each equation rewrites its heaviest monomial. Buchberger's completion, cut short
// by fixed limits, adds what follows where two of them overlap: from a² = r and
// a·c = 1, that r·c = a.
package ideal

import (
	"cmp"
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
)

// The limits of completion.
const (
	maxExtraRules = 40
	maxOverlaps   = 400
	maxDegree     = 5
	maxTerms      = 60
)

// A rule says that lead = tail.
type rule struct {
	lead *form.Mono
	tail form.Poly

	// lead − tail is the sum of these multiples of earlier rules, and of scale times an equation.
	earlier  map[int]form.Poly
	equation int
	scale    ratio.Q
}

// Basis is a rewriting system.
type Basis struct {
	s         *form.Store
	weight    func(*form.Atom) int
	equations int
	rules     []rule
	reduced   map[*form.Mono]form.Poly
	weights   map[*form.Mono]int
}

// New returns a system for the equations p = 0, which rewrites heavy atoms to light ones. Weights are positive.
func New(s *form.Store, equations []form.Poly, weight func(*form.Atom) int) *Basis {
	b := &Basis{s: s, weight: weight, equations: len(equations), reduced: map[*form.Mono]form.Poly{},
		weights: map[*form.Mono]int{}}
	order := make([]int, len(equations))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return len(equations[i]) - len(equations[j]) })
	for _, i := range order {
		b.add(equations[i], rule{earlier: map[int]form.Poly{}, equation: i, scale: ratio.Int(1)})
	}
	b.complete()
	return b
}

func (b *Basis) complete() {
	overlaps := 0
	for j := 0; j < len(b.rules); j++ {
		b.s.Spend(j / 4)
		for i := range j {
			x, y := b.rules[i], b.rules[j]
			if !slices.ContainsFunc(x.lead.Atoms, func(a *form.Atom) bool { return y.lead.Degree(a) > 0 }) {
				continue
			}
			forX, forY := b.s.Cancel(y.lead, x.lead), b.s.Cancel(x.lead, y.lead)
			if len(forX.Atoms)+len(x.lead.Atoms) > maxDegree {
				continue
			}
			if overlaps++; overlaps > maxOverlaps || len(b.rules) >= b.equations+maxExtraRules {
				return
			}
			p := b.s.Mul(forY.Poly(), y.tail).Sub(b.s.Mul(forX.Poly(), x.tail))
			b.add(p, rule{earlier: map[int]form.Poly{i: forX.Poly(), j: forY.Poly().Neg()}})
		}
	}
}

// add makes a rule of what is left of p, whose origin is that of r.
func (b *Basis) add(p form.Poly, r rule) {
	rest := b.divide(p, r.earlier, ratio.Int(-1))
	if len(rest) == 0 || r.scale.IsZero() && len(rest) > maxTerms {
		return
	}
	lead := slices.MaxFunc(rest, b.compare)
	k := lead.Coef.Inv()
	r.lead, r.tail, r.scale = lead.Mono, lead.Mono.Poly().AddScaled(k.Neg(), rest), r.scale.Mul(k)
	for i, q := range r.earlier {
		r.earlier[i] = q.Scale(k)
	}
	b.rules = append(b.rules, r)
}

func (b *Basis) compare(x, y form.Term) int {
	if c := cmp.Compare(b.weigh(x.Mono), b.weigh(y.Mono)); c != 0 {
		return c
	}
	m, n := x.Mono.Atoms, y.Mono.Atoms
	for i := 1; i <= min(len(m), len(n)); i++ {
		if c := m[len(m)-i].ID - n[len(n)-i].ID; c != 0 {
			return c
		}
	}
	return 0
}

func (b *Basis) weigh(m *form.Mono) int {
	w, known := b.weights[m]
	if !known {
		for _, a := range m.Atoms {
			w += b.weight(a)
		}
		b.weights[m] = w
	}
	return w
}

func (b *Basis) ruleFor(m *form.Mono) int {
	b.s.Spend(1 + len(b.rules)/4)
	return slices.IndexFunc(b.rules, func(r rule) bool { return r.lead.Divides(m) })
}

// divide rewrites p to the end, and adds k times the multiple of each rule that it took away to used.
func (b *Basis) divide(p form.Poly, used map[int]form.Poly, k ratio.Q) form.Poly {
	var rest []form.Term
	for len(p) > 0 {
		b.s.Spend(2 * len(p))
		t := slices.MaxFunc(p, b.compare)
		p = p.Sub(form.Poly{t})
		i := b.ruleFor(t.Mono)
		if i < 0 {
			rest = append(rest, t)
			continue
		}
		q := b.s.Cancel(t.Mono, b.rules[i].lead).Times(t.Coef)
		p, used[i] = p.Add(b.s.Mul(q, b.rules[i].tail)), used[i].AddScaled(k, q)
	}
	return form.Collect(rest)
}

// Mono returns m rewritten to the end.
func (b *Basis) Mono(m *form.Mono) form.Poly {
	p, known := b.reduced[m]
	if !known {
		p = m.Poly()
		if i := b.ruleFor(m); i >= 0 {
			p = b.Reduce(b.s.Mul(b.s.Cancel(m, b.rules[i].lead).Poly(), b.rules[i].tail))
		}
		b.reduced[m] = p
	}
	return p
}

// Reduce returns p rewritten to the end. It is linear in p.
func (b *Basis) Reduce(p form.Poly) form.Poly {
	if len(b.rules) == 0 {
		return p
	}
	terms := make([]form.Term, 0, 2*len(p))
	for _, t := range p {
		for _, u := range b.Mono(t.Mono) {
			terms = append(terms, form.Term{Mono: u.Mono, Coef: u.Coef.Mul(t.Coef)})
		}
	}
	b.s.Spend(3 * len(terms))
	return form.Collect(terms)
}

// Multiples returns a multiplier for each equation, such that the products add up to p − Reduce(p).
func (b *Basis) Multiples(p form.Poly) []form.Poly {
	used, multiples := map[int]form.Poly{}, make([]form.Poly, b.equations)
	b.divide(p, used, ratio.Int(1))
	for j, r := range slices.Backward(b.rules) {
		if len(used[j]) == 0 {
			continue
		}
		multiples[r.equation] = multiples[r.equation].AddScaled(r.scale, used[j])
		for i := range j {
			if q := r.earlier[i]; len(q) > 0 {
				used[i] = used[i].Add(b.s.Mul(q, used[j]))
			}
		}
	}
	return multiples
}
