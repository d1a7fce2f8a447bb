// Package returns is the rule of schema/returns.md: the visits of a rotation
// to a window, their first-return map, and the kind first-return.
package returns

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/counting"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// Visits names the n ≥ From whose phase {Slope·n + Offset} is in Window, and
// perhaps a formula that picks out the same n.
type Visits struct {
	Slope  number.Num        `key:"slope"`
	Offset number.Num        `key:"offset"`
	From   number.Integer    `key:"from"`
	Window []number.Interval `key:"window"`
	Visits *syntax.Predicate `key:"visits?"`
}

// A Piece is an interval whose points first return after Time steps, moved by Translation.
type Piece struct {
	Interval    number.Interval `key:"interval"`
	Time        number.Integer  `key:"time"`
	Translation number.Num      `key:"translation"`
}

func (v *Visits) Compile(c *check.Check) {
	c.RequireSet(v.Window)
	if v.Visits != nil {
		v.Visits.Bind(c, nil, "n")
	}
}

func (v *Visits) Shed() {
	if v.Visits != nil {
		v.Visits.Shed()
	}
}

// Establish verifies the link and the first-return map, and returns the window's length.
func (v *Visits) Establish(c *check.Check, link *cells.FormulaProof, pieces []*Piece) (length number.Num) {
	c.At(&v.Slope)
	condition.Require(!v.Slope.IsRational(), "window.slope", "the slope %v is rational", v.Slope)
	c.At(&v.Window)
	for _, i := range v.Window {
		condition.Require(number.Circle.Contains(i), "window.range", "%v is not within [0, 1)", i)
		length = c.Weigh(length.Add(i.Length()))
	}
	condition.Require(length.Sign() > 0, "window.range", "the window has no length")
	condition.Require((v.Visits == nil) == (link == nil), "format.shape",
		"the proof has a link exactly when the claim has visits")
	if link != nil {
		scope := v.Visits.Scope()
		link.Prove(c, scope.Formula(c, v.linkText(), "n"), scope, number.From(v.From.Num))
	}

	for k, piece := range pieces {
		c.At(&piece.Interval)
		condition.Require(k == 0 || pieces[k-1].Interval.Hi.Cmp(piece.Interval.Lo) < 0, "pieces.order",
			"piece %d does not lie after piece %d", k+1, k)
		v.verifyPiece(c, piece, fmt.Sprint("piece ", k+1))
	}
	intervals := list.Map(pieces, func(p *Piece) number.Interval { return p.Interval })
	for _, i := range list.Pointers(v.Window) {
		c.At(i)
		c.Covered(*i, intervals, "pieces.cover", "the pieces do not cover the window")
	}
	return length
}

// linkText is the formula "F iff the phase of n is in the window".
func (v *Visits) linkText() string {
	phase := number.PhaseText(v.Slope, v.Offset, "n")
	chains := list.Map(v.Window, func(i number.Interval) string { return i.Chain(phase) })
	return "(" + v.Visits.Formula + ") iff (" + strings.Join(chains, " or ") + ")"
}

// verifyPiece requires every point of a piece to be in the window after its time, and at no earlier step.
func (v *Visits) verifyPiece(c *check.Check, piece *Piece, name string) {
	c.Covered(piece.Interval, v.Window, "pieces.inside", name+" is not within the window")
	condition.Require(piece.Time.Sign() > 0, "pieces.time", "%s has the return time %v", name, piece.Time)
	turn := piece.Time.Mul(v.Slope)
	condition.Require(piece.Translation.Sub(turn).IsInteger(), "pieces.translation",
		"%v steps move %s by %v modulo 1, not by %v", piece.Time, name, turn.Frac(), piece.Translation)
	outside := fmt.Sprintf("after %v steps %s is not within the window", piece.Time, name)
	c.Covered(piece.Interval.Shift(piece.Translation), v.Window, "pieces.lands", outside)
	if v.returnsBefore(c, piece.Interval, piece.Time.Num) {
		condition.Fail("pieces.first", "%s has a point that returns after %v steps, not %v",
			name, v.earliestReturn(c, piece), piece.Time)
	}
}

// returnsBefore reports whether some point of an interval is in the window after 1 ≤ k < time steps.
func (v *Visits) returnsBefore(c *check.Check, from number.Interval, time number.Num) bool {
	for _, to := range v.Window {
		moves := to.Plus(from.Scale(number.One.Neg())) // J − K
		if !counting.Visits(c, number.HalfOpen(number.One, time), v.Slope, moves).IsZero() {
			return true
		}
	}
	return false
}

// earliestReturn bisects for the true time, to word a failure.
func (v *Visits) earliestReturn(c *check.Check, piece *Piece) number.Num {
	lo, hi := number.One, piece.Time.Num
	for lo.Add(number.One).Less(hi) {
		middle := lo.Add(hi).Div(number.Int(2)).Floor()
		if v.returnsBefore(c, piece.Interval, middle) {
			hi = middle
		} else {
			lo = middle
		}
	}
	return lo
}
