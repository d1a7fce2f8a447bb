package normal

import "beattycert/checker/internal/trusted/kernel/number"

// Abstract calls body with a variable of its own, and returns the result with that variable bound.
// What it returns is only fit to be the last operand of an operator that binds.
func (t *Table) Abstract(isReal bool, body func(x *Node) *Node) *Node {
	t.open++
	t.c.Nest(t.open)
	level := t.open
	result := body(t.atom(Node{Op: Pending, Index: level, Real: isReal}))
	t.open--
	if result == nil {
		return nil
	}
	return t.replace(result, replacement{
		occursIn: func(n *Node, _ int) bool { return n.pending == level },
		by:       func(binders int) *Node { return t.atom(Node{Op: Bound, Index: binders, Real: isReal}) },
	})
}

// Quantify returns the Forall or the Exists of a condition, or nil if body returns nil.
func (t *Table) Quantify(op Op, isReal bool, body func(x *Node) *Node) *Node {
	bound := t.Abstract(isReal, body)
	if bound == nil {
		return nil
	}
	return t.intern(Node{Op: op, Real: isReal, Args: []*Node{bound}})
}

// Instance returns the last operand of a node that binds, with a term in place of the variable.
// Neither lies under another binder, so the only loose variable is the one to replace.
func (t *Table) Instance(binder, term *Node) *Node {
	return t.replace(binder.Args[len(binder.Args)-1], replacement{
		occursIn: func(n *Node, binders int) bool { return n.loose > binders },
		by:       func(int) *Node { return term },
	})
}

// A replacement says where one variable occurs and what it becomes, under so many binders.
type replacement struct {
	occursIn func(n *Node, binders int) bool
	by       func(binders int) *Node
}

// A substitution is a replacement under way. It visits each shared node once.
type substitution struct {
	*Table
	replacement
	done map[visit]*Node
}

type visit struct {
	node    *Node
	binders int
}

func (t *Table) replace(n *Node, r replacement) *Node {
	s := substitution{t, r, map[visit]*Node{}}
	return s.in(n, 0)
}

// in replaces the variable in a term or a condition, or in an atom where it occurs, and normalises again.
func (s *substitution) in(n *Node, binders int) *Node {
	s.c.Spend(2)
	if !s.occursIn(n, binders) {
		return n
	}
	result := s.done[visit{n, binders}]
	if result == nil {
		result = s.rebuild(n, binders)
		s.done[visit{n, binders}] = result
	}
	return result
}

func (s *substitution) rebuild(n *Node, binders int) *Node {
	switch n.Op {
	case Pending, Bound:
		return s.by(binders)
	case Polynomial:
		return s.inPolynomial(n, binders)
	}
	args := make([]*Node, len(n.Args))
	for k, arg := range n.Args {
		args[k] = s.in(arg, binders+n.binders(k))
	}
	switch n.Op {
	case Function:
		return s.Apply(n.Index, args)
	case Floor, Sqrt, Inverse, Power, If, Sum, Least, Greatest, Iterate:
		return s.Atom(n.Op, args...)
	}
	// A condition keeps its shape, since only terms have changed.
	return s.intern(Node{Op: n.Op, Real: n.Real, Index: n.Index, Args: args})
}

func (s *substitution) inPolynomial(p *Node, binders int) *Node {
	var summands []summand
	for k, monomial := range p.Args {
		if s.occursIn(monomial, binders) {
			summands = s.multiples(summands, p.Coefficients[k], s.inMonomial(monomial, binders))
		} else {
			summands = append(summands, summand{p.Coefficients[k], monomial})
		}
	}
	return s.polynomial(summands)
}

// inMonomial multiplies out a monomial that holds the variable.
func (s *substitution) inMonomial(monomial *Node, binders int) *Node {
	var kept, changed []*Node
	for _, atom := range monomial.Args {
		if s.occursIn(atom, binders) {
			changed = append(changed, s.in(atom, binders))
		} else {
			kept = append(kept, atom)
		}
	}
	product := changed[0]
	for _, factor := range changed[1:] {
		product = s.Mul(product, factor)
	}
	if len(kept) == 0 {
		return product
	}
	return s.Mul(product, s.polynomial([]summand{{number.One, s.monomial(kept)}}))
}
