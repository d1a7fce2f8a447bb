// Package refute evaluates normal forms, and searches for values that make conditions true.
//
// Nothing rests on it. What it finds is a message to an author, or a guess that is then proved.
package refute

import (
	"math"
	"math/big"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/ring"
)

// Values gives numbers to variables.
type Values map[*form.Symbol]ring.Number

// An evaluator is exact within one quadratic field, and rounds where it has to leave it.
type evaluator struct {
	values  Values
	bound   []ring.Number
	steps   int  // how many more it may take
	rounded bool // some value was
	sampled bool // some quantifier was
	failed  bool // some value was not found
}

// Number returns the value of a term without variables, and whether it is exact. It may find none.
func Number(p form.Poly) (x ring.Number, exact, found bool) {
	return Metered(form.NewStore(math.MaxInt64), p)
}

// Metered is Number, with its work charged to a store.
func Metered(s *form.Store, p form.Poly) (x ring.Number, exact, found bool) {
	const steps = 100_000
	e := &evaluator{steps: steps}
	x = e.term(p)
	s.Spend(steps - e.steps)
	return x, !e.rounded, !e.failed
}

var precision = ring.BigInt(new(big.Int).Lsh(big.NewInt(1), 128))

func (e *evaluator) round(x ring.Number) ring.Number {
	e.rounded, e.steps = true, e.steps-20
	return x.Mul(precision).Floor().Div(precision)
}

func (e *evaluator) apply(op func(x, y ring.Number) ring.Number, x, y ring.Number) ring.Number {
	if e.steps -= 1 + (x.BitLen()+y.BitLen())/16; e.steps < 0 || e.failed {
		return e.fail()
	}
	if !ring.SameField(x, y) {
		x, y = e.round(x), e.round(y)
	}
	return op(x, y)
}

func (e *evaluator) fail() ring.Number {
	e.failed = true
	return ring.Int(0)
}

func (e *evaluator) term(p form.Poly) ring.Number {
	sum := ring.Int(0)
	for _, t := range p {
		var product ring.Number
		if n, small := t.Coef.Small(); small {
			product = ring.Int(int64(n))
		} else {
			product = ring.BigRat(t.Coef.Rat())
		}
		for _, a := range t.Mono.Atoms {
			product = e.apply(ring.Number.Mul, product, e.atom(a))
		}
		sum = e.apply(ring.Number.Add, sum, product)
	}
	return sum
}

func (e *evaluator) at(x ring.Number, body form.Poly) ring.Number {
	e.bound = append(e.bound, x)
	defer func() { e.bound = e.bound[:len(e.bound)-1] }()
	return e.term(body)
}

func (e *evaluator) small(p form.Poly) int64 {
	x := e.term(p)
	n, fits := x.Int64()
	if !x.IsInt() || !fits || max(n, -n) > 1<<20 {
		e.fail()
		return 0
	}
	return n
}

func (e *evaluator) atom(a *form.Atom) ring.Number {
	if e.steps--; e.steps < 0 || e.failed {
		return e.fail()
	}
	switch a.Kind {
	case form.Variable:
		x, given := e.values[a.Symbol]
		if !given {
			return e.fail()
		}
		return x
	case form.Bound:
		return e.bound[len(e.bound)-1-a.Index]
	case form.Floor:
		return e.term(a.Args[0]).Floor()
	case form.Sqrt:
		return e.root(e.term(a.Args[0]))
	case form.Reciprocal:
		if y := e.term(a.Args[0]); !y.IsZero() {
			return y.Inv()
		}
	case form.Power:
		x, k := e.term(a.Args[0]), e.small(a.Args[1])
		if (k >= 0 || !x.IsZero()) && max(k, -k)*int64(x.BitLen()) < 4096 {
			return x.Pow(int(k))
		}
	case form.If:
		if e.holds(a.Cond) {
			return e.term(a.Args[0])
		}
		return e.term(a.Args[1])
	case form.Iterate:
		x := e.term(a.Args[1])
		for k := e.small(a.Args[0]); k > 0 && !e.failed; k-- {
			x, e.steps = e.at(x, a.Args[2]), e.steps-1
		}
		return x
	case form.Sum, form.Least, form.Greatest:
		return e.fold(a)
	}
	return e.fail()
}

func (e *evaluator) root(x ring.Number) ring.Number {
	if x.Sign() < 0 {
		return e.fail()
	}
	if e.steps -= 10; x.IsRational() && x.BitLen() < 60 {
		if root, err := ring.Sqrt(x); err == nil {
			return root
		}
	}
	scaled := e.round(x).Mul(precision).Mul(precision).BigInt()
	return ring.BigInt(new(big.Int).Sqrt(scaled)).Div(precision)
}

func (e *evaluator) fold(a *form.Atom) ring.Number {
	lo, hi, result := e.small(a.Args[0]), e.small(a.Args[1]), ring.Int(0)
	op := map[form.Kind]func(x, y ring.Number) ring.Number{
		form.Sum: ring.Number.Add, form.Least: ring.Min, form.Greatest: ring.Max}[a.Kind]
	for j := lo; j <= hi && !e.failed; j++ {
		if x := e.at(ring.Int(j), a.Args[2]); j == lo {
			result = x
		} else {
			result = e.apply(op, result, x)
		}
	}
	return result
}

// holds takes a quantifier over a sample of values, so it may err there.
func (e *evaluator) holds(c *form.Cond) bool {
	switch c.Op {
	case form.Holds, form.Fails:
		e.fail()
	case form.And, form.Or:
		for _, part := range c.Parts {
			if e.holds(part) == (c.Op == form.Or) {
				return c.Op == form.Or
			}
		}
		return c.Op == form.And
	case form.Forall, form.Exists:
		e.bound, e.sampled = append(e.bound, ring.Int(0)), true
		defer func() { e.bound = e.bound[:len(e.bound)-1] }()
		for _, x := range sample(c.Integer) {
			if e.bound[len(e.bound)-1] = x; e.holds(c.Parts[0]) == (c.Op == form.Exists) {
				return c.Op == form.Exists
			}
			if e.steps--; e.failed {
				break
			}
		}
		return c.Op == form.Forall
	default:
		return c.Op.Accepts(e.term(c.Poly).Sign())
	}
	return false
}
