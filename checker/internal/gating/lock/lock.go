// Package lock reads, writes and enforces locks. A lock lists the ids and exact claims
// that must be proved, so that a weaker statement, a refutation or a deleted file fails.
package lock

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// An entry is one claim that must be proved.
type entry struct {
	id, kind string
	line     int
	claim    kernel.Claim
}

// Enforce returns a problem for each claim of a lock that is not proved, or one for a lock
// that is malformed. A certificate that another shard verifies need only make the claim.
// One that makes another claim is marked as breaking the lock.
func Enforce(m *run.Manifest, limits check.Limits) (problems []run.Problem) {
	entries, err := parse(m.Docs, limits)
	if err != nil {
		return []run.Problem{{Path: m.Path, Err: err}}
	}
	for _, e := range entries {
		if err := e.unmet(m); err != nil {
			err.Line, problems = e.line, append(problems, run.Problem{Path: m.Path, ID: e.id, Err: err})
		}
	}
	return problems
}

func (e entry) unmet(m *run.Manifest) *condition.Error {
	fail := func(class condition.Class, name, format string, args ...any) *condition.Error {
		return &condition.Error{Class: class, Condition: name, Message: fmt.Sprintf(format, args...)}
	}
	r := m.Certificates[e.id]
	if r == nil {
		return fail(m.Absence, "lock.missing", "the lock requires this claim, but no certificate that was read has its id")
	}
	if r.Claim != nil {
		if r.Kind != e.kind {
			r.Breaks = m.Path
			return fail(condition.Invalid, "lock.changed", "the lock requires the kind %s, but %v has %s",
				e.kind, r.WhereInClaim(""), r.Kind)
		}
		if changes := value.Compare(e.claim, r.Claim); len(changes) > 0 {
			c, more := changes[0], ""
			required, found := c.Excerpts(200)
			r.Breaks = m.Path
			if len(changes) > 1 {
				more = fmt.Sprintf(" (and %d more)", len(changes)-1)
			}
			return fail(condition.Invalid, "lock.changed",
				"the claim differs in %s%s: the lock requires %.300s, but %v has %.300s",
				c.Path, more, required, r.WhereInClaim(c.Path), found)
		}
	}
	if r.Claim == nil || r.Theorem == nil && !r.Elsewhere {
		return fail(r.Shortfall(), "lock.unproved", "the lock requires this claim, but %v does not prove it", r.Where())
	}
	return nil
}

func malformed(node *check.Node, format string, args ...any) *condition.Error {
	return &condition.Error{Class: condition.Malformed, Condition: "lock.format", Line: node.Line, Message: fmt.Sprintf(format, args...)}
}

// parse reads the entries of all the documents, which share one allowance of work.
func parse(docs []*check.Node, limits check.Limits) (entries []entry, _ *condition.Error) {
	lines := map[string]int{}
	for _, doc := range docs {
		if format := doc.Get("format"); format != nil && format.Text != "1" && format.Text != "2" {
			return nil, malformed(format,
				"this certcheck reads locks of formats 1 and 2, not %.20q; upgrade certcheck if that is newer", format.Text)
		}
		if err := hasKeys(doc, "a lock", "format", "claims"); err != nil {
			return nil, err
		}
		claims := doc.Get("claims")
		if claims.Shape != check.List || len(claims.Items) == 0 {
			return nil, malformed(claims, "a lock needs a list of one or more claims")
		}
		for _, row := range claims.Items {
			if err := hasKeys(row, "an entry of a lock", "id", "kind", "claim"); err != nil {
				return nil, err
			}
			e := entry{id: row.Get("id").Text, kind: row.Get("kind").Text, line: row.Line}
			if !kernel.ValidID(e.id) {
				return nil, malformed(row, "%.110q is not an id", e.id)
			} else if first, repeated := lines[e.id]; repeated {
				return nil, malformed(row, "duplicate id %s, first given on line %d", e.id, first)
			}
			var err error
			limits.Drawn = new(int64)
			if e.claim, err = kernel.ParseClaim(e.kind, row.Get("claim"), limits); err != nil {
				failure := run.Failure(err)
				failure.Class = max(failure.Class, condition.Malformed)
				return nil, failure
			}
			kernel.Shed(e.claim)
			limits.Work, lines[e.id], entries = max(0, limits.Work-*limits.Drawn), e.line, append(entries, e)
		}
	}
	return entries, nil
}

// hasKeys requires a mapping with exactly these keys.
func hasKeys(node *check.Node, what string, keys ...string) *condition.Error {
	for _, key := range keys {
		if node.Get(key) == nil {
			return malformed(node, "%s needs the key %q", what, key)
		}
	}
	for _, item := range node.Items {
		if !slices.Contains(keys, item.Key) {
			return malformed(item, "unknown key %.40q in %s", item.Key, what)
		}
	}
	return nil
}
