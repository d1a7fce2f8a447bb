//go:build linux

package limits

import (
	"fmt"
	"strings"
)

// guessed is a certificate of the kind sequences. The rest of its proof follows the slope.
func guessed(proof, formula string, defs ...string) string {
	text := certificate("sequences", predicate(formula, defs...), "slope: sqrt(2) - 1, "+proof)
	return strings.Replace(text, "format: 1", "format: 2", 1)
}

func sequenceFiles() []hostile {
	const none, huge, set = "guesses: []", "1000000000000000000000000000000", "a = {k >= 1 : frac(k*sqrt(2)) < 1/2}"
	stepwise := func(at string) string {
		return strings.Replace(guessed("stepwise: true", "forall n >= 1: n < "+at),
			"formula:", "refuted: true, least: true, at: ["+at+"], formula:", 1)
	}
	ring := definitions("f0(x) = f3000(x)", "f#(x) = f@(x)", 3000)
	erasing := strings.Split("v0 = word(0 -> 01, 1 -> 10; 0)|"+series("v# = image(v@; 0 -> , 1 -> 01)", 300, "|"), "|")
	sparse := []string{"v0 = word(0 -> 01, 1 -> 12, 2 -> 2; 0)", "v1 = image(v0; 0 -> , 1 -> 1, 2 -> )"}
	ones := "[" + strings.Repeat("1, ", 20000) + "2]"
	listed := 20000 + work()/100
	return []hostile{
		{"a long ring of definitions", "", guessed(none, "f0(1) = 0", ring...)},
		{"a long chain of calls", "nesting", guessed(none, "f999(1) = 0", definitions("f0(x) = x", "f#(x) = f@(x)", 999)...)},
		{"calls that double", "", guessed(none, "f60(1) = 0",
			definitions("f0(x) = x for x >= 0", "f#(x) = f@(x) + f@(x) for x >= 0", 60)...)},
		{"firsts that nest", "", guessed(none, "f40(1) = 0",
			definitions("f0(x) = x", "f#(x) = first(k >= x: f@(k) > 0 and f@(k + 1) > 0)", 40)...)},
		{"many base cases", "nesting", guessed(none, "f(1) = 0", definitions("f(x) = x", "f(#) = @", 30000)...)},
		{"many ties in one comparison", "", guessed("guesses: [{name: f, graph: y = n}]",
			"forall n >= 0: "+series("f(n + #)", 3000, " + ")+" < 0", "f(x) = x for x >= 0")},
		{"a long path", "", guessed(none, "forall n >= 0: "+series("f(n + #) > 0", 3000+work()/1000, " and ")+" and n < 0",
			"f(x) = x for x >= 0")},
		{"a far failure, step by step", "work", stepwise(huge)},
		{"a failure that is not so far", "work", stepwise(long())},
		{"a far member", "work", guessed("sets: [a], gaps: {name: a, offset: 0}", "forall n >= "+huge+": a(n) > 0", set)},
		{"a wide window", "", guessed("sets: [a], gaps: {name: a, offset: 0}", "forall n >= 1: a(n + "+long()+") < 0", set)},
		{"a long list as a graph", "", guessed("guesses: [{name: f, terms: ["+series("1", listed, ", ")+"]}]",
			"forall n >= 1: n < 9 implies f(n) = 0", fmt.Sprintf("f(x) = if(x <= %d, 1, 2) for x >= 1", listed))},
		{"a chain of erasing images", "", guessed("guesses: [{name: v300, terms: "+ones+"}]", "1 = 0", erasing...)},
		{"an image with few letters", "", guessed("guesses: [{name: v1, terms: "+ones+"}]", "1 = 0", sparse...)},
		{"a long power of a morphism", "", guessed("guesses: [{name: w, term: 0, starts: {term: n}}]", "1 = 0",
			"w = word("+series("@ -> #"+strings.Repeat("0", 50), 9, ", ")+", 9 -> 00; 0)")},
	}
}
