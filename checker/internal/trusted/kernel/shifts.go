package kernel

import (
	"fmt"
	"slices"
)

// ShiftSet claims that a formula holds at every n ≥ From exactly when the parameter is in Set.
type ShiftSet struct {
	Predicate
	Parameter       string     `key:"parameter"`
	From            Integer    `key:"from"`
	Set             []Interval `key:"set"`
	InfinitelyOften bool       `key:"infinitely-often?"`
}

type ShiftSetProof struct {
	Growth  []Growth  `key:"growth?"`
	Inside  []Inside  `key:"inside"`
	Outside []Witness `key:"outside"`
}

// An Inside row proves the formula for some values of the parameter.
type Inside struct {
	Values Interval `key:"values"`
	Parts  []Part   `key:"parts"`
}

// A Witness refutes some values of the parameter, at one n or on a cell.
type Witness struct {
	Values Interval `key:"values"`
	At     *Integer `key:"at?"`
	Frame
	Residue *Integer `key:"residue?"`
	Theta   []string `key:"theta?"`
	Forms   []Form   // the two bounds on θ, once verified
}

func (claim *ShiftSet) compile(c *check) {
	claim.Predicate.compile(c, []*string{&claim.Parameter}, "n")
	c.set(claim.Set)
}

func (claim *ShiftSet) Statement() string {
	d := claim.Parameter
	when, rest := fmt.Sprintf("exactly when %s is in %s", d, join(claim.Set, " or ")), "every other"
	if len(claim.Set) == 0 {
		when, rest = "for no real "+d, "every"
	} else if claim.Set[0].Contains(realLine) {
		when = "and all real " + d
	}
	often := pick(claim.InfinitelyOften, fmt.Sprintf(", and fails at infinitely many n for %s real %s", rest, d), "")
	return fmt.Sprintf("%s holds for all integers n >= %v %s%s%s.", spaced(claim.Formula), claim.From, when, often, claim.where())
}

func (proof *ShiftSetProof) verify(c *check, of Claim) {
	claim := of.(*ShiftSet)
	proved := each(proof.Inside, func(row Inside) Interval { return row.Values })
	for k := range claim.Set {
		c.at(&claim.Set[k])
		c.covered(claim.Set[k], proved, "shifts.inside", "the inside rows do not prove the whole set")
	}
	c.at(&claim.Set)
	refuted := each(proof.Outside, func(w Witness) Interval { return w.Values })
	c.covered(realLine, slices.Concat(claim.Set, refuted), "shifts.outside", "the witnesses do not refute everything outside the set")

	g := c.goal(&claim.Predicate, proof.Growth)
	for k := range proof.Inside {
		g.prove(&proof.Inside[k].Parts, indices(claim.From.Num, nil), proof.Inside[k].Values)
	}
	var expanded *truth
	for k := range proof.Outside {
		w, m := &proof.Outside[k], g.given(symbol(Form{D: one}))
		if c.at(w); w.At != nil {
			require(w.Frame == Frame{} && w.Residue == nil && len(w.Theta) == 0, "format.unknown", "a witness at one n has no frame")
			require(!w.At.Less(claim.From.Num), "witness.index", "n = %v is before the start, %v", w.At, claim.From)
			require(!claim.InfinitelyOften, "witness.index", "one n does not show infinitely many failures")
			g.refute(w, anyIndex(), m.holds(g.formula, known(w.At.Num)))
			continue
		}
		if expanded == nil {
			expanded = m.holds(g.formula, symbol(Form{N: one}))
		}
		g.refute(w, c.class(&w.Frame, w.Residue), expanded)
	}
}

// refute requires the formula to be false on each cell of a witness.
func (g goal) refute(w *Witness, class *class, formula *truth) {
	require(len(w.Theta) == pick(w.Generator != nil, 2, 0), "format.shape", "a witness has two bounds on theta exactly when it has a generator")
	var low, high Form
	if w.Generator != nil {
		g.assume(weyl)
		w.Forms = g.forms(w.Theta, nil)
		low, high = w.Forms[0], w.Forms[1]
	}
	for _, face := range w.Values.faces() {
		s := cell{check: g.check, class: class, eventual: true}.over(zero, face, low, high)
		require(w.Generator == nil || s.span(high.sub(low)).signs() == positive, "witness.open", "the bounds on theta leave no room for some value in %v", face)
		t := s.simplify(formula)
		require(t == no, "witness.false", "the formula is %s on the witness%s", outcome(t), g.describeParameter(&s))
	}
}
