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
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
	"beattycert/checker/internal/trusted/kernel/rules/morphic"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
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
	case *cells.FormulaProof:
		return circle(proof.Parts)
	case *cells.CounterexampleProof:
		return circle(proof.Parts)
	case *cells.ShiftSetProof:
		return plane(theorem.Claim().(*cells.ShiftSet), proof)
	case *walk.Proof:
		return walks(theorem.Claim().(*walk.Claim), proof)
	case *towers.Tower:
		return sums(theorem.Claim().(*towers.RotationWalk))
	case *returns.Proof:
		var pieces []returns.Piece
		for _, p := range theorem.Claim().(*returns.Claim).Pieces {
			pieces = append(pieces, p.Piece)
		}
		return returnMap(pieces)
	case *substitution.Proof:
		return selfInduction(theorem.Claim().(*substitution.Claim))
	case *substitution.ForeignWordProof:
		return returnMap(proof.Pieces)
	case *morphic.Proof:
		return errorsOfWord(theorem.Claim().(*morphic.Claim), proof)
	case *sequences.Proof:
		return firstTerms(theorem.Claim().(*sequences.Claim), proof)
	case *automata.Proof:
		return automatons(theorem.Claim().(*automata.Claim), proof)
	case *digits.Proof:
		return invariant(theorem.Claim().(*digits.Claim), proof)
	}
	return nil
}
