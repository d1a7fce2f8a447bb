// Package cells is the rule of schema/cells.md, with its kinds for-all, counterexample and shift-set.
//
// A formula in n, and perhaps a real parameter d, is expanded into affine forms and floors
// (form.go, linear.go). A frame gives each n a residue and a phase θ (frame.go). On a cell,
// a convex set of points (n, θ, d), the floors become forms and the comparisons are decided
// (cell.go, simplify.go). Parts divide a range of n into cells (goal.go, parts.go), and a piece
// that stays undecided must hold at most one n (pieces.go). The kinds are in forall.go and shifts.go.
package cells

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A Form is the affine function N·n + Theta·θ + D·d + Const.
type Form struct{ N, Theta, D, Const number.Num }

// The three coordinates, as forms.
var (
	formN     = Form{N: number.One}
	formTheta = Form{Theta: number.One}
	formD     = Form{D: number.One}
)

func (f Form) add(g Form) Form {
	return Form{f.N.Add(g.N), f.Theta.Add(g.Theta), f.D.Add(g.D), f.Const.Add(g.Const)}
}

func (f Form) sub(g Form) Form {
	return Form{f.N.Sub(g.N), f.Theta.Sub(g.Theta), f.D.Sub(g.D), f.Const.Sub(g.Const)}
}

func (f Form) scale(x number.Num) Form {
	return Form{f.N.Mul(x), f.Theta.Mul(x), f.D.Mul(x), f.Const.Mul(x)}
}

func (f Form) equal(g Form) bool {
	return f.Const.Equal(g.Const) && f.N.Equal(g.N) && f.Theta.Equal(g.Theta) && f.D.Equal(g.D)
}

func (f Form) isConstant() bool { return f.N.IsZero() && f.Theta.IsZero() && f.D.IsZero() }

// A vertex is a point (n, θ, d), or a direction.
type vertex struct{ n, theta, d number.Num }

// along returns the value of f at v without the constant, or its rate in the direction v.
func (f *Form) along(v *vertex) number.Num {
	return f.N.Mul(v.n).Add(f.Theta.Mul(v.theta)).Add(f.D.Mul(v.d))
}

func (f *Form) at(v *vertex) number.Num { return f.along(v).Add(f.Const) }

// weigh charges for an operation that gave f.
func (f *Form) weigh(c *check.Check) {
	c.Weigh(f.N)
	c.Weigh(f.Theta)
	c.Weigh(f.D)
	c.Weigh(f.Const)
}
