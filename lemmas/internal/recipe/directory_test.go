package recipe

import (
	"slices"
	"testing"
)

func TestStrays(t *testing.T) {
	dir := t.TempDir()
	var files []Difference
	for _, name := range []string{"paper/a.yaml", "paper/extra.YML", "paper/ledger.yaml", "ledger.yaml", "claims.lock", "README.md", ".git/x.yaml"} {
		files = append(files, Difference{File: File{Path: name}})
	}
	if err := Repair(dir, files); err != nil {
		t.Fatal(err)
	}
	got, err := Strays(dir, []Recipe{{Path: "paper/a.yaml"}})
	if want := []string{"paper/extra.YML", "paper/ledger.yaml"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v, want %q", got, err, want)
	}
}
