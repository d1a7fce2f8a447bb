package cells

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

func (claim *ForAll) Statement() string {
	if claim.To != nil {
		return fmt.Sprintf("For the integers n from %v to %v: %s%s.", claim.From, claim.To, claim.Text(), claim.Where())
	}
	return fmt.Sprintf("For all integers n >= %v: %s%s.", claim.From, claim.Text(), claim.Where())
}

func (claim *Counterexample) Statement() string {
	least := ""
	if claim.Least {
		least = fmt.Sprintf(", the least failure with n >= %v", claim.From)
	}
	return fmt.Sprintf("False at n = %v%s: %s%s.", claim.At, least, claim.Text(), claim.Where())
}

func (claim *ShiftSet) Statement() string {
	d, formula := claim.Parameter, claim.Text()
	var text string
	switch {
	case len(claim.Set) == 0 && claim.InfinitelyOften:
		text = fmt.Sprintf("For every real %s, %s fails at infinitely many integers n >= %v", d, formula, claim.From)
	case len(claim.Set) == 0:
		text = fmt.Sprintf("For every real %s, %s fails at some integer n >= %v", d, formula, claim.From)
	case claim.Set[0].Contains(number.RealLine):
		text = fmt.Sprintf("%s holds for all integers n >= %v and all real %s", formula, claim.From, d)
	default:
		text = fmt.Sprintf("%s holds for all integers n >= %v exactly when ", formula, claim.From)
		text += claim.describeSet()
		if claim.InfinitelyOften {
			text += ", and fails at infinitely many n for every other real " + d
		}
	}
	return text + claim.Where() + "."
}

func (claim *ShiftSet) describeSet() string {
	d := claim.Parameter
	// Where inf is a name, it cannot also stand for the end of an interval.
	if d == "inf" || claim.Mentions("inf") {
		chains := list.Map(claim.Set, func(i number.Interval) string { return i.Chain(d) })
		return "the real " + d + " has " + strings.Join(chains, " or ")
	}
	return d + " is in " + list.Join(claim.Set, " or ")
}

// describeParameter and describeSides add what is known to the message of a failure.

func (g goal) describeParameter(s *cell) string {
	if len(g.parameter) == 0 {
		return ""
	}
	return fmt.Sprintf(", %.40s in %v", g.parameter[0], s.span(formD))
}

func describeSides(m *eval.Machine) string {
	sides, ok := m.LastComparison()
	if !ok {
		return ""
	}
	return fmt.Sprintf(" (the last comparison has sides %v and %v)", sides[0], sides[1])
}
