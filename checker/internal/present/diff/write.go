package diff

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/present/show"
)

// mostChanges is the number of changed fields of one claim that text and Markdown show.
const mostChanges = 20

// Verdict sums a diff up in one line.
func (d *Diff) Verdict() string {
	counts := map[Category]int{}
	for _, e := range d.Entries {
		counts[e.Category]++
	}
	var clauses []string
	for _, category := range categories {
		if counts[category] > 0 {
			clauses = append(clauses, fmt.Sprint(counts[category], " ", category))
		}
	}
	clauses = append(clauses, fmt.Sprint(d.Unchanged, " unchanged"))
	if len(d.Problems) > 0 {
		clauses = append(clauses, show.Count(len(d.Problems), "other failure"))
	}
	if d.Ignored > 0 {
		clauses = append(clauses, show.Count(d.Ignored, "other file")+" ignored")
	}
	return [...]string{"SAME CLAIMS", "DIFFERENT", "FAILED", "UNDECIDED"}[d.ExitCode()] + ": " + strings.Join(clauses, ", ") + "."
}

func (e Entry) remarks() string {
	remarks := e.Extent
	if e.Strength != "" {
		remarks = append([]string{e.Strength}, remarks...)
	}
	if e.Category == Added && e.New.Theorem == nil {
		remarks = []string{"not valid"}
	}
	if len(remarks) == 0 {
		return ""
	}
	return " (" + strings.Join(remarks, ", ") + ")"
}

// A detail is a labelled line under an entry. Its text is safe for a terminal.
type detail struct{ label, text string }

func (e Entry) details() (details []detail) {
	add := func(label, text string) { details = append(details, detail{label, show.Text(text)}) }
	add("file", cmp.Or(e.New, e.Old).Path)
	for k, r := range []*run.Result{e.Old, e.New} {
		side := [...]string{"old", "new"}[k]
		switch {
		case r == nil && e.Category == NotChecked:
			add(side, "not among the certificates that could be read")
		case r == nil:
		case r.Err != nil:
			add(side+" fails", output.Locate(r.Where(), "", r.Err))
		case e.Category == LabelOnly:
			add(side+" label", cmp.Or(r.Cites, "(none)"))
		case e.Category != ProofOnly:
			add(side, r.Claim.Statement())
		}
	}
	if e.assumptionsChanged() {
		list := func(r *run.Result) string { return cmp.Or(strings.Join(assumptions(r), " and "), "nothing") }
		add("assumes", list(e.Old)+" -> "+list(e.New))
	}
	var constants []detail // a formula and its definitions have the same
	for _, c := range e.Changes[:min(len(e.Changes), mostChanges)] {
		if c.Path == "" {
			add("kind", e.Old.Kind+" -> "+e.New.Kind)
		} else {
			details = append(details, changed(c))
		}
		if c.Constants != nil {
			constants = append(constants, changed(*c.Constants))
		}
	}
	details = append(details, slices.Compact(constants)...)
	if more := len(e.Changes) - mostChanges; more > 0 {
		add("and", show.Count(more, "more change")+", which --format json lists")
	}
	return details
}

func changed(c value.Change) detail {
	if c.Old.Decimal()+c.New.Decimal() == "" {
		old, new := c.Excerpts(80)
		return detail{c.Path, show.Text(old + " -> " + new)}
	}
	return detail{c.Path, show.Text(withDecimal(c.Old) + " -> " + withDecimal(c.New))}
}

func withDecimal(f *value.Field) string {
	if decimal := f.Decimal(); decimal != "" {
		return f.String() + " (about " + decimal + ")"
	}
	return f.String()
}

// Text writes the entries, each with its details indented, and the verdict.
func (d *Diff) Text(w io.Writer, style output.Style) {
	for _, e := range d.Entries {
		fmt.Fprintf(w, "%s: %s%s\n", e.Category, e.ID, e.remarks())
		for _, line := range e.details() {
			fmt.Fprint(w, style.Screen.Wrap(line.label+": "+line.text, "  "))
		}
	}
	for _, p := range d.Problems {
		style.Failure(w, p.Where(), p.ID, p.Err)
	}
	style.Closing(w, d.Verdict(), d.ExitCode())
}

// Markdown writes the same for a pull request. All that comes from a file is in code spans.
func (d *Diff) Markdown(w io.Writer) {
	fmt.Fprintf(w, "**%s**\n", d.Verdict())
	if len(d.Entries)+len(d.Problems) > 0 {
		fmt.Fprintln(w)
	}
	for _, e := range d.Entries {
		fmt.Fprintf(w, "- **%s** %s%s\n", e.Category, code(e.ID), e.remarks())
		for _, line := range e.details() {
			fmt.Fprintf(w, "  - %s: %s\n", line.label, code(line.text))
		}
	}
	for _, p := range d.Problems {
		fmt.Fprintf(w, "- **error** %s\n", code(output.Locate(p.Where(), p.ID, p.Err)))
	}
}

// code fences one line of text with more backticks than it has in a row.
func code(text string) string {
	longest := 0
	for run := range strings.FieldsFuncSeq(text, func(r rune) bool { return r != '`' }) {
		longest = max(longest, len(run))
	}
	if longest > 0 {
		text = " " + text + " "
	}
	fence := strings.Repeat("`", longest+1)
	return fence + text + fence
}

type jsonDiff struct {
	OK        bool             `json:"ok"`
	ExitCode  int              `json:"exit_code"`
	Verdict   string           `json:"verdict"`
	Unchanged int              `json:"unchanged"`
	Changes   []jsonEntry      `json:"changes"`
	Problems  []output.Problem `json:"problems"`
}

type jsonEntry struct {
	ID       string              `json:"id"`
	Category Category            `json:"category"`
	Strength string              `json:"strength,omitempty"`
	Extent   []string            `json:"extent,omitempty"`
	Old      *output.Certificate `json:"old,omitempty"`
	New      *output.Certificate `json:"new,omitempty"`
	Fields   []jsonChange        `json:"fields,omitempty"`
}

type jsonChange struct {
	Field      string `json:"field"`
	Old        string `json:"old"`
	New        string `json:"new"`
	OldDecimal string `json:"old_decimal,omitempty"`
	NewDecimal string `json:"new_decimal,omitempty"`
}

// JSON writes a diff as one object.
func (d *Diff) JSON(w io.Writer) {
	side := func(r *run.Result) *output.Certificate {
		if r == nil {
			return nil
		}
		return new(output.NewCertificate(r))
	}
	code := d.ExitCode()
	out := jsonDiff{code == run.ExitValid, code, d.Verdict(), d.Unchanged, []jsonEntry{}, []output.Problem{}}
	for _, e := range d.Entries {
		entry := jsonEntry{e.ID, e.Category, e.Strength, e.Extent, side(e.Old), side(e.New), nil}
		for _, c := range e.Changes {
			entry.Fields = append(entry.Fields, jsonChange{cmp.Or(c.Path, "claim"), c.Old.String(), c.New.String(), c.Old.Decimal(), c.New.Decimal()})
		}
		out.Changes = append(out.Changes, entry)
	}
	for _, p := range d.Problems {
		out.Problems = append(out.Problems, output.NewProblem(p))
	}
	output.Encode(w, out)
}
