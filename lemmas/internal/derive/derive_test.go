package derive

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/outline"
)

// proveLast proves the last theorem of a text.
func proveLast(name, text string) (cert.Certificate, error) {
	folder := fstest.MapFS{name: {Data: []byte(text)},
		"other.outline": {Data: []byte("def two = 2\ntheorem one: 1 < two")}}
	file, err := outline.Load(name, func(name string) ([]byte, error) { return fs.ReadFile(folder, name) })
	if err != nil {
		return cert.Certificate{}, err
	}
	return Prove(file.Theorems[len(file.Theorems)-1], Options{})
}

func TestExamplesGiveTheSameBytesTwice(t *testing.T) {
	names, _ := filepath.Glob("testdata/*.outline")
	for _, name := range names {
		file, err := outline.Load(filepath.ToSlash(name), os.ReadFile)
		if err != nil {
			t.Fatal(err)
		}
		for _, theorem := range file.Theorems {
			first, err := Prove(theorem, Options{})
			if second, _ := Prove(theorem, Options{}); err != nil || !bytes.Equal(first.Bytes(), second.Bytes()) {
				t.Errorf("%s fails or varies: %v", theorem.ID, err)
			}
		}
	}
}

func TestTutorial(t *testing.T) {
	page, err := os.ReadFile("../../../docs/outlines.md")
	if err != nil {
		t.Fatal(err)
	}
	blocks := regexp.MustCompile("(?s)```(?:outline|text)\n(.*?)\n```").FindAllStringSubmatch(string(page), -1)
	if _, err := proveLast("hermite.outline", blocks[0][1]); cert.ExitCode(err) != 3 || err.Error() != blocks[1][1] {
		t.Errorf("the first attempt gives\n%v", err)
	}
	if _, err := proveLast("hermite.outline", blocks[2][1]); err != nil {
		t.Error(err)
	}
	_, err = proveLast("hermite.outline", strings.Replace(blocks[2][1], "0 <= t", "0 < t", 1))
	const line = "it is false at m = 1, x = 0"
	if err == nil || !strings.Contains(err.Error(), line) || !bytes.Contains(page, []byte(line)) {
		t.Errorf("the slip gives\n%v", err)
	}
}

func TestADefinedConditionIsMarked(t *testing.T) {
	c, err := proveLast("a.outline", "def one = 1; def Same = one = 1; theorem t: Same")
	text := string(c.Bytes())
	if err != nil || !strings.Contains(text, "one = 1\n") || !strings.Contains(text, "Same := one") {
		t.Error(text, err)
	}
}

func TestAFalseStepCostsLittle(t *testing.T) {
	file, err := outline.Load("a.outline", func(string) ([]byte, error) {
		return []byte("theorem t: forall a, b, c >= 1: floor(a*sqrt(2))*floor(b*sqrt(2)) != c^2 + 7"), nil
	})
	if err != nil {
		t.Fatal(err)
	}
	var spent int64
	_, err = Prove(file.Theorems[0], Options{Spent: &spent})
	if err == nil || !strings.Contains(err.Error(), "it is false at") || spent > gapWork/4 {
		t.Errorf("after work %d: %v", spent, err)
	}
}

