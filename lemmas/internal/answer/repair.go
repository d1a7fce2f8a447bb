package answer

import (
	"slices"

	"beattycert/lemmas/internal/cells"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// The search for a slip by one stays cheap beside the refutation itself.
const (
	maxRepairs     = 3
	maxAttempts    = 8
	maxRepairNodes = 400
	maxRepairCells = 2000
	repairSamples  = 24
)

// repairs returns formulas that differ from a false one by a slip of one, and are proved on its range.
func (p *Problem) repairs(v *cells.Verdict, options cells.Options) (proved []*lang.Expr) {
	if p.partition {
		return nil
	}
	options.Limit = min(options.Limit, maxRepairCells)
	e := lang.NewEvaluator(p.claim)
	e.Growth, e.Work = v.Growth, lang.DefaultWork/10
	seen, attempts := map[string]bool{}, 0
	for _, slip := range slips(p.claim.Formula) {
		text := slip.formula.String()
		if seen[text] {
			continue
		}
		seen[text] = true
		claim, err := p.claim.With(slip.formula)
		if err != nil || isTrivial(claim.Formula) || !p.passesSamples(e, claim.Formula, v.At) {
			continue
		}
		verdict, err := decide(claim, p.indices, options)
		if err == nil && verdict.Holds && !p.isVacuous(slip, e, v.At, options) {
			proved = append(proved, claim.Formula)
		}
		if attempts++; attempts == maxAttempts || len(proved) == maxRepairs {
			break
		}
	}
	return proved
}

// A slip is a formula with one change. If that is to a whole side of a comparison, it says which.
type slip struct {
	formula          *lang.Expr
	comparison, side *lang.Expr
	by               int64
}

// isVacuous reports whether moving a side makes a claim true only by moving it out of the way:
// a bound is left with room to spare, or a premise or an excluded value is out of reach.
func (p *Problem) isVacuous(s slip, e *lang.Evaluator, failure ring.Number, options cells.Options) bool {
	if s.side == nil {
		return false
	}
	formula, isSide := p.claim.Formula, func(e *lang.Expr) bool { return e == s.side }
	isMembership := s.comparison.Args[0].Op == lang.Count && s.comparison.Rels[0] == lang.Ge
	if isMembership || slices.Contains(s.comparison.Rels, lang.Ne) && len(s.side.Free()) == 0 {
		return true
	}
	if formula.Op == lang.Implies {
		if premise, err := p.claim.With(lang.Apply(lang.Not, shifted(formula.Args[0], s.by, isSide))); err == nil {
			if v, err := decide(premise, p.indices, options); err == nil && v.Holds {
				return true
			}
		}
	}
	isBound := s.comparison.Rels[0] >= lang.Lt && (len(s.comparison.Args) == 2 || s.side != s.comparison.Args[1])
	if !isBound ||
		!slices.ContainsFunc(s.comparison.Args, func(side *lang.Expr) bool { return !isIntegerAt(e, side, failure) }) {
		return false
	}
	const parts = 1_000_000
	almost := lang.Apply(lang.Div, lang.Small(int(s.by)*(parts-1)), lang.Small(parts))
	claim, err := p.claim.Rewrite(func(old, next *lang.Expr) *lang.Expr {
		if isSide(old) {
			return lang.Apply(lang.Add, next, almost)
		}
		return next
	})
	if err != nil {
		return false
	}
	v, err := decide(claim, p.indices, options)
	return err == nil && v.Holds
}

// isIntegerAt reports whether a term in n alone is an integer at some n.
func isIntegerAt(e *lang.Evaluator, term *lang.Expr, n ring.Number) bool {
	if slices.ContainsFunc(term.Free(), func(name string) bool { return name != "n" }) {
		return false
	}
	x, err := e.Value(term, n)
	return err == nil && x.IsInt()
}

// isTrivial reports whether a formula compares a term with itself.
func isTrivial(e *lang.Expr) bool {
	return e.Op == lang.Chain && len(e.Args) == 2 && e.Args[0].String() == e.Args[1].String()
}

func (p *Problem) passesSamples(e *lang.Evaluator, formula *lang.Expr, failure ring.Number) bool {
	n := failure
	for i := int64(0); i <= repairSamples && (p.indices.To == nil || !p.indices.To.Less(n)); i++ {
		if holds, _ := e.Truth(formula, n); !holds {
			return false
		}
		n = p.indices.From.Add(ring.Int(i))
	}
	return true
}

// slips returns the formula with one change each: 1 added to or taken from a side
// of a comparison, n throughout a side, the argument of a sequence, or a single n.
func slips(formula *lang.Expr) []slip {
	var nodes []*lang.Expr
	if formula.Walk(func(e *lang.Expr) { nodes = append(nodes, e) }); len(nodes) > maxRepairNodes {
		return nil
	}
	// To move a list of excepted or chosen indices only hides the failure.
	listed := map[*lang.Expr]bool{}
	if formula.Op == lang.Implies && listsIndices(formula.Args[0]) {
		formula.Args[0].Walk(func(e *lang.Expr) { listed[e] = true })
	}
	nodes = slices.DeleteFunc(nodes, func(e *lang.Expr) bool { return listed[e] })
	var sides, indices, arguments []slip
	for _, e := range nodes {
		for _, by := range []int64{-1, 1} {
			moved := func(chosen func(*lang.Expr) bool) slip { return slip{formula: shifted(formula, by, chosen)} }
			switch {
			case e.Op == lang.Chain:
				for i, side := range slices.Backward(e.Args) {
					if i > 0 || len(e.Args) > 2 {
						sides = append(sides, slip{moved(func(e *lang.Expr) bool {
							return e == side
						}).formula, e, side, by})
					}
					within := map[*lang.Expr]bool{}
					side.Walk(func(e *lang.Expr) { within[e] = isIndex(e) })
					indices = append(indices, moved(func(e *lang.Expr) bool { return within[e] }))
				}
			case e.Op == lang.Call && !e.Def.Builtin && len(e.Args) == 1:
				arguments = append(arguments, moved(func(x *lang.Expr) bool { return x == e.Args[0] }))
			case isIndex(e):
				arguments = append(arguments, moved(func(x *lang.Expr) bool { return x == e }))
			}
		}
	}
	return slices.Concat(sides, indices, arguments)
}

// listsIndices reports whether a condition only says that n is, or is not, one of some numbers.
func listsIndices(c *lang.Expr) bool {
	if c.Op == lang.And || c.Op == lang.Or {
		return listsIndices(c.Args[0]) && listsIndices(c.Args[1])
	}
	return c.Op == lang.Chain && len(c.Rels) == 1 && c.Rels[0] < lang.Lt &&
		isIndex(c.Args[0]) && c.Args[1].Op == lang.Int
}

func isIndex(e *lang.Expr) bool { return e.Op == lang.Local && e.Slot == 0 }

// shifted returns e with an integer added to the subterms that are chosen.
func shifted(e *lang.Expr, by int64, chosen func(*lang.Expr) bool) *lang.Expr {
	if chosen(e) || hasOffset(e) && chosen(e.Args[0]) {
		return lang.Plus(e, int(by))
	}
	return e.Map(func(a *lang.Expr) *lang.Expr { return shifted(a, by, chosen) })
}

// hasOffset reports whether e is x + k or x − k for an integer k.
func hasOffset(e *lang.Expr) bool {
	return (e.Op == lang.Add || e.Op == lang.Sub) && e.Args[1].Op == lang.Int
}
