package plain

import (
	"slices"
	"strings"
)

// A formula is a condition with the definitions and real variables that it sees.
type formula struct {
	*judge
	body      *expr
	defs      map[string]definition
	variables *binding
	firsts    map[string]number // the first index of each sequence, in a claim of that kind
	further   int               // what the term in hand adds to the reach
}

type definition struct{ head, body *expr }

// A binding gives a name a value, ahead of those in outer.
type binding struct {
	name  string
	value number
	outer *binding
}

// A mark is the argument of a floor, or the difference of the sides of a comparison.
type mark struct {
	value   number
	isFloor bool
}

var standardDefs = []string{
	"ceil(x) = -floor(-x)", "round(x) = floor(x + 1/2)", "frac(x) = x - floor(x)", "abs(x) = if(x < 0, -x, x)",
	"min(x, y) = if(x < y, x, y)", "max(x, y) = if(x < y, y, x)", "mod(x, y) = x - y*floor(x/y)",
}

func (j *judge) newFormula(text string, defs []*Tree) *formula {
	parse := func(text string) *expr { return (&parser{text, j.sentences}).whole() }
	f := &formula{judge: j, body: parse(text), defs: map[string]definition{}}
	define := func(text string) {
		left, right, _ := strings.Cut(text, "=")
		head := parse(strings.TrimSuffix(left, ":"))
		expect(f.defs[head.op].head == nil, "%s is defined twice", head.op)
		f.defs[head.op] = definition{head, parse(right)}
	}
	for _, text := range standardDefs {
		define(text)
	}
	for _, def := range defs {
		define(def.Text)
	}
	return f
}

func (j *judge) readFormula(claim *Tree) *formula {
	return j.newFormula(claim.field("formula").Text, claim.list("defs"))
}

func readNumber(text string) number {
	f := (&judge{budget: 100_000}).newFormula(text, nil)
	return f.value(f.body, nil)
}

func (f *formula) holdsAt(n number) bool { return f.holds(f.body, &binding{"n", n, f.variables}) }

func (j *judge) floor(x number) number {
	j.trace = append(j.trace, mark{x, true})
	if j.smooth {
		return x
	}
	return x.floor()
}

func (j *judge) compare(x, y number) int {
	if y, ok := y.over(x); ok {
		j.trace = append(j.trace, mark{x.sub(y), false})
	}
	return x.cmp(y)
}

func (f *formula) holds(e *expr, scope *binding) bool { return f.value(e, scope).sign() != 0 }

func truth(holds bool) number {
	if holds {
		return one
	}
	return zero
}

// value evaluates a term, or a condition as 1 or 0.
func (f *formula) value(e *expr, scope *binding) number {
	f.spend(1)
	if e.special != nil {
		return e.special(f, scope)
	}
	if e.op == "iterate" && f.sentences {
		return f.iterate(e, scope)
	}
	term := func(k int) number {
		expect(k < len(e.args), "%s lacks an argument", e.op)
		return f.value(e.args[k], scope)
	}
	holds := func(k int) bool { return term(k).sign() != 0 }
	if f.smooth && slices.Contains([]string{"and", "or", "implies"}, e.op) {
		return truth(holds(0) == holds(1)) // skips neither side, as only the trace matters
	}
	switch e.op {
	case "":
		return e.value
	case "+":
		return term(0).add(term(1))
	case "-":
		return term(0).sub(term(1))
	case "*":
		return term(0).mul(term(1))
	case "/":
		return term(0).div(term(1))
	case "^":
		base, exponent := term(0), term(1)
		if square := base.mul(base); exponent.isInteger() && exponent.sign() > 0 && (square.sign() == 0 || square.sub(one).sign() == 0) {
			return base.pow(2 - int(exponent.a.Bit(0))) // for 0 and ±1 only the parity matters
		}
		k := exponent.small()
		f.spend(max(k, -k) / 8)
		return base.pow(k)
	case "=", "!=", "<", "<=", ">", ">=":
		order := f.compare(term(0), term(1))
		if e.op == "!=" {
			return truth(order != 0)
		}
		return truth(strings.Contains(e.op, "<=>"[order+1:order+2]))
	case "not":
		return truth(!holds(0))
	case "and":
		return truth(holds(0) && holds(1))
	case "or":
		return truth(holds(0) || holds(1))
	case "implies":
		return truth(!holds(0) || holds(1))
	case "iff":
		return truth(holds(0) == holds(1))
	case "floor":
		return f.floor(term(0))
	case "sqrt":
		return term(0).sqrt()
	case "if":
		if holds(0) {
			return term(1)
		}
		return term(2)
	case "nth":
		k := term(0).small()
		expect(k >= 1, "nth(%d, ...)", k)
		return term(k)
	case "sum", "least", "greatest", "all":
		expect(len(e.args) == 4, "%s takes four arguments", e.op)
		return f.fold(e, term(1), term(2), scope)
	case "count":
		if f.firsts != nil {
			return f.countEarly(term(1), e.args[0].op)
		}
		return f.count(term(1), e.args[0].op)
	}
	for b := scope; b != nil; b = b.outer {
		if b.name == e.op {
			return b.value
		}
	}
	args := make([]number, len(e.args))
	for k := range args {
		args[k] = term(k)
	}
	return f.call(e.op, args...)
}

func (f *formula) call(name string, args ...number) number {
	def, known := f.defs[name]
	expect(known && len(def.head.args) == len(args), "%s with %d arguments is not defined", name, len(args))
	scope := f.variables
	for k, x := range args {
		scope = &binding{def.head.args[k].op, x, scope}
	}
	return f.value(def.body, scope)
}

func (f *formula) fold(e *expr, lo, hi number, scope *binding) number {
	if f.smooth { // the bounds may hold floors
		lo, hi = lo.floor(), hi.floor()
	}
	expect(lo.isInteger() && hi.isInteger(), "a range from %v to %v", lo, hi)
	var values []number
	for k := lo; !hi.less(k); k = k.add(one) {
		x := f.value(e.args[3], &binding{e.args[0].op, k, scope})
		if e.op == "all" && x.sign() == 0 {
			return zero
		}
		values = append(values, x)
	}
	switch e.op {
	case "all":
		return one
	case "sum":
		return total(values)
	}
	expect(len(values) > 0, "an empty range")
	if e.op == "least" {
		return slices.MinFunc(values, number.cmp)
	}
	return slices.MaxFunc(values, number.cmp)
}

func total(values []number) number {
	sum := zero
	for _, x := range values {
		sum = sum.add(x)
	}
	return sum
}

// count tries the k around x/rate, and all earlier ones if those are few.
func (f *formula) count(x number, name string) number {
	const reach = 6
	smooth, trace := f.smooth, f.trace
	f.smooth = true
	rate := f.call(name, far.add(one)).sub(f.call(name, far))
	f.smooth, f.trace = smooth, trace
	centre := f.floor(x.div(rate))
	first, last := centre.sub(integer(reach)), centre.add(integer(reach))
	if first.less(integer(20)) {
		first, last = one, integer(20+2*reach)
	} else if !f.call(name, first).less(x) {
		giveUp("%s strays from its rate", name)
	}
	if !x.less(f.call(name, last)) {
		giveUp("%s strays from its rate", name)
	}
	found := zero
	for k := first; k.less(last); k = k.add(one) {
		found = found.add(truth(f.compare(f.call(name, k), x) == 0))
	}
	return found
}
