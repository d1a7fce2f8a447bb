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
