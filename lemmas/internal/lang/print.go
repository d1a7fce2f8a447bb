package lang

import "strings"

// The levels of the grammar, from the loosest to the tightest.
const (
	levelIff = iota
	levelImplies
	levelOr
	levelAnd
	levelNot
	levelChain
	levelSum
	levelProduct
	levelUnary
	levelAtom
)

// An operator has a level of its own and one that each operand must reach.
type operator struct {
	sign               string
	level, left, right int
}

var operators = [...]operator{
	Forall:  {"forall ", levelIff, 0, 0},
	Exists:  {"exists ", levelIff, 0, 0},
	First:   {"first(", levelAtom, 0, 0},
	Matches: {"", levelChain, 0, 0},
	Iff:     {" iff ", levelIff, levelImplies, levelImplies},
	Implies: {" implies ", levelImplies, levelOr, levelImplies},
	Or:      {" or ", levelOr, levelOr, levelAnd},
	And:     {" and ", levelAnd, levelAnd, levelNot},
	Not:     {"not ", levelNot, 0, levelNot},
	Chain:   {"", levelChain, levelSum, levelSum},
	Add:     {" + ", levelSum, levelSum, levelProduct},
	Sub:     {" - ", levelSum, levelSum, levelProduct},
	Mul:     {"*", levelProduct, levelProduct, levelUnary},
	Div:     {"/", levelProduct, levelProduct, levelUnary},
	Neg:     {"-", levelUnary, 0, levelUnary},
	Pow:     {"^", levelUnary, levelAtom, levelUnary},
}

// String returns the canonical spelling, with the fewest brackets that read back as the same tree.
func (e *Expr) String() string {
	var b strings.Builder
	e.print(&b, levelIff)
	return b.String()
}

// Brief is String cut to a length that suits a message.
func (e *Expr) Brief() string {
	const most = 160
	s := e.String()
	if len(s) > most {
		return s[:most-3] + "..."
	}
	return s
}

func (e *Expr) print(b *strings.Builder, least int) {
	if e.Op == Int {
		b.WriteString(e.Int.String())
		return
	}
	if e.Name != "" {
		e.printCall(b, e.Name)
		return
	}
	op := operators[e.Op]
	if op.level < least {
		b.WriteByte('(')
		defer b.WriteByte(')')
	}
	switch e.Op {
	case Forall, Exists, First:
		e.printBinder(b)
		return
	case Matches:
		e.printCall(b, e.System)
		b.WriteString(` matches "` + e.Pattern + `"`)
		return
	}
	rest := e.Args
	if len(rest) > 1 {
		rest[0].print(b, op.left)
		rest = rest[1:]
	}
	for i, a := range rest {
		if e.Op == Chain {
			op.sign = " " + e.Rels[i].String() + " "
		}
		b.WriteString(op.sign)
		a.print(b, op.right)
	}
}

func (e *Expr) printCall(b *strings.Builder, name string) {
	b.WriteString(name)
	before := "("
	for _, a := range e.Args {
		b.WriteString(before)
		a.print(b, levelIff)
		before = ", "
	}
	if len(e.Args) > 0 {
		b.WriteByte(')')
	}
}

func (e *Expr) printBinder(b *strings.Builder) {
	b.WriteString(operators[e.Op].sign)
	if e.Real {
		b.WriteString("real ")
	}
	b.WriteString(e.Bound().Name)
	for e.Listed && sameRange(e, e.Body()) {
		e = e.Body()
		b.WriteString(", " + e.Bound().Name)
	}
	if r, limit := e.Limit(); limit != nil {
		b.WriteString(" " + r.String() + " ")
		limit.print(b, levelSum)
	}
	b.WriteString(": ")
	e.Body().print(b, levelIff)
	if e.Op == First {
		b.WriteByte(')')
	}
}

// sameRange reports whether a quantifier and the next can be written as one.
func sameRange(e, next *Expr) bool {
	if next.Op != e.Op || next.Real != e.Real || len(next.Args) != len(e.Args) {
		return false
	}
	return len(e.Args) == 2 || e.Rels[0] == next.Rels[0] && e.Args[1].String() == next.Args[1].String()
}
