package coq

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
)

// formats gives the data of a normal form, from those of its operands.
var formats = map[normal.Op]string{
	normal.Floor: "Op Floor %s Nil", normal.Sqrt: "Op Sqrt %s Nil", normal.Inverse: "Op Inv %s Nil",
	normal.Power: "Op Power %s", normal.If: "Branch %s", normal.Iterate: "Bind Iterate %s",
	normal.Sum: "Bind Sum %s", normal.Least: "Bind Least %s", normal.Greatest: "Bind Greatest %s",
	normal.Positive: "Op Greater %s Nil", normal.Nonnegative: "Op AtLeast %s Nil",
	normal.Zero: "Op Equal %s Nil", normal.Nonzero: "Op Unequal %s Nil",
}

var heads = map[normal.Op]string{
	normal.Function: "Fun", normal.Holds: "Holds", normal.Fails: "Fails", normal.And: "And", normal.Or: "Or",
	normal.Forall: "Every", normal.Exists: "Exists",
}

// normalForm encodes what has no text: a requirement, whose only free variables are the claim's own.
func (n *encoder) normalForm(form *normal.Node) string {
	if n.forms[form] == "" {
		var args []string
		for _, arg := range form.Args {
			args = append(args, n.normalForm(arg))
		}
		n.forms[form] = n.assemble(form, args)
	}
	return n.forms[form]
}

func (n *encoder) assemble(form *normal.Node, args []string) string {
	switch head := heads[form.Op]; form.Op {
	case normal.Polynomial:
		data := "Nil"
		for k, c := range slices.Backward(form.Coefficients) {
			top, bottom, _ := strings.Cut(c.String(), "/")
			coefficient := n.share(fmt.Sprintf("QArith_base.Qmake (%s) %s", top, cmp.Or(bottom, "1")))
			data = n.node("Term", coefficient, args[k], data)
		}
		return data
	case normal.Monomial:
		return n.nest("Factor", args, "One")
	case normal.Variable:
		return n.free[form.Index]
	case normal.Bound:
		return n.share(fmt.Sprintf("Var %s %d", sortOf(form.Real), form.Index))
	case normal.Function, normal.Holds, normal.Fails:
		return n.node("Op", n.share(fmt.Sprint(head, " ", form.Index)), n.arguments(args), "Nil")
	case normal.And, normal.Or:
		return n.nest("Op "+head, args[:len(args)-1], args[len(args)-1])
	case normal.Forall, normal.Exists:
		return n.node("Bind", n.node(head, sortOf(form.Real)), "Nil Nil", args[0])
	}
	return n.share(fmt.Sprintf(formats[form.Op], strings.Join(args, " ")))
}
