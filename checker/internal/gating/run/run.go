// Package run checks a set of files together. It finds them, reads and verifies them
// on all cores, and then settles what concerns several: repeated ids and dependencies.
// What a certificate cites, and the files lack, is sought in the set around it.
//
// An outcome depends on the files and the options alone, never on timing. A shard
// verifies its share of the files and whatever they depend on. It parses the others
// too, so that it sees the same ids and claims as a whole run.
package run

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"beattycert/checker/internal/gating/misprint"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/reader"
)

// A Shard is part Index of Count, from 1. The zero Shard is the whole.
type Shard struct{ Index, Count int }

// Options adjust a run. Start from DefaultOptions.
type Options struct {
	Limits     check.Limits
	MaxSize    int64 // bytes in a file
	KeepProofs bool  // otherwise Theorem.Proof is nil, and memory stays bounded
	Hash       bool
	Shard      Shard
	Progress   func(done, total int) // counts the tasks of each stage, never twice at once
	// Digest, if set, fills Result.ProofDigest. It is called on several goroutines at once.
	Digest func(kernel.Proof) string
}

// DefaultOptions check everything under the default limits.
func DefaultOptions() Options {
	return Options{Limits: check.DefaultLimits(), MaxSize: reader.DefaultLimits().Size}
}

// inFlight bounds the bytes of text in hand at one time, however many cores there are.
// Checking a file takes up to 100 times its size in memory.
const inFlight = 3 << 20

type runner struct {
	Options
	results map[*File][]*Result
	byID    map[string][]*Result
	locked  bool // a lock is among the files

	around  map[*File]*shelf
	shelves map[string]*shelf // by path
	cited   []*Result         // taken from them
}

// Check verifies the certificates among the files. It reads the locks and ledgers, and
// leaves them to its caller to enforce.
func Check(files []*File, options Options) *Outcome {
	locked := slices.ContainsFunc(files, func(file *File) bool { return file.Role == Lock })
	r := runner{Options: options, results: map[*File][]*Result{}, byID: map[string][]*Result{}, locked: locked,
		around: map[*File]*shelf{}, shelves: map[string]*shelf{}}
	outcome := &Outcome{Shard: options.Shard}
	var sources []*File
	mine := map[*File]bool{}
	for _, file := range files {
		switch file.Role {
		case Certificates, Stray:
			mine[file] = r.Shard.Count == 0 || len(sources)%r.Shard.Count == r.Shard.Index-1 || file.Size < 0
			sources = append(sources, file)
		case Ignored:
			outcome.Ignored = append(outcome.Ignored, file.Path)
		}
	}
	r.checkFiles(sources, mine)
	r.link(sources, mine)
	outcome.Cited = r.cited
	for _, file := range sources {
		for _, result := range r.results[file] {
			if result.Elsewhere = !mine[file]; mine[file] {
				outcome.Results = append(outcome.Results, result)
			} else {
				outcome.Elsewhere++
			}
		}
	}
	for _, file := range files {
		if file.Role == Lock || file.Role == Ledger {
			r.manifest(file, sources, outcome)
		}
	}
	if len(outcome.Results) == 0 && len(sources) > 0 {
		outcome.Problems = append(outcome.Problems, Problem{Err: malformed("run.empty",
			fmt.Sprintf("nothing to check in shard %d/%d; use no more shards than there are files, which is %d", r.Shard.Index, r.Shard.Count, len(sources)))})
	} else if len(sources)+len(outcome.Manifests) == 0 {
		outcome.Problems = append(outcome.Problems, Problem{Err: malformed("run.empty", "nothing to check")})
	}
	return outcome
}

// checkFiles parses files side by side, and verifies those that are marked.
func (r *runner) checkFiles(files []*File, verify map[*File]bool) {
	var group errgroup.Group
	var mutex sync.Mutex
	group.SetLimit(runtime.GOMAXPROCS(0))
	memory, done := semaphore.NewWeighted(inFlight), r.counter(len(files))
	for _, file := range files {
		weight := min(file.Size, inFlight)
		if weight < 0 {
			weight = inFlight
		}
		_ = memory.Acquire(context.Background(), weight) // fails only if the context ends
		group.Go(func() error {
			results := r.checkFile(file, verify[file])
			memory.Release(weight)
			mutex.Lock()
			defer mutex.Unlock()
			r.results[file] = results
			done()
			return nil
		})
	}
	_ = group.Wait() // failures are in the results
}

// counter returns a function that reports progress by one.
func (r *runner) counter(total int) func() {
	var mutex sync.Mutex
	done := 0
	return func() {
		mutex.Lock()
		defer mutex.Unlock()
		if done++; r.Progress != nil {
			r.Progress(done, total)
		}
	}
}

