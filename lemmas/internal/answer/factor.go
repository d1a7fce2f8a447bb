package answer

import (
	"slices"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// The most values of a factor that is written out by cases, and the most subterms looked at to find them.
const (
	maxFactorValues = 16
	maxEnclosures   = 100_000
)

// byCases returns the problem with its products, quotients and powers made linear
// where an operand is an integer with few values: if h is 0 or 1, h*y is if(h = 0, 0*y, 1*y).
// It returns nil if there is none, or if the claim mixes fields.
func (p *Problem) byCases() *Problem {
	defer ring.Recover(new(error))
	b := bounder{seen: map[*lang.Expr]enclosure{}}
	index := []enclosure{{varies: true, bounded: true, integer: true, rate: ring.Int(1)}}
	b.of(p.claim.Formula, index)
	for _, counted := range p.claim.Counted() {
		b.of(counted.Body, index)
	}
	if b.steps > maxEnclosures {
		return nil
	}
	changed, size := false, 0
	claim, err := p.claim.Rewrite(func(old, next *lang.Expr) *lang.Expr {
		i, values := b.operand(old)
		if values == nil || size > maxEnclosures {
			return next
		}
		e := cases(next, i, values)
		changed = true
		e.Walk(func(*lang.Expr) { size++ })
		return e
	})
	if err != nil || !changed {
		return nil
	}
	linear := *p
	linear.claim = claim
	return &linear
}

// cases writes out an operation for each value of one argument.
func cases(e *lang.Expr, i int, values []ring.Number) *lang.Expr {
	value, at := lang.Integer(values[0].BigInt()), *e
	at.Args = slices.Clone(e.Args)
	if at.Args[i] = value; len(values) == 1 {
		return &at
	}
	return lang.Named("if", lang.Compare(e.Args[i], lang.Eq, value), &at, cases(e, i, values[1:]))
}

// An enclosure is what is known of a term for every integer n: if it is
// bounded, lo ≤ term − rate·n ≤ hi.
type enclosure struct {
	varies, bounded, integer bool
	rate, lo, hi             ring.Number
}

// A bounder finds an enclosure for each subterm that holds in every call.
type bounder struct {
	seen  map[*lang.Expr]enclosure
	steps int
}

// operand returns an argument that keeps e from being linear and has few values, and those values.
func (b *bounder) operand(e *lang.Expr) (int, []ring.Number) {
	var candidates []int
	switch varies := func(i int) bool { return b.seen[e.Args[i]].varies }; {
	case e.Op == lang.Mul && varies(0) && varies(1):
		candidates = []int{0, 1}
	case (e.Op == lang.Div || e.Op == lang.Pow) && varies(1):
		candidates = []int{1}
	case e.Op == lang.Pow && varies(0):
		candidates = []int{0}
	}
	for _, i := range candidates {
		if x := b.seen[e.Args[i]]; x.bounded && x.integer && x.rate.IsZero() {
			var values []ring.Number
			for k := x.lo.Ceil(); !x.hi.Less(k) && len(values) <= maxFactorValues; k = k.Add(ring.Int(1)) {
				values = append(values, k)
			}
			if len(values) <= maxFactorValues {
				return i, values
			}
		}
	}
	return 0, nil
}

func (b *bounder) of(e *lang.Expr, frame []enclosure) enclosure {
	if b.steps++; b.steps > maxEnclosures {
		return enclosure{}
	}
	args := make([]enclosure, len(e.Args))
	for i, a := range e.Args {
		switch {
		case i == 0 && (e.Binds() || e.Op == lang.Count):
		case i == len(args)-1 && e.Binds():
			args[i] = b.of(a, append(slices.Clip(frame[:e.Bound().Slot]), args[1].or(args[2])))
		default:
			args[i] = b.of(a, frame)
		}
	}
	x := b.operate(e, args, frame)
	x.varies = x.varies || slices.ContainsFunc(args, func(a enclosure) bool { return a.varies })
	if before, ok := b.seen[e]; ok {
		b.seen[e] = before.or(x)
	} else {
		b.seen[e] = x
	}
	return x
}

func (b *bounder) operate(e *lang.Expr, args, frame []enclosure) enclosure {
	switch e.Op {
	case lang.Int:
		return point(ring.BigInt(e.Int))
	case lang.Local:
		return frame[e.Slot]
	case lang.Variable:
		return enclosure{varies: true}
	case lang.Call:
		if e.Def.Builtin && e.Name == "mod" && args[0].integer && args[1].isPoint() && args[1].integer &&
			args[1].lo.Sign() > 0 {
			return enclosure{bounded: true, integer: true, hi: args[1].lo.Sub(ring.Int(1))}
		}
		return b.of(e.Def.Body, args)
	case lang.Neg:
		return args[0].times(ring.Int(-1))
	case lang.Add:
		return args[0].plus(args[1])
	case lang.Sub:
		return args[0].plus(args[1].times(ring.Int(-1)))
	case lang.Mul:
		return args[0].product(args[1])
	case lang.Div:
		if args[1].isPoint() && !args[1].lo.IsZero() {
			return args[0].times(args[1].lo.Inv())
		}
	case lang.Floor:
		return args[0].floor()
	case lang.If:
		return args[1].or(args[2])
	case lang.Sqrt:
		if args[0].isPoint() && args[0].lo.Sign() >= 0 {
			if root, err := ring.Sqrt(args[0].lo); err == nil {
				return point(root)
			}
		}
	case lang.Pow:
		if k, ok := args[1].lo.Int64(); ok && args[1].isPoint() && max(k, -k) <= maxFactorValues &&
			args[0].isPoint() && !args[0].lo.IsZero() {
			return point(args[0].lo.Pow(int(k)))
		}
	}
	return enclosure{}
}

func point(x ring.Number) enclosure {
	const maxBits = 1 << 10
	return enclosure{bounded: x.BitLen() <= maxBits, integer: x.IsInt(), lo: x, hi: x}
}

func (x enclosure) isPoint() bool { return x.bounded && x.rate.IsZero() && x.lo.Equal(x.hi) }

func (x enclosure) times(c ring.Number) enclosure {
	switch {
	case !x.bounded:
		return enclosure{integer: x.integer && c.IsInt()}
	case x.isPoint():
		return point(x.lo.Mul(c))
	}
	lo, hi := x.lo.Mul(c), x.hi.Mul(c)
	return enclosure{bounded: true, integer: x.integer &&
		c.IsInt(), rate: x.rate.Mul(c), lo: ring.Min(lo, hi), hi: ring.Max(lo, hi)}
}

func (x enclosure) product(y enclosure) enclosure {
	switch {
	case x.isPoint():
		return y.times(x.lo)
	case y.isPoint():
		return x.times(y.lo)
	case !x.bounded || !y.bounded || !x.rate.IsZero() || !y.rate.IsZero():
		return enclosure{integer: x.integer && y.integer}
	}
	z := y.times(x.lo).or(y.times(x.hi))
	z.integer = x.integer && y.integer
	return z
}

func (x enclosure) plus(y enclosure) enclosure {
	z := enclosure{bounded: x.bounded && y.bounded, integer: x.integer && y.integer}
	if z.bounded {
		z.rate, z.lo, z.hi = x.rate.Add(y.rate), x.lo.Add(y.lo), x.hi.Add(y.hi)
	}
	return z.tightened()
}

func (x enclosure) floor() enclosure {
	if x.bounded && x.rate.IsZero() {
		return enclosure{bounded: true, integer: true, lo: x.lo.Floor(), hi: x.hi.Floor()}
	}
	return enclosure{bounded: x.bounded, integer: true, rate: x.rate, lo: x.lo.Sub(ring.Int(1)), hi: x.hi}
}

// tightened rounds the bounds of an integer inward.
func (x enclosure) tightened() enclosure {
	if x.bounded && x.integer && x.rate.IsZero() {
		x.lo, x.hi = x.lo.Ceil(), x.hi.Floor()
	}
	return x
}

// or encloses both.
func (x enclosure) or(y enclosure) enclosure {
	return enclosure{
		varies: x.varies || y.varies, bounded: x.bounded && y.bounded && x.rate.Equal(y.rate), integer: x.integer &&
			y.integer,
		rate: x.rate, lo: ring.Min(x.lo, y.lo), hi: ring.Max(x.hi, y.hi),
	}
}
