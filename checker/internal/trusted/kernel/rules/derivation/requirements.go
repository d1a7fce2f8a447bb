package derivation

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// conditions is a list of requirements, without repeats.
type conditions = []*normal.Node

// Requirements returns the conditions under which a sentence, evaluated from the left, meets nothing undefined.
func Requirements(c *check.Check, r *normal.Reader, claim *sentence.Claim) []*normal.Node {
	d := domain{c, r, map[normal.Call]conditions{}}
	numbers, parts, locals := atValues(c, r, claim)
	return d.merge(d.each(numbers, nil), d.series(syntax.And, parts, locals))
}

// A domain computes requirements, by the table in the specification.
type domain struct {
	c *check.Check
	*normal.Reader
	called map[normal.Call]conditions
}

func (d domain) of(e *syntax.Expr, locals normal.Locals) conditions {
	d.c.Spend(2)
	switch e.Op {
	case syntax.And, syntax.Or, syntax.Implies:
		return d.series(e.Op, e.Args, locals)
	case syntax.If:
		test := d.Read(e.Args[0], locals)
		return d.merge(d.of(e.Args[0], locals),
			d.given(test, d.of(e.Args[1], locals)), d.given(d.Not(test), d.of(e.Args[2], locals)))
	case syntax.Forall, syntax.Exists:
		return d.everywhere(e.Real, func(x *normal.Node) conditions {
			return d.series(syntax.And, e.Args, locals.With(e.Slot, x))
		})
	case syntax.Sum, syntax.Least, syntax.Greatest, syntax.All:
		return d.merge(d.each(e.Args[:2], locals), d.fold(e, locals))
	case syntax.Iterate:
		k := d.Read(e.Args[0], locals)
		body := d.everywhere(true, func(x *normal.Node) conditions { return d.of(e.Body(), locals.With(e.Slot, x)) })
		return d.merge(d.each(e.Args[:2], locals), d.whole(k), d.compare(k, syntax.GreaterEqual, d.integer(0)), body)
	case syntax.Nth:
		i := d.Read(e.Args[0], locals)
		return d.merge(d.of(e.Args[0], locals), d.whole(i), d.compare(d.integer(1), syntax.LessEqual, i),
			d.compare(i, syntax.LessEqual, d.integer(len(e.Args)-1)), d.of(d.Branches(e), locals))
	}
	return d.merge(d.each(e.Args, locals), d.own(e, locals))
}

// own returns what an operation requires of the values of its operands.
func (d domain) own(e *syntax.Expr, locals normal.Locals) conditions {
	switch e.Op {
	case syntax.Inv:
		return d.compare(d.Read(e.Args[0], locals), syntax.NotEqual, d.integer(0))
	case syntax.Sqrt:
		return d.compare(d.Read(e.Args[0], locals), syntax.GreaterEqual, d.integer(0))
	case syntax.Power:
		return d.power(d.Read(e.Args[0], locals), d.Read(e.Args[1], locals))
	case syntax.Call:
		args := d.ReadEach(e.Args, locals)
		call := normal.Call{Def: e.Def, Args: d.List(args)}
		if _, done := d.called[call]; !done {
			d.called[call] = d.of(e.Def.Body, args)
		}
		return d.called[call]
	}
	return nil
}

func (d domain) power(x, k *normal.Node) conditions {
	zero := d.integer(0)
	switch value, isConstant := k.Rational(); {
	case !isConstant:
		either := d.Join(normal.Or, d.Compare(k, syntax.GreaterEqual, zero), d.Compare(x, syntax.NotEqual, zero))
		return d.merge(d.whole(k), conditions{either})
	case value.Sign() < 0:
		return d.merge(d.whole(k), d.compare(x, syntax.NotEqual, zero))
	}
	return d.whole(k)
}

func (d domain) fold(e *syntax.Expr, locals normal.Locals) conditions {
	lo, hi := d.Read(e.Args[0], locals), d.Read(e.Args[1], locals)
	var nonEmpty conditions
	if e.Op == syntax.Least || e.Op == syntax.Greatest {
		nonEmpty = d.compare(lo, syntax.LessEqual, hi)
	}
	body := d.everywhere(false, func(j *normal.Node) conditions {
		return d.given(d.Between(lo, j, hi), d.of(e.Body(), locals.With(e.Slot, j)))
	})
	return d.merge(d.whole(lo), d.whole(hi), nonEmpty, body)
}

// series is for operands of which each is evaluated only if those before it have not settled the answer.
func (d domain) series(op syntax.Op, operands []*syntax.Expr, locals normal.Locals) (rest conditions) {
	for _, operand := range slices.Backward(operands) {
		if len(rest) > 0 {
			unsettled := d.Read(operand, locals)
			if op == syntax.Or {
				unsettled = d.Not(unsettled)
			}
			rest = d.given(unsettled, rest)
		}
		rest = d.merge(d.of(operand, locals), rest)
	}
	return rest
}

func (d domain) each(operands []*syntax.Expr, locals normal.Locals) (all conditions) {
	for _, operand := range operands {
		all = d.merge(all, d.of(operand, locals))
	}
	return all
}

// given is G ⇒ R.
func (d domain) given(guard *normal.Node, r conditions) conditions {
	if len(r) == 0 {
		return nil
	}
	return conditions{d.Implies(guard, d.Join(normal.And, r...))}
}

// everywhere is ∀x R.
func (d domain) everywhere(isReal bool, at func(x *normal.Node) conditions) conditions {
	all := d.Quantify(normal.Forall, isReal, func(x *normal.Node) *normal.Node {
		if r := at(x); len(r) > 0 {
			return d.Join(normal.And, r...)
		}
		return nil
	})
	if all == nil {
		return nil
	}
	return conditions{all}
}

func (d domain) whole(t *normal.Node) conditions {
	if t.IsInteger() {
		return nil
	}
	return conditions{d.Compare(d.Atom(normal.Floor, t), syntax.Equal, t)}
}

// compare leaves out a comparison that is true because its sides differ by a rational constant.
func (d domain) compare(a *normal.Node, relation syntax.Relation, b *normal.Node) conditions {
	if gap, ok := d.Sub(a, b).Rational(); ok && relation.Signs()&number.SignOf(gap.Sign()) != 0 {
		return nil
	}
	return conditions{d.Compare(a, relation, b)}
}

func (d domain) integer(k int) *normal.Node { return d.Constant(number.Int(int64(k))) }

func (d domain) merge(lists ...conditions) (all conditions) {
	for _, requirement := range slices.Concat(lists...) {
		d.c.Spend(int64(1 + len(all)/16))
		if !slices.Contains(all, requirement) {
			all = append(all, requirement)
		}
	}
	return all
}
