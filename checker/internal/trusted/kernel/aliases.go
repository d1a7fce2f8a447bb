package kernel

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
	"beattycert/checker/internal/trusted/kernel/rules/inequality"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file keeps the kernel's callers compiling until they import the packages below it. Add nothing to it.

type (
	Class    = condition.Class
	Error    = condition.Error
	Num      = number.Num
	Integer  = number.Integer
	End      = number.End
	Interval = number.Interval
	Node     = check.Node
	Shape    = check.Shape
	Limits   = check.Limits

	Def       = syntax.UntypedDef
	Expr      = syntax.UntypedExpr
	Predicate = syntax.Predicate

	Counterexample      = cells.Counterexample
	CounterexampleProof = cells.CounterexampleProof
	ForAll              = cells.ForAll
	Form                = cells.Form
	FormulaProof        = cells.FormulaProof
	Frame               = cells.Frame
	Growth              = cells.Growth
	Inside              = cells.Inside
	Part                = cells.Part
	Row                 = cells.Row
	ShiftSet            = cells.ShiftSet
	ShiftSetProof       = cells.ShiftSetProof
	Witness             = cells.Witness

	Letter       = towers.Letter
	Power        = towers.Power
	RotationWalk = towers.RotationWalk
	Rule         = towers.Rule
	Step         = towers.Step
	Tower        = towers.Tower
	Word         = towers.Word

	Margins     = walk.Margins
	Walk        = walk.Walk
	WalkExtrema = walk.Claim
	WalkPart    = walk.Part
	WalkProof   = walk.Proof
	WalkRow     = walk.Row
	WalkTower   = walk.OrderTower

	FirstReturn      = returns.Claim
	FirstReturnProof = returns.Proof
	Gap              = returns.Gap
	Piece            = returns.Piece
	Visits           = returns.Visits
	WeightedPiece    = returns.WeightedPiece

	Factors           = substitution.Factors
	ForeignWord       = substitution.ForeignWord
	ForeignWordProof  = substitution.ForeignWordProof
	Similarity        = substitution.Similarity
	Substitution      = substitution.Claim
	SubstitutionProof = substitution.Proof
	WeightedLetter    = substitution.WeightedLetter

	Cuts            = inequality.Cuts
	Inequality      = inequality.Claim
	InequalityProof = inequality.Proof
	Variable        = inequality.Variable

	DigitSwap      = digits.Claim
	DigitSwapProof = digits.Proof
	Invariant      = digits.Invariant
)

const (
	Invalid     = condition.Invalid
	Malformed   = condition.Malformed
	PastLimit   = condition.PastLimit
	Scalar      = check.Scalar
	List        = check.List
	Mapping     = check.Mapping
	WorkPerByte = check.WorkPerByte
)

var (
	BigOnly       = &number.BigOnly
	DefaultLimits = check.DefaultLimits
	Int           = number.Int
	ParseNumber   = eval.ParseNumber
)

func init() { syntax.UntypedConstant = eval.Constant }
