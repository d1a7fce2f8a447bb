package explain

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel"
)

// Text writes a theorem's statement, assumptions and proof for a terminal.
// All but the first line is indented, so that no text can pose as a verdict.
func Text(w io.Writer, theorem *kernel.Theorem, path string, most int) {
	fmt.Fprintf(w, "valid %s (%s, %s)\n\n", theorem.ID(), theorem.Kind(), show.Text(path))
	paragraph(w, "Statement. "+theorem.Claim().Statement())
	if assumes := theorem.Assumes(); len(assumes) > 0 {
		paragraph(w, "Assumes "+strings.Join(assumes, " and ")+".")
	} else {
		paragraph(w, "Assumes nothing beyond arithmetic.")
	}
	x, lead := Proof(theorem, most), "Proof. "
	for _, block := range x.Blocks {
		switch {
		case block.Table != nil:
			block.Table.write(w)
		case block.Heading != "":
			lead += block.Heading + ". "
		default:
			paragraph(w, lead+block.Text)
			lead = ""
		}
	}
	if x.Cut {
		paragraph(w, "Long tables and lists are cut; --all shows them whole.")
	}
}

// paragraph wraps text at spaces, keeping short bracketed expressions whole.
func paragraph(w io.Writer, text string) {
	const width, longestKept = 88, 45
	line, phrase := " ", ""
	words := strings.Fields(show.Text(text))
	for k, word := range words {
		phrase += " " + word
		unclosed := strings.Count(phrase, "(")+strings.Count(phrase, "[") > strings.Count(phrase, ")")+strings.Count(phrase, "]")
		if unclosed && len(phrase) < longestKept && k+1 < len(words) {
			continue
		}
		if line != " " && utf8.RuneCountInString(line+phrase) > width {
			fmt.Fprintln(w, line)
			line = " "
		}
		line, phrase = line+phrase, ""
	}
	fmt.Fprintf(w, "%s\n\n", line)
}

// write aligns the columns, with decimal values on a line below the exact ones.
func (t *Table) write(w io.Writer) {
	var aligned strings.Builder
	columns := tabwriter.NewWriter(&aligned, 0, 0, 3, ' ', 0)
	line := func(count int, cell func(int) string) {
		for k := range count {
			fmt.Fprint(columns, show.Text(cell(k)), "\t")
		}
		fmt.Fprintln(columns)
	}
	line(len(t.Head), func(k int) string { return t.Head[k] })
	line(len(t.Head), func(k int) string { return strings.Repeat("-", utf8.RuneCountInString(t.Head[k])) })
	for _, row := range t.Rows {
		line(len(row), func(k int) string { return row[k].Exact })
		if slices.ContainsFunc(row, func(e Entry) bool { return e.Decimal != "" }) {
			line(len(row), func(k int) string { return Entry{Decimal: row[k].Decimal}.String() })
		}
	}
	_ = columns.Flush() // a strings.Builder takes every write
	for text := range strings.Lines(aligned.String()) {
		fmt.Fprintln(w, "   ", strings.TrimRight(text, " \n"))
	}
	if t.Omitted > 0 {
		fmt.Fprintf(w, "    ... and %s\n", show.Count(t.Omitted, "more row"))
	}
	fmt.Fprintln(w)
}
