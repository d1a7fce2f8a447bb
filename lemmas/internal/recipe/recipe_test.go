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
