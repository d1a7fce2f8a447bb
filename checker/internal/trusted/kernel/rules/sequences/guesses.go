package sequences

import (
	"sync"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
	"beattycert/checker/internal/trusted/kernel/word"
)

const maxArity = 4

// A plan is a proof that has been read, and whose guesses are known to be functions.
type plan struct {
	plain  *automata.Reader // reads by automata.md alone
	tables syntax.Scope     // all that a guess sees
	words  word.Words

	guesses []*guess
	guessOf map[*syntax.Def]*guess
	sums    map[*syntax.Expr]*function
	shared  map[*syntax.Def]func() automata.Relation
	sets    map[*syntax.Def]*members

	depth int // of the parts that are being read, each within the last
}

// A function is a Guess that has been read. It has a term or a graph, and if it is listed a graph and its terms.
type function struct {
	term  *syntax.Def
	graph func() automata.Relation
	first number.Num
	terms []number.Integer
}

func (f *function) isListed() bool { return f.terms != nil }

// index returns that of the k-th listed term, counted from 0.
func (f *function) index(k int) number.Num { return f.first.Add(number.Int(int64(k))) }
func (f *function) last() number.Num       { return f.index(len(f.terms) - 1) }

// A guess is the function for a sequence.
type guess struct {
	*function
	def    *syntax.Def
	starts *function
	entry  *SequenceGuess
	place  int // in the proof's list
}

func requireGuess(holds bool, message string) {
	if !holds {
		condition.Fail("sequences.guess", "%s", message)
	}
}

func (proof *Proof) read(c *check.Check, claim *Claim) *plan {
	trees := claim.Trees()
	p := &plan{
		plain: proof.Reader(c, trees.Scope), tables: syntax.Scope{Sentences: true}, words: claim.words,
		guessOf: map[*syntax.Def]*guess{}, sums: map[*syntax.Expr]*function{},
		shared: map[*syntax.Def]func() automata.Relation{}, sets: map[*syntax.Def]*members{},
	}
	for _, name := range list.Pointers(proof.Shared) {
		c.At(name)
		def := trees.Scope.Defs[*name]
		condition.Require(!def.Uses(c, def), "sequences.shared", "%.40s uses itself", def.Name)
		p.shared[def] = sync.OnceValue(func() automata.Relation { return p.reader().Relation(def.Unfolded) })
	}
	for _, name := range list.Pointers(proof.Sets) {
		c.At(name)
		p.addSet(trees.Scope.Defs[*name])
	}
	for _, table := range list.Pointers(proof.Tables) {
		p.addTable(table)
	}
	for _, entry := range list.Pointers(proof.Guesses) {
		p.addGuess(trees.Scope.Defs[entry.Name], entry)
	}
	for _, g := range p.guesses {
		if c.At(g.entry); g.def.Body.Op == syntax.Image && !g.isListed() {
			u := p.guessOf[g.def.Body.Def]
			requireGuess(u != nil && !u.isListed(), "the word of this image needs a guess that is not listed")
		}
	}
	for _, entry := range list.Pointers(proof.Sums) {
		c.At(entry)
		k, isSmall := entry.Number.Int64()
		requireGuess(isSmall && 1 <= k && k <= int64(len(trees.Sums)), "the claim has no sum with this number")
		requireGuess(p.sums[trees.Sums[k-1]] == nil, "the sum already has a guess")
		p.sums[trees.Sums[k-1]] = p.function(&entry.Guess, nil)
	}
	return p
}

func (p *plan) addTable(table *Table) {
	p.plain.At(table)
	arity, isSmall := table.Arity.Int64()
	requireGuess(isSmall && 1 <= arity && arity <= maxArity, "a table has from 1 to 4 arguments")
	def := p.tables.Relation(p.plain.Check, table.Name, int(arity))
	requireGuess(def != nil && def.Name != "n" && def.Name != "y", "a table needs a new name")
	p.plain.Give(def, p.plain.Tabled(&table.Table, int(arity)))
}

func (p *plan) addGuess(def *syntax.Def, entry *SequenceGuess) {
	p.plain.At(entry)
	requireGuess(def != nil && def.FirstIndex != nil, "the claim has no sequence of this name")
	requireGuess(p.guessOf[def] == nil, "the sequence already has a guess")
	g := &guess{function: p.function(&entry.Guess, def.FirstIndex), def: def, entry: entry, place: len(p.guesses)}
	p.plain.At(entry)
	requireGuess((entry.Starts != nil) == (def.IsWord() && !g.isListed()),
		"starts goes with each guess for a word or an image that is not listed, and with no other")
	if entry.Starts != nil {
		g.starts = p.function(entry.Starts, nil)
	}
	p.guesses, p.guessOf[def] = append(p.guesses, g), g
}

// function reads a guess, which may be listed if there is a first index.
func (p *plan) function(g *Guess, first *number.Num) *function {
	r := p.plain
	keys := machine.Flag(g.Term != nil) + machine.Flag(g.Graph != nil) + machine.Flag(g.Terms != nil)
	requireGuess(keys == 1, "a guess has exactly one of term, graph and terms")
	switch {
	case g.Term != nil:
		r.At(g.Term)
		term := p.tables.Expression(r.Check, *g.Term, "n")
		condition.Require(term.Body.Type == syntax.Term, "syntax.type", "the guess is a condition, not a term")
		return &function{term: term}
	case g.Graph != nil:
		r.At(g.Graph)
		graph := r.Relation(p.tables.Formula(r.Check, *g.Graph, "n", "y"))
		p.checkFunction(graph)
		return &function{graph: func() automata.Relation { return graph }}
	}
	requireGuess(first != nil, "only the guess for a sequence may be listed")
	requireGuess(len(*g.Terms) > 0, "a listed guess needs a term")
	f := &function{first: *first, terms: *g.Terms}
	f.graph = sync.OnceValue(func() automata.Relation { return p.listedGraph(f) })
	return f
}

// checkFunction sees that a graph has exactly one y for each n.
func (p *plan) checkFunction(graph automata.Relation) {
	r := p.plain
	_, n := r.NewVariable()
	yVar, y := r.NewVariable()
	_, z := r.NewVariable()
	atY, atZ := r.Take(graph, []term{n, y}), r.Take(graph, []term{n, z})
	condition.Require(r.Exists(atY, yVar).Always(true), "sequences.function", "at some n the graph has no y")
	condition.Require(r.And(r.And(atY, atZ), r.Compare(y, syntax.Less, z)).Always(false), "sequences.function",
		"at some n the graph has more than one y")
}

// listedGraph builds the graph of a listed guess by halves.
func (p *plan) listedGraph(f *function) automata.Relation {
	r := p.plain
	nVar, n := r.NewVariable()
	yVar, y := r.NewVariable()
	is := func(x term, c number.Num) machine.Condition { return r.Compare(x, syntax.Equal, r.Number(c)) }
	var points func(from, to int) machine.Condition
	points = func(from, to int) machine.Condition {
		if to-from == 1 {
			return r.And(is(n, f.index(from)), is(y, f.terms[from].Num))
		}
		middle := (from + to) / 2
		return r.Or(points(from, middle), points(middle, to))
	}
	outside := r.And(r.Not(r.Between(r.Number(f.first), n, r.Number(f.last()))), is(y, number.Zero))
	return automata.Relation{Arguments: []machine.Var{nVar, yVar}, Holds: r.Or(points(0, len(f.terms)), outside)}
}
