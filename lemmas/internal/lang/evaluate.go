package lang

import (
	"fmt"
	"math/big"
	"slices"

	"beattycert/ring"
)

// DefaultWork is about one second of evaluation, in operations on machine words.
const DefaultWork = 30_000_000

const (
	maxBits = 1 << 16 // of any value
	maxMemo = 1 << 17 // calls remembered
)

// Growth says that Low ≤ A(k) − Rate·k ≤ High for every k ≥ 1, with Rate > 0.
type Growth struct{ Rate, Low, High ring.Number }

// Extension evaluates what has no closed form. Its methods may call the evaluator, and panic with an *Error.
type Extension interface {
	// Term returns a term of a sequence at an index of its domain, or false to have the rule evaluated.
	Term(d *Def, index ring.Number) (ring.Number, bool)
	// Search evaluates a quantifier, a First, a Matches or a Count. The frame may be longer than its scope.
	Search(e *Expr, frame []ring.Number) ring.Number
}

// Evaluator gives the exact values of resolved expressions. It remembers calls
// and partial sums from one n to the next, so Values must not change once it is
// in use. Its errors are of type *Error.
type Evaluator struct {
	Growth map[string]Growth // of each sequence that is counted
	Values []ring.Number     // of the real variables
	Work   int               // what is left to spend
	Extend Extension         // may be nil

	// What a checker has to repeat.
	Evaluations int // calls of Value
	Spent       int // the work so far, as if only sums from one fixed start were remembered
	Longest     int // the bits of the longest value

	claim     *Claim
	stack     []ring.Number // the frames of the calls in progress
	frame     int           // where the last one starts
	depth     int
	constants map[*Expr]ring.Number
	calls     map[callKey]ring.Number
	sums      map[*Expr]*partialSums
	site      *Expr // the call of a built-in definition in progress, which is blamed for its faults
}

type callKey struct {
	def  *Def
	args [3]int64
}

// NewEvaluator returns an evaluator with DefaultWork to spend.
func NewEvaluator(c *Claim) *Evaluator {
	return &Evaluator{
		Work:      DefaultWork,
		claim:     c,
		constants: map[*Expr]ring.Number{},
		calls:     map[callKey]ring.Number{},
		sums:      map[*Expr]*partialSums{},
	}
}

// Holds reports whether the claim's formula is true at n.
func (v *Evaluator) Holds(n ring.Number) (bool, error) { return v.Truth(v.claim.Formula, n) }

// Truth evaluates a condition in a frame, which for a formula is n.
func (v *Evaluator) Truth(condition *Expr, frame ...ring.Number) (bool, error) {
	x, err := v.Value(condition, frame...)
	return !x.IsZero(), err
}

// Value evaluates a term in a frame. A condition has the value 1 or 0.
func (v *Evaluator) Value(e *Expr, frame ...ring.Number) (x ring.Number, err error) {
	top, outer, depth, site := len(v.stack), v.frame, v.depth, v.site
	defer func() {
		v.stack, v.frame, v.depth, v.site = v.stack[:top], outer, depth, site
		switch fault := recover().(type) {
		case nil:
		case *Error:
			if err = fault; e == v.claim.Formula && len(frame) > 0 && fault.Term != nil && fault.Term.reads != 0 {
				fault.Reason += fmt.Sprintf(", at n = %v", frame[0])
			}
		default:
			panic(fault)
		}
	}()
	v.Evaluations++
	v.stack, v.frame, v.site = append(v.stack, frame...), top, nil
	return v.value(e), nil
}

func (v *Evaluator) fail(fault Fault, e *Expr, format string, args ...any) {
	if v.site != nil {
		e = v.site
	}
	panic(&Error{Fault: fault, Term: e, Pos: e.Pos, Reason: fmt.Sprintf(format, args...)})
}

func (v *Evaluator) spend(work int) {
	v.Spent += work
	if v.Work -= work; v.Work < 0 {
		panic(&Error{Fault: TooLarge, Reason: "evaluation takes more work than the limit"})
	}
}

