package cells

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// Each Reading is a sentence that the claim implies, for a derivation to cite. See schema/derivation.md.

func (claim *ForAll) Reading() (arbitrary, defs []string, formula string) {
	if claim.To != nil {
		return nil, claim.Defs, fmt.Sprintf("all(n, %v, %v, %s)", claim.From, claim.To, claim.Formula)
	}
	return nil, claim.Defs, fmt.Sprintf("forall n >= %v: %s", claim.From, claim.Formula)
}

func (claim *Counterexample) Reading() (arbitrary, defs []string, formula string) {
	formula = fmt.Sprintf("(forall n: n = %v implies not (%s))", claim.At, claim.Formula)
	if claim.Least {
		formula += fmt.Sprintf(" and all(n, %v, %v - 1, %s)", claim.From, claim.At, claim.Formula)
	}
	return nil, claim.Defs, formula
}

func (claim *ShiftSet) Reading() (arbitrary, defs []string, formula string) {
	inside := "0 = 1"
	if len(claim.Set) > 0 {
		membership := func(i number.Interval) string { return i.Membership(claim.Parameter) }
		inside = strings.Join(list.Map(claim.Set, membership), " or ")
	}
	formula = fmt.Sprintf("((forall n >= %v: %s) iff %s)", claim.From, claim.Formula, inside)
	if claim.InfinitelyOften {
		// A name in scope cannot be bound again, so if m_ is taken this fails to parse, and captures nothing.
		formula += fmt.Sprintf(" and (%s or forall m_: exists n >= m_: not (%s))", inside, claim.Formula)
	}
	return []string{"real " + claim.Parameter}, claim.Defs, formula
}
