package plain

import (
	"slices"
	"strings"
)

// This file evaluates the inner parts of a formula for Try: it searches quantifiers at the jumps of their floors,
// and remembers constants and partial sums, without which a walk of r steps would cost r².

// prepare gives the nodes of e the sampler's ways of evaluating them.
func (s *sampler) prepare(e *expr) {
	if e == nil {
		return
	}
	for _, arg := range e.args {
		s.prepare(arg)
	}
	switch def := s.defs[e.op]; {
	case e.op == "forall" || e.op == "exists":
		e.special = func(_ *formula, scope *binding) number { return s.search(e, scope) }
	case e.op == "sum":
		e.special = func(_ *formula, scope *binding) number { return s.sum(e, scope) }
	case e.op == "sqrt":
		e.special = func(_ *formula, scope *binding) number {
			x := s.value(e.args[0], scope)
			if !x.isRational() && x.sign() > 0 {
				giveUp("the root of %v", x)
			}
			return x.sqrt()
		}
	case def.head != nil && len(def.head.args) == 0:
		e.special = func(_ *formula, scope *binding) number {
			if b := lookUp(scope, e.op); b != nil { // a parameter hides the definition
				return b.value
			}
			return s.constant(def.body)
		}
	}
}

func lookUp(scope *binding, name string) *binding {
	for scope != nil && scope.name != name {
		scope = scope.outer
	}
	return scope
}

// A free name has this prefix where a definition uses it, since no binder of the caller can capture it.
const outerPrefix = "."

func bare(name string) string { return strings.TrimPrefix(name, outerPrefix) }

// free lists the variables on which e depends.
func (s *sampler) free(e *expr) []string {
	if names, done := s.names[e]; done || e == nil {
		return names
	}
	var names []string
	args := e.args
	under := func(binder, body *expr) {
		names = slices.DeleteFunc(slices.Clone(s.free(body)), func(name string) bool { return name == binder.op })
	}
	switch def := s.defs[e.op]; {
	case e.op == "forall" || e.op == "exists":
		under(args[0], args[4])
		args = args[3:4]
	case slices.Contains([]string{"sum", "least", "greatest", "all", "iterate"}, e.op):
		under(args[0], args[3])
		args = args[1:3]
	case def.head != nil && len(def.head.args) == len(args):
		for _, name := range s.free(def.body) {
			if !slices.ContainsFunc(def.head.args, func(param *expr) bool { return param.op == name }) {
				names = append(names, outerPrefix+bare(name))
			}
		}
	case e.op != "" && len(args) == 0:
		names = []string{e.op}
	}
	for _, arg := range args {
		names = append(names, s.free(arg)...)
	}
	slices.Sort(names)
	s.names[e] = slices.Compact(names)
	return s.names[e]
}

// A memoKey is a node with the values of its variables.
type memoKey struct {
	node   *expr
	values string
}

// A memo is the value of a constant, or the partial sums found so far.
type memo struct{ values []number }

// recall finds the memo of e, but for its bound name, that goes with a number.
func (s *sampler) recall(e *expr, bound string, with number, scope *binding) *memo {
	key := memoKey{e, with.String()}
	for _, name := range s.free(e) {
		b := lookUp(scope, name)
		if name != bare(name) {
			b = lookUp(s.variables, bare(name))
		}
		if name != bound && b != nil {
			key.values += "," + b.value.String()
		}
	}
	if s.known[key] == nil {
		s.known[key] = &memo{}
	}
	return s.known[key]
}

// aside evaluates a term in full, leaving no trace, and reports whether that took no guess.
func (s *sampler) aside(e *expr, scope *binding) (x number, isSure bool) {
	guessed, probing, trace := s.guessed, s.probing, s.trace
	s.guessed, s.probing, s.trace = false, false, nil
	defer func() { s.guessed, s.probing, s.trace = s.guessed || guessed, probing, trace }()
	x = s.value(e, scope)
	return x, !s.guessed
}

