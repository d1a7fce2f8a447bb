// Package checker verifies proof certificates about quadratic Beatty sequences, as
// certcheck does, under the default limits. The format is specified in schema/.
//
// A nil error means that at least one certificate was checked and nothing failed. The
// caller must still see that the statements are the ones it wants, or enforce a lock:
// a refutation is a theorem too.
package checker

import (
	"bytes"
	"errors"
	"fmt"

	"beattycert/checker/internal/gating/gate"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// A Theorem is the claim of a valid certificate.
type Theorem struct {
	Path      string
	ID, Kind  string
	Statement string   // in words, built from the claim alone
	Assumes   []string // what it rests on beyond arithmetic
	Refutes   bool     // the statement is that something proposed is false
}

// An error from this package matches, under errors.Is, each of these that occurred.
var (
	ErrInvalid   = errors.New("invalid")      // a proof is wrong, or a lock or ledger is not met
	ErrMalformed = errors.New("malformed")    // the input is unreadable, not a certificate, or empty
	ErrPastLimit = errors.New("past a limit") // the check or the search was abandoned; the claim may be true
)

// CheckPaths verifies the certificates in files and directories, and enforces any
// claims.lock or ledger.yaml among them. It returns theorems only if nothing fails.
//
// What those certificates cite, and the paths lack, is sought below the nearest enclosing
// folder with a lock or a ledger, or else in a file's own folder, and is verified too.
func CheckPaths(paths ...string) ([]Theorem, error) {
	return check(run.Find(paths, bytes.NewReader(nil)))
}

// Check is CheckPaths for the contents of one file. The name is used in errors.
// It reads no file, so the data must hold all that it cites.
func Check(name string, data []byte) ([]Theorem, error) {
	return check([]*run.File{run.InMemory(name, data)})
}

func check(files []*run.File) (theorems []Theorem, _ error) {
	outcome := gate.Check(files, run.DefaultOptions())
	var failures []error
	for _, r := range outcome.Cited {
		if r.Theorem == nil && !r.Inherited {
			failures = append(failures, fmt.Errorf("cited: %s", output.Locate(r.Where(), r.ID, r.Err)))
		}
	}
	for _, r := range outcome.Results {
		if t := r.Theorem; t != nil {
			theorem := Theorem{r.Path, t.ID(), t.Kind(), t.Claim().Statement(), t.Assumes(), r.Refutes()}
			theorems = append(theorems, theorem)
		} else {
			failures = append(failures, failure(r.Where(), r.ID, r.Err))
		}
	}
	for _, p := range outcome.Problems {
		failures = append(failures, failure(p.Where(), p.ID, p.Err))
	}
	if len(failures) > 0 {
		return nil, errors.Join(failures...)
	} else if len(theorems) == 0 {
		return nil, fmt.Errorf("%w: nothing to check", ErrMalformed)
	}
	return theorems, nil
}

func failure(where run.Place, id string, err *condition.Error) error {
	class := map[condition.Class]error{condition.Invalid: ErrInvalid, condition.Malformed: ErrMalformed, condition.PastLimit: ErrPastLimit}[err.Class]
	return fmt.Errorf("%w: %s", class, output.Locate(where, id, err))
}
