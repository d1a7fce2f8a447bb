package run

import (
	"maps"
	"slices"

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
	absence := r.absence(sources, nil)
	for _, file := range sources {
		for _, result := range r.results[file] {
			r.resolve(result, absence)
		}
	}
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

// resolve verifies a waiting certificate after those that it depends on.
func (r *runner) resolve(result *Result, absence condition.Class) {
	if result.waiting == nil {
		return
	}
	result.entered = true
	name := "run.dependency"
	if result.Kind == "walk-extrema" {
		name = "walk.dependency" // as schema/walk.md names it
	}
	given := map[string]*kernel.Theorem{}
	for _, id := range result.waiting.Dependencies() {
		holders := r.byID[id]
		if len(holders) == 0 {
			result.fail(absence, name,
				"missing dependency: no certificate among those checked has the id %.110q; "+
					"check the directory that holds both", id)
			return
		}
		other := holders[0]
		if other.entered && other.waiting != nil {
			result.fail(condition.Invalid, name, "circular dependency: it relies on %s, which relies on it", id)
			return
		}
		if r.resolve(other, absence); other.Theorem == nil {
			result.fail(other.Shortfall(), name, "it relies on %.110s, which is not proved (%v)", id, other.Where())
			return
		}
		given[id] = other.Theorem
	}
	r.verify(result, result.waiting, given)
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
