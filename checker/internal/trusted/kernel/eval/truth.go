package eval

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Truth is True, False, or a condition that is still undecided. It is never changed once built.
// The functions here combine truths by Kleene's three-valued logic.
type Truth struct {
	Op          TruthOp
	Args        []*Truth // of a negation, a conjunction or an equivalence
	Left, Right Symbol   // of a comparison
	Relation    syntax.Relation
}

// A TruthOp says what remains of a condition.
type TruthOp uint8

const (
	Leaf TruthOp = iota // True, False or Unknown
	Comparison
	Negation
	Conjunction
	Equivalence
)

// These three are told apart by their addresses. Nothing more can be learnt about Unknown.
var True, False, Unknown = new(Truth), new(Truth), new(Truth)

func (t *Truth) IsDecided() bool { return t == True || t == False }

func (t *Truth) String() string {
	switch t {
	case True:
		return "true"
	case False:
		return "false"
	}
	return "undecided"
}

// Decide compares with zero a difference that has one of the possible signs.
func Decide(possible number.Signs, relation syntax.Relation) *Truth {
	switch possible & relation.Signs() {
	case possible:
		return True
	case 0:
		return False
	}
	return Unknown
}

func Not(t *Truth) *Truth {
	switch t {
	case True:
		return False
	case False:
		return True
	}
	return &Truth{Op: Negation, Args: []*Truth{t}}
}

// And asks for count truths in turn, and stops at the first that is false.
func And(count int, operand func(k int) *Truth) *Truth {
	var undecided []*Truth
	for k := range count {
		t := operand(k)
		if t == False {
			return False
		}
		if t != True {
			undecided = append(undecided, t)
		}
	}
	if len(undecided) == 0 {
		return True
	}
	return &Truth{Op: Conjunction, Args: undecided}
}

// Or asks for count truths in turn, and stops at the first that is true.
func Or(count int, operand func(k int) *Truth) *Truth {
	return Not(And(count, func(k int) *Truth { return Not(operand(k)) }))
}

func Iff(s, t *Truth) *Truth {
	switch {
	case !s.IsDecided() || !t.IsDecided():
		return &Truth{Op: Equivalence, Args: []*Truth{s, t}}
	case s == t:
		return True
	}
	return False
}

// Counted charges for a truth that stays in memory because it is undecided, and returns it.
func Counted(c *check.Check, t *Truth) *Truth {
	if !t.IsDecided() {
		c.Expand(2)
	}
	return t
}
