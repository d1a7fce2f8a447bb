package lang

import (
	"slices"
	"strings"
	"testing"

	"beattycert/ring"
)

func TestSentencesPrintBack(t *testing.T) {
	for _, c := range [][]string{
		{"forall real x, y: floor(x) + floor(y) <= floor(x + y)"},
		{"forall i, j >= 0: (exists real d > i: d < j) or not (exists k: k = i)"},
		{`forall n >= 1: zeckendorf(n) matches "(0|1)*01" iff not ostrowski(n, sqrt(2)) matches "1"`},
		{"iterate(x, 3, 1, 2*x) = first(k > 2: k = 8)"},
		{"G(3) = 2", "G(-1) = 0", "G(0) = 0", "G(n) = n - G(G(n - 1))"},
		{"b(0) = 1", "b(n) = n + 1 for n >= 0"},
		{"a(1) = v(1)", "w = word(0 -> 01, 1 -> 0; 0)", "v = image(w; 0 -> 1, 1 -> 001)", "a = {k >= 1 : v(k) = 0}"},
		{"v(1) = 0", "w = word(0 -> 01, 1 -> 0; 0)", "v = image(w; 0 -> , 1 -> 01)"},
		{"Q(1)", "P(n) = exists k: k = n", "Q(theta) = P(theta)"},
	} {
		s, err := ParseSentence(c[0], c[1:])
		if err != nil {
			t.Errorf("%q: %v", c, err)
		} else if got := append([]string{s.Formula.String()}, s.DefTexts()...); !slices.Equal(got, c) {
			t.Errorf("got %q, want %q", got, c)
		}
	}
}

func TestQuantifierReachesRight(t *testing.T) {
	e, rest, err := ParsePrefix("a and not forall k >= m: P(k, j) or sum(i, 1, i, i) > 0 iff c by lemma")
	if want := "a and not (forall k >= m: P(k, j) or sum(i, 1, i, i) > 0 iff c)"; err != nil || e.String() != want {
		t.Fatalf("got %v, %v", e, err)
	}
	if rest != "by lemma" || !slices.Equal(e.Free(), []string{"a", "m", "j", "i", "c"}) {
		t.Errorf("the rest is %q, and the free names are %v", rest, e.Free())
	}
}

func TestArbitraryNames(t *testing.T) {
	arbitrary := []string{"integer r", "real c", "function f(x)", "condition P(k)", "condition Q"}
	s, err := ParseSentence("forall n >= r: S(n) > c or P(n) or Q", []string{"S(n) := f(n - r)"}, arbitrary...)
	if err != nil || !slices.Equal(s.ArbitraryTexts(), arbitrary) {
		t.Errorf("got %v, %v", s, err)
	}
}

func TestDefinitionsAreOrdered(t *testing.T) {
	s, err := ParseSentence("z(1) > 0", []string{"z(n) = b(n)", "b(n) = c(n) + r", "c(n) = b(n - 1)", "r = 2", "u = 3"})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, d := range s.Used().Defs {
		if got = append(got, d.Name); d.Recursive {
			got = append(got, "*")
		}
	}
	if want := "r c * b * z"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestSentenceRefusals(t *testing.T) {
	for _, c := range [][]string{
		{"unknown name i", "forall i, j >= i: j > 0"},
		{"already in use", "forall i: exists i: i > 0"},
		{"unknown name n", "n > 0"},
		{"is a number", "forall i: i"},
		{"built in", "1 > 0", "word = 1"},
		{"double quotes", `pell(1) matches "01`},
		{"can match", `ostrowski(1) matches "01"`},
		{"lower bound", "first(x < 1: x > 0) = 1"},
		{"no rule", "1 > 0", "G(0) = 0"},
		{"defined twice", "1 > 0", "G(0) = 0", "G(0) = 1", "G(n) = n"},
		{"before the first index", "1 > 0", "G(0) = 0", "G(n) = n for n >= 1"},
		{"in terms of itself", "1 > 0", "r = s", "s = r"},
		{"1 has no image", "1 > 0", "w = word(0 -> 01; 0)"},
		{"is empty", "1 > 0", "w = word(0 -> 01, 1 -> ; 0)"},
		{"two images", "1 > 0", "w = word(0 -> 00, 0 -> 0; 0)"},
		{"not the name of a word", "1 > 0", "A(n) = n", "v = image(A; 0 -> 1)"},
	} {
		if _, err := ParseSentence(c[1], c[2:]); err == nil || !strings.Contains(err.Error(), c[0]) {
			t.Errorf("%q: got %v, want %s", c[1:], err, c[0])
		}
	}
	if _, err := Parse("exists k: k = n", nil); err == nil {
		t.Error("format 1 has a quantifier")
	}
}

func TestFormat1ClaimAsSentence(t *testing.T) {
	c, err := Parse("count(word, n) >= 1 or exists > f(n)",
		[]string{"unused = 1", "f(word) = word", "word(k) = 2*k", "exists = 3", "g(f1) = 1"})
	if err != nil {
		t.Fatal(err)
	}
	s, err := c.Sentence(Small(2), Small(9))
	if err != nil {
		t.Fatal(err)
	}
	want := "f(word2) = word2; word1(k) = 2*k; exists1 = 3; " +
		"forall n >= 2: n <= 9 implies (exists k1 >= 1: word1(k1) = n) or exists1 > f(n)"
	if got := strings.Join(append(s.DefTexts(), s.Formula.String()), "; "); got != want {
		t.Errorf("got %s", got)
	}
}

func TestEvaluatesIteratesAndBaseCases(t *testing.T) {
	s, err := ParseSentence("forall n: iterate(x, 3, b(n), 2*x + n) = 47", []string{"b(1) = 5", "b(n) = n for n >= 0"})
	if err != nil {
		t.Fatal(err)
	}
	if holds, err := NewEvaluator(s).Truth(s.Formula.Body(), ring.Int(1)); err != nil || !holds {
		t.Errorf("got %v, %v", holds, err)
	}
	if _, err := NewEvaluator(s).Truth(s.Formula.Body(), ring.Int(-1)); err == nil {
		t.Error("b has a term before its first index")
	}
}
