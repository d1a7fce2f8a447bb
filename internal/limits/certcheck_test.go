//go:build linux

package limits

import (
	"fmt"
	"strings"
	"testing"
)

// series joins count copies of a text, with # replaced by 1, 2, … and @ by one less.
func series(text string, count int, separator string) string {
	items := make([]string, count)
	for k := range items {
		items[k] = strings.NewReplacer("#", fmt.Sprint(k+1), "@", fmt.Sprint(k)).Replace(text)
	}
	return strings.Join(items, separator)
}

func certificate(kind, claim, proof string) string {
	return fmt.Sprintf("format: 1\nid: x\nkind: %s\nclaim: {%s}\nproof: {%s}\n", kind, claim, proof)
}

func predicate(formula string, defs ...string) string {
	if len(defs) == 0 {
		return fmt.Sprintf(`formula: "%s"`, formula)
	}
	return fmt.Sprintf(`formula: "%s", defs: ["%s"]`, formula, strings.Join(defs, `", "`))
}

// definitions lists f0 and then count more, from a text as for series.
func definitions(first, next string, count int) []string {
	return append([]string{first}, strings.Split(series(next, count, ";"), ";")...)
}

// work is the limit that certcheck runs with.
func work() int {
	if *full {
		return 20_000_000
	}
	return 250_000
}

// long is a length just short of those that certcheck refuses without starting.
func long() string { return fmt.Sprint(work() * 4 / 5) }

// evaluated has the formula evaluated at each n of a long range.
func evaluated(formula string, defs ...string) string {
	return certificate("for-all", predicate(formula, defs...)+", from: 1, to: "+long(), "parts: [{from: 1, to: "+long()+"}]")
}

// expanded has the formula expanded, and simplified on the given rows.
func expanded(rows, formula string, defs ...string) string {
	return certificate("for-all", predicate(formula, defs...)+", from: 1", "parts: [{from: 1, generator: sqrt(2), modulus: 1, cells: ["+rows+"]}]")
}

const wholeCircle = `{residue: 0, theta: "[0, 1)"}`

// everyShift claims a formula for every d in [0, 1], from n = 1 on.
func everyShift(parts, formula string, defs ...string) string {
	return certificate("shift-set", predicate(formula, defs...)+`, parameter: d, from: 1, set: ["[0, 1]"]`,
		`inside: [{values: "[0, 1]", parts: [`+parts+`]}], outside: [{values: "(-inf, inf)", at: 1}]`)
}

func inequality(variables int, cuts, formula string, defs ...string) string {
	return certificate("inequality", predicate(formula, defs...)+", variables: ["+series(`{name: x#, range: "(0, 100)"}`, variables, ", ")+"]", "cuts: ["+cuts+"]")
}

// The visits of the golden rotation to [0, 1/φ), whose gaps are 2 and 1.
const (
	golden       = `slope: (sqrt(5) - 1)/2, offset: 0, from: 1, window: ["[0, (sqrt(5) - 1)/2)"], `
	goldenPieces = `pieces: [{interval: "[0, (3 - sqrt(5))/2)", time: 2, translation: sqrt(5) - 2}, {interval: "[(3 - sqrt(5))/2, (sqrt(5) - 1)/2)", time: 1, translation: (sqrt(5) - 3)/2}]`
)

func foreignWord(rules, power, word string) string {
	return certificate("foreign-word", golden+"substitution: ["+rules+"], letter: 1, power: "+power+", word: "+word, goldenPieces)
}

// substitution is a valid certificate with a further field in its claim.
func substitution(field string) string {
	return certificate("substitution", golden+`letters: [{letter: a, interval: "[0, (3 - sqrt(5))/2)", frequency: (sqrt(5) - 1)/2},
 {letter: b, interval: "[(3 - sqrt(5))/2, (sqrt(5) - 1)/2)", frequency: (3 - sqrt(5))/2}], coding: [[a -> 2, b -> 1]],
 substitution: [[a -> a b a, b -> a b]], similarity: {scale: (3 - sqrt(5))/2, shift: (7 - 3*sqrt(5))/2}, eigenvalue: (3 + sqrt(5))/2, `+field,
		goldenPieces+`, entry: [{letter: a, interval: "[0, (3 - sqrt(5))/2)"}, {letter: b, interval: "[(3 - sqrt(5))/2, (sqrt(5) - 1)/2)"}]`)
}

func digitSwap(quotients, largest string) string {
	return certificate("digit-swap", "slope: (sqrt(5) - 1)/2, offset: 0, weights: [1, 2], swapped: [1, 1], condition: e + f = 0, quotients: ["+quotients+"], largest-digit: "+largest,
		`ratio: (1 - sqrt(5))/2, invariant: [{position: 1, digit: 0, interval: "[0, 0]"}]`)
}

