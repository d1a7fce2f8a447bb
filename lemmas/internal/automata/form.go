package automata

import (
	"encoding/binary"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/ring"
)

// part is size·x + phase·frac(ξx) for a variable x.
type part struct {
	x           machine.Var
	size, phase ring.Number
}

// form is a constant plus parts, none of them zero, in rising order of their variables.
type form struct {
	constant ring.Number
	parts    []part
}

func variable(x machine.Var) form { return form{parts: []part{{x: x, size: ring.Int(1)}}} }

func (f form) isConstant() bool { return len(f.parts) == 0 }

func (f form) vars() []machine.Var {
	vars := make([]machine.Var, len(f.parts))
	for i, p := range f.parts {
		vars[i] = p.x
	}
	return vars
}

// with returns f and one more part, whose variable comes after those of f.
func (f form) with(p part) form {
	if !p.size.IsZero() || !p.phase.IsZero() {
		f.parts = append(f.parts, p)
	}
	return f
}

func (f form) plus(g form) form {
	sum := form{f.constant.Add(g.constant), make([]part, 0, len(f.parts)+len(g.parts))}
	a, b := f.parts, g.parts
	for len(a) > 0 || len(b) > 0 {
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].x < b[0].x:
			sum, a = sum.with(a[0]), a[1:]
		case len(a) == 0 || b[0].x < a[0].x:
			sum, b = sum.with(b[0]), b[1:]
		default:
			sum, a, b = sum.with(part{a[0].x, a[0].size.Add(b[0].size), a[0].phase.Add(b[0].phase)}), a[1:], b[1:]
		}
	}
	return sum
}

func (f form) shifted(c ring.Number) form { return form{f.constant.Add(c), f.parts} }

func (f form) times(c ring.Number) form {
	product := form{f.constant.Mul(c), make([]part, 0, len(f.parts))}
	for _, p := range f.parts {
		product = product.with(part{p.x, p.size.Mul(c), p.phase.Mul(c)})
	}
	return product
}

func (f form) negated() form { return f.times(ring.Int(-1)) }

func (f form) minus(g form) form { return f.plus(g.negated()) }

// bounds returns the range of a phase form.
func (f form) bounds() (lo, hi ring.Number) {
	lo, hi = f.constant, f.constant
	for _, p := range f.parts {
		if p.phase.Sign() < 0 {
			lo = lo.Add(p.phase)
		} else {
			hi = hi.Add(p.phase)
		}
	}
	return lo, hi
}

// split returns the whole form N, the least d and the phase form P with f = N/d + P.
func (f form) split(slope ring.Number) (whole form, d ring.Number, phase form) {
	d, phase.constant = ring.Int(1), f.constant
	for _, p := range f.parts {
		a, b := p.size.PartsOver(slope)
		whole = whole.with(part{p.x, p.size, b.Neg()})
		phase = phase.with(part{x: p.x, phase: p.phase.Add(b)})
		d = d.Mul(a.Mul(d).Denominator())
		d = d.Mul(b.Mul(d).Denominator())
	}
	return whole.times(d), d, phase
}

// integers returns the a and b of a·x + b·floor(ξx), for a part of a whole form.
func (p part) integers(slope ring.Number) (a, b ring.Number) {
	return p.size.Add(p.phase.Mul(slope)), p.phase.Neg()
}

// gcd returns the greatest common divisor of two rationals.
func gcd(a, b ring.Number) ring.Number {
	for !b.IsZero() {
		a, b = b, mod(a, b)
	}
	return a.Abs()
}

func mod(a, b ring.Number) ring.Number { return a.Sub(b.Mul(a.Div(b).Floor())) }

// forms numbers the forms that machines output.
type forms struct {
	list    []form
	known   map[string]int
	numbers map[ring.Key]uint32
	buffer  []byte
}

func (fs *forms) code(x ring.Number) uint32 {
	if k, small := x.Int64(); small && -1<<20 < k && k < 1<<20 {
		return uint32(k + 1<<20)
	}
	code, known := fs.numbers[x.Key()]
	if !known {
		code = uint32(len(fs.numbers) + 1<<21)
		fs.numbers[x.Key()] = code
	}
	return code
}

// key returns bytes that only equal forms have. They last until the next call.
func (fs *forms) key(f form) []byte {
	key := binary.LittleEndian.AppendUint32(fs.buffer[:0], fs.code(f.constant))
	for _, p := range f.parts {
		for _, word := range [...]uint32{uint32(p.x), fs.code(p.size), fs.code(p.phase)} {
			key = binary.LittleEndian.AppendUint32(key, word)
		}
	}
	fs.buffer = key
	return key
}

func (fs *forms) number(f form) int {
	key := fs.key(f)
	id, known := fs.known[string(key)]
	if !known {
		id, fs.list = len(fs.list), append(fs.list, f)
		fs.known[string(key)] = id
	}
	return id
}
