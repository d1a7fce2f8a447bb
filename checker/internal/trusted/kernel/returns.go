package kernel

import (
	"fmt"
	"slices"
	"strings"
)

// Visits names the n ≥ From whose phase {Slope·n + Offset} is in Window, and
// perhaps a formula that picks out the same n.
type Visits struct {
	Slope  Num        `key:"slope"`
	Offset Num        `key:"offset"`
	From   Integer    `key:"from"`
	Window []Interval `key:"window"`
	Visits *Predicate `key:"visits?"`
}

// A Piece is an interval whose points first return after Time steps, moved by Translation.
type Piece struct {
	Interval    Interval `key:"interval"`
	Time        Integer  `key:"time"`
	Translation Num      `key:"translation"`
}

func (v *Visits) compile(c *check) {
	if c.set(v.Window); v.Visits != nil {
		v.Visits.compile(c, nil, "n")
	}
}

// subject opens a statement about the visits.
func (v *Visits) subject() string {
	visits := fmt.Sprintf("with %s in %s", phaseText(v.Slope, v.Offset, "n"), join(v.Window, " or "))
	if v.Visits != nil {
		return fmt.Sprintf("The integers n >= %v with %s%s, are exactly those %s. They", v.From, spaced(v.Visits.Formula), v.Visits.where(), visits)
	}
	return fmt.Sprintf("The integers n >= %v %s", v.From, visits)
}

// verify establishes the link and the first-return map, and returns the window's length.
func (v *Visits) verify(c *check, link *FormulaProof, pieces []*Piece) (length Num) {
	c.at(&v.Slope)
	require(!v.Slope.IsRational(), "window.slope", "the slope %v is rational", v.Slope)
	c.at(&v.Window)
	for _, i := range v.Window {
		require(circle.Contains(i), "window.range", "%v is not within [0, 1)", i)
		length = c.weigh(length.Add(i.Length()))
	}
	require(length.Sign() > 0, "window.range", "the window has no length")
	v.link(c, link)

	for k, piece := range pieces {
		c.at(&piece.Interval)
		require(k == 0 || pieces[k-1].Interval.Hi.cmp(piece.Interval.Lo) < 0, "pieces.order", "piece %d does not lie after piece %d", k+1, k)
		c.covered(piece.Interval, v.Window, "pieces.inside", fmt.Sprintf("piece %d is not within the window", k+1))
		require(piece.Time.Sign() > 0, "pieces.time", "piece %d has the return time %v", k+1, piece.Time)
		require(piece.Translation.Sub(piece.Time.Mul(v.Slope)).IsInteger(), "pieces.translation",
			"%v steps move piece %d by %v modulo 1, not by %v", piece.Time, k+1, piece.Time.Mul(v.Slope).Frac(), piece.Translation)
		c.covered(piece.Interval.Shift(piece.Translation), v.Window, "pieces.lands", fmt.Sprintf("after %v steps piece %d is not within the window", piece.Time, k+1))
		if v.returnsBefore(c, piece.Interval, piece.Time.Num) {
			fail("pieces.first", "piece %d has a point that returns after %v steps, not %v", k+1, v.earliestReturn(c, piece), piece.Time)
		}
	}
	intervals := each(pieces, func(p *Piece) Interval { return p.Interval })
	for k := range v.Window {
		c.at(&v.Window[k])
		c.covered(v.Window[k], intervals, "pieces.cover", "the pieces do not cover the window")
	}
	return length
}

func (v *Visits) link(c *check, link *FormulaProof) {
	require((v.Visits == nil) == (link == nil), "format.shape", "the proof has a link exactly when the claim has visits")
	if link == nil {
		return
	}
	chains := each(v.Window, func(i Interval) string {
		return fmt.Sprint(i.Lo.At, pick(i.Lo.Side == 0, " <= ", " < "), phaseText(v.Slope, v.Offset, "n"), pick(i.Hi.Side == 0, " <= ", " < "), i.Hi.At)
	})
	g := c.goal(v.Visits, link.Growth)
	g.formula = c.formula("("+v.Visits.Formula+") iff ("+strings.Join(chains, " or ")+")", v.Visits.scope, "n")
	g.prove(&link.Parts, indices(v.From.Num, nil), point(zero))
}

