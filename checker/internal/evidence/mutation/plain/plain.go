// Package plain is a second opinion on claims, for tests. It decides a claim
// from its meaning, by brute force, and never sees a proof. It has its own
// parser and arithmetic and imports the standard library alone.
//
// Its two answers differ in strength. A refutation is an exact computation at
// one point. A confirmation is exact for walks, for return partitions and for
// short ranges of n; elsewhere it says only that no sample failed:
//
//	formulas in n   the ends of the range, powers of ten, the places where two
//	                sides cross, and n whose phase is at, just before or just
//	                after a jump of a floor or a comparison
//	shift sets      such n, for d at each endpoint and 10⁻², 10⁻³⁰ and 10⁻³⁶ to
//	                each side of it
//	substitutions   every factor of up to eight gaps, and the conjugacy at and
//	                near the ends of each interval
//	inequalities    a grid that holds the ends and the formula's constants
//	digit swaps     every short string, and the extreme strings of 240 digits
//	sentences       for each quantifier, the values near its bound, near 0, and near
//	                where two sides cross
//	sequences       the same, with each term computed from its definition
package plain

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

var (
	// ErrFalse says that the claim is false, or has no meaning.
	ErrFalse = errors.New("false")
	// ErrUnconfirmed says that brute force did not settle the claim.
	ErrUnconfirmed = errors.New("not confirmed")
	// ErrTooFar is ErrUnconfirmed for a claim on a sequence at an index that no computation of terms can reach.
	ErrTooFar = fmt.Errorf("%w: the terms are too far out", ErrUnconfirmed)
)

// judges has an evaluator for each kind. A file may add its own in an init function.
var judges = map[string]func(*judge, *Tree){
	"counterexample": (*judge).counterexample,
	"digit-swap":     (*judge).digitSwap,
	"first-return":   (*judge).firstReturn,
	"for-all":        (*judge).forAll,
	"foreign-word":   (*judge).foreignWord,
	"inequality":     (*judge).inequality,
	"rotation-walk":  (*judge).rotationWalk,
	"shift-set":      (*judge).shiftSet,
	"substitution":   (*judge).substitution,
	"walk-extrema":   (*judge).walkExtrema,
}

// Kinds lists the kinds of claim that Judge knows, sorted.
func Kinds() []string { return slices.Sorted(maps.Keys(judges)) }

// Judge returns nil if it confirms the claim within a budget of steps, and
// otherwise an error that wraps ErrFalse or ErrUnconfirmed.
func Judge(kind string, claim *Tree, budget int) error {
	return attempt(func() {
		if judges[kind] == nil {
			giveUp("no evaluator for the kind %q", kind)
		}
		judges[kind](&judge{budget: budget}, claim)
	})
}

// attempt returns the verdict that stops a computation, if one does.
func attempt(compute func()) (err error) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case verdict:
			err = p.error
		default:
			panic(p)
		}
	}()
	compute()
	return nil
}

// A judge is the state of one call of Judge.
type judge struct {
	budget int
	smooth bool   // floors are dropped, which leaves their rates of growth
	trace  []mark // what the latest evaluation saw

	sentences bool // the language is that of format 2
	reach     int  // how far a quantifier looks from each of its centres
	guessed   bool // the latest value rests on a quantifier that found nothing
}

func (j *judge) spend(steps int) {
	if j.budget -= steps; j.budget < 0 {
		giveUp("too many steps")
	}
}

// A verdict unwinds to attempt.
type verdict struct{ error }

func expect(ok bool, format string, args ...any) {
	if !ok {
		panic(verdict{fmt.Errorf("%w: %s", ErrFalse, fmt.Sprintf(format, args...))})
	}
}

func giveUp(format string, args ...any) {
	panic(verdict{fmt.Errorf("%w: %s", ErrUnconfirmed, fmt.Sprintf(format, args...))})
}

// A Tree is a scalar with a Text, or a list or mapping with Items.
type Tree struct {
	Key, Text string
	Items     []*Tree
}

// optional returns the field with this key, or nil.
func (t *Tree) optional(key string) *Tree {
	for _, item := range t.Items {
		if item.Key == key {
			return item
		}
	}
	return nil
}

func (t *Tree) field(key string) *Tree {
	item := t.optional(key)
	expect(item != nil, "no field %q", key)
	return item
}

func (t *Tree) list(key string) []*Tree {
	if item := t.optional(key); item != nil {
		return item.Items
	}
	return nil
}

func (t *Tree) flag(key string) bool {
	item := t.optional(key)
	return item != nil && item.Text == "true"
}

func (t *Tree) number(key string) number { return readNumber(t.field(key).Text) }

func (t *Tree) interval(key string) interval { return readInterval(t.field(key).Text) }

func (t *Tree) set(key string) (s set) {
	for _, item := range t.list(key) {
		s = append(s, readInterval(item.Text))
	}
	return s
}

// is expects a field to have the value that brute force found.
func (t *Tree) is(key string, found number) {
	expect(t.number(key).cmp(found) == 0, "%s is %v, not %s", key, found, t.field(key).Text)
}
