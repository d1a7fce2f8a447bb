// Package walk is the rule of schema/walk.md, for the kind walk-extrema.
//
// For a non-square order r, with α = √r, β = {α} and c = 1/α, the walk P starts at 0, and its
// step k, for 1 ≤ k < r, is β − 1 if {kc} < β and β otherwise. A proof establishes the extrema of
// each order by its runs (runs.go) or by a tower, or takes ranges of orders from other theorems.
package walk

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// Margins says where, over a range of orders, the margin is least.
type Margins struct {
	From       number.Integer   `key:"from"`
	To         number.Integer   `key:"to"`
	Least      number.Num       `key:"least-margin"`
	AttainedAt []number.Integer `key:"attained-at"`
}

// A Claim gives the least margin over a range of orders, and a table for some of them.
type Claim struct {
	Margins
	Table []Row `key:"table?"`
}

type Row struct {
	Order       number.Integer `key:"order"`
	Min         number.Num     `key:"min"`
	Max         number.Num     `key:"max"`
	Oscillation number.Num     `key:"oscillation"`
	Margin      number.Num     `key:"margin"`
	InfPhi      number.Num     `key:"inf-phi"`
	SupPhi      number.Num     `key:"sup-phi"`
}

type Proof struct {
	Runs   []string     `key:"runs?"`
	Towers []OrderTower `key:"towers?"`
	Parts  []Part       `key:"parts?"`
	walks  []Walk       // of every tower, and of the runs that the claim singles out, once verified
}

// An OrderTower spells out the walk of one order.
type OrderTower struct {
	Order number.Integer `key:"order"`
	towers.Tower
}

// A Part repeats what another certificate claims.
type Part struct {
	ID string `key:"id"`
	Margins
}

// A Walk holds the extrema of P for one order, where they are, and P(r − 1).
type Walk struct{ Order, Min, MinAt, Max, MaxAt, Last number.Num }

// Margin is √r − 1 − (max P − min P).
func (w *Walk) Margin() number.Num { return w.Order.Sqrt().Sub(number.One).Sub(w.Max).Add(w.Min) }

func (row Row) cmpOrder(r number.Num) int { return row.Order.Cmp(r) }
func (w Walk) cmpOrder(r number.Num) int  { return w.Order.Cmp(r) }

func (claim *Claim) Compile(*check.Check) {}

func (proof *Proof) Dependencies() []string {
	return list.Map(proof.Parts, func(part Part) string { return part.ID })
}

// Walks returns the walk of each order of a verified proof's runs or towers.
func (proof *Proof) Walks() []Walk {
	if len(proof.Runs) == 0 {
		return proof.walks
	}
	return verifyRuns(check.Unlimited(), proof.Runs, func(number.Num) {}, func(Walk) bool { return true })
}

// nonSquare returns the first non-square from r on, for r ≥ 2.
func nonSquare(r number.Num) number.Num {
	if r.Sqrt().IsRational() {
		return r.Add(number.One)
	}
	return r
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	condition.Require(number.One.Less(claim.From.Num) && !claim.To.Less(nonSquare(claim.From.Num)), "walk.range",
		"the range from %v to %v is not one of orders ≥ 2 with a non-square", claim.From, claim.To)
	c.At(proof)
	methods := min(len(proof.Runs), 1) + min(len(proof.Towers), 1) + min(len(proof.Parts), 1)
	condition.Require(methods == 1, "walk.method", "the proof needs exactly one of runs, towers and parts")

	s := sweep{c: c, claim: claim, next: nonSquare(claim.From.Num)}
	proof.walks = verifyRuns(c, proof.Runs, s.order, claim.singlesOut)
	for _, t := range list.Pointers(proof.Towers) {
		c.At(t)
		s.order(t.Order.Num)
		proof.walks = append(proof.walks, t.walk(c))
	}
	for _, w := range proof.walks {
		s.margin(w.Margin(), number.Integer{Num: w.Order})
	}
	for _, part := range list.Pointers(proof.Parts) {
		c.At(part)
		part.rely(c)
		s.part(part)
	}

	c.At(proof)
	condition.Require(claim.To.Less(s.next), "walk.orders", "the order %v is left out", s.next)
	c.At(&claim.AttainedAt)
	condition.Require(len(s.attained) > 0, "walk.attained", "no order has the margin %v", claim.Least)
	condition.Require(sameIntegers(s.attained, claim.AttainedAt), "walk.attained",
		"the least margin is attained at r = %s, not at %s",
		list.Join(s.attained, ", "), list.Join(claim.AttainedAt, ", "))
	claim.verifyTable(c, proof.walks)
}

