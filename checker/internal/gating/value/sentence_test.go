package value

import (
	"strings"
	"testing"
)

func TestSentencesCompareByValue(t *testing.T) {
	const (
		theorem = `arbitrary: [integer r, "function f(x)", "function g(x)"], defs: ["S(n) = f(n) + r"], ` +
			`formula: "r >= 2 and f(0) > 0 implies forall k >= 1: S(k) > g(k)"`
		digits = `formula: "forall k >= 1: zeckendorf(k) matches \"1.*\"", refuted: true, at: [3]`
		bound  = `defs: ["w = word(0 -> 01, 1 -> 0; 0)", "v = image(w; 0 -> 1, 1 -> 001)", ` +
			`"a = {k >= 1 : v(k) = 0}", "b = {k >= 1 : v(k) = 1}"], ` +
			`formula: "forall n >= 1: a(n) < 9*n", error: 2*n - a(n)`
	)
	kinds := map[string]string{theorem: "derivation", digits: "automata", bound: "morphic-bound"}
	for _, c := range []struct {
		claim string
		edits []string
		want  string // "same", or else the remarks
	}{
		{theorem, []string{"k", "m"}, "same"},
		{theorem, []string{"S(", "T(", "f(n) + r", "r + f(n)"}, "same"},
		{theorem, []string{"f(", "h("}, "same"},
		{theorem, []string{"f(n) + r", "f(n) - r"}, ""},
		{theorem, []string{"f(n) + r", "g(n) + r"}, ""},
		{theorem, []string{"integer r", "real r"}, ""},
		{theorem, []string{"forall k", "forall real k"}, ""},
		{theorem, []string{"forall k", "exists k"}, ""},
		{theorem, []string{"r >= 2 and ", ""}, "fewer hypotheses"},
		{theorem, []string{"k >= 1:", "k >= 1: k < r implies"}, "more hypotheses"},
		{theorem, []string{"r >= 2", "r >= 3"}, ""},
		{theorem, []string{"r >= 2 and ", "", "> g", "< g"}, ""},
		{digits, []string{"forall k", "forall j", "(k)", "(j)"}, "same"},
		{digits, []string{"1.*", "10*"}, ""},
		{digits, []string{"zeckendorf", "pell"}, ""},
		{digits, []string{"[3]", "[4]"}, ""},
		{bound, []string{"forall n", "forall m", "(n)", "(m)", "*n", "*m"}, "same"},
		{bound, []string{"1 -> 0;", "1 -> 00;"}, ""},
		{bound, []string{"1 -> 001", "1 -> 01"}, ""},
		{bound, []string{"v(k) = 0", "w(k) = 0"}, ""},
		{bound, []string{"k >= 1", "k >= 2"}, ""},
		{bound, []string{"2*n", "3*n"}, ""},
		// The formula means the same, but the error is now that of the other set.
		{bound, []string{`"a = `, `"b = `, `"b = `, `"a = `, "a(n) <", "b(n) <"}, ""},
	} {
		edited := strings.NewReplacer(c.edits...).Replace(c.claim)
		old, new := claim(t, kinds[c.claim], c.claim), claim(t, kinds[c.claim], edited)
		got := "same"
		if len(Compare(old, new)) > 0 {
			got = strings.Join(Extent(old, new), ", ")
		}
		if got != c.want {
			t.Errorf("the edits %q give %q, not %q", c.edits, got, c.want)
		}
	}
}

func TestExcerptsShowALateDifference(t *testing.T) {
	long := func(bound string) string {
		return "formula: " + strings.Repeat("1 > 0 and ", 50) + bound + strings.Repeat(" and 3 > 0", 50)
	}
	change := Compare(claim(t, "derivation", long("7 > 1")), claim(t, "derivation", long("7 > 2")))[0]
	old, new := change.Excerpts(100)
	if old != "... 0 and 7 > 1 and 3 > 0 ..." || new != "... 0 and 7 > 2 and 3 > 0 ..." {
		t.Errorf("%s -> %s", old, new)
	}
}
