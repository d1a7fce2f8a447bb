package normal

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Meaning gives an arbitrary function or condition its value at some terms.
type Meaning func(args []*Node) *Node

// A Reader turns the trees of one scope into normal forms. It expands every definition.
type Reader struct {
	*Table
	Variables []*Node // by slot. One may change only once the definitions that see it are out of scope.
	meanings  map[string]Meaning
	called    map[Call]*Node
}

// A Call is a definition with the List of its arguments.
type Call struct {
	Def  *syntax.Def
	Args *Node
}

func (t *Table) Reader(meanings map[string]Meaning) *Reader {
	return &Reader{Table: t, meanings: meanings, called: map[Call]*Node{}}
}

// Locals holds the values of arguments and bound names, by slot.
type Locals []*Node

// With returns a copy that has a value in one more slot.
func (locals Locals) With(slot int, value *Node) Locals {
	more := make(Locals, slot+1)
	copy(more, locals)
	more[slot] = value
	return more
}

// Call returns the body of a definition at some terms.
func (r *Reader) Call(def *syntax.Def, args []*Node) *Node {
	call := Call{def, r.List(args)}
	if r.called[call] == nil {
		r.called[call] = r.Read(def.Body, args)
	}
	return r.called[call]
}

// ReadEach returns the normal form of each expression.
func (r *Reader) ReadEach(exprs []*syntax.Expr, locals Locals) []*Node {
	return list.Map(exprs, func(e *syntax.Expr) *Node { return r.Read(e, locals) })
}

var atoms = map[syntax.Op]Op{
	syntax.Floor: Floor, syntax.Sqrt: Sqrt, syntax.Inv: Inverse, syntax.Power: Power, syntax.If: If,
	syntax.Sum: Sum, syntax.Least: Least, syntax.Greatest: Greatest, syntax.Iterate: Iterate,
}

// Read returns the normal form of a term or a condition.
func (r *Reader) Read(e *syntax.Expr, locals Locals) *Node {
	r.c.Spend(2)
	switch e.Op {
	case syntax.Literal:
		return r.Constant(e.Value)
	case syntax.Local:
		return locals[e.Slot]
	case syntax.Variable:
		return r.Variables[e.Slot]
	case syntax.Call:
		return r.Call(e.Def, r.ReadEach(e.Args, locals))
	case syntax.Arbitrary:
		return r.meanings[e.Name](r.ReadEach(e.Args, locals))

	case syntax.Add:
		return r.Add(r.ReadEach(e.Args, locals)...)
	case syntax.Neg:
		return r.Neg(r.Read(e.Args[0], locals))
	case syntax.Mul:
		product := r.Read(e.Args[0], locals)
		for _, factor := range e.Args[1:] {
			product = r.Mul(product, r.Read(factor, locals))
		}
		return product
	case syntax.Floor, syntax.Sqrt, syntax.Inv, syntax.Power, syntax.If:
		return r.Atom(atoms[e.Op], r.ReadEach(e.Args, locals)...)
	case syntax.Nth:
		return r.Read(r.Branches(e), locals)
	case syntax.Sum, syntax.Least, syntax.Greatest, syntax.Iterate:
		ends := r.ReadEach(e.Args[:2], locals)
		body := r.Abstract(e.Op == syntax.Iterate, func(x *Node) *Node {
			return r.Read(e.Body(), locals.With(e.Slot, x))
		})
		return r.Atom(atoms[e.Op], ends[0], ends[1], body)
	}
	return r.readCondition(e, locals)
}

func (r *Reader) readCondition(e *syntax.Expr, locals Locals) *Node {
	switch e.Op {
	case syntax.Chain:
		terms := r.ReadEach(e.Args, locals)
		var links []*Node
		for k, relation := range e.Relations {
			links = append(links, r.Compare(terms[k], relation, terms[k+1]))
		}
		return r.Join(And, links...)
	case syntax.Not:
		return r.Not(r.Read(e.Args[0], locals))
	case syntax.And:
		return r.Join(And, r.ReadEach(e.Args, locals)...)
	case syntax.Or:
		return r.Join(Or, r.ReadEach(e.Args, locals)...)
	case syntax.Implies:
		sides := r.ReadEach(e.Args, locals)
		return r.Implies(sides[0], sides[1])
	case syntax.Iff:
		sides := r.ReadEach(e.Args, locals)
		return r.Join(And, r.Implies(sides[0], sides[1]), r.Implies(sides[1], sides[0]))

	case syntax.All:
		ends := r.ReadEach(e.Args[:2], locals)
		return r.Quantify(Forall, false, func(j *Node) *Node {
			return r.Implies(r.Between(ends[0], j, ends[1]), r.Read(e.Body(), locals.With(e.Slot, j)))
		})
	case syntax.Forall:
		return r.Quantify(Forall, e.Real, func(x *Node) *Node {
			parts := r.ReadEach(e.Args, locals.With(e.Slot, x))
			if e.Bound() == nil {
				return parts[0]
			}
			return r.Implies(parts[0], parts[1])
		})
	case syntax.Exists:
		return r.Quantify(Exists, e.Real, func(x *Node) *Node {
			return r.Join(And, r.ReadEach(e.Args, locals.With(e.Slot, x))...)
		})
	}
	condition.Fail("derivation.language", "a derivation cannot use %s", e.Op)
	return nil
}

// Between returns the condition lo <= j and j <= hi.
func (t *Table) Between(lo, j, hi *Node) *Node {
	return t.Join(And, t.Compare(lo, syntax.LessEqual, j), t.Compare(j, syntax.LessEqual, hi))
}

// Branches spells nth(i, x1, ..., xk) as if(i = 1, x1, if(i = 2, x2, ... xk)).
func (r *Reader) Branches(nth *syntax.Expr) *syntax.Expr {
	index, choices := nth.Args[0], nth.Args[1:]
	r.c.Nest(len(choices))
	e := choices[len(choices)-1]
	for k, choice := range slices.Backward(choices[:len(choices)-1]) {
		place := &syntax.Expr{Op: syntax.Literal, Value: number.Int(int64(k + 1))}
		test := &syntax.Expr{Op: syntax.Chain, Type: syntax.Condition,
			Args: []*syntax.Expr{index, place}, Relations: []syntax.Relation{syntax.Equal}}
		e = &syntax.Expr{Op: syntax.If, Args: []*syntax.Expr{test, choice, e}}
	}
	return e
}
