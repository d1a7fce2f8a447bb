package run

import (
	"fmt"

	"beattycert/checker/internal/gating/meaning"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// A Result is the verdict on one document, or on a file that gave none.
// Exactly one of Theorem and Err is set, unless Elsewhere is.
type Result struct {
	Path            string
	Line            int
	ID, Kind, Cites string       // as written, if the document has them; never trusted
	SHA256          string       // of the file, with Options.Hash
	ProofDigest     string       // with Options.Digest
	Claim           kernel.Claim // if the document is well formed; proved only if Theorem is set
	Theorem         *kernel.Theorem
	Err             *condition.Error
	Elsewhere       bool   // another shard gives the verdict
	Breaks          string // the path of a lock that requires another claim under this id, once locks are enforced
	Set             string // the folder that it was found in, if it is checked only because another cites it
	Inherited       bool   // it fails only because one that it cites is not proved

	claimLines *check.Node
	file       *File
	waiting    *kernel.Certificate // parsed, and waiting for its dependencies
	entered    bool                // its dependencies are being resolved
	settled    chan struct{}       // closed when a certificate that waited has its verdict
}

// Where gives the file and line of the failure, or else of the document.
func (r *Result) Where() Place {
	if r.Err != nil && r.Err.Line > 0 {
		return Place{r.Path, r.Err.Line}
	}
	return Place{r.Path, r.Line}
}

// Refutes reports whether the certificate is valid, and shows something proposed to be false.
func (r *Result) Refutes() bool { return r.Theorem != nil && meaning.Refutes(r.Theorem.Claim()) }

func (r *Result) fail(class condition.Class, name, format string, args ...any) {
	if r.waiting != nil {
		kernel.Shed(r.Claim)
	}
	r.Theorem, r.waiting = nil, nil
	r.Err = &condition.Error{Class: class, Condition: name, Line: r.Line, Message: fmt.Sprintf(format, args...)}
}

// A Place is a line of a file, or the whole file if Line is 0.
type Place struct {
	Path string
	Line int
}

func (p Place) String() string {
	if p.Line == 0 {
		return p.Path
	}
	return fmt.Sprintf("%s:%d", p.Path, p.Line)
}

// A Problem is a failure that belongs to no certificate, such as a lock that is not met.
type Problem struct {
	Path string
	ID   string // of the certificate concerned, if any
	Err  *condition.Error
}

// Where gives the file and line of the problem.
func (p Problem) Where() Place { return Place{p.Path, p.Err.Line} }

// A Manifest is a lock or a ledger that has been read, with the certificates in its scope.
type Manifest struct {
	Path   string
	Role   Role
	SHA256 string // with Options.Hash
	Docs   []*check.Node
	// Certificates has those of every shard, by id.
	Certificates map[string]*Result
	// Absence is the class of failure for an id that is not among them: PastLimit if
	// it may be in a file that was too large to read, and otherwise Invalid.
	Absence condition.Class
}

// An Outcome is all that a run found.
type Outcome struct {
	Results   []*Result // of this shard, in the order of the files
	Cited     []*Result // what those cite from the sets around them, outside the files of the run
	Manifests []*Manifest
	Problems  []Problem
	Ignored   []string // files that are plainly not certificates
	Shard     Shard
	Elsewhere int // documents left to other shards
}

// Refutations counts the valid certificates that refute.
func (o *Outcome) Refutations() (count int) {
	for _, r := range o.Results {
		if r.Refutes() {
			count++
		}
	}
	return count
}

// The exit codes of certcheck.
const (
	ExitValid = iota
	ExitInvalid
	ExitBadInput
	ExitPastLimit
)

// ExitCode is 0 only if something was checked and nothing failed. Of several failures,
// malformed input comes first, then an invalid certificate, then a limit.
func (o *Outcome) ExitCode() int {
	failed := map[condition.Class]bool{}
	for _, r := range o.Results {
		if r.Err != nil {
			failed[r.Err.Class] = true
		} else if r.Theorem == nil {
			failed[condition.Invalid] = true
		}
	}
	for _, p := range o.Problems {
		failed[p.Err.Class] = true
	}
	switch {
	case failed[condition.Malformed] || len(failed)+len(o.Results) == 0:
		return ExitBadInput
	case failed[condition.Invalid]:
		return ExitInvalid
	case len(failed) > 0:
		return ExitPastLimit
	}
	return ExitValid
}
