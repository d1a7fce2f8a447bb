package recipe

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestStrays(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{
		"paper/a.yaml", "paper/extra.YML", "paper/ledger.yaml", "ledger.yaml", "claims.lock", "README.md", ".git/x.yaml",
	} {
		name = filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, nil, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	got, err := Strays(dir, []Recipe{{Path: "paper/a.yaml"}})
	if want := []string{"paper/extra.YML", "paper/ledger.yaml"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v, want %q", got, err, want)
	}
}

func TestOnlyAWholeRunClearsAnEarlierMarker(t *testing.T) {
	dir := t.TempDir()
	marked := func() bool {
		_, err := os.Stat(filepath.Join(dir, "all.undecided.yaml"))
		return err == nil
	}
	files := []Difference{{File: File{Path: "a.yaml"}}, {File: File{Path: "b.yaml"}}}
	if err := Repair(dir, files, false); err != nil || marked() {
		t.Fatalf("a finished run: %v, marked %v", err, marked())
	}
	blocked := append(files, Difference{File: File{Path: "a.yaml/c.yaml"}})
	if err := Repair(dir, blocked, true); err == nil || !marked() {
		t.Fatalf("a failed run: %v, marked %v", err, marked())
	}
	for _, whole := range []bool{false, true} {
		if err := Repair(dir, files, whole); err != nil || marked() == whole {
			t.Errorf("whole %v: %v, marked %v", whole, err, marked())
		}
	}
}
