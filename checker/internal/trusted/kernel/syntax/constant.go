package syntax

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// An Evaluator gives the value of a term that has no free name.
type Evaluator func(c *check.Check, term *Def) number.Num

// Number reads a term without names other than built-in ones.
func Number(c *check.Check, text string, evaluate Evaluator) number.Num {
	c.Discard()
	p := newParser(c, text, Scope{})
	x := p.constant(evaluate)
	p.expectEnd()
	return x
}

// Interval reads [a, b], [a, b), (a, b] or (a, b), where an open end may be -inf or inf.
func Interval(c *check.Check, text string, evaluate Evaluator) number.Interval {
	c.Discard()
	p := newParser(c, text, Scope{})
	lo := p.leftEnd(evaluate)
	p.expect(",")
	hi := p.rightEnd(evaluate)
	p.expectEnd()
	i := number.Interval{Lo: lo, Hi: hi}
	if i.IsEmpty() {
		condition.Fail("interval.empty", "the interval %v is empty", i)
	}
	return i
}

func (p *parser) leftEnd(evaluate Evaluator) number.End {
	p.expected(p.token == "[" || p.token == "(", "[ or (")
	if p.next() == "[" {
		return number.End{At: p.constant(evaluate)}
	}
	if p.token == "-" && newParser(p.c, p.rest, Scope{}).token == "inf" {
		p.next()
		p.next()
		return number.RealLine.Lo
	}
	return number.Above(p.constant(evaluate))
}

func (p *parser) rightEnd(evaluate Evaluator) number.End {
	end := number.RealLine.Hi
	if !p.accept("inf") {
		x := p.constant(evaluate)
		if p.accept("]") {
			return number.End{At: x}
		}
		end = number.Below(x)
	}
	p.expect(")")
	return end
}

func (p *parser) constant(evaluate Evaluator) number.Num {
	e := p.sum()
	p.node(Literal, e) // requires a term
	return evaluate(p.c, &Def{Body: e, Slots: p.slots})
}
