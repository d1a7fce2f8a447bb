package kernel

import "slices"

// signs is a set of the signs that a number may have.
type signs uint8

const (
	negative signs = 1 << iota
	null
	positive
	anySign = negative | null | positive
)

func signOf(sign int) signs { return 1 << (sign + 1) }

func (i Interval) signs() (s signs) {
	lo, hi := i.Lo.cmp(End{}), i.Hi.cmp(End{})
	return pick(lo < 0, negative, 0) | pick(lo <= 0 && hi >= 0, null, 0) | pick(hi > 0, positive, 0)
}

// A truth is yes, no, or a condition that is still undecided. The functions here
// combine truths by Kleene's three-valued logic.
type truth struct {
	op          string // "compare", "not", "and" or "iff"
	args        []*truth
	left, right *linear
	relation    signs
}

var yes, no, unknown = &truth{op: "true"}, &truth{op: "false"}, &truth{op: "unknown"}

func (t *truth) decided() bool { return t == yes || t == no }

// decide compares a difference that has one of the possible signs with zero.
func decide(possible, relation signs) *truth {
	switch possible & relation {
	case possible:
		return yes
	case 0:
		return no
	}
	return unknown
}

func not(t *truth) *truth {
	if t.decided() {
		return pick(t == yes, no, yes)
	}
	return &truth{op: "not", args: []*truth{t}}
}

// conjunction asks for count truths in turn, and stops at the first no.
func conjunction(count int, next func(k int) *truth) *truth {
	var undecided []*truth
	for k := range count {
		if t := next(k); t == no {
			return no
		} else if t != yes {
			undecided = append(undecided, t)
		}
	}
	if len(undecided) == 0 {
		return yes
	}
	return &truth{op: "and", args: undecided}
}

func iff(s, t *truth) *truth {
	if s.decided() && t.decided() {
		return pick(s == t, yes, no)
	}
	return &truth{op: "iff", args: []*truth{s, t}}
}

// sameTruth and sameLinear report whether two expressions are identical.
func (m *meter) sameTruth(s, t *truth) bool {
	return s.op == t.op && s.relation == t.relation && m.sameLinear(s.left, t.left) && m.sameLinear(s.right, t.right) &&
		slices.EqualFunc(s.args, t.args, m.sameTruth)
}

func (m *meter) sameLinear(x, y *linear) bool {
	if x == y || x == nil || y == nil {
		return x == y
	}
	m.spend(4)
	return len(x.multiples) == len(y.multiples) && x.form.equal(y.form) && slices.EqualFunc(x.multiples, y.multiples, func(p, q multiple) bool {
		a, b := p.atom, q.atom
		return m.weigh(p.factor).Equal(q.factor) && (a == b ||
			m.sameLinear(a.x, b.x) && m.sameLinear(a.y, b.y) && (a.y == nil || m.sameTruth(a.test, b.test)))
	})
}
