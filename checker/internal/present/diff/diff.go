// Package diff compares two versions of a set of certificates. It verifies both, matches
// them by id, and compares by value, so that only a change of meaning is a change.
package diff

import (
	"cmp"
	"maps"
	"slices"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// A Category says what has happened to the certificate with one id.
type Category string

// The categories, gravest first. An id gets the first that applies.
const (
	BecameInvalid      Category = "became invalid"
	StillInvalid       Category = "still invalid"
	NotChecked         Category = "not checked"
	Removed            Category = "removed"
	Added              Category = "added"
	ClaimChanged       Category = "claim changed"
	AssumptionsChanged Category = "assumptions changed"
	BecameValid        Category = "became valid"
	ProofOnly          Category = "proof only"
	LabelOnly          Category = "label only"
)

var (
	categories = []Category{BecameInvalid, StillInvalid, NotChecked, Removed, Added, ClaimChanged, AssumptionsChanged, BecameValid, ProofOnly, LabelOnly}
	harmless   = []Category{BecameValid, ProofOnly, LabelOnly}
)

// An Entry is an id whose certificate has changed or is not valid.
type Entry struct {
	ID       string
	Category Category
	Old, New *run.Result // nil on the side that lacks it
	Changes  []value.Change
	Strength string   // "stronger", "weaker" or "equivalent", of the new claim; empty if not decided
	Extent   []string // such as "a wider range"
}

// A Diff is the comparison of two versions.
type Diff struct {
	Entries   []Entry // by category, then by id
	Unchanged int
	Problems  []run.Problem // files that gave no id, and repeated ids
	Ignored   int           // files that are plainly not certificates
}

// Compare verifies and compares two lists of files. Either may be empty.
func Compare(oldFiles, newFiles []*run.File, options run.Options) *Diff {
	d := new(Diff)
	options.Digest = value.Digest
	old, new := d.check(oldFiles, options), d.check(newFiles, options)
	if len(oldFiles)+len(newFiles) == 0 {
		d.refuse("", "nothing to compare")
	}
	if old.isUnread() || new.isUnread() {
		return d
	}
	ids := slices.AppendSeq(slices.Collect(maps.Keys(old.byID)), maps.Keys(new.byID))
	slices.Sort(ids)
	for _, id := range slices.Compact(ids) {
		e := newEntry(id, old.byID[id], new.byID[id])
		if e.Old == nil && old.partial || e.New == nil && new.partial {
			e.Category = NotChecked
		}
		if e.Category == "" {
			d.Unchanged++
		} else {
			d.Entries = append(d.Entries, e)
		}
	}
	slices.SortStableFunc(d.Entries, func(a, b Entry) int {
		return cmp.Compare(slices.Index(categories, a.Category), slices.Index(categories, b.Category))
	})
	return d
}

// A version is one side of a comparison.
type version struct {
	byID    map[string]*run.Result
	partial bool // some file gave no id, so an id that seems absent may be in it
}

func (v version) isUnread() bool { return v.partial && len(v.byID) == 0 }

// check verifies one side. Locks and ledgers play no part.
func (d *Diff) check(files []*run.File, options run.Options) version {
	if len(files) == 0 {
		return version{}
	}
	rest := slices.DeleteFunc(slices.Clone(files), func(f *run.File) bool { return f.Role == run.Lock || f.Role == run.Ledger })
	if len(rest) == 0 {
		d.refuse(files[0].Path, "diff compares certificates, not locks or ledgers")
		return version{partial: true}
	}
	outcome := run.Check(rest, options)
	d.Problems, d.Ignored = append(d.Problems, outcome.Problems...), d.Ignored+len(outcome.Ignored)
	v := version{map[string]*run.Result{}, len(outcome.Problems) > 0}
	for _, r := range outcome.Results {
		if kernel.ValidID(r.ID) && v.byID[r.ID] == nil {
			v.byID[r.ID] = r
		} else {
			v.partial = v.partial || !kernel.ValidID(r.ID)
			d.Problems = append(d.Problems, run.Problem{Path: r.Path, ID: r.ID, Err: r.Err})
		}
	}
	return v
}

func (d *Diff) refuse(path, message string) {
	d.Problems = append(d.Problems, run.Problem{Path: path, Err: &condition.Error{Class: condition.Malformed, Condition: "run.empty", Message: message}})
}

func newEntry(id string, old, new *run.Result) Entry {
	e := Entry{ID: id, Old: old, New: new}
	if old != nil && new != nil && old.Claim != nil && new.Claim != nil {
		e.Changes = value.Compare(old.Claim, new.Claim)
	}
	abandoned := func(r *run.Result) bool { return r != nil && r.Shortfall() == condition.PastLimit }
	switch {
	case abandoned(old) || abandoned(new):
		e.Category = NotChecked
	case new == nil:
		e.Category = Removed
	case old == nil:
		e.Category = Added
	case new.Theorem == nil && old.Theorem == nil:
		e.Category = StillInvalid
	case new.Theorem == nil:
		e.Category = BecameInvalid
	case len(e.Changes) > 0 || old.Claim == nil:
		e.Category = ClaimChanged
		if old.Theorem != nil {
			e.Strength, e.Extent = strength(old.Claim, new.Claim), value.Extent(old.Claim, new.Claim)
		}
	case old.Theorem == nil:
		e.Category = BecameValid
	case e.assumptionsChanged():
		e.Category = AssumptionsChanged
	case old.ProofDigest != new.ProofDigest:
		e.Category = ProofOnly
	case old.Cites != new.Cites:
		e.Category = LabelOnly
	}
	return e
}

func strength(old, new kernel.Claim) string {
	switch gains, loses := !value.Implies(old, new), !value.Implies(new, old); {
	case gains && loses:
		return ""
	case gains:
		return "stronger"
	case loses:
		return "weaker"
	}
	return "equivalent"
}

func assumptions(r *run.Result) []string { return slices.Sorted(slices.Values(r.Theorem.Assumes())) }

func (e Entry) assumptionsChanged() bool {
	return e.Old != nil && e.New != nil && e.Old.Theorem != nil && e.New.Theorem != nil && !slices.Equal(assumptions(e.Old), assumptions(e.New))
}

// ExitCode is 0 if the new version validly proves the same claims from the same assumptions.
// It is 2 or 3 if either version is malformed or past a limit, and otherwise 1.
func (d *Diff) ExitCode() int {
	failed := map[condition.Class]bool{}
	for _, p := range d.Problems {
		failed[p.Err.Class] = true
	}
	for _, e := range d.Entries {
		for _, r := range []*run.Result{e.Old, e.New} {
			if r != nil && r.Err != nil && r.Err.Class != condition.Invalid {
				failed[r.Err.Class] = true
			}
		}
		if !slices.Contains(harmless, e.Category) {
			failed[condition.Invalid] = true
		}
	}
	switch {
	case failed[condition.Malformed] || len(failed)+len(d.Entries)+d.Unchanged == 0:
		return run.ExitBadInput
	case failed[condition.PastLimit]:
		return run.ExitPastLimit
	case failed[condition.Invalid]:
		return run.ExitInvalid
	}
	return run.ExitValid
}
