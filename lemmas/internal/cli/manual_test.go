package cli

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	console   = regexp.MustCompile("(?s)```console\n(.*?)```")
	shellWord = regexp.MustCompile(`'[^']*'|\S+`)
)

func TestTheManualShowsWhatIsPrinted(t *testing.T) {
	for _, name := range []string{"tutorial", "shifts", "walks", "returns"} {
		page, err := os.ReadFile("../../../docs/" + name + ".md")
		blocks := console.FindAllStringSubmatch(strings.ReplaceAll(string(page), "\r", ""), -1)
		if len(blocks) == 0 {
			t.Fatal(name, " has no transcript: ", err)
		}
		for _, block := range blocks {
			for _, run := range strings.Split(block[1], "$ certgen ")[1:] {
				run, _, _ = strings.Cut(run, "$ certcheck ")
				line, want, _ := strings.Cut(run, "\n")
				args := shellWord.FindAllString(line, -1)
				for i := range args {
					args[i] = strings.Trim(args[i], "'")
				}
				args[slices.Index(args, "-o")+1] = filepath.Join(t.TempDir(), "proof.yaml")
				var said strings.Builder
				if (Certgen{}).Run(t.Context(), args, nil, io.Discard, &said); said.String() != want {
					t.Errorf("docs/%s.md: certgen %s prints\n%s", name, line, &said)
				}
			}
		}
	}
}
