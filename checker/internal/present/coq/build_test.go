package coq

// This file runs Coq for the other tests. They share one directory, so that the prelude is built once.

import (
	"flag"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/reader"
)

var full = flag.Bool("full", false, "also build the committed derivations, mutants and random formulas")

const (
	certs       = "../../../../certs"
	kernelCases = "../../trusted/kernel/testdata/"
)

var buildDir string

func TestMain(m *testing.M) {
	var err error
	if buildDir, err = os.MkdirTemp("", "beattycert-coq"); err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(buildDir)
	m.Run()
}

func needCoq(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("Coq takes too long for -short")
	}
	for _, tool := range []string{"coqc", "coqchk", "make"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("BEATTYCERT_REQUIRE_TOOLS") == "1" {
			t.Fatal(err)
		} else if err != nil {
			t.Skip(tool, "is not installed")
		}
	}
}

// needFull is for a test that the quick run leaves out.
func needFull(t *testing.T) {
	t.Helper()
	if !*full {
		t.Skip("needs -full")
	}
	needCoq(t)
}

// build writes a project, makes a target, and returns what Coq printed.
func build(t *testing.T, project *Project, target string) (string, error) {
	t.Helper()
	must(t, project.Write(buildDir))
	out, err := exec.CommandContext(t.Context(), "make", "-s", "-C", buildDir, target).CombinedOutput()
	return string(out), err
}

func mustBuild(t *testing.T, project *Project, target string) string {
	t.Helper()
	out, err := build(t, project, target)
	if err != nil {
		t.Fatalf("make %s: %v\n%.3000s", target, err, out)
	}
	return out
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// parse reads certificates, and verifies none.
func parse(t *testing.T, text []byte) (all []*kernel.Certificate) {
	t.Helper()
	docs, err := reader.Read(text, reader.DefaultLimits())
	must(t, err)
	for _, doc := range docs {
		certificate, err := kernel.Parse(doc, check.DefaultLimits())
		must(t, err)
		all = append(all, certificate)
	}
	return all
}

func parseFile(t *testing.T, path string) []*kernel.Certificate {
	t.Helper()
	text, err := os.ReadFile(path)
	must(t, err)
	return parse(t, text)
}

func archive(t *testing.T, name string) []txtar.File {
	t.Helper()
	a, err := txtar.ParseFile(filepath.Join(kernelCases, name))
	must(t, err)
	return a.Files
}

// export exports the chosen derivations, or all of them, whether or not they are valid.
func export(parsed []*kernel.Certificate, chosen ...string) (*Project, error) {
	var certificates []Certificate
	all := len(chosen) == 0
	for _, c := range parsed {
		certificate := Certificate{c.ID, c.Kind, c.Claim, c.Proof}
		if certificates = append(certificates, certificate); all && certificate.IsDerivation() {
			chosen = append(chosen, c.ID)
		}
	}
	return Export(certificates, chosen)
}

func (p *Project) file(name string) *File {
	for k := range p.Files {
		if p.Files[k].Name == name {
			return &p.Files[k]
		}
	}
	return nil
}