// returnsBefore reports whether some point of an interval is in the window after 1 ≤ k < time steps.
func (v *Visits) returnsBefore(c *check, from Interval, time Num) bool {
	return slices.ContainsFunc(v.Window, func(to Interval) bool {
		return !c.visits(halfOpen(one, time), v.Slope, to.plus(from.Scale(one.Neg()))).IsZero()
	})
}

// earliestReturn bisects for the true time, to word a failure.
func (v *Visits) earliestReturn(c *check, piece *Piece) Num {
	lo, hi := one, piece.Time.Num
	for lo.Add(one).Less(hi) {
		if middle := lo.Add(hi).Div(Int(2)).Floor(); v.returnsBefore(c, piece.Interval, middle) {
			hi = middle
		} else {
			lo = middle
		}
	}
	return lo
}

// FirstReturn claims the first-return partition of a window and the statistics of the gaps.
type FirstReturn struct {
	Visits
	Pieces  []WeightedPiece `key:"pieces"`
	Gaps    []Gap           `key:"gaps"`
	Density Num             `key:"density"`
	MeanGap Num             `key:"mean-gap"`
}

type WeightedPiece struct {
	Piece
	Frequency Num `key:"frequency"`
}

type Gap struct {
	Gap       Integer `key:"gap"`
	Frequency Num     `key:"frequency"`
}

func (g Gap) String() string { return fmt.Sprintf("%v (frequency %v)", g.Gap, g.Frequency) }

type FirstReturnProof struct {
	Link *FormulaProof `key:"link?"`
}

func (claim *FirstReturn) Statement() string {
	partition := fmt.Sprintf("the %d pieces in the claim", len(claim.Pieces))
	if len(claim.Pieces) <= 4 {
		partition = strings.Join(each(claim.Pieces, func(p WeightedPiece) string { return fmt.Sprintf("%v with time %v", p.Interval, p.Time) }), ", ")
	}
	return fmt.Sprintf("%s have density %v and mean gap %v, and every gap is one of %s. The window's first-return partition is %s.",
		claim.subject(), claim.Density, claim.MeanGap, join(claim.Gaps, ", "), partition)
}

func (proof *FirstReturnProof) verify(c *check, of Claim) {
	claim := of.(*FirstReturn)
	c.assume(weyl)
	length := claim.verify(c, proof.Link, each(addresses(claim.Pieces), func(p *WeightedPiece) *Piece { return &p.Piece }))
	var gaps []Gap
	for _, piece := range addresses(claim.Pieces) {
		c.equal(&piece.Frequency, piece.Interval.Length().Div(length), "returns.frequency", "the frequency of the piece")
		k, found := slices.BinarySearchFunc(gaps, piece.Time.Num, func(g Gap, time Num) int { return g.Gap.Cmp(time) })
		if !found {
			gaps = slices.Insert(gaps, k, Gap{Gap: piece.Time})
		}
		gaps[k].Frequency = c.weigh(gaps[k].Frequency.Add(piece.Frequency))
	}
	c.at(&claim.Gaps)
	require(slices.EqualFunc(gaps, claim.Gaps, func(g, h Gap) bool { return g.Gap.Equal(h.Gap.Num) && g.Frequency.Equal(h.Frequency) }),
		"returns.gaps", "the gaps are %s, not %s", join(gaps, ", "), join(claim.Gaps, ", "))
	c.equal(&claim.Density, length, "returns.density", "the density")
	c.equal(&claim.MeanGap, length.Inv(), "returns.mean", "the mean gap")
}

func addresses[T any](list []T) []*T {
	out := make([]*T, len(list))
	for k := range list {
		out[k] = &list[k]
	}
	return out
}
