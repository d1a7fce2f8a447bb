package walk

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A run is one row "order least-at greatest-at".
type run struct {
	line                *string
	order, minAt, maxAt number.Num
	walk                *Walk // set if it matters, or if the row is wrong
}

func (row *run) agrees(w Walk) bool { return w.MinAt.Equal(row.minAt) && w.MaxAt.Equal(row.maxAt) }

// verifyRuns verifies lines of rows. It tells order of each in turn, which must refuse a square.
// It returns only the walks that matter, which it asks from several goroutines.
func verifyRuns(c *check.Check, lines []string, order func(r number.Num), matters func(Walk) bool) (walks []Walk) {
	rows := readRuns(c, lines, order)
	// The orders are non-squares and the work is paid for, so nothing here can fail.
	inParallel(rows, func(row *run, w *walker) {
		if walk := w.walk(row.order); !row.agrees(walk) || matters(walk) {
			row.walk = new(walk)
		}
	})
	for _, row := range rows {
		w := row.walk
		if w == nil {
			continue
		}
		c.At(row.line)
		if !row.agrees(*w) {
			condition.Fail("walk.extreme", "at r = %v the walk is least at %v and greatest at %v, not at %v and %v",
				w.Order, w.MinAt, w.MaxAt, row.minAt, row.maxAt)
		}
		walks = append(walks, *w)
	}
	return walks
}

func readRuns(c *check.Check, lines []string, order func(r number.Num)) []run {
	rows := make([]run, 0, min(10*len(lines), 1<<14))
	var fields []string
	for _, line := range list.Pointers(lines) {
		c.At(line)
		for text := range strings.SplitSeq(*line, ",") {
			fields = slices.AppendSeq(fields[:0], strings.FieldsFuncSeq(text, check.IsSpace))
			condition.Require(len(fields) == 3, "format.shape", "a row of runs is three integers")
			r := c.Integer(fields[0])
			order(r)
			rows = append(rows, run{line: line, order: r, minAt: c.Integer(fields[1]), maxAt: c.Integer(fields[2])})
			payForWalk(c, r)
		}
	}
	return rows
}

// runsExactly follows the walk from each peak F(m) down to the trough E(m).
// After j steps, of which down went down, P = jβ − down.
func runsExactly(r number.Num) Walk {
	alpha := r.Sqrt()
	s, beta := alpha.Floor(), alpha.Frac()
	w, down := Walk{Order: r}, number.Zero
	for m := number.Zero; !s.Less(m); m = m.Add(number.One) {
		peak := m.Mul(alpha).Floor()
		if p := peak.Mul(beta).Sub(down); w.Max.Less(p) {
			w.Max, w.MaxAt = p, peak
		}
		trough := r.Sub(number.One).Sub(s.Sub(m).Mul(alpha).Floor())
		down = down.Add(trough).Sub(peak)
		w.Last = trough.Mul(beta).Sub(down)
		if w.Last.Less(w.Min) {
			w.Min, w.MinAt = w.Last, trough
		}
	}
	return w
}
