// Package morphic decides linear bounds on the places and counts of letters in a
// morphic word, and writes the certificates of schema/morphic.md, whose terms it uses.
//
// The error at n is a constant plus the weight of the prefix that ends in the n-th
// marked letter. The word is a head τρ^K(s) followed by τρ^K of its own tail. Blocks sum up
// the head exactly, however long it is, and a descent through them finds the first value
// outside an interval: the least counterexample, or the least n that attains an extreme.
//
// If ρ multiplies the weights at some depth by λ, the weights of the tail's prefixes
// lie in one interval for each letter. The least such intervals solve a system of
// equations in maxima, and give the exact infimum and supremum. If instead the weights
// at some depth have one sign, the error drifts, and its one finite extreme lies in the head.
package morphic

import (
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/ring"
)

const (
	maxMultiple = 6   // of the least power of σ, among which an eigenvector is sought
	blindDepth  = 150 // searched for a drift or a counterexample, where none is known to exist
)

// A bound says that the weight of the prefix that ends in the n-th marked letter is allowed for all n ≥ from.
type bound struct {
	word    word
	marked  letters
	weight  weight
	allowed interval.Interval
	from    ring.Number
}

// An end is what is known of the infimum or the supremum.
type end struct {
	state state
	value ring.Number
	at    ring.Number // the least index that attains it
}

type state uint8

const (
	unknown state = iota
	approached
	attained
	unbounded
)

// A finding is the verdict on a bound, with its proof.
type finding struct {
	*tower
	depth             int
	scales            bool // whether ρ multiplies the weights at that depth by lambda
	lambda            ring.Number
	failure           *sample
	infimum, supremum end
}

func (b *bound) decide() (*finding, error) {
	f, err := b.scaling()
	if err != nil {
		return nil, err
	}
	least, err := f.depthOf(b.from)
	if err != nil {
		return nil, err
	}
	f.depth = max(f.depth, least)
	var reach interval.Interval
	if f.scales {
		reach = f.reach(f.depth, b.from, f.byRatio(f.weights(f.depth), f.lambda))
		f.infimum = exactEnd(reach.Lo, reach.LoClosed, reach.LoInf)
		f.supremum = exactEnd(reach.Hi, reach.HiClosed, reach.HiInf)
	} else {
		reach = f.drift(b.from)
	}
	if err := f.locate(&f.infimum, interval.Above(f.infimum.value, false), b.from); err != nil {
		return nil, err
	}
	if err := f.locate(&f.supremum, interval.Below(f.supremum.value, false), b.from); err != nil {
		return nil, err
	}
	if b.allowed.Covers(reach) {
		return f, nil
	}
	if f.infimum.state != unknown && f.supremum.state != unknown {
		s, err := f.find(b.allowed, b.from)
		f.failure = &s
		return f, err
	}
	s, found := f.firstOutside(b.allowed, b.from, least+blindDepth)
	if !found {
		return nil, cert.Undecidable("the extremes of the error were not found, as happens when it mixes eigenvalues "+
			"of the morphism, and there is no counterexample within %d iterates", blindDepth)
	}
	f.failure = &s
	return f, f.include(s.n)
}

// scaling returns a finding with a tower for the least power that scales the weights, if there is one.
func (b *bound) scaling() (*finding, error) {
	period, _ := b.word.period()
	t, err := newTower(b.word, period, b.marked, b.weight)
	if err != nil {
		return nil, err
	}
	// What the eigenvalue 0 adds to the weights is gone after as many steps as there are letters.
	for multiple := 1; multiple <= maxMultiple; multiple++ {
		for depth := 0; depth <= alphabetSize; depth++ {
			lambda, ok := t.weights(depth+multiple).over(t.weights(depth), t.tail)
			if !ok {
				continue
			}
			if multiple > 1 {
				t, err = newTower(b.word, period*multiple, b.marked, b.weight)
			}
			return &finding{tower: t, depth: (depth + multiple - 1) / multiple, scales: true, lambda: lambda}, err
		}
	}
	return &finding{tower: t}, nil
}

func exactEnd(value ring.Number, closed, infinite bool) end {
	switch {
	case infinite:
		return end{state: unbounded}
	case closed:
		return end{state: attained, value: value}
	}
	return end{state: approached, value: value}
}

// driftAt returns 1 or −1 if the weights at a depth show that the error tends to that infinity: none
// in the tail has the other sign, and that of some recurring letter is not 0. Otherwise it returns 0.
func (t *tower) driftAt(depth int) int {
	g := t.weights(depth)
	v := t.bySign(g)
	for a := range t.recurring.all() {
		if !g[a].IsZero() && !v[a].Equal(interval.Line()) {
			return g[a].Sign()
		}
	}
	return 0
}

// drift goes deeper until the weights have one sign and the head holds the finite end. It returns the last reach.
func (f *finding) drift(from ring.Number) interval.Interval {
	reach := interval.Line()
	for depth, last := f.depth, f.depth+blindDepth; depth <= last && f.withinLimits(depth); depth++ {
		sign := f.driftAt(depth)
		if sign == 0 {
			continue
		}
		f.depth, reach = depth, f.reach(depth, from, f.bySign(f.weights(depth)))
		near, far, value := &f.infimum, &f.supremum, reach.Lo
		if sign < 0 {
			near, far, value = far, near, reach.Hi
		}
		far.state = unbounded
		if f.span(depth, from).Contains(value) {
			*near = end{state: attained, value: value}
			break
		}
	}
	return reach
}

// locate finds the index of an end that is attained: the first whose value is not within.
func (f *finding) locate(e *end, within interval.Interval, from ring.Number) error {
	if e.state != attained {
		return nil
	}
	s, err := f.find(within, from)
	e.at = s.n
	return err
}

// find returns the first sample outside an interval, which is known to exist, and includes it in the head.
func (f *finding) find(within interval.Interval, from ring.Number) (sample, error) {
	s, found := f.firstOutside(within, from, maxDepth)
	if !found {
		return s, errTooDeep
	}
	return s, f.include(s.n)
}

// include deepens the proof until its head has n marked letters.
func (f *finding) include(n ring.Number) error {
	depth, err := f.depthOf(n)
	f.depth = max(f.depth, depth)
	return err
}
