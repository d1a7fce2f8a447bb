package explain

import (
	"path/filepath"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel"
)

func TestSequencesAreToldWithTheirFirstTerms(t *testing.T) {
	want := map[string]string{
		"sequences-nested": "From G(0) it starts 0, 1, 1, 2, 3, 3, 4, 4, 5, 6, 6, 7.",
		"sequences-greedy": "From c(1) it starts 1, 4, 7, 10, 13,",
		"sequences-word":   "From w(1) it starts 0, 1, 0, 0, 1, 0, 1, 0,",
		"sequences-search": "Nothing is shown about later ones. From f(1) it starts 1, 2, 6, 24, 120.",
		"sequences-table":  "From z(0) it starts 1, 0, 0,",
		"sequences-gaps":   "in the place of a(n),",
	}
	for _, theorem := range verified(t, filepath.Join("..", "..", "evidence", "mutation", "testdata", "sequences.yaml"), "") {
		kernel.Shed(theorem.Claim())
		if text := told(theorem, All); !strings.Contains(text, want[theorem.ID()]) {
			t.Errorf("%s is told as %s", theorem.ID(), text)
		}
		delete(want, theorem.ID())
	}
	if len(want) > 0 {
		t.Errorf("not told: %v", want)
	}
}
