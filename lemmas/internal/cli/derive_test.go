package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const threeTheorems = `theorem first: 1 < 2
theorem wrong: forall n >= 0: n > 0
refuted third "a label" at 0: forall n >= 0: n > 0
`

func TestDeriveGoesOnAfterAFailure(t *testing.T) {
	for _, want := range []string{"stream: 3", "-:2: wrong: no proof found", "it is false at n = 0", "cites: a label",
		"id: wrong\nundecided:", "2 of 3 theorems derived; not wrong"} {
		runWithInput(t, threeTheorems, "derive", "-").expect(t, 3, want)
	}
	runWithInput(t, threeTheorems, "derive", "-", "--only", "*ir*").expect(t, 0, "2 of 2 theorems derived")
	runWithInput(t, threeTheorems, "derive", "-", "--only", "fourth").expect(t, 2, "no theorem")
	runWithInput(t, threeTheorems+"theorem fourth: y", "derive", "-").expect(t, 2, "unknown name y")
	runWithInput(t, "theorem", "derive", "-").expect(t, 2, "id: outline\nundecided:")
}

func TestDeriveReplacesAStaleCertificate(t *testing.T) {
	dir := t.TempDir()
	runWithInput(t, "theorem wrong: 0 = 0", "derive", "-", "-o", dir).expect(t, 0, "1 of 1")
	runWithInput(t, threeTheorems, "derive", "-", "-o", dir).expect(t, 3, "2 of 3")
	files, _ := os.ReadDir(dir)
	text, _ := os.ReadFile(filepath.Join(dir, "wrong.yaml"))
	if len(files) != 3 || !strings.Contains(string(text), "undecided:") {
		t.Errorf("the directory holds %v, and wrong.yaml\n%s", files, text)
	}
}
