package kernel

import (
	"math/bits"
	"slices"
)

// A value is a constant or a symbolic expression. It borrows the four words of a
// Num, with the expression in their rest, since a larger value halves the speed.
type value struct{ held words }

func known(x Num) value            { return value{x.words} }
func ofLinear(x *linear) value     { return value{words{rest: &rest{linear: x}}} }
func ofQuotient(x *quotient) value { return value{words{rest: &rest{quotient: x}}} }

func (v value) isConstant() bool {
	return v.held.rest == nil || v.linear() == nil && v.quotient() == nil
}

// number is the value of a constant, and 0 for an expression.
func (v value) number() Num { return Num{words: pick(v.isConstant(), v.held, words{})} }

// linear and quotient return the expression of a value that is not constant.
func (v value) linear() *linear     { return v.held.rest.linear }
func (v value) quotient() *quotient { return v.held.rest.quotient }

// An algebra does the operations in which some operand is not a constant.
type algebra interface {
	add(x, y value) value
	mul(x, y value) value
	inv(x value) value
	floor(x value) value
	choose(test *truth, x, y value) value
	compare(x, y value, relation signs) *truth
}

// A machine evaluates formulas. With constants alone that is exact evaluation.
// With a symbolic argument or variable it expands the formula in its algebra.
type machine struct {
	*check
	algebra   algebra
	variables []value
	growth    map[string]*Growth
	sides     [2]value // of the last comparison made
	stack     []value  // the locals of the calls under way

	// Calls and prefixes of sums are remembered by their integer arguments, so
	// that a walk given by nested sums is taken once.
	calls      map[memoKey]value
	prefixes   map[memoKey][]Num
	remembered int
}

type memoKey struct {
	body     *Expr
	integers [4]int64
}

const memoSize = 1 << 18

func (c *check) machine(variables []value, growth map[string]*Growth) *machine {
	return &machine{check: c, algebra: linearAlgebra{c}, variables: variables, growth: growth}
}

// holds evaluates a formula at the given arguments.
func (m *machine) holds(formula *Def, arguments ...value) *truth {
	if m.expansion, m.stack = 0, m.stack[:0]; m.calls == nil || m.remembered > memoSize/2 || len(m.calls) > memoSize/16 {
		m.calls, m.prefixes, m.remembered = map[memoKey]value{}, map[memoKey][]Num{}, 0
	} else if len(m.calls) > memoSize/256 {
		clear(m.calls) // a small table stays in the processor's cache; a running sum is kept for the next n
	}
	t := m.condition(formula.Body, m.locals(formula, arguments...))
	m.remembered += int(m.expansion) // a remembered call may hold any of these terms
	return t
}

// locals pushes the slots of a definition, with the first of them filled. The
// others hold old values, but each is written before it is read.
func (m *machine) locals(def *Def, arguments ...value) []value {
	base := len(m.stack)
	m.stack = slices.Grow(m.stack, def.slots)[:base+def.slots]
	copy(m.stack[base:], arguments)
	return m.stack[base:]
}

// release pops the latest locals.
func (m *machine) release(locals []value) { m.stack = m.stack[:len(m.stack)-len(locals)] }

func (m *machine) condition(e *Expr, locals []value) *truth {
	m.spend(1)
	operand := func(k int) *truth { return m.counted(m.condition(e.Args[k], locals)) }
	switch e.Op {
	case "not":
		return not(operand(0))
	case "and":
		return conjunction(len(e.Args), operand)
	case "or":
		return not(conjunction(len(e.Args), func(k int) *truth { return not(operand(k)) }))
	case "implies":
		return not(conjunction(2, func(k int) *truth {
			t := operand(k)
			return pick(k == 0, t, not(t))
		}))
	case "iff":
		return iff(operand(0), operand(1))
	case "call":
		inner := m.arguments(e, locals)
		defer m.release(inner)
		return m.condition(e.Def.Body, inner)
	case "all":
		lo, count := m.indices(e, locals)
		return conjunction(count, func(k int) *truth { return m.counted(m.condition(e.Args[2], e.bind(locals, lo, k))) })
	}
	right := m.term(e.Args[0], locals)
	return conjunction(len(e.Relations), func(k int) *truth {
		left := right
		right = m.term(e.Args[k+1], locals)
		return m.compare(left, right, relations[e.Relations[k]])
	})
}

