package syntax

import "beattycert/checker/internal/trusted/kernel/number"

// This file goes with kernel/aliases.go, and serves only the comparison of claims by value.

// UntypedExpr is an Expr with its operators spelt out.
type UntypedExpr struct {
	Op, Name  string
	Args      []*UntypedExpr
	Relations []string
	Value     number.Num
	Slot      int
	Def       *UntypedDef
	typed     *Expr
}

type UntypedDef struct {
	Name  string
	Arity int
	Body  *UntypedExpr
}

// UntypedConstant is set by the kernel.
var UntypedConstant func(*Expr) (number.Num, bool)

func (e *UntypedExpr) Constant() (number.Num, bool) { return UntypedConstant(e.typed) }

func (f Predicate) Parse() *UntypedDef { return Untyped(f.Reparse()) }

func Untyped(def *Def) *UntypedDef { return untyper{}.def(def) }

type untyper map[*Def]*UntypedDef

func (u untyper) def(def *Def) *UntypedDef {
	if def != nil && u[def] == nil {
		u[def] = &UntypedDef{def.Name, def.Arity, u.expr(def.Body)}
	}
	return u[def]
}

func (u untyper) expr(e *Expr) *UntypedExpr {
	out := &UntypedExpr{Op: e.Op.String(), Name: e.Name, Value: e.Value, Slot: e.Slot, Def: u.def(e.Def), typed: e}
	for _, arg := range e.Args {
		out.Args = append(out.Args, u.expr(arg))
	}
	for _, r := range e.Relations {
		out.Relations = append(out.Relations, r.String())
	}
	return out
}
