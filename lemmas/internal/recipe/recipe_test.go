package recipe

import (
	"context"
	"io"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"beattycert/lemmas/internal/cert"
)

func loadText(text string) ([]Recipe, error) {
	return Load(fstest.MapFS{"a.yaml": {Data: []byte(text)}})
}

func TestRepetition(t *testing.T) {
	got, err := loadText(`
- path: p/${name}-${r}.yaml
  orders: 3..5, 9 non-square
  cases: [{name: low, d: 1/2}]
  args: [x, "${r - 1}", "${floor(sqrt(r))}", "{n} ${d} ${r/d}"]`)
	want := []Recipe{
		{Path: "p/low-3.yaml", Args: []string{"x", "2", "1", "{n} 1/2 6"}},
		{Path: "p/low-5.yaml", Args: []string{"x", "4", "2", "{n} 1/2 10"}},
	}
	if difference := cmp.Diff(want, got); err != nil || difference != "" {
		t.Error(err, difference)
	}
}

func TestBadRecipes(t *testing.T) {
	for _, text := range []string{
		"[{path: ../a.yaml, args: [x]}]",
		"[{path: ledger.yaml, args: [x]}]",
		"[{path: a.yaml}]",
		"[{path: a.yaml, args: [x], order: 2}]",
		"[{path: a.yaml, args: [x], expect: maybe}]",
		"[{path: a.yaml, args: [x], orders: 2..3}]",
		"[{path: a.yaml, args: [x], orders: 3..2}]",
		"[{path: a.yaml, args: ['${r}']}]",
		"[{path: a.yaml, args: ['${1']}]",
	} {
		if _, err := loadText(text); err == nil {
			t.Errorf("accepted %s", text)
		}
	}
}

func TestOutcomeMustBeAsExpected(t *testing.T) {
	for _, c := range []struct {
		expect     string
		code, want int
	}{{"", 0, 0}, {"", 1, 1}, {"refuted", 1, 0}, {"refuted", 0, 1}, {"refuted", 2, 2}, {"proved", 3, 3}} {
		_, err := Build(t.Context(), []Recipe{{Path: "a.yaml", Args: []string{"x"}, Expect: c.expect}},
			func(_ context.Context, _ []string, _ io.Reader, stdout, _ io.Writer) int {
				io.WriteString(stdout, "format: 1\n")
				return c.code
			})
		if cert.ExitCode(err) != c.want {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestOutlineGivesAFileForEachTheorem(t *testing.T) {
	folder := fstest.MapFS{
		"a.yaml":          {Data: []byte("- {outline: in/main.outline, folder: out}")},
		"in/base.outline": {Data: []byte("theorem base: 0 < 1")},
		"in/main.outline": {Data: []byte("import \"base.outline\"\ntheorem one: 0 < 1 by base\ntheorem two: 1 < 2")},
	}
	recipes, err := Load(folder)
	if err != nil {
		t.Fatal(err)
	}
	files, err := Build(t.Context(), recipes, nil)
	if err != nil || len(files) != 2 || files[0].Path != "out/one.yaml" || files[1].Path != "out/two.yaml" {
		t.Errorf("got %s, %v", files, err)
	}
	for _, text := range []string{"- {outline: in/main.outline}", "- {outline: in/main.outline, folder: ../out}",
		"- {outline: in/main.outline, folder: out, cites: x}"} {
		folder["a.yaml"].Data = []byte(text)
		if _, err := Load(folder); err == nil {
			t.Errorf("%s is accepted", text)
		}
	}
}
