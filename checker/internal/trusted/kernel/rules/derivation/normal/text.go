package normal

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/number"
)

// This file words normal forms for the message of a failure. No verdict depends on it.

const longestText = 300

// Text writes a term or a condition, cut short if it is long. Bound variables are called #1, #2 and so on.
func (t *Table) Text(n *Node) string {
	w := writer{names: t.names}
	w.write(n, 0)
	if w.Len() > longestText {
		return w.String()[:longestText] + "..."
	}
	return w.String()
}

type writer struct {
	strings.Builder
	names []string
}

var spellings = map[Op]string{
	Floor: "floor", Sqrt: "sqrt", Inverse: "1/", Power: "power", If: "if", Function: "f", Holds: "P", Fails: "not P",
	Sum: "sum", Least: "least", Greatest: "greatest", Iterate: "iterate", Forall: "forall", Exists: "exists",
	Positive: " > 0", Nonnegative: " >= 0", Zero: " = 0", Nonzero: " != 0", And: " and ", Or: " or ",
}

func (w *writer) write(n *Node, binders int) {
	if w.Len() > longestText {
		return
	}
	switch n.Op {
	case Polynomial:
		w.polynomial(n, binders)
	case Monomial:
		w.operands(n, "*", binders)
	case Variable:
		w.WriteString(w.names[n.Index])
	case Bound:
		fmt.Fprintf(w, "#%d", binders-n.Index)
	case Positive, Nonnegative, Zero, Nonzero:
		w.write(n.Args[0], binders)
		w.WriteString(spellings[n.Op])
	case And, Or:
		w.WriteString("(")
		w.operands(n, spellings[n.Op], binders)
		w.WriteString(")")
	default:
		w.WriteString(spellings[n.Op])
		if n.Op == Function || n.Op == Holds || n.Op == Fails {
			fmt.Fprint(w, n.Index+1)
		}
		w.WriteString("(")
		if n.Op.Binds() {
			fmt.Fprintf(w, "#%d, ", binders+1)
		}
		w.operands(n, ", ", binders)
		w.WriteString(")")
	}
}

func (w *writer) operands(n *Node, separator string, binders int) {
	for k, arg := range n.Args {
		if k > 0 {
			w.WriteString(separator)
		}
		w.write(arg, binders+n.binders(k))
	}
}

func (w *writer) polynomial(p *Node, binders int) {
	if len(p.Args) == 0 {
		w.WriteString("0")
	}
	for k := 0; k < len(p.Args) && w.Len() <= longestText; k++ {
		size, monomial := p.Coefficients[k], p.Args[k]
		switch {
		case size.Sign() < 0 && k == 0:
			w.WriteString("-")
		case size.Sign() < 0:
			w.WriteString(" - ")
		case k > 0:
			w.WriteString(" + ")
		}
		if size.Sign() < 0 {
			size = size.Neg()
		}
		if len(monomial.Args) == 0 {
			w.WriteString(size.String())
		} else if !size.Equal(number.One) {
			w.WriteString(size.String() + "*")
		}
		w.write(monomial, binders)
	}
}
