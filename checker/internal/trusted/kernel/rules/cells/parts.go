package cells

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A Part proves a formula for a range of n: by cells if it has any, else n by n.
type Part struct {
	From number.Integer  `key:"from"`
	To   *number.Integer `key:"to?"`
	Frame
	Lines []string `key:"lines?"`
	Cells []Row    `key:"cells?"`
}

// A Row is a strip of phases in one residue class, with the lines that split it.
type Row struct {
	Residue number.Integer   `key:"residue"`
	Theta   *number.Interval `key:"theta?"`
	Lines   []string         `key:"lines?"`
	Forms   []Form           // the lines, once verified
}

// indices returns the range from first to last, or to infinity without a last.
func indices(first number.Integer, last *number.Integer) number.Interval {
	if last == nil {
		return number.From(first.Num)
	}
	return number.Closed(first.Num, last.Num)
}

func (part *Part) indices() number.Interval { return indices(part.From, part.To) }

// prove verifies that the formula holds at every integer of ns, for every d in ds.
func (g goal) prove(parts *[]Part, ns, ds number.Interval) {
	// An integer n is widened to [n, n + 1), so that ranges of integers join up.
	var ranges []number.Interval
	for _, part := range list.Pointers(*parts) {
		g.At(part)
		condition.Require(!part.indices().IsEmpty(), "parts.range", "the part runs backwards")
		ranges = append(ranges, part.indices().Plus(number.Circle))
	}
	g.At(parts)
	gap, found := g.Uncovered(ns.Plus(number.Circle), ranges)
	condition.Require(!found || ns.IsEmpty(), "parts.cover", "no part covers n = %v", gap.Lo.At)

	for _, part := range list.Pointers(*parts) {
		g.At(part)
		if len(part.Cells) == 0 {
			g.oneByOne(part, ds)
		} else {
			g.byCells(part, ds)
		}
	}
}

func (g goal) oneByOne(part *Part, ds number.Interval) {
	condition.Require(part.Frame.isAbsent(), "format.missing", "a part with a frame needs cells")
	condition.Require(part.To != nil, "parts.range", "a part without cells needs a last n")
	lines, m := g.forms(part.Lines, nil), g.machine(symbol(formD))
	for k := range g.Times(part.To.Sub(part.From.Num).Add(number.One)) {
		n := part.From.Add(number.Int(int64(k)))
		t := m.Holds(g.formula, eval.Known(n))
		if t == eval.True {
			continue
		}
		for _, face := range ds.Faces() {
			s := cell{Check: g.Check, class: anyIndex()}.over(n, face, Form{}, Form{})
			s.descend(t, lines, func(piece *cell, t *eval.Truth) {
				condition.Fail("parts.holds", "the formula is %v at n = %v%s%s",
					t, n, g.describeParameter(piece), describeSides(m))
			})
		}
	}
}

func (g goal) byCells(part *Part, ds number.Interval) {
	condition.Require(len(part.Lines) == 0, "format.unknown", "in a part with cells, lines belong to the rows")
	condition.Require(part.To == nil || ds.IsPoint(), "parts.range",
		"a bounded part with cells takes one value of the parameter")
	formula := g.expanded()
	residue := number.Zero
	for _, rows := range byResidue(part.Cells) {
		g.At(part)
		class := part.class(&rows[0].Residue)
		g.At(&rows[0])
		condition.Require(class.residue.Equal(residue), "cells.residues",
			"expected rows for the residue %v, found %v", residue, class.residue)
		g.strips(part, class, rows, ds, formula)
		residue = residue.Add(number.One)
	}
	g.At(part)
	condition.Require(residue.Equal(part.Modulus.Num), "cells.residues", "the residue %v has no rows", residue)
}

// byResidue divides rows into runs with one residue.
func byResidue(rows []Row) (runs [][]Row) {
	start := 0
	for k := 1; k <= len(rows); k++ {
		if k == len(rows) || !rows[k].Residue.Equal(rows[start].Residue.Num) {
			runs, start = append(runs, rows[start:k]), k
		}
	}
	return runs
}

// strips proves the formula on the rows of one residue class.
func (g goal) strips(part *Part, class *class, rows []Row, ds number.Interval, formula *eval.Truth) {
	b := bisection{
		goal:     g,
		template: cell{Check: g.Check, class: class, onward: part.To == nil},
		rows:     rows,
		cuts:     g.cuts(part, rows),
		leftover: &leftover{g, part.indices(), map[string]bool{}},
	}
	ns := []number.Interval{number.Point(part.From.Num)} // and onward
	if part.To != nil {
		ns = part.indices().Faces()
	}
	for _, b.d = range ds.Faces() {
		for _, b.n = range ns {
			b.prove(0, 0, formula)
			if part.hasPhase() {
				b.prove(0, len(rows), formula)
			}
		}
	}
}

// cuts reads the rows of one residue, and returns the phase at which each starts, and then 1.
// Without a generator the only phase is 0.
func (g goal) cuts(part *Part, rows []Row) []number.Num {
	condition.Require(part.hasPhase() || len(rows) == 1, "cells.residues", "without a generator a residue has one row")
	var tiles []number.Interval
	for _, row := range list.Pointers(rows) {
		g.At(row)
		condition.Require(part.hasPhase() == (row.Theta != nil), "format.shape",
			"a row has theta exactly when its frame has a generator")
		row.Forms = g.forms(row.Lines, []string{"n", "theta"}, symbol(formN), symbol(formTheta))
		if part.hasPhase() {
			condition.Require(!row.Theta.Hi.IsClosed(), "cells.tile", "%v is not of the form [a, b)", row.Theta)
			tiles = append(tiles, *row.Theta)
		}
	}
	if !part.hasPhase() {
		return []number.Num{number.Zero}
	}
	check.Tiling(tiles, "cells.tile", func(k int) { g.At(&rows[k]) })
	return append(list.Map(tiles, func(tile number.Interval) number.Num { return tile.Lo.At }), number.One)
}

// A bisection goes through the phases of one residue, for one face of n and one of d.
// What is decided on a stretch of phases is not worked out again for the rows within it.
type bisection struct {
	goal
	template cell
	rows     []Row
	cuts     []number.Num
	n, d     number.Interval
	leftover *leftover
}

// prove shows t on the phases strictly between the cuts i and j, or at the one cut if i = j.
func (b *bisection) prove(i, j int, t *eval.Truth) {
	b.At(&b.rows[i])
	s := b.template.over(b.n.Lo.At, b.d, Form{Const: b.cuts[i]}, Form{Const: b.cuts[j]})
	if !b.n.IsPoint() {
		s = s.until(b.n.Hi.At)
	}
	if j-i <= 1 {
		s.descend(t, b.rows[i].Forms, b.leftover.settle)
		return
	}
	t = s.simplify(t)
	if t == eval.True {
		return
	}
	release := b.Keep()
	defer release()
	middle := (i + j) / 2
	b.prove(i, middle, t)
	b.prove(middle, middle, t)
	b.prove(middle, j, t)
}

// descend simplifies a formula on a cell, and splits the cell by lines until the
// formula is decided or the lines run out. It hands the pieces not shown true to settle.
func (s *cell) descend(t *eval.Truth, lines []Form, settle func(*cell, *eval.Truth)) {
	t = s.simplify(t)
	if t == eval.True {
		return
	}
	release := s.Keep()
	defer release()
	for k := 0; k < len(lines) && t != eval.False; k++ {
		if pieces := s.split(lines[k]); pieces != nil {
			for _, piece := range pieces {
				piece.descend(t, lines[k+1:], settle)
			}
			return
		}
	}
	settle(s, t)
}
