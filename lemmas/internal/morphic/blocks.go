package morphic

import (
	"slices"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/ring"
)

// The limits on the head. Its count of letters must be short enough for certcheck to read.
const (
	maxDepth = 20_000
	maxBits  = 16_000
)

// A block sums up a finite word.
type block struct {
	count  ring.Number       // of its marked letters
	weight ring.Number       // of the whole word
	values interval.Interval // the hull of the weights of its prefixes that end in a marked letter
}

// then returns the block of x followed by y.
func (x block) then(y block) block {
	return block{x.count.Add(y.count), x.weight.Add(y.weight), hull(x.values, y.values.Translate(x.weight))}
}

// hull returns the least interval that holds i and j.
func hull(i, j interval.Interval) interval.Interval {
	if i.IsEmpty() {
		return j
	}
	if j.IsEmpty() {
		return i
	}
	if interval.CompareLo(j, i) < 0 {
		i.Lo, i.LoClosed, i.LoInf = j.Lo, j.LoClosed, j.LoInf
	}
	if interval.CompareHi(j, i) > 0 {
		i.Hi, i.HiClosed, i.HiInf = j.Hi, j.HiClosed, j.HiInf
	}
	return i
}

// A level has the block of each letter, and the rules that spell it in the level below.
type level struct {
	rules  *morphism
	blocks [alphabetSize]block
}

// A tower has the blocks of the words τρ^k(a), where τ is the composition of a word's images.
type tower struct {
	word
	power           int       // of σ
	rho             *morphism // σ^power
	tail, recurring letters   // of the fixed point
	levels          []*level  // single letters; then the images, last first; then the powers of ρ
}

func newTower(w word, power int, marked letters, f weight) (*tower, error) {
	rho, err := w.sigma.power(power)
	if err != nil {
		return nil, err
	}
	t := &tower{word: w, power: power, rho: rho}
	t.tail, t.recurring = tailLetters(rho, w.first)
	return t.reweighed(marked, f), nil
}

// reweighed returns a tower over the same word for other marks and weights.
func (t tower) reweighed(marked letters, f weight) *tower {
	ground := &level{}
	for a := range ground.blocks {
		ground.blocks[a].weight = f[a]
		if marked.has(letter(a)) {
			ground.blocks[a] = block{one, f[a], interval.Point(f[a])}
		}
	}
	t.levels = []*level{ground}
	for _, image := range slices.Backward(t.images) {
		t.stack(image)
	}
	return &t
}

func (t *tower) stack(rules *morphism) {
	below, next := t.levels[len(t.levels)-1], &level{rules: rules}
	for a, word := range rules {
		for _, b := range word {
			next.blocks[a] = next.blocks[a].then(below.blocks[b])
		}
	}
	t.levels = append(t.levels, next)
}

// height returns the index of the level at a depth, which it builds if need be.
func (t *tower) height(depth int) int {
	height := len(t.images) + depth
	for len(t.levels) <= height {
		t.stack(t.rho)
	}
	return height
}

// blocks returns the block of τρ^depth(a) for each a.
func (t *tower) blocks(depth int) *[alphabetSize]block {
	height := t.height(depth)
	return &t.levels[height].blocks
}

// weights returns the weight of τρ^depth(a) for each a.
func (t *tower) weights(depth int) (g weight) {
	for a, b := range t.blocks(depth) {
		g[a] = b.weight
	}
	return g
}

// head returns the block of the prefix τρ^depth(first).
func (t *tower) head(depth int) block { return t.blocks(depth)[t.first] }

func (t *tower) withinLimits(depth int) bool {
	return depth <= maxDepth && t.head(depth).count.BitLen() <= maxBits
}

var errTooDeep = cert.PastLimit("the answer lies beyond %d iterates of the morphism, or at an n of more than %d bits",
	maxDepth, maxBits)

// depthOf returns the least depth whose head has n marked letters.
func (t *tower) depthOf(n ring.Number) (int, error) {
	for depth := 0; t.withinLimits(depth); depth++ {
		if !t.head(depth).count.Less(n) {
			return depth, nil
		}
	}
	return 0, errTooDeep
}

// A sample is an index with the weight of the prefix that ends in that marked letter.
type sample struct{ n, value ring.Number }

// descend goes from left to right through the samples of the head from an index on, in
// runs, and shows visit the hull of the values of each. A run that visit does not accept
// is split; descend stops at a single such sample, and returns it.
func (t *tower) descend(depth int, from ring.Number, visit func(interval.Interval) bool) (sample, bool) {
	if from.IsZero() && !visit(interval.Point(zero)) {
		return sample{}, true
	}
	var before sample // the count and weight of all that has been passed
	var stopsIn func(height int, a letter) bool
	stopsIn = func(height int, a letter) bool {
		b := t.levels[height].blocks[a]
		after := sample{before.n.Add(b.count), before.value.Add(b.weight)}
		whole := !before.n.Add(one).Less(from)
		if b.count.IsZero() || after.n.Less(from) || whole && visit(b.values.Translate(before.value)) {
			before = after
			return false
		}
		if height == 0 {
			before = after
			return true
		}
		return slices.ContainsFunc(t.levels[height].rules[a], func(b letter) bool { return stopsIn(height-1, b) })
	}
	stopped := stopsIn(t.height(depth), t.first)
	return before, stopped
}

// span returns the hull of the head's values from an index on.
func (t *tower) span(depth int, from ring.Number) (values interval.Interval) {
	t.descend(depth, from, func(run interval.Interval) bool {
		values = hull(values, run)
		return true
	})
	return values
}

// firstOutside returns the first sample from an index on whose value is not allowed, looking no deeper than limit.
func (t *tower) firstOutside(allowed interval.Interval, from ring.Number, limit int) (sample, bool) {
	for depth := 0; ; {
		if s, found := t.descend(depth, from, allowed.Covers); found {
			return s, true
		}
		searched := depth
		for depth < min(limit, searched+1+searched/4) && t.withinLimits(depth+1) {
			depth++
		}
		if depth == searched {
			return sample{}, false
		}
	}
}
