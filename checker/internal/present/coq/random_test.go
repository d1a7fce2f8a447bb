package coq

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/sentence"
)

// In a production T is a term, C a condition and V a new name. Only the last operand sees that.
var productions = map[rune][]string{
	'T': {"T + T", "T - T", "T*T", "T/T", "(-T)", "-x", "(T)", "(T)^2", "(T)^0", "(T)^-1", "(T)^(k)", "floor(T)",
		"sqrt(T)", "ceil(T)", "round(T)", "frac(T)", "abs(T)", "min(T, T)", "max(T, T)", "mod(T, T)", "if(C, T, T)",
		"nth(T, T)", "nth(T, T, T, T)", "f(T, T)", "g(T, T)", "c", "sum(V, T, T, T)", "least(V, T, T, T)",
		"greatest(V, T, T, T)", "iterate(V, T, T, T)"},
	'C': {"T < T", "T >= T", "T = T", "T != T", "T <= T < T", "T > T = T", "T < T < T <= T", "not C", "C and C",
		"C or C", "(C)", "C implies C", "((C) iff (C))", "P(T)", "D(T)", "all(V, T, T, C)", "(forall V: C)",
		"(exists V: C)", "(forall real V > T: C)", "(exists real V <= T: C)", "(forall V, Vb >= T: C)",
		"(exists real V, Vb: C)"},
}

func draw(random *rand.Rand, sort rune, depth int, names []string) string {
	if depth <= 0 && sort == 'T' {
		return names[random.IntN(len(names))]
	}
	choices := productions[sort]
	if depth <= 0 {
		choices = choices[:4]
	}
	production, fresh := choices[random.IntN(len(choices))], fmt.Sprint("v", len(names))
	var text strings.Builder
	for k, char := range production {
		switch {
		case char == 'V':
			text.WriteString(fresh)
		case char != 'T' && char != 'C':
			text.WriteRune(char)
		case strings.Contains(production, "V") && k == strings.LastIndexAny(production, "TC"):
			text.WriteString(draw(random, char, depth-1, append(slices.Clip(names), fresh)))
		default:
			text.WriteString(draw(random, char, depth-1-random.IntN(2), names))
		}
	}
	return text.String()
}

// Whatever the formula, its statement must be convertible with the meaning of its data,
// and Coq must find its text to be the same as the kernel's normal form of it.
func TestRandomFormulas(t *testing.T) {
	needFull(t)
	random := rand.New(rand.NewPCG(3, 4))
	x := &exporter{c: check.Unlimited(), proofs: script{shared: map[string]string{}}}
	x.proofs.WriteString(proofsHead + "From Beatty Require Normal.\n")
	theorems := theoremsHead
	for k := range 300 {
		claim := &sentence.Claim{Assertion: sentence.Assertion{
			Arbitrary: []string{"integer k", "function f(s, t)", "real x", "condition P(s)"},
			Defs: []string{"c = k/2",
				"g(s, t) = sum(i, 1, s, i*t - c)", "D(s) = exists i: P(i - s) or f(x, i) > 0"},
			Formula: draw(random, 'C', 4, []string{"0", "1", "3", "k", "x"})}}
		claim.Compile(x.c)
		r := &result{Item: Item{Name: fmt.Sprint("formula", k)}, goal: goalOf(x.c, claim)}
		x.writeClaim(r)
		theorems += r.hypothesis()

		steps := newTranscript(x, r.goal, nil, nil)
		steps.declare("k", false)
		steps.declare("x", true)
		text, form := steps.of(r.body, nil), steps.normalForm(steps.reader.Read(r.body, nil))
		fmt.Fprintf(&x.proofs, "Goal Normal.normal %s = Normal.normal %s. vm_compute. reflexivity. Qed.\n", text, form)
	}
	mustBuild(t, &Project{Files: files(x.proofs.String(), theorems)}, "all")
}
