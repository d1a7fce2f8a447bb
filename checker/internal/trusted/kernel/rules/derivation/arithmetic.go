package derivation

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A sign is what is known of a polynomial. The sign of a product is the last, in this order, among its factors'.
type sign int

const (
	positive sign = iota
	nonnegative
	unknown
	zero
)

// arithmetic requires a sum that is known to be nonnegative, or positive, to multiply out to a constant that is not.
func (s *state) arithmetic(r syntax.Cursor) {
	var products []*normal.Node
	isPositive := false
	for more := true; more; more = r.Accept("+") {
		product, known := s.product(r)
		condition.Require(known != unknown, "derivation.factor",
			"product %d has a factor of unknown sign, and none that is zero", len(products)+1)
		products = append(products, product)
		isPositive = isPositive || known == positive
	}
	r.ExpectEnd()

	sum := s.Add(products...)
	value, isConstant := sum.Rational()
	if !isConstant || value.Sign() > 0 || value.IsZero() && !isPositive {
		condition.Fail("derivation.arithmetic", "the sum multiplies out to %s, which is no contradiction", s.Text(sum))
	}
}

func (s *state) product(r syntax.Cursor) (*normal.Node, sign) {
	product, known := s.factor(r)
	for r.Accept("*") {
		factor, next := s.factor(r)
		product, known = s.Mul(product, factor), max(known, next)
	}
	return product, known
}

var signOfFact = map[normal.Op]sign{normal.Positive: positive, normal.Nonnegative: nonnegative, normal.Zero: zero}

func (s *state) factor(r syntax.Cursor) (*normal.Node, sign) {
	switch {
	case r.Accept("0"):
		return s.Constant(number.Zero), zero
	case check.IsNatural(r.Token()):
		return s.Constant(s.c.Integer(r.Natural())), positive
	case r.Accept("("):
		term := s.Read(r.Term().Body, nil)
		r.Expect(")")
		if !r.Accept("^") {
			return term, unknown
		}
		r.Expect("2")
		return s.Mul(term, term), nonnegative
	}
	fact := s.fact(r)
	known, ok := signOfFact[fact.Op]
	if !ok {
		condition.Fail("derivation.factor", "%s does not give the sign of a term", s.Text(fact))
	}
	return fact.Args[0], known
}
