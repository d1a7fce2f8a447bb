package automata

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

var marked = []string{"P(x) = x > 0", "Q(x) = x < 0", "R(x) = x = 5", "Never(x) = x < x", "Both(x) = P(x) and Q(x)"}

// onCalls decides a sentence over the marked conditions, and shows each call of one to see before it is read.
func onCalls(t *testing.T, formula string, see func(r *Reader, name string, frame []*machine.Machine)) {
	t.Helper()
	c := sentence(t, formula, marked...)
	err := WithPlan(Plan{Slope: Plans(c)[0].Slope}, quick, func(r *Reader, _ Plan) {
		r.Extend = func(e *lang.Expr, frame []*machine.Machine) *machine.Machine {
			if e.Op == lang.Call {
				see(r, e.Def.Name, frame)
			}
			return nil
		}
		r.Decide(c)
	})
	if err != nil {
		t.Fatalf("%s: %v", formula, err)
	}
}

func TestConjuncts(t *testing.T) {
	for body, want := range map[string]string{
		"P(x) and Q(x)":                          "+P(x), +Q(x)",
		"not (P(x) or Q(x))":                     "-P(x), -Q(x)",
		"not (P(x) implies Q(x))":                "+P(x), -Q(x)",
		"not (not (P(x) and Q(x)))":              "+P(x), +Q(x)",
		"not (P(x) and Q(x) implies not R(x))":   "+P(x), +Q(x), +R(x)",
		"P(x) and not (Q(x) or (R(x) or x = 1))": "+P(x), -Q(x), -R(x), -x = 1",
		"not (P(x) and Q(x))":                    "-P(x) and Q(x)",
		"P(x) or Q(x)":                           "+P(x) or Q(x)",
		"P(x) implies Q(x)":                      "+P(x) implies Q(x)",
		"not (P(x) iff Q(x))":                    "-P(x) iff Q(x)",
		"0 < x < 9":                              "+0 < x < 9",
		"Both(x)":                                "+Both(x)",
	} {
		var got []string
		for _, c := range conjunctsOf(sentence(t, "exists x: "+body, marked...).Formula.Body(), false) {
			got = append(got, map[bool]string{false: "+", true: "-"}[c.negated]+c.condition.String())
		}
		if got := strings.Join(got, ", "); got != want {
			t.Errorf("%s: got %s, want %s", body, got, want)
		}
	}
}

func TestReadingStopsAtAConstantlyFalseConjunctOnly(t *testing.T) {
	for run, want := range map[string]string{
		"exists x: P(x) and Never(x) and R(x)":          "P Never",
		"exists x: (Never(x) and P(x)) and R(x)":        "Never",
		"forall x: P(x) or not Never(x) or R(x)":        "P Never",
		"forall x: Never(x) implies R(x)":               "Never",
		"exists x: Both(x) and R(x)":                    "Both P Q",
		"exists x: P(x) and Q(x) and R(x)":              "P Q R",
		"exists x < 0: P(x) and R(x)":                   "P R",
		"forall x: P(x) and Q(x) implies R(x)":          "P Q R",
		"forall x: not P(x) or not Q(x) or R(x)":        "P Q R",
		"exists x: P(x) and Q(x) and R(x) or x = 1":     "P Q",
		"forall x: all(j, 0, x, P(j) or j < 1 or R(j))": "P R",
	} {
		for _, formula := range []string{run, "not (" + run + ")"} {
			var read []string
			onCalls(t, formula, func(_ *Reader, name string, _ []*machine.Machine) { read = append(read, name) })
			if got := strings.Join(read, " "); got != want {
				t.Errorf("%s: read %s, want %s", formula, got, want)
			}
		}
	}
}

func TestAConjunctHasThoseBeforeItOnItsPath(t *testing.T) {
	for formula, want := range map[string][]int64{
		"exists x >= 0: x < 4 and x != 2 and R(x) and x = 1":          {0, 1, 3},
		"forall x >= 0: x < 4 implies x = 2 or R(x) or x = 1":         {0, 1, 3},
		"exists x >= 0: exists y < 3: x < y and R(x)":                 {0, 1},
		"exists x >= 0: exists y < 3: x < y and (exists z: R(z - z))": {0, 1},
	} {
		var got []int64
		onCalls(t, formula, func(r *Reader, _ string, frame []*machine.Machine) {
			for x := int64(-2); x < 9; x++ {
				if !r.OnPath(r.Compare(frame[0], lang.Eq, r.Number(ring.Int(x)))).Is(machine.False) {
					got = append(got, x)
				}
			}
		})
		if !slices.Equal(got, want) {
			t.Errorf("%s: R is read where x is in %v, want %v", formula, got, want)
		}
	}
}

// chain says that a < y1 < … < b, through more variables than a machine can read.
func chain(last string) string {
	names := make([]string, machine.MaxVars+2)
	links, before := "", "a"
	for i := range names {
		names[i] = fmt.Sprint("y", i+1)
		links, before = links+before+" < "+names[i]+" and ", names[i]
	}
	return fmt.Sprintf("(exists %s >= 0: %s%s < %s)", strings.Join(names, ", "), links, before, last)
}

func TestAChainIsEliminatedLinkByLink(t *testing.T) {
	for formula, want := range map[string]string{
		"forall a, b >= 0: " + chain("b") + " iff b - a > 14": "true []",
		"forall a, b >= 0: " + chain("b") + " iff b - a > 15": "false [0 15]",
		"forall a: not " + chain("y14"):                       "true []", // y14 < y14, so nothing is multiplied
	} {
		v, err := Decide(sentence(t, formula), quick)
		if err != nil {
			t.Errorf("%s: %v", formula, err)
		} else if got := fmt.Sprint(v.Holds, " ", v.At); got != want {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

func TestSmallestConjunctsAreMultipliedFirst(t *testing.T) {
	// The product of the three congruences passes the limit, and the last two conjuncts leave no x.
	const formula = "exists x: mod(x, 7) = 1 and mod(x, 9) = 1 and mod(x, 11) = 1 and x >= 0 and x < 0"
	if v, err := Decide(sentence(t, formula), quick); err != nil || v.Holds {
		t.Errorf("got %v, %v", v, err)
	}
}
