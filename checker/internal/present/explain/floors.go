package explain

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file works out, by exact arithmetic, what the terms of a formula come to inside one cell.
// The certificate does not record that. No verdict depends on it.

// An amount is n·N + θ·Theta + d·D plus some number of the interval Rest, which is a point if the amount is exact.
type amount struct {
	N, Theta, D number.Num
	Rest        number.Interval
}

func exactly(x number.Num) amount { return amount{Rest: number.Point(x)} }

func (a amount) plus(b amount) amount {
	return amount{a.N.Add(b.N), a.Theta.Add(b.Theta), a.D.Add(b.D), a.Rest.Plus(b.Rest)}
}

func (a amount) times(x number.Num) amount {
	if x.IsZero() {
		return exactly(x)
	}
	return amount{a.N.Mul(x), a.Theta.Mul(x), a.D.Mul(x), a.Rest.Scale(x)}
}

func (a amount) minus(b amount) amount { return a.plus(b.times(number.Int(-1))) }

func (a amount) constant() (number.Num, bool) {
	return a.Rest.Lo.At, a.N.IsZero() && a.Theta.IsZero() && a.D.IsZero() && a.Rest.IsPoint()
}

// A cell is a box of points (n, θ, d), with n ≡ residue and ξn + κd − θ an integer. Without a phase, xi is 0.
type cell struct {
	xi, kappa, modulus, residue number.Num
	n, theta, d                 number.Interval
	parameter, whole            string

	work     int
	terms    []valued // those that the formula itself names, in the order of their evaluation
	compared []string // its comparisons, with these values in them
}

// A valued term is one of the formula, with what it comes to.
type valued struct{ term, value string }

// A frame holds the arguments and indices in scope. Where the terms are worth naming, it has their texts too.
type frame struct {
	values []amount
	texts  []string
	named  bool
}

// mostWork bounds the terms that are evaluated in one cell, and mostBits their size.
const mostWork, mostBits = 5000, 512

// giveUp abandons a cell whose values cannot be had simply. Package number does the same if fields are mixed.
func giveUp() { panic(&condition.Error{}) }

// read evaluates a formula in n, and reports whether that shows it true on the whole cell.
// The terms that were reached stay valid either way.
func (c *cell) read(formula *syntax.Def) (isTrue bool) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, ok := cause.(*condition.Error); !ok {
				panic(cause)
			}
		}
	}()
	f := frame{make([]amount, formula.Slots), make([]string, formula.Slots), true}
	f.values[0], f.texts[0] = amount{N: number.One, Rest: number.Point(number.Zero)}, "n"
	return c.holds(formula.Body, f)
}

func (c *cell) holds(e *syntax.Expr, f frame) bool {
	c.spend()
	switch e.Op {
	case syntax.Not:
		return !c.holds(e.Args[0], f)
	case syntax.And:
		return !slices.ContainsFunc(e.Args, func(part *syntax.Expr) bool { return !c.holds(part, f) })
	case syntax.Or:
		return slices.ContainsFunc(e.Args, func(part *syntax.Expr) bool { return c.holds(part, f) })
	case syntax.Implies:
		return !c.holds(e.Args[0], f) || c.holds(e.Args[1], f)
	case syntax.Iff:
		return c.holds(e.Args[0], f) == c.holds(e.Args[1], f)
	case syntax.Call:
		return c.holds(e.Def.Body, c.call(e, f))
	case syntax.All:
		isTrue := true
		c.fold(e, f, func(inner frame) { isTrue = isTrue && c.holds(e.Body(), inner) })
		return isTrue
	case syntax.Chain:
		return c.chain(e, f)
	}
	giveUp()
	return false
}

func (c *cell) chain(e *syntax.Expr, f frame) bool {
	left := c.value(e.Args[0], f)
	text, isTrue := c.text(left), true
	for k := 0; k < len(e.Relations) && isTrue; k++ {
		right, wanted := c.value(e.Args[k+1], f), e.Relations[k].Signs()
		signs := c.span(left.minus(right)).Signs()
		if isTrue = signs&^wanted == 0; !isTrue && signs&wanted != 0 {
			giveUp()
		}
		left, text = right, text+" "+e.Relations[k].String()+" "+c.text(right)
	}
	if relation := e.Relations[0]; !isTrue && len(e.Relations) == 1 {
		opposite := (syntax.Less | syntax.Equal | syntax.Greater) &^ relation
		text = strings.Replace(text, relation.String(), opposite.String(), 1)
	} else if !isTrue {
		text = "not " + text
	}
	if f.named && !slices.Contains(c.compared, text) {
		c.compared = append(c.compared, text)
	}
	return isTrue
}

// value evaluates a term, and notes it if it is a floor, a sum or a call that the formula names.
func (c *cell) value(e *syntax.Expr, f frame) amount {
	c.spend()
	a := c.compute(e, f)
	if a.N.BitLen()+a.Theta.BitLen()+a.D.BitLen()+a.Rest.Lo.At.BitLen()+a.Rest.Hi.At.BitLen() > mostBits {
		giveUp()
	}
	isNotable := e.Op == syntax.Floor || e.Op == syntax.Sum || e.Op == syntax.Call && len(e.Args) > 0
	if f.named && e.Free != 0 && isNotable {
		if noted := (valued{spell(e, f.texts), c.text(a)}); !slices.Contains(c.terms, noted) {
			c.terms = append(c.terms, noted)
		}
	}
	return a
}

