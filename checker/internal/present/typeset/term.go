package typeset

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A setter sets the formulas of one claim, and records the notation that they need explained.
type setter struct {
	notes []string        // keys of glossary
	taken map[string]bool // the claim's own names
}

func (s *setter) note(key string) {
	if !slices.Contains(s.notes, key) {
		s.notes = append(s.notes, key)
	}
}

// fresh returns a name that the claim does not use.
func (s *setter) fresh(letter string) *box {
	spelling := letter
	for k := 1; s.taken[spelling]; k++ {
		spelling = fmt.Sprint(letter, k)
	}
	return leaf(name, spelling)
}

// term sets a term that stands alone, with no brackets about it.
func (s *setter) term(e *syntax.Expr) *box {
	if isNumber(e) {
		return mark(s.unmarked(e))
	}
	return s.unmarked(e)
}

func isNumber(e *syntax.Expr) bool {
	switch e.Op {
	case syntax.Literal, syntax.Add, syntax.Mul, syntax.Neg, syntax.Inv, syntax.Sqrt:
		return !slices.ContainsFunc(e.Args, func(arg *syntax.Expr) bool { return !isNumber(arg) })
	}
	return false
}

func (s *setter) unmarked(e *syntax.Expr) *box {
	switch e.Op {
	case syntax.Literal:
		return leaf(numeral, e.Value.String())
	case syntax.Local, syntax.Variable:
		return leaf(name, e.Name)
	case syntax.Call:
		return s.call(e)
	case syntax.Add:
		return s.sum(e.Args)
	case syntax.Mul:
		return s.product(e.Args)
	case syntax.Neg:
		return join(leaf(prefix, "−"), s.summand(e.Args[0]))
	case syntax.Power:
		base := s.term(e.Args[0])
		if !isBase(e.Args[0]) {
			base = bracket(base)
		}
		return build(raised, "", base, s.term(e.Args[1]))
	case syntax.Floor:
		return build(fence, "⌊⌋", s.term(e.Args[0]))
	case syntax.Sqrt:
		return build(root, "", s.term(e.Args[0]))
	case syntax.If:
		return s.cases(e)
	case syntax.Nth:
		s.note("nth")
		return apply(leaf(symbol, "nth"), infix(s.term(e.Args[0]), ";", commas(list.Map(e.Args[1:], s.term)...)))
	case syntax.Count:
		return s.count(e)
	case syntax.First:
		return bracket(s.first(e, s.tail))
	case syntax.Sum, syntax.Least, syntax.Greatest:
		return s.fold(e)
	case syntax.Iterate:
		return s.iterate(e)
	}
	panic(unknown(e.Op.String()))
}

// unknown is the panic at a claim that has no typeset form. The statement is then shown as exact text.
type unknown string

func isBuiltIn(e *syntax.Expr, spelling string) bool {
	return e.Op == syntax.Call && e.Def.Predeclared && e.Name == spelling
}

// isBase reports whether a term takes an exponent without brackets.
func isBase(e *syntax.Expr) bool {
	bases := []syntax.Op{syntax.Literal, syntax.Local, syntax.Variable, syntax.Floor, syntax.First}
	return slices.Contains(bases, e.Op) || e.Op == syntax.Call && !isBuiltIn(e, "mod")
}

func isNegated(e *syntax.Expr) bool {
	return e.Op == syntax.Neg || e.Op == syntax.Mul && e.Args[0].Op == syntax.Neg
}

func isQuotient(e *syntax.Expr) bool {
	return e.Op == syntax.Mul && !isNegated(e) && e.Args[len(e.Args)-1].Op == syntax.Inv
}

// isOpen reports whether a term might seem to take in what follows it, as a sum's body does.
func isOpen(e *syntax.Expr) bool {
	switch e.Op {
	case syntax.Sum, syntax.Least, syntax.Greatest, syntax.If:
		return true
	case syntax.Neg, syntax.Mul, syntax.Add:
		return isOpen(e.Args[len(e.Args)-1])
	}
	return false
}

// summand sets what follows a plus or a minus.
func (s *setter) summand(e *syntax.Expr) *box {
	if e.Op == syntax.Add || isNegated(e) || isBuiltIn(e, "mod") {
		return bracket(s.term(e))
	}
	return s.term(e)
}

// closed sets a term that something follows.
func (s *setter) closed(e *syntax.Expr, set func(*syntax.Expr) *box) *box {
	if isOpen(e) {
		return bracket(s.term(e))
	}
	return set(e)
}

