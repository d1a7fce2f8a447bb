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

// Width is that of an explanation when there is no terminal to fit.
const Width = 88

// Text writes a theorem's statement, assumptions and proof in lines of a given width.
// All but the first line is indented, so that no text can pose as a verdict.
func Text(w io.Writer, theorem *kernel.Theorem, path string, most, width int) {
	paragraph := func(text string) { fmt.Fprintln(w, show.Wrap(show.Text(text), width, "  ", "  ")) }
	fmt.Fprintf(w, "valid %s (%s, %s)\n\n", theorem.ID(), theorem.Kind(), show.Text(path))
	paragraph("Statement. " + theorem.Claim().Statement())
	if assumes := theorem.Assumes(); len(assumes) > 0 {
		paragraph("Assumes " + strings.Join(assumes, " and ") + ".")
	} else {
		paragraph("Assumes nothing beyond arithmetic.")
	}
	x, lead := Proof(theorem, most), "Proof. "
	for k, block := range x.Blocks {
		switch {
		case block.Table != nil:
			block.Table.write(w, width)
		case block.Heading != "":
			lead += block.Heading + ". "
		case block.Depth > 0:
			indent := strings.Repeat("  ", 1+min(block.Depth, width/4))
			fmt.Fprint(w, show.Wrap(show.Text(block.Text), width, indent, indent+"    "))
			if k+1 == len(x.Blocks) || x.Blocks[k+1].Depth == 0 {
				fmt.Fprintln(w)
			}
		default:
			paragraph(lead + block.Text)
			lead = ""
		}
	}
	if x.Cut {
		paragraph("Long tables and lists are cut; --all shows them whole.")
	}
}

// write lays a table out in columns, narrowed if need be. If they still do not fit, it gives a line to each entry.
func (t *Table) write(w io.Writer, width int) {
	const widest, narrowest = 120, 24
	overflows := func(line string) bool { return utf8.RuneCountInString(line) > width }
	lines := t.aligned(All)
	for column := widest; column >= narrowest && slices.ContainsFunc(lines, overflows); column -= 8 {
		lines = t.aligned(column)
	}
	if slices.ContainsFunc(lines, overflows) {
		lines = t.stacked(width)
	}
	for _, line := range lines {
		fmt.Fprintln(w, line)
	}
	if t.Omitted > 0 {
		fmt.Fprintf(w, "    ... and %s\n", show.Count(t.Omitted, "more row"))
	}
	fmt.Fprintln(w)
}

func (t *Table) stacked(width int) (lines []string) {
	for _, row := range t.Rows {
		indent := "    "
		for k, e := range row {
			if e.Exact != "" {
				text := show.Wrap(show.Text(t.Head[k]+": "+e.String()), width, indent, "          ")
				lines, indent = append(lines, strings.TrimSuffix(text, "\n")), "      "
			}
		}
	}
	return lines
}

// aligned wraps each entry to a width, and puts its decimal value below it.
func (t *Table) aligned(width int) (lines []string) {
	var aligned strings.Builder
	columns := tabwriter.NewWriter(&aligned, 0, 0, 3, ' ', 0)
	write := func(row []Entry) {
		cells, height := make([][]string, len(row)), 0
		for k, e := range row {
			text := show.Wrap(show.Text(e.Exact), width, "", "  ")
			if e.Decimal != "" {
				text += Entry{Decimal: e.Decimal}.String()
			}
			cells[k] = strings.Split(strings.TrimSuffix(text, "\n"), "\n")
			height = max(height, len(cells[k]))
		}
		for line := range height {
			for _, cell := range cells {
				if line < len(cell) {
					fmt.Fprint(columns, cell[line])
				}
				fmt.Fprint(columns, "\t")
			}
			fmt.Fprintln(columns)
		}
	}
	var head, rule []Entry
	for _, name := range t.Head {
		head = append(head, plain(name))
		rule = append(rule, plain(strings.Repeat("-", min(utf8.RuneCountInString(name), width))))
	}
	for _, row := range append([][]Entry{head, rule}, t.Rows...) {
		write(row)
	}
	_ = columns.Flush() // a strings.Builder takes every write
	for text := range strings.Lines(aligned.String()) {
		lines = append(lines, "    "+strings.TrimRight(text, " \n"))
	}
	return lines
}
