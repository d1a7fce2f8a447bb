// Package manual tests that the README says what the programs do, and that the manual's links lead somewhere.
package manual

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const root = "../.."

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// files lists what is under some folders. Reading them also tells go test when its cached result is stale.
func files(t *testing.T, folders ...string) (paths []string) {
	for _, folder := range folders {
		err := filepath.WalkDir(filepath.Join(root, folder), func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return paths
}

// shell builds both programs, and returns a function that gives the standard output of a command line.
func shell(t *testing.T) func(string) string {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	files(t, "certs", "checker", "lemmas", "ring")
	bin := t.TempDir()
	if out, err := exec.Command("go", "build", "-o", bin, "beattycert/cmd/...").CombinedOutput(); err != nil {
		t.Fatal(err, string(out))
	}
	return func(line string) string {
		cmd := exec.CommandContext(t.Context(), "sh", "-c", line)
		cmd.Dir, cmd.Env = root, append(os.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
		out, err := cmd.Output()
		if err != nil {
			t.Errorf("%s: %v", line, err)
		}
		return string(out)
	}
}

func TestReadme(t *testing.T) {
	readme, run := read(t, filepath.Join(root, "README.md")), shell(t)

	t.Run("examples", func(t *testing.T) {
		examples := regexp.MustCompile("(?m)^\\$ (.*)\n((?:[^`\n].*\n)+)").FindAllStringSubmatch(readme, -1)
		if len(examples) == 0 {
			t.Error("no example was found")
		}
		for _, example := range examples {
			if got := run(example[1]); got != example[2] {
				t.Errorf("%s prints\n%s", example[1], got)
			}
		}
	})

	t.Run("counts", func(t *testing.T) {
		ledger := run("certcheck ledger")
		figures := regexp.MustCompile(`rows: (\d+), of which (\d+) certified, (\d+) certified given prose, ` +
			`(\d+) instances only, (\d+) prose only, (\d+) no claim\nOK: (\d+) certificates valid`).FindStringSubmatch(ledger)
		if figures == nil {
			t.Fatalf("the ledger ends otherwise: %s", ledger[max(0, len(ledger)-500):])
		}
		for _, want := range []string{
			fmt.Sprintf("has %s certificates", figures[7]),
			fmt.Sprintf("has %s rows", figures[1]),
			"| " + strings.Join(figures[2:7], " | ") + " |",
			fmt.Sprintf("%d small places", strings.Count(read(t, filepath.Join(root, "certs", "ledger.yaml")), "- place:")),
			fmt.Sprintf("[%d bounds from the OEIS]", len(files(t, "certs/oeis"))),
		} {
			if !strings.Contains(readme, want) {
				t.Errorf("the README should say %q", want)
			}
		}
	})
}

var (
	code    = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	link    = regexp.MustCompile(`\]\(([^)#:\s]*)(?:#([^)\s]*))?\)`)
	heading = regexp.MustCompile(`(?m)^#+ (.*)$`)
	dropped = regexp.MustCompile(`[^\pL\pN -]`)
)

func TestLinks(t *testing.T) {
	for _, page := range files(t, "README.md", "docs", "schema", "lemmas/paper") {
		if filepath.Ext(page) != ".md" {
			continue
		}
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(read(t, page), "code"), -1) {
			target := page
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if match[2] != "" && !slices.Contains(anchors(read(t, target)), match[2]) {
				t.Errorf("%s: %s has no heading #%s", page, target, match[2])
			}
		}
	}
}

func anchors(page string) (all []string) {
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		all = append(all, strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return all
}
