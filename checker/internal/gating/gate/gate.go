// Package gate gives the whole verdict on a set of files: every certificate is valid,
// every lock is met, and every ledger cites only what is proved.
package gate

import (
	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/gating/lock"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// Check verifies the certificates and enforces the locks and ledgers among the files.
func Check(files []*run.File, options run.Options) *run.Outcome {
	outcome := run.Check(files, options)
	Enforce(outcome, options.Limits)
	return outcome
}

// Enforce adds the problems of a run's locks, and then those of its ledgers, which count
// no certificate that breaks a lock.
func Enforce(outcome *run.Outcome, limits check.Limits) {
	for _, manifest := range outcome.Manifests {
		if manifest.Role == run.Lock {
			outcome.Problems = append(outcome.Problems, lock.Enforce(manifest, limits)...)
		}
	}
	for _, manifest := range outcome.Manifests {
		if manifest.Role != run.Lock {
			_, problems := ledger.Assess(manifest)
			outcome.Problems = append(outcome.Problems, problems...)
		}
	}
}

// Unexpected is the condition of a valid certificate that gives the answer which was not asked for.
const Unexpected = "run.expect"

// Expect adds a problem for each valid certificate that refutes or, if refutations are wanted, that does not.
func Expect(outcome *run.Outcome, refutations bool) {
	message := "a proof was expected, but this is a refutation: "
	if refutations {
		message = "a refutation was expected, but this is a proof: "
	}
	for _, r := range outcome.Results {
		if r.Theorem != nil && r.Refutes() != refutations {
			err := &condition.Error{Class: condition.Invalid, Condition: Unexpected, Line: r.Line,
				Message: message + r.Theorem.Claim().Statement()}
			outcome.Problems = append(outcome.Problems, run.Problem{Path: r.Path, ID: r.ID, Err: err})
		}
	}
}
