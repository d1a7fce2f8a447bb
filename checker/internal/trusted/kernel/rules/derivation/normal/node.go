// Package normal holds the normal forms of schema/derivation.md: terms as polynomials in atoms,
// and conditions with every negation moved inwards.
//
// A Table makes each normal form once, so two are the same exactly when their pointers are equal.
// A bound variable has no name, only the distance to its binder, so nothing can be captured.
package normal

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
)

// An Op says what a Node is.
type Op uint8

const (
	Polynomial Op = iota // every term: the sum of Coefficients[k]·Args[k], over distinct monomials
	Monomial             // a product of atoms, with repeats
	List                 // the arguments of a call

	// The atoms. Their Args are terms, but for the condition of an If.

	Variable // free in the whole proof, and numbered by Index
	Pending  // of a binder that is being built, inside Index − 1 others
	Bound    // of the enclosing binder that lies beyond Index nearer ones
	Function // the arbitrary function numbered Index, at Args
	Floor
	Sqrt
	Inverse
	Power
	If
	Sum // this and the next three bind a variable in the last of their three Args
	Least
	Greatest
	Iterate

	// The conditions.

	Positive // this and the next three compare the term Args[0] with 0
	Nonnegative
	Zero
	Nonzero
	Holds // the arbitrary condition numbered Index holds at Args
	Fails
	And
	Or
	Forall // this and the next bind a variable in Args[0]
	Exists
)

// Binds reports whether the last of a node's Args is under a binder.
func (op Op) Binds() bool { return Sum <= op && op <= Iterate || op == Forall || op == Exists }

// A Node is a normal form or a part of one. It is never changed.
type Node struct {
	Op           Op
	Real         bool // of a variable, or of the one that a quantifier binds
	Index        int
	Args         []*Node
	Coefficients []number.Num // rational, and not 0

	// The rest follow from those.
	id      int // the order of making, by which monomials and atoms are sorted
	integer bool
	depth   int
	loose   int // how many enclosing binders it may refer to
	pending int // the greatest Index of a Pending in it
}

// IsInteger reports whether a term is integer-valued by its shape.
func (n *Node) IsInteger() bool { return n.integer }

func isInteger(n *Node) bool {
	switch n.Op {
	case Polynomial, Monomial:
		return !slices.ContainsFunc(n.Args, func(part *Node) bool { return !part.integer }) &&
			!slices.ContainsFunc(n.Coefficients, func(c number.Num) bool { return !c.IsInteger() })
	case Variable, Pending, Bound:
		return !n.Real
	case Floor:
		return true
	case If, Iterate:
		return n.Args[1].integer && n.Args[2].integer
	case Sum, Least, Greatest:
		return n.Args[2].integer
	}
	return false
}

// A Table holds the normal forms of one proof.
type Table struct {
	c       *check.Check
	buckets map[uint64][]*Node
	count   int
	names   []string // of the variables, for messages
	open    int      // the number of binders being built
	negated map[*Node]*Node
}

func NewTable(c *check.Check) *Table {
	return &Table{c: c, buckets: map[uint64][]*Node{}, negated: map[*Node]*Node{}}
}

// intern returns the one node with these fields. The slices are the table's from then on.
func (t *Table) intern(n Node) *Node {
	key := hash(&n)
	for _, known := range t.buckets[key] {
		t.c.Spend(int64(2 + len(n.Args)))
		if known.Op == n.Op && known.Real == n.Real && known.Index == n.Index && slices.Equal(known.Args, n.Args) &&
			slices.EqualFunc(known.Coefficients, n.Coefficients, number.Num.Equal) {
			return known
		}
	}
	made := t.complete(n)
	t.buckets[key] = append(t.buckets[key], made)
	return made
}

// hash only speeds the search: nodes that share one are still compared in full.
func hash(n *Node) uint64 {
	const prime = 1099511628211
	h := (uint64(n.Op) + 32*uint64(n.Index)) * prime
	for _, arg := range n.Args {
		h = (h ^ uint64(arg.id)) * prime
	}
	for _, c := range n.Coefficients {
		k, ok := c.Int64()
		if !ok {
			k = int64(c.Sign() * c.BitLen())
		}
		h = (h ^ uint64(k)) * prime
	}
	return h
}

// complete fills in what follows from a new node's fields, and pays for its memory.
func (t *Table) complete(n Node) *Node {
	t.count++
	n.id, n.integer = t.count, isInteger(&n)
	switch n.Op {
	case Bound:
		n.loose = n.Index + 1
	case Pending:
		n.pending = n.Index
	}
	for k, arg := range n.Args {
		n.depth = max(n.depth, arg.depth)
		n.loose = max(n.loose, arg.loose-n.binders(k))
		n.pending = max(n.pending, arg.pending)
	}
	if n.Op != Polynomial && n.Op != Monomial {
		n.depth++
	}
	t.c.Nest(n.depth)
	size := 3 + len(n.Args)/4
	for _, c := range n.Coefficients {
		size += 1 + c.BitLen()/256
	}
	t.c.Expand(size)
	return &n
}

// binders is 1 if the node binds a variable in its argument k, and else 0.
func (n *Node) binders(k int) int {
	if n.Op.Binds() && k == len(n.Args)-1 {
		return 1
	}
	return 0
}

// List gives several normal forms one identity.
func (t *Table) List(items []*Node) *Node { return t.intern(Node{Op: List, Args: items}) }
