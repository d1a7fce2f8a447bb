package eval

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// Number reads and evaluates a number.
func Number(c *check.Check, text string) number.Num { return syntax.Number(c, text, closed) }

// Interval reads an interval and evaluates its ends.
func Interval(c *check.Check, text string) number.Interval { return syntax.Interval(c, text, closed) }

// closed evaluates a term that has no free name.
func closed(c *check.Check, term *syntax.Def) number.Num {
	m := Machine{Check: c}
	if term.Slots > 0 { // only a fold comes to a subterm twice
		m.Constants = Constants{}
	}
	return m.Term(term).Constant
}

// ParseNumber is Number under the default limits, for code outside a check.
func ParseNumber(text string) (x number.Num, err error) {
	c := check.New(&check.Node{Text: text}, check.DefaultLimits())
	defer c.Catch(&err)
	return Number(c, text), nil
}

// Constant returns the value of a term that has no free name and is defined, for code outside a check.
func Constant(e *syntax.Expr) (x number.Num, ok bool) {
	if e.Free != 0 || e.Type != syntax.Term {
		return x, false
	}
	var err error
	c := check.New(&check.Node{}, check.DefaultLimits())
	defer c.Catch(&err)
	return closed(c, &syntax.Def{Body: e, Slots: syntax.MaxLocals}), true
}
