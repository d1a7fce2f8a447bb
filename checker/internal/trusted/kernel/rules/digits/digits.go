// Package digits is the rule of schema/digits.md, for the kind digit-swap.
//
// With δ_i = slope·q_i − p_i, the error n·slope − Σ e_i p_i of n = Σ e_i q_i is Σ e_i δ_i. One period scales
// the δ_i by a ratio λ, so finitely many intervals can hold the tails of that sum for every digit string.
package digits

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Claim says that floor(n·Slope + Offset) has n's digits, with other weights.
type Claim struct {
	Slope        number.Num       `key:"slope"`
	Offset       number.Num       `key:"offset"`
	Quotients    []number.Integer `key:"quotients"`
	Weights      []number.Integer `key:"weights"`
	Swapped      []number.Integer `key:"swapped"`
	LargestDigit number.Integer   `key:"largest-digit"`
	Condition    *string          `key:"condition?"`
	First        *string          `key:"first?"`

	// The two formulas, parsed; nil if absent, and after Shed.
	condition, first *syntax.Def
}

type Proof struct {
	Ratio     number.Num  `key:"ratio"`
	Invariant []Invariant `key:"invariant"`
}

// An Invariant row bounds the error of the tails that start with a digit at a position.
type Invariant struct {
	Position number.Integer  `key:"position"`
	Digit    number.Integer  `key:"digit"`
	Interval number.Interval `key:"interval"`
}

func (claim *Claim) Compile(c *check.Check) {
	if claim.Condition != nil {
		c.At(claim.Condition)
		claim.condition = syntax.Scope{}.Formula(c, *claim.Condition, "k", "e", "f")
	}
	if claim.First != nil {
		c.At(claim.First)
		claim.first = syntax.Scope{}.Formula(c, *claim.First, "e")
	}
}

func (claim *Claim) Shed() { claim.condition, claim.first = nil, nil }

// Reparse returns the formulas of a well-formed claim. One that is absent is nil.
func (claim Claim) Reparse() (condition, first *syntax.Def) {
	claim.Shed()
	claim.Compile(check.Unlimited())
	return claim.condition, claim.first
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	period := len(claim.Quotients)
	condition.Require(period > 0 && claim.LargestDigit.Sign() > 0 && len(claim.Weights) == 2 && len(claim.Swapped) == 2,
		"digits.shape", "the claim needs a quotient, a largest digit ≥ 1, and two each of weights and swapped")

	delta, lambda := claim.errors(c), proof.Ratio
	c.At(&proof.Ratio)
	condition.Require(!lambda.IsZero() &&
		delta[period].Equal(lambda.Mul(delta[0])) && delta[period+1].Equal(lambda.Mul(delta[1])), "digits.ratio",
		"one period takes the errors %v and %v to %v and %v, which is not a scaling by %v",
		delta[0], delta[1], delta[period], delta[period+1], lambda)

	s := newSystem(c, claim, proof.Invariant)
	for k := range period {
		c.At(&proof.Invariant)
		s.verifyZero(k)
		for _, next := range s.rows[(k+1)%period] {
			c.At(next)
			tail := next.Interval
			if k == period-1 {
				tail = tail.Scale(lambda)
			}
			s.verifyStep(k, delta[k], next.Digit.Num, tail)
		}
	}
	for _, row := range s.rows[0] {
		c.At(row)
		errors := row.Interval.Shift(claim.Offset)
		condition.Require(!s.allows(claim.first, row.Digit.Num) || number.Circle.Contains(errors), "digits.floor",
			"with the offset the error lies in %v, not within [0, 1)", errors)
	}
}

// errors returns δ_1 to δ_(P+2), counting from 0.
func (claim *Claim) errors(c *check.Check) (delta []number.Num) {
	for i := range 2 {
		delta = append(delta, claim.Slope.Mul(claim.Weights[i].Num).Sub(claim.Swapped[i].Num))
	}
	for i, a := range claim.Quotients {
		delta = append(delta, c.Weigh(a.Mul(delta[i+1]).Add(delta[i])))
	}
	return delta
}

// A system is a claim with its invariant. Its methods count positions from 0.
type system struct {
	c         *check.Check
	claim     *Claim
	machine   *eval.Machine
	rows      [][]*Invariant // by position
	intervals map[place]number.Interval
}

type place struct {
	position int
	digit    string
}

func newSystem(c *check.Check, claim *Claim, invariant []Invariant) *system {
	period := len(claim.Quotients)
	machine := &eval.Machine{Check: c, Constants: eval.Constants{}}
	s := &system{c, claim, machine, make([][]*Invariant, period), map[place]number.Interval{}}
	positions := number.Closed(number.One, number.Int(int64(period)))
	allDigits := number.Closed(number.Zero, claim.LargestDigit.Num)
	for _, row := range list.Pointers(invariant) {
		c.At(row)
		condition.Require(positions.Has(row.Position.Num), "digits.rows", "there is no position %v", row.Position)
		condition.Require(allDigits.Has(row.Digit.Num), "digits.rows", "there is no digit %v", row.Digit)
		k := c.Times(row.Position.Num) - 1
		at := place{k, row.Digit.String()}
		_, taken := s.intervals[at]
		condition.Require(!taken, "digits.rows", "the digit %v at position %v has two rows", row.Digit, row.Position)
		s.rows[k] = append(s.rows[k], row)
		s.intervals[at] = row.Interval
	}
	return s
}

func (s *system) verifyZero(k int) {
	position, zero := number.Int(int64(k+1)), number.Zero
	condition.Require(s.allows(s.claim.condition, position, zero, zero) && s.allows(s.claim.first, zero) &&
		s.holds(k, zero, number.Point(zero)), "digits.zero",
		"the zero tail is not admissible, or not in the invariant, at position %v", position)
}

// verifyStep puts each admissible digit at position k before the tails that start with the digit f.
func (s *system) verifyStep(k int, delta, f number.Num, tail number.Interval) {
	position := number.Int(int64(k + 1))
	for digit := range s.c.Times(s.claim.LargestDigit.Add(number.One)) {
		e := number.Int(int64(digit))
		reached := tail.Shift(e.Mul(delta))
		if s.allows(s.claim.condition, position, e, f) && !s.holds(k, e, reached) {
			condition.Fail("digits.step", "the digit %v at position %v leads to %v, outside its invariant",
				e, position, reached)
		}
	}
}

// allows evaluates one of the claim's formulas, which is true if absent.
func (s *system) allows(formula *syntax.Def, arguments ...number.Num) bool {
	s.c.Spend(4)
	return formula == nil || s.machine.Holds(formula, list.Map(arguments, eval.Known)...) == eval.True
}

// holds reports whether I(k, e) exists and contains i.
func (s *system) holds(k int, e number.Num, i number.Interval) bool {
	s.c.Spend(20)
	invariant, exists := s.intervals[place{k, e.String()}]
	if !exists {
		return false
	}
	s.c.WeighEnds(i)
	return invariant.Contains(i)
}