func (s *setter) sum(args []*syntax.Expr) *box {
	var parts []*box
	for k, arg := range args {
		set := s.summand
		switch {
		case k == 0 && isNegated(arg):
			set = s.term
		case k > 0 && arg.Op == syntax.Neg:
			parts, arg = append(parts, leaf(sign, "−")), arg.Args[0]
		case k > 0:
			parts = append(parts, leaf(sign, "+"))
		}
		if k < len(args)-1 {
			parts = append(parts, s.closed(arg, set))
		} else {
			parts = append(parts, set(arg))
		}
	}
	return join(parts...)
}

// product sets factors from the left: a divisor goes under all that is before it.
func (s *setter) product(args []*syntax.Expr) *box {
	if args[0].Op == syntax.Neg {
		rest := &syntax.Expr{Op: syntax.Mul, Args: slices.Concat(args[0].Args, args[1:])}
		return join(leaf(prefix, "−"), s.summand(rest))
	}
	last := args[len(args)-1]
	if last.Op == syntax.Inv {
		return build(fraction, "", s.factors(args[:len(args)-1]), s.term(last.Args[0]))
	}
	var left *box
	if len(args) == 2 {
		left = s.closed(args[0], s.factor)
	} else if left = s.product(args[:len(args)-1]); isOpen(args[len(args)-2]) {
		left = bracket(left)
	}
	right := s.factor(last)
	if adjoin(left, right) {
		return join(left, right)
	}
	return infix(left, "·", right)
}

func (s *setter) factors(args []*syntax.Expr) *box {
	if len(args) == 1 {
		return s.term(args[0])
	}
	return s.product(args)
}

func (s *setter) factor(e *syntax.Expr) *box {
	if e.Op == syntax.Mul && !isQuotient(e) {
		return bracket(s.term(e))
	}
	return s.summand(e)
}

// adjoin reports whether two factors need no dot: when they cannot be read as
// a call, a longer name, a longer numeral or a mixed number.
func adjoin(left, right *box) bool {
	l, r := left.ending(), right.bare()
	if r.kind == raised {
		r = r.parts[0].bare()
	}
	letter := func(b *box) bool { return b.kind == name && isLetter(b.text) }
	rounded := r.kind == fence && (r.text == "⌊⌋" || r.text == "⌈⌉")
	switch {
	case left.bare().kind == numeral:
		return letter(r) || rounded || r.kind == root || r.kind == fence && r.text == "()"
	case letter(l):
		return letter(r) || rounded
	}
	return left.bare().kind == fence && l.text == "()" && !l.prose && !r.prose &&
		(letter(r) || r.kind == fence && r.text == "()")
}

func (s *setter) call(e *syntax.Expr) *box {
	args := list.Map(e.Args, s.term)
	if !e.Def.Predeclared {
		if len(args) == 0 {
			return leaf(name, e.Name)
		}
		return apply(leaf(name, e.Name), args...)
	}
	switch e.Name {
	case "ceil":
		return build(fence, "⌈⌉", args[0])
	case "abs":
		return build(fence, "||", args[0])
	case "frac":
		s.note("frac")
		return build(fence, "{}", args[0])
	case "mod":
		s.note("mod")
		for k, arg := range e.Args {
			if !isBase(arg) {
				args[k] = bracket(args[k])
			}
		}
		return infix(args[0], "mod", args[1])
	case "round":
		s.note("round")
	}
	return apply(leaf(symbol, e.Name), args...)
}

func (s *setter) cases(e *syntax.Expr) *box {
	var rows []*box
	for opening := "if %"; e.Op == syntax.If; e, opening = e.Args[2], "else if %" {
		rows = append(rows, join(s.term(e.Args[1]), say(opening, stacked(s.inline(e.Args[0])))))
	}
	return build(cases, "", append(rows, join(s.term(e), say("otherwise")))...)
}

// stacked breaks a long condition after some of its words, since nothing breaks by itself within cases.
func stacked(b *box) *box {
	const width = 40
	if b.width <= lineWidth {
		return b
	}
	var rows, line []*box
	for k, part := range b.parts {
		if line = append(line, part); k == len(b.parts)-1 || part.prose && join(line...).width > width {
			rows, line = append(rows, join(join(line...))), nil
		}
	}
	return build(stack, "", rows...)
}

