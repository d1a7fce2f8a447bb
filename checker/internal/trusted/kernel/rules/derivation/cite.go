package derivation

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Use names the theorem of another certificate, and says what that is expected to be.
type Use struct {
	Name string `key:"name"`
	ID   string `key:"id"`
	sentence.Assertion
}

// A Readable claim is one of format 1 that implies a sentence.
type Readable interface {
	Reading() (arbitrary, defs []string, formula string)
}

func (s *state) cite(use *Use) {
	s.c.At(&use.ID)
	cited := s.c.Cite(use.ID)
	condition.Require(cited != nil, "derivation.dependency", "no valid certificate has the id %.110q", use.ID)
	reading := s.reading(cited)
	actual := s.generalise(reading.Parsed(), s.uninterpreted(reading.Parsed()), func(r *normal.Reader) *normal.Node {
		return Goal(s.c, r, reading)
	})

	row := use.Parse(s.c)
	expected := s.instantiate(row, s.uninterpreted(row))
	condition.Require(slices.EqualFunc(symbols(row), symbols(reading.Parsed()), sameShape), "derivation.expected",
		"%.110s has other arbitrary functions or conditions", use.ID)
	if expected != actual {
		condition.Fail("derivation.expected", "%.110s proves %s, not %s", use.ID, s.Text(actual), s.Text(expected))
	}

	s.c.At(&use.Name)
	s.requireNew(use.Name)
	s.theorems[use.Name] = row
}

// reading returns the sentence that a cited claim states or implies.
func (s *state) reading(cited check.Claim) *sentence.Claim {
	if claim, ok := cited.(interface{ Sentence() *sentence.Claim }); ok {
		return claim.Sentence()
	}
	readable, ok := cited.(Readable)
	condition.Require(ok, "derivation.reading", "a certificate of that kind cannot be cited")
	var claim sentence.Claim
	claim.Arbitrary, claim.Defs, claim.Formula = readable.Reading()
	s.c.Aside(claim.Compile)
	return &claim
}

// symbols lists the arbitrary functions and conditions, in order.
func symbols(p sentence.Parsed) (defs []*syntax.Def) {
	for _, declared := range p.Declarations {
		if declared.Def != nil {
			defs = append(defs, declared.Def)
		}
	}
	return defs
}

func sameShape(a, b *syntax.Def) bool { return a.Arity == b.Arity && a.Body.Type == b.Body.Type }

// uninterpreted lets each arbitrary function and condition stand for itself, known only by its place.
func (s *state) uninterpreted(p sentence.Parsed) map[string]normal.Meaning {
	meanings := map[string]normal.Meaning{}
	for k, def := range symbols(p) {
		if def.Body.Type == syntax.Term {
			meanings[def.Name] = func(args []*normal.Node) *normal.Node { return s.Apply(k, args) }
		} else {
			meanings[def.Name] = func(args []*normal.Node) *normal.Node { return s.Satisfies(k, args) }
		}
	}
	return meanings
}

// instantiate returns an axiom or a row as a fact, with these meanings for its functions and conditions.
func (s *state) instantiate(p sentence.Parsed, meanings map[string]normal.Meaning) *normal.Node {
	return s.generalise(p, meanings, func(r *normal.Reader) *normal.Node { return r.Read(p.Tree.Body, nil) })
}

// generalise reads a condition under one forall for each arbitrary integer or real.
func (s *state) generalise(
	p sentence.Parsed, meanings map[string]normal.Meaning, read func(*normal.Reader) *normal.Node,
) *normal.Node {
	r := s.Table.Reader(meanings)
	var under func(rest []syntax.Declaration) *normal.Node
	under = func(rest []syntax.Declaration) *normal.Node {
		next := slices.IndexFunc(rest, func(d syntax.Declaration) bool { return d.Def == nil })
		if next < 0 {
			return read(r)
		}
		return s.Quantify(normal.Forall, rest[next].Sort == "real", func(x *normal.Node) *normal.Node {
			r.Variables = append(r.Variables, x)
			return under(rest[next+1:])
		})
	}
	return under(p.Declarations)
}
