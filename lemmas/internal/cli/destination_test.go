package cli

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

func put(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func holds(t *testing.T, path, phrase string) {
	t.Helper()
	if text, err := os.ReadFile(path); err != nil || !strings.Contains(string(text), phrase) {
		t.Errorf("want %q in %s, got %v\n%.400s", phrase, path, err, text)
	}
}

func lists(t *testing.T, dir string, want ...string) {
	t.Helper()
	entries, _ := os.ReadDir(dir)
	var got []string
	for _, entry := range entries {
		got = append(got, entry.Name())
	}
	if !slices.Equal(got, want) {
		t.Errorf("the directory holds %q, want %q", got, want)
	}
}

func TestAStreamAccountsForEveryClaim(t *testing.T) {
	const claims = "[{claim: n < 2^10^9, id: huge}, claim: n >, claim: n > 0]"
	run := runWithInput(t, claims, "prove", "--file", "-")
	documents := strings.Split(run.stdout, "---\n")
	starts := []string{
		"", "format: 2\nstream: 3\n", "format: 2\nid: huge\nundecided: ", "format: 2\nid: claim-2\nundecided: ",
		"format: 1\n",
	}
	if run.code != 2 || !slices.EqualFunc(documents, starts, strings.HasPrefix) {
		t.Errorf("exit %d with\n%s", run.code, run.stdout)
	}
	file := filepath.Join(t.TempDir(), "proofs.yaml")
	put(t, file, "an earlier result")
	runWithInput(t, "claim: n < 2^10^9", "prove", "--file", "-", "-o", file).expect(t, 3, "1 not decided")
	holds(t, file, "undecided: ")

	if out := runWithInput(t, "claim: n > 0", "prove", "--file", "-").stdout; strings.Contains(out, "format: 2") {
		t.Errorf("one claim needs no header:\n%s", out)
	}
	runWithInput(t, "claim: [", "prove", "--file", "-").expect(t, 2, "id: claim-file\nundecided: ")
}

func TestADirectoryAccountsForEveryClaim(t *testing.T) {
	dir := t.TempDir()
	prove := func(claims string) transcript { return runWithInput(t, claims, "prove", "--file", "-", "-o", dir) }
	prove("[{claim: n > 0, id: a}, {claim: n > 0, id: b}]").expect(t, 0, "2 proved")
	lists(t, dir, "a.yaml", "b.yaml")

	prove("[{claim: n < 2^10^9, id: a}, claim: n >]").expect(t, 2, "1 file that this run did not write: b.yaml")
	holds(t, filepath.Join(dir, "a.yaml"), "id: a\nundecided: ")
	holds(t, filepath.Join(dir, "claims.undecided.yaml"), "id: claim-2\nundecided: ")

	prove("[{claim: n > 0, id: a}, {claim: n > 0, id: b}]").expect(t, 0, "2 proved")
	lists(t, dir, "a.yaml", "b.yaml")
	holds(t, filepath.Join(dir, "a.yaml"), "kind: for-all")
	prove("{claim: n > 0, id: Claims.undecided}").expect(t, 2, "is kept for")
}

func TestAnUnfinishedRunLeavesAMarker(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for marker, args := range map[string][]string{
		"claims.undecided.yaml": {"prove", "--file", "testdata/released/claims.yaml", "-o"},
		"walk.undecided.yaml":   {"walk", "3..20000", "-o"},
	} {
		dir := t.TempDir()
		args, marker = append(args, dir), filepath.Join(dir, marker)
		if code := certgen.Run(stopped, args, nil, io.Discard, io.Discard); code != 2 {
			t.Errorf("certgen %q: exit %d", args, code)
		}
		holds(t, marker, "has not finished")
		runWithInput(t, "", args...)
		if _, err := os.Stat(marker); err == nil {
			t.Errorf("%s outlives a finished run", marker)
		}
	}
}

func TestLocksAndLedgersAreNeverReplaced(t *testing.T) {
	const lock, ledger = "# A lock.\nformat: 1\nclaims:\n  - id: a\n", "format: 1\nsource: x\nrows: []\n"
	wide := "\xff\xfe"
	for _, unit := range utf16.Encode([]rune(lock)) {
		wide += string([]byte{byte(unit), 0})
	}
	for name, text := range map[string]string{
		"lock": lock, "ledger": ledger, "UTF-16": wide, "JSON": `{"format": 1, "claims": []}`,
		"conflict": "<<<<<<< ours\n" + lock + "=======\n", "marked": "\ufeffrows: []\r\nformat: 1\r\n",
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			kept, link := filepath.Join(dir, "kept.yaml"), filepath.Join(dir, "link.yaml")
			table, part := filepath.Join(dir, "paper", "table-1.yaml"), filepath.Join(dir, "walk-part-3-10000.yaml")
			for _, path := range []string{kept, table, part} {
				put(t, path, text)
			}
			if err := os.Symlink("kept.yaml", link); err != nil {
				t.Skip(err)
			}
			for _, args := range [][]string{
				{"walk", "5", "-o", kept},
				{"walk", "5", "-o", link},
				{"walk", "5", "-o", dir, "--id", "kept"},
				{"walk", "3..20000", "-o", dir, "--id", "link"},
				{"walk", "3..20000", "-o", dir},
				{"prove", "n > 1", "-o", kept},
				{"prove", "--file", "-", "-o", kept},
				{"prove", "--file", "-", "-o", dir},
				{"survey", "2..8", "-o", kept},
				{"survey", "2..8", "--plot", link},
				{"all", "--only", "table-1", "-o", dir},
			} {
				runWithInput(t, "{claim: n > 0, id: kept}", args...).expect(t, 2, "never writes over")
			}
			for _, path := range []string{kept, table, part} {
				if got, _ := os.ReadFile(path); string(got) != text {
					t.Errorf("%s now holds %.100q", path, got)
				}
			}
		})
	}
}

