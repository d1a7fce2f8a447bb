package sequences

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// decide returns only if the claim is true, given that every guess is right.
func (r *reader) decide(claim *Claim, stepwise bool) {
	r.At(&claim.Formula)
	if len(claim.At) == 0 {
		condition.Require(r.w(claim).Always(true), "sequences.verdict", "the formula is %t", claim.Refuted)
		return
	}
	here := r.w(claim, list.Map(claim.At, r.Number)...)
	r.At(&claim.At)
	condition.Require(here.Always(true), "sequences.at",
		"at %s a bound is not met, or the formula is %t", list.Join(claim.At, ", "), claim.Refuted)

	r.At(&claim.Least)
	switch {
	case claim.Least && stepwise:
		r.noneBeforeStepwise(claim)
	case claim.Least:
		r.noneBefore(claim)
	}
}

// w reads W at values of the leading variables. Without any, it is the formula or its negation.
func (r *reader) w(claim *Claim, values ...term) machine.Condition {
	leading, rest := claim.Leading()
	locals := r.Frame(claim.Trees().Tree)
	return r.Conjunction(len(leading)+1, func(k int) machine.Condition {
		if k == len(leading) {
			return r.Iff(r.Condition(rest, locals), machine.Constant(!claim.Refuted))
		}
		requireInteger(leading[k])
		locals[leading[k].Slot] = values[k]
		if leading[k].Bound() == nil {
			return machine.Constant(true)
		}
		return r.Condition(leading[k].Bound(), locals)
	})
}

func (r *reader) noneBefore(claim *Claim) {
	var xs []term
	before, same := machine.Constant(false), machine.Constant(true)
	for _, c := range list.Map(claim.At, r.Number) {
		_, x := r.NewVariable()
		before = r.Or(before, r.And(same, r.Compare(x, syntax.Less, c)))
		xs, same = append(xs, x), r.And(same, r.Compare(x, syntax.Equal, c))
	}
	r.Suppose(before)
	r.demand(r.Not(r.w(claim, xs...)), "sequences.least", "%s is not the least that will do", list.Join(claim.At, ", "))
}

func (r *reader) noneBeforeStepwise(claim *Claim) {
	leading, _ := claim.Leading()
	bound := leading[0].Bound()
	isBoundedBelow := bound != nil && bound.Relations[0]&syntax.Greater != 0
	condition.Require(len(leading) == 1 && isBoundedBelow, "sequences.least",
		"stepwise needs one variable, with a lower bound")
	b := r.Term(bound.Args[1], r.Frame(claim.Trees().Tree))
	condition.Require(automata.IsNumber(b), "sequences.least", "stepwise needs a constant bound")

	// W has the bound in it, and so is false at the floor if that does not meet it.
	from := valueOf(b).Floor()
	for k := range r.Times(claim.At[0].Sub(from)) {
		if x := from.Add(number.Int(int64(k))); !r.w(claim, r.Number(x)).Always(false) {
			condition.Fail("sequences.least", "%v is not the least that will do: %v does", claim.At[0], x)
		}
	}
}
