// Package output writes the outcome of a run: as text for people, and as JSON, JUnit
// XML or GitHub annotations for programs. Text from a file stays text in each.
package output

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"beattycert/checker/internal/gating/gate"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// raisable lists the limits that have a flag.
var raisable = []string{"size", "nesting", "digits", "expansion", "cells", "states", "work"}

// Message states a failure, with the flag that raises the limit if it passed one.
func Message(err *condition.Error) string {
	if limit, ok := strings.CutPrefix(err.Condition, "limit."); ok && slices.Contains(raisable, limit) {
		return err.Message + "; raise it with --max-" + limit
	}
	return err.Message
}

// describe is Message with the name of the condition, safe to print.
func describe(err *condition.Error) string {
	return show.Text(Message(err) + " [" + err.Condition + "]")
}

// Class names a class of failure, as JSON does.
func Class(err *condition.Error) string {
	return map[condition.Class]string{condition.Invalid: "invalid", condition.Malformed: "malformed", condition.PastLimit: "past-limit"}[err.Class]
}

// statement gives a theorem with its assumptions, safe to print.
func statement(theorem *kernel.Theorem) string {
	text := theorem.Claim().Statement()
	if assumes := theorem.Assumes(); len(assumes) > 0 {
		text += " Assumes " + strings.Join(assumes, " and ") + "."
	}
	return show.Text(text)
}

// name is an id if it is well formed, and otherwise nothing.
func name(id string) string {
	if kernel.ValidID(id) {
		return id
	}
	return ""
}

// Verdict sums an outcome up in one line, safe to print.
func Verdict(o *run.Outcome) string {
	var assumes []string
	valid, undecided, incomplete, failed := 0, 0, 0, map[condition.Class]int{}
	for _, r := range o.Results {
		if r.Theorem != nil {
			valid, assumes = valid+1, append(assumes, r.Theorem.Assumes()...)
		} else if r.Err.Condition == run.Undecided {
			undecided++
		} else if r.Err.Condition == run.Miscounted {
			incomplete++
		} else {
			failed[r.Err.Class]++
		}
	}
	word, clauses := "FAILED", []string{show.Count(valid, "certificate") + " valid" + Refutations(o)}
	add := func(count int, text string) {
		if count > 0 {
			clauses = append(clauses, fmt.Sprint(count, " ", text))
		}
	}
	add(failed[condition.Invalid], "invalid")
	add(failed[condition.Malformed], "malformed or unreadable")
	add(failed[condition.PastLimit], "not checked within the limits")
	add(undecided, "left undecided by the prover")
	if incomplete > 0 {
		clauses = append(clauses, show.Count(incomplete, "stream")+" not whole")
	}
	clauses = []string{strings.Join(clauses, ", ")}
	if o.Shard.Count > 0 {
		clauses[0] += fmt.Sprintf(" in shard %d/%d, with %d left to other shards", o.Shard.Index, o.Shard.Count, o.Elsewhere)
	}
	clauses = append(clauses, cited(o)...)
	rest := len(o.Problems)
	for _, m := range o.Manifests {
		count := problemsOf(o, m)
		if rest -= count; count > 0 {
			clauses = append(clauses, m.Path+" is not met")
		} else if o.Elsewhere > 0 {
			clauses = append(clauses, m.Path+" is met if the other shards pass")
		} else {
			clauses = append(clauses, m.Path+" is met")
		}
	}
	if unexpected := count(o.Problems, gate.Unexpected); unexpected > 0 {
		rest, clauses = rest-unexpected, append(clauses, fmt.Sprint(unexpected, " not as expected"))
	}
	if rest > 0 {
		clauses = append(clauses, show.Count(rest, "other failure"))
	}
	if len(o.Ignored) > 0 {
		clauses = append(clauses, show.Count(len(o.Ignored), "other file")+" ignored")
	}
	switch slices.Sort(assumes); o.ExitCode() {
	case run.ExitPastLimit:
		word = "UNDECIDED"
	case run.ExitValid:
		if word = "OK"; len(assumes) == 0 {
			assumes = []string{"nothing beyond arithmetic"}
		}
		clauses = append(clauses, "assuming "+strings.Join(slices.Compact(assumes), " and "))
	}
	return show.Text(word + ": " + strings.Join(clauses, "; ") + ".")
}

// cited has a clause for each set in which cited certificates were found.
func cited(o *run.Outcome) (clauses []string) {
	found, failed := map[string]int{}, map[string]int{}
	for _, r := range o.Cited {
		if found[r.Set]++; r.Theorem == nil {
			failed[r.Set]++
		}
	}
	for _, set := range slices.Sorted(maps.Keys(found)) {
		folder, verdict := set, " and verified"
		if set == "." {
			folder = "this folder"
		}
		if failed[set] > 0 {
			verdict = fmt.Sprintf(", %d not proved", failed[set])
		}
		clauses = append(clauses, show.Count(found[set], "cited certificate")+" found in "+folder+verdict)
	}
	return clauses
}

// Refutations is what follows a count of valid certificates if some of them refute, and otherwise nothing.
func Refutations(o *run.Outcome) string {
	if count := o.Refutations(); count > 0 {
		return " (" + show.Count(count, "refutation") + ")"
	}
	return ""
}

func count(problems []run.Problem, condition string) (count int) {
	for _, p := range problems {
		if p.Err.Condition == condition {
			count++
		}
	}
	return count
}

func problemsOf(o *run.Outcome, m *run.Manifest) (count int) {
	for _, p := range o.Problems {
		if p.Path == m.Path {
			count++
		}
	}
	return count
}
