package morphic

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
	"beattycert/checker/internal/trusted/kernel/word"
)

// A Reading is a claim as weights on a word.
type Reading struct {
	Word    *word.Word // v
	Marked  word.Alphabet
	Error   Linear // γ and f
	Demands []Demand
}

// A Demand is one comparison of the formula. It says that Kappa·e(n) lies Within an interval.
type Demand struct {
	Kappa  number.Num
	Within number.Interval
}

// A comparison says that left ⋈ right.
type comparison struct {
	left, right Linear
	relation    syntax.Relation
}

// Read verifies the conditions of "Words and sets" and "Reading the claim", for a compiled claim.
func (claim *Claim) Read(c *check.Check) Reading {
	r := &reader{expander: newExpander(c), words: word.Words{}, marked: word.AllLetters}
	sets := 0
	for k, def := range claim.Trees().Definitions {
		c.At(&claim.Defs[k])
		if def.IsWord() {
			r.words.Define(c, def)
		} else if def.Body.Op == syntax.Set {
			sets++
			condition.Require(sets == 1, "morphic.sequence", "%.40s is a second set", def.Name)
			r.mark(def.Body)
		}
	}
	c.At(&claim.Formula)
	comparisons := r.comparisons(r.expanded(claim.Trees().Tree.Body.Body(), nSlot), nil)
	c.At(&claim.Error)
	e := r.linear(r.expanded(claim.term.Body, nSlot))

	c.At(&claim.Formula)
	condition.Require(r.hasSet != r.hasSum && r.hasSet == (sets == 1), "morphic.sequence",
		"the claim must be about the one set that it defines, or else about sums, and define no set")
	condition.Require(claim.from.Cmp(number.Int(int64(sets))) >= 0, "morphic.sequence",
		"the sequence starts at %d, not at %v", sets, claim.from)
	condition.Require(r.v != nil, "morphic.sequence", "the claim names no letter of a word")
	condition.Require(r.v.Recurring&r.marked != 0, "morphic.infinite", "the set is finite")

	reading := Reading{Word: r.v, Marked: r.marked, Error: e}
	for _, comparison := range comparisons {
		reading.Demands = append(reading.Demands, r.demand(comparison, e.Weight))
	}
	return reading
}

// Reread returns the reading of a claim that has been verified, and may have been shed since.
func (claim Claim) Reread() Reading {
	c := check.Unlimited()
	claim.Compile(c)
	return claim.Read(c)
}

// mark finds the letters at which the condition of a set holds.
func (r *reader) mark(set *syntax.Expr) {
	r.requirePlain(set.Args[0])
	condition.Require(r.isOne(set.Args[0]), "morphic.sequence", "the set is not of the form {k >= 1 : P}")
	test := r.expanded(set.Body(), kSlot)
	values := r.byLetter(&syntax.Expr{
		Op: syntax.If, Args: []*syntax.Expr{test, literal(number.One), literal(number.Zero)}, Free: test.Free,
	})
	r.marked = 0
	for a, value := range values {
		if !value.IsZero() {
			r.marked = r.marked.With(a)
		}
	}
}

// comparisons appends those of a chain, or of several joined by `and`.
func (r *reader) comparisons(e *syntax.Expr, found []comparison) []comparison {
	if e.Op == syntax.And {
		for _, arg := range e.Args {
			found = r.comparisons(arg, found)
		}
		return found
	}
	condition.Require(e.Op == syntax.Chain, "morphic.formula", "%s is not a chain of comparisons", describe(e))
	for k, relation := range e.Relations {
		r.c.Expand(80) // for two comparisons
		condition.Require(relation != syntax.NotEqual, "morphic.formula", "this kind cannot read !=")
		left, right := e.Args[k], e.Args[k+1]
		if relation&syntax.Greater != 0 {
			left, right, relation = right, left, relation&syntax.Equal|syntax.Less
		}
		if relation != syntax.Equal && isAbs(left) {
			x, bound := r.linear(left.Args[0]), r.linear(right)
			found = append(found, comparison{x, bound, relation})
			found = append(found, comparison{r.times(number.One.Neg(), x), bound, relation})
		} else {
			found = append(found, comparison{r.linear(left), r.linear(right), relation})
		}
	}
	return found
}

func isAbs(e *syntax.Expr) bool {
	return e.Op == syntax.Call && e.Def.Predeclared && e.Name == "abs" && !isConstant(e)
}

// demand rewrites a comparison, which is <, <= or =, as κ·e(n) ⋈ d.
func (r *reader) demand(x comparison, f Weight) Demand {
	difference := r.plus(x.left, r.times(number.One.Neg(), x.right))
	kappa := number.Zero
	for a := range r.v.Alphabet.Letters() {
		if !f[a].IsZero() {
			kappa = r.c.Weigh(difference.Weight[a].Div(f[a]))
			break
		}
	}
	for a := range r.v.Alphabet.Letters() {
		condition.Require(r.c.Weigh(kappa.Mul(f[a])).Equal(difference.Weight[a]), "morphic.error",
			"the sides of a comparison do not differ by a constant and a multiple of the error")
	}
	within := number.Point(difference.Number.Neg())
	if x.relation&syntax.Less != 0 {
		within.Lo = number.RealLine.Lo
	}
	if x.relation&syntax.Equal == 0 {
		within.Hi = number.Below(within.Hi.At)
	}
	return Demand{kappa, within}
}

// allows reports whether the formula holds at each of these values of e(n).
func (reading Reading) allows(c *check.Check, values number.Interval) bool {
	for _, demand := range reading.Demands {
		if !values.IsEmpty() && !c.WeighEnds(demand.Within).Contains(c.WeighEnds(scaled(demand.Kappa, values))) {
			return false
		}
	}
	return true
}
