package lang

import (
	"math"
	"slices"

	"beattycert/ring"
)

// term evaluates the body of a fold at j.
func (v *Evaluator) term(e *Expr, j ring.Number) ring.Number {
	// Arguments of calls in progress may lie above the frame, so the body gets a copy.
	frame, top := v.frame, len(v.stack)
	v.stack = append(append(v.stack, v.stack[frame:frame+e.Args[0].Slot]...), v.sized(e, j))
	v.frame = top
	x := v.value(e.Args[3])
	v.frame, v.stack = frame, v.stack[:top]
	return x
}

func (v *Evaluator) fold(e *Expr) ring.Number {
	lo, hi := v.integer(e.Args[1]), v.integer(e.Args[2])
	if hi.Less(lo) {
		if e.Op == Least || e.Op == Greatest {
			v.fail(Undefined, e, "the range from %v to %v is empty", lo, hi)
		}
		return truth(e.Op == All)
	}
	if e.Op != All && ring.Int(int64(v.Work)).Less(hi.Sub(lo)) {
		v.fail(TooLarge, e, "its range takes more work than the limit")
	}
	if e.Op == Sum {
		if x, ok := v.tabledSum(e, lo, hi); ok {
			return x
		}
	}
	one := ring.Int(1)
	x := v.term(e, lo)
	for j := lo.Add(one); j.Cmp(hi) <= 0 && !(e.Op == All && x.IsZero()); j = j.Add(one) {
		switch y := v.term(e, j); e.Op {
		case Sum:
			x = v.arithmetic(e, Add, x, y)
		case Greatest:
			x = ring.Max(x, y)
		default:
			x = ring.Min(x, y)
		}
	}
	return x
}

func (v *Evaluator) iterate(e *Expr) ring.Number {
	k, x := v.integer(e.Args[1]), v.value(e.Args[2])
	if k.Sign() < 0 {
		v.fail(Undefined, e, "a map is applied %v times", k)
	}
	for ; k.Sign() > 0; k = k.Sub(ring.Int(1)) {
		x = v.term(e, x)
	}
	return x
}

// maxTable is the most terms that one sum remembers.
const maxTable = 1 << 17

// maxSpent keeps Evaluator.Spent far from overflow.
const maxSpent = math.MaxInt >> 8

// partialSums holds the sums of a run of terms, from its origin up and down.
type partialSums struct {
	frame    []ring.Number // what the terms depend on, besides their index
	origin   int64
	up, down []ring.Number // up[i] sums i terms from the origin on, and down[i] the i terms before it
	termWork int           // of the latest term
}

// before returns the sum of the terms from the origin to j − 1.
func (t *partialSums) before(j int64) ring.Number {
	if j >= t.origin {
		return t.up[j-t.origin]
	}
	return t.down[t.origin-j].Neg()
}

// tabledSum adds up a range that is not empty as a difference of partial sums.
// It evaluates no term outside the range, and gives up on terms of two fields.
func (v *Evaluator) tabledSum(e *Expr, from, to ring.Number) (ring.Number, bool) {
	lo, _ := from.Int64()
	hi, _ := to.Int64()
	if max(from.BitLen(), to.BitLen()) > 60 || hi-lo >= maxTable {
		return ring.Number{}, false
	}
	var frame []ring.Number
	for slot := range e.Args[0].Slot {
		if e.Args[3].reads&slotBit(slot) != 0 {
			frame = append(frame, v.stack[v.frame+slot])
		}
	}
	t := v.sums[e]
	if t == nil {
		t = &partialSums{up: make([]ring.Number, 1), down: make([]ring.Number, 1)}
	}
	v.sums[e] = nil // a recurrence may come back to this sum while its table grows
	defer func() { v.sums[e] = t }()
	if lo >= t.origin+int64(len(t.up)) || hi < t.origin-int64(len(t.down)) ||
		len(t.up)+len(t.down) > maxTable || !slices.EqualFunc(frame, t.frame, ring.Number.Equal) {
		t.frame, t.origin, t.up, t.down = frame, lo, t.up[:1], t.down[:1]
	}
	known := hi - lo + 1 // how many terms are not evaluated now
	extend := func(sums *[]ring.Number, j int64) bool {
		before := v.Spent
		last, x := (*sums)[len(*sums)-1], v.term(e, ring.Int(j))
		t.termWork, known = min(v.Spent-before, DefaultWork), known-1
		ok := ring.SameField(last, x)
		if ok {
			*sums = append(*sums, v.sized(e, last.Add(x)))
		}
		return ok
	}
	ok := true
	for j := t.origin + int64(len(t.up)) - 1; ok && j <= hi; j++ {
		ok = extend(&t.up, j)
	}
	for j := t.origin - int64(len(t.down)); ok && j >= lo; j-- {
		ok = extend(&t.down, j)
	}
	if !ok || !ring.SameField(t.before(hi+1), t.before(lo)) {
		return ring.Number{}, false
	}
	if lo != t.origin {
		v.Spent = min(v.Spent+int(known)*t.termWork, maxSpent)
	}
	return t.before(hi + 1).Sub(t.before(lo)), true
}