// singlesOut is false for a walk that needs no second look: it has a greater margin and no row in the table.
func (claim *Claim) singlesOut(w Walk) bool {
	_, listed := slices.BinarySearchFunc(claim.Table, w.Order, Row.cmpOrder)
	return listed || !claim.Least.Less(w.Margin())
}

// A sweep goes through the rows of a proof in order.
type sweep struct {
	c        *check.Check
	claim    *Claim
	next     number.Num       // the first non-square that no row has covered
	attained []number.Integer // the orders so far whose margin is the claimed one
}

// order takes a row for one order.
func (s *sweep) order(r number.Num) {
	if !r.Equal(s.next) || s.claim.To.Less(r) {
		condition.Fail("walk.orders", "found the order %v where %s should be", r, s.describeNext())
	}
	s.c.Weigh(s.claim.Least)
	s.c.Weigh(r)
	s.next = nonSquare(r.Add(number.One))
}

// part takes a row for a range of orders.
func (s *sweep) part(part *Part) {
	condition.Require(nonSquare(part.From.Num).Equal(s.next) && !s.claim.To.Less(part.To.Num), "walk.parts",
		"the next part should start at the order %v and end by %v", s.next, s.claim.To)
	s.next = nonSquare(part.To.Add(number.One))
	s.margin(part.Least, part.AttainedAt...)
}

// margin takes the margin x of some orders.
func (s *sweep) margin(x number.Num, at ...number.Integer) {
	s.c.Weigh(s.claim.Least)
	sign := x.Cmp(s.claim.Least)
	if sign < 0 {
		s.c.At(&s.claim.Least)
		condition.Fail("walk.least", "the margin at r = %v is %v, below the claimed %v", at[0], x, s.claim.Least)
	}
	if sign == 0 {
		s.attained = append(s.attained, at...)
	}
}

func sameIntegers(xs, ys []number.Integer) bool {
	return slices.EqualFunc(xs, ys, func(x, y number.Integer) bool { return x.Equal(y.Num) })
}

// rely requires a verified theorem that claims what the row says.
func (part *Part) rely(c *check.Check) {
	cited := c.Cite(part.ID)
	condition.Require(cited != nil, "walk.dependency", "no valid certificate has the id %.110q", part.ID)
	other, ok := cited.(*Claim)
	condition.Require(ok && other.From.Equal(part.From.Num) && other.To.Equal(part.To.Num) &&
		other.Least.Equal(part.Least) && sameIntegers(other.AttainedAt, part.AttainedAt), "walk.relied",
		"%s does not claim what this row relies on", part.ID)
}

func (claim *Claim) verifyTable(c *check.Check, walks []Walk) {
	for _, row := range list.Pointers(claim.Table) {
		c.At(row)
		k, found := slices.BinarySearchFunc(walks, row.Order.Num, Walk.cmpOrder)
		condition.Require(found, "walk.row", "the order %v is out of turn, or not established by this proof", row.Order)
		w := walks[k]
		walks = walks[k+1:]
		phi0 := w.Order.Sub(number.One).Sub(w.Last).Div(number.Int(2))
		c.Equal(&row.Min, w.Min, "walk.table", "min P")
		c.Equal(&row.Max, w.Max, "walk.table", "max P")
		c.Equal(&row.Oscillation, w.Max.Sub(w.Min), "walk.table", "the oscillation")
		c.Equal(&row.Margin, w.Margin(), "walk.table", "the margin")
		c.Equal(&row.InfPhi, phi0.Add(w.Min), "walk.table", "inf Phi")
		c.Equal(&row.SupPhi, phi0.Add(number.One).Add(w.Max), "walk.table", "sup Phi")
	}
}

func (t *OrderTower) walk(c *check.Check) Walk {
	alpha := t.Order.Sqrt()
	beta := alpha.Frac()
	f := []towers.Step{
		{Interval: number.HalfOpen(number.Zero, beta), Value: beta.Sub(number.One)},
		{Interval: number.HalfOpen(beta, number.One), Value: beta},
	}
	path := t.Fold(c, alpha.Inv(), f, alpha.Inv(), t.Order.Sub(number.One))
	return Walk{t.Order.Num, path.Min.Value, path.Min.At, path.Max.Value, path.Max.At, path.Sum}
}
