package cells

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A linear is an expanded term: a form plus multiples of atoms that are not yet
// resolved. Without multiples it is resolved. It is never changed once built.
type linear struct {
	form      Form
	multiples []multiple
}

type multiple struct {
	factor number.Num
	atom   *atom
}

// An atom is floor(x) if it has no test, and otherwise if(test, x, y). Several terms may share one.
type atom struct {
	test  *eval.Truth
	x, y  *linear
	depth int
	notes notes // the only part that changes; see notes.go
}

func (x *linear) isResolved() bool { return len(x.multiples) == 0 }
func (a *atom) isFloor() bool      { return a.test == nil }
func (a *atom) alone() *linear     { return &linear{multiples: []multiple{{number.One, a}}} }

func symbol(f Form) eval.Value { return eval.Value{Symbol: &linear{form: f}} }

func asLinear(v eval.Value) *linear {
	if v.IsConstant() {
		return &linear{form: Form{Const: v.Constant}}
	}
	return v.Symbol.(*linear)
}

func (x *linear) asValue() eval.Value {
	if x.isResolved() && x.form.isConstant() {
		return eval.Known(x.form.Const)
	}
	return eval.Value{Symbol: x}
}

func comparison(left, right *linear, relation syntax.Relation) *eval.Truth {
	return &eval.Truth{Op: eval.Comparison, Left: left, Right: right, Relation: relation}
}

func sides(comparison *eval.Truth) (left, right *linear) {
	return comparison.Left.(*linear), comparison.Right.(*linear)
}

// accumulate adds factor·y to x, which is still being built.
func (x *linear) accumulate(c *check.Check, factor number.Num, y *linear) {
	c.Expand(1 + len(y.multiples))
	x.form = x.form.add(y.form.scale(factor))
	x.form.weigh(c)
	for _, p := range y.multiples {
		x.multiples = append(x.multiples, multiple{c.Weigh(p.factor.Mul(factor)), p.atom})
	}
}

func (x *linear) depth() (depth int) {
	for _, p := range x.multiples {
		depth = max(depth, p.atom.depth)
	}
	return depth
}

func depthOf(t *eval.Truth) (depth int) {
	for _, arg := range t.Args {
		depth = max(depth, depthOf(arg))
	}
	if t.Op == eval.Comparison {
		left, right := sides(t)
		depth = max(left.depth(), right.depth())
	}
	return depth + 1
}

// linearAlgebra expands a formula that is linear in n and d apart from its floors and ifs.
type linearAlgebra struct{ c *check.Check }

func (l linearAlgebra) Add(x, y eval.Value) eval.Value {
	u, v := asLinear(x), asLinear(y)
	l.c.Expand(4 + len(u.multiples) + len(v.multiples))
	sum := &linear{u.form.add(v.form), slices.Concat(u.multiples, v.multiples)}
	sum.form.weigh(l.c)
	return sum.asValue()
}

func (l linearAlgebra) Mul(x, y eval.Value) eval.Value {
	if !x.IsConstant() {
		x, y = y, x
	}
	condition.Require(x.IsConstant(), "linear.product", "a product of two terms that are not constant")
	l.c.Expand(3)
	product := &linear{}
	if !x.Constant.IsZero() {
		product.accumulate(l.c, x.Constant, asLinear(y))
	}
	return product.asValue()
}

func (l linearAlgebra) Inv(x eval.Value) eval.Value {
	condition.Fail("linear.product", "a divisor that is not constant")
	return x
}

func (l linearAlgebra) Floor(x eval.Value) eval.Value {
	u := asLinear(x)
	return l.atom(&atom{x: u, depth: 1 + u.depth()})
}

func (l linearAlgebra) Choose(test *eval.Truth, x, y eval.Value) eval.Value {
	u, v := asLinear(x), asLinear(y)
	l.c.Expand(len(v.multiples))
	return l.atom(&atom{test: test, x: u, y: v, depth: 1 + max(depthOf(test), u.depth(), v.depth())})
}

func (l linearAlgebra) atom(a *atom) eval.Value {
	l.c.Nest(a.depth)
	l.c.Expand(4 + len(a.x.multiples))
	return a.alone().asValue()
}

func (l linearAlgebra) Compare(x, y eval.Value, relation syntax.Relation) *eval.Truth {
	u, v := asLinear(x), asLinear(y)
	l.c.Expand(4 + len(u.multiples) + len(v.multiples))
	return comparison(u, v, relation)
}

// sameLinear, sameAtom and sameTruth report whether two expressions are identical.

func sameLinear(c *check.Check, x, y *linear) bool {
	if x == y {
		return true
	}
	c.Spend(4)
	if len(x.multiples) != len(y.multiples) || !x.form.equal(y.form) {
		return false
	}
	for k, p := range x.multiples {
		c.Weigh(p.factor)
		if q := y.multiples[k]; !p.factor.Equal(q.factor) || !sameAtom(c, p.atom, q.atom) {
			return false
		}
	}
	return true
}

func sameAtom(c *check.Check, a, b *atom) bool {
	switch {
	case a == b:
		return true
	case !sameLinear(c, a.x, b.x):
		return false
	case a.isFloor() || b.isFloor():
		return a.isFloor() && b.isFloor()
	}
	return sameLinear(c, a.y, b.y) && sameTruth(c, a.test, b.test)
}

func sameTruth(c *check.Check, s, t *eval.Truth) bool {
	if s.Op != t.Op {
		return false
	}
	switch s.Op {
	case eval.Leaf:
		return s == t
	case eval.Comparison:
		x, y := sides(s)
		z, w := sides(t)
		return s.Relation == t.Relation && sameLinear(c, x, z) && sameLinear(c, y, w)
	}
	return slices.EqualFunc(s.Args, t.Args, func(s, t *eval.Truth) bool { return sameTruth(c, s, t) })
}