func TestReports(t *testing.T) {
	for _, c := range []struct {
		text string
		code int
		says string
	}{
		{"theorem t: 1 = 1 {\n have 1 = 2\n have 2 < 1 + 1 or 0 = 0\n have forall n: n > 0 }", 3,
			"a.outline:2: t: no proof found"},
		{"theorem t: forall n >= 1: floor(n/4) = 0", 3, "it is false at n = 4"},
		{"theorem t: forall real x: x/x = x/x", 3, "for the statement to be defined"},
		{"theorem t: 1 = 1 { admit }", 3, "admitted"},
		{"theorem s: forall n >= 1: n^3 >= 1\ntheorem t: forall k: k^3 >= 1 { fix k; qed by s(k) }", 3,
			"was not shown: k >= 1"},
		{"theorem t: exists n >= 1: n = 0 { witness 0 }", 3, "for the witness to meet its bounds"},
		{"theorem t: forall n: n = n { fix n; have n^1000 >= 0 }", 3, "too many factors"},
		{"for a in 1..9000 { for b in 1..9000 {} }", 3, "statements, with repetitions"},
		{"theorem t: 1 = 1 { for a in 1..9000 { for b in 1..9000 {} } }", 3, "too many steps"},
		{"theorem t: " + strings.Repeat("(0 = 0 iff ", 60) + "0 = 1" + strings.Repeat(")", 60), 3, "too many parts"},
		{"theorem t: 0 < 1" + strings.Repeat("+1", 20_000), 3, "nested too deep"},
		{"theorem t: 0 < 1" + strings.Repeat("+1", 200_000), 3, "characters in one step"},
		{"theorem t: 1 = 1 {\n\n have y = y }", 2, "a.outline:3: t: unknown name y"},
		{"theorem t: 1 = 1 { fix x }", 2, "starts with forall"},
		{"theorem t: exists n: n = n { witness 1/2 }", 2, "not plainly an integer"},
		{"theorem t: forall n: n = n { induct n }", 2, "no lower bound"},
		{"theorem t: 1 = 1 by t", 2, "t is no label in scope"},
		{"theorem t: 1 = 1 { have 1 = 1 { have h: 2 = 2 }; qed by h }", 2, "h is no label in scope"},
		{"theorem t: 1 = 1 by sum_last", 2, "needs a bracket"},
		{"theorem t: 1 = 1 by sum_last[j: j](1/2)", 2, "needs an integer"},
		{"theorem t: 1 < 3 { calc 1 < 4\n > 3 }", 2, "point one way"},
		{"arbitrary real c\ntheorem t: 1 = 1 { have c = c }", 2, "which the statement does not"},
		{"arbitrary real c\nrefuted t: c = c + 1", 2, "cannot use the arbitrary name c"},
		{"theorem t: 1 = 1\ntheorem T: 2 = 2", 2, "has the id t already"},
		{"theorem t: 1 = 1 {\n have 2n = 1 }", 2, `a.outline:2: unexpected "n"`},
		{"theorem t: 1 = 1 {", 2, "never closed"},
		{"def f(n) = f(n - 1)", 2, "a.outline:1: unknown name f"},
		{`include "a.outline"`, 2, "needs itself"},
		{`import "other.outline"; theorem t: two = 2`, 2, "unknown name two"},
		{"\xff\xfe" + strings.Join(strings.Split("theorem t: 1 = 1", ""), "\x00") + "\x00", 0, ""},
		{"theorem t: forall t in {1, 2}: t > 0", 2, `expected ":"`},
		{"theorem t: forall n: n in {1, 2} implies n^2 in [1, 4] and n not in {0} { fix n; have n in (0, 3) }", 0, ""},
		{"def P(n) := n in {1, 2}\ntheorem t: forall n: n in (0, 3] implies P(n)", 3, "it is false at n = 3"},
		{"theorem t: 1 in 2", 2, "expected a set"},
		{"theorem t: " + strings.Repeat("if(", 40) + "1" + strings.Repeat(" in {1, 2}, 1, 0)", 40), 3, "too long"},
		{"def α = √2\ntheorem t “Gödel’s ≤”: ∀n ≥ 1: ⌊n·α⌋ ≠ 0 ∧ α² − 2 ∈ {0} ∧ √(n + 3) ≥ 2 # ∞", 0, ""},
		{"theorem t: ⌈√2⌉ ≤ 2⁻¹", 3, "goal: ceil(sqrt(2)) <= 2^-1"},
		{"theorem t: √2n = 1", 2, `unexpected "n"`},
		{"\ntheorem t: 1 < ∞", 2, "a.outline:2: the character '∞'"},
		{"theorem t \"G\xf6del\": 1 = 1", 2, "a.outline:1: the text is not UTF-8"},
		{"theorem t: 1 = 1\n<<<<<<< HEAD", 2, "a.outline:2: a merge-conflict marker"},
		{strings.Join(strings.Split("theorem t: 1 = 1", ""), "\x00") + "\x00", 0, ""},
		{"theorem t: 1 = 1 { for k in 1..20 { have 1 = 0 { admit } }; have 1 = 1 }", 3, "were not tried"},
		{`include "other.outline"; theorem t: two > 1 by one`, 0, ""},
		{"\ufefftheorem t \"# {;\":\r\n\t1 = 1 {\r\n\thave\t2 = 2\tby\tonly # why\r\n}\r\n", 0, ""},
	} {
		_, err := proveLast("a.outline", c.text)
		if cert.ExitCode(err) != c.code || err != nil && !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s\nwant exit %d and %q, got %v", c.text, c.code, c.says, err)
		}
	}
}
