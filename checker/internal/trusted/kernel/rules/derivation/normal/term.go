package normal

import (
	"cmp"
	"slices"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A summand is a rational multiple of a monomial.
type summand struct {
	coefficient number.Num
	monomial    *Node
}

// polynomial collects like summands, and drops those that cancel.
func (t *Table) polynomial(summands []summand) *Node {
	slices.SortStableFunc(summands, func(a, b summand) int { return byAge(a.monomial, b.monomial) })
	p := Node{Op: Polynomial, Args: make([]*Node, 0, len(summands)), Coefficients: make([]number.Num, 0, len(summands))}
	for k := 0; k < len(summands); {
		total, monomial := summands[k].coefficient, summands[k].monomial
		for k++; k < len(summands) && summands[k].monomial == monomial; k++ {
			total = t.c.Weigh(total.Add(summands[k].coefficient))
		}
		if !total.IsZero() {
			p.Args, p.Coefficients = append(p.Args, monomial), append(p.Coefficients, total)
		}
	}
	t.c.Spend(int64(2 * len(summands)))
	if len(p.Args) < len(summands) {
		p.Args, p.Coefficients = slices.Clone(p.Args), slices.Clone(p.Coefficients) // keep no spare memory
	}
	return t.intern(p)
}

func byAge(a, b *Node) int { return cmp.Compare(a.id, b.id) }

func (t *Table) monomial(atoms []*Node) *Node {
	slices.SortFunc(atoms, byAge)
	return t.intern(Node{Op: Monomial, Args: atoms})
}

// atom returns an atom as a term.
func (t *Table) atom(n Node) *Node {
	return t.polynomial([]summand{{number.One, t.monomial([]*Node{t.intern(n)})}})
}

// Constant returns a rational as a term.
func (t *Table) Constant(x number.Num) *Node { return t.polynomial([]summand{{x, t.monomial(nil)}}) }

// Rational returns the value of a term that has no atom.
func (n *Node) Rational() (x number.Num, ok bool) {
	switch {
	case len(n.Args) == 0:
		return number.Zero, true
	case len(n.Args) == 1 && len(n.Args[0].Args) == 0:
		return n.Coefficients[0], true
	}
	return number.Zero, false
}

// Variable returns a variable that occurs in nothing made so far.
func (t *Table) Variable(name string, isReal bool) *Node {
	t.names = append(t.names, name)
	return t.atom(Node{Op: Variable, Index: len(t.names) - 1, Real: isReal})
}

// multiples appends the summands of c·p.
func (t *Table) multiples(summands []summand, c number.Num, p *Node) []summand {
	t.reserve(len(summands) + len(p.Args))
	for k, monomial := range p.Args {
		summands = append(summands, summand{t.c.Weigh(c.Mul(p.Coefficients[k])), monomial})
	}
	return summands
}

// reserve bounds a list of summands before it is collected.
func (t *Table) reserve(summands int) {
	condition.Within(int64(summands), t.c.Limits().Expansion, "limit.expansion", "terms in an expansion")
}

func (t *Table) Add(terms ...*Node) *Node {
	var summands []summand
	for _, p := range terms {
		summands = t.multiples(summands, number.One, p)
	}
	return t.polynomial(summands)
}

func (t *Table) Neg(p *Node) *Node { return t.polynomial(t.multiples(nil, number.Int(-1), p)) }

func (t *Table) Sub(p, q *Node) *Node {
	return t.polynomial(t.multiples(t.multiples(nil, number.One, p), number.Int(-1), q))
}

func (t *Table) Mul(p, q *Node) *Node {
	t.reserve(len(p.Args) * len(q.Args))
	summands := make([]summand, 0, len(p.Args)*len(q.Args))
	for i, a := range p.Args {
		for j, b := range q.Args {
			coefficient := t.c.Weigh(p.Coefficients[i].Mul(q.Coefficients[j]))
			summands = append(summands, summand{coefficient, t.monomial(slices.Concat(a.Args, b.Args))})
		}
	}
	return t.polynomial(summands)
}

// Atom returns the term with this operator and these operands. Only 1/c and x^c are ever worked out.
func (t *Table) Atom(op Op, args ...*Node) *Node {
	switch op {
	case Inverse:
		if c, ok := args[0].Rational(); ok && !c.IsZero() {
			return t.Constant(t.c.Weigh(c.Inv()))
		}
	case Power:
		if k, ok := args[1].Rational(); ok && k.IsInteger() {
			return t.power(args[0], k)
		}
	}
	return t.atom(Node{Op: op, Args: args})
}

func (t *Table) power(base *Node, k number.Num) *Node {
	if k.Sign() < 0 {
		base, k = t.Atom(Inverse, base), k.Neg()
	}
	product := t.Constant(number.One)
	for range t.c.Times(k) {
		product = t.Mul(product, base)
	}
	return product
}

// Apply returns the value of the arbitrary function with this number.
func (t *Table) Apply(symbol int, args []*Node) *Node {
	return t.atom(Node{Op: Function, Index: symbol, Args: args})
}
