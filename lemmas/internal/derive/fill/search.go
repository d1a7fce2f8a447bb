package fill

import (
	"slices"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/ratio"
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
			e.monos, e.nonlinear = append(e.monos, t.Mono), e.nonlinear || len(t.Mono.Atoms) > 1
		}
	}
}

// rounded returns the strongest p >= 0 that an inequality between integers gives, if that is stronger.
func rounded(c *form.Cond) (form.Poly, bool) {
	varying := c.Poly.Varying()
	if c.Op > form.Nonnegative || len(varying) == 0 ||
		slices.ContainsFunc(varying, func(t form.Term) bool { return !t.Mono.Integer }) {
		return nil, false
	}
	k := c.Poly.Coef(form.Unit).Div(varying.Content())
	if c.Op == form.Positive && k.IsInt() {
		return varying.Primitive().Add(form.Const(k)).Plus(-1), true
	}
	return varying.Primitive().Add(form.Const(k.Floor())), !k.IsInt()
}

func (e *search) tighten(f *proof.Fact) *proof.Fact {
	p, stronger := rounded(f.Cond)
	if !stronger {
		return f
	}
	if f.Cond.Op == form.Positive && p.Equal(f.Cond.Poly.Plus(-1)) {
		return e.b.Tight(f)
	}
	c := e.s.Is(form.Nonnegative, p)
	if lemma := e.b.Lemma(c); lemma != nil {
		return lemma
	}
	opposite := e.b.Tight(e.b.Open(e.s.Not(c)))
	return e.b.Aside(e.b.Close(e.b.Arithmetic([]proof.Product{
		{Times: form.Const(f.Cond.Poly.Varying().Content()), Facts: []*proof.Fact{opposite}},
		{Times: form.Int(1), Facts: []*proof.Fact{f}},
	})))
}

// A row of the linear program is a product of facts and squares, or of none, rewritten by equations or not.
type row struct {
	op      form.Op
	poly    form.Poly
	facts   []*proof.Fact
	squares []form.Poly
	ring    *rewriting
	focus   bool
}

func (r *row) isFact() bool { return r.ring == nil }

func (e *search) addRow(r row) {
	e.rows = append(e.rows, r)
	e.lp.Add(r.op, r.poly)
}

// product returns the row as it was before it was rewritten.
func (e *search) product(r row) form.Poly {
	if len(r.facts)+len(r.squares) == 0 {
		return nil
	}
	p := form.Int(1)
	for _, f := range r.facts {
		p = e.s.Mul(p, f.Cond.Poly)
	}
	for _, t := range r.squares {
		p = e.s.Mul(p, e.s.Mul(t, t))
	}
	return p
}

// witness turns the refutation of the linear program into an arithmetic step.
func (e *search) witness(refutation []simplex.Entry) *proof.End {
	var products []proof.Product
	include := func(p proof.Product) {
		i := slices.IndexFunc(products, func(q proof.Product) bool {
			return len(p.Squares)+len(q.Squares) == 0 && slices.Equal(p.Facts, q.Facts)
		})
		if i < 0 {
			products = append(products, p)
		} else {
			products[i].Times = products[i].Times.Add(p.Times)
		}
	}
	var rings []*rewriting
	changes := map[*rewriting]form.Poly{}
	slices.SortFunc(refutation, func(a, b simplex.Entry) int { return a.Index - b.Index })
	for _, entry := range refutation {
		r := e.rows[entry.Index]
		if len(r.facts)+len(r.squares) > 0 {
			include(proof.Product{Times: form.Const(entry.Coef), Facts: r.facts, Squares: r.squares})
		}
		if r.ring != nil {
			if !slices.Contains(rings, r.ring) {
				rings = append(rings, r.ring)
			}
			changes[r.ring] = changes[r.ring].AddScaled(entry.Coef, r.poly.Sub(e.product(r)))
		}
	}
	for _, ring := range rings {
		for i, times := range ring.Multiples(changes[ring]) {
			include(proof.Product{Times: times, Facts: ring.equations[i : i+1]})
		}
	}
	return e.b.Arithmetic(products)
}

// suppose returns a block that refutes c, or nil. It first prepares the state of that case.
func (e *search) suppose(c *form.Cond, n note, prepare func()) *proof.Block {
	old, undone, restore := e.state, len(e.undo), e.lp.Save()
	if e.s.Spend(50); prepare != nil {
		prepare()
	}
	e.add(e.b.Open(c), n)
	block := e.b.Close(e.run())
	for _, undo := range e.undo[undone:] {
		undo()
	}
	e.state, e.undo = old, e.undo[:undone]
	restore()
	return block
}

