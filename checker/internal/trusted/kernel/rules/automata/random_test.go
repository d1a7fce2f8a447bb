package automata_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/evidence/mutation/plain"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

var rounds = flag.Int("rounds", 25, "random conditions for each slope")

// digits returns the string of x by Lemma 1: a 1 wherever the rest of its phase allows one.
func digits(system *numeration.System, x int64) (ones []bool) {
	rest, at := system.Slope.Mul(number.Int(x)).Frac(), numeration.Start(1)
	for !rest.IsZero() {
		step, letter := system.Places[at.Place].Step, numeration.Letter(0)
		if !rest.Less(step) {
			rest, letter = rest.Sub(step), 1
		}
		if system.IsLast(at.Place) {
			rest = rest.Mul(system.Eta)
		}
		ones, at = append(ones, letter == 1), system.After(at.Place, letter, 1)
	}
	return ones
}

// holdsAt runs a relation on the digits of some integers, and so many zeros more.
func holdsAt(r *automata.Reader, relation automata.Relation, zeros int, values ...int64) bool {
	var word []numeration.Letter
	m := relation.Holds
	for k, v := range m.Vars {
		for place, isOne := range digits(r.System, values[slices.Index(relation.Arguments, v)]) {
			if place == len(word) {
				word = append(word, 0)
			}
			word[place] |= numeration.Letter(machine.Flag(isOne)) << k
		}
	}
	s := m.Start()
	for _, letter := range append(word, make([]numeration.Letter, zeros)...) {
		if !s.IsSink() {
			s = m.Edges(s)[slices.Index(slices.Collect(m.At(s).Letters), letter)]
		}
	}
	return m.Output(s)
}

// A writer makes up conditions. Each quantifier has so few values to try, or a witness so near a crossing,
// that brute force is exact.
type writer struct {
	*rand.Rand
	names int
}

func (w *writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w *writer) whole(vars []string, depth int) string {
	x := w.pick(vars...)
	switch w.IntN(2 + 6*min(depth, 1)) {
	case 0:
		return x
	case 1:
		return fmt.Sprintf("(%s + %d)", x, w.IntN(9)-4)
	case 2:
		return fmt.Sprintf("(%s %s %s)", w.whole(vars, depth-1), w.pick("+", "-"), w.whole(vars, 0))
	case 3:
		return fmt.Sprintf("mod(%s, %d)", w.whole(vars, depth-1), 2+w.IntN(2))
	case 4:
		return fmt.Sprintf("%s(%s, %s)", w.pick("min", "max"), x, w.whole(vars, 0))
	}
	return fmt.Sprintf("%s(%s)", w.pick("floor", "ceil", "round"), w.real(vars, depth-1))
}

func (w *writer) real(vars []string, depth int) string {
	return w.whole(vars, depth) + w.pick("*xi", "*xi", "*(1 + xi)", "*(1 - xi) + xi", "/2", "*xi + 1/3", "")
}

func (w *writer) pattern(depth int) string {
	if depth == 0 {
		return w.pick("0", "0", "1", "1", "2", ".", ".", "[1-3]", "[02]")
	}
	return fmt.Sprintf(w.pick("%s%s", "%s%s", "(%s|%s)", "(%s)*%s", "%s(%s)+", "(%s)?%s", ".*%s%s"),
		w.pattern(depth-1), w.pattern(w.IntN(depth)))
}

