package fit

import (
	"fmt"
	"maps"
	"slices"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/ring"
)

// The limits on what is learnt.
const (
	maxCorrections = 24
	maxStates      = 4000
	leastLookahead = 2 // places by which a new state is told from the others
)

// Corrected returns a guess that is floor(rate·n) plus a correction that tables read off the digits of n, or nil.
// The names of the tables start with stem.
func Corrected(s Series, rate ring.Number, digits *machine.Numeration, stem string) *Guess {
	f := &form{theta: rate, steps: []step{{times: 1}}}
	if rate.IsInt() {
		f = &form{slope: rate}
	}
	corrections, counts := make([]int64, len(s.Terms)), map[int64]int{}
	for i, a := range s.Terms {
		corrections[i], _ = ring.Int(a).Sub(f.at(s.First + int64(i))).Int64()
		if counts[corrections[i]]++; len(counts) > maxCorrections {
			return nil
		}
	}
	values := slices.Sorted(maps.Keys(counts))
	usual := slices.MaxFunc(values, func(a, b int64) int { return counts[a] - counts[b] })
	samples := make([]sample, len(s.Terms))
	for i, c := range corrections {
		samples[i] = sample{spell(digits, s.First+int64(i)), c - usual}
	}
	a := learn(samples, 1, s.places(digits), digits)
	if a == nil {
		return nil
	}
	f.constant = ring.Int(usual)
	g := f.guess()
	for _, c := range values {
		if c != usual {
			name := fmt.Sprintf("%s_%d", stem, len(g.Tables)+1)
			g.Term += fmt.Sprintf(" + if(%s(n), %d, 0)", name, c-usual)
			g.Tables = append(g.Tables, Table{name, 1, a.table(c - usual)})
		}
	}
	return g
}

// Graph returns a guess whose graph is one table, or nil.
func Graph(s Series, digits *machine.Numeration, name string) *Guess {
	samples := make([]sample, len(s.Terms))
	for i, y := range s.Terms {
		samples[i] = sample{spell(digits, s.First+int64(i), y), 1}
	}
	a := learn(samples, 2, s.places(digits), digits)
	if a == nil {
		return nil
	}
	graph := fmt.Sprintf("n < %d and y = 0 or %s(n, y)", s.First, name)
	return &Guess{Graph: graph, Tables: []Table{{name, 2, a.table(1)}}}
}

// places returns the most digits for which every index is in the series or before it.
func (s Series) places(digits *machine.Numeration) int {
	return len(spell(digits, max(1, s.First+int64(len(s.Terms))))) - 1
}

// spell returns the letters of some integers, up to the last 1.
func spell(digits *machine.Numeration, values ...int64) (word []machine.Letter) {
	for i, x := range values {
		for place, one := range digits.Digits(ring.Int(x)) {
			if place == len(word) {
				word = append(word, 0)
			}
			if one {
				word[place] |= 1 << i
			}
		}
	}
	return word
}

// sample is a word with its output. A word that is in no sample has the output 0.
type sample struct {
	word   []machine.Letter
	output int64
}

// node is a prefix in the tree of the samples. It is nil if only the output 0 lies below it.
type node struct {
	output int64
	next   [4]*node
}

func tree(samples []sample, places int) *node {
	root := new(node)
	for _, s := range samples {
		if len(s.word) > places || s.output == 0 {
			continue
		}
		at := root
		for place := 0; ; place++ {
			letter := machine.Letter(0)
			if place < len(s.word) {
				letter = s.word[place]
			} else if at.output = s.output; place == places {
				break
			}
			if at.next[letter] == nil {
				at.next[letter] = new(node)
			}
			at = at.next[letter]
		}
	}
	return root
}

var nothing node

// alike reports whether two prefixes have the same outputs after any so many letters.
func alike(a, b *node, letters int) bool {
	switch {
	case a == b:
		return true
	case a == nil:
		a = &nothing
	case b == nil:
		b = &nothing
	}
	for letter := range a.next {
		if a.output != b.output || letters > 0 && !alike(a.next[letter], b.next[letter], letters-1) {
			return false
		}
	}
	return true
}

// automaton is a table with an output at each state.
type automaton struct {
	outputs []int64
	next    [][]int
}

// learn goes through the prefixes from the shortest, and joins each to the first that the samples cannot tell from
// it. The samples must be complete up to so many places. It returns nil unless the result agrees with them all.
func learn(samples []sample, arity, places int, digits *machine.Numeration) *automaton {
	type position struct { // these two fix the letters that may follow
		place int
		last  machine.Letter
	}
	type state struct {
		*node
		position
		depth int
	}
	a, states := new(automaton), []state{{node: tree(samples, places), position: position{0, 1 << arity}}}
	met := map[position][]int{}
	for i := 0; i < len(states); i++ {
		from := states[i]
		if from.depth > places-leastLookahead || len(states) > maxStates {
			return nil
		}
		row := slices.Repeat([]int{machine.Reject}, 1<<arity)
		for letter := range row {
			after := position{digits.Places[from.place].Next, machine.Letter(letter)}
			to := state{from.next[letter], after, from.depth + 1}
			if to.node == nil {
				continue
			}
			peers := met[to.position]
			j := slices.IndexFunc(peers, func(j int) bool { return alike(states[j].node, to.node, places-to.depth) })
			if j < 0 {
				j, peers, states = len(peers), append(peers, len(states)), append(states, to)
				met[to.position] = peers
			}
			row[letter] = peers[j]
		}
		a.outputs, a.next = append(a.outputs, from.output), append(a.next, row)
	}
	if slices.ContainsFunc(samples, func(s sample) bool { return a.run(s.word) != s.output }) {
		return nil
	}
	return a
}

func (a *automaton) run(word []machine.Letter) int64 {
	state := 0
	for _, letter := range word {
		if state = a.next[state][letter]; state == machine.Reject {
			return 0
		}
	}
	return a.outputs[state]
}

// table returns the condition that the output is a given one.
func (a *automaton) table(output int64) machine.Table {
	t := machine.Table{Next: a.next}
	for _, x := range a.outputs {
		t.Accept = append(t.Accept, x == output)
	}
	return t
}
