package ledger

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beattycert/checker/internal/gating/meaning"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// A Status says how much of a row a reader can leave to the checker.
type Status string

const (
	Certified      Status = "certified"
	CertifiedGiven Status = "certified given prose"
	InstancesOnly  Status = "instances only"
	ProseOnly      Status = "prose only"
	NoClaim        Status = "no claim"
	Failed         Status = "failed"
)

// Meaning says what a status tells a referee.
func (s Status) Meaning() string {
	return map[Status]string{
		Certified:      "the verified statements cover the claim as paraphrased",
		CertifiedGiven: "they cover it once the named prose is accepted",
		InstancesOnly:  "they cover the named range and no more",
		ProseOnly:      "no certificate: read the paper",
		NoClaim:        "a definition, a question or a comment",
		Failed:         "a cited certificate or row is missing, invalid, not as locked or not enough",
	}[s]
}

// An Account is a ledger set against what was verified.
type Account struct {
	*Ledger
	Entries []*Entry // one for each row, in order
	*run.Manifest
	problems []run.Problem
	finite   map[string]bool // by id, for the claims that have been looked at
}

// An Entry is a row with its status.
type Entry struct {
	*Row
	Status   Status   // empty until it is settled
	rests    []*Entry // the rows that it is given
	Prose    []Prose  // in the order of the ledger
	Failures []string // why the status is Failed
	entered  bool
}

// Prose is something that the reader must still read: a Step in the row In, or else that whole row.
type Prose struct {
	In   *Entry
	Step string
}

// A Count is the number of rows with one status.
type Count struct {
	Status Status
	Rows   int
}

// Assess computes the status of each row of a ledger file, and lists what fails the check.
// There is no account of a malformed ledger.
func Assess(file *run.Manifest) (*Account, []run.Problem) {
	l, err := parse(file.Docs)
	if err != nil {
		return nil, []run.Problem{{Path: file.Path, Err: err}}
	}
	a := &Account{Ledger: l, Manifest: file, finite: map[string]bool{}}
	byItem := map[string]*Entry{}
	for k := range l.Rows {
		e := &Entry{Row: &l.Rows[k]}
		a.Entries = append(a.Entries, e)
		if first := byItem[e.Item]; first != nil {
			a.fail(e, e.line, "ledger.duplicate", "the item %s already has a row, at line %d", e.Item, first.line)
			first.Failures = append(first.Failures, "another row has the same item")
			continue
		}
		byItem[e.Item] = e
		if numeric := strings.Trim(e.Item, "0123456789") == ""; numeric && l.Numbered > 0 && (positive(e.Item) < 1 || positive(e.Item) > l.Numbered) {
			a.fail(e, e.line, "ledger.numbered", "the items are numbered from 1 to %d", l.Numbered)
		}
	}
	var absent []string
	for k := 1; k <= l.Numbered; k++ {
		if item := strconv.Itoa(k); byItem[item] == nil {
			absent = append(absent, item)
		}
	}
	if len(absent) > 0 {
		a.fault(condition.Invalid, l.line, "ledger.numbered", "no row has the item "+some(absent))
	}
	for _, e := range a.Entries {
		a.settle(e, byItem)
	}
	for _, d := range l.Discrepancies {
		for _, c := range slices.Concat(d.Counterexample, d.Corrected) {
			a.cite(c, fmt.Sprintf("the discrepancy at %.80q", d.Place))
		}
	}
	slices.SortStableFunc(a.problems, func(p, q run.Problem) int { return p.Err.Line - q.Err.Line })
	return a, a.problems
}

// Accounts returns the accounts of a run's well-formed ledgers.
func Accounts(outcome *run.Outcome) (accounts []*Account) {
	for _, file := range outcome.Manifests {
		if file.Role != run.Ledger {
			continue
		}
		if account, _ := Assess(file); account != nil {
			accounts = append(accounts, account)
		}
	}
	return accounts
}

func (a *Account) fault(class condition.Class, line int, name, message string) {
	a.problems = append(a.problems, run.Problem{Path: a.Path, Err: &condition.Error{Class: class, Condition: name, Line: line, Message: message}})
}

// cite requires each cited certificate to be valid and to break no lock, and returns the reason if one is not.
// If only limits stand in the way, so that all may be valid, the fault is a limit too.
func (a *Account) cite(c Citation, owner string) (reason string) {
	ids, class := a.Missing(c), condition.PastLimit
	if len(ids) == 0 {
		return a.locked(c, owner)
	}
	for _, id := range ids {
		if r := a.Certificates[id]; r == nil && a.Absence != condition.PastLimit || r != nil && r.Shortfall() != condition.PastLimit {
			class = condition.Invalid
		}
	}
	reason = "no valid certificate has the id " + some(ids)
	a.fault(class, c.line, "ledger.certificate", owner+": "+reason)
	return reason
}

// locked requires that no cited certificate breaks a lock, and returns the reason if one does.
func (a *Account) locked(c Citation, owner string) (reason string) {
	for _, id := range c.IDs {
		if lock := a.Certificates[id].Breaks; lock != "" {
			reason = fmt.Sprintf("%s does not make the claim that %s requires", id, lock)
			a.fault(condition.Invalid, c.line, "ledger.locked", owner+": "+reason)
			break
		}
	}
	return reason
}