func (w *writer) condition(vars []string, depth int) string {
	relation := w.pick("<", "<=", "=", "!=", ">", ">=")
	w.names++
	k, x := fmt.Sprint("k", w.names), w.pick(vars...)
	inner := func() string { return w.condition([]string{k, w.pick(vars...)}, depth-1) }
	switch w.IntN(4 + 10*min(depth, 1)) {
	case 0, 1:
		return fmt.Sprintf("%s %s %s", w.real(vars, 1), relation, w.whole(vars, 1))
	case 2:
		return fmt.Sprintf("frac(%s) %s %s", w.real(vars, 0), relation, w.pick("xi", "1/2", "0", "frac("+x+"*xi)"))
	case 3:
		return fmt.Sprintf("ostrowski(%s, xi) matches %q", w.whole(vars, 0), w.pattern(2))
	case 4, 5:
		return fmt.Sprintf("(%s) %s (%s)",
			w.condition(vars, depth-1), w.pick("and", "or", "implies", "iff"), w.condition(vars, depth-1))
	case 6:
		return fmt.Sprintf("exists %s >= %s: %[1]s < %[2]s + 4 and (%s)", k, x, inner())
	case 7:
		return fmt.Sprintf("forall %s < %s: %[1]s >= %[2]s - 3 implies (%s)", k, x, inner())
	case 8:
		return fmt.Sprintf("exists %s: floor(%[1]s*(1 + xi)) = %s and (%s)", k, x, inner())
	case 9:
		return fmt.Sprintf("exists %s, j%[1]s >= -1: %[1]s + j%[1]s <= 2 and (%s)", k,
			w.condition([]string{k, "j" + k, x}, 0))
	case 10:
		return fmt.Sprintf("all(%s, mod(%s, 3), 3, %s)", k, x, inner())
	case 11: // conjuncts of every shape, of which some read one variable of the run, or neither
		part := func(own ...string) string { return w.condition(append(own, x), 0) }
		return fmt.Sprintf("forall %s, j%[1]s >= 0: %[1]s < 3 and not (j%[1]s > 2 or %s) implies (%s implies not not %s)",
			k, part(k), part(), part("j"+k, w.pick(vars...)))
	case 12:
		return fmt.Sprintf("exists %s, j%[1]s >= 0: %[1]s + j%[1]s < 4 and not ((%s) %s (%s))", k,
			w.condition([]string{k, x}, 0), w.pick("and", "or", "implies", "iff"), inner())
	}
	return fmt.Sprintf("Shared(%s, %s)", w.whole(vars, 1), w.whole(vars, 0))
}

func texts(key string, items ...string) *plain.Tree {
	list := &plain.Tree{Key: key}
	for _, item := range items {
		list.Items = append(list.Items, &plain.Tree{Text: item})
	}
	return list
}

// read returns the machine of the last definition, with the one before it shared.
func read(slope string, defs []string) (r *automata.Reader, relation automata.Relation, err error) {
	limits := check.DefaultLimits()
	limits.Work = 1_500_000
	c := check.New(&check.Node{}, limits)
	defer c.Catch(&err)
	var claim automata.Claim
	claim.Defs, claim.Formula = defs, "0 = 0"
	claim.Compile(c)
	parsed := claim.Parsed().Definitions
	r = automata.NewReader(c, eval.Number(c, slope))
	r.Share(parsed[len(parsed)-2])
	return r, r.Relation(parsed[len(parsed)-1]), nil
}

func TestRandomConditionsAgreeWithBruteForce(t *testing.T) {
	slopes := []string{
		"(sqrt(5) - 1)/2", "(3 - sqrt(5))/2", "sqrt(2) - 1", "sqrt(2)/2", "sqrt(3) - 1", "(sqrt(13) - 3)/2", "sqrt(7) - 2",
	}
	for seed, slope := range slopes {
		w, mixed := &writer{Rand: rand.New(rand.NewPCG(uint64(seed), 1))}, 0
		for range *rounds {
			vars := []string{"x", "y"}
			defs := []string{"xi = " + slope, "Shared(x, y) = " + w.condition(vars, 0), "C(x, y) = " + w.condition(vars, 2)}
			r, relation, err := read(slope, defs)
			if err != nil {
				if !strings.Contains(err.Error(), "limit.") {
					t.Errorf("%q: %v", defs, err)
				}
				continue
			}
			if !relation.Holds.KeepsOutputOnZeros() {
				t.Errorf("%q: zeros change the output", defs)
			}
			mixed += len(relation.Holds.Outputs) - 1
			for _, size := range []int64{0, 1, 2, 3, 5, 9, 20, 50, 1000, 1e12} {
				x, y := w.Int64N(2*size+1)-size, w.Int64N(2*size+1)-size
				got := holdsAt(r, relation, w.IntN(3), x, y)
				claim := &plain.Tree{Items: []*plain.Tree{texts("defs", defs...),
					{Key: "formula", Text: fmt.Sprintf("C(%d, %d)", x, y)}, {Key: "refuted", Text: fmt.Sprint(!got)}}}
				if err := plain.Judge("automata", claim, 1e7); err != nil {
					t.Fatalf("%q at %d, %d: the machine says %t: %v", defs, x, y, got, err)
				}
			}
		}
		if mixed < *rounds/2 {
			t.Errorf("%s: only %d of %d conditions were built and are not constant", slope, mixed, *rounds)
		}
	}
}
