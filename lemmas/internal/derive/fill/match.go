package fill

import (
	"maps"
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
)

// A law is a fact with leading variables, whose instances are found by matching its atoms with those in sight.
type law struct {
	fact      *proof.Fact
	variables []*form.Symbol
	given     binding
	body      *form.Cond
	triggers  []*form.Atom
	focus     bool
}

type binding map[*form.Symbol]form.Poly

func (v binding) with(x *form.Symbol, t form.Poly) binding {
	next := maps.Clone(v)
	next[x] = t
	return next
}

func (e *search) addLaw(f *proof.Fact, n note, given map[int]form.Poly) {
	l := &law{fact: f, given: binding{}, focus: n.focus}
	var args []form.Poly
	for i, q := range Leading(f.Cond) {
		x := e.s.Symbol(form.Symbol{Name: q.Name, Integer: q.Integer})
		if i < len(n.names) {
			x.Name = n.names[i]
		}
		if t, ok := given[i]; ok {
			l.given[x] = t
		}
		l.variables, args = append(l.variables, x), append(args, e.s.Var(x))
	}
	l.body = Instantiate(e.s, f.Cond, args)
	met := map[*form.Atom]bool{}
	l.body.Terms(func(p form.Poly) {
		p.Walk(func(a *form.Atom) bool { return !met[a] }, func(a *form.Atom) {
			if met[a] = true; a.Loose == 0 && a.Kind != form.Variable && len(l.unbound(a.Reach, nil)) > 0 {
				l.triggers = append(l.triggers, a)
			}
		})
	})
	slices.SortStableFunc(l.triggers, func(a, b *form.Atom) int {
		return len(l.unbound(b.Reach, nil)) - len(l.unbound(a.Reach, nil))
	})
	e.laws = append(e.laws, l)
}

func (l *law) unbound(r form.Reach, v binding) []*form.Symbol {
	return slices.DeleteFunc(slices.Clone(l.variables), func(x *form.Symbol) bool {
		_, bound := v[x]
		return bound || !r.Mentions(x)
	})
}

// The limits of one round of matching, for one law.
const (
	maxMatchSteps = 1500
	maxMatches    = 60
	maxInstances  = 12
	maxGuesses    = 5
)

// match adds the instances of each law that bring the least into sight.
func (e *search) match() bool {
	if len(e.laws) == 0 {
		return false
	}
	ground, count := map[string][]*form.Atom{}, 0
	for _, a := range e.atoms {
		if e.ages[a] < e.maxAge {
			if count++; a.Kind != form.Variable {
				ground[e.s.Shape(a).Key] = append(ground[e.s.Shape(a).Key], a)
			}
		}
	}
	if !e.stale(matched, count+len(e.laws)) {
		return false
	}
	added := false
	for i, l := range e.laws {
		m := &matcher{search: e, law: l, ground: ground, steps: maxMatchSteps, met: map[string]bool{}}
		if l.focus {
			m.byNames()
		}
		m.extend(l.given, true)
		slices.SortStableFunc(m.found, func(a, b instance) int { return a.novelty - b.novelty })
		for k, found := range m.found[:min(len(m.found), maxInstances)] {
			if k > 0 && e.maxAge == 1 && found.novelty > 2*m.found[0].novelty+3 {
				break
			}
			if e.once(mark{found.key, i, -2}) {
				e.add(l.fact, note{focus: l.focus && k < 3, age: e.maxAge, args: found.args})
				added = true
			}
		}
	}
	return added
}

func (e *search) matchDeeper() bool {
	if len(e.laws) == 0 || e.maxAge == 2 {
		return false
	}
	e.maxAge, e.stamps[matched] = 2, 0
	return true
}

type instance struct {
	args    []form.Poly
	key     string
	novelty int
}

type matcher struct {
	*search
	law    *law
	ground map[string][]*form.Atom
	steps  int
	met    map[string]bool
	found  []instance
}

func (m *matcher) named(x *form.Symbol) []form.Poly {
	if m.gap.Named != nil {
		if t, ok := m.gap.Named(x.Name); ok {
			return []form.Poly{t}
		}
	}
	return nil
}

func fits(x *form.Symbol, t form.Poly) bool { return !x.Integer || t.Integer() }

// byNames tries the instance in which each variable is what has its name here, as far as there is such a thing.
func (m *matcher) byNames() {
	v := m.law.given
	for _, x := range m.law.variables {
		if _, bound := v[x]; !bound {
			t := m.named(x)
			if t == nil || !fits(x, t[0]) {
				break
			}
			v = v.with(x, t[0])
		}
	}
	if len(v) > len(m.law.given) {
		m.extend(v, true)
	}
}

func (m *matcher) emit(v binding) {
	found := instance{}
	for _, x := range m.law.variables {
		found.args, found.key = append(found.args, v[x]), found.key+v[x].Key()
	}
	if m.met[found.key] {
		return
	}
	m.met[found.key] = true
	novel := map[*form.Atom]bool{}
	m.s.Substitute(v).Cond(m.law.body).Terms(func(p form.Poly) {
		p.Walk(func(a *form.Atom) bool {
			age, seen := m.ages[a]
			return !novel[a] && (!seen || age >= m.maxAge)
		}, func(a *form.Atom) {
			if novel[a] = true; a.Loose == 0 {
				found.novelty += 2
			}
		})
	})
	m.found = append(m.found, found)
}

