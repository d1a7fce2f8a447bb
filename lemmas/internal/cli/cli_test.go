package cli

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

var certgen = Certgen{Paper: os.DirFS("../../paper")}

// invocation is a command line, its exit code, and a text in what it prints.
type invocation struct {
	args []string
	code int
	says string
}

func invoke(code int, says string, args ...string) invocation { return invocation{args, code, says} }

func (c invocation) check(t *testing.T) {
	t.Helper()
	var printed bytes.Buffer
	code := certgen.Run(t.Context(), c.args, strings.NewReader(""), &printed, &printed)
	if code != c.code || !strings.Contains(printed.String(), c.says) {
		t.Errorf("certgen %q: exit %d, want %d with %q in\n%.2000s", c.args, code, c.code, c.says, &printed)
	}
}

func TestWalkCommands(t *testing.T) {
	const halves = "--step=[0, 1/2)=1"
	for _, c := range []invocation{
		invoke(2, "Usage:"),
		invoke(2, "unknown command", "wlak"),
		invoke(0, "certgen version", "--version"),
		invoke(0, "bash completion", "completion", "bash"),
		invoke(0, "at r = 3 only", "walk", "3..5473"),
		invoke(0, "id: mine\nkind: walk-extrema\ncites: \"a: b\"", "walk", "7", "--id", "mine", "--cites", "a: b"),
		invoke(0, "attained-at: [7]\nproof:", "walk", "7", "--table=false"),
		invoke(0, "towers:", "walk", "10^30 + 57"),
		invoke(2, "an id is", "walk", "7", "--id", "a b"),
		invoke(2, "not JSON", "walk", "7", "-o", filepath.Join(t.TempDir(), "x.JSON")),
		invoke(2, "is a square", "walk", "9"),
		invoke(2, "reversed", "walk", "8..3"),
		invoke(2, "start at 2", "walk", "0..3"),
		invoke(2, "not an order", "walk", "3.."),
		invoke(2, "not an order", "walk", "5/2"),
		invoke(2, "needs one order", "walk"),
		invoke(3, "give a directory", "walk", "3..10^6"),
		invoke(3, "too long for --table", "walk", "3..10^5", "--table"),
		invoke(3, "past the limit", "walk", "10^600 + 1"),
		invoke(3, "too many parts", "walk", "3..10^20", "-o", t.TempDir()),
		invoke(0, "6,14 - 5*sqrt(6),", "survey", "2..8"),
		invoke(3, "past the limit", "survey", "2..10^9"),
		invoke(0, "slope: sqrt(2)/2\n  offset: 1/6", "sum", "(-1)^floor(k*sqrt(2) + 1/3)", "--to", "10^50"),
		invoke(0, "the sum of 7 terms is -1", "sum", "(-1)^floor(n)", "--to", "7"),
		invoke(0, `{interval: "[1/2, 1)", value: 0}`, "sum", "--slope=sqrt(2)", halves, "--to=9"),
		invoke(3, "must have the form", "sum", "(-1)^floor(k*k*sqrt(2))", "--to=9"),
		invoke(2, "overlap", "sum", "--slope=sqrt(2)", halves, "--step=[1/3, 1)=2", "--to=9"),
		invoke(2, "within [0, 1)", "sum", "--slope=sqrt(2)", "--step=[0, 2]=1", "--to=9"),
		invoke(2, "two fields", "sum", "--slope=sqrt(2)", "--offset=sqrt(3)", halves, "--to=9"),
		invoke(3, "limit on size", "sum", "--slope=sqrt(2)/7^3000", halves, "--to=10^500"),
		invoke(2, "at least 1", "sum", "--slope=sqrt(2)", halves, "--to=0"),
		invoke(2, "needs --to", "sum", "--slope=sqrt(2)", halves),
	} {
		c.check(t)
	}
}

func TestSweepDirectory(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "sweep")
	invoke(0, "2 parts (0 reused)", "walk", "3..20000", "-o", dir).check(t)
	invoke(0, "3 parts (2 reused) and their index "+filepath.Join(dir, "walk-3-25000.yaml"), "walk", "3..25000", "-o", dir).check(t)
	invoke(0, "order 7", "walk", "7", "-o", dir).check(t)
	if entries, _ := os.ReadDir(dir); len(entries) != 6 {
		t.Errorf("the directory holds %v", entries)
	}
}

func TestAllFindsDrift(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "certs")
	table := filepath.Join(dir, "paper", "table-1.yaml")
	one := []string{"all", "-o", dir, "--only", "table-1", "--check"}
	invoke(1, "missing: "+table, one...).check(t)
	if _, err := os.Stat(dir); err == nil {
		t.Error("--check made the directory")
	}
	invoke(0, "1 written", one[:5]...).check(t)
	invoke(0, "up to date", one...).check(t)
	if err := os.WriteFile(table, []byte("format: 1\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	invoke(1, "changed: "+table+":2", one...).check(t)
	invoke(2, "no certificate", "all", "--only", "absent").check(t)
}

func TestRecipesReadTheirOwnFolder(t *testing.T) {
	program := Certgen{Paper: fstest.MapFS{
		"inputs/one.yaml": {Data: []byte("claim: n > 0")},
	}}
	var printed bytes.Buffer
	args := []string{"prove", "--file", "inputs/one.yaml"}
	if code := program.Run(readingFrom(t.Context(), program.Paper), args, nil, &printed, &printed); code != 0 {
		t.Errorf("exit %d, saying %s", code, &printed)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestLostOutputIsAFailure(t *testing.T) {
	for _, args := range [][]string{{"walk", "7"}, {"--help"}} {
		var answer bytes.Buffer
		code := certgen.Run(t.Context(), args, nil, fullDisk{}, &answer)
		if code != 2 || !strings.Contains(answer.String(), "no space left") {
			t.Errorf("certgen %q: exit %d, saying %s", args, code, &answer)
		}
	}
}
