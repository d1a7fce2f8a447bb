// Package meaning answers two questions about a claim of any kind: whether it is a
// refutation, and whether it speaks of finitely many cases only.
//
// A kind of format 2 may answer for itself, by the methods Refutes and Finite of its claim.
// Otherwise its claim is taken for a sentence, with the keys of schema/sentences.md.
package meaning

import (
	"slices"

	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/inequality"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// Refutes reports whether a claim says that something proposed is false.
// A kind with no method of that name refutes by the flag "refuted".
func Refutes(claim kernel.Claim) bool {
	switch claim := claim.(type) {
	case *cells.Counterexample, *substitution.ForeignWord:
		return true
	case interface{ Refutes() bool }:
		return claim.Refutes()
	}
	return value.Flag(claim, "refuted")
}

// Finite reports whether a claim is plainly about finitely many cases: it has no index or
// variable that both ranges over an infinite set and occurs in its formula.
func Finite(claim kernel.Claim) bool {
	switch claim := claim.(type) {
	case *cells.Counterexample, *walk.Claim, *towers.RotationWalk:
		return true
	case *cells.ShiftSet:
		return false
	case *cells.ForAll:
		return claim.To != nil || !usesIndex(claim.Reparse().Body)
	case *inequality.Claim:
		used := variables{map[string]bool{}, map[*syntax.Def]bool{}}
		used.add(claim.Reparse().Body)
		return !slices.ContainsFunc(claim.Variables, func(v inequality.Variable) bool {
			return used.names[v.Name] && !v.Range.IsPoint()
		})
	case interface{ Finite() bool }:
		return claim.Finite()
	}
	return isFiniteSentence(claim)
}

// usesIndex reports whether n, the first local of a formula, occurs in it.
func usesIndex(e *syntax.Expr) bool {
	return e.Op == syntax.Local && e.Slot == 0 || slices.ContainsFunc(e.Args, usesIndex)
}

// variables collects the real variables of a formula and of the definitions that it calls.
type variables struct {
	names   map[string]bool
	visited map[*syntax.Def]bool
}

func (v variables) add(e *syntax.Expr) {
	if e.Op == syntax.Variable {
		v.names[e.Name] = true
	}
	if e.Def != nil && !v.visited[e.Def] {
		v.visited[e.Def] = true
		v.add(e.Def.Body)
	}
	for _, arg := range e.Args {
		v.add(arg)
	}
}
