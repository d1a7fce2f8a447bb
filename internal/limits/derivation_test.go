//go:build linux

package limits

import (
	"fmt"
	"strings"
	"testing"
)

func derivation(id, formula, uses string, steps ...string) string {
	return fmt.Sprintf("format: 2\nid: %s\nkind: derivation\nclaim: {arbitrary: [%s], formula: \"%s\"}\n"+
		"proof: {uses: [%s], steps: [\"%s\"]}\n",
		id, series("real x#", 12, ", "), formula, uses, strings.Join(steps, "\",\n \""))
}

// doubling defines g0, and then count more from a text as for series, and states something of the last.
func doubling(first, next string, count int, last string) string {
	return derivation("x", "1 > 0", "", append(definitions("let "+first, "let "+next, count), "have h: "+last)...)
}

func derivationFiles() []hostile {
	sum := "(" + series("x#", 12, " + ") + ")"
	steps := func(steps ...string) string { return derivation("x", "1 > 0", "", steps...) }
	return []hostile{
		{"a huge power", "", derivation("x", sum+"^1000 >= 0", "", "fact f: floor")},
		{"a high degree", "", derivation("x", "x1^100000 >= 0", "", "fact f: floor")},
		{"a huge constant", "", derivation("x", "7^100000 >= 0", "", "fact f: floor")},
		{"a huge product", "", steps("have h: "+sum+" < 0", "arithmetic "+series("h", 60, "*"))},
		{"squaring by definitions", "", doubling("g0(t) = t + 1", "g#(t) = g@(t)^2", 40, "g40(x1) > 0")},
		{"branching by definitions", "", doubling("g0(t) = floor(t)", "g#(t) = g@(2*t) + g@(2*t + 1)", 60, "g60(x1) > 0")},
		{"conditions by doubling", "", doubling("g0 = x1 > 0", "g# = g@ and g@", 60, "g60")},
		{"requirements by doubling", "", strings.Replace(derivation("x", "g60(x1) > 0", "", "fact f: floor"), "formula:",
			`defs: ["g0(t) = 0*(1/t)", `+series(`"g#(t) = g@(2*t) + g@(2*t + 1)"`, 60, ", ")+"], formula:", 1)},
		{"atoms nested by doubling", "nesting", doubling("g0(t) = floor(t)", "g#(t) = g@(g@(t))", 20, "g20(x1) > 0")},
		{"many witnesses", "names", steps(append([]string{"have e: exists k: k = 0", "case c: 1 of e(0)", "arithmetic c",
			"arithmetic c"}, strings.Split(series("obtain w#: y# from e", 2000, ";"), ";")...)...)},
		{"deep blocks", "nesting", steps(strings.Split(series("have h#: 1 > 0", 20000, ";"), ";")...)},
	}
}

func TestCertcheckRejectsACycleOfCitations(t *testing.T) {
	var ring []string
	for k := range 300 {
		use := fmt.Sprintf("{name: u, id: c%d, formula: 1 < 0}", (k+1)%300)
		ring = append(ring, derivation(fmt.Sprint("c", k), "1 < 0", use, "have h: 1 < 0", "contradiction h, u"))
	}
	p := command(t, "", "certcheck", "x.yaml")
	p.write(t, "x.yaml", strings.Join(ring, "---\n"))
	if code := p.finish(t); code != 1 || !strings.Contains(p.output.String(), "circular dependency") {
		t.Errorf("exit %d: %.300s", code, &p.output)
	}
}
