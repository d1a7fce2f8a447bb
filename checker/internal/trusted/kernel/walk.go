package kernel

import (
	"fmt"
	"slices"
	"strings"
)

// Margins says where, over a range of orders, the margin is least.
type Margins struct {
	From       Integer   `key:"from"`
	To         Integer   `key:"to"`
	Least      Num       `key:"least-margin"`
	AttainedAt []Integer `key:"attained-at"`
}

// WalkExtrema claims the least margin over a range of orders, and a table for some of them.
type WalkExtrema struct {
	Margins
	Table []WalkRow `key:"table?"`
}

type WalkRow struct {
	Order       Integer `key:"order"`
	Min         Num     `key:"min"`
	Max         Num     `key:"max"`
	Oscillation Num     `key:"oscillation"`
	Margin      Num     `key:"margin"`
	InfPhi      Num     `key:"inf-phi"`
	SupPhi      Num     `key:"sup-phi"`
}

type WalkProof struct {
	Runs   []string    `key:"runs?"`
	Towers []WalkTower `key:"towers?"`
	Parts  []WalkPart  `key:"parts?"`
	walks  []Walk      // of every tower, and of the runs that the claim singles out, once verified
}

type WalkTower struct {
	Order Integer `key:"order"`
	Tower
}

type WalkPart struct {
	ID string `key:"id"`
	Margins
}

// A Walk holds the extrema of P for one order, where they are, and P(r − 1).
type Walk struct{ Order, Min, MinAt, Max, MaxAt, Last Num }

// Margin is √r − 1 − (max P − min P).
func (w *Walk) Margin() Num { return w.Order.Sqrt().Sub(one).Sub(w.Max).Add(w.Min) }

func (claim *WalkExtrema) compile(*check) {}

func (claim *WalkExtrema) Statement() string {
	var text strings.Builder
	if claim.From.Equal(claim.To.Num) {
		fmt.Fprintf(&text, "At the order r = %v, the margin sqrt(r) - 1 - (max P - min P) of the walk P is %v", claim.From, claim.Least)
	} else {
		fmt.Fprintf(&text, "For every non-square order r from %v to %v, the margin sqrt(r) - 1 - (max P - min P) of the walk P is at least %v, with equality only at r = %s",
			claim.From, claim.To, claim.Least, join(claim.AttainedAt, ", "))
	}
	const mostShown = 8
	for _, row := range claim.Table[:min(len(claim.Table), mostShown)] {
		fmt.Fprintf(&text, "; at r = %v, min P = %v, max P = %v, oscillation %v, margin %v, inf Phi = %v, sup Phi = %v",
			row.Order, row.Min, row.Max, row.Oscillation, row.Margin, row.InfPhi, row.SupPhi)
	}
	if more := len(claim.Table) - mostShown; more > 0 {
		fmt.Fprintf(&text, "; and as the claim's table gives for %d more orders", more)
	}
	return text.String() + "."
}

// nonSquare returns the first non-square from r on, for r ≥ 2.
func nonSquare(r Num) Num { return pick(r.Sqrt().IsRational(), r.Add(one), r) }

