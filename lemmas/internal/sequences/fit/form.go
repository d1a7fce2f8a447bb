package fit

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/ring"
)

// form is slope·n + constant, plus steps and a cycle, but for some exceptions.
type form struct {
	slope, constant ring.Number
	theta           ring.Number
	steps           []step
	cycle           []ring.Number // added at n, by its residue
	exceptions      []exception
}

// step is times·floor((n + shift)·θ + offset), or the same rounded up.
type step struct {
	times, shift int64
	offset       ring.Number
	up           bool
}

type exception struct{ n, term int64 }

const maxExceptions = 15

func (f *form) length() int { return len(f.steps) + len(f.cycle)/2 + len(f.exceptions) }

func (f *form) at(n int64) ring.Number {
	x := f.slope.Mul(ring.Int(n)).Add(f.constant)
	for _, s := range f.steps {
		inner, round := f.theta.Mul(ring.Int(n+s.shift)).Add(s.offset), ring.Number.Floor
		if s.up {
			round = ring.Number.Ceil
		}
		x = x.Add(round(inner).Mul(ring.Int(s.times)))
	}
	if len(f.cycle) > 0 {
		x = x.Add(f.cycle[modulo(n, int64(len(f.cycle)))])
	}
	return x
}

// completed gives the form its constant and its exceptions. It returns nil unless those are all near the start.
func (f *form) completed(s Series) *form {
	last := len(s.Terms) - 1
	f.constant = ring.Int(s.Terms[last]).Sub(f.at(s.First + int64(last)))
	for i, a := range slices.Backward(s.Terms) {
		n := s.First + int64(i)
		if f.at(n).Equal(ring.Int(a)) {
			continue
		}
		if f.exceptions = append(f.exceptions, exception{n, a}); i > last/4 || len(f.exceptions) > maxExceptions {
			return nil
		}
	}
	return f
}

func (f *form) guess() *Guess {
	var text sum
	if len(f.steps) == 1 && f.steps[0].times == 1 && !f.steps[0].offset.IsRational() && f.constant.IsInt() {
		f.steps[0].offset, f.constant = f.steps[0].offset.Add(f.constant), ring.Number{}
	}
	slices.SortStableFunc(f.steps, func(a, b step) int { return int(b.times - a.times) })
	for _, s := range f.steps {
		var index, inner sum
		index.add(ring.Int(1), "n")
		if index.add(ring.Int(s.shift), ""); s.shift != 0 {
			index = "(" + index + ")"
		}
		inner.add(ring.Int(1), string(index)+"*"+Factor(f.theta))
		inner.add(s.offset, "")
		round := "floor"
		if s.up {
			round = "ceil"
		}
		text.add(ring.Int(s.times), fmt.Sprintf("%s(%s)", round, inner))
	}
	if text.add(f.slope, "n"); len(f.cycle) > 0 {
		entries := []string{fmt.Sprintf("mod(n, %d) + 1", len(f.cycle))}
		for _, x := range f.cycle {
			entries = append(entries, x.String())
		}
		text.add(ring.Int(1), "nth("+strings.Join(entries, ", ")+")")
	}
	text.add(f.constant, "")
	g := &Guess{Term: text.String()}
	for _, e := range f.exceptions {
		g.Term = fmt.Sprintf("if(n = %d, %d, %s)", e.n, e.term, g.Term)
	}
	if !f.theta.IsRational() {
		g.Rates = []ring.Number{f.theta}
	}
	return g
}

// Factor writes a number so that it may follow a sign of multiplication.
func Factor(x ring.Number) string {
	text := x.String()
	if text[0] == '(' || text[0] != '-' && !strings.Contains(text, " ") {
		return text
	}
	return "(" + text + ")"
}

// sum is the text of a sum of products.
type sum string

// add appends c times a factor, or c alone if that is empty. With a factor, c is rational.
func (s *sum) add(c ring.Number, factor string) {
	switch rational, _ := c.Parts(); {
	case c.IsZero():
		return
	case *s != "" && !c.IsRational() && !rational.IsZero():
		*s += sum(" + " + Factor(c))
		return
	case c.Sign() < 0 && *s == "":
		*s = "-"
	case c.Sign() < 0:
		*s += " - "
	case *s != "":
		*s += " + "
	}
	switch c = c.Abs(); {
	case factor == "":
		*s += sum(Factor(c))
	case c.Equal(ring.Int(1)):
		*s += sum(factor)
	default:
		*s += sum(Factor(c) + "*" + factor)
	}
}

func (s sum) String() string {
	if s == "" {
		return "0"
	}
	return string(s)
}
