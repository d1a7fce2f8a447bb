package run

import (
	"context"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/semaphore"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// link fails every certificate that shares its id, and verifies those that were waiting
// for others. The files that are marked have been verified so far.
func (r *runner) link(sources []*File, verified map[*File]bool) {
	verified = maps.Clone(verified)
	for {
		r.index(sources)
		needed := r.needed(sources, verified)
		if len(needed) == 0 {
			break
		}
		r.checkFiles(needed, verified)
	}
	for _, holders := range r.byID {
		if len(holders) == 1 {
			continue
		}
		for k, result := range holders {
			if other := holders[1-min(k, 1)]; result.Err == nil {
				result.fail(condition.Invalid, "run.duplicate", "duplicate id: %s is also the id at %v", result.ID, Place{other.Path, other.Line})
			}
		}
	}
	var waiting []*Result
	for _, file := range sources {
		for _, result := range r.results[file] {
			if result.waiting != nil {
				waiting = append(waiting, result)
			}
		}
	}
	r.borrow(waiting)
	absence := r.absence(sources, nil)
	for _, result := range waiting {
		r.plan(result, absence)
	}
	r.settle(slices.Concat(waiting, r.cited))
}

func (r *runner) index(sources []*File) {
	clear(r.byID)
	for _, file := range sources {
		for _, result := range r.results[file] {
			if result.ID != "" {
				r.byID[result.ID] = append(r.byID[result.ID], result)
			}
		}
	}
}

// needed marks and returns the files of other shards that hold a dependency.
func (r *runner) needed(sources []*File, verified map[*File]bool) (files []*File) {
	for _, file := range sources {
		for _, result := range r.results[file] {
			if result.waiting == nil {
				continue
			}
			for _, id := range result.waiting.Dependencies() {
				if holders := r.byID[id]; len(holders) == 1 && !verified[holders[0].file] {
					files, verified[holders[0].file] = append(files, holders[0].file), true
				}
			}
		}
	}
	return files
}

// plan fails each waiting certificate, from this one down, that cites a missing id or closes a cycle.
// Those that are left waiting can be put in order of dependency.
func (r *runner) plan(result *Result, absence condition.Class) {
	if result.waiting == nil || result.settled != nil {
		return
	}
	if ids := r.missing(result); len(ids) > 0 {
		result.fail(absence, result.dependency(), "missing dependency: %s", r.lack(result, ids))
		return
	}
	result.entered = true
	for _, id := range result.waiting.Dependencies() {
		other := r.byID[id][0]
		if other.entered && other.waiting != nil {
			result.fail(condition.Invalid, result.dependency(),
				"circular dependency: it relies on %s, which relies on it", id)
			return
		}
		r.plan(other, absence)
	}
	result.entered, result.settled = false, make(chan struct{})
}

// lack says which ids were not found, and where they were sought.
func (r *runner) lack(result *Result, ids []string) string {
	const most = 10
	var quoted []string
	for _, id := range ids[:min(len(ids), most)] {
		quoted = append(quoted, fmt.Sprintf("%.110q", id))
	}
	text := "has the id " + strings.Join(quoted, " or ")
	if len(ids) > most {
		text += fmt.Sprintf(", and %d more are missing", len(ids)-most)
	}
	if s := r.shelfOf(result.file); s != nil {
		return fmt.Sprintf("no certificate among those checked, or in the folder %q, %s", s.path, text)
	}
	return "no certificate among those checked " + text + "; check the directory that holds both"
}

// settle verifies the waiting certificates on all cores, each as soon as those that it cites are settled.
func (r *runner) settle(results []*Result) {
	results = slices.DeleteFunc(results, func(result *Result) bool { return result.settled == nil })
	memory, done := semaphore.NewWeighted(inFlight), r.counter(len(results))
	var group sync.WaitGroup
	for _, result := range results {
		// No weight is so small that more run at once than there are cores.
		share := result.file.Size / int64(len(r.results[result.file]))
		weight := min(max(share, inFlight/int64(runtime.GOMAXPROCS(0))), inFlight)
		group.Go(func() {
			defer close(result.settled)
			defer done()
			if given := r.await(result); given != nil {
				_ = memory.Acquire(context.Background(), weight) // fails only if the context ends
				defer memory.Release(weight)
				r.verify(result, result.waiting, given)
			}
		})
	}
	group.Wait()
}

// await returns the theorems that a certificate cites. If one is not proved, it fails the certificate.
func (r *runner) await(result *Result) map[string]*kernel.Theorem {
	given := map[string]*kernel.Theorem{}
	for _, id := range result.waiting.Dependencies() {
		other := r.byID[id][0]
		if other.settled != nil {
			<-other.settled
		}
		if other.Theorem == nil {
			result.fail(other.Shortfall(), result.dependency(),
				"it relies on %.110s, which is not proved (%v)", id, other.Where())
			result.Inherited = true
			return nil
		}
		given[id] = other.Theorem
	}
	return given
}

// dependency names the condition that a certificate fails for want of what it cites.
func (r *Result) dependency() string {
	if r.Kind == "walk-extrema" {
		return "walk.dependency" // as schema/walk.md names it
	}
	return "run.dependency"
}

// Shortfall is the class of failure for what needs this certificate, if it is not proved.
func (r *Result) Shortfall() condition.Class {
	if r.Err != nil && r.Err.Class == condition.PastLimit {
		return condition.PastLimit
	}
	return condition.Invalid
}

func (r *runner) absence(sources []*File, scope map[*File]bool) condition.Class {
	unread := func(file *File) bool {
		first := r.results[file][0]
		return (scope == nil || scope[file]) && first.Line == 0 && first.Shortfall() == condition.PastLimit
	}
	if slices.ContainsFunc(sources, unread) {
		return condition.PastLimit
	}
	return condition.Invalid
}
