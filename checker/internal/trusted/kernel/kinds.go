package kernel

import (
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
	"beattycert/checker/internal/trusted/kernel/rules/inequality"
	"beattycert/checker/internal/trusted/kernel/rules/morphic"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
)

// kinds has a line for each kind of certificate: its name, the first format that has it, and its rule.
var kinds = []kind{
	rule("for-all", 1, (*cells.FormulaProof).Verify),
	rule("counterexample", 1, (*cells.CounterexampleProof).Verify),
	rule("shift-set", 1, (*cells.ShiftSetProof).Verify),
	rule("rotation-walk", 1, (*towers.Tower).Verify),
	rule("walk-extrema", 1, (*walk.Proof).Verify),
	rule("first-return", 1, (*returns.Proof).Verify),
	rule("substitution", 1, (*substitution.Proof).Verify),
	rule("foreign-word", 1, (*substitution.ForeignWordProof).Verify),
	rule("inequality", 1, (*inequality.Proof).Verify),
	rule("digit-swap", 1, (*digits.Proof).Verify),
	rule("morphic-bound", 2, (*morphic.Proof).Verify),
	rule("derivation", 2, (*derivation.Proof).Verify),
	rule("automata", 2, (*automata.Proof).Verify),
	rule("sequences", 2, (*sequences.Proof).Verify),
}
