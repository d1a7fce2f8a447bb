package plain

import (
	"slices"
	"strings"
)

// An interval holds the reals between two numbers. An infinite end is ±10^100
// with a mark, which is beyond every sample.
type interval struct {
	lo, hi         number
	openLo, openHi bool
	rayLo, rayHi   bool
}

type set []interval

// Samples lie this far from an end: closer than any mutation moves it.
var near = tenTo(-36)

func readInterval(text string) (i interval) {
	text = strings.TrimSpace(text)
	last, depth := len(text)-1, 0
	expect(last > 0 && strings.Contains("[(", text[:1]) && strings.Contains("])", text[last:]), "%q is no interval", text)
	comma := strings.IndexFunc(text[1:], func(c rune) bool {
		depth += strings.Count("(", string(c)) - strings.Count(")", string(c))
		return c == ',' && depth == 0
	}) + 1
	expect(comma > 0, "%q is no interval", text)
	end := func(text, infinity string, far number) (number, bool) {
		if strings.Join(strings.Fields(text), "") == infinity {
			return far, true
		}
		return readNumber(text), false
	}
	i.lo, i.rayLo = end(text[1:comma], "-inf", tenTo(100).neg())
	i.hi, i.rayHi = end(text[comma+1:last], "inf", tenTo(100))
	i.openLo, i.openHi = text[0] == '(', text[last] == ')'
	expect(!i.isEmpty(), "%s is empty", text)
	return i
}

func (i interval) isEmpty() bool {
	order := i.lo.cmp(i.hi)
	return order > 0 || order == 0 && (i.openLo || i.openHi)
}

func (i interval) has(x number) bool {
	lo, hi := i.lo.cmp(x), x.cmp(i.hi)
	return (lo < 0 || lo == 0 && !i.openLo) && (hi < 0 || hi == 0 && !i.openHi)
}

func (i interval) length() number { return i.hi.sub(i.lo) }

func (i interval) shift(x number) interval {
	i.lo, i.hi = i.lo.add(x), i.hi.add(x)
	return i
}

func (i interval) meet(k interval) interval {
	if order := i.lo.cmp(k.lo); order < 0 || order == 0 && k.openLo {
		i.lo, i.openLo = k.lo, k.openLo
	}
	if order := i.hi.cmp(k.hi); order > 0 || order == 0 && k.openHi {
		i.hi, i.openHi = k.hi, k.openHi
	}
	return i
}

// samples returns points of a bounded interval: at and near its ends, and between.
func (i interval) samples() []number {
	points := []number{i.lo, i.lo.add(near), i.hi.sub(near), i.hi}
	for k := 1; k < 4; k++ {
		points = append(points, i.lo.add(i.length().mul(fraction(k, 4))))
	}
	return slices.DeleteFunc(points, func(x number) bool { return !i.has(x) })
}

// count returns how many of the intervals hold x.
func (s set) count(x number) (count int) {
	for _, i := range s {
		if i.has(x) {
			count++
		}
	}
	return count
}

func (s set) has(x number) bool { return s.count(x) > 0 }

func (s set) length() number {
	total := zero
	for _, i := range s {
		total = total.add(i.length())
	}
	return total
}

// ends returns the finite ends, sorted, each once.
func (s set) ends() (ends []number) {
	for _, i := range s {
		if !i.rayLo {
			ends = append(ends, i.lo)
		}
		if !i.rayHi {
			ends = append(ends, i.hi)
		}
	}
	return distinct(ends)
}

func distinct(points []number) []number {
	slices.SortFunc(points, number.cmp)
	return slices.CompactFunc(points, func(x, y number) bool { return x.cmp(y) == 0 })
}

// expectTiling checks that each point of the whole is in one tile, and no other point in any.
func expectTiling(tiles, whole set) {
	ends := slices.Concat(tiles, whole).ends()
	points := slices.Clone(ends)
	for k := 1; k < len(ends); k++ {
		points = append(points, ends[k-1].add(ends[k]).div(integer(2)))
	}
	for _, x := range points {
		expect(tiles.count(x) == min(1, whole.count(x)), "%v is in %d intervals", x, tiles.count(x))
	}
}