func (s *setter) fold(e *syntax.Expr) *box {
	index, body := leaf(name, e.Name), s.summand(e.Body())
	if e.Op == syntax.Sum {
		s.note("sum")
		return join(build(limits, "", leaf(symbol, "∑"), infix(index, "=", s.term(e.Args[0])), s.term(e.Args[1])), body)
	}
	s.note("least")
	operator := map[syntax.Op]string{syntax.Least: "min", syntax.Greatest: "max"}[e.Op]
	return join(build(limits, "", leaf(symbol, operator), s.between(e)), leaf(sign, " "), body)
}

// between sets the range of a fold's index.
func (s *setter) between(e *syntax.Expr) *box {
	return infix(infix(s.closed(e.Args[0], s.term), "≤", leaf(name, e.Name)), "≤", s.term(e.Args[1]))
}

func (s *setter) count(e *syntax.Expr) *box {
	s.note("count")
	k, from := s.fresh("k"), number.One
	if e.Def.FirstIndex != nil {
		from = *e.Def.FirstIndex
	}
	hit := infix(s.call(&syntax.Expr{Def: e.Def, Name: e.Name, Args: []*syntax.Expr{{Op: syntax.Local, Name: k.text}}}),
		"=", s.term(e.Args[0]))
	return join(leaf(symbol, "#"), build(fence, "{}", infix(infix(k, "≥", value(from)), ":", hit)))
}

func (s *setter) first(e *syntax.Expr, tail func(*syntax.Expr) *box) *box {
	bound := infix(leaf(name, e.Name), relations[e.Relations[0]], s.term(e.Args[0]))
	return say("the least integer % such that %", bound, tail(e.Body()))
}

func (s *setter) iterate(e *syntax.Expr) *box {
	s.note("iterate")
	var function *box
	if f := e.Body(); f.Op == syntax.Call && !f.Def.Predeclared && len(f.Args) == 1 &&
		f.Args[0].Op == syntax.Local && f.Args[0].Slot == e.Slot {
		function = leaf(name, f.Name)
	} else {
		function = bracket(infix(leaf(name, e.Name), "↦", s.term(f)))
	}
	times := s.term(e.Args[0])
	if !isBase(e.Args[0]) {
		times = bracket(times)
	}
	return apply(build(raised, "", function, join(leaf(prefix, "∘"), times)), s.term(e.Args[1]))
}

// value sets a number of a claim, with a positive part first if it has one.
func value(x number.Num) *box {
	e := syntax.Scope{}.Expression(check.Unlimited(), x.String()).Body
	turned := func(e *syntax.Expr) *syntax.Expr {
		if e.Op == syntax.Add && isNegated(e.Args[0]) && !isNegated(e.Args[1]) {
			return &syntax.Expr{Op: syntax.Add, Args: []*syntax.Expr{e.Args[1], e.Args[0]}}
		}
		return e
	}
	if e.Op == syntax.Mul {
		e = &syntax.Expr{Op: syntax.Mul, Args: slices.Concat([]*syntax.Expr{turned(e.Args[0])}, e.Args[1:])}
	}
	return new(setter).term(turned(e))
}

func integer(x number.Integer) *box { return value(x.Num) }

func interval(i number.Interval) *box {
	lo, hi, ends := join(leaf(prefix, "−"), leaf(symbol, "∞")), leaf(symbol, "∞"), []byte("()")
	if i.Lo.IsFinite() {
		lo = value(i.Lo.At)
	}
	if i.Hi.IsFinite() {
		hi = value(i.Hi.At)
	}
	if i.Lo.IsFinite() && i.Lo.IsClosed() {
		ends[0] = '['
	}
	if i.Hi.IsFinite() && i.Hi.IsClosed() {
		ends[1] = ']'
	}
	return mark(build(fence, string(ends), commas(lo, hi)))
}

// place sets an interval in a table, where a point stands for itself.
func place(i number.Interval) *box {
	if i.IsPoint() {
		return say("the point %", value(i.Lo.At))
	}
	return interval(i)
}

// member says that a term lies in one of some intervals.
func member(x *box, set ...number.Interval) *box {
	if !slices.ContainsFunc(set, number.Interval.IsPoint) {
		return infix(x, "∈", mark(separated(leaf(sign, "∪"), list.Map(set, interval))))
	}
	return separated(say(" or "), list.Map(set, func(i number.Interval) *box {
		if i.IsPoint() {
			return infix(x, "=", value(i.Lo.At))
		}
		return infix(x, "∈", interval(i))
	}))
}
