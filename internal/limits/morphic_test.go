//go:build linux

package limits

import (
	"fmt"
	"strings"
)

// morphicBound claims that a term is not negative, given the word w and further definitions.
func morphicBound(rules, term, power, depth string, defs ...string) string {
	defs = append([]string{"w = word(" + rules + "; 0)"}, defs...)
	claim := predicate("forall n >= 1: "+term+" >= 0", defs...) + ", error: n"
	return strings.Replace(certificate("morphic-bound", claim, "power: "+power+", depth: "+depth), "format: 1", "format: 2", 1)
}

func morphicFiles() []hostile {
	const fibonacci, slow, count = "0 -> 01, 1 -> 0", "0 -> 01, 1 -> 1", "sum(k, 1, n, 1 + 0*w(k))"
	wide := "0 -> " + strings.Repeat("01", 5000) + ", 1 -> " + strings.Repeat("10", 5000)
	chain := series("v# = image(v@; 0 -> 0101010101, 1 -> 1010101010)", 6000, "|")
	images := strings.Split("v0 = image(w; 0 -> 0, 1 -> 1)|"+chain, "|")
	folds := definitions("f0(x) = w(x)", "f#(x) = sum(j, 1, 1, f@(x))", 70)
	return []hostile{
		{"a huge power of a morphism", "work", morphicBound(fibonacci, count, "1"+strings.Repeat("0", 30), "0")},
		{"a power that doubles", "", morphicBound(fibonacci, count, "99", "0")},
		{"a power that grows slowly", "", morphicBound(slow, count, long(), "0")},
		{"a huge depth", "work", morphicBound(fibonacci, count, "1", "1"+strings.Repeat("0", 30))},
		{"a depth with long counts", "", morphicBound(fibonacci, count, "1", long())},
		{"a depth with short counts", "", morphicBound(slow, count, "1", long())},
		{"a depth with long rules", "", morphicBound(wide, count, "1", long())},
		{"a padded depth", "", padded(morphicBound(fibonacci, count, "1", long()))},
		{"a chain of images", "", morphicBound(fibonacci, "sum(k, 1, n, 1 + 0*v6000(k))", "1", "0", images...)},
		{"calls that double as they unfold", "", morphicBound(fibonacci, "f60(n)", "1", "0",
			definitions("f0(m) = sum(k, 1, m, w(k))", "f#(m) = f@(m) + f@(m)", 60)...)},
		{"comparisons that double as they unfold", "", morphicBound(fibonacci, "P60(n) and n", "1", "0",
			definitions("P0(m) = 0 < m < 2*m", "P#(m) = P@(m) and P@(m)", 60)...)},
		{"folds that nest as they unfold", "names", morphicBound(fibonacci, "sum(k, 1, n, f70(k))", "1", "0", folds...)},
		{"a costly letter expression", "work", morphicBound(fibonacci,
			fmt.Sprintf("sum(k, 1, n, sum(i, 1, %s, sum(j, 1, 999, i*w(k))))", long()), "1", "0")},
	}
}
