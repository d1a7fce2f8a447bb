package kernel

import (
	"fmt"
	"slices"
)

// A Part proves a formula for a range of n: by cells if it has any, else n by n.
type Part struct {
	From Integer  `key:"from"`
	To   *Integer `key:"to?"`
	Frame
	Lines []string `key:"lines?"`
	Cells []Row    `key:"cells?"`
}

// A Row is a strip of phases in one residue class, with the lines that split it.
type Row struct {
	Residue Integer   `key:"residue"`
	Theta   *Interval `key:"theta?"`
	Lines   []string  `key:"lines?"`
	Forms   []Form    // the lines, once verified
}

// A Growth row bounds a sequence: Low ≤ Of(n) − Rate·n ≤ High for n ≥ 1.
type Growth struct {
	Of    string `key:"of"`
	Rate  Num    `key:"rate"`
	Low   Num    `key:"low"`
	High  Num    `key:"high"`
	Parts []Part `key:"parts"`
}

// A goal is a formula in n, and perhaps a parameter, that is being proved.
type goal struct {
	*check
	formula   *Def
	parameter []string // its name, if there is one
	growth    map[string]*Growth
}

// goal verifies the growth rows for a predicate, each from those before it.
func (c *check) goal(f *Predicate, rows []Growth) goal {
	g := goal{c, f.parsed, f.scope.variables, map[string]*Growth{}}
	for k := range rows {
		row := &rows[k]
		c.at(row)
		require(row.Rate.Sign() > 0, "growth.rate", "the rate %v is not positive", row.Rate)
		p := c.parser(row.Of, f.scope)
		name := p.sequence().Name
		p.expect("")
		bound := c.formula(fmt.Sprintf("%v <= %s(n) - (%v)*n <= %v", row.Low, name, row.Rate, row.High), f.scope, "n")
		goal{c, bound, nil, g.growth}.prove(&row.Parts, indices(one, nil), point(zero))
		g.growth[name] = row
	}
	return g
}

// indices returns the range from first to last, or to infinity without a last.
func indices(first Num, last *Integer) Interval {
	if last == nil {
		return Interval{End{At: first}, realLine.Hi}
	}
	return closed(first, last.Num)
}

// given returns a machine in which the parameter, if any, has the value d.
func (g goal) given(d value) *machine {
	return g.machine(pick(len(g.parameter) > 0, []value{d}, nil), g.growth)
}

// prove verifies that the formula holds at every integer of ns, for every d in ds.
func (g goal) prove(parts *[]Part, ns, ds Interval) {
	// An integer n is taken as [n, n + 1), so that ranges of integers join up.
	widen := func(i Interval) Interval { return i.plus(circle) }
	var ranges []Interval
	for k := range *parts {
		part := &(*parts)[k]
		g.at(part)
		own := indices(part.From.Num, part.To)
		require(!own.isEmpty(), "parts.range", "the part runs backwards")
		ranges = append(ranges, widen(own))
	}
	g.at(parts)
	gap, found := g.uncovered(widen(ns), ranges)
	require(!found || ns.isEmpty(), "parts.cover", "no part covers n = %v", gap.Lo.At)
	for k := range *parts {
		part := &(*parts)[k]
		if g.at(part); len(part.Cells) == 0 {
			g.oneByOne(part, ds)
		} else {
			g.byCells(part, ds)
		}
	}
}

// forms reads lines in the given names, which stand for the given symbols.
func (g goal) forms(lines []string, names []string, symbols ...value) []Form {
	return each(lines, func(text string) Form {
		g.expansion = 0
		line := g.parser(text, scope{variables: g.parameter}, names...).body("")
		require(!line.Body.condition, "syntax.type", "the line %s is a condition, not a term", quote(text))
		m := g.given(symbol(Form{D: one}))
		x := m.term(line.Body, m.locals(line, symbols...)).asLinear()
		require(len(x.multiples) == 0, "parts.line", "%s is not an affine form", quote(text))
		return x.form
	})
}

// descend simplifies a formula on a cell, and splits the cell by lines until the
// formula is decided or the lines run out. It hands the pieces not shown true to settle.
func (s *cell) descend(t *truth, lines []Form, settle func(*cell, *truth)) {
	if t = s.simplify(t); t == yes {
		return
	}
	defer s.keep()()
	for k := 0; k < len(lines) && t != no; k++ {
		if pieces := s.split(lines[k]); len(pieces) > 1 {
			for _, piece := range pieces {
				piece.descend(t, lines[k+1:], settle)
			}
			return
		}
	}
	settle(s, t)
}

func (g goal) oneByOne(part *Part, ds Interval) {
	require(part.Frame == Frame{}, "format.missing", "a part with a frame needs cells")
	require(part.To != nil, "parts.range", "a part without cells needs a last n")
	lines, m := g.forms(part.Lines, nil), g.given(symbol(Form{D: one}))
	for k := range g.times(part.To.Sub(part.From.Num).Add(one)) {
		n := part.From.Add(Int(int64(k)))
		t := m.holds(g.formula, known(n))
		if t == yes {
			continue
		}
		for _, face := range ds.faces() {
			s := cell{check: g.check, class: anyIndex()}.over(n, face, Form{}, Form{})
			s.descend(t, lines, func(s *cell, t *truth) {
				fail("parts.holds", "the formula is %s at n = %v%s%s", outcome(t), n, g.describeParameter(s), m.describeSides())
			})
		}
	}
}

