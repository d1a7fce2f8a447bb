package digits

import "beattycert/checker/internal/trusted/kernel/syntax"

// Parse goes with kernel/aliases.go.
func (claim Claim) Parse() (condition, first *syntax.UntypedDef) {
	x, y := claim.Reparse()
	return syntax.Untyped(x), syntax.Untyped(y)
}
