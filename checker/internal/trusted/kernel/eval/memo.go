package eval

import (
	"math/bits"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file has the evaluator's three caches. Each is right because a tree is never changed, and
// the value of an expression depends only on its Free names. Without them only the cost would differ.

// Constants holds the values of terms with no free name. Any machines may share one; nil remembers nothing.
type Constants map[*syntax.Expr]number.Num

func (m *Machine) closedTerm(e *syntax.Expr, locals []Value) number.Num {
	x, found := m.Constants[e]
	if found {
		return x
	}
	x = m.compute(e, locals).Constant
	if m.Constants != nil {
		m.Constants[e] = x
	}
	return x
}

// A memo remembers calls and the prefixes of sums by their integer arguments, so that a walk given
// by nested sums is taken once. It belongs to one machine, whose variables never change.
type memo struct {
	calls    map[memoKey]Value
	prefixes map[memoKey][]number.Num
	size     int
}

const memoSize = 1 << 18

// A memoKey is a body, a first integer, and the values of the body's free locals in the order of their slots.
type memoKey struct {
	body     *syntax.Expr
	integers [4]int64
}

// prepare bounds the memory in use, between formulas. Until it is first called nothing is remembered.
func (m *memo) prepare() {
	switch {
	case m.calls == nil || m.size > memoSize/2 || len(m.calls) > memoSize/16:
		*m = memo{calls: map[memoKey]Value{}, prefixes: map[memoKey][]number.Num{}}
	case len(m.calls) > memoSize/256:
		clear(m.calls) // a small table stays in the processor's cache; a running sum is kept for the next n
	}
}

// key declines unless first and the free locals are a few small integers.
func (m *memo) key(body *syntax.Expr, first number.Num, free syntax.Free, locals []Value) (key memoKey, ok bool) {
	slots := uint64(free &^ syntax.AnyVariable)
	if m.calls == nil || bits.OnesCount64(slots) >= len(key.integers) {
		return key, false
	}
	key.body = body
	key.integers[0], ok = first.Int64()
	for k := 1; ok && slots != 0; k++ {
		local := &locals[bits.TrailingZeros64(slots)]
		slots &= slots - 1
		key.integers[k], ok = local.Constant.Int64()
		ok = ok && local.IsConstant()
	}
	return key, ok
}

// call evaluates a term's definition on the latest locals, and pops them.
func (m *Machine) call(def *syntax.Def, locals []Value) Value {
	defer m.pop(locals)
	key, ok := m.callKey(def, locals)
	if !ok {
		return m.term(def.Body, locals)
	}
	if v, found := m.memo.calls[key]; found {
		return v
	}
	v := m.term(def.Body, locals)
	m.memo.remember(key, v)
	return v
}

// callKey declines for a call that is not worth remembering, and otherwise pays for looking it up.
func (m *Machine) callKey(def *syntax.Def, locals []Value) (key memoKey, ok bool) {
	if def.Predeclared || def.Body.Op == syntax.Sum { // too cheap, or remembered by its prefixes
		return key, false
	}
	if key, ok = m.memo.key(def.Body, number.Zero, def.Body.Free, locals); ok {
		m.Spend(1)
	}
	return key, ok
}

func (m *memo) remember(key memoKey, v Value) {
	if m.size < memoSize {
		m.calls[key] = v
		m.size++
	}
}

// prefixes are the partial sums of one sum from one first index: sums[k] is that of k + 1 terms, all constant.
type prefixes struct {
	key      memoKey
	keyed    bool
	sums     []number.Num
	extended bool
}

func (m *memo) prefixesOf(sum *syntax.Expr, lo number.Num, locals []Value) (p prefixes) {
	body := sum.Args[2]
	if p.key, p.keyed = m.key(body, lo, body.Free.Without(sum.Slot), locals); p.keyed {
		p.sums = m.prefixes[p.key]
	}
	return p
}

// longest returns how many of the first count terms have been added up, and their sum.
func (p *prefixes) longest(count int) (done int, sum number.Num) {
	done = min(count, len(p.sums))
	if done == 0 {
		return 0, number.Zero
	}
	return done, p.sums[done-1]
}

// extend records the sum of the constant terms up to the one at k, unless an earlier sum is missing.
func (m *memo) extend(p *prefixes, k int, sum number.Num) {
	if p.keyed && k == len(p.sums) && m.size < memoSize {
		p.sums, p.extended = append(p.sums, sum), true
		m.size++
	}
}

func (m *memo) store(p *prefixes) {
	if p.extended {
		m.prefixes[p.key] = p.sums
	}
}