func (g goal) byCells(part *Part, ds Interval) {
	require(len(part.Lines) == 0, "format.unknown", "in a part with cells, lines belong to the rows")
	require(part.To == nil || ds.IsPoint(), "parts.range", "a bounded part with cells takes one value of the parameter")
	formula := g.given(symbol(Form{D: one})).holds(g.formula, symbol(Form{N: one}))
	residue := zero
	for rows := part.Cells; len(rows) > 0; residue = residue.Add(one) {
		g.at(part)
		class := g.class(&part.Frame, &rows[0].Residue)
		count := slices.IndexFunc(rows, func(row Row) bool { return !row.Residue.Equal(class.residue) })
		count = pick(count < 0, len(rows), count)
		g.at(&rows[0])
		require(class.residue.Equal(residue), "cells.residues", "expected rows for the residue %v, found %v", residue, class.residue)
		g.strips(part, class, rows[:count], ds, formula)
		rows = rows[count:]
	}
	g.at(part)
	require(residue.Equal(part.Modulus.Num), "cells.residues", "the residue %v has no rows", residue)
}

// strips proves the formula on the rows of one residue class.
func (g goal) strips(part *Part, class *class, rows []Row, ds Interval, formula *truth) {
	hasPhase := part.Generator != nil
	require(hasPhase || len(rows) == 1, "cells.residues", "without a generator a residue has one row")
	var tiles []Interval
	for k := range rows {
		row := &rows[k]
		g.at(row)
		require(hasPhase == (row.Theta != nil), "format.shape", "a row has theta exactly when its frame has a generator")
		row.Forms = g.forms(row.Lines, []string{"n", "theta"}, symbol(Form{N: one}), symbol(Form{Theta: one}))
		if hasPhase {
			require(row.Theta.Hi.Side != 0, "cells.tile", "%v is not of the form [a, b)", *row.Theta)
			tiles = append(tiles, *row.Theta)
		}
	}
	cuts := []Num{zero}
	if hasPhase {
		tiling(tiles, "cells.tile", func(k int) { g.at(&rows[k]) })
		cuts = append(each(tiles, func(i Interval) Num { return i.Lo.At }), one)
	}
	ns := indices(part.From.Num, part.To)
	settle := g.settler(ns)
	for _, d := range ds.faces() {
		for _, n := range pick(part.To == nil, []Interval{point(part.From.Num)}, ns.faces()) {
			// box is the cell of the phases strictly between two cuts, or of one cut.
			box := func(i, j int) *cell {
				s := cell{check: g.check, class: class, onward: part.To == nil}.over(n.Lo.At, d, Form{Const: cuts[i]}, Form{Const: cuts[j]})
				if !n.IsPoint() {
					s = s.until(n.Hi.At)
				}
				return &s
			}
			var bisect func(i, j int, t *truth)
			bisect = func(i, j int, t *truth) {
				if g.at(&rows[i]); j-i <= 1 {
					box(i, j).descend(t, rows[i].Forms, settle)
				} else if t = box(i, j).simplify(t); t != yes {
					defer g.keep()()
					middle := (i + j) / 2
					bisect(i, middle, t)
					bisect(middle, middle, t)
					bisect(middle, j, t)
				}
			}
			if bisect(0, 0, formula); hasPhase {
				bisect(0, len(rows), formula)
			}
		}
	}
}

// settler returns the rule for a piece on which the formula was not shown true:
// either no n of the range meets it, or the only one that can is evaluated.
func (g goal) settler(ns Interval) func(*cell, *truth) {
	evaluated := map[string]bool{}
	return func(s *cell, t *truth) {
		n, d, phase := s.span(Form{N: one}), s.span(Form{D: one}), s.span(Form{Theta: one, D: s.kappa.Neg()})
		onOrbitLine := !s.xi.IsZero() && phase.IsPoint()
		only, exists := n.Lo.At, n.Lo.At.IsInteger()
		if onOrbitLine {
			only, exists = hit(s.xi, phase.Lo.At)
		}
		exists = exists && ns.Contains(point(only))
		switch {
		case d.IsPoint() && (onOrbitLine || n.IsPoint()):
			if key := fmt.Sprint(only, d); exists && !evaluated[key] {
				m := g.given(known(d.Lo.At))
				evaluated[key] = true
				require(m.holds(g.formula, known(only)) == yes, "cells.point", "the formula is false at n = %v%s%s", only, g.describeParameter(s), m.describeSides())
			}
		case onOrbitLine:
			exists = exists && only.Sub(s.residue).Div(s.modulus).IsInteger()
			require(!exists, "cells.edge", "the formula is %s on an edge that n = %v meets%s", outcome(t), only, g.describeParameter(s))
		case n.IsBounded():
			if count := s.orbitPoints(); !count.IsZero() {
				fail("cells.missed", "the formula is %s on a cell that holds %v of the n in %v", outcome(t), count, n)
			}
		default:
			fail("cells.holds", "the formula is %s for n ≡ %v (mod %v), theta in %v%s", outcome(t), s.residue, s.modulus, s.span(Form{Theta: one}), g.describeParameter(s))
		}
	}
}

func outcome(t *truth) string { return pick(t.decided(), t.op, "undecided") }

func (g goal) describeParameter(s *cell) string {
	if len(g.parameter) == 0 {
		return ""
	}
	return fmt.Sprintf(", %.40s in %v", g.parameter[0], s.span(Form{D: one}))
}

func (m *machine) describeSides() string {
	known := m.sides[0].isConstant() && m.sides[1].isConstant()
	return pick(known, fmt.Sprintf(" (the last comparison has sides %v and %v)", m.sides[0].number(), m.sides[1].number()), "")
}
