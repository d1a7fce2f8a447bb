package kernel

import (
	"runtime"
	"slices"
	"strings"
	"sync"
)

// wordOrders bounds the orders that runsInWords can take.
const wordOrders = 1 << 31

// runs verifies lines of rows "order least-at greatest-at", telling order of each in turn.
// It returns only the walks that matter, which it asks from several goroutines.
func (c *check) runs(lines []string, order func(r Num), matters func(Walk) bool) (walks []Walk) {
	type run struct {
		line                *string
		order, minAt, maxAt Num
		walk                *Walk // set if it matters, or if the row is wrong
	}
	agrees := func(row *run, w Walk) bool { return w.MinAt.Equal(row.minAt) && w.MaxAt.Equal(row.maxAt) }
	runs, fields := make([]run, 0, min(10*len(lines), 1<<14)), []string{}
	for _, line := range addresses(lines) {
		c.at(line)
		for row := range strings.SplitSeq(*line, ",") {
			fields = slices.AppendSeq(fields[:0], strings.FieldsFuncSeq(row, isSpace))
			require(len(fields) == 3, "format.shape", "a row of runs is three integers")
			r := c.integer(fields[0])
			order(r)
			runs = append(runs, run{line, r, c.integer(fields[1]), c.integer(fields[2]), nil})
			blocks := int64(c.times(r.Sqrt().Floor()))
			c.spend(pick(r.Less(Int(wordOrders)), blocks/4, blocks*100))
		}
	}
	// The orders are non-squares and the work is paid for, so nothing here can fail.
	var group sync.WaitGroup
	const batch = 64
	workers := min(runtime.GOMAXPROCS(0), (len(runs)+batch-1)/batch)
	for worker := range workers {
		group.Go(func() {
			var w Walk
			var floors []int64
			for start := worker * batch; start < len(runs); start += workers * batch {
				for k := start; k < min(start+batch, len(runs)); k++ {
					if r, ok := runs[k].order.Int64(); ok && r < wordOrders && !BigOnly.Load() {
						w, floors = runsInWords(r, floors[:0])
					} else {
						w = runsExactly(runs[k].order)
					}
					if !agrees(&runs[k], w) || matters(w) {
						runs[k].walk = new(w)
					}
				}
			}
		})
	}
	group.Wait()
	for _, row := range runs {
		if w := row.walk; w != nil {
			if c.at(row.line); !agrees(&row, *w) {
				fail("walk.extreme", "at r = %v the walk is least at %v and greatest at %v, not at %v and %v", w.Order, w.MinAt, w.MaxAt, row.minAt, row.maxAt)
			}
			walks = append(walks, *w)
		}
	}
	return walks
}

// runsExactly follows the walk from each peak F(m) down to the trough E(m).
// After j steps, of which down went down, P = jβ − down.
func runsExactly(r Num) Walk {
	alpha := r.Sqrt()
	s, beta := alpha.Floor(), alpha.Frac()
	w, down := Walk{Order: r}, zero
	for m := zero; !s.Less(m); m = m.Add(one) {
		peak, trough := m.Mul(alpha).Floor(), r.Sub(one).Sub(s.Sub(m).Mul(alpha).Floor())
		if p := peak.Mul(beta).Sub(down); w.Max.Less(p) {
			w.Max, w.MaxAt = p, peak
		}
		down = down.Add(trough).Sub(peak)
		if w.Last = trough.Mul(beta).Sub(down); w.Last.Less(w.Min) {
			w.Min, w.MinAt = w.Last, trough
		}
	}
	return w
}

// runsInWords is runsExactly for r < 2^31, with P = j√r − a and a = js + down.
// Then j < 2^31 and a < 2^47, every plain product is below 2^63, and both j and a
// only grow. It reuses and returns the table of F(m).
func runsInWords(r int64, floors []int64) (Walk, []int64) {
	s := isqrt(r)
	for m, f := int64(0), int64(0); m <= s; m, f = m+1, f+s {
		if (f+1)*(f+1) <= m*m*r {
			f++
		}
		floors = append(floors, f)
	}
	type height struct{ j, a int64 }
	below := func(later, earlier height) bool {
		j, a := uint64(later.j-earlier.j), uint64(later.a-earlier.a)
		return productLess(j*j, uint64(r), a, a)
	}
	var least, greatest, trough height
	down := int64(0)
	for m, j := range floors {
		if peak := (height{j, j*s + down}); !below(peak, greatest) {
			greatest = peak
		}
		trough.j = r - 1 - floors[len(floors)-1-m]
		down += trough.j - j
		if trough.a = trough.j*s + down; below(trough, least) {
			least = trough
		}
	}
	root := &rest{r: r}
	value := func(h height) Num { return small(-h.a, h.j, 1, root) }
	return Walk{Int(r), value(least), Int(least.j), value(greatest), Int(greatest.j), value(trough)}, floors
}