// extend binds the remaining variables. At first it tries every trigger, and later the first that matches.
func (m *matcher) extend(v binding, first bool) {
	if m.steps--; m.steps < 0 || len(m.found) >= maxMatches || m.tired() {
		return
	}
	i := slices.IndexFunc(m.law.variables, func(x *form.Symbol) bool { _, bound := v[x]; return !bound })
	if i < 0 {
		m.emit(v)
		return
	}
	x, matches, triggered := m.law.variables[i], false, false
	for _, trigger := range m.law.triggers {
		if len(m.law.unbound(trigger.Reach, v)) > 0 && (first || !matches) {
			triggered = triggered || trigger.Mentions(x)
			m.atom(trigger, m.ground[m.s.Shape(trigger).Key], v, func(v binding) {
				matches = true
				m.extend(v, false)
			})
		}
	}
	if !matches && (!triggered || m.law.focus) {
		for _, t := range m.guesses(x, v) {
			m.extend(v.with(x, t), false)
		}
	}
}

// guesses lists values for a variable that no trigger binds: its namesake,
// those at which a comparison turns, and other variables.
func (m *matcher) guesses(x *form.Symbol, v binding) []form.Poly {
	guesses := m.named(x)
	m.s.Substitute(v).Cond(m.law.body).Terms(func(p form.Poly) {
		if y, t, ok := m.solveLinear(equation{p, nil}, v); ok && y == x && t.Reach().Loose == 0 {
			if guesses = append(guesses, t); !fits(x, t) {
				whole := m.s.Op(form.Floor, t)
				guesses = append(guesses, whole, whole.Plus(1))
			}
		}
	})
	for _, a := range m.atoms {
		if a.Kind == form.Variable && m.ages[a] < m.maxAge && a.Integer == x.Integer {
			guesses = append(guesses, a.Poly())
		}
	}
	var distinct []form.Poly
	for _, t := range append(guesses, nil) {
		if fits(x, t) && len(distinct) < maxGuesses && !slices.ContainsFunc(distinct, t.Equal) {
			distinct = append(distinct, t)
		}
	}
	return distinct
}

type equation struct{ pattern, ground form.Poly }

func (m *matcher) atom(pattern *form.Atom, candidates []*form.Atom, v binding, next func(binding)) {
	shape := m.s.Shape(pattern)
	for _, a := range candidates {
		if a.Kind == pattern.Kind && m.s.Shape(a).Key == shape.Key {
			var equations []equation
			for i, p := range m.s.Shape(a).Params {
				equations = append(equations, equation{shape.Params[i], p})
			}
			m.solve(equations, v, next)
		}
	}
}

// solve calls next with bindings that make each pattern the same as its ground term.
func (m *matcher) solve(equations []equation, v binding, next func(binding)) {
	if m.steps--; m.steps < 0 {
		return
	}
	m.s.Spend(30)
	var open []equation
	change := m.s.Substitute(v)
	for _, eq := range equations {
		if eq.pattern = change.Poly(eq.pattern); len(m.law.unbound(eq.pattern.Reach(), v)) > 0 {
			open = append(open, eq)
		} else if !eq.pattern.Equal(eq.ground) {
			return
		}
	}
	if len(open) == 0 {
		next(v)
		return
	}
	again := func(v binding) { m.solve(open, v, next) }
	for _, eq := range open {
		if x, t, ok := m.solveLinear(eq, v); ok {
			if fits(x, t) {
				again(v.with(x, t))
			}
			return
		}
	}
	for _, eq := range open {
		for _, a := range eq.pattern.Atoms() {
			if a.Kind != form.Variable && a.Kind != form.Reciprocal && len(m.law.unbound(a.Reach, v)) > 0 {
				m.atom(a, eq.ground.Atoms(), v, again)
				return
			}
		}
	}
	for _, a := range open[0].pattern.Atoms() {
		if a.Kind == form.Reciprocal && len(m.law.unbound(a.Reach, v)) > 0 {
			m.atom(a, open[0].ground.Atoms(), v, again)
			return
		}
	}
	x := m.law.unbound(open[0].pattern.Reach(), v)[0]
	for _, t := range m.shares(x, open[0], v) {
		if fits(x, t) {
			again(v.with(x, t))
		}
	}
}

// solveLinear solves an equation whose one unbound variable stands only in a term x·m.
func (m *matcher) solveLinear(eq equation, v binding) (x *form.Symbol, t form.Poly, ok bool) {
	unbound := m.law.unbound(eq.pattern.Reach(), v)
	if len(unbound) != 1 {
		return nil, nil, false
	}
	x = unbound[0]
	slope, rest := m.s.Quotient(eq.pattern, m.s.Var(x)[0].Mono)
	if len(slope) != 1 || len(m.law.unbound(slope.Reach(), v))+len(m.law.unbound(rest.Reach(), v)) > 0 {
		return nil, nil, false
	}
	t, remainder := m.s.Quotient(eq.ground.Sub(rest), slope[0].Mono)
	return x, t.Scale(slope[0].Coef.Inv()), len(remainder) == 0
}

// shares lists what x could be in an equation with other unknowns: its namesake, its part of the terms, an atom.
func (m *matcher) shares(x *form.Symbol, eq equation, v binding) []form.Poly {
	shares := m.named(x)
	slope, _ := m.s.Quotient(eq.pattern, m.s.Var(x)[0].Mono)
	if len(slope) == 1 && len(m.law.unbound(slope.Reach(), v)) == 0 {
		t, _ := m.s.Quotient(eq.ground, slope[0].Mono)
		t = t.Scale(slope[0].Coef.Inv())
		shares = append(shares, t, slices.DeleteFunc(slices.Clone(t), func(u form.Term) bool {
			return (u.Mono.Integer && u.Coef.IsInt()) != x.Integer
		}))
	}
	for _, a := range eq.ground.Atoms() {
		shares = append(shares, a.Poly())
	}
	return shares
}
