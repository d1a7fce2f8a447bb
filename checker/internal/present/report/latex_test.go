package report

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func latexOf(t *testing.T, dir string) string {
	t.Helper()
	latex, err := LaTeX(check(dir), dir, "v0.0.0-test")
	must(t, err)
	return string(latex)
}

func TestLaTeXStatesWhatIsValid(t *testing.T) {
	dir := sample(t)
	latex := latexOf(t, dir)
	for _, r := range check(dir).Results {
		if r.Theorem != nil && !strings.Contains(latex, "{"+r.ID+"}") {
			t.Errorf("%s is not stated", r.ID)
		}
	}
	if !strings.Contains(latex, "The check failed") || !strings.Contains(latex, "Invalid sample-false") ||
		strings.Contains(latex, `\textbf{sample-false}`) {
		t.Error("the failure is not told as one")
	}
}

func TestLaTeXCompiles(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil && os.Getenv("BEATTYCERT_REQUIRE_TOOLS") != "1" {
		t.Skip("pdflatex is not on the PATH")
	}
	odd := filepath.Join(sample(t), "{$&#_%~^[é √")
	must(t, os.Mkdir(odd, 0o755))
	must(t, os.WriteFile(filepath.Join(odd, "empty.yaml"), nil, 0o644))
	must(t, os.WriteFile(filepath.Join(odd, "names.yaml"), []byte(`{format: 1, id: a_b.c--d, kind: inequality,
		proof: {}, claim: {variables: [], defs: [x_1 = 1, Phi2 = 2], formula: (x_1^2)^3 < Phi2^2^2}}`), 0o644))
	dirs := []string{filepath.Dir(odd)}
	if !isHurried() {
		dirs = append(dirs, committed)
	}
	for _, dir := range dirs {
		cmd := exec.CommandContext(t.Context(), "pdflatex", "-no-shell-escape", "-interaction=nonstopmode",
			"-halt-on-error", "-draftmode", "appendix.tex")
		cmd.Dir = t.TempDir()
		must(t, os.WriteFile(filepath.Join(cmd.Dir, "appendix.tex"), []byte(latexOf(t, dir)), 0o644))
		if log, err := cmd.CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", dir, err, log[max(0, len(log)-1500):])
		}
	}
}
