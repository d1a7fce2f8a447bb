package explain

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A subject is the formula that some parts prove, if it is at hand, with the parameter, if there is one.
type subject struct {
	formula   *syntax.Def
	parameter string
	values    number.Interval
	whole     string // a name for the integer that is taken out of the phase
}

func about(p *syntax.Predicate) subject {
	if p.Mentions("m") {
		return subject{formula: p.Reparse(), whole: "μ"}
	}
	return subject{formula: p.Reparse(), whole: "m"}
}

func hasLines(part *cells.Part) bool {
	return slices.ContainsFunc(part.Cells, func(row cells.Row) bool { return len(row.Lines) > 0 })
}

func indices(part *cells.Part) number.Interval {
	if part.To == nil {
		return number.From(part.From.Num)
	}
	return number.Closed(part.From.Num, part.To.Num)
}

// inside evaluates the formula on the phases strictly between the ends of a row.
// If that alone does not show it true, the cell has no comparisons.
func (s subject) inside(part *cells.Part, row *cells.Row) *cell {
	zero := number.Point(number.Zero)
	c := &cell{modulus: part.Modulus.Num, residue: row.Residue.Num, n: indices(part), theta: zero, d: zero}
	if part.Generator != nil {
		c.xi, c.theta = *part.Generator, number.Open(row.Theta.Lo.At, row.Theta.Hi.At)
	}
	if c.parameter, c.whole = s.parameter, s.whole; s.parameter != "" {
		if c.d = s.values; part.Shear != nil {
			c.kappa = *part.Shear
		}
	}
	if s.formula == nil || !c.read(s.formula) {
		c.compared = nil
	}
	return c
}

// cases tabulates the rows of a part: what each term comes to, and the comparisons that result.
func (x *Explanation) cases(part *cells.Part, s subject) {
	var read []*cell
	var terms []string
	for k := range part.Cells[:min(len(part.Cells), x.most)] {
		read = append(read, s.inside(part, &part.Cells[k]))
		for _, t := range read[k].terms {
			terms = union(terms, []string{t.term})
		}
	}
	type column struct {
		head  string
		shown bool
		entry func(k int) Entry
	}
	hasPhase, rows := part.Generator != nil, part.Cells
	columns := []column{
		{"case", len(rows) > 1, func(k int) Entry { return plain(fmt.Sprint(k + 1)) }},
		{"n mod " + part.Modulus.String(), !part.Modulus.Equal(number.One),
			func(k int) Entry { return figure(rows[k].Residue.Num) }},
		{"θ in", hasPhase, func(k int) Entry { return interval(*rows[k].Theta) }},
	}
	for _, name := range terms {
		columns = append(columns, column{name, true, func(k int) Entry { return plain(read[k].valueOf(name)) }})
	}
	columns = append(columns,
		column{"split along", hasLines(part),
			func(k int) Entry {
				return plain(listed(x, rows[k].Forms, "; ", func(f cells.Form) string { return line(f, s.parameter) }))
			}},
		column{"so it reads", slices.ContainsFunc(read, func(c *cell) bool { return len(c.compared) > 0 }),
			func(k int) Entry { return plain(listed(x, read[k].compared, "; ", spaced)) }})
	if columns = slices.DeleteFunc(columns, func(c column) bool { return !c.shown }); len(columns) == 0 {
		return
	}
	t := &Table{Omitted: len(rows) - len(read), Rows: make([][]Entry, len(read))}
	for _, c := range columns {
		t.Head = append(t.Head, c.head)
		for k := range read {
			t.Rows[k] = append(t.Rows[k], c.entry(k))
		}
	}
	x.legend(part, s, read)
	x.Blocks, x.Cut = append(x.Blocks, Block{Table: t}), x.Cut || t.Omitted > 0
}

func (c *cell) valueOf(term string) string {
	if k := slices.IndexFunc(c.terms, func(t valued) bool { return t.term == term }); k >= 0 {
		return c.terms[k].value
	}
	return ""
}

// legend says how to read the values of a table.
func (x *Explanation) legend(part *cells.Part, s subject, read []*cell) {
	var values, sentences []string
	for _, c := range read {
		for _, t := range c.terms {
			values = append(values, t.value)
		}
		values = append(values, c.compared...)
	}
	if len(values) > 0 && part.Generator != nil {
		sentences = append(sentences, fmt.Sprintf("Write %s = floor%s. The values below hold between the cuts.",
			s.whole, strings.TrimPrefix(phase(part.Frame, s.parameter), "frac")))
	}
	if strings.Contains(strings.Join(values, ""), ",") {
		sentences = append(sentences, "An interval in a sum stands for some number in it.")
	}
	if len(sentences) > 0 {
		x.say("%s", strings.Join(sentences, " "))
	}
}

// cuts names the n whose phases are the ends of rows. A phase that moves with a parameter has none of its own.
func (x *Explanation) cuts(part *cells.Part, s subject) {
	if part.Generator == nil || s.parameter != "" && part.Shear != nil && !part.Shear.IsZero() {
		return
	}
	var within, without []string
	for _, row := range part.Cells {
		// frac(nξ) = p + qξ only if n = q and p is an integer.
		p, n, ok := row.Theta.Lo.At.InBasis(*part.Generator)
		if !ok || !p.IsInteger() || !n.IsInteger() || !n.Sub(row.Residue.Num).Div(part.Modulus.Num).IsInteger() {
			continue
		}
		if text := fmt.Sprintf("n = %v at θ = %v", n, row.Theta.Lo.At); indices(part).Has(n) {
			within = append(within, text)
		} else {
			without = append(without, text)
		}
	}
	text := "No n of the range lies on a cut between cases."
	if len(within) > 0 {
		text = "On a cut between cases lies only " + listed(x, within, ", ", spaced) + ", where the formula holds too."
	}
	if len(without) > 0 {
		text += " Outside the range, the cuts hold " + listed(x, without, ", ", spaced) + "."
	}
	x.say("%s", text)
}
