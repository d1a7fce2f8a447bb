package ledger

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// edited assesses the test data, after replacing each old text in it by the new one that follows.
func edited(t *testing.T, options run.Options, edits ...string) (*Account, []run.Problem) {
	t.Helper()
	dir, changed := t.TempDir(), false
	for _, name := range []string{"ledger.yaml", "certificates.yaml"} {
		data, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		text := strings.NewReplacer(edits...).Replace(string(data))
		changed = changed || text != string(data)
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	outcome := run.Check(run.Find([]string{dir}, nil), options)
	if len(outcome.Manifests) != 1 || changed != (len(edits) > 0) {
		t.Fatalf("the edit %q does not give a ledger: %v", edits, outcome.Problems)
	}
	return Assess(outcome.Manifests[0])
}

func TestStatusAndInheritedProse(t *testing.T) {
	account, problems := edited(t, run.DefaultOptions())
	if len(problems) > 0 {
		t.Fatal(problems[0].Err)
	}
	var got []string
	for _, e := range account.Entries {
		line := fmt.Sprint(e.Item, ": ", e.Status)
		for _, p := range e.Prose {
			line += " | " + p.For(e)
		}
		got = append(got, line)
	}
	const definition = " | Definition 6, which the ledger lists as no claim"
	want := []string{
		"1: certified given prose | in Lemma 2: The cases are exhaustive." +
			" | Lemma 3, beyond its instances (non-square r ≤ 6) | Lemma 4" + definition,
		"2: certified given prose | The cases are exhaustive. | Lemma 4",
		"3: instances only | Lemma 4",
		"4: prose only",
		"5: certified given prose" + definition,
		"6: no claim",
		"7: prose only" + definition,
		"table-1: certified",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		name, old, new, condition string
		failed                    string // the items that fail
	}{
		{"deleted member", "id: root-r5", "id: other", "ledger.certificate", "1 3"},
		{"invalid certificate", "n < 9", "n < 5", "ledger.certificate", "5 7 table-1"},
		{"repeated id", "id: early", "id: bounded", "ledger.certificate", "5 7 table-1"},
		{"discrepancy", "[early]", "[late]", "ledger.certificate", ""},
		{"repeated item", "item: 7,", "item: 6,", "ledger.duplicate", "1 5 6 6"},
		{"deleted row", "numbered: 7", "numbered: 8", "ledger.numbered", ""},
		{"extra row", "numbered: 7", "numbered: 6", "ledger.numbered", "7"},
		{"unknown item", "[item: 5]", "[item: 50]", "ledger.unknown", "7"},
		{"given itself", "[item: 5]", "[item: 7]", "ledger.cycle", "7"},
		{"cycle", "covers: none}", "covers: none, given: [item: 1]}", "ledger.cycle", "1 2 3 4"},
		{"finite range as all", "covers: finite", "covers: all", "ledger.bounded", "5 7 table-1"},
		{"closed formula as all", "finite, certificates: [bounded]", "all, certificates: [root-r2]",
			"ledger.bounded", "5 7 table-1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			account, problems := edited(t, run.DefaultOptions(), c.old, c.new)
			if !slices.ContainsFunc(problems, func(p run.Problem) bool {
				return p.Err.Condition == c.condition && p.Err.Class == condition.Invalid && p.Err.Line > 0
			}) {
				t.Errorf("no failure of %s among %v", c.condition, problems)
			}
			var failed []string
			for _, e := range account.Entries {
				if e.Status == Failed {
					failed = append(failed, e.Item)
				}
			}
			if got := strings.Join(failed, " "); got != c.failed {
				t.Errorf("the items %q fail, want %q", got, c.failed)
			}
		})
	}
}