// checkFile takes the documents of a file in turn. They share one allowance of work.
func (r *runner) checkFile(file *File, verify bool) (results []*Result) {
	docs, hash, err := r.read(file)
	if err != nil {
		return []*Result{{Path: file.Path, SHA256: hash, Err: err, file: file}}
	}
	limits, stopped := r.Limits, (*Result)(nil)
	for k, doc := range docs {
		if isHeader(doc) {
			if err := incomplete(docs[k:]); err != nil {
				results = append(results, &Result{Path: file.Path, Line: doc.Line, SHA256: hash, Err: err, file: file})
			}
			continue
		}
		result := &Result{Path: file.Path, Line: doc.Line, ID: text(doc, "id"), Kind: text(doc, "kind"), Cites: text(doc, "cites"), SHA256: hash, file: file}
		results, docs[k] = append(results, result), nil
		if isUndecided(doc) {
			result.Err = undecided(doc)
			continue
		} else if stopped != nil {
			result.fail(condition.PastLimit, stopped.Err.Condition, "the document at line %d passed a limit, so the rest of the file was left", stopped.Line)
			continue
		}
		if claim := doc.Get("claim"); claim != nil && r.locked {
			result.claimLines = outline(claim, 3)
		}
		limits.Drawn = new(int64)
		cert, err := kernel.Parse(doc, limits)
		if result.Err = Failure(err); err == nil {
			if result.Claim = cert.Claim; len(cert.Dependencies()) > 0 && verify {
				result.waiting = cert
			} else if verify {
				r.verify(result, cert, nil)
			} else {
				kernel.Shed(cert.Claim)
			}
		}
		limits.Work = max(0, limits.Work-*limits.Drawn)
		if result.Err != nil && result.Err.Class == condition.PastLimit {
			stopped = result
		}
	}
	return results
}

func (r *runner) verify(result *Result, cert *kernel.Certificate, given map[string]*kernel.Theorem) {
	theorem, err := cert.Verify(given)
	kernel.Shed(cert.Claim)
	if err == nil && r.Digest != nil {
		result.ProofDigest = r.Digest(theorem.Proof())
	}
	if err == nil && !r.KeepProofs {
		theorem = theorem.WithoutProof()
	}
	result.Theorem, result.Err, result.waiting = theorem, Failure(err), nil
}

func text(doc *check.Node, key string) string {
	if node := doc.Get(key); node != nil {
		return node.Text
	}
	return ""
}

// read returns the documents of a file, of which there is at least one.
func (r *runner) read(file *File) (docs []*check.Node, hash string, failure *condition.Error) {
	if file.Role == Stray {
		return nil, "", malformed("file.stray", "not checked, because its name does not end in .yaml, .yml or .json; rename or remove it")
	}
	stream, err := file.Open()
	if err != nil {
		return nil, "", Failure(err)
	}
	defer stream.Close()
	data := bytes.NewBuffer(make([]byte, 0, min(file.Size, r.MaxSize)+2*bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(stream, min(r.MaxSize, math.MaxInt64-1)+1)); err != nil {
		return nil, "", Failure(err)
	}
	if r.Hash && int64(data.Len()) <= r.MaxSize {
		hash = fmt.Sprintf("%x", sha256.Sum256(data.Bytes()))
	}
	if docs, err = reader.Read(data.Bytes(), reader.Limits{Size: r.MaxSize, Nesting: r.Limits.Nesting}); err == nil && len(docs) == 0 {
		return nil, hash, malformed("file.empty", "nothing to check: the file is empty, or holds only comments")
	}
	if failure = Failure(err); failure != nil && failure.Condition == "file.syntax" {
		misprint.Locate(reader.Normalise(data.Bytes()), failure)
	}
	return docs, hash, failure
}

func (r *runner) manifest(file *File, sources []*File, outcome *Outcome) {
	docs, hash, err := r.read(file)
	if err != nil {
		outcome.Problems = append(outcome.Problems, Problem{Path: file.Path, Err: err})
		return
	}
	m := &Manifest{file.Path, file.Role, hash, docs, map[string]*Result{}, r.absence(sources, file.Scope)}
	for _, source := range sources {
		for _, result := range r.results[source] {
			if result.ID != "" && (file.Scope == nil || file.Scope[source]) {
				m.Certificates[result.ID] = result
			}
		}
	}
	outcome.Manifests = append(outcome.Manifests, m)
}

func malformed(name, message string) *condition.Error {
	return &condition.Error{Class: condition.Malformed, Condition: name, Message: message}
}

// Failure returns err as a *condition.Error. Any other error is taken for unreadable input.
func Failure(err error) *condition.Error {
	if failure, ok := errors.AsType[*condition.Error](err); ok || err == nil {
		return failure
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return malformed("file.unreadable", "cannot be read: "+inner.Err.Error())
	}
	return malformed("file.unreadable", err.Error())
}
