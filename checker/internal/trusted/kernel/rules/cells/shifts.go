package cells

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// ShiftSet claims that a formula holds at every n ≥ From exactly when the parameter is in Set.
type ShiftSet struct {
	syntax.Predicate
	Parameter       string            `key:"parameter"`
	From            number.Integer    `key:"from"`
	Set             []number.Interval `key:"set"`
	InfinitelyOften bool              `key:"infinitely-often?"`
}

type ShiftSetProof struct {
	Growth  []Growth  `key:"growth?"`
	Inside  []Inside  `key:"inside"`
	Outside []Witness `key:"outside"`
}

// An Inside row proves the formula for some values of the parameter.
type Inside struct {
	Values number.Interval `key:"values"`
	Parts  []Part          `key:"parts"`
}

// A Witness refutes some values of the parameter, at one n or on a cell.
type Witness struct {
	Values number.Interval `key:"values"`
	At     *number.Integer `key:"at?"`
	Frame
	Residue *number.Integer `key:"residue?"`
	Theta   []string        `key:"theta?"`
	Forms   []Form          // the two bounds on θ, once verified
}

func (claim *ShiftSet) Compile(c *check.Check) {
	claim.Bind(c, []*string{&claim.Parameter}, "n")
	c.RequireSet(claim.Set)
}

func (proof *ShiftSetProof) Verify(c *check.Check, claim *ShiftSet) {
	proved := list.Map(proof.Inside, func(row Inside) number.Interval { return row.Values })
	for _, i := range list.Pointers(claim.Set) {
		c.At(i)
		c.Covered(*i, proved, "shifts.inside", "the inside rows do not prove the whole set")
	}
	c.At(&claim.Set)
	refuted := list.Map(proof.Outside, func(w Witness) number.Interval { return w.Values })
	c.Covered(number.RealLine, slices.Concat(claim.Set, refuted), "shifts.outside",
		"the witnesses do not refute everything outside the set")

	g := newGoal(c, claim.Tree(), claim.Scope(), proof.Growth)
	for _, row := range list.Pointers(proof.Inside) {
		g.prove(&row.Parts, number.From(claim.From.Num), row.Values)
	}
	var expanded *eval.Truth // only if a witness needs it, since the others need no linearity in n
	for _, w := range list.Pointers(proof.Outside) {
		c.At(w)
		if w.At != nil {
			g.refuteAtOneIndex(w, claim)
			continue
		}
		if expanded == nil {
			expanded = g.expanded()
		}
		g.refute(w, w.class(w.Residue), expanded)
	}
}

func (g goal) refuteAtOneIndex(w *Witness, claim *ShiftSet) {
	condition.Require(w.Frame.isAbsent() && w.Residue == nil && len(w.Theta) == 0, "format.unknown",
		"a witness at one n has no frame")
	condition.Require(!w.At.Less(claim.From.Num), "witness.index", "n = %v is before the start, %v", w.At, claim.From)
	condition.Require(!claim.InfinitelyOften, "witness.index", "one n does not show infinitely many failures")
	g.refute(w, anyIndex(), g.machine(symbol(formD)).Holds(g.formula, eval.Known(w.At.Num)))
}

// refute requires the formula to be false on each cell of a witness.
func (g goal) refute(w *Witness, class *class, formula *eval.Truth) {
	bounds := 0
	if w.hasPhase() {
		bounds = 2
	}
	condition.Require(len(w.Theta) == bounds, "format.shape",
		"a witness has two bounds on theta exactly when it has a generator")
	var low, high Form
	if w.hasPhase() {
		g.Assume(check.Weyl)
		w.Forms = g.forms(w.Theta, nil)
		low, high = w.Forms[0], w.Forms[1]
	}
	for _, face := range w.Values.Faces() {
		s := cell{Check: g.Check, class: class, eventual: true}.over(number.Zero, face, low, high)
		if w.hasPhase() {
			width := s.span(high.sub(low))
			condition.Require(width.Signs() == number.Positive, "witness.open",
				"the bounds on theta leave no room for some value in %v", face)
		}
		if t := s.simplify(formula); t != eval.False {
			condition.Fail("witness.false", "the formula is %v on the witness%s", t, g.describeParameter(s))
		}
	}
}
