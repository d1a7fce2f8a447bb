package cli

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/reader"
)

// contents is what writing to a path would destroy.
type contents int

const (
	nothing contents = iota // no file, an empty one, or a device
	aLock
	aLedger
	certificates
	somethingElse
)

// contentsOf judges a path by the keys in its file, and failing that by its name.
// The name of a ledger counts even if there is no such file yet.
func (a *app) contentsOf(path string) contents {
	if resolved, err := filepath.EvalSymlinks(path); err == nil && run.RoleOf(filepath.Base(path)) != run.Lock {
		path = resolved
	}
	if run.RoleOf(filepath.Base(path)) == run.Ledger {
		return aLedger
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return nothing
	}
	if file, err := os.Open(path); err == nil {
		defer file.Close()
		data, _ := io.ReadAll(io.LimitReader(file, a.options.MaxSize))
		docs, _ := reader.Read(data, reader.Limits{Size: a.options.MaxSize, Nesting: a.options.Limits.Nesting})
		for _, doc := range docs {
			switch {
			case doc.Get("claims") != nil:
				return aLock
			case doc.Get("rows") != nil:
				return aLedger
			case doc.Get("proof") != nil:
				return certificates
			}
		}
	}
	if strings.EqualFold(filepath.Ext(path), ".lock") {
		return aLock // damaged, as by a merge
	}
	return somethingElse
}

// isInput reports whether a path is that of a certificate, a lock or a ledger in the run.
func isInput(path string, outcome *run.Outcome) bool {
	return slices.ContainsFunc(outcome.Results, func(r *run.Result) bool { return sameFile(path, r.Path) }) ||
		slices.ContainsFunc(outcome.Manifests, func(m *run.Manifest) bool { return sameFile(path, m.Path) })
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}