// padded lengthens a certificate, which buys it more work.
func padded(text string) string { return text + "cites: " + strings.Repeat("x", 1<<20) + "\n" }

// A hostile file runs into the named limit, or into any if none is named.
type hostile struct{ name, limit, text string }

func tinyFiles() []hostile {
	const floors = "sum(j, 1, 2000, floor(n*sqrt(2) + j/2001))"
	big := "1" + strings.Repeat("0", 30)
	return []hostile{
		{"nested brackets", "nesting", evaluated(strings.Repeat("(", 5000) + "n" + strings.Repeat(")", 5000) + " > 0")},
		{"nested signs", "nesting", evaluated(strings.Repeat("-", 5000) + "n > 0")},
		{"nested lists", "nesting", strings.Repeat("[", 20000)},
		{"nested blocks", "nesting", strings.Repeat("- ", 5000) + "x"},
		{"a chain of definitions", "nesting", evaluated("f500(n) > 0", definitions("f0(x) = x", "f#(x) = f@(x)", 500)...)},
		{"floors nested by doubling", "nesting", expanded(wholeCircle, "f20(n) > 0", definitions("f0(x) = floor(x)", "f#(x) = f@(f@(x))", 20)...)},
		{"many indices", "names", evaluated(series("sum(j#, 0, 0, ", 70, "") + "n" + strings.Repeat(")", 70) + " > 0")},
		{"many variables", "variables", inequality(9, "", "x1 > 0")},

		{"a long integer", "digits", evaluated(strings.Repeat("9", 6000) + " > n")},
		{"a tower of exponents", "digits", evaluated("9^9^9^9 > n")},
		{"squaring by definitions", "digits", evaluated("f40(2) > 0", definitions("f0(x) = x*x", "f#(x) = f@(f@(x))", 40)...)},
		{"a huge radicand", "digits", evaluated("sqrt(10^6000 + 1) > n")},
		{"long quotients", "digits", digitSwap(series(strings.Repeat("9", 1000), 9, ", "), "1")},
		{"powers of powers of letters", "", certificate("rotation-walk", `slope: 0, offset: 0, steps: [{interval: "[0, 1)", value: 1}], to: 1, final: 1, min: 0, min-at: 0, max: 1, max-at: 1`,
			`letters: [{letter: w0, interval: "[0, 1)"}], rules: [`+series("w# -> w@^"+big, 200, ", ")+"]")},

		{"a huge range", "work", certificate("for-all", "formula: n > 0, from: 1, to: "+big, "parts: [{from: 1, to: "+big+"}]")},
		{"a long range", "work", evaluated("floor(n*sqrt(2)) > 0")},
		{"a huge sum", "work", evaluated("sum(j, 1, 10^30, j) > 0")},
		{"nested sums", "work", evaluated("sum(i, 1, 9999, sum(j, 1, 9999, sum(k, i, j + 9999, i*j))) > 0")},
		{"doubling of definitions", "work", evaluated("f90(1/2) > 0", definitions("f0(x) = x", "f#(x) = min(f@(x), f@(x))", 90)...)},
		{"calls with many locals", "work", evaluated("all(j, 1, 9999, f(j/2) > 0)", "f(x) = if(x > 0, 1, "+series("sum(j#, 0, 0, ", 60, "")+"1"+strings.Repeat(")", 61))},
		{"remembered calls", "work", evaluated("all(j, 1, 9999, f(j, n, j) > 0)", "f(x, y, z) = x + y + z")},
		{"roots of 30 bits", "work", evaluated("floor((10^9 - n)*sqrt(999999937)/999999929) > 0")},
		{"inverses of 30 bits", "work", evaluated("f(n + 999999929*sqrt(999999937))", "f(x) = "+series("x > 0", 50, " and "))},
		{"two ways to write a field", "work", evaluated("f(sqrt(2), sqrt(8))", "f(x, y) = "+series("x < y", 50, " and "))},
		{"two fields", "work", evaluated("f(1/3 + sqrt(2), 1/7 + sqrt(5))", "f(x, y) = "+series("x < y", 50, " and "))},
		{"two wide fields", "work", evaluated("f((7 + sqrt(999999929))/999999893, (5 + sqrt(999999937))/99999989)", "f(x, y) = "+series("x < y", 50, " and "))},
		{"roots of 200 bits", "work", evaluated("floor(sqrt(10^60 + n)) > 0")},
		{"long radicands", "work", evaluated("floor(sqrt(10^4900 + n)) > 0")},
		{"long fractions", "work", evaluated("(3^5000 + n*sqrt(2))/(7^2800 + n) > 0")},
		{"floors of long numbers", "work", evaluated("floor((3^9000 + n)*sqrt(2)) > 0")},
		{"long indices", "work", evaluated("all(j, 10^4900, 10^4900 + 10^6, 0 < 1)")},
		{"a long exponent", "work", evaluated("(-1)^(10^4900 + n) != 0")},
		{"a slow sequence to count", "work", certificate("counterexample", predicate("count(A, n) = 0", "A(n) = n")+", from: 1, at: 1",
			"growth: [{of: A, rate: 1, low: -10^30, high: 0, parts: [{from: 1, modulus: 1, cells: [{residue: 0}]}]}]")},
		{"a huge order", "work", certificate("walk-extrema", "from: "+big+"1, to: "+big+"1, least-margin: 0, attained-at: []", "runs: ["+big+"1 0 0]")},
		{"large orders", "work", certificate("walk-extrema", "from: 10000000001, to: 10000000009, least-margin: 0, attained-at: []", "runs: ["+series("1000000000# 0 0", 9, ", ")+"]")},
		{"a huge digit", "work", digitSwap("1", big)},
		{"many digits", "work", digitSwap("1", long())},
		{"a late return", "work", certificate("foreign-word", `slope: sqrt(2), offset: 0, from: 1, window: ["[0, 1)"], substitution: [], letter: 1, power: 0, word: 1`,
			`pieces: [{interval: "[0, 0]", time: 1`+strings.Repeat("0", 2000)+`, translation: frac(10^2000*sqrt(2))}]`)},
		{"a huge power of a word", "work", foreignWord("1 -> 1", "1", "1^"+big)},
		{"a huge power of a substitution", "work", foreignWord("1 -> 1", big, "1")},
		{"many long words", "", foreignWord(series("# -> 1^1900000", 100, ", "), "1", "1")},
		{"a growing image", "", foreignWord("1 -> 1 1", "99", "1")},
		{"a huge factor", "work", substitution("factors: [{length: " + big + ", count: 1}]")},
		{"a long factor", "", substitution("factors: [{length: 100000, count: 1}]")},
		{"long listed factors", "", substitution("factors: [{length: 1, count: 2, words: [" + series("#^1900000", 100, ", ") + "]}]")},

		{"a long symbolic sum", "", expanded(wholeCircle, "sum(j, 1, "+long()+", floor(n/j)) > 0")},
		{"symbolic doubling", "", expanded(wholeCircle, "f60(floor(n/2)) > 0", definitions("f0(x) = x", "f#(x) = f@(x + x)", 60)...)},
		{"shared subterms", "work", expanded(wholeCircle, "f60(n) = f60(n)", definitions("f0(x) = x", "f#(x) = f@(floor(x/2) + floor(x/3))", 60)...)},
		{"many negations", "", expanded(wholeCircle, "all(j, 1, "+long()+", "+strings.Repeat("not ", 180)+"n > j)")},
		{"many branches to a long term", "", expanded(wholeCircle, "f(n, sum(j, 1, 15000, floor(n/j))) > 0", "f(x, y) = sum(j, 1, "+long()+", if(x > j, 0, y))")},
		{"remembered expansions", "", everyShift("{from: 1, to: "+long()+"}, {from: 1, modulus: 1, cells: [{residue: 0}]}", "f(n) > 0 or n > 0",
			append(definitions("g0(x) = x", "g#(x) = g@(x + x)", 17), "f(k) = g17(floor(d + k))")...)},
		{"many rows against a long formula", "work", expanded(series(`{residue: 0, theta: "[@/400, #/400)"}`, 400, ", "),
			"sum(j, 1, 9000, floor(n*sqrt(2)/j)) = 7 or floor(400*n*sqrt(2)) >= 400*floor(n*sqrt(2))")},
		{"many residues against a long formula", "work", certificate("for-all", predicate(floors+" > -9999")+", from: 1", "parts: [{from: 1, modulus: 2000, cells: ["+series("{residue: @}", 2000, ", ")+"]}]")},
		{"many witnesses against a long formula", "work", certificate("shift-set", predicate(floors+" < d")+", parameter: d, from: 1, set: []", "inside: [], outside: ["+series(`{values: "(-inf, inf)", modulus: 1, residue: 0}`, 2000, ", ")+"]")},
		{"an arrangement of lines", "", certificate("for-all", predicate("floor(n/1009) >= 0")+", from: 1, to: 2",
			`parts: [{from: 1, to: 2, generator: sqrt(2), modulus: 1, cells: [{residue: 0, theta: "[0, 1)", lines: [`+series("n - 1 - #/701, theta - #/701", 700, ", ")+"]}]}]")},

		{"a huge degree", "", inequality(1, "", "x1^(10^9) > 0")},
		{"a high degree", "", inequality(1, "", "(x1 + 1)^30000 > 0")},
		{"a power of many variables", "", inequality(8, "", "("+series("x#", 8, " + ")+")^99 > 0")},
		{"many boxes", "", inequality(8, series("{name: x#, at: ["+series("#", 9, ", ")+"]}", 8, ", "), "0 < 1")},
		{"a long polynomial times zero", "work", inequality(3, "", "all(j, 1, "+long()+", p*0 = 0)", "p = (x1 + x2 + x3 + 1)^14")},
		{"a long common divisor", "work", inequality(3, "", "all(j, 1, "+long()+", f(q + q + q + q + q + q + q + q))", "q = 1/(x1 + x2 + x3 + 1)^8", "f(y) = 0 < 1")},
		{"many costly documents", "work", series(strings.Replace(evaluated("floor(n*sqrt(2)) > 0"), "id: x", "id: x#", 1), 200, "---\n")},
	}
}