// goesOn reports whether the search must go on to the next case after this one.
func (e *search) goesOn(block *proof.Block) bool {
	if e.stuck = block == nil; !e.stuck && block.Idle() {
		e.end = block.AsEnd()
	}
	return !e.stuck && e.end == nil
}

// split refutes the case that c fails, and goes on with c.
func (e *search) split(c *form.Cond, n note) bool {
	if block := e.suppose(e.s.Not(c), n, nil); e.goesOn(block) {
		e.add(e.b.Aside(block), n)
	}
	return true
}

func (e *search) recall(c *form.Cond) *proof.Fact {
	if f := e.known[c]; f != nil {
		return f
	}
	return e.b.Lemma(c)
}

// show proves a side condition, or returns nil.
func (e *search) show(c *form.Cond, effort effort) *proof.Fact {
	if f := e.recall(c); f != nil || e.end != nil {
		return f
	}
	if e.refutes(e.s.Not(c)) {
		effort = linear
	} else if effort == linear {
		return nil
	}
	block := e.suppose(e.s.Not(c), note{focus: true, eager: true}, func() {
		e.effort, e.firstFocus, e.firstClause = effort, len(e.rows), len(e.clauses)
	})
	if block == nil {
		return nil
	}
	return e.b.Aside(block)
}

// apart proves c by a search of its own, which prepare sets up. It may return nil.
func (e *search) apart(c *form.Cond, prepare func(*search)) *proof.Fact {
	if f := e.recall(c); f != nil {
		return f
	}
	other := newSearch(e.b, &Gap{}, full, e.deadline)
	other.add(e.b.Open(e.s.Not(c)), note{focus: true, eager: true})
	prepare(other)
	if block := e.b.Close(other.run()); block != nil {
		return e.b.Aside(block)
	}
	return nil
}

// deduce proves c from a few facts by arithmetic alone.
func (e *search) deduce(c *form.Cond, facts ...*proof.Fact) *proof.Fact {
	return e.apart(c, func(other *search) {
		other.gap.Bare = true
		for _, f := range facts {
			other.add(f, note{focus: true})
		}
	})
}

// detach returns the last part of a disjunction of two, given the negation of the first.
func (e *search) detach(f, premise *proof.Fact) *proof.Fact {
	if lemma := e.recall(f.Cond.Parts[1]); lemma != nil {
		return lemma
	}
	return e.b.Detach(f, premise)
}

// meets reports whether the solution is known to meet c.
func (e *search) meets(c *form.Cond) bool {
	switch {
	case e.known[c] != nil:
		return true
	case c.Op == form.And:
		return !slices.ContainsFunc(c.Parts, func(part *form.Cond) bool { return !e.meets(part) })
	case c.Op == form.Or || c.Op == form.Nonzero:
		return slices.ContainsFunc(e.s.Cases(c), e.meets)
	case !c.Compares():
		return false
	}
	if p, stronger := rounded(c); stronger {
		return e.lp.Value(p).Sign() >= 0
	}
	return c.Op.Accepts(e.lp.Value(c.Poly).Sign())
}

// refutes reports whether c contradicts a fact, or the linear program as it stands.
func (e *search) refutes(c *form.Cond) bool {
	if e.known[e.s.Not(c)] != nil {
		return true
	}
	if c.Op == form.Or || c.Op == form.Nonzero {
		return !slices.ContainsFunc(e.s.Cases(c), func(part *form.Cond) bool { return !e.refutes(part) })
	}
	var rows []*form.Cond
	for _, part := range c.Conjuncts() {
		if part.Op <= form.Zero && e.known[e.s.Not(part)] == nil {
			rows = append(rows, part)
		} else if part != c && e.refutes(part) {
			return true
		}
	}
	if refutation, _ := e.lp.Solve(e.deadline); refutation != nil {
		return true
	}
	if !slices.ContainsFunc(rows, func(part *form.Cond) bool { return !e.meets(part) }) {
		return false
	}
	defer e.lp.Save()()
	for _, part := range rows {
		if p, stronger := rounded(part); stronger {
			e.lp.Add(form.Nonnegative, p)
		} else {
			e.lp.Add(part.Op, part.Poly)
		}
	}
	refutation, _ := e.lp.Solve(e.deadline)
	return refutation != nil
}

// within reports whether the linear program confines p to an interval.
func (e *search) within(p form.Poly, lo, hi ratio.Q) bool {
	return e.refutes(e.s.Less(p, form.Const(lo))) && e.refutes(e.s.Less(form.Const(hi), p))
}
