package morphic

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/word"
)

// empty is the interval with no member. It is never assigned to.
var empty = number.Interval{Lo: number.RealLine.Hi, Hi: number.RealLine.Lo}

// join is ⊔, for intervals that have a member or are `empty`.
func join(i, j number.Interval) number.Interval {
	if j.Lo.Cmp(i.Lo) < 0 {
		i.Lo = j.Lo
	}
	if j.Hi.Cmp(i.Hi) > 0 {
		i.Hi = j.Hi
	}
	return i
}

// scaled returns x·i for an interval that has a member.
func scaled(x number.Num, i number.Interval) number.Interval {
	if x.IsZero() {
		return number.Point(x)
	}
	return i.Scale(x)
}

// A block is (c, f, V) of a finite word.
type block struct {
	count, weight number.Num
	values        number.Interval
}

// then returns the block of xy.
func (x block) then(c *check.Check, y block) block {
	if !y.count.IsZero() {
		x.values = join(x.values, c.WeighEnds(y.values.Shift(x.weight)))
	}
	return block{c.Weigh(x.count.Add(y.count)), c.Weigh(x.weight.Add(y.weight)), x.values}
}

// A level has a block for each letter, whose word is made of those that its morphism names in the level below.
type level struct {
	morphism *word.Morphism
	blocks   [word.Size]block
}

// A tower starts with the letters of v, and ends with the words τρᴷ(a).
type tower struct {
	c      *check.Check
	levels []*level
	seed   int
}

func newTower(c *check.Check, reading Reading, rho word.Morphism, depth int) *tower {
	letters := &level{}
	for a := range reading.Word.Alphabet.Letters() {
		f := reading.Error.Weight[a]
		letters.blocks[a] = block{number.Zero, f, empty}
		if reading.Marked.Has(a) {
			letters.blocks[a] = block{number.One, f, number.Point(f)}
		}
	}
	t := &tower{c, []*level{letters}, reading.Word.Root().Seed}
	for w := reading.Word; w.Source != nil; w = w.Source {
		t.raise(&w.Morphism)
	}
	for range depth {
		t.raise(&rho)
	}
	return t
}

func (t *tower) top() *level { return t.levels[len(t.levels)-1] }
func (t *tower) head() block { return t.top().blocks[t.seed] }

// raise adds a level.
func (t *tower) raise(m *word.Morphism) {
	below, next := t.top(), &level{morphism: m}
	t.c.Expand(3 * word.Size)
	for a := range m.Domain.Letters() {
		x := block{values: empty}
		for b := range m.Right[a].Letters() {
			x = x.then(t.c, below.blocks[b])
		}
		t.c.Expand(2 + max(x.count.BitLen(), x.weight.BitLen(), x.values.Lo.At.BitLen(), x.values.Hi.At.BitLen())/32)
		next.blocks[a] = x
	}
	t.levels = append(t.levels, next)
}

// An opening is a run of words from one level, with the c and f of the prefix that it follows.
type opening struct {
	letters       word.Finite
	count, weight number.Num
}

// span returns the least interval that holds e(n) for i ≤ n ≤ j, where 0 ≤ i and j ≤ c(h).
func (t *tower) span(i, j number.Num) number.Interval {
	if j.Less(i) {
		return empty
	}
	span := empty
	if i.IsZero() {
		span = number.Point(number.Zero)
	}
	openings := []opening{{letters: word.Finite(rune('0' + t.seed))}}
	for k := len(t.levels) - 1; len(openings) > 0; k-- { // a letter of v is never opened, so k ≥ 0
		var below []opening
		for _, y := range openings {
			for a := range y.letters.Letters() {
				x := t.levels[k].blocks[a]
				first, last := y.count.Add(number.One), t.c.Weigh(y.count.Add(x.count))
				switch {
				case x.count.IsZero() || last.Less(i) || j.Less(first):
				case !first.Less(i) && !j.Less(last):
					span = join(span, t.c.WeighEnds(x.values.Shift(y.weight)))
				default:
					below = append(below, opening{t.levels[k].morphism.Right[a], y.count, y.weight})
				}
				y.count, y.weight = last, t.c.Weigh(y.weight.Add(x.weight))
			}
		}
		openings = below
	}
	return span
}

// at returns e(n), for 0 ≤ n ≤ c(h).
func (t *tower) at(n number.Num) number.Num { return t.span(n, n).Lo.At }
