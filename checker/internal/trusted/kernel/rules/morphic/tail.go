package morphic

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/word"
)

// A tail is the infinite word z = t·ρ(z), with the weight g.
type tail struct {
	c       *check.Check
	rho     word.Morphism
	t       word.Finite
	letters word.Alphabet // Z
	g       Weight
}

// intervals has one for each letter of Z.
type intervals [word.Size]number.Interval

func newTail(c *check.Check, rho word.Morphism, tower *tower) tail {
	z := tail{c: c, rho: rho, t: rho.Right[tower.seed][1:]}
	z.letters = rho.Closure(c, z.t.Alphabet())
	for a := range z.letters.Letters() {
		z.g[a] = tower.top().blocks[a].weight
	}
	return z
}

// invariant returns intervals I(b) that hold g(x) for every prefix xb of z, and whether they are tight.
func (z tail) invariant(proof *Proof) (_ intervals, tight bool) {
	if proof.Ratio == nil {
		z.c.At(&proof.Invariant)
		condition.Require(len(proof.Invariant) == 0, "morphic.rows", "an invariant needs a ratio")
		return z.bySign(), false
	}
	given, rows := z.rows(proof)
	lambda := *proof.Ratio
	z.c.At(proof.Ratio)
	for a := range z.letters.Letters() {
		found, wanted := z.weigh(z.rho.Right[a]), z.c.Weigh(lambda.Mul(z.g[a]))
		condition.Require(found.Equal(wanted), "morphic.ratio",
			"the weight %v of the letter %d becomes %v, not %v", z.g[a], a, found, wanted)
	}

	reached := z.step(lambda, given)
	tight = number.Open(number.One.Neg(), number.One).Has(lambda)
	for b := range z.letters.Letters() {
		i, j := given[b], reached[b]
		z.c.At(rows[b])
		condition.Require(i.Contains(j), "morphic.closed", "the letter %d is led to %v, outside %v", b, j, i)
		tight = tight && i.IsBounded() && i.Lo.At.Equal(j.Lo.At) && i.Hi.At.Equal(j.Hi.At)
	}
	return given, tight
}

func (z tail) bySign() (all intervals) {
	var signs number.Signs
	for a := range z.letters.Letters() {
		signs |= number.SignOf(z.g[a].Sign())
	}
	i := number.Point(number.Zero)
	if signs&number.Negative != 0 {
		i.Lo = number.RealLine.Lo
	}
	if signs&number.Positive != 0 {
		i.Hi = number.RealLine.Hi
	}
	for b := range all {
		all[b] = i
	}
	return all
}

func (z tail) rows(proof *Proof) (given intervals, rows [word.Size]*Row) {
	letters := slices.Collect(z.letters.Letters())
	for _, row := range list.Pointers(proof.Invariant) {
		z.c.At(row)
		k := slices.IndexFunc(letters, func(b int) bool { return row.Letter.Equal(number.Int(int64(b))) })
		condition.Require(k >= 0, "morphic.rows", "the letter %v does not occur in the tail", row.Letter)
		b := letters[k]
		condition.Require(rows[b] == nil, "morphic.rows", "the letter %d has two rows", b)
		given[b], rows[b] = z.c.WeighEnds(row.Interval), row
	}
	z.c.At(proof.Ratio)
	for b := range z.letters.Letters() {
		condition.Require(rows[b] != nil, "morphic.rows", "the letter %d has no row", b)
	}
	return given, rows
}

func (z tail) weigh(x word.Finite) (total number.Num) {
	for a := range x.Letters() {
		total = z.c.Weigh(total.Add(z.g[a]))
	}
	return total
}

// step returns the intervals J(b).
func (z tail) step(lambda number.Num, given intervals) (reached intervals) {
	for b := range reached {
		reached[b] = empty
	}
	// walk adds start + g(x) to J(b) for each prefix xb of y.
	walk := func(start number.Interval, y word.Finite) {
		for b := range y.Letters() {
			reached[b] = join(reached[b], z.c.WeighEnds(start))
			start = start.Shift(z.g[b])
		}
	}
	walk(number.Point(number.Zero), z.t)
	gt := z.weigh(z.t)
	for a := range z.letters.Letters() {
		walk(scaled(lambda, given[a]).Shift(gt), z.rho.Right[a])
	}
	return reached
}