func (proof *WalkProof) verify(c *check, of Claim) {
	claim := of.(*WalkExtrema)
	require(one.Less(claim.From.Num) && !claim.To.Less(nonSquare(claim.From.Num)), "walk.range", "the range from %v to %v is not one of orders ≥ 2 with a non-square", claim.From, claim.To)
	c.at(proof)
	require(min(len(proof.Runs), 1)+min(len(proof.Towers), 1)+min(len(proof.Parts), 1) == 1, "walk.method", "the proof needs exactly one of runs, towers and parts")

	// Rows come in order, and next is the first order that none has covered.
	next := nonSquare(claim.From.Num)
	order := func(r Num) {
		if !r.Equal(next) || claim.To.Less(r) {
			fail("walk.orders", "found the order %v where %s should be", r, pick(claim.To.Less(next), "no more", next.String()))
		}
		c.weigh(claim.Least)
		next = nonSquare(c.weigh(r).Add(one))
	}
	var attained []Integer
	margin := func(x Num, at ...Integer) {
		if sign := x.Cmp(c.weigh(claim.Least)); sign == 0 {
			attained = append(attained, at...)
		} else if sign < 0 {
			c.at(&claim.Least)
			fail("walk.least", "the margin at r = %v is %v, below the claimed %v", at[0], x, claim.Least)
		}
	}
	// A walk with a greater margin and no row in the table needs no second look.
	proof.walks = c.runs(proof.Runs, order, func(w Walk) bool {
		_, listed := slices.BinarySearchFunc(claim.Table, w.Order, func(row WalkRow, r Num) int { return row.Order.Cmp(r) })
		return listed || !claim.Least.Less(w.Margin())
	})
	for k := range proof.Towers {
		t := &proof.Towers[k]
		c.at(t)
		order(t.Order.Num)
		proof.walks = append(proof.walks, t.walk(c))
	}
	for k := range proof.walks {
		margin(proof.walks[k].Margin(), Integer{proof.walks[k].Order})
	}
	for k := range proof.Parts {
		part := &proof.Parts[k]
		part.rely(c)
		require(nonSquare(part.From.Num).Equal(next) && !claim.To.Less(part.To.Num), "walk.parts", "the next part should start at the order %v and end by %v", next, claim.To)
		next = nonSquare(part.To.Add(one))
		margin(part.Least, part.AttainedAt...)
	}
	c.at(proof)
	require(claim.To.Less(next), "walk.orders", "the order %v is left out", next)
	c.at(&claim.AttainedAt)
	require(len(attained) > 0, "walk.attained", "no order has the margin %v", claim.Least)
	require(sameIntegers(attained, claim.AttainedAt), "walk.attained", "the least margin is attained at r = %s, not at %s", join(attained, ", "), join(claim.AttainedAt, ", "))
	claim.table(c, proof.walks)
}

func sameIntegers(xs, ys []Integer) bool {
	return slices.EqualFunc(xs, ys, func(x, y Integer) bool { return x.Equal(y.Num) })
}

// rely requires a verified theorem that claims what the row says.
func (part *WalkPart) rely(c *check) {
	c.at(part)
	theorem := c.given[part.ID]
	require(theorem != nil, "walk.dependency", "no valid certificate has the id %.110q", part.ID)
	other, ok := theorem.claim.(*WalkExtrema)
	require(ok && other.From.Equal(part.From.Num) && other.To.Equal(part.To.Num) && other.Least.Equal(part.Least) && sameIntegers(other.AttainedAt, part.AttainedAt),
		"walk.relied", "%s does not claim what this row relies on", theorem.id)
}

func (claim *WalkExtrema) table(c *check, walks []Walk) {
	for k := range claim.Table {
		row := &claim.Table[k]
		c.at(row)
		i, found := slices.BinarySearchFunc(walks, row.Order.Num, func(w Walk, r Num) int { return w.Order.Cmp(r) })
		require(found, "walk.row", "the order %v is out of turn, or not established by this proof", row.Order)
		w := walks[i]
		walks = walks[i+1:]
		phi0 := w.Order.Sub(one).Sub(w.Last).Div(Int(2))
		c.equal(&row.Min, w.Min, "walk.table", "min P")
		c.equal(&row.Max, w.Max, "walk.table", "max P")
		c.equal(&row.Oscillation, w.Max.Sub(w.Min), "walk.table", "the oscillation")
		c.equal(&row.Margin, w.Margin(), "walk.table", "the margin")
		c.equal(&row.InfPhi, phi0.Add(w.Min), "walk.table", "inf Phi")
		c.equal(&row.SupPhi, phi0.Add(one).Add(w.Max), "walk.table", "sup Phi")
	}
}

func (t *WalkTower) walk(c *check) Walk {
	alpha := t.Order.Sqrt()
	beta := alpha.Frac()
	f := []Step{{halfOpen(zero, beta), beta.Sub(one)}, {halfOpen(beta, one), beta}}
	path := t.fold(c, alpha.Inv(), f, alpha.Inv(), t.Order.Sub(one))
	return Walk{t.Order.Num, path.min.value, path.min.at, path.max.value, path.max.at, path.sum}
}
