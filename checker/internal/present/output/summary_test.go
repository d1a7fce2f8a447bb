package output

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/show"
)

// many checks a hundred certificates in forty folders. Those from firstFalse on are invalid.
func many(firstFalse int) *run.Outcome {
	const text = `{format: 1, id: c%d, kind: for-all, claim: {formula: "%sn > %d", from: 1, to: 1},
  proof: {parts: [{from: 1, to: 1}]}}`
	var files []*run.File
	for k := range 100 {
		data := fmt.Appendf(nil, text, k, strings.Repeat("0*n + ", 40), k-firstFalse+1)
		files = append(files, run.InMemory(fmt.Sprintf("certs/f%d/c%d.yaml", k%40, k), data))
	}
	return run.Check(files, run.DefaultOptions())
}

func TestScreenGetsASummaryAndAPipeEveryLine(t *testing.T) {
	screen := show.Screen{Columns: 100, Rows: 24}
	for _, c := range []struct {
		firstFalse int
		style      Style
		statements int
		want       string
	}{
		{100, Style{}, 100, "OK: 100 certificates valid"},
		{100, Style{Screen: screen}, 0, "100 in certs"},
		{100, Style{Screen: screen, All: true}, 100, "\n    + 0*n"},
		{99, Style{Screen: screen}, 0, "INVALID certs/f19/c99.yaml"},
		{10, Style{Screen: screen}, 0,
			"more failures; certcheck --all shows them.\nFAILED: 10 certificates valid, 90 invalid."},
		{10, Style{Screen: screen, All: true}, 10, "INVALID certs/f19/c99.yaml"},
	} {
		var out strings.Builder
		Text(&out, many(c.firstFalse), c.style)
		text := out.String()
		if !strings.Contains(text, c.want) || strings.Count(text, "valid c") != c.statements {
			t.Errorf("%+v gives %s", c, text)
		}
		rows := strings.Count(text, "\n")
		if c.style.Screen.Rows == 0 && rows != 101 || c.style.Screen.Rows > 0 && !c.style.All && rows >= screen.Rows {
			t.Errorf("%+v gives %d rows", c, rows)
		}
		for line := range strings.Lines(text) {
			if c.style.Screen.Rows > 0 && utf8.RuneCountInString(line) > screen.Columns+1 {
				t.Errorf("%+v gives the line %q", c, line)
			}
		}
	}
}
