// Package gate gives the whole verdict on a set of files: every certificate is valid,
// every lock is met, and every ledger cites only what is proved.
package gate

import (
	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/gating/lock"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel"
)

// Check verifies the certificates and enforces the locks and ledgers among the files.
func Check(files []*run.File, options run.Options) *run.Outcome {
	outcome := run.Check(files, options)
	for _, manifest := range outcome.Manifests {
		outcome.Problems = append(outcome.Problems, enforce(manifest, options.Limits)...)
	}
	return outcome
}

func enforce(manifest *run.Manifest, limits kernel.Limits) []run.Problem {
	switch manifest.Role {
	case run.Ledger:
		_, problems := ledger.Assess(manifest)
		return problems
	case run.Lock:
		return lock.Enforce(manifest, limits)
	}
	return []run.Problem{{Path: manifest.Path, Err: &kernel.Error{Class: kernel.Malformed, Condition: "file.stray", Message: "this certcheck cannot enforce the file"}}}
}
