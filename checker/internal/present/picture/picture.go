// Package picture draws verified theorems as SVG for a page of HTML.
//
// Every interval, cut, band and extremum in a picture comes from a
// kernel.Theorem. Positions are floats, which decide nothing. A picture that
// would have more marks than a reader can tell apart is thinned out, and its
// caption says so.
package picture

import (
	_ "embed"

	"beattycert/checker/internal/trusted/kernel"
)

// Style is the CSS that the pictures need.
//
//go:embed picture.css
var Style string

// A Figure is an svg element, in which all text is escaped, and a caption in plain text.
type Figure struct{ SVG, Caption string }

// Of draws a theorem that still has its proof. Some theorems have nothing to draw.
func Of(theorem *kernel.Theorem) []Figure {
	switch proof := theorem.Proof().(type) {
	case *kernel.FormulaProof:
		return circle(proof.Parts)
	case *kernel.CounterexampleProof:
		return circle(proof.Parts)
	case *kernel.ShiftSetProof:
		return plane(theorem.Claim().(*kernel.ShiftSet), proof)
	case *kernel.WalkProof:
		return walks(theorem.Claim().(*kernel.WalkExtrema), proof)
	case *kernel.Tower:
		return sums(theorem.Claim().(*kernel.RotationWalk))
	case *kernel.FirstReturnProof:
		var pieces []kernel.Piece
		for _, p := range theorem.Claim().(*kernel.FirstReturn).Pieces {
			pieces = append(pieces, p.Piece)
		}
		return returnMap(pieces)
	case *kernel.SubstitutionProof:
		return selfInduction(theorem.Claim().(*kernel.Substitution))
	case *kernel.ForeignWordProof:
		return returnMap(proof.Pieces)
	case *kernel.DigitSwapProof:
		return invariant(theorem.Claim().(*kernel.DigitSwap), proof)
	}
	return nil
}