func (m *machine) term(e *Expr, locals []value) value {
	if e.evaluated {
		return known(m.weigh(e.Value))
	} else if e.Op == "local" {
		m.weigh(locals[e.Slot].number())
		return locals[e.Slot]
	}
	v := m.compute(e, locals)
	if m.weigh(v.number()); e.uses == 0 {
		e.Value, e.evaluated = v.number(), true
	}
	return v
}

func (m *machine) compute(e *Expr, locals []value) value {
	switch e.Op {
	case "variable":
		require(m.variables != nil, "growth.parameter", "a counted sequence depends on %.40s", e.Name)
		return m.variables[e.Slot]
	case "call":
		return m.call(e.Def, m.arguments(e, locals))
	case "sum":
		return m.sum(e, locals)
	case "least", "greatest":
		return m.extreme(e, locals)
	case "if":
		test := m.condition(e.Args[0], locals)
		if test.decided() {
			return m.term(e.Args[pick(test == yes, 1, 2)], locals)
		}
		return m.algebra.choose(test, m.term(e.Args[1], locals), m.term(e.Args[2], locals))
	}
	x := m.term(e.Args[0], locals)
	switch e.Op {
	case "+":
		for _, arg := range e.Args[1:] {
			x = m.add(x, m.term(arg, locals))
		}
	case "*":
		for _, arg := range e.Args[1:] {
			x = m.mul(x, m.term(arg, locals))
		}
	case "neg":
		return m.neg(x)
	case "inv":
		return m.inv(x)
	case "floor":
		return m.floor(x)
	case "sqrt":
		return known(constant(x, "a radicand").Sqrt())
	case "^":
		return m.power(x, integer(m.term(e.Args[1], locals), "an exponent"))
	case "count":
		return m.count(e.Def, x)
	case "nth":
		k := integer(x, "an index")
		require(k.Sign() > 0 && k.Less(Int(int64(len(e.Args)))), "value.range", "nth has no item %v", k)
		return m.term(e.Args[m.times(k)], locals)
	}
	return x
}

func constant(x value, what string) Num {
	if !x.isConstant() {
		fail("value.constant", "%s is not constant", what)
	}
	return x.number()
}

func integer(x value, what string) Num {
	if !constant(x, what).IsInteger() {
		fail("value.integer", "%s is %v, not an integer", what, x.number())
	}
	return x.number()
}

func (m *machine) add(x, y value) value {
	if x.isConstant() && y.isConstant() {
		return known(m.weigh(x.number().Add(y.number())))
	}
	return m.algebra.add(x, y)
}

func (m *machine) mul(x, y value) value {
	if x.isConstant() && y.isConstant() {
		return known(m.weigh(x.number().Mul(y.number())))
	}
	return m.algebra.mul(x, y)
}

func (m *machine) neg(x value) value {
	if x.isConstant() {
		return known(x.number().Neg())
	}
	return m.algebra.mul(x, known(one.Neg()))
}

func (m *machine) inv(x value) value {
	if x.isConstant() {
		return known(x.number().Inv())
	}
	return m.algebra.inv(x)
}

func (m *machine) floor(x value) value {
	if x.isConstant() {
		if w := x.held; 2*bits.Len64(size(w.b))+bits.Len64(uint64(w.r())) > wordBits {
			m.spend(24) // the root of b²r takes big integers
		}
		return known(x.number().Floor())
	}
	return m.algebra.floor(x)
}

func (m *machine) compare(x, y value, relation signs) *truth {
	if m.sides = [2]value{x, y}; x.isConstant() && y.isConstant() {
		return decide(signOf(x.number().Cmp(y.number())), relation)
	}
	return m.algebra.compare(x, y, relation)
}

func (m *machine) power(x value, exponent Num) value {
	if exponent.Sign() < 0 {
		x = m.inv(x)
	}
	result, k := known(one), pick(exponent.Sign() < 0, exponent.Neg(), exponent).surd().a
	for bit := k.BitLen() - 1; bit >= 0; bit-- {
		if result = m.mul(result, result); k.Bit(bit) == 1 {
			result = m.mul(result, x)
		}
	}
	return result
}

func (m *machine) arguments(call *Expr, locals []value) []value {
	inner := m.locals(call.Def)
	for k, arg := range call.Args {
		inner[k] = m.term(arg, locals)
	}
	return inner
}

