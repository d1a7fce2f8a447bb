package derivation

import (
	"maps"
	"slices"
	"strconv"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A state is a proof that has been checked up to some step.
type state struct {
	c *check.Check
	*normal.Reader
	scope    syntax.Scope
	theorems map[string]sentence.Parsed // the axioms and the rows of uses
	outright map[string]*normal.Node    // those of them that take no brackets, as facts, once used
	facts    map[string]*normal.Node    // those in scope
	blocks   []*block                   // those that are open, the innermost last
	proved   map[*normal.Node]bool      // by a have or an aside that is in no block
}

// A block assumes some conditions in turn. Once each has led to a contradiction, its conclusion holds.
type block struct {
	name        string // of the assumption, and then of the conclusion
	assumptions []*normal.Node
	conclusion  *normal.Node
	stated      bool // by a have or an aside

	variables   int      // the number in scope outside it
	facts, defs []string // the names that it has added to the scope
}

// start makes the claim's arbitrary names stand for things of which nothing is known.
func start(c *check.Check, claim sentence.Parsed) *state {
	s := &state{
		c:        c,
		scope:    syntax.Scope{Sentences: true, Defs: maps.Clone(claim.Scope.Defs)},
		theorems: maps.Clone(parsedAxioms()),
		outright: map[string]*normal.Node{},
		facts:    map[string]*normal.Node{},
		proved:   map[*normal.Node]bool{},
	}
	s.Reader = normal.NewTable(c).Reader(s.uninterpreted(claim))
	for _, declared := range claim.Declarations {
		if declared.Def == nil {
			s.declare(declared.Name, declared.Sort == "real")
		}
	}
	return s
}

func (s *state) step(text string) {
	r := s.scope.Cursor(s.c, text)
	switch keyword := r.Name(); keyword {
	case "let":
		s.define(r.Rest())
	case "fact":
		name := label(r)
		s.name(name, s.lastFact(r))
	case "have", "aside":
		s.have(r)
	case "obtain":
		s.obtain(r)
	case "case":
		s.cases(r)
	case "contradiction":
		s.close(r, s.contradiction)
	case "arithmetic":
		s.close(r, s.arithmetic)
	default:
		condition.Fail("syntax.grammar", "no step starts with %s", condition.Quote(keyword))
	}
}

func label(r syntax.Cursor) string {
	name := r.Name()
	r.Expect(":")
	return name
}

func (s *state) have(r syntax.Cursor) {
	name := label(r)
	formula := s.Read(s.scope.Formula(s.c, r.Rest()).Body, nil)
	s.open(&block{name: name, assumptions: []*normal.Node{s.Not(formula)}, conclusion: formula, stated: true})
}

func (s *state) obtain(r syntax.Cursor) {
	name := label(r)
	variables := []string{r.Name()}
	for r.Accept(",") {
		variables = append(variables, r.Name())
	}
	r.Expect("from")
	fact := s.lastFact(r)
	for _, variable := range variables {
		if fact.Op != normal.Exists {
			condition.Fail("derivation.obtain", "%.40s cannot be obtained from %s", variable, s.Text(fact))
		}
		fact = s.Instance(fact, s.declare(variable, fact.Real))
	}
	s.name(name, fact)
}

func (s *state) cases(r syntax.Cursor) {
	name := label(r)
	i := place(r)
	r.Expect("of")
	fact := s.lastFact(r)
	if fact.Op == normal.Nonzero {
		p := fact.Args[0]
		fact = s.Join(normal.Or, s.Sign(normal.Positive, s.Neg(p)), s.Sign(normal.Positive, p))
	}
	if fact.Op != normal.Or || i < 1 || i > len(fact.Args) {
		condition.Fail("derivation.case", "%s is not a disjunction with that part", s.Text(fact))
	}
	s.c.Spend(int64(len(fact.Args)))
	s.open(&block{name: name, assumptions: slices.Concat(fact.Args[:i-1], fact.Args[i:]), conclusion: fact.Args[i-1]})
}

// place reads the number of a part. One too large to be any is read as 0.
func place(r syntax.Cursor) int {
	i, err := strconv.Atoi(r.Natural())
	if err != nil {
		return 0
	}
	return i
}

func (s *state) contradiction(r syntax.Cursor) {
	first := s.fact(r)
	r.Expect(",")
	second := s.lastFact(r)
	if second != s.Not(first) {
		condition.Fail("derivation.contradiction", "%s is not the negation of %s", s.Text(second), s.Text(first))
	}
}

// blocksPerLevel lets blocks nest this many times deeper than a formula may.
const blocksPerLevel = 10

// open makes a block's next assumption.
func (s *state) open(b *block) {
	s.c.Nest(len(s.blocks) / blocksPerLevel)
	b.variables = len(s.Variables)
	s.blocks = append(s.blocks, b)
	s.name(b.name, b.assumptions[0])
}

// close checks that the latest assumption has led to a contradiction, discharges it, and forgets all that came after.
func (s *state) close(r syntax.Cursor, refute func(syntax.Cursor)) {
	condition.Require(len(s.blocks) > 0, "derivation.block", "no block is open")
	refute(r)
	b := s.blocks[len(s.blocks)-1]
	s.blocks = s.blocks[:len(s.blocks)-1]
	for _, name := range b.facts {
		delete(s.facts, name)
	}
	for _, name := range b.defs {
		delete(s.scope.Defs, name)
	}
	s.Variables, s.scope.Variables = s.Variables[:b.variables], s.scope.Variables[:b.variables]
	b.facts, b.defs, b.assumptions = nil, nil, b.assumptions[1:]

	if len(b.assumptions) > 0 {
		s.open(b)
		return
	}
	s.name(b.name, b.conclusion)
	if b.stated && len(s.blocks) == 0 {
		s.proved[b.conclusion] = true
	}
}

// declare, define and name add a variable, a definition and a fact to the scope of the innermost block.

func (s *state) declare(name string, isReal bool) *normal.Node {
	x := s.Variable(s.scope.Declare(s.c, name), isReal)
	s.Variables = append(s.Variables, x)
	return x
}

func (s *state) define(text string) {
	def := s.scope.Define(s.c, text)
	if k := len(s.blocks); k > 0 {
		s.blocks[k-1].defs = append(s.blocks[k-1].defs, def.Name)
	}
}

func (s *state) name(name string, fact *normal.Node) {
	s.requireNew(name)
	s.facts[name] = fact
	if k := len(s.blocks); k > 0 {
		s.blocks[k-1].facts = append(s.blocks[k-1].facts, name)
	}
}

func (s *state) requireNew(name string) {
	_, isTheorem := s.theorems[name]
	if isTheorem || s.facts[name] != nil || name == "tight" {
		condition.Fail("derivation.fact", "the name %.40q is taken", name)
	}
}
