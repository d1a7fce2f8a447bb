package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/simplex"
)

// effort says which moves a search may make.
type effort uint8

const (
	linear effort = iota // for a side condition that is known to follow
	signs                // for a side condition
	light
	full
)

type search struct {
	b        *proof.Builder
	s        *form.Store
	gap      *Gap
	lp       *simplex.System
	deadline int64
	flat     bool       // products are taken for unrelated unknowns
	subject  *form.Atom // the constant whose value is being proved

	known   map[*form.Cond]*proof.Fact
	ages    map[*form.Atom]int // of the atoms in sight: how many rounds of matching brought each
	sighted map[*form.Mono]bool
	marks   map[mark]bool
	undo    []func()
	state
}

// state is what a case changes. Its lists only grow.
type state struct {
	effort  effort
	rows    []row // those of the linear program
	clauses []*clause
	laws    []*law
	atoms   []*form.Atom
	monos   []*form.Mono
	ring    *rewriting

	facts       int // how many rows are facts
	firstFocus  int // earlier rows and
	firstClause int // clauses belong to the search that wants a side condition
	activated   int // atoms that have their axioms
	examined    int // clauses that were tried for a single open case
	rewritten   int // monomials that the present rules have seen
	hintsSplit  int
	stamps      [stampCount]int
	branching   int
	maxAge      int
	precision   int
	nonlinear   bool

	end   *proof.End
	stuck bool
}

// A stamp records how much there was when a move last ran.
type stamp uint8

const (
	matched stamp = iota
	retried
	compared
	bounded
	pinned
	shifted
	multiplied // one for each tier
	stampCount = multiplied + tiers
)

// stale reports whether a move has yet to see this version, and notes that it has now.
func (e *search) stale(move stamp, version int) bool {
	old := e.stamps[move]
	e.stamps[move] = version + 1
	return old != version+1
}

// A mark records that something was done in the present case.
type mark struct {
	what string
	a, b int
}

// once reports whether the mark is new, and sets it.
func (e *search) once(m mark) bool {
	if e.marks[m] {
		return false
	}
	set(e, e.marks, m, true)
	return true
}

func set[K comparable, V any](e *search, m map[K]V, key K, value V) {
	m[key] = value
	e.undo = append(e.undo, func() { delete(m, key) })
}

func newSearch(b *proof.Builder, gap *Gap, effort effort, deadline int64) *search {
	return &search{b: b, s: b.Store, gap: gap, lp: simplex.New(b.Store), deadline: deadline,
		known: map[*form.Cond]*proof.Fact{}, ages: map[*form.Atom]int{}, sighted: map[*form.Mono]bool{},
		marks: map[mark]bool{}, state: state{effort: effort, maxAge: 1}}
}

// maxDepth bounds the nesting of blocks.
const maxDepth = 150

func (e *search) tired() bool { return e.s.Work > e.deadline || e.b.Depth() > maxDepth }

type move struct {
	effort effort
	make   func(*search) bool // false if it has nothing to add
}

// moves lists the moves, from the cheapest and surest to the last resorts.
func moves() []move {
	return []move{
		{light, (*search).activate},
		{linear, func(e *search) bool { return e.splitClause(eagerClauses) }},
		{light, (*search).match},
		{light, (*search).splitHint},
		{light, (*search).retrySigns},
		{signs, (*search).rewrite},
		{light, (*search).shiftFloors},
		{light, (*search).compare},
		{light, (*search).boundFactors},
		{signs, func(e *search) bool { return e.multiply(inSight) }},
		{light, func(e *search) bool { return e.splitClause(brokenClauses) }},
		{light, (*search).pin},
		{light, (*search).proveSigns},
		{full, (*search).squareRoots},
		{light, func(e *search) bool { return e.branch(5) }},
		{signs, func(e *search) bool { return e.multiply(nearSight) }},
		{light, (*search).splitArguments},
		{full, func(e *search) bool { return e.branch(10) }},
		{full, func(e *search) bool { return e.gap.Triples && e.multiply(triples) }},
		{full, func(e *search) bool { return e.multiply(pairs) }},
		{full, (*search).matchDeeper},
		{full, (*search).splitSign},
		{full, (*search).splitRange},
		{full, (*search).sharpen},
		{full, func(e *search) bool { return e.branch(60) }},
		{full, func(e *search) bool { return e.multiply(triples) }},
		{full, func(e *search) bool { return e.splitClause(allClauses) }},
		{full, (*search).squeeze},
	}
}

