// Package gp lets tests ask PARI/GP for a second opinion. No program imports it.
package gp

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Lines runs a script that prints count lines, and returns them. Without PARI/GP
// the test is skipped, or fails if BEATTYCERT_REQUIRE_TOOLS is 1.
func Lines(t *testing.T, script string, count int) []string {
	t.Helper()
	if _, err := exec.LookPath("gp"); err != nil {
		if os.Getenv("BEATTYCERT_REQUIRE_TOOLS") == "1" {
			t.Fatal(err)
		}
		t.Skip("PARI/GP is not installed")
	}
	var complaints strings.Builder
	cmd := exec.CommandContext(t.Context(), "gp", "--quiet", "--fast")
	cmd.Stdin, cmd.Stderr = strings.NewReader(script), &complaints
	out, err := cmd.Output()
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	if err != nil || complaints.Len() > 0 || len(lines) != count {
		t.Fatalf("gp printed %d lines, not %d (%v):\n%.2000s", len(lines), count, err, complaints.String())
	}
	return lines
}
