//go:build linux

package limits

import (
	"fmt"
	"strings"
	"testing"
)

func planned(slope, formula string, defs ...string) string {
	return fmt.Sprintf("format: 2\nid: x\nkind: automata\nclaim: {formula: '%s', defs: [%s]}\nproof: {slope: '%s'}\n",
		formula, strings.Join(defs, ", "), slope)
}

func hostileSentences() []hostile {
	silver := func(formula string, defs ...string) string {
		for k := range defs {
			defs[k] = "'" + defs[k] + "'"
		}
		return planned("sqrt(2) - 1", formula, defs...)
	}
	matching := func(pattern string) string { return silver(`exists n: pell(n) matches "` + pattern + `"`) }
	wide := func(count int) string {
		return silver("exists " + series("x#", count, ", ") + ": " + series("x# >= 0", count, " and "))
	}
	hugeCoefficient := silver("forall m, n: frac(10^6*m*sqrt(2)) != frac(n*sqrt(2)) + 1/1000003")
	return []hostile{
		{"a long run of places", "", planned("sqrt(2)/10^30", "0 = 0")},
		{"a long period", "", planned("frac(sqrt(10^30 + 57))", "0 = 0")},
		{"many places and many machines", "", planned("sqrt(10^10 + 1) - 10^5", "forall n: all(j, 1, 9999, n != j/2)")},
		{"a huge modulus", "states", silver("forall n: mod(n, 10^30) >= 0")},
		{"a large modulus", "", silver("forall n: mod(n, 999983) >= 0")},
		{"a huge range of floors", "", silver("forall n: floor(10^30*n*sqrt(2)) != 1")},
		{"a large coefficient", "", hugeCoefficient},
		{"a fine threshold", "", silver("forall n: frac(n*sqrt(2)) != 1/(10^900 + 1)")},
		{"a long constant", "", silver("forall m, n: m + n != 10^4000")},
		{"too many variables", "", wide(40)},
		{"a wide alphabet", "", wide(16)},
		{"a wide comparison", "", silver("exists " + series("x#", 16, ", ") + ": " + series("x#", 16, " + ") + " = 0")},
		{"many outputs", "", silver("forall n: sum(j, 1, 9999, floor(n*sqrt(2) + j/9999)*2^mod(j, 99)) != 1")},
		{"many forms", "", silver("forall n: sum(j, 1, " + long() + ", n) != 1")},
		{"an endless count", "", silver("count(f, 0) > 0", "f(k) = 0")},
		{"doubling of definitions", "",
			silver("forall n: f90(n)", definitions("f0(x) = x > 0", "f#(x) = f@(x) iff f@(x)", 90)...)},
		{"a pattern with many sets", "", matching(".*" + strings.Repeat(".", 60) + "1.*1" + strings.Repeat(".", 60) + "2.*")},
		{"a nested pattern", "nesting", matching(strings.Repeat("(", 5000))},
		{"a pattern of megabytes", "expansion", matching(strings.Repeat("1*", 2_000_000))},
		{"padding and a large coefficient", "", padded(hugeCoefficient)},
		{"padding and a wide alphabet", "", padded(wide(16))},
	}
}

func TestCertcheckRefusesHostileSentences(t *testing.T) {
	for _, file := range hostileSentences() {
		t.Run(file.name, func(t *testing.T) {
			args := []string{"x.yaml"}
			if !*full {
				args = append(args, "--max-work", fmt.Sprint(work()), "--max-states", "20000")
			}
			p := command(t, "", "certcheck", args...)
			p.write(t, "x.yaml", file.text)
			if code := p.finish(t); code != 3 || !strings.Contains(p.output.String(), "limit."+file.limit) {
				t.Errorf("exit %d, want 3 and limit.%s: %.300s", code, file.limit, &p.output)
			}
			t.Logf("%s %8d bytes  %s", p.cost(), len(file.text), file.name)
		})
	}
}
