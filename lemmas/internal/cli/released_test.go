package cli

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// Each line of flags.txt is a command, a flag, its short form, its type and its default.
func TestReleasedFlagsRemain(t *testing.T) {
	text, err := os.ReadFile("testdata/released/flags.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		want := strings.Split(strings.TrimSuffix(line, "\n"), "|")
		cmd, _, err := certgen.newRoot().Find(want[:1])
		if err != nil || cmd.Flag(want[1]) == nil {
			t.Errorf("certgen %s --%s is gone", want[0], want[1])
			continue
		}
		flag := cmd.Flag(want[1])
		got := []string{cmd.Name(), flag.Name, flag.Shorthand, flag.Value.Type(), flag.DefValue}
		if want[2] == "" {
			got[2] = "" // a short form may be added
		}
		if difference := cmp.Diff(want, got); difference != "" {
			t.Error(difference)
		}
	}
}

func TestReleasedExitCodes(t *testing.T) {
	empty := t.TempDir()
	for code, lines := range [][]string{
		0: {
			"--version", "-v", "--help", "help walk", "completion bash", "prove n>0", "walk 7", "survey 2..8",
			"shifts --order 2", "inequality b<2 --var 0<b<1", "sum (-1)^floor(k*sqrt(2)) --to 9",
			"returns --defects 2", "substitution --defects 2", "digits --slope 1/sqrt(7)",
			"all --only table-1 -o " + t.TempDir(),
		},
		1: {
			"prove n>1", "inequality b<1/2 --var 0<b<1", "digits --slope 1/sqrt(2) --offset 0",
			"substitution --sequence floor(n*phi) --rule 2->2211 --rule 1->2",
			"all --only table-1 --check -o " + empty,
		},
		2: {
			"", "wlak", "prove", "prove n>", "prove 1/(n-3)!=0", "prove --file absent.yaml", "walk 9", "survey 8..3",
			"shifts", "inequality", "sum", "returns", "substitution", "digits", "all --only absent", "walk 7 --nonsense",
		},
		3: {
			"prove n<2^10^9", "walk 10^600+1", "survey 2..10^9", "shifts --order 10^20",
			"sum (-1)^floor(k*k*sqrt(2)) --to 9", "inequality b^3!=1/2 --var 0<b<1 --max-work 10000",
		},
	} {
		for _, line := range lines {
			invoke(code, "", strings.Fields(line)...).check(t)
		}
	}
}

// claims.txt is what the first release wrote for claims.yaml, without the proofs.
func TestReleasedClaimFileKeepsItsMeaning(t *testing.T) {
	want, err := os.ReadFile("testdata/released/claims.txt")
	if err != nil {
		t.Fatal(err)
	}
	run := runWithInput(t, "", "prove", "--file", "testdata/released/claims.yaml")
	run.expect(t, 1, "7 claims: 6 proved, 1 refuted")
	got := regexp.MustCompile(`(?m)^proof:.*\n(  .*\n)*`).ReplaceAllString(run.stdout, "")
	if difference := cmp.Diff("---\nformat: 2\nstream: 7\n"+string(want), got); difference != "" {
		t.Error(difference)
	}
}
