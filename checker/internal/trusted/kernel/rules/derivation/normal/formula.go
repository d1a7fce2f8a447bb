package normal

import (
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// Compare returns the condition that a relation holds between two terms.
func (t *Table) Compare(a *Node, relation syntax.Relation, b *Node) *Node {
	switch relation {
	case syntax.Less:
		return t.Sign(Positive, t.Sub(b, a))
	case syntax.LessEqual:
		return t.Sign(Nonnegative, t.Sub(b, a))
	case syntax.Greater:
		return t.Sign(Positive, t.Sub(a, b))
	case syntax.GreaterEqual:
		return t.Sign(Nonnegative, t.Sub(a, b))
	case syntax.Equal:
		return t.Sign(Zero, t.Sub(a, b))
	}
	return t.Sign(Nonzero, t.Sub(a, b))
}

// Sign returns the condition that a term is Positive, Nonnegative, Zero or Nonzero.
func (t *Table) Sign(op Op, p *Node) *Node { return t.intern(Node{Op: op, Args: []*Node{p}}) }

// Satisfies returns the arbitrary condition with this number.
func (t *Table) Satisfies(symbol int, args []*Node) *Node {
	return t.intern(Node{Op: Holds, Index: symbol, Args: args})
}

// Join returns the And or the Or of one or more conditions. Those of the same sort give their parts.
func (t *Table) Join(op Op, conditions ...*Node) *Node {
	if len(conditions) == 1 {
		return conditions[0]
	}
	var parts []*Node
	for _, c := range conditions {
		if c.Op == op {
			parts = append(parts, c.Args...)
		} else {
			parts = append(parts, c)
		}
		t.reserve(len(parts))
	}
	return t.intern(Node{Op: op, Args: parts})
}

func (t *Table) Implies(a, b *Node) *Node { return t.Join(Or, t.Not(a), b) }

var opposite = map[Op]Op{
	Positive: Nonnegative, Nonnegative: Positive, Zero: Nonzero, Nonzero: Zero,
	Holds: Fails, Fails: Holds, And: Or, Or: And, Forall: Exists, Exists: Forall,
}

// Not returns the negation of a condition.
func (t *Table) Not(c *Node) *Node {
	t.c.Spend(1)
	if known := t.negated[c]; known != nil {
		return known
	}
	args := c.Args
	switch c.Op {
	case Positive, Nonnegative:
		args = []*Node{t.Neg(c.Args[0])}
	case And, Or, Forall, Exists:
		args = list.Map(c.Args, t.Not)
	}
	t.negated[c] = t.intern(Node{Op: opposite[c.Op], Real: c.Real, Index: c.Index, Args: args})
	return t.negated[c]
}
