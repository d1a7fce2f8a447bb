// Package morphic is the rule of schema/morphic.md, for the kind morphic-bound.
//
// The error at n is a weight f of the prefix of a word v that ends in its n-th marked letter. That word is a
// long head, whose errors are found exactly by descent through blocks, and then the image of a tail z = t·ρ(z).
// As ρ scales the weights by a ratio, an interval for each letter can hold the weight of every prefix of z.
//
// The files follow the page: claim.go; expand.go, linear.go and reading.go for "Reading the claim";
// block.go for "Blocks"; tail.go for "The tail"; and this one for "The verdict".
package morphic

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/word"
)

type Proof struct {
	Power     number.Integer `key:"power"`
	Depth     number.Integer `key:"depth"`
	Ratio     *number.Num    `key:"ratio?"`
	Invariant []Row          `key:"invariant?"`
}

// A Row gives I(b) for one letter b.
type Row struct {
	Letter   number.Integer  `key:"letter"`
	Interval number.Interval `key:"interval"`
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	reading := claim.Read(c)
	rho := proof.rho(c, reading.Word.Root())
	c.At(&proof.Depth)
	condition.Require(proof.Depth.Sign() >= 0, "morphic.power", "the depth is negative")
	tower := newTower(c, reading, rho, c.Times(proof.Depth.Num))
	head := tower.head()
	condition.Require(!head.count.Less(claim.from), "morphic.depth",
		"the head ends at %s = %v, before the range starts", claim.variable, head.count)

	values := tower.span(claim.from, head.count) // R
	z := newTail(c, rho, tower)
	invariant, tight := z.invariant(proof)
	for b := range z.letters.Letters() {
		if x := tower.top().blocks[b]; !x.count.IsZero() {
			values = join(values, c.WeighEnds(invariant[b].Plus(x.values).Shift(head.weight)))
		}
	}

	v := verdict{c, claim, reading, tower, tight}
	if claim.Refuted {
		v.verifyFailure(&claim.At[0])
	} else {
		c.At(&claim.Formula)
		condition.Require(reading.allows(c, values), "morphic.bound",
			"the proof confines the error, less its constant part, only to %v, where the formula can fail", values)
	}
	v.verifyEnd("infimum", claim.Infimum, values.Lo)
	v.verifyEnd("supremum", claim.Supremum, values.Hi)
}

// rho writes out ρ.
func (proof *Proof) rho(c *check.Check, w *word.Word) word.Morphism {
	c.At(&proof.Power)
	condition.Require(proof.Power.Sign() > 0, "morphic.power", "the power is less than 1")
	rho := w.Morphism.Power(c, c.Times(proof.Power.Num))
	condition.Require(rho.Right[w.Seed].First() == w.Seed, "morphic.power",
		"this power maps %d to a word that does not start with it", w.Seed)
	return rho
}

type verdict struct {
	c       *check.Check
	claim   *Claim
	reading Reading
	tower   *tower
	tight   bool
}

// errorAt returns e(n) for an `at` of the claim.
func (v verdict) errorAt(n *number.Num) number.Num {
	v.c.At(n)
	inHead := number.Closed(v.claim.from, v.tower.head().count)
	condition.Require(inHead.Has(*n), "morphic.depth", "%v is outside %v, the range within the head", *n, inHead)
	return v.tower.at(*n)
}

func (v verdict) verifyFailure(n *number.Num) {
	condition.Require(!v.reading.allows(v.c, number.Point(v.errorAt(n))), "morphic.fails",
		"the formula holds at %s = %v", v.claim.variable, *n)
	if v.claim.Least {
		v.c.At(&v.claim.Least)
		condition.Require(v.reading.allows(v.c, v.tower.span(v.claim.from, n.Sub(number.One))), "morphic.least",
			"the formula fails before %s = %v", v.claim.variable, *n)
	}
}

// verifyEnd compares an infimum or a supremum, if one is claimed, with that end of R.
func (v verdict) verifyEnd(name string, claimed *End, end number.End) {
	if claimed == nil {
		return
	}
	gamma := v.reading.Error.Number
	v.c.At(claimed)
	condition.Require(end.IsFinite(), "morphic.end", "the proof gives no finite %s", name)
	v.c.Equal(&claimed.Value, gamma.Add(end.At), "morphic.end", "the "+name+" that the proof gives")
	if claimed.At != nil {
		found := gamma.Add(v.errorAt(&claimed.At.Num))
		condition.Require(found.Equal(claimed.Value), "morphic.attained",
			"the error at %s = %v is %v, not %v", v.claim.variable, claimed.At, found, claimed.Value)
		return
	}
	condition.Require(!end.IsClosed(), "morphic.approached", "the proof allows that the %s is attained", name)
	condition.Require(v.tight, "morphic.approached", "the invariant is not tight, so the %s may lie further in", name)
}
