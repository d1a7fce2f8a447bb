package output

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/show"
)

// few certificates, or failures, are shown whole even if they overflow the screen.
const few = 3

// failures lists those of a run, with causes before what merely follows from them.
func failures(o *run.Outcome) []run.Problem {
	var causes, effects []run.Problem
	for _, r := range slices.Concat(o.Cited, o.Results) {
		if p := (run.Problem{Path: r.Path, ID: r.ID, Err: r.Err}); r.Theorem == nil && !r.Inherited {
			causes = append(causes, p)
		} else if r.Theorem == nil && r.Set == "" {
			effects = append(effects, p)
		}
	}
	for _, p := range o.Problems {
		if p.Err.Condition == "lock.unproved" || run.RoleOf(filepath.Base(p.Path)) == run.Ledger {
			effects = append(effects, p)
		} else {
			causes = append(causes, p)
		}
	}
	return append(causes, effects...)
}

// summary writes the first failures, what each folder holds, and the verdict, within the screen if it can.
func (s Style) summary(w io.Writer, o *run.Outcome) {
	var head, tail strings.Builder
	failed := failures(o)
	if !s.Quiet && len(failed) == 0 {
		s.overview(&tail, o)
		fmt.Fprint(&tail, s.Screen.Wrap("--all shows every statement, and certcheck explain FILE tells one proof.", ""))
	}
	s.Closing(&tail, Verdict(o), o.ExitCode())
	for k, p := range failed {
		var next strings.Builder
		s.Failure(&next, p.Where(), p.ID, p.Err)
		if k >= few && !s.Screen.Fits(head.String()+next.String()+"\n"+tail.String()) {
			fmt.Fprintf(&head, "... and %s; certcheck --all shows them.\n", show.Count(len(failed)-k, "more failure"))
			break
		}
		head.WriteString(next.String())
	}
	fmt.Fprint(w, head.String(), tail.String())
}

// overview writes a line for each folder, and one for each ledger.
func (s Style) overview(w io.Writer, o *run.Outcome) {
	const otherRows = 10
	room := max(s.Screen.Rows-otherRows, 1)
	folders, depth := byFolder(o.Results, 1), 1
	for ; depth < deepest; depth++ {
		deeper := byFolder(o.Results, depth+1)
		if len(deeper) > room {
			break
		}
		folders = deeper
	}
	names, width := slices.Sorted(maps.Keys(folders)), 0
	for _, name := range names[:min(len(names), room)] {
		width = max(width, utf8.RuneCountInString(show.Text(name)))
	}
	for _, name := range names[:min(len(names), room)] {
		line := fmt.Sprintf(" %5d in %-*s  %s", len(folders[name]), width, show.Text(name), kinds(folders[name]))
		fmt.Fprintln(w, s.paint(green, "valid")+show.Clip(line, s.Screen.Columns-len("valid")))
	}
	if len(names) > room {
		fmt.Fprintf(w, "... and %s\n", show.Count(len(names)-room, "more folder"))
	}
	for _, account := range ledger.Accounts(o) {
		text := fmt.Sprintf("ledger %s: %s; certcheck ledger lists them.", account.Path, account.Tally())
		fmt.Fprint(w, s.Screen.Wrap(show.Text(text), ""))
	}
}

// deepest is the most parts of a path that a summary tells apart.
const deepest = 30

// byFolder groups results by the first parts of their folders' paths.
func byFolder(results []*run.Result, depth int) map[string][]*run.Result {
	folders := map[string][]*run.Result{}
	for _, r := range results {
		name := r.Path
		if folder := filepath.Dir(r.Path); folder != "." {
			parts := strings.Split(folder, string(filepath.Separator))
			name = strings.Join(parts[:min(len(parts), depth)], string(filepath.Separator)) + string(filepath.Separator)
		} else if !strings.HasPrefix(name, "<") {
			name = "." + string(filepath.Separator)
		}
		folders[name] = append(folders[name], r)
	}
	return folders
}

// kinds counts the certificates of each kind, the commonest first.
func kinds(results []*run.Result) string {
	counts := map[string]int{}
	for _, r := range results {
		counts[r.Kind]++
	}
	var items []string
	commoner := func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) }
	for _, kind := range slices.SortedFunc(maps.Keys(counts), commoner) {
		items = append(items, fmt.Sprint(counts[kind], " ", kind))
	}
	return strings.Join(items, ", ")
}
