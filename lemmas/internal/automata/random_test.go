package automata

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/cells"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

var trials = flag.Int("trials", 10, "random formulas in each field")

var slopes = []string{"(1 + sqrt(5))/2", "sqrt(2)", "2 - sqrt(3)", "(sqrt(13) - 1)/2", "1/(sqrt(7) - 1)", "3/2"}

// twin is one formula written twice: with quantifiers, and with the folds that the evaluator can run through.
type twin struct{ quantified, folded string }

func both(format string, parts ...twin) twin {
	var quantified, folded []any
	for _, p := range parts {
		quantified, folded = append(quantified, p.quantified), append(folded, p.folded)
	}
	return twin{fmt.Sprintf(format, quantified...), fmt.Sprintf(format, folded...)}
}

type writer struct {
	*rand.Rand
	quantifiers int // how many more may be written
	names       int
	forCells    bool // whether to keep to what cells take
}

func (w *writer) oneOf(texts ...string) twin {
	text := texts[w.IntN(len(texts))]
	return twin{text, text}
}

func (w *writer) term(vars []string, depth int) twin {
	small := w.oneOf("-3", "-1", "0", "1", "2", "5")
	if depth == 0 {
		return both("(%s + %s)", w.oneOf(vars...), small)
	}
	x, y := w.term(vars, depth-1), w.term(vars, w.IntN(depth))
	choice := w.IntN(12)
	if w.forCells && choice >= 9 {
		choice = 11
	}
	switch choice {
	case 0, 1, 2:
		return both("floor(c*%s + %s)", x, w.oneOf("0", "0", "1/2", "c/3"))
	case 3:
		return both("(%s - %s)", x, y)
	case 4:
		return both("%s(%s, %s)", w.oneOf("min", "max"), x, y)
	case 5:
		return both("%s(%s)", w.oneOf("abs", "ceil", "-"), x)
	case 6:
		return both("mod(%s, %s)", x, w.oneOf("2", "3", "-2"))
	case 7:
		return both("if(%s, %s, %s)", w.condition(vars, 0), x, small)
	case 8:
		return both("frac(c*%s)", w.term(vars, 0))
	case 9:
		w.names++
		j := w.oneOf(fmt.Sprint("j", w.names))
		return both("%s(%s, 0, 1, floor(c*(%s + %s)))", w.oneOf("sum", "least", "greatest"), j, w.oneOf(vars...), j)
	case 10:
		return both("nth(mod(%s, 2) + 1, %s, %s)", w.oneOf(vars...), x, small)
	}
	return both("(%s*%s)", w.oneOf("c", "2", "1/2"), w.term(vars, 0))
}

func (w *writer) condition(vars []string, depth int) twin {
	switch choice := w.IntN(5); {
	case depth == 0:
		return both("%s %s %s",
			w.term(vars, w.IntN(3)), w.oneOf("=", "!=", "<", "<=", ">", ">="), w.term(vars, w.IntN(2)))
	case choice < 3 && w.quantifiers > 0:
		w.quantifiers--
		w.names++
		name, lo, hi := fmt.Sprint("y", w.names), w.oneOf("0", "-4", vars[0]).folded, w.term(vars, 0).folded
		body := w.condition(append(slices.Clip(vars[len(vars)-1:]), name), depth-1)
		if choice == 0 {
			return twin{fmt.Sprintf("(forall %s >= %s: %[1]s <= %[3]s implies (%s))", name, lo, hi, body.quantified),
				fmt.Sprintf("all(%s, %s, %s, %s)", name, lo, hi, body.folded)}
		}
		return twin{fmt.Sprintf("(exists %s <= %s: %[1]s >= %[3]s and (%s))", name, hi, lo, body.quantified),
			fmt.Sprintf("(not all(%s, %s, %s, not (%s)))", name, lo, hi, body.folded)}
	}
	return both("((%s) %s (%s))",
		w.condition(vars, depth-1), w.oneOf("and", "or", "implies", "iff"), w.condition(vars, 0))
}

func sentence(t *testing.T, formula string, defs ...string) *lang.Claim {
	t.Helper()
	c, err := lang.ParseSentence(formula, defs)
	if err != nil {
		t.Fatalf("%s: %v", formula, err)
	}
	return c
}

var quick = Options{MaxStates: 20_000}

// isPastLimit fails the test at any other error.
func isPastLimit(t *testing.T, formula string, err error) bool {
	t.Helper()
	if fault, _ := errors.AsType[*lang.Error](err); err != nil && (fault == nil || fault.Fault != lang.TooLarge) {
		t.Fatalf("%s: %v", formula, err)
	}
	return err != nil
}

func needMost(t *testing.T, compared int) {
	if all := *trials * len(slopes); 3*compared < 2*all {
		t.Errorf("only %d of %d formulas were within the limits", compared, all)
	}
}

func TestAgainstBruteForce(t *testing.T) {
	compared := 0
	for i := range *trials * len(slopes) {
		w, def := writer{Rand: rand.New(rand.NewPCG(7, uint64(i))), quantifiers: 2}, "c = "+slopes[i%len(slopes)]
		formula := w.condition([]string{"a", "b"}, 1+w.IntN(2))
		claim := sentence(t, "forall a, b: "+formula.quantified, def)
		plans := Plans(claim)
		var reader *Reader
		var relation Relation
		err := WithPlan(plans[min(w.IntN(3), len(plans)-1)], quick, func(r *Reader, _ Plan) {
			reader, relation = r, r.Relation(claim.Formula.Body().Body(), 2)
		})
		if isPastLimit(t, formula.quantified, err) {
			continue
		}
		compared++
		folded := sentence(t, "forall a, b: "+formula.folded, def)
		for range 60 {
			values := []ring.Number{ring.Int(w.Int64N(60) - 20), ring.Int(w.Int64N(40) - 15)}
			want, err := lang.NewEvaluator(folded).Truth(folded.Formula.Body().Body(), values...)
			got := reader.At(relation.Machine, func(x machine.Var) ring.Number {
				return values[slices.Index(relation.Params, x)]
			})
			if err != nil || got != machine.Truth(want) {
				t.Fatalf("%s with %s at %v: got %d, want %v, %v", formula.quantified, def, values, got, want, err)
			}
		}
	}
	needMost(t, compared)
}

func TestAgainstCells(t *testing.T) {
	compared, proved := 0, 0
	for i := range *trials * len(slopes) {
		w, def := writer{Rand: rand.New(rand.NewPCG(8, uint64(i))), forCells: true}, "c = "+slopes[i%len(slopes)]
		formula, from := w.condition([]string{"n"}, w.IntN(3)).folded, []int64{-1000, -3, 1, 1 << 40}[w.IntN(4)]
		claim, err := lang.Parse(formula, []string{def})
		if err != nil {
			t.Fatal(err)
		}
		want, declined := cells.Decide(claim, cells.Range{From: ring.Int(from)}, cells.Options{Limit: 5000})
		got, err := Decide(sentence(t, fmt.Sprintf("forall n >= %d: %s", from, formula), def), quick)
		if isPastLimit(t, formula, err) || declined != nil {
			continue
		}
		if compared++; got.Holds {
			proved++
		}
		if got.Holds != want.Holds || !got.Holds && (!got.Least || want.Least && !got.At[0].Equal(want.At)) {
			t.Fatalf("%s with %s from %d: got %v at %v, want %v at %v",
				formula, def, from, got.Holds, got.At, want.Holds, want.At)
		}
	}
	if needMost(t, compared); proved == 0 || proved == compared {
		t.Errorf("%d of %d hold", proved, compared)
	}
}
