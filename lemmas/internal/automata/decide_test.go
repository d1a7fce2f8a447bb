package automata

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

var wythoff = []string{
	"phi = (1 + sqrt(5))/2",
	"A(n) = floor(n*phi)",
	"G(n) = floor(n/phi)",
	"In(x) = exists k >= 1: A(k) = x",
	"Multiple(x, d) = exists k: x = d*k",
}

func TestVerdicts(t *testing.T) {
	for formula, want := range map[string]string{
		"forall n >= 4: exists i, j >= 1: A(i) + A(j) = n":               "true [] false",
		"forall n >= 2: exists i, j >= 1: A(i) + A(j) = n":               "false [3] true",
		"exists i >= 1: exists j > i: A(i) + A(j) = 100":                 "true [2 60] true",
		"forall i, j >= -5: A(i) + A(j) = A(i + j)":                      "false [-5 -5] true",
		"forall x: A(-x) = -A(x) - 1":                                    "false [0] true",
		"exists x: A(x) < -10^30":                                        "true * false",
		"exists x: A(x) = A(-10^24)":                                     "true [-1000000000000000000000000] true",
		"exists x >= 0: exists y < x: x > 2 and y > -9":                  "true [3 -8] true",
		"exists x: forall y: y <= x":                                     "false [] false",
		"forall x, y: x = y":                                             "false * false",
		"exists x, y: 1 = 1":                                             "true [0 0] false",
		"exists x > phi: x < 2*phi":                                      "true [2] true",
		"not exists x, y: x != 0 and phi*x = y":                          "true [] false",
		"forall x >= 1: count(G, x) = if(In(x), 2, 1)":                   "true [] false",
		"forall x: In(x + 1) or In(x) or x < 0":                          "true [] false",
		"forall x: In(x/2) implies In(x/2) and Multiple(x, 2)":           "true [] false",
		"forall x: Multiple(x, 6) iff Multiple(x, 2) and Multiple(x, 3)": "true [] false",
		"forall x >= 0: all(j, 0, x, A(j) <= A(x))":                      "true [] false",
		"forall x: x*(A(x + 1) - A(x)) != 10":                            "false [10] true",
		"forall x: sqrt(2) < sqrt(3) and (1 = 1 or 1/0 = x)":             "true [] false",
		"exists x > 0: frac(x*sqrt(2)) < (sqrt(2) - 1)^10":               "true [5741] true",
	} {
		v, err := Decide(sentence(t, formula, wythoff...), Options{})
		if err != nil {
			t.Errorf("%s: %v", formula, err)
			continue
		}
		at := fmt.Sprint(v.At)
		if strings.Contains(want, "*") && len(v.At) > 0 {
			at = "*"
		}
		if got := fmt.Sprint(v.Holds, " ", at, " ", v.Least); got != want {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for _, c := range []struct {
		formula string
		fault   lang.Fault
		says    string
	}{
		{"forall x, y: x*y = y*x", lang.Outside, "x*y: it is not linear"},
		{"forall x: mod(7, x) < 7", lang.Outside, "mod(7, x): it is not linear"},
		{"forall x: A(x) != floor(x*sqrt(2))", lang.Outside, "two quadratic fields"},
		{"forall x: 1/mod(x, 2) > 0", lang.Outside, "division by zero"},
		{"forall x: sum(j, 1, x, j) > 0", lang.Outside, "not constant"},
		{"forall x: nth(mod(x, 3), 1, 2) > 0", lang.Outside, "no entry 0"},
		{`forall x: zeckendorf(x/2) matches "1"`, lang.Outside, "not always an integer"},
		{`forall x: zeckendorf(x) matches "1" or pell(x) matches "1"`, lang.Outside, "one numeration"},
		{`forall x: ostrowski(x, 2) matches "1"`, lang.Undefined, "irrational"},
		{`forall x: pell(x) matches "(1"`, lang.Malformed, "has no"},
		{"forall x: mod(x, 10^6) < 10^6", lang.TooLarge, "cases"},
		{"forall x: exists y: x = 300*y", lang.TooLarge, "x = 300*y: it needs an automaton of more than 20000 states"},
	} {
		_, err := Decide(sentence(t, c.formula, wythoff...), quick)
		fault, ok := errors.AsType[*lang.Error](err)
		if !ok || fault.Fault != c.fault || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s: got %v, want %q", c.formula, err, c.says)
		}
	}
}

// greedy writes the digits of x over weights that are listed by hand.
func greedy(x int, weights []int) (digits string) {
	for i := len(weights) - 1; i >= 0; i-- {
		digits, x = digits+fmt.Sprint(x/weights[i]), x%weights[i]
	}
	return digits
}

func TestPatternsSeeGreedyDigits(t *testing.T) {
	for digits, weights := range map[string][]int{
		"zeckendorf(x)":                {1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233},
		"pell(x)":                      {1, 2, 5, 12, 29, 70, 169},
		"ostrowski(x, sqrt(3))":        {1, 3, 4, 11, 15, 41, 56, 153, 209},
		"ostrowski(x, 1/(sqrt(19)-3))": {1, 3, 4, 15, 19, 53},
	} {
		for _, words := range []string{"", ".*", ".*1(00)*", "0[12]0*", "(0|10)*", ".*2.?", "1.*1"} {
			claim := sentence(t, fmt.Sprintf("forall x: %s matches %q", digits, words))
			want := regexp.MustCompile("^0*(" + words + ")$")
			for _, plan := range Plans(claim) {
				err := WithPlan(plan, Options{}, func(r *Reader, _ Plan) {
					m := r.Relation(claim.Formula.Body(), 1).Machine
					for x := -20; x < 300; x++ {
						got := r.At(m, func(machine.Var) ring.Number { return ring.Int(int64(x)) })
						if got != machine.Truth(x >= 0 && want.MatchString("00"+greedy(x, weights))) {
							t.Fatalf("%v with the slope %v is wrong at %d", claim.Formula, plan.Slope, x)
						}
					}
				})
				if err != nil {
					t.Fatal(err)
				}
			}
		}
	}
}

func TestSlopeFitsTheClaim(t *testing.T) {
	for formula, want := range map[string]string{
		"forall x: floor(x/(sqrt(19) - 3)) < x":          "(3 + sqrt(19))/10",
		"forall x: floor(x*sqrt(8)) < floor(x*sqrt(18))": "-1 + sqrt(2)",
		"forall x: x < sqrt(3)":                          "-1 + sqrt(3)",
		"forall x: x < 3":                                "(-1 + sqrt(5))/2",
		"forall x: floor(x*sqrt(11)) < floor(sqrt(2))*x": "-3 + sqrt(11)",
	} {
		if got := Plans(sentence(t, formula))[0].Slope.String(); got != want {
			t.Errorf("%s: the slope is %s, not %s", formula, got, want)
		}
	}
}
