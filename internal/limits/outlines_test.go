//go:build linux

package limits

import (
	"fmt"
	"strings"
	"testing"
)

func outlineDefinitions(first, next string, count int) string {
	return strings.Join(definitions("def "+first, "def "+next, count), "\n") + "\n"
}

func TestCertgenRefusesHostileOutlines(t *testing.T) {
	const theorem = "theorem t: "
	repeat := strings.Repeat
	branching := func(count int) string {
		return outlineDefinitions("g0(t) = floor(t)", "g#(t) = g@(2*t) + g@(2*t + 1)", count)
	}
	for _, c := range []struct {
		name, text string
		code       int
		slow       bool
	}{
		{"a huge sum", theorem + "sum(j, 1, 10^30, floor(j*sqrt(2))) < 0", 3, false},
		{"a long iterate", theorem + "iterate(x, 10^9, 2, x*x) < 0", 3, false},
		{"a tower of exponents", theorem + "9^9^9^9 < 0", 3, false},
		{"a power of many variables", theorem + "forall real x, y, z, w: (x + y + z + w)^500 < 0", 3, false},
		{"nested brackets", theorem + repeat("(", 40000) + "1" + repeat(")", 40000) + " > 0", 3, false},
		{"nested braces", theorem + "1 > 0 {" + repeat("have 1 > 0 {", 50000) + repeat("}", 50001), 2, false},
		{"many variables", theorem + "forall " + series("x#", 70, ", ") + ": 1 > 0", 3, false},
		{"a cycle of includes", `include "other.outline"`, 2, false},
		{"many imports", repeat("import \"many.outline\"\n", 19000), 3, false},
		{"a huge range", "for r in 1..10^12 { theorem t$r: r > 0 }", 3, false},
		{"ranges within ranges", "for a in 1..9999 { for b in 1..9999 where b < 0 {} }", 3, false},
		{"a long statement repeated", "for r in 1..4000 { theorem t$r: " + repeat("1 + ", 20000) + "1 > 0 }", 3, false},
		{"a costly definition repeated", branching(12) + "for r in 1..9000 { def h(t) = g12(t + r) }", 3, false},
		{"branching definitions", branching(60) + theorem + "g60(1) < 0", 3, true},
		{"many theorems that fail", "for r in 1..4000 { theorem t$r: forall a, b, c > r: a^3 + b^3 != c^3 }", 3, true},
		{"many steps that fail", theorem + "forall a, b, c >= 1: a > 0 { fix a, b, c\n" +
			repeat("have floor(a*sqrt(2))*floor(b*sqrt(3)) != 7*floor(c*sqrt(5))^2 + 7*a + 3\n", 30) + "}", 3, true},
		{"many facts", theorem + "1 > 0 { for a in 1..9999 { for b in 1..9999 { have a + b > 0 } } }", 3, true},
		{"empty ranges of steps", theorem + "1 > 0 { for a in 1..9999 { for b in 1..9999 where b < 0 {} } }", 3, true},
		{"cases within cases", theorem + "forall a, b: a*b != 1/2 { fix a, b\n" +
			"each a in 1..9999 { each b in 1..9999 } }", 3, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			if c.slow && !*full {
				t.Skip("slow")
			}
			p := command(t, "exec >/dev/null", "certgen", "derive", "a.outline")
			p.write(t, "a.outline", c.text)
			p.write(t, "other.outline", `import "a.outline"`)
			p.write(t, "many.outline", series("theorem a#: 1 > 0", 4900, "\n"))
			if code := p.finish(t); code != c.code || !strings.Contains(p.output.String(), ".outline:") {
				t.Errorf("exit %d, want %d: %.200s", code, c.code, &p.output)
			}
			t.Logf("%s  %s", p.cost(), c.name)
		})
	}
}

func TestCertgenRefusesHostileSentences(t *testing.T) {
	repeat := strings.Repeat
	for name, args := range map[string][]string{
		"nested quantifiers": {"prove", repeat("forall x: ", 3000) + "x > 0"},
		"a huge sum":         {"prove", "forall real x: sum(j, 1, 10^30, floor(x + j)^2) > 0"},
		"a high power":       {"prove", "forall real x, y, z: (x + y + z)^400 >= -1"},
		"a long iterate":     {"prove", "iterate(x, 10^9, n + 1, x*x) > 0"},
		"nested sets":        {"prove", repeat("if(", 40) + "m + n" + repeat(" in {1, 2}, 1, 0)", 40) + " < 5"},
		"branching definitions": withDefinitions("forall real y: f60(y) >= 0",
			definitions("f0(x) = floor(x)", "f#(x) = f@(2x) + f@(x + 1/3)", 60)),
	} {
		t.Run(name, func(t *testing.T) {
			p := command(t, "exec >/dev/null", "certgen", args...)
			if code := p.finish(t); code != 3 {
				t.Errorf("exit %d, want 3: %.200s", code, p.output.Bytes()[max(0, p.output.Len()-200):])
			}
			t.Logf("%s  %s", p.cost(), name)
		})
	}
}

func TestDeriveWarnsOfTheCheckersLimits(t *testing.T) {
	chain := func(length int) string {
		return outlineDefinitions("g0(t) = t", "g#(t) = g@(t) + 1", length) +
			fmt.Sprintf("theorem t: forall n: g%d(n) > n", length)
	}
	folded := func(depth int) string {
		term := strings.Repeat("abs(1 - ", depth) + "x" + strings.Repeat(")", depth)
		return "theorem t: forall real x: " + term + " >= 0"
	}
	for _, c := range []struct{ name, flag, text string }{
		{"a short chain of definitions", "", chain(80)},
		{"a long chain of definitions", "--max-nesting", chain(120)},
		{"some cases", "", folded(40)},
		{"many cases", "--max-nesting", folded(60)},
		{"deep floors", "--max-nesting", outlineDefinitions("g0(t) = floor(t/2)", "g#(t) = g@(g@(t))", 8) +
			"theorem t: forall n: g8(n) < g8(n) + 1"},
		{"a low power", "", "theorem t: 3^3000 > 0"},
		{"two powers", "--max-work", "theorem t: forall real x: x + 10^3000*10^1500 > x"},
		{"a high power", "--max-work", "theorem t: 3^6000 > 0"},
	} {
		t.Run(c.name, func(t *testing.T) {
			generate := command(t, "", "certgen", "derive", "a.outline")
			generate.write(t, "a.outline", c.text)
			expectWarning(t, generate, c.flag)
		})
	}
}