func (s *sampler) constant(body *expr) number {
	if s.smooth {
		return s.value(body, s.variables)
	}
	m := s.recall(body, "", zero, s.variables)
	if m.values == nil {
		x, isSure := s.aside(body, s.variables)
		if !isSure {
			return x
		}
		m.values = []number{x}
	}
	return m.values[0]
}

func (s *sampler) sum(e *expr, scope *binding) number {
	index, lo, hi := e.args[0].op, s.value(e.args[1], scope), s.value(e.args[2], scope)
	if s.probing || s.smooth {
		return s.fold(e, lo, hi, scope)
	}
	count := max(0, hi.small()-lo.small()+1)
	m := s.recall(e.args[3], index, lo, scope)
	if m.values == nil {
		m.values = []number{zero}
	}
	for k := len(m.values); k <= count; k++ {
		term, isSure := s.aside(e.args[3], &binding{index, lo.add(integer(k - 1)), scope})
		if !isSure {
			return s.fold(e, lo, hi, scope)
		}
		m.values = append(m.values, m.values[k-1].add(term))
	}
	return m.values[count]
}

var (
	tiny        = tenTo(-6)
	realOffsets = []number{zero, fraction(1, 7), fraction(1, 2), one, fraction(1, 200), fraction(10, 3)}
)

// search decides a quantifier by a value, or else guesses.
func (s *sampler) search(e *expr, scope *binding) number {
	q, sought := quantifierOf(e), e.op == "exists"
	origin := q.origin(s.formula, scope)
	inside := origin.add(one)
	if q.isReal {
		inside = origin.add(fraction(3, 13))
	}
	if strings.HasPrefix(q.relation, "<") {
		inside = origin.sub(inside.sub(origin))
	}
	if s.probing || s.smooth {
		return s.value(q.body, &binding{q.name, inside, scope})
	}

	var values []number
	if offered := s.given[q.name]; offered != nil {
		_ = attempt(func() { values = append(values, s.value(offered, scope)) })
	}
	centres := []number{origin}
	for _, l := range s.compared(q.name, scope, q.body) {
		centres = append(centres, l.value)
	}
	offsets := realOffsets
	if !q.isReal {
		offsets = nil
		for k := range map[bool]int{false: 10, true: 40}[sought] {
			offsets = append(offsets, integer(k))
		}
	} else if sought {
		offsets = append(slices.Clip(offsets), tiny)
	}
	for _, offset := range offsets {
		for _, centre := range centres {
			if !q.isReal {
				centre = centre.floor()
			}
			values = append(values, centre.add(offset), centre.sub(offset))
		}
	}
	if q.isReal {
		for _, x := range s.breaks(q, inside, scope) {
			values = append(values, x, x.sub(tiny), x.add(tiny))
		}
	}

	seen, bound := map[string]bool{}, q
	if q.limit != nil {
		bound.limit = &expr{value: origin}
	}
	values = slices.DeleteFunc(values, func(x number) bool {
		name := x.String()
		again := seen[name]
		seen[name] = true
		return again || !q.isReal && !x.isInteger() || !bound.allows(s.formula, x, scope)
	})
	return truth(q.finds(s.formula, scope, values, sought) == sought)
}

// breaks follows each floor and comparison of the body from x along its tangent, to where it next changes.
func (s *sampler) breaks(q quantifier, x number, scope *binding) (found []number) {
	guessed := s.guessed
	defer func() { s.probing, s.guessed, s.trace = false, guessed, nil }()
	_ = attempt(func() { // the body need not be defined at x
		var traces [2][]mark
		for k, y := range []number{x, x.add(tiny)} {
			s.probing, s.trace = true, nil
			s.value(q.body, &binding{q.name, y, scope})
			traces[k] = s.trace
		}
		for k := range min(len(traces[0]), len(traces[1])) {
			here, slope := traces[0][k].value, traces[1][k].value.sub(traces[0][k].value).div(tiny)
			if slope.sign() == 0 {
				continue
			}
			if traces[0][k].isFloor {
				here = here.frac()
				found = append(found, x.add(one.sub(here).div(slope)))
			}
			found = append(found, x.sub(here.div(slope)))
		}
	})
	return found
}