// key identifies a value of body by a first integer and by the locals it uses.
func (m *machine) key(body *Expr, first Num, uses uint64, locals []value) (key memoKey, ok bool) {
	key.body, uses = body, uses&^usesVariable
	key.integers[0], ok = first.Int64()
	ok = ok && m.calls != nil && bits.OnesCount64(uses) < len(key.integers)
	for k := 1; ok && uses != 0; k, uses = k+1, uses&(uses-1) {
		local := locals[bits.TrailingZeros64(uses)]
		key.integers[k], ok = local.number().Int64()
		ok = ok && local.isConstant()
	}
	return key, ok
}

// call evaluates a term's definition on the latest locals, and releases them.
func (m *machine) call(def *Def, locals []value) value {
	defer m.release(locals)
	if def.isPredeclared || def.Body.Op == "sum" { // too cheap to remember, or remembered already
		return m.term(def.Body, locals)
	}
	key, ok := m.key(def.Body, zero, def.Body.uses, locals)
	if !ok {
		return m.term(def.Body, locals)
	}
	v, found := m.calls[key]
	if m.spend(1); !found {
		if v = m.term(def.Body, locals); m.remembered < memoSize {
			m.calls[key] = v
			m.remembered++
		}
	}
	return v
}

// indices returns the first index of a fold and how many there are.
func (m *machine) indices(fold *Expr, locals []value) (lo Num, count int) {
	lo = integer(m.term(fold.Args[0], locals), "a bound")
	return lo, m.times(integer(m.term(fold.Args[1], locals), "a bound").Sub(lo).Add(one))
}

// bind gives a fold's index the value lo + k.
func (fold *Expr) bind(locals []value, lo Num, k int) []value {
	locals[fold.Slot] = known(lo.Add(Int(int64(k))))
	return locals
}

func (m *machine) sum(fold *Expr, locals []value) value {
	lo, count := m.indices(fold, locals)
	body := fold.Args[2]
	key, ok := m.key(body, lo, body.uses&^(1<<fold.Slot), locals)
	prefixes := pick(ok, m.prefixes[key], nil) // prefixes[k] is the sum of k + 1 terms
	done, total := min(count, len(prefixes)), zero
	if done > 0 {
		total = prefixes[done-1]
	}
	var symbolic []value
	for k := done; k < count; k++ {
		x := m.term(body, fold.bind(locals, lo, k))
		if !x.isConstant() {
			m.expand(1)
			symbolic = append(symbolic, x)
		} else if total = m.weigh(total.Add(x.number())); ok && k == len(prefixes) && m.remembered < memoSize {
			prefixes = append(prefixes, total)
			m.remembered++
		}
	}
	if len(prefixes) > done && done < count {
		m.prefixes[key] = prefixes
	}
	if symbolic == nil {
		return known(total)
	}
	return m.total(append(symbolic, known(total)))
}

// total adds by halves, so that a long symbolic sum is not copied term by term.
func (m *machine) total(terms []value) value {
	if len(terms) == 1 {
		return terms[0]
	}
	return m.add(m.total(terms[:len(terms)/2]), m.total(terms[len(terms)/2:]))
}

func (m *machine) extreme(fold *Expr, locals []value) (best value) {
	lo, count := m.indices(fold, locals)
	require(count > 0, "value.range", "the range of %s is empty", fold.Op)
	for k := range count {
		x := constant(m.term(fold.Args[2], fold.bind(locals, lo, k)), "the body of least or greatest")
		if k == 0 || x.Less(best.number()) == (fold.Op == "least") {
			best = known(x)
		}
	}
	return best
}

// count expands count(A, x) over the indices that A's growth row allows.
func (m *machine) count(def *Def, x value) value {
	growth := m.growth[def.Name]
	require(growth != nil, "growth.missing", "no growth row bounds %.40s", def.Name)
	first := m.neg(m.floor(m.mul(m.add(known(growth.High), m.neg(x)), known(growth.Rate.Inv()))))
	terms := []value{{}}
	for i := range m.times(growth.High.Sub(growth.Low).Div(growth.Rate).Floor().Add(one)) {
		k := m.add(first, known(Int(int64(i))))
		test := conjunction(2, func(step int) *truth {
			if step == 0 {
				return m.compare(k, known(one), positive|null)
			}
			return m.compare(m.call(def, m.locals(def, k)), x, null)
		})
		if !test.decided() {
			terms = append(terms, m.algebra.choose(test, known(one), value{}))
		} else if test == yes {
			terms[0] = m.add(terms[0], known(one))
		}
	}
	return m.total(terms)
}