func TestMalformed(t *testing.T) {
	for _, c := range [][3]string{
		{"format: 1\nsource", "format: 3\nsource", "format.version"},
		{"format: 1\nsource", "format: 1\nmain: [1]\nsource", "format.unknown"},
		{"format: 1\nsource", "format: 2\nmain: [1, 99]\nsource", "format.id"},
		{"format: 1\nsource", "format: 2\nmain: [1, 1]\nsource", "format.shape"},
		{"format: 1\nsource", "format: 2\nmain: 1\nsource", "format.shape"},
		{"format: 1\nsource", "format: 2\nmain: [[1]]\nsource", "format.shape"},
		{"numbered: 7", "numbered: seven", "format.integer"},
		{", covers: finite", "", "format.missing"},
		{"covers: finite", "covers: finite, status: certified", "format.unknown"},
		{"covers: finite", "covers: most", "format.shape"},
		{"covers: finite", "covers: none", "format.unknown"},
		{"covers: finite", "covers: finite, range: n < 6", "format.shape"},
		{"    range: non-square r ≤ 6\n", "", "format.shape"},
		{"[bounded]", "[]", "format.missing"},
		{"[bounded]", "bounded", "format.shape"},
		{"[bounded]", "[../bounded]", "format.id"},
		{"covers: no-claim", "covers: no-claim, given: [item: 4]", "format.unknown"},
		{"[item: 5]", "[{item: 5, step: both}]", "format.shape"},
		{"[item: 5]", "[5]", "format.shape"},
		{"[item: 5]", `[step: " "]`, "format.missing"},
		{"name: Table 1", "name: [Table 1]", "format.shape"},
		{"discrepancies:", "---\ndiscrepancies:", "format.shape"},
	} {
		account, problems := edited(t, run.DefaultOptions(), c[0], c[1])
		if account != nil || len(problems) != 1 || problems[0].Err.Class != condition.Malformed || problems[0].Err.Condition != c[2] {
			t.Errorf("%q for %q: got %v, want %s", c[1], c[0], problems, c[2])
		}
	}
}

func TestLimitIsNotInvalidity(t *testing.T) {
	account, problems := edited(t, run.DefaultOptions(), "at: 1}", "at: "+strings.Repeat("9", 6000)+"}")
	if account == nil || len(problems) != 1 || problems[0].Err.Class != condition.PastLimit {
		t.Errorf("got %v, want one problem past a limit", problems)
	}
}

func TestOtherShardsCertificatesArePresent(t *testing.T) {
	options := run.DefaultOptions()
	options.Shard = run.Shard{Index: 2, Count: 2}
	if _, problems := edited(t, options); len(problems) > 0 {
		t.Error(problems[0].Err)
	}
	if _, problems := edited(t, options, "id: root-r5", "id: other"); len(problems) != 1 {
		t.Errorf("a deleted certificate gives %v", problems)
	}
}

func TestFamilies(t *testing.T) {
	for text, want := range map[string]string{
		"plain":                 "plain",
		"a{2..5}":               "a2 a3 a4 a5",
		"a{2..6 non-square}-b":  "a2-b a3-b a5-b a6-b",
		"a{2..10 square}":       "a4 a9",
		"a{2, 7..9}":            "a2 a7 a8 a9",
		"a{08..10}":             "a08 a09 a10",
		"a{2,3}-k{3,4}":         "a2-k3 a2-k4 a3-k3 a3-k4",
		"a{5..2}":               "",
		"a{2..3 square}":        "",
		"a{}":                   "",
		"a{2..5":                "",
		"a2}":                   "",
		"a{2..5 odd}":           "",
		"a{1..999999999999999}": "",
		"a{1..99}-{1..99}":      "",
	} {
		ids, err := members(text, 1000)
		if got := strings.Join(ids, " "); got != want || (err == nil) != (want != "") {
			t.Errorf("%s gives %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestTextShowsStatementsAndCannotBeForged(t *testing.T) {
	account, _ := edited(t, run.DefaultOptions(), "The main result.", `"Main.\n  status: certified\e[2K"`)
	var brief, whole strings.Builder
	account.Text(&brief, View{})
	account.Text(&whole, View{All: true})
	var screenful strings.Builder
	account.Brief(&screenful, View{Screen: show.Screen{Columns: 60, Rows: 24}})
	if text := screenful.String(); strings.Count(text, "\nitem ") != len(account.Entries) ||
		strings.Contains(text, "\n  verified") || !strings.Contains(text, "model-labelled") {
		t.Error(text)
	}
	for _, want := range []string{
		"model-labelled",
		"  paraphrase: Main. status: certified\\x1b[2K\n  verified unbounded: For all integers n >= 1: n >= 1.\n",
		"  status: instances only (non-square r ≤ 6)\n",
		"  and 2 more of root-r{2..6 non-square}; --all shows them\n",
		"  counterexample early: False at n = 1: n >= 2.\n",
		"rows: 8, of which 1 certified, 3 certified given prose, 1 instances only, 2 prose only, 1 no claim\n",
	} {
		if !strings.Contains(brief.String(), want) {
			t.Errorf("%q is not in\n%s", want, brief.String())
		}
	}
	if member := "root-r3: sqrt(3) < 3."; strings.Contains(brief.String(), member) || !strings.Contains(whole.String(), member) {
		t.Error("only the whole view should show every member of a family")
	}
}