func (c *cell) compute(e *syntax.Expr, f frame) amount {
	total := exactly(number.Zero)
	switch e.Op {
	case syntax.Literal:
		return exactly(e.Value)
	case syntax.Local:
		return f.values[e.Slot]
	case syntax.Variable:
		if c.d.IsPoint() {
			return exactly(c.d.Lo.At)
		}
		return amount{D: number.One, Rest: total.Rest}
	case syntax.Call:
		return c.value(e.Def.Body, c.call(e, f))
	case syntax.Neg:
		return total.minus(c.value(e.Args[0], f))
	case syntax.Add:
		for _, arg := range e.Args {
			total = total.plus(c.value(arg, f))
		}
		return total
	case syntax.Mul:
		return c.product(e.Args, f)
	case syntax.Inv:
		return exactly(c.fixed(e.Args[0], f).Inv())
	case syntax.Floor:
		return c.floor(c.value(e.Args[0], f))
	case syntax.If:
		if c.holds(e.Args[0], frame{values: f.values}) {
			return c.value(e.Args[1], f)
		}
		return c.value(e.Args[2], f)
	case syntax.Sum:
		c.fold(e, f, func(inner frame) { total = total.plus(c.value(e.Body(), inner)) })
		return total
	}
	x, ok := eval.Constant(e)
	if !ok {
		giveUp()
	}
	return exactly(x)
}

func (c *cell) product(factors []*syntax.Expr, f frame) amount {
	total := exactly(number.One)
	for _, factor := range factors {
		next := c.value(factor, f)
		if x, ok := next.constant(); ok {
			total = total.times(x)
		} else if x, ok := total.constant(); ok {
			total = next.times(x)
		} else {
			giveUp()
		}
	}
	return total
}

func (c *cell) fixed(e *syntax.Expr, f frame) number.Num {
	x, ok := c.value(e, f).constant()
	if !ok {
		giveUp()
	}
	return x
}

// call returns the frame of a definition. Only a defined condition is looked into for terms to name.
func (c *cell) call(e *syntax.Expr, f frame) frame {
	size := max(e.Def.Slots, len(e.Args))
	inner := frame{make([]amount, size), make([]string, size), f.named && e.Type == syntax.Condition}
	for k, arg := range e.Args {
		if inner.values[k] = c.value(arg, f); inner.named {
			inner.texts[k] = spell(arg, f.texts)
		}
	}
	return inner
}

func (c *cell) fold(e *syntax.Expr, f frame, body func(frame)) {
	last := c.fixed(e.Args[1], f)
	for k := c.fixed(e.Args[0], f); !last.Less(k); k = k.Add(number.One) {
		c.spend()
		f.values[e.Slot] = exactly(k)
		body(frame{values: f.values})
	}
}

// floor takes out the integer p(n − residue) + q(ξn + κd − θ) that has the argument's rate p + qξ.
func (c *cell) floor(a amount) amount {
	p, q, ok := a.N, number.Zero, a.N.IsRational()
	if !c.xi.IsZero() {
		p, q, ok = a.N.InBasis(c.xi)
	}
	if ok && q.IsInteger() && p.Mul(c.modulus).IsInteger() {
		whole := c.integer().times(q).plus(amount{N: p, Rest: number.Point(p.Mul(c.residue).Neg())})
		if rest := c.span(a.minus(whole)); rest.IsBounded() {
			last := rest.Hi.At.Floor()
			if !rest.Hi.IsClosed() {
				last = rest.Hi.At.Ceil().Sub(number.One)
			}
			return whole.plus(amount{Rest: number.Closed(rest.Lo.At.Floor(), last)})
		}
	}
	return a.minus(amount{Rest: number.Circle})
}

// integer is m = ξn + κd − θ.
func (c *cell) integer() amount {
	if c.d.IsPoint() {
		return amount{N: c.xi, Theta: number.Int(-1), Rest: number.Point(c.kappa.Mul(c.d.Lo.At))}
	}
	return amount{c.xi, number.Int(-1), c.kappa, number.Point(number.Zero)}
}

// span holds all the values of an amount on the cell.
func (c *cell) span(a amount) number.Interval {
	span, ranges := a.Rest, []number.Interval{c.n, c.theta, c.d}
	for k, rate := range []number.Num{a.N, a.Theta, a.D} {
		if !rate.IsZero() {
			span = span.Plus(ranges[k].Scale(rate))
		}
	}
	return span
}

// text writes an amount, by way of m if that makes its coefficients rational.
func (c *cell) text(a amount) string {
	q := a.Theta.Neg()
	if rest := a.minus(c.integer().times(q)); q.IsRational() && rest.N.IsRational() {
		a = rest
	} else {
		q = number.Zero
	}
	terms := []term{{a.N, "n"}, {q, c.whole}, {a.Theta, "θ"}, {a.D, c.parameter}}
	if a.Rest.IsPoint() {
		return affine(append(terms, term{a.Rest.Lo.At, ""})...)
	}
	return strings.TrimPrefix(affine(terms...)+" + "+a.Rest.String(), "0 + ")
}

func (c *cell) spend() {
	if c.work++; c.work > mostWork {
		giveUp()
	}
}