func largeFiles() []hostile {
	return []hostile{
		{"a large file", "size", strings.Repeat("# a comment\n", 1<<20)},
		{"millions of values", "size", "[" + strings.Repeat("1,", 4_000_000) + "]"},
		{"millions of brackets", "", strings.Repeat("[", 8_000_000)},
		{"padding and many long words", "", padded(foreignWord(series("# -> 1^1900000", 100, ", "), "1", "1"))},
		{"padding and many negations", "", padded(expanded(wholeCircle, "all(j, 1, "+long()+", "+strings.Repeat("not ", 180)+"n > j)"))},
		{"padding and remembered expansions", "", padded(everyShift("{from: 1, to: "+long()+"}, {from: 1, modulus: 1, cells: [{residue: 0}]}", "f(n) > 0 or n > 0",
			append(definitions("g0(x) = x", "g#(x) = g@(x + x)", 17), "f(k) = g17(floor(d + k))")...))},
		{"a formula of megabytes", "", expanded(wholeCircle, strings.Repeat("-n+", 2_700_000)+"n > 0")},
		{"a number of megabytes", "", certificate("walk-extrema", "from: 2, to: 2, attained-at: [], least-margin: "+strings.Repeat("-1+", 2_700_000)+"1", "")},
		{"a word of megabytes", "expansion", foreignWord("1 -> 1", "1", strings.Repeat("1 ", 4_000_000))},
	}
}

