// Package agreement tests that certcheck accepts what certgen writes for random claims.
package agreement

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"beattycert/checker"
)

// checkAll has certgen settle the text of a claim file, and checks each certificate, of which there must be enough.
func checkAll(t *testing.T, claims string, enough int, flags ...string) {
	t.Helper()
	file, dir := filepath.Join(t.TempDir(), "claims.yaml"), t.TempDir()
	if err := os.WriteFile(file, []byte(claims), 0o644); err != nil {
		t.Fatal(err)
	}
	// Some claims are false and some are declined, so the exit code says nothing.
	args := append([]string{"run", "beattycert/cmd/certgen", "prove", "--file", file, "-o", dir + "/"}, flags...)
	output, _ := exec.Command("go", args...).CombinedOutput()
	paths, _ := filepath.Glob(filepath.Join(dir, "*.yaml"))
	valid := 0
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err == nil && strings.Contains(string(data), "undecided:") {
			continue
		}
		if _, err := checker.Check(path, data); err != nil {
			t.Errorf("%v\n%s", err, data)
		}
		valid++
	}
	if valid < enough {
		t.Errorf("only %d certificates were written:\n%.2000s", valid, output)
	}
}
