package cells

import (
	"fmt"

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
	d := claim.Parameter
	when, rest := fmt.Sprintf("exactly when %s is in %s", d, list.Join(claim.Set, " or ")), "every other"
	if len(claim.Set) == 0 {
		when, rest = "for no real "+d, "every"
	} else if claim.Set[0].Contains(number.RealLine) {
		when = "and all real " + d
	}
	if claim.InfinitelyOften {
		when += fmt.Sprintf(", and fails at infinitely many n for %s real %s", rest, d)
	}
	return fmt.Sprintf("%s holds for all integers n >= %v %s%s.", claim.Text(), claim.From, when, claim.Where())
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