// run returns an end for the innermost block, or nil.
func (e *search) run() *proof.End {
	moves := moves()
	for e.end == nil && !e.stuck && !e.tired() {
		refutation, solved := e.lp.Solve(e.deadline)
		if refutation != nil {
			return e.witness(refutation)
		}
		if !solved || !slices.ContainsFunc(moves, func(m move) bool { return m.effort <= e.effort && m.make(e) }) {
			return nil
		}
	}
	return e.end
}

// A note says how a fact came.
type note struct {
	focus bool
	eager bool // a disjunction is to be split even if the solution meets it
	lazy  bool // or only if the solution breaks it
	quiet bool // its atoms do not come into sight
	age   int
	args  []form.Poly // for its leading variables
	names []string
}

// add takes a fact apart.
func (e *search) add(f *proof.Fact, n note) {
	if e.end != nil || f == nil {
		return
	}
	c := f.Cond
	for ; len(n.args) > 0 && c.Op == form.Forall; c = f.Cond {
		f, n.args, n.names = e.b.Instance(f, n.args[0]), n.args[1:], n.names[min(1, len(n.names)):]
	}
	if not := e.known[e.s.Not(c)]; not != nil {
		e.end = proof.Contradiction(f, not)
		return
	}
	if e.known[c] == nil {
		set(e, e.known, c, f)
	} else if len(n.args) == 0 {
		return
	}
	if !n.quiet && c.Op < form.And {
		e.see(c.Poly, n.age)
	}
	switch c.Op {
	case form.And:
		for _, part := range e.b.Conjuncts(f) {
			e.add(part, note{focus: n.focus, eager: n.eager, quiet: n.quiet, age: n.age})
		}
	case form.Or, form.Nonzero:
		e.addClause(f, n)
	case form.Forall:
		e.addLaw(f, n, nil)
	case form.Exists:
		e.add(e.b.Obtain(f, e.s.Symbol(form.Symbol{Name: c.Name, Integer: c.Integer})), n)
	case form.Holds, form.Fails:
		e.see(e.s.If(e.s.Is(form.Holds, c.Poly), form.Int(1), nil), n.age)
	default:
		f = e.tighten(f)
		e.facts++
		e.addRow(row{op: f.Cond.Op, poly: f.Cond.Poly, facts: []*proof.Fact{f}, focus: n.focus})
	}
}

// see brings the monomials and atoms of p into sight.
func (e *search) see(p form.Poly, age int) {
	e.seeMonos(p)
	p.Walk(func(a *form.Atom) bool {
		e.s.Spend(1)
		_, seen := e.ages[a]
		return !seen
	}, func(a *form.Atom) {
		if a.Loose == 0 {
			set(e, e.ages, a, age)
			e.atoms = append(e.atoms, a)
		}
	})
}

func (e *search) seeMonos(p form.Poly) {
	for _, t := range p.Varying() {
		if !e.sighted[t.Mono] && !slices.ContainsFunc(t.Mono.Atoms, func(a *form.Atom) bool { return a.Loose > 0 }) {
			set(e, e.sighted, t.Mono, true)
			e.monos, e.nonlinear = append(e.monos, t.Mono), e.nonlinear || len(t.Mono.Atoms) > 1 && !e.flat
		}
	}
}
