package typed

import (
	"cmp"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// denest rewrites the root of an irrational constant that is a square in its own field:
// sqrt(3 + 2*sqrt(2)) is 1 + sqrt(2).
func denest(c *lang.Claim) *lang.Claim {
	for {
		v := lang.NewEvaluator(c)
		v.Work = lang.DefaultWork / 100
		roots := map[*lang.Expr]*lang.Expr{}
		c.Formula.Reach(func(e *lang.Expr) {
			if e.Op != lang.Sqrt || literal(e.Args[0]) != nil || !isConstant(e.Args[0]) {
				return
			}
			if x, err := v.Value(e.Args[0]); err == nil {
				if y, ok := rootInField(x); ok {
					roots[e] = must(lang.ParseExpr(y.String()))
				}
			}
		})
		if len(roots) == 0 {
			return c
		}
		c = must(c.Rewrite(func(old, next *lang.Expr) *lang.Expr { return cmp.Or(roots[old], next) }))
	}
}

// isConstant reports whether a term can be evaluated without a frame or the real variables.
func isConstant(e *lang.Expr) bool {
	constant := true
	e.Walk(func(e *lang.Expr) { constant = constant && e.Op != lang.Local })
	if constant {
		e.Reach(func(e *lang.Expr) { constant = constant && e.Op != lang.Variable })
	}
	return constant
}

// rootInField returns the root of a positive irrational x, if it lies in the field of x.
// Such a root y has y·y′ = ±√(x·x′), so (y + y′)² = x + x′ + 2y·y′ and y·(y + y′) = x + y·y′.
func rootInField(x ring.Number) (ring.Number, bool) {
	if x.IsRational() || x.Sign() < 0 || x.Conj().Sign() < 0 {
		return x, false
	}
	size, err := ring.Sqrt(x.Norm())
	if err != nil || !size.IsRational() {
		return x, false
	}
	for _, norm := range []ring.Number{size, size.Neg()} {
		trace, err := ring.Sqrt(x.Add(x.Conj()).Add(norm).Add(norm))
		if err == nil && trace.IsRational() && !trace.IsZero() {
			return x.Add(norm).Div(trace).Abs(), true
		}
	}
	return x, false
}
