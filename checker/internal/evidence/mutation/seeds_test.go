package mutation

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/evidence/mutation/plain"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/reader"
)

const (
	fixtures  = "testdata"
	committed = "../../../../certs"

	// A committed certificate is a seed if it is within these bounds, which count
	// steps and so choose the same seeds on every machine. A mutant gets more room.
	seedBytes   = 4000
	seedSteps   = 120_000
	mutantSteps = 60_000_000
	mutantWork  = 300_000
)

// A seed is a certificate as it stands in a file.
type seed struct {
	id, kind string
	doc      *check.Node
	lines    []string
}

func read(text string) ([]*check.Node, error) {
	return reader.Read([]byte(text), reader.DefaultLimits())
}

// certificates reads every certificate under a directory.
func certificates(t *testing.T, dir string) (all []*seed) {
	t.Helper()
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || slices.Contains([]string{"ledger.yaml", "claims.lock"}, entry.Name()) {
			return err
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		docs, err := read(string(text))
		if err != nil {
			t.Errorf("%s: %v", path, err)
		}
		lines := strings.SplitAfter(string(text), "\n")
		for _, doc := range slices.Backward(docs) {
			all = append(all, &seed{doc.Get("id").Text, doc.Get("kind").Text, doc, lines[doc.Line-1:]})
			lines = lines[:doc.Line-1]
		}
		return nil
	})
	if err != nil || len(all) == 0 {
		t.Fatalf("found %d certificates in %s: %v", len(all), dir, err)
	}
	return all
}

// verify runs the kernel with little work to spend, so that a runaway mutant is soon refused.
func verify(doc *check.Node, given map[string]*kernel.Theorem) (*kernel.Theorem, error) {
	limits := check.DefaultLimits()
	limits.Work = mutantWork
	cert, err := kernel.Parse(doc, limits)
	if err != nil {
		return nil, err
	}
	return cert.Verify(given)
}

func judge(doc *check.Node, steps int) error {
	return plain.Judge(doc.Get("kind").Text, plainTree(doc.Get("claim")), steps)
}

func plainTree(node *check.Node) *plain.Tree {
	tree := &plain.Tree{Key: node.Key, Text: node.Text}
	for _, item := range node.Items {
		tree.Items = append(tree.Items, plainTree(item))
	}
	return tree
}

// theorems verifies the fixtures, some of which rely on others.
func theorems(t *testing.T, seeds []*seed) map[string]*kernel.Theorem {
	t.Helper()
	given := map[string]*kernel.Theorem{}
	for waiting := seeds; len(waiting) > 0; {
		var failed []*seed
		var errs error
		for _, s := range waiting {
			if theorem, err := verify(s.doc, given); err == nil {
				given[s.id] = theorem
			} else {
				failed, errs = append(failed, s), errors.Join(errs, fmt.Errorf("%s: %w", s.id, err))
			}
		}
		if len(failed) == len(waiting) {
			t.Fatalf("some fixtures are not valid:\n%v", errs)
		}
		waiting = failed
	}
	return given
}

// isQuick reports whether a committed certificate can be a seed.
func isQuick(t *testing.T, s *seed) bool {
	if len(strings.Join(s.lines, "")) > seedBytes {
		return false
	}
	if _, err := verify(s.doc, nil); err != nil {
		return false
	}
	err := judge(s.doc, seedSteps)
	if errors.Is(err, plain.ErrFalse) {
		t.Errorf("the kernel accepts %s, which is %v", s.id, err)
	}
	return err == nil
}

func TestEveryKindHasASeedAndAnEvaluator(t *testing.T) {
	seeds := certificates(t, fixtures)
	for _, kind := range kernel.Kinds() {
		if !slices.ContainsFunc(seeds, func(s *seed) bool { return s.kind == kind }) {
			t.Errorf("%s has no certificate of the kind %s", fixtures, kind)
		}
		if !slices.Contains(plain.Kinds(), kind) {
			t.Errorf("the package plain cannot judge the kind %s", kind)
		}
	}
}
