package misprint

import (
	"errors"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/reader"
)

// blamed returns the line that is given for a text, or 0 if its syntax is sound.
func blamed(text string) int {
	_, err := reader.Read([]byte(text), reader.DefaultLimits())
	failure, ok := errors.AsType[*condition.Error](err)
	if !ok || failure.Condition != "file.syntax" {
		return 0
	}
	Locate([]byte(text), failure)
	return failure.Line
}

func TestEachMissingSpaceIsFoundOnItsLine(t *testing.T) {
	tried := 0
	for _, name := range []string{"theorem-4.yaml", "theorem-40.yaml", "table-1.yaml", "ledger.yaml"} {
		data, err := os.ReadFile("../../../cli/testdata/released/certs/" + name)
		if err != nil {
			t.Fatal(err)
		}
		lines := strings.SplitAfter(string(data), "\n")
		for k, line := range lines {
			for _, space := range regexp.MustCompile(`^ |[-:] `).FindAllStringIndex(line, 3) {
				broken := slices.Clone(lines)
				broken[k] = line[:space[1]-1] + line[space[1]:]
				got := blamed(strings.Join(broken, ""))
				if got != 0 {
					tried++
				}
				if got != 0 && got != k+1 {
					t.Errorf("%s:%d: %q is reported at line %d", name, k+1, broken[k], got)
				}
			}
		}
	}
	if t.Log(tried); tried < 100 {
		t.Errorf("only %d variants were not YAML", tried)
	}
}

func TestOtherMisprints(t *testing.T) {
	const head = "a: 1\nb:\n  - {x: 1}\n  - {x: 2}\n"
	for text, want := range map[string]int{
		head + "  - {x: 3}}\n  - {x: 4}\n":                         5,
		head + "  - {x: 3\n  - {x: 4}\n":                           5,
		head + "  - \"x\n  - {x: 4}\n  - {x: 5}\n":                 5,
		head + "   - {x: 3}\n\n# note\n  - {x: 4}\n":               5,
		head + "---\n" + head + " - {x: 3}\n---\n" + head:          10,
		"{\n \"a\": 1,\n \"b\": 2,\n \"c\": \"3\"\n \"d\": 4\n}\n": 5,
	} {
		if got := blamed(text); got != want {
			t.Errorf("%q is reported at line %d, not %d", text, got, want)
		}
	}
}
