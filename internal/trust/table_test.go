package trust

import (
	"bytes"
	"flag"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var update = flag.Bool("update", false, "rewrite the table in docs/trust.md")

const (
	trustPage  = "../../docs/trust.md"
	tableStart = "| kinds | packages | lines |\n"
)

// registration matches a line of kinds.go, and captures the kind and the name of its rule's package.
var registration = regexp.MustCompile(`(?m)^\trule\("([a-z-]+)", \d+, \(\*(\w+)\.\w+\)\.\w+\),$`)

func TestTheTableOfTrustFollowsTheImports(t *testing.T) {
	page, err := os.ReadFile(trustPage)
	if err != nil {
		t.Fatal(err)
	}
	before, rest, found := strings.Cut(string(page), tableStart)
	printed, after, ends := strings.Cut(rest, "\n\n")
	if !found || !ends {
		t.Fatalf("%s has no table that starts with %q", trustPage, tableStart)
	}
	computed := table(t)
	if *update {
		if err := os.WriteFile(trustPage, []byte(before+tableStart+computed+"\n\n"+after), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(printed, computed); diff != "" {
		t.Errorf("run go test ./internal/trust -update (-printed +computed):\n%s", diff)
	}
}

// table has a row for what every kind rests on, and one for the rest of what each rule imports.
func table(t *testing.T) string {
	all := closure(t, kernel)
	maps.Copy(all, closure(t, reader))
	core := map[string]bool{reader: true, kernel: true}
	for _, imported := range all[kernel].Imports {
		if !within(imported, rules) {
			reach(all, imported, core)
		}
	}
	rows := []string{"| --- | --- | ---: |", row(t, all, "every kind", core)}

	text, err := os.ReadFile(filepath.Join(all[kernel].Dir, "kinds.go"))
	if err != nil {
		t.Fatal(err)
	}
	matches := registration.FindAllStringSubmatch(string(text), -1)
	if len(matches) == 0 || len(matches) != bytes.Count(text, []byte("rule(")) {
		t.Fatalf("kinds.go has a line that does not match %v", registration)
	}
	var order []string
	kinds := map[string][]string{} // by the name of a package
	for _, match := range matches {
		if kinds[match[2]] == nil {
			order = append(order, match[2])
		}
		kinds[match[2]] = append(kinds[match[2]], "`"+match[1]+"`")
	}
	for _, name := range order {
		k := slices.IndexFunc(all[kernel].Imports, func(imported string) bool { return path.Base(imported) == name })
		if k < 0 {
			t.Fatalf("kinds.go imports no package %s", name)
		}
		own := map[string]bool{}
		reach(all, all[kernel].Imports[k], own)
		maps.DeleteFunc(own, func(imported string, _ bool) bool { return core[imported] })
		rows = append(rows, row(t, all, strings.Join(kinds[name], ", "), own))
	}
	return strings.Join(rows, "\n")
}

// reach adds a package of the kernel to a set, with all of the kernel that it imports.
func reach(all map[string]pkg, from string, set map[string]bool) {
	if within(from, kernel) && !set[from] {
		set[from] = true
		for _, imported := range all[from].Imports {
			reach(all, imported, set)
		}
	}
}

// row lists packages with their lines, comments included, to the nearest hundred.
func row(t *testing.T, all map[string]pkg, title string, set map[string]bool) string {
	var names []string
	lines := 0
	for imported := range set {
		name, below := strings.CutPrefix(imported, kernel+"/")
		if !below {
			name = path.Base(imported)
		}
		names = append(names, name)
		for _, text := range sources(t, all[imported]) {
			lines += bytes.Count(text, []byte("\n"))
		}
	}
	slices.Sort(names)
	return fmt.Sprintf("| %s | %s | %d |", title, strings.Join(names, ", "), (lines+50)/100*100)
}