func TestCertcheckRefusesHostileFiles(t *testing.T) {
	refuse := func(files []hostile) {
		for _, file := range files {
			t.Run(file.name, func(t *testing.T) {
				args := []string{"x.yaml"}
				if !*full && (file.limit == "work" || file.limit == "") {
					args = append(args, "--max-work", fmt.Sprint(work()))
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
	refuse(tinyFiles())
	refuse(morphicFiles())
	refuse(sequenceFiles())
	refuse(derivationFiles())
	if *full {
		refuse(largeFiles())
	} else {
		refuse(largeFiles()[:2])
	}
}

// Each of these claims is within the limits, and parsed they would fill the memory together.
func TestCertcheckKeepsNoParsedFormulas(t *testing.T) {
	if !*full {
		t.Skip("needs -full")
	}
	one := certificate("for-all", predicate(strings.Repeat("-n", 100_000)+" < 0")+", from: 1, to: 1", "parts: [{from: 1, to: 1}]")
	p := command(t, "", "certcheck", "--quiet", "x.yaml")
	p.write(t, "x.yaml", series(strings.Replace(one, "id: x", "id: x#", 1), 40, "---\n"))
	if code := p.finish(t); code != 0 {
		t.Errorf("exit %d: %.300s", code, &p.output)
	}
	t.Log(p.cost())
}

// These are refused for what they are, before they can cost anything.
func TestCertcheckRejectsBombsAtOnce(t *testing.T) {
	for name, file := range map[string]struct {
		code int
		text string
	}{
		"aliases":        {2, "a0: &a0 [x, x]\n" + series("a#: &a# [*a@, *a@]", 60, "\n")},
		"a cycle":        {2, "a: &a [*a]"},
		"merges":         {2, "a0: &a0 {x: 1}\n" + series("a#: &a# {<<: [*a@, *a@]}", 60, "\n")},
		"an exponent":    {2, evaluated("n < 1e999999999")},
		"a huge modulus": {1, certificate("for-all", "formula: n > 0, from: 1", "parts: [{from: 1, modulus: 1000000000000000000000, cells: [{residue: 0}]}]")},
	} {
		p := command(t, "", "certcheck", "x.yaml")
		p.write(t, "x.yaml", file.text)
		if code := p.finish(t); code != file.code {
			t.Errorf("%s: exit %d, want %d: %.300s", name, code, file.code, &p.output)
		}
	}
}