// sized charges for a result by its length.
func (v *Evaluator) sized(e *Expr, x ring.Number) ring.Number {
	if bits := x.BitLen(); bits > maxBits {
		v.fail(TooLarge, e, "its value has more than %d bits", maxBits)
	} else if words := bits / 64; words > 0 {
		v.Longest = max(v.Longest, bits)
		v.spend(40 + 20*words + words*words/4)
	}
	return x
}

func truth(holds bool) ring.Number {
	if holds {
		return ring.Int(1)
	}
	return ring.Number{}
}

func (v *Evaluator) holds(e *Expr) bool { return !v.value(e).IsZero() }

func (v *Evaluator) value(e *Expr) ring.Number {
	v.spend(1)
	switch {
	case e.Op == Local:
		return v.stack[v.frame+e.Slot]
	case e.Op == Variable:
		return v.Values[e.Slot]
	case e.Op == Int:
		return number(e.Int)
	case e.reads != 0:
		return v.compute(e)
	}
	x, ok := v.constants[e]
	if !ok {
		x = v.compute(e)
		v.constants[e] = x
	}
	return x
}

func (v *Evaluator) compute(e *Expr) ring.Number {
	if v.depth++; v.depth > 5*maxHeight {
		v.fail(TooLarge, e, "the definitions are nested too deeply")
	}
	x := v.operate(e)
	v.depth--
	return x
}

func (v *Evaluator) operate(e *Expr) ring.Number {
	args := e.Args
	switch e.Op {
	case Call:
		top := len(v.stack)
		for _, a := range args {
			x := v.value(a)
			v.stack = append(v.stack, x)
		}
		return v.call(e, top)
	case Neg:
		return v.value(args[0]).Neg()
	case Add, Sub, Mul, Div:
		return v.arithmetic(e, e.Op, v.value(args[0]), v.value(args[1]))
	case Pow:
		return v.power(e, v.value(args[0]), v.integer(args[1]))
	case Floor:
		return v.sized(e, v.value(args[0])).Floor()
	case Sqrt:
		return v.root(e, v.value(args[0]))
	case If:
		if v.holds(args[0]) {
			return v.value(args[1])
		}
		return v.value(args[2])
	case Sum, Least, Greatest, All:
		return v.fold(e)
	case Iterate:
		return v.iterate(e)
	case First, Forall, Exists, Matches:
		if v.Extend == nil {
			v.fail(Outside, e, "it is not evaluated directly")
		}
		return v.Extend.Search(e, slices.Clip(v.stack[v.frame:]))
	case Nth:
		index := v.integer(args[0])
		i, ok := index.Int64()
		if !ok || i < 1 || i >= int64(len(args)) {
			v.fail(Undefined, e, "the list has no entry %v", index)
		}
		return v.value(args[i])
	case Count:
		if v.Extend != nil {
			return v.Extend.Search(e, slices.Clip(v.stack[v.frame:]))
		}
		return v.count(e, v.value(args[1]))
	case Chain:
		return truth(v.chain(e))
	case Not:
		return truth(!v.holds(args[0]))
	case And:
		return truth(v.holds(args[0]) && v.holds(args[1]))
	case Or:
		return truth(v.holds(args[0]) || v.holds(args[1]))
	case Implies:
		return truth(!v.holds(args[0]) || v.holds(args[1]))
	}
	return truth(v.holds(args[0]) == v.holds(args[1]))
}

func (v *Evaluator) chain(e *Expr) bool {
	x := v.value(e.Args[0])
	for i, r := range e.Rels {
		y := v.value(e.Args[i+1])
		if !r.Holds(v.sized(e, x).Cmp(v.sized(e, y))) {
			return false
		}
		x = y
	}
	return true
}

// call applies e.Def to the arguments on the stack from top on, and pops them.
func (v *Evaluator) call(e *Expr, top int) ring.Number {
	if e.Def.Sort >= ArbitraryInteger || v.Extend == nil && (e.Def.Sort != Formula || e.Def.Recursive) {
		v.fail(Outside, e, "%s has no closed form to evaluate", e.Def.Name)
	}
	if e.Def.HasFirstIndex() {
		if x, known := v.indexed(e, v.stack[top]); known {
			v.stack = v.stack[:top]
			return x
		}
	}
	key := callKey{def: e.Def}
	memo := !e.Def.Builtin && len(v.stack)-top <= len(key.args)
	for i := 0; memo && top+i < len(v.stack); i++ {
		key.args[i], memo = v.stack[top+i].Int64()
	}
	x, known := ring.Number{}, false
	if memo {
		v.spend(4)
		x, known = v.calls[key]
	}
	if !known {
		frame, site := v.frame, v.site
		if v.frame = top; e.Def.Builtin {
			v.site = e
		}
		x = v.value(e.Def.Rule(v.stack[top:]...))
		v.frame, v.site = frame, site
	}
	if memo && !known {
		if len(v.calls) >= maxMemo {
			clear(v.calls)
		}
		v.calls[key] = x
	}
	v.stack = v.stack[:top]
	return x
}

