package morphic

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"beattycert/lemmas/internal/interval"
	"beattycert/ring"
)

func randomMorphism(rng *rand.Rand, size, shortest int) *morphism {
	var m morphism
	for a := range size {
		for range shortest + rng.IntN(4) {
			m[a] = append(m[a], letter(rng.IntN(size)))
		}
	}
	return &m
}

func apply(m *morphism, x []letter) (image []letter) {
	for _, a := range x {
		image = append(image, m[a]...)
	}
	return image
}

// values writes out a prefix of the word, and returns the weights up to each marked letter, from n = 0.
func (b *bound) values() []ring.Number {
	x := []letter{b.word.first}
	for steps := 0; len(x) < 600 && steps < 200 || x[0] != b.word.first; steps++ {
		x = apply(b.word.sigma, x)
	}
	x = x[:min(len(x), 1500)]
	for _, image := range b.word.images {
		x = apply(image, x)
	}
	values, sum := []ring.Number{zero}, zero
	for _, a := range x {
		if sum = sum.Add(b.weight[a]); b.marked.has(a) {
			values = append(values, sum)
		}
	}
	return values
}

// randomBound returns a bound on places or counts, most often with the right slope, or nil.
func randomBound(rng *rand.Rand) *bound {
	size := []int{2, 2, 3, 4}[rng.IntN(4)]
	b := &bound{word: word{sigma: randomMorphism(rng, size, 1), first: letter(rng.IntN(size))}}
	for range rng.IntN(3) {
		b.word.images = append(b.word.images, randomMorphism(rng, size, 0))
	}
	measured := indicator(everyLetter)
	if b.marked = letters(1 + rng.IntN(1<<size-1)); rng.IntN(3) == 0 {
		measured, b.marked = indicator(b.marked), everyLetter
	}
	period, grows := b.word.period()
	if !grows {
		return nil
	}
	t, err := newTower(b.word, period, b.marked, measured)
	if err != nil || b.word.through(t.recurring)&b.marked == 0 {
		return nil
	}
	slope := ring.Rat(rng.Int64N(9), 3)
	if frequencies, known := t.frequencies(); known && rng.IntN(8) > 0 {
		slope = b.mean(measured, frequencies)
	}
	b.weight = indicator(b.marked).times(slope).plus(measured.times(one.Neg()))
	b.from = ring.Int([]int64{0, 1, 1, 2, rng.Int64N(60)}[rng.IntN(5)])
	b.allowed = interval.Interval{
		Lo: ring.Rat(1-rng.Int64N(12), 2), LoClosed: rng.IntN(2) == 0,
		Hi: ring.Rat(rng.Int64N(12)-1, 2), HiClosed: rng.IntN(2) == 0,
	}
	if rng.IntN(4) == 0 {
		b.allowed.HiInf, b.allowed.HiClosed = true, false
	}
	return b
}

func TestAgainstDirectComputation(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 1))
	seen := map[string]int{}
	for trial := range 1000 {
		b := randomBound(rng)
		if b == nil {
			continue
		}
		f, err := b.decide()
		if err != nil {
			seen["undecided"]++
			continue
		}
		values := b.values()
		from, _ := b.from.Int64()
		// first checks that a listed index, or none if it is nil, is the first whose value is not within.
		first := func(what string, within interval.Interval, at *ring.Number) {
			n := from
			for n < int64(len(values)) && within.Contains(values[n]) {
				n++
			}
			if n < int64(len(values)) && (at == nil || !at.Equal(ring.Int(n))) || at != nil && at.Less(ring.Int(n)) {
				t.Errorf("trial %d: %s: the values first leave %v at %d of %d, not %v",
					trial, what, within, n, len(values), at)
			}
		}
		if seen[fmt.Sprint("refuted ", f.failure != nil)]++; f.failure == nil {
			first("the bound", b.allowed, nil)
		} else {
			first("the bound", b.allowed, &f.failure.n)
		}
		for sign, e := range map[int64]end{-1: f.infimum, 1: f.supremum} {
			seen[fmt.Sprint("end ", e.state)]++
			inside := interval.Below(e.value.Mul(ring.Int(sign)), false).Scale(ring.Int(sign))
			switch e.state {
			case attained:
				first("an attained end", inside, &e.at)
				first("beyond an end", hull(inside, interval.Point(e.value)), nil)
			case approached:
				first("an open end", inside, nil)
				if _, near := f.firstOutside(inside.Translate(ring.Rat(-sign, 1e6)), b.from, 1000); !near {
					t.Errorf("trial %d: no value comes near %v", trial, e.value)
				}
			case unbounded:
				if _, far := f.firstOutside(inside.Translate(ring.Int(50*sign)), b.from, 5000); !far {
					t.Errorf("trial %d: the values stay small", trial)
				}
			}
		}
	}
	for _, outcome := range []string{"refuted true", "refuted false", "end 1", "end 2", "end 3"} {
		if seen[outcome] < 30 {
			t.Errorf("too few of %q in %v", outcome, seen)
		}
	}
	t.Log(seen)
}
