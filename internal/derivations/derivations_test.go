// Package derivations tests that certcheck accepts each derivation that certgen writes.
// The two sides are written apart, so this is where their readings of the specification meet.
package derivations

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"beattycert/checker"
)

// certgen runs the program, and returns its exit code with its words.
func certgen(t *testing.T, program string, args ...string) (int, string) {
	cmd := exec.CommandContext(t.Context(), program, args...)
	words, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return cmd.ProcessState.ExitCode(), string(words)
}

func TestCertcheckAcceptsWhatIsDerived(t *testing.T) {
	program := filepath.Join(t.TempDir(), "certgen.exe")
	if words, err := exec.Command("go", "build", "-o", program, "beattycert/cmd/certgen").CombinedOutput(); err != nil {
		t.Fatal(err, string(words))
	}
	t.Run("outlines", func(t *testing.T) {
		outlines, _ := filepath.Glob("../../lemmas/internal/derive/testdata/*.outline")
		dir := t.TempDir()
		for _, outline := range outlines {
			if code, words := certgen(t, program, "derive", outline, "-o", dir); code != 0 {
				t.Error(words)
			}
		}
		if _, err := checker.CheckPaths(dir); err != nil {
			t.Error(err)
		}
	})
	t.Run("random claims", func(t *testing.T) {
		const claims = 120
		g, file, dir := generator{rand.New(rand.NewPCG(9, 10))}, filepath.Join(t.TempDir(), "claims.yaml"), t.TempDir()
		var text bytes.Buffer
		for i := range claims {
			fmt.Fprintf(&text, "- {id: claim-%d, claim: %q}\n", i, g.claim())
		}
		if err := os.WriteFile(file, text.Bytes(), 0o666); err != nil {
			t.Fatal(err)
		}
		code, words := certgen(t, program, "prove", "--method", "derivation", "--file", file, "-o", dir)
		if code == 2 {
			t.Fatal(words)
		}
		settled := map[bool]int{}
		for i := range claims {
			path := filepath.Join(dir, fmt.Sprintf("claim-%d.yaml", i))
			if written, _ := os.ReadFile(path); bytes.Contains(written, []byte("\nundecided:")) {
				continue
			}
			theorems, err := checker.CheckPaths(path)
			if err != nil {
				t.Fatal(err)
			}
			settled[theorems[0].Refutes]++
		}
		if settled[false] < claims/5 || settled[true] < claims/5 {
			t.Errorf("of %d claims only %d were proved and %d refuted", claims, settled[false], settled[true])
		}
	})
}

type generator struct{ *rand.Rand }

func (g generator) pick(choices string) string {
	all := strings.Split(choices, "|")
	return all[g.IntN(len(all))]
}

// term leans toward what has requirements: quotients, roots, powers and ranges.
func (g generator) term(depth int) string {
	if depth == 0 {
		return g.pick("x|x|k|k|1|2|(1/2)|sqrt(2)")
	}
	shape := g.pick("(A + B)|(A - B)|(A*B)|floor(A)|frac(A)|min(A, B)|(A/k)|(A/(1 + abs(B)))|sqrt(abs(A))|(A)^2|2^k|" +
		"mod(A, k)|if(A > 0, 1/A, B)|sum(j, k, k + 1, x/j)|" +
		"least(j, 1, k, j)|iterate(z, 2, x, z/k)|nth(min(k, 2), A, B)")
	return strings.NewReplacer("A", g.term(depth-1), "B", g.term(0)).Replace(shape)
}

func (g generator) comparison() string {
	return g.term(1+g.IntN(2)) + g.pick(" < | <= | = | != | > ") + g.term(g.IntN(2))
}

func (g generator) claim() string {
	shape := g.pick("P|P or Q|P implies Q|P and Q implies P|not (P and Q) or Q|P iff P|" +
		"P and (Q or k = 1) and x > 0 implies k > 0")
	return "forall real x: forall k >= 1: " +
		strings.NewReplacer("P", g.comparison(), "Q", g.comparison()).Replace(shape)
}
