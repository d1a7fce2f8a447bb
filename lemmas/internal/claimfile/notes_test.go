package claimfile

import (
	"os"
	"strings"
	"testing"
)

func TestNotesChangeNothing(t *testing.T) {
	entries, err := Read(strings.NewReader(`
claim: n > 0
defs: []
after: folklore
holds: false
condition: n > 1
members: [1, 3]
range: [-0.5, 1.5]
first_failure: 7
status_in_entry: conjecture
walnut_seconds: 1.5`))
	if err != nil {
		t.Fatal(err)
	}
	if e := entries[0]; e.Claim != "n > 0" || e.Cites+e.From+e.To != "" || len(e.Defs)+len(e.Warnings) > 0 {
		t.Errorf("read as %+v", e)
	}
}

// TestCollectionsOpen reads the collections of claims that are kept beside the repository.
func TestCollectionsOpen(t *testing.T) {
	for _, name := range []string{"claims", "general", "first-order", "sequences", "morphic-bounds"} {
		data, err := os.ReadFile("../../../../shared/data/" + name + ".yaml")
		if err != nil {
			t.Skip(err)
		}
		entries, err := Read(strings.NewReader(string(data)))
		if want := strings.Count(string(data), "\n  claim: "); err != nil || len(entries) != want {
			t.Errorf("%s: %d claims, want %d: %v", name, len(entries), want, err)
		}
		for _, e := range entries {
			if e.Warnings != nil {
				t.Errorf("%s: %q", name, e.Warnings)
			}
		}
	}
}
