package typed

import (
	"slices"

	"beattycert/lemmas/internal/lang"
)

// A run is the terms that an ellipsis stands for: one for each index from lo to hi.
// Without an index it is one term.
type run struct {
	index  string
	lo, hi *lang.Expr
	term   *lang.Expr
}

func same(x, y *lang.Expr) bool { return x == y || x != nil && y != nil && x.String() == y.String() }

func (p *parser) isIndexOrNil(base *lang.Expr) bool {
	return base == nil || len(base.Args) == 0 &&
		slices.ContainsFunc(p.locals, func(l local) bool { return l.canonical == base.Name })
}

// pattern returns what two terms have in common, with the run's index where they differ.
// They must differ in the same way wherever they do.
func (r *run) pattern(x, y *lang.Expr) *lang.Expr {
	if same(x, y) {
		return x
	}
	xBase, _ := lang.Offset(x)
	yBase, _ := lang.Offset(y)
	if xBase != nil && !same(xBase, yBase) && x.Op == y.Op && x.Name == y.Name && len(x.Args) == len(y.Args) &&
		slices.Equal(x.Rels, y.Rels) && len(x.Args) > 0 && (xBase == x || len(xBase.Args) > 0) {
		i := -1
		return x.Map(func(a *lang.Expr) *lang.Expr { i++; return r.pattern(a, y.Args[i]) })
	}
	if r.lo != nil && !(same(r.lo, x) && same(r.hi, y)) {
		unclearRun(x.Pos)
	}
	r.lo, r.hi = x, y
	return named(x.Pos, r.index)
}

func unclearRun(pos int) {
	fail(pos, "the terms around this ellipsis do not plainly step by 1: write them with an index, "+
		"as in sum(k, 1, n, a(2*k))")
}

// at returns the run's term at an index, as a person would write it.
func (r *run) at(index *lang.Expr) *lang.Expr {
	var fill func(*lang.Expr) *lang.Expr
	fill = func(e *lang.Expr) *lang.Expr {
		if e.Name == r.index {
			return index
		}
		if e = e.Map(fill); e.Op == lang.Mul && same(e.Args[0], lang.Small(1)) {
			return e.Args[1]
		}
		return e
	}
	return fill(r.term)
}

// run finds what an ellipsis between terms stands for, and how many terms on each side belong to it.
func (p *parser) run(pos int, before, after []*lang.Expr) (r run, left, right int) {
	first, last := before[len(before)-1], after[0]
	r.index = p.hidden("k", slices.Concat(namesIn(first), namesIn(last))...)
	if r.term = r.pattern(first, last); r.lo == nil {
		unclearRun(pos)
	}
	loBase, lo := lang.Offset(r.lo)
	hiBase, hi := lang.Offset(r.hi)
	step := 1
	if same(loBase, hiBase) && hi.Cmp(lo) < 0 || loBase != nil && hiBase == nil {
		step = -1
	}
	for left = 1; left < len(before) && same(r.at(lang.Plus(r.lo, -step)), before[len(before)-1-left]); left++ {
		r.lo = lang.Plus(r.lo, -step)
	}
	for right = 1; right < len(after) && same(r.at(lang.Plus(r.hi, step)), after[right]); right++ {
		r.hi = lang.Plus(r.hi, step)
	}
	alike := func(e *lang.Expr) bool { return e.Op == first.Op && e.Name == first.Name }
	plain := p.isIndexOrNil(loBase) && p.isIndexOrNil(hiBase)
	shown := left > 1 && r.term.Name != r.index // the step is shown, and it is that of an argument
	if !plain && !shown || left < len(before) && alike(before[len(before)-1-left]) ||
		right < len(after) && alike(after[right]) {
		unclearRun(pos)
	}
	if step < 0 {
		r.lo, r.hi = r.hi, r.lo
	}
	return r, left, right
}

// A summand is a term of a sum with its sign. That of an ellipsis is nil.
type summand struct {
	op   lang.Op
	term *lang.Expr
	pos  int
}

// total adds up summands, and writes a(1) + ... + a(n) as a sum.
func (p *parser) total(summands []summand) *lang.Expr {
	added := func(s summand) bool { return s.op == lang.Add && s.term != nil }
	for gap := 1; gap < len(summands); gap++ {
		s := summands[gap]
		if s.term != nil {
			continue
		}
		var before, after []*lang.Expr
		for i := gap - 1; i >= 0 && added(summands[i]); i-- {
			before = append(before, summands[i].term)
		}
		for i := gap + 1; i < len(summands) && added(summands[i]); i++ {
			after = append(after, summands[i].term)
		}
		if slices.Reverse(before); s.op != lang.Add || before == nil || after == nil || len(before) < gap {
			fail(s.pos, "an ellipsis stands only in a plain sum, as in a(1) + ... + a(n): put brackets around that, "+
				"or write sum(k, 1, n, ...)")
		}
		r, left, right := p.run(s.pos, before, after)
		s.term = named(s.pos, "sum", named(s.pos, r.index), r.lo, r.hi, r.term)
		summands, gap = slices.Replace(summands, gap-left, gap+right+1, s), gap-left
	}
	x := summands[0].term
	for _, s := range summands[1:] {
		x = lang.Apply(s.op, x, s.term)
	}
	return x
}

// listed reads a list such as "0, a(1), b(1), ..., a(n), b(n)". The terms of each sequence make one run.
func (p *parser) listed() (runs []run) {
	type group struct {
		before, after []*lang.Expr
		gap           int // the position of the first ellipsis after the first term, or 0
	}
	var groups []*group
	var gaps []int
	for more := true; more; more = p.accept(",") {
		if pos := p.peek().pos; p.acceptAny("...", "..") {
			gaps = append(gaps, pos)
			for _, g := range groups {
				if g.gap == 0 {
					g.gap = pos
				}
			}
			continue
		}
		x := p.sum()
		i := slices.IndexFunc(groups, func(g *group) bool {
			return g.before[0].Op == x.Op && g.before[0].Name == x.Name
		})
		switch {
		case i < 0:
			groups = append(groups, &group{before: []*lang.Expr{x}})
		case groups[i].gap == 0:
			groups[i].before = append(groups[i].before, x)
		default:
			groups[i].after = append(groups[i].after, x)
		}
	}
	for _, g := range groups {
		if g.after != nil {
			r, _, _ := p.run(g.gap, g.before, g.after)
			runs, gaps = append(runs, r), slices.DeleteFunc(gaps, func(pos int) bool { return pos == g.gap })
			continue
		}
		if g.gap != 0 && g.before[0].Op != lang.Int {
			unclearRun(g.gap)
		}
		for _, x := range g.before {
			runs = append(runs, run{term: x})
		}
	}
	if len(gaps) > 0 {
		unclearRun(gaps[0])
	}
	return runs
}
