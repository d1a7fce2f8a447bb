package returns

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
)

// A Claim gives a first-return partition of a window and the statistics of the gaps.
type Claim struct {
	Visits
	Pieces  []WeightedPiece `key:"pieces"`
	Gaps    []Gap           `key:"gaps"`
	Density number.Num      `key:"density"`
	MeanGap number.Num      `key:"mean-gap"`
}

type WeightedPiece struct {
	Piece
	Frequency number.Num `key:"frequency"`
}

type Gap struct {
	Gap       number.Integer `key:"gap"`
	Frequency number.Num     `key:"frequency"`
}

type Proof struct {
	Link *cells.FormulaProof `key:"link?"`
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	c.Assume(check.Weyl)
	pieces := list.Pointers(claim.Pieces)
	length := claim.Establish(c, proof.Link, list.Map(pieces, func(p *WeightedPiece) *Piece { return &p.Piece }))

	var gaps []Gap
	for _, piece := range pieces {
		frequency := piece.Interval.Length().Div(length)
		c.Equal(&piece.Frequency, frequency, "returns.frequency", "the frequency of the piece")
		gaps = include(c, gaps, piece)
	}
	c.At(&claim.Gaps)
	condition.Require(slices.EqualFunc(gaps, claim.Gaps, sameGap), "returns.gaps",
		"the gaps are %s, not %s", list.Join(gaps, ", "), list.Join(claim.Gaps, ", "))
	c.Equal(&claim.Density, length, "returns.density", "the density")
	c.Equal(&claim.MeanGap, length.Inv(), "returns.mean", "the mean gap")
}

// include adds a piece's frequency to that of its time, among gaps in increasing order.
func include(c *check.Check, gaps []Gap, piece *WeightedPiece) []Gap {
	k, found := slices.BinarySearchFunc(gaps, piece.Time.Num, func(g Gap, t number.Num) int { return g.Gap.Cmp(t) })
	if !found {
		gaps = slices.Insert(gaps, k, Gap{Gap: piece.Time})
	}
	gaps[k].Frequency = c.Weigh(gaps[k].Frequency.Add(piece.Frequency))
	return gaps
}

func sameGap(g, h Gap) bool { return g.Gap.Equal(h.Gap.Num) && g.Frequency.Equal(h.Frequency) }
