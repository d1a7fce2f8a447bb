package morphic

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file has the first paragraph of "Reading the claim": constants, and calls that stand for their bodies.

// In an expanded tree n has the first slot. The k of a sum or of the set has the second, and later ones are
// numbered by how deep they are bound, so that putting a body in place of a call captures nothing.
const nSlot, kSlot = 0, 1

type expander struct {
	c       *check.Check
	machine *eval.Machine
	plain   map[*syntax.Def]bool // the definitions that have passed requirePlain
}

func newExpander(c *check.Check) expander {
	return expander{c, &eval.Machine{Check: c, Constants: eval.Constants{}}, map[*syntax.Def]bool{}}
}

// isConstant rests on the parser, which counts a word, an image or a set as a free name.
func isConstant(e *syntax.Expr) bool { return e.Free == 0 && e.Type == syntax.Term }

func isAbbreviation(def *syntax.Def) bool { return !def.IsWord() && def.Body.Op != syntax.Set }

func local(slot int) *syntax.Expr { return &syntax.Expr{Op: syntax.Local, Slot: slot, Free: 1 << slot} }

func literal(x number.Num) *syntax.Expr { return &syntax.Expr{Op: syntax.Literal, Value: x} }

// ownFrame lets a term be evaluated whatever slots it binds.
func ownFrame(e *syntax.Expr) *syntax.Def { return &syntax.Def{Body: e, Slots: syntax.MaxLocals} }

// value evaluates a term, given its first locals.
func (x expander) value(e *syntax.Expr, locals ...number.Num) number.Num {
	return x.machine.Term(ownFrame(e), list.Map(locals, eval.Known)...).Constant
}

// requirePlain refuses what cannot be evaluated, in an expression and the abbreviations that it calls.
func (x expander) requirePlain(e *syntax.Expr) {
	x.c.Spend(1)
	switch e.Op {
	case syntax.Forall, syntax.Exists, syntax.Iterate, syntax.Matches, syntax.Count:
		condition.Fail("morphic.formula", "this kind cannot read %q here", e.Op)
	case syntax.Call:
		if isAbbreviation(e.Def) && !x.plain[e.Def] {
			x.plain[e.Def] = true
			x.requirePlain(e.Def.Body)
		}
	}
	for _, arg := range e.Args {
		x.requirePlain(arg)
	}
}

// expanded returns e with bodies in place of calls. It may see the locals up to the given slot, which keep theirs.
func (x expander) expanded(e *syntax.Expr, slot int) *syntax.Expr {
	x.requirePlain(e)
	return x.expand(e, []*syntax.Expr{local(nSlot), local(kSlot)}[:slot+1], slot+1)
}

// expand puts meanings[s], a variable or a number, in place of the local s. No slot from unused on is taken.
func (x expander) expand(e *syntax.Expr, meanings []*syntax.Expr, unused int) *syntax.Expr {
	x.c.Expand(5)
	switch {
	case e.Op == syntax.Local:
		return meanings[e.Slot]
	case isConstant(e):
		return &syntax.Expr{Op: syntax.Call, Def: ownFrame(e)}
	}
	out := *e
	out.Args, out.Free = make([]*syntax.Expr, len(e.Args)), 0
	isFold := e.Op == syntax.Sum || e.Op == syntax.Least || e.Op == syntax.Greatest || e.Op == syntax.All
	for k, arg := range e.Args {
		if isFold && k == 2 {
			condition.Within(int64(unused+1), syntax.MaxLocals, "limit.names", "arguments and indices in scope")
			out.Slot = unused
			out.Args[k] = x.expand(arg, append(meanings[:e.Slot:e.Slot], local(unused)), unused+1)
			out.Free |= out.Args[k].Free.Without(unused)
		} else {
			out.Args[k] = x.expand(arg, meanings, unused)
			out.Free |= out.Args[k].Free
		}
	}
	if e.Op != syntax.Call {
		return &out
	}
	out.Free |= e.Def.Body.Free & syntax.AnyVariable
	return x.unfold(&out, unused)
}

// unfold returns the body that a call stands for, or the call if it stays.
func (x expander) unfold(call *syntax.Expr, unused int) *syntax.Expr {
	if isConstant(call) || call.Def.Predeclared || !isAbbreviation(call.Def) {
		return call
	}
	for _, arg := range call.Args {
		if arg.Op != syntax.Local && !isConstant(arg) {
			return call
		}
	}
	arguments := list.Map(call.Args, func(arg *syntax.Expr) *syntax.Expr {
		if isConstant(arg) {
			return literal(x.value(arg))
		}
		return arg
	})
	return x.expand(call.Def.Body, arguments, unused)
}