func TestLocksAndLedgersAreKnownByName(t *testing.T) {
	dir := t.TempDir()
	put(t, filepath.Join(dir, "referee.lock"), "")
	for _, name := range []string{"referee.lock", "claims.lock", "Ledger.yaml"} {
		invoke(2, "never writes over", "walk", "5", "-o", filepath.Join(dir, name)).check(t)
	}
	invoke(2, "never writes over", "walk", "5", "-o", dir, "--id", "ledger").check(t)
	lists(t, dir, "referee.lock")
	for range 2 { // a certificate that only mentions the keys may be replaced
		invoke(0, "order 5", "walk", "5", "--cites", "{claims: 1, rows: 2}", "-o", filepath.Join(dir, "a.yaml")).check(t)
	}
}

func TestALogIsNoLedger(t *testing.T) {
	const summary = "rows: 78, of which 74 certified\n"
	for _, text := range []string{summary, "item 1: a: b\n\n" + summary + "OK: 1 certificate valid\n"} {
		log := filepath.Join(t.TempDir(), "build.log")
		put(t, log, text)
		invoke(0, "order 5", "walk", "5", "-o", log).check(t)
	}
}

func TestAnswersPasteIntoPARI(t *testing.T) {
	invoke(0, "incidence matrix: [1, 1, 1; 1, 0, 0; 0, 1, 2]", "substitution", "--defects", "2").check(t)
	invoke(0, "slope: 14*sqrt(2)", "sum", "--slope", "7*sqrt(8)", "--step", "[0, 1/2)=1", "--to", "3").check(t)
	for _, args := range [][]string{{"walk", "8"}, {"survey", "8"}} {
		if run := runWithInput(t, "", args...); strings.Contains(run.stdout+run.stderr, "sqrt(8)") {
			t.Errorf("certgen %q leaves a square under the root:\n%s%s", args, run.stdout, run.stderr)
		}
	}
}
