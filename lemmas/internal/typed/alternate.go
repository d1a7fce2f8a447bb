package typed

import (
	"math/big"
	"slices"

	"beattycert/lemmas/internal/lang"
)

// alternate rewrites (-1)^k, which is not linear in k, as if(mod(k, 2) = 0, 1, -1).
// The two agree only on integers, so k must be one by its form wherever the formula reaches it.
func alternate(c *lang.Claim) *lang.Claim {
	a := integrality{exponents: map[*lang.Expr]bool{}, calls: map[integralCall]bool{}}
	a.of(c.Formula, []bool{true})
	if len(a.exponents) == 0 || !c.Indexed && !c.Extended {
		return c
	}
	return must(c.Rewrite(func(old, next *lang.Expr) *lang.Expr {
		if !a.exponents[old] {
			return next
		}
		return named(old.Pos, "if", residue(next.Args[1], lang.Small(2), 0), lang.Small(1), lang.Small(-1))
	}))
}

type integrality struct {
	exponents map[*lang.Expr]bool // for each power of −1, whether its exponent is always an integer
	calls     map[integralCall]bool
}

type integralCall struct {
	def      *lang.Def
	integers int // how many of the first arguments are integers; the others need not be
}

// of reports whether a term is an integer by its form, given which locals are.
func (a integrality) of(e *lang.Expr, frame []bool) bool {
	if e.Op == lang.Local {
		return frame[e.Slot]
	}
	args := make([]bool, len(e.Args))
	for i, arg := range e.Args {
		switch {
		case i == 0 && (e.Binds() || e.Op == lang.Count):
			args[i] = true
		case i == len(args)-1 && e.Binds():
			args[i] = a.of(arg, append(slices.Clip(frame[:e.Args[0].Slot]), !e.Real && e.Op != lang.Iterate))
		default:
			args[i] = a.of(arg, frame)
		}
	}
	switch e.Op {
	case lang.Variable, lang.Div, lang.Sqrt, lang.Iterate:
		return false
	case lang.Call:
		return a.call(e.Def, slices.Index(append(args, false), false))
	case lang.Count:
		a.call(e.Def, 1)
		return true
	case lang.Pow:
		if base := literal(e.Args[0]); base != nil && base.Cmp(big.NewRat(-1, 1)) == 0 && literal(e.Args[1]) == nil {
			always, seen := a.exponents[e]
			a.exponents[e] = args[1] && (always || !seen)
			return true
		}
		return args[0] && e.Args[1].Op == lang.Int
	}
	return e.Op == lang.Floor || e.Op == lang.First || e.IsCondition() || !slices.Contains(args, false)
}

func (a integrality) call(d *lang.Def, integers int) bool {
	if d.Sort == lang.Word || d.Sort == lang.Image {
		return true
	}
	if d.Sort == lang.Set {
		integers = 1 // the member
	}
	key := integralCall{d, integers}
	if _, seen := a.calls[key]; !seen {
		frame := make([]bool, len(d.Params))
		for i := range integers {
			frame[i] = true
		}
		a.calls[key] = false // for a recursive call
		integer := a.of(d.Body, frame)
		for _, c := range d.Cases {
			integer = a.of(c.Value, nil) && integer
		}
		a.calls[key] = integer
	}
	return a.calls[key]
}