// indexed checks that an index is in the domain of a sequence, and offers it to the extension.
func (v *Evaluator) indexed(call *Expr, index ring.Number) (ring.Number, bool) {
	d := call.Def
	if first := d.FirstIndex(); !index.IsInt() || index.Less(number(first)) {
		v.fail(Undefined, call, "%s has no term at %v, as its indices are the integers from %v", d.Name, index, first)
	}
	if v.Extend == nil {
		return ring.Number{}, false
	}
	return v.Extend.Term(d, index)
}

// Rule returns what defines a Formula at some arguments: a base case, or else its body.
func (d *Def) Rule(args ...ring.Number) *Expr {
	for _, c := range d.Cases {
		if args[0].Equal(number(c.At)) {
			return c.Value
		}
	}
	return d.Body
}

func number(k *big.Int) ring.Number {
	if k.IsInt64() {
		return ring.Int(k.Int64())
	}
	return ring.BigInt(k)
}

func (v *Evaluator) arithmetic(e *Expr, op Op, x, y ring.Number) ring.Number {
	if !ring.SameField(x, y) {
		v.fail(Outside, e, "it mixes two quadratic fields, of %v and of %v", x.Root(), y.Root())
	}
	switch op {
	case Add:
		return v.sized(e, x.Add(y))
	case Sub:
		return v.sized(e, x.Sub(y))
	case Mul:
		return v.sized(e, x.Mul(y))
	}
	if y.IsZero() {
		v.fail(Undefined, e, "division by zero")
	}
	return v.sized(e, x.Div(y))
}

func (v *Evaluator) power(e *Expr, x, exponent ring.Number) ring.Number {
	if x.IsZero() && exponent.Sign() < 0 {
		v.fail(Undefined, e, "division by zero")
	}
	k, ok := exponent.Int64()
	if !ok || max(k, -k) > maxBits || max(k, -k)*int64(x.BitLen()-1) > 2*maxBits {
		v.fail(TooLarge, e, "the power is too large")
	}
	v.spend(exponent.BitLen())
	return v.sized(e, x.Pow(int(k)))
}

func (v *Evaluator) root(e *Expr, x ring.Number) ring.Number {
	if x.Sign() < 0 {
		v.fail(Undefined, e, "the square root of the negative number %v", x)
	}
	v.spend(8 + 4*x.BitLen())
	y, err := ring.Sqrt(v.sized(e, x))
	if err != nil {
		v.fail(Outside, e, "the square root of the irrational number %v is not taken", x)
	}
	return y
}

func (v *Evaluator) integer(e *Expr) ring.Number {
	x := v.value(e)
	if !x.IsInt() {
		v.fail(Outside, e, "an exponent, a bound or an index must be an integer, and this is %v", x)
	}
	return x
}

func (v *Evaluator) count(e *Expr, x ring.Number) ring.Number {
	g, ok := v.Growth[e.Def.Name]
	if !ok {
		v.fail(Outside, e, "no bound on the growth of %s is known", e.Def.Name)
	}
	one := ring.Int(1)
	index := func(offset ring.Number) ring.Number {
		return v.arithmetic(e, Div, v.arithmetic(e, Sub, x, offset), g.Rate)
	}
	var hits int64
	for k, last := ring.Max(one, index(g.High).Ceil()), index(g.Low); k.Cmp(last) <= 0; k = v.sized(e, k.Add(one)) {
		v.stack = append(v.stack, k)
		if v.call(e, len(v.stack)-1).Equal(x) {
			hits++
		}
	}
	return ring.Int(hits)
}
