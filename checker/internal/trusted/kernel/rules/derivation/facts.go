package derivation

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// fact reads a fact, which follows from the axioms, the cited theorems and the facts in scope.
func (s *state) fact(r syntax.Cursor) *normal.Node {
	tightened := 0
	for r.Accept("tight") {
		r.Expect("(")
		tightened++
	}
	fact := s.consequence(r, s.named(r))
	for range tightened {
		r.Expect(")")
		fact = s.consequence(r, s.tight(fact))
	}
	return fact
}

// lastFact reads a fact that ends its step.
func (s *state) lastFact(r syntax.Cursor) *normal.Node {
	fact := s.fact(r)
	r.ExpectEnd()
	return fact
}

// named reads the name of a step, or that of a theorem with its brackets.
func (s *state) named(r syntax.Cursor) *normal.Node {
	name := r.Name()
	var given []*syntax.Def
	for r.Accept("[") {
		given = append(given, r.Function())
		r.Expect("]")
	}
	theorem, isTheorem := s.theorems[name]
	if !isTheorem && s.facts[name] == nil {
		condition.Fail("derivation.fact", "no fact called %.40q is in scope", name)
	}
	wanted := symbols(theorem)
	if len(given) != len(wanted) {
		condition.Fail("derivation.symbols", "%.40s takes %d brackets, not %d", name, len(wanted), len(given))
	}
	switch {
	case !isTheorem:
		return s.facts[name]
	case len(given) > 0:
		return s.specialise(theorem, wanted, given)
	case s.outright[name] == nil:
		s.outright[name] = s.instantiate(theorem, nil)
	}
	return s.outright[name]
}

// specialise gives a theorem's arbitrary functions and conditions their meanings.
func (s *state) specialise(theorem sentence.Parsed, wanted, given []*syntax.Def) *normal.Node {
	meanings := map[string]normal.Meaning{}
	for k, symbol := range wanted {
		condition.Require(sameShape(symbol, given[k]), "derivation.symbols",
			"bracket %d must be a %v of %d arguments", k+1, symbol.Body.Type, symbol.Arity)
		meanings[symbol.Name] = func(args []*normal.Node) *normal.Node { return s.Call(given[k], args) }
	}
	return s.instantiate(theorem, meanings)
}

// consequence reads the parts and the instances that are taken of a fact.
func (s *state) consequence(r syntax.Cursor, fact *normal.Node) *normal.Node {
	for {
		switch {
		case r.Accept("."):
			fact = s.part(fact, place(r))
		case r.Accept("("):
			for more := true; more; more = r.Accept(",") {
				fact = s.instance(fact, s.Read(r.Term().Body, nil))
			}
			r.Expect(")")
		default:
			return fact
		}
	}
}

func (s *state) part(fact *normal.Node, i int) *normal.Node {
	if fact.Op != normal.And || i < 1 || i > len(fact.Args) {
		condition.Fail("derivation.part", "%s is not a conjunction with that part", s.Text(fact))
	}
	return fact.Args[i-1]
}

func (s *state) instance(fact, term *normal.Node) *normal.Node {
	if fact.Op != normal.Forall {
		condition.Fail("derivation.instance", "%s does not start with forall", s.Text(fact))
	}
	if !fact.Real && !term.IsInteger() {
		condition.Fail("derivation.integer", "%s is not integer-valued", s.Text(term))
	}
	return s.Instance(fact, term)
}

// tight says that a positive integer is at least 1.
func (s *state) tight(fact *normal.Node) *normal.Node {
	if fact.Op != normal.Positive || !fact.Args[0].IsInteger() {
		condition.Fail("derivation.tight", "%s does not say that an integer-valued term is positive", s.Text(fact))
	}
	return s.Compare(fact.Args[0], syntax.GreaterEqual, s.Constant(number.One))
}
