package plain

import (
	"slices"
	"sync"
)

// sums returns the partial sums of step(1), …, step(count), from the empty one on.
func (j *judge) sums(count int, step func(k int) number) []number {
	j.spend(4 * count)
	sums := []number{zero}
	for k := 1; k <= count; k++ {
		sums = append(sums, sums[k-1].add(step(k)))
	}
	return sums
}

func (j *judge) rotationWalk(claim *Tree) {
	slope, offset := claim.number("slope"), claim.number("offset")
	var intervals set
	var values []number
	for _, step := range claim.list("steps") {
		intervals, values = append(intervals, step.interval("interval")), append(values, step.number("value"))
	}
	expectTiling(intervals, set{{lo: zero, hi: one, openHi: true}})
	sums := j.sums(claim.number("to").small(), func(k int) number {
		phase := slope.mul(integer(k)).add(offset).frac()
		return values[slices.IndexFunc(intervals, func(i interval) bool { return i.has(phase) })]
	})
	claim.is("final", sums[len(sums)-1])
	for key, x := range map[string]number{"min": slices.MinFunc(sums, number.cmp), "max": slices.MaxFunc(sums, number.cmp)} {
		claim.is(key, x)
		claim.is(key+"-at", integer(slices.IndexFunc(sums, func(y number) bool { return x.cmp(y) == 0 })))
	}
}

// walkRows remembers the row of each order that has been walked.
var walkRows sync.Map

// walkRow walks the order r step by step, and returns its row of the table.
func (j *judge) walkRow(r int) map[string]number {
	if row, ok := walkRows.Load(r); ok {
		j.spend(4 * (3*r - 2)) // so that no verdict depends on what is remembered
		return row.(map[string]number)
	}
	alpha := integer(r).sqrt()
	beta, c := alpha.frac(), one.div(alpha)
	phase := func(k int) number { return c.mul(integer(k)).frac() }
	walk := j.sums(r-1, func(k int) number { return beta.sub(truth(phase(k).less(beta))) })
	// Φ rises, and drops by 1 at each {kc}. There it is the sum of {ic} over k − r < i ≤ k.
	running := j.sums(2*r-1, func(k int) number { return phase(k - r) })
	phi := make([]number, r)
	for k := range phi {
		phi[k] = running[k+r].sub(running[k])
	}
	least, greatest := slices.MinFunc(walk, number.cmp), slices.MaxFunc(walk, number.cmp)
	row := map[string]number{
		"min": least, "max": greatest, "oscillation": greatest.sub(least), "margin": alpha.sub(one).sub(greatest).add(least),
		"inf-phi": slices.MinFunc(phi, number.cmp), "sup-phi": slices.MaxFunc(phi, number.cmp).add(one),
	}
	walkRows.Store(r, row)
	return row
}

func (j *judge) walkExtrema(claim *Tree) {
	isOrder := func(r int) bool { return r > 1 && !integer(r).sqrt().isRational() }
	least := claim.number("least-margin")
	var attained, listed []int
	for r, to := claim.number("from").small(), claim.number("to").small(); r <= to; r++ {
		if j.spend(1); isOrder(r) {
			order := j.walkRow(r)["margin"].cmp(least)
			expect(order >= 0, "order %d has a smaller margin", r)
			if order == 0 {
				attained = append(attained, r)
			}
		}
	}
	for _, item := range claim.list("attained-at") {
		listed = append(listed, readNumber(item.Text).small())
	}
	expect(len(attained) > 0 && slices.Equal(attained, listed), "that margin is attained at %v", attained)
	for _, row := range claim.list("table") {
		r := row.number("order").small()
		expect(isOrder(r), "%d is no order", r)
		for key, x := range j.walkRow(r) {
			row.is(key, x)
		}
	}
}
