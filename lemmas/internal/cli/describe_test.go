package cli

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/lang"
)

const lowerWythoff = "--def=A(n) = floor(n*phi)"

func TestProveByAutomata(t *testing.T) {
	for _, c := range []invocation{
		invoke(0, "true\nmethod: automata", "prove", "forall n >= 4: exists i, j >= 1: A(i) + A(j) = n", lowerWythoff),
		invoke(0, "method: cells", "prove", "A(n) < 2*n", lowerWythoff),
		invoke(0, "kind: automata", "prove", "A(n) < 2*n", lowerWythoff, "--method=automata"),
		invoke(1, "the least counterexample is m = 1, n = 1", "prove", "A(m) + A(n) = A(m + n)", lowerWythoff),
		invoke(0, "the least witness is k = 62", "prove", "exists k >= 1: A(k) = 100", lowerWythoff),
		invoke(1, "the least witness is k = 62", "prove", "not exists k >= 1: A(k) = 100", lowerWythoff),
		invoke(1, "the least counterexample is k = 62", "prove", "there is no k with A(k) = 100", lowerWythoff),
		invoke(1, "no value of k will do", "prove", "exists k >= 1: A(k) = 2", lowerWythoff),
		invoke(1, "and there is no least", "prove", "for all integers k, A(k) >= 0", lowerWythoff),
		invoke(3, "outside the decidable class: i*j: it is not linear",
			"prove", "exists i, j >= 2: i*j = 91", "--method=automata"),
		invoke(3, "--max-states raises",
			"prove", "exists i, j >= 1: A(i) + A(j) = n", lowerWythoff, "--max-states=30", "--method=automata"),
		invoke(2, "a count from 1", "prove", "n = n", "--max-states=0"),
		invoke(2, `has no ")"`, "prove", `zeckendorf(n) matches "(1"`),
	} {
		c.check(t)
	}
}

func TestDescribe(t *testing.T) {
	says := func(text, condition string, more ...string) invocation {
		return invoke(0, text, append([]string{"describe", condition, lowerWythoff}, more...)...)
	}
	for _, c := range []invocation{
		says("the finite set {1, 3}", "not exists i, j >= 1: A(i) + A(j) = n"),
		says("every n but those in {1, 3}", "exists i, j >= 1: A(i) + A(j) = n"),
		says("{-7..618033}", "A(n) < 10^6", "--from=-7"),
		says("holds for no n", "A(n) < n"),
		says("the n with frac(n*(1 + sqrt(5))/4) < 1/2", "A(n) is even"),
		says("the n with frac(n*(3 + sqrt(5))/4) < 1/2", "A(n) + n is even"),
		says("holds for every n", "A(n) >= n"),
		says("the n that are 1, 2 modulo 3, except 4; and also 9", "mod(n, 3) > 0 and n != 4 or n = 9"),
		says("0 modulo 2, if n > 100", "exists k > 50: n = 2*k"),
		says("members: 1, 3, 4, ...", "n in A", "--members=3"),
		says("the n with (3 - sqrt(5))/2 < frac(n*phi)", "n in A"),
		says("1/3 < frac(n*sqrt(7)) < 1/2", "floor(6*frac(n*sqrt(7))) = 2"),
		says("frac(n*sqrt(2)/2)", "exists k >= 1: n = floor(k*sqrt(2))"),
		says("(19 - sqrt(19))/19 < frac(n*sqrt(19)/19)", "exists k >= 1: n = floor(k*sqrt(19))"),
		says("n + 1 is a Fibonacci number", "not exists i, j >= 1: A(i) + A(j) + j = n"),
		says("n - 1000 is a Pell number", `pell(n - 1000) matches "10*"`),
		says("of every other one: 2, 5, ...", `zeckendorf(n) matches "10(00)*"`),
		says(`zeckendorf(n) matches "10+10*"`, `zeckendorf(n) matches "10*10*"`),
		says("ostrowski(n, sqrt(3)) matches", `ostrowski(n, sqrt(3)) matches "2.*"`),
		invoke(3, "nothing is certified", "describe", `zeckendorf(17*n) matches "1.*101"`),
		invoke(3, "not linear", "describe", "exists k: n = k*k"),
		invoke(2, "this has 2: m, n", "describe", "m < n"),
		invoke(2, "this has 0", "describe", "exists k: k = 1"),
		invoke(2, "needs a condition", "describe"),
		invoke(2, "--members must", "describe", "n = 1", "--members=-1"),
		invoke(2, "a file of its own", "describe", "n = 1", "--dot=-"),
	} {
		c.check(t)
	}
}

func TestDescribeWritesTheAutomaton(t *testing.T) {
	dot, walnut := filepath.Join(t.TempDir(), "set.dot"), filepath.Join(t.TempDir(), "set.txt")
	invoke(0, "automaton: 2 states",
		"describe", `zeckendorf(n) matches "10*"`, "--dot", dot, "--walnut", walnut).check(t)
	for path, want := range map[string]string{
		dot: "  1 [shape=doublecircle]\n  start -> 0\n" +
			"  0 -> 0 [label=\"0\"]\n  0 -> 1 [label=\"1\"]\n  1 -> 1 [label=\"0\"]\n}",
		walnut: "msd_fib\n\n0 0\n0 -> 0\n1 -> 1\n\n1 1\n0 -> 1\n",
	} {
		if text, err := os.ReadFile(path); err != nil || !strings.Contains(string(text), want) {
			t.Errorf("%s: %v\n%s", path, err, text)
		}
	}
	invoke(0, "ost described [0 3] [1 2];", "describe", "frac(n*sqrt(3)) < 1/2", "--walnut", walnut).check(t)
}

func TestLongWorkIsReported(t *testing.T) {
	var printed bytes.Buffer
	cmd := new(cobra.Command)
	cmd.SetErr(&printed)
	(&buildLog{cmd: cmd}).report(lang.Named("P"), 12)
	if got := printed.String(); got != "after 0 s: 12 states for P\n" {
		t.Errorf("got %q", got)
	}
}
