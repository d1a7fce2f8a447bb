package value

import (
	"reflect"
	"slices"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/inequality"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
)

// Implies reports whether the second claim is plainly a special case of the first: the
// same, but over a narrower range or with an optional part left out. False decides nothing.
func Implies(strong, weak kernel.Claim) bool {
	return reflect.TypeOf(strong) == reflect.TypeOf(weak) && len(Compare(weaken(strong, weak), weak)) == 0
}

// weaken returns a consequence of a claim that comes as near as it can to the goal.
func weaken(claim, goal kernel.Claim) kernel.Claim {
	switch goal := goal.(type) {
	case *cells.ForAll:
		c := *claim.(*cells.ForAll)
		if c.From = later(c.From, goal.From); c.To == nil || goal.To != nil && goal.To.Less(c.To.Num) {
			c.To = goal.To
		}
		return &c
	case *cells.Counterexample:
		c := *claim.(*cells.Counterexample)
		// Without "least", the start says nothing.
		if c.Least, c.From = c.Least && goal.Least, later(c.From, goal.From); !c.Least {
			c.From = goal.From
		}
		return &c
	case *cells.ShiftSet:
		c := *claim.(*cells.ShiftSet)
		// A later start could let more shifts in, unless they all fail infinitely often.
		if c.InfinitelyOften {
			c.From, c.InfinitelyOften = later(c.From, goal.From), goal.InfinitelyOften
		}
		return &c
	case *walk.Claim:
		c := *claim.(*walk.Claim)
		if c.From = later(c.From, goal.From); goal.To.Less(c.To.Num) {
			c.To = goal.To
		}
		c.AttainedAt = slices.DeleteFunc(slices.Clone(c.AttainedAt), func(r number.Integer) bool { return r.Less(c.From.Num) || c.To.Less(r.Num) })
		c.Table = keep(c.Table, goal.Table, func(row walk.Row) string { return row.Order.String() })
		return &c
	case *inequality.Claim:
		c := *claim.(*inequality.Claim)
		c.Variables = slices.Clone(c.Variables)
		for k, v := range goal.Variables[:min(len(c.Variables), len(goal.Variables))] {
			if c.Variables[k].Range.Contains(v.Range) {
				c.Variables[k].Range = v.Range
			}
		}
		return &c
	case *returns.Claim:
		c := *claim.(*returns.Claim)
		c.Visits = weakenVisits(c.Visits, goal.Visits)
		return &c
	case *substitution.ForeignWord:
		c := *claim.(*substitution.ForeignWord)
		c.Visits = weakenVisits(c.Visits, goal.Visits)
		return &c
	case *substitution.Claim:
		c := *claim.(*substitution.Claim)
		c.Visits, c.Induced = weakenVisits(c.Visits, goal.Visits), c.Induced && goal.Induced
		c.Factors = keep(c.Factors, goal.Factors, func(f substitution.Factors) string { return f.Length.String() })
		if len(goal.Matrix) == 0 {
			c.Matrix = nil
		}
		if goal.Polynomial == nil {
			c.Polynomial = nil
		}
		return &c
	}
	return claim
}

func later(a, b number.Integer) number.Integer {
	if a.Less(b.Num) {
		return b
	}
	return a
}

// weakenVisits may start later, which leaves the language of the gaps as it is, or drop the formula.
func weakenVisits(v, goal returns.Visits) returns.Visits {
	if v.From = later(v.From, goal.From); goal.Visits == nil {
		v.Visits = nil
	}
	return v
}

// keep returns the rows whose keys are among those of the wanted rows.
func keep[Row any](rows, wanted []Row, key func(Row) string) []Row {
	keys := map[string]bool{}
	for _, row := range wanted {
		keys[key(row)] = true
	}
	return slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return !keys[key(row)] })
}

// Extent says how the range or the set of a claim has moved, where it has moved one way.
// An exact answer over a wider range is news, though it need not imply the old one.
func Extent(old, new kernel.Claim) (remarks []string) {
	remark := func(grew, shrank bool, more, less string) {
		if grew && !shrank {
			remarks = append(remarks, more)
		} else if shrank && !grew {
			remarks = append(remarks, less)
		}
	}
	span := func(oldFrom, newFrom number.Integer, endsLater, endsEarlier bool) {
		earlier, later := newFrom.Less(oldFrom.Num), oldFrom.Less(newFrom.Num)
		if endsLater || endsEarlier {
			remark(earlier || endsLater, later || endsEarlier, "a wider range", "a narrower range")
		} else {
			remark(earlier, later, "an earlier start", "a later start")
		}
	}
	switch old := old.(type) {
	case *cells.ForAll:
		if new, ok := new.(*cells.ForAll); ok {
			before := func(a, b *number.Integer) bool { return a != nil && (b == nil || a.Less(b.Num)) }
			span(old.From, new.From, before(old.To, new.To), before(new.To, old.To))
		}
	case *walk.Claim:
		if new, ok := new.(*walk.Claim); ok {
			span(old.From, new.From, old.To.Less(new.To.Num), new.To.Less(old.To.Num))
		}
	case *cells.ShiftSet:
		if new, ok := new.(*cells.ShiftSet); ok {
			span(old.From, new.From, false, false)
			remark(exceeds(new.Set, old.Set), exceeds(old.Set, new.Set), "a larger set", "a smaller set")
		}
	case plainSentence:
		added, dropped := hypotheses(old.(kernel.Claim), new)
		remark(added, dropped, "more hypotheses", "fewer hypotheses")
	}
	return remarks
}

// exceeds reports whether the set a has a point outside the set b.
func exceeds(a, b []number.Interval) bool {
	for _, i := range a {
		for len(b) > 0 && !b[0].Contains(i) {
			b = b[1:]
		}
		if len(b) == 0 {
			return true
		}
	}
	return false
}
