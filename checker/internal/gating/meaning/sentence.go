package meaning

import (
	"slices"

	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// isFiniteSentence reports whether each variable of a sentence is given by "at", is unused,
// or is an integer between two bounds, and the sentence uses no arbitrary function or condition.
func isFiniteSentence(claim kernel.Claim) bool {
	parsed, ok := value.Trees(claim)
	if !ok {
		return false
	}
	body := parsed.Tree.Body
	for _, field := range value.Of(claim).Items {
		for k := 0; field.Key == "at" && k < len(field.Items); k++ {
			body = body.Body()
		}
	}
	s := search{visited: map[*syntax.Def]bool{}, confined: map[string]bool{}}
	for _, declared := range parsed.Declarations {
		isIt := func(e *syntax.Expr) bool { return e.Op == syntax.Variable && e.Name == declared.Name }
		isConstant := func(e *syntax.Expr) bool { return e.Free == 0 }
		s.confined[declared.Name] = isConfined(guards(body, syntax.Forall), declared.Sort == "real", isIt, isConstant)
	}
	return !s.isUnbounded(body)
}

// A search looks for what ranges over an infinite set, in a formula and the definitions that it calls.
type search struct {
	visited  map[*syntax.Def]bool
	confined map[string]bool // the arbitrary numbers that have finitely many values
}

func (s search) isUnbounded(e *syntax.Expr) bool {
	switch e.Op {
	case syntax.Arbitrary:
		return true
	case syntax.Variable:
		return !s.confined[e.Name]
	case syntax.Forall, syntax.Exists:
		isIt := func(x *syntax.Expr) bool { return x.Op == syntax.Local && x.Slot == e.Slot }
		isOuter := func(x *syntax.Expr) bool { return (x.Free&^syntax.AnyVariable)>>e.Slot == 0 }
		if e.Body().Free&(1<<e.Slot) != 0 && !isConfined(guards(e, e.Op), e.Real, isIt, isOuter) {
			return true
		}
	}
	if e.Def != nil && e.Def.Body != nil && !s.visited[e.Def] {
		body := e.Def.Body
		if e.Def.Unfolded != nil { // the definition may lead back to itself
			body = e.Def.Unfolded.Body
		}
		if s.visited[e.Def] = true; s.isUnbounded(body) {
			return true
		}
	}
	return slices.ContainsFunc(e.Args, s.isUnbounded)
}

// guards lists the comparisons that must hold for a case of a quantifier to matter:
// the bounds and premises under forall, or the bounds and conjuncts under exists.
func guards(e *syntax.Expr, quantifier syntax.Op) []*syntax.Expr {
	switch {
	case e.Op == quantifier && e.Bound() == nil:
		return guards(e.Body(), quantifier)
	case e.Op == quantifier, e.Op == syntax.Implies && quantifier == syntax.Forall:
		return append(conjuncts(e.Args[0]), guards(e.Body(), quantifier)...)
	case quantifier == syntax.Exists:
		return conjuncts(e)
	}
	return nil
}

func conjuncts(e *syntax.Expr) (chains []*syntax.Expr) {
	if e.Op == syntax.Chain {
		return []*syntax.Expr{e}
	}
	for k := 0; e.Op == syntax.And && k < len(e.Args); k++ {
		chains = append(chains, conjuncts(e.Args[k])...)
	}
	return chains
}

// isConfined reports whether comparisons with fixed terms leave a variable finitely many values.
func isConfined(chains []*syntax.Expr, isReal bool, isIt, isFixed func(*syntax.Expr) bool) bool {
	var above, below bool
	for _, chain := range chains {
		for k, relation := range chain.Relations {
			left, right := chain.Args[k], chain.Args[k+1]
			rises, falls := relation&syntax.Greater == 0, relation&syntax.Less == 0
			if isIt(right) {
				left, right, rises, falls = right, left, falls, rises
			}
			if isIt(left) && isFixed(right) && (!isReal || relation == syntax.Equal) {
				above, below = above || rises, below || falls
			}
		}
	}
	return above && below
}