func (a *Account) fail(e *Entry, line int, name, format string, args ...any) {
	reason := fmt.Sprintf(format, args...)
	e.Failures = append(e.Failures, reason)
	a.fault(condition.Invalid, line, name, fmt.Sprintf("item %s: %s", e.Item, reason))
}

// some names the first few of a list.
func some(names []string) string {
	const few = 5
	if len(names) > few {
		return fmt.Sprintf("%s or %d more", strings.Join(names[:few], ", "), len(names)-few)
	}
	return strings.Join(names, ", ")
}

// settle gives a row its status, after those of the rows that it is given.
func (a *Account) settle(e *Entry, byItem map[string]*Entry) {
	if e.entered {
		return
	}
	e.entered = true
	for _, c := range e.Certificates {
		if reason := a.cite(c, "item "+e.Item); reason != "" {
			e.Failures = append(e.Failures, reason)
		}
	}
	listed := map[Prose]bool{}
	inherit := func(prose ...Prose) {
		for _, p := range prose {
			if !listed[p] {
				listed[p], e.Prose = true, append(e.Prose, p)
			}
		}
	}
	for _, given := range e.Given {
		other := byItem[given.Item]
		switch {
		case given.Step != "":
			inherit(Prose{e, given.Step})
		case other == nil:
			a.fail(e, given.line, "ledger.unknown", "it is given the item %s, which has no row", given.Item)
		case other.entered && other.Status == "":
			a.fail(e, given.line, "ledger.cycle", "it is given the item %s, and so rests on itself", given.Item)
		default:
			a.settle(other, byItem)
			e.rests = append(e.rests, other)
			if other.Status == Failed {
				e.Failures = append(e.Failures, fmt.Sprintf("it is given the item %s, which failed", other.Item))
			}
			if other.isProse() {
				inherit(Prose{In: other})
			}
			inherit(other.Prose...)
		}
	}
	if e.Covers == coversAll && len(e.Prose) == 0 && len(e.Failures) == 0 && !slices.ContainsFunc(e.Certificates, a.unbounded) {
		a.fail(e, e.line, "ledger.bounded",
			"it covers all, but each of its certificates is about finitely many cases; use covers: finite or instances")
	}
	slices.SortStableFunc(e.Prose, func(p, q Prose) int { return p.In.line - q.In.line })
	e.Status = e.status()
}

func (e *Entry) status() Status {
	switch {
	case len(e.Failures) > 0:
		return Failed
	case e.Covers == coversNoClaim:
		return NoClaim
	case e.Covers == coversNone:
		return ProseOnly
	case e.Covers == coversInstances:
		return InstancesOnly
	case len(e.Prose) > 0:
		return CertifiedGiven
	}
	return Certified
}

// unbounded reports whether a cited theorem speaks of more than finitely many cases.
func (a *Account) unbounded(c Citation) bool {
	return slices.ContainsFunc(c.IDs, func(id string) bool {
		if _, known := a.finite[id]; !known {
			a.finite[id] = meaning.Finite(a.Certificates[id].Claim)
		}
		return !a.finite[id]
	})
}

// Theorem returns the verified theorem with an id, or nil.
func (a *Account) Theorem(id string) *kernel.Theorem {
	if r := a.Certificates[id]; r != nil {
		return r.Theorem
	}
	return nil
}

// Missing lists the cited ids that have no verified theorem. A certificate that is left to
// another shard is not missing: that shard fails if it is invalid.
func (a *Account) Missing(c Citation) []string {
	return slices.DeleteFunc(slices.Clone(c.IDs), func(id string) bool {
		r := a.Certificates[id]
		return r != nil && r.Err == nil && (r.Theorem != nil || r.Elsewhere)
	})
}

// Counts counts the rows of each status. Failed is listed only if a row has failed.
func (a *Account) Counts() (counts []Count) {
	for _, status := range []Status{Certified, CertifiedGiven, InstancesOnly, ProseOnly, NoClaim, Failed} {
		count := Count{Status: status}
		for _, e := range a.Entries {
			if e.Status == status {
				count.Rows++
			}
		}
		if status != Failed || count.Rows > 0 {
			counts = append(counts, count)
		}
	}
	return counts
}

// For names a piece of prose for a reader of the given row.
func (p Prose) For(e *Entry) string {
	switch {
	case p.Step != "" && p.In == e:
		return p.Step
	case p.Step != "":
		return "in " + p.In.Name + ": " + p.Step
	case p.In.Covers == coversInstances:
		return fmt.Sprintf("%s, beyond its instances (%s)", p.In.Name, p.In.Range)
	case p.In.Covers == coversNoClaim:
		return p.In.Name + ", which the ledger lists as no claim"
	}
	return p.In.Name
}

// Extent says how far a row's status reaches, if that is not to the whole of a general claim.
func (e *Entry) Extent() string {
	if e.Status == Failed {
		return ""
	} else if e.Covers == coversFinite {
		return "a finite claim"
	}
	return e.Range
}

// Uses lists the given rows that are not themselves among the row's prose.
func (e *Entry) Uses() []*Entry {
	return slices.DeleteFunc(slices.Clone(e.rests), (*Entry).isProse)
}

// isProse reports whether what a row says is left to the reader, in whole or beyond its instances.
func (e *Entry) isProse() bool { return e.Covers != coversAll && e.Covers != coversFinite }
