package automata

import (
	"slices"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// survey gathers the irrationals of a claim, from which a slope is chosen. It is rough and decides nothing.
type survey struct {
	floored  []ring.Number // the rates at which the argument of a floor grows with a variable
	compared []ring.Number // the same for the sides of comparisons
	bases    []ring.Number // of the numerations that patterns read
	roots    []ring.Number // all the square roots, for a claim with no irrational rate
	entered  []*lang.Def   // the sets and recursive definitions
	steps    int
}

// sketch is a term without its floors and offsets: either a constant, or the rates at which it grows.
type sketch struct {
	constant ring.Number
	rates    []ring.Number
}

const (
	surveySteps = 50_000
	maxRates    = 8
	maxRateBits = 256
)

func surveyOf(formula *lang.Expr) *survey {
	s := new(survey)
	s.visit(formula, nil)
	return s
}

func unknown() sketch { return sketch{rates: []ring.Number{ring.Int(1)}} }

// noted returns a list with those of the new numbers that it has room for.
func noted(list []ring.Number, irrational bool, numbers ...ring.Number) []ring.Number {
	list = slices.Clip(list)
	for _, x := range numbers {
		fits := len(list) < maxRates && x.BitLen() <= maxRateBits && !(irrational && x.IsRational())
		if fits && !slices.ContainsFunc(list, x.Equal) {
			list = append(list, x)
		}
	}
	return list
}

func (s *survey) visit(e *lang.Expr, frame []sketch) sketch {
	if s.steps++; s.steps > surveySteps {
		return unknown()
	}
	switch e.Op {
	case lang.Int:
		return sketch{constant: ring.BigInt(e.Int)}
	case lang.Local:
		if e.Slot >= len(frame) { // the index of a formula of format 1
			return unknown()
		}
		return frame[e.Slot]
	case lang.Count:
		s.visit(e.Args[1], frame)
		s.call(e.Def, []sketch{unknown()})
		return unknown()
	}
	args := make([]sketch, len(e.Args))
	for i, a := range e.Args {
		if e.Binds() && i == len(e.Args)-1 {
			args[i] = s.visit(a, append(slices.Clip(frame), unknown()))
		} else if !e.Binds() || i > 0 {
			args[i] = s.visit(a, frame)
		}
	}
	if e.Op == lang.Call {
		return s.call(e.Def, args)
	}
	return s.combine(e, args)
}

func (s *survey) call(d *lang.Def, args []sketch) sketch {
	switch {
	case d.Body == nil || d.Sort == lang.Image || slices.Contains(s.entered, d):
		return unknown()
	case d.Recursive || d.Sort == lang.Set:
		s.entered = append(s.entered, d)
		s.visit(d.Body, slices.Repeat([]sketch{unknown()}, len(args)))
		return unknown()
	}
	return s.visit(d.Body, args)
}

func (s *survey) combine(e *lang.Expr, args []sketch) sketch {
	var rates []ring.Number
	for _, a := range args {
		rates = noted(rates, false, a.rates...)
	}
	switch {
	case e.Op == lang.Matches && len(args) == 1:
		s.bases = noted(s.bases, true, NamedBase(e.System))
	case e.Op == lang.Matches:
		s.bases = noted(s.bases, true, args[1].constant)
	case e.IsCondition():
		s.compared = noted(s.compared, true, rates...)
	case e.Op == lang.If || e.Op == lang.Nth || e.Binds():
		return sketch{rates: noted(rates, false, ring.Int(1))}
	case e.Op == lang.Floor && len(rates) > 0:
		s.floored = noted(s.floored, true, rates...)
		return unknown()
	case len(rates) == 0:
		k := constantSketch(e.Op, args)
		s.roots = noted(s.roots, true, k.constant.Root())
		return k
	case e.Op == lang.Mul && len(args[0].rates) == 0:
		return args[1].scaled(args[0].constant)
	case e.Op == lang.Mul && len(args[1].rates) == 0:
		return args[0].scaled(args[1].constant)
	case e.Op == lang.Div && !args[1].constant.IsZero():
		return args[0].scaled(args[1].constant.Inv())
	}
	return sketch{rates: rates}
}

func (k sketch) scaled(c ring.Number) (scaled sketch) {
	for _, rate := range k.rates {
		if ring.SameField(rate, c) {
			scaled.rates = noted(scaled.rates, false, rate.Mul(c))
		}
	}
	return scaled
}

func constantSketch(op lang.Op, args []sketch) sketch {
	if len(args) == 0 {
		return unknown()
	}
	x, y := args[0].constant, args[len(args)-1].constant
	k, small := y.Int64()
	switch {
	case !ring.SameField(x, y) || x.BitLen() > maxBits:
	case op == lang.Neg:
		return sketch{constant: x.Neg()}
	case op == lang.Floor:
		return sketch{constant: x.Floor()}
	case op == lang.Add:
		return sketch{constant: x.Add(y)}
	case op == lang.Sub:
		return sketch{constant: x.Sub(y)}
	case op == lang.Mul:
		return sketch{constant: x.Mul(y)}
	case op == lang.Div && !y.IsZero():
		return sketch{constant: x.Div(y)}
	case op == lang.Pow && small && !x.IsZero() && max(k, -k) <= maxBits/int64(x.BitLen()):
		return sketch{constant: x.Pow(int(k))}
	case op == lang.Sqrt:
		if root, err := ring.Sqrt(x); err == nil {
			return sketch{constant: root}
		}
	}
	return unknown()
}
