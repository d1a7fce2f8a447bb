package typed

import (
	"beattycert/lemmas/internal/interval"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Number reads a constant, such as (3 - 2√2)/2, 0.83 or 1/phi.
func Number(text string) (x ring.Number, err error) {
	r := newReader("")
	defer r.recover(&err)
	p := r.parser(text)
	e := p.sum()
	p.end()
	return p.constant(e), nil
}

// Integer reads a constant that is an integer, such as 10^50 or 1e6.
func Integer(text string) (ring.Number, error) {
	x, err := Number(text)
	if err == nil && !x.IsInt() {
		err = Coded(&lang.Error{Reason: text + " is not an integer"})
	}
	return x, err
}

// Interval reads an interval that is not empty, such as [0, 1/√2) or (-inf, 1].
func Interval(text string) (i interval.Interval, err error) {
	r := newReader("")
	defer r.recover(&err)
	p := r.parser(text)
	b := p.interval()
	p.end()
	return p.constantInterval(b), nil
}

// Range reads the name of a real variable and its interval: s in [74, inf), s >= 74 or 0 < g <= 1/2.
func Range(text string) (variable string, i interval.Interval, err error) {
	r := newReader("")
	defer r.recover(&err)
	p := r.parser(text)
	variable, b := p.ranged(bounds{})
	if p.end(); b.lo.term == nil && b.hi.term == nil && b.lo.rel != lang.Lt {
		fail(0, "give the range of %s, as in '%[1]s in [0, 1)' or '%[1]s > 0'", variable)
	}
	return variable, p.constantInterval(b), nil
}

// Points reads the name of a real variable and some values of it: g = 1/4, 1/3.
func Points(text string) (variable string, points []ring.Number, err error) {
	r := newReader("")
	defer r.recover(&err)
	p := r.parser(text)
	if p.peek().kind != name {
		p.unexpected("the name of a variable, as in g = 1/3")
	}
	variable = p.take().text
	p.expect("=")
	for more := true; more; more = p.accept(",") {
		points = append(points, p.constant(p.sum()))
	}
	p.end()
	return variable, points, nil
}

func (p *parser) constantInterval(b bounds) interval.Interval {
	i := interval.Line()
	if b.lo.term != nil {
		i.Lo, i.LoInf, i.LoClosed = p.constant(b.lo.term), false, b.lo.rel == lang.Le
	}
	if b.hi.term != nil {
		i.Hi, i.HiInf, i.HiClosed = p.constant(b.hi.term), false, b.hi.rel == lang.Le
	}
	if i.IsEmpty() {
		fail(0, "the interval %v is empty", i)
	}
	return i
}

// constant evaluates a term without the index or real variables.
func (r *reader) constant(bare *lang.Expr) ring.Number {
	r.measure(bare)
	c := denest(must(lang.Resolve(&lang.Claim{Defs: r.ordered, Formula: lang.Compare(bare, lang.Eq, lang.Small(0))})))
	x := must(lang.NewEvaluator(c).Value(c.Formula.Args[0]))
	if x.BitLen() > lang.MaxDigits*33/10 {
		refuse(lang.TooLarge, bare.Pos, "a number has more than %d digits", lang.MaxDigits)
	}
	return x
}
