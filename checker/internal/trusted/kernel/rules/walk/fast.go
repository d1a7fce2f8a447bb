package walk

import (
	"runtime"
	"sync"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
)

// This file makes runsExactly quick: in machine words where they suffice, and on every processor.

// wordOrders bounds the orders that runsInWords can take.
const wordOrders = 1 << 31

// payForWalk charges in advance, the same whether or not words are turned off.
func payForWalk(c *check.Check, r number.Num) {
	peaks := int64(c.Times(r.Sqrt().Floor()))
	if r.Less(number.Int(wordOrders)) {
		c.Spend(peaks / 4)
	} else {
		c.Spend(peaks * 100)
	}
}

// inParallel calls do once for each row, from goroutines that each have their own walker.
func inParallel(rows []run, do func(*run, *walker)) {
	const batch = 64
	var group sync.WaitGroup
	workers := min(runtime.GOMAXPROCS(0), (len(rows)+batch-1)/batch)
	for worker := range workers {
		group.Go(func() {
			var w walker
			for start := worker * batch; start < len(rows); start += workers * batch {
				for k := start; k < min(start+batch, len(rows)); k++ {
					do(&rows[k], &w)
				}
			}
		})
	}
	group.Wait()
}

// A walker keeps the memory of its table F(m) from one order to the next, but nothing in it.
type walker struct{ floors []int64 }

func (w *walker) walk(order number.Num) Walk {
	if r, ok := order.Int64(); ok && r < wordOrders && !number.BigOnly.Load() {
		return w.runsInWords(r)
	}
	return runsExactly(order)
}

// A height is the value P = j√r − a after j steps, where a = js + down.
type height struct{ j, a int64 }

// isBelow compares a height with an earlier one. Along the walk both j and a only grow.
func (h height) isBelow(earlier height, r int64) bool {
	j, a := uint64(h.j-earlier.j), uint64(h.a-earlier.a)
	return number.ProductLess(j*j, uint64(r), a, a)
}

// runsInWords is runsExactly for r < 2^31. Then j < 2^31 and a < 2^47, and every plain product is below 2^63.
func (w *walker) runsInWords(r int64) Walk {
	s := number.Isqrt(r)
	floors := w.floors[:0]
	for m, f := int64(0), int64(0); m <= s; m, f = m+1, f+s {
		if (f+1)*(f+1) <= m*m*r { // F(m) − F(m − 1) is s or s + 1
			f++
		}
		floors = append(floors, f)
	}
	w.floors = floors

	var least, greatest, trough height
	down := int64(0)
	for m, j := range floors {
		if peak := (height{j, j*s + down}); !peak.isBelow(greatest, r) {
			greatest = peak
		}
		trough.j = r - 1 - floors[len(floors)-1-m]
		down += trough.j - j
		trough.a = trough.j*s + down
		if trough.isBelow(least, r) {
			least = trough
		}
	}
	alpha := number.Int(r).Sqrt()
	value := func(h height) number.Num { return alpha.Mul(number.Int(h.j)).Add(number.Int(-h.a)) }
	return Walk{
		Order: number.Int(r), Last: value(trough),
		Min: value(least), MinAt: number.Int(least.j),
		Max: value(greatest), MaxAt: number.Int(greatest.j),
	}
}
