package machine

import (
	"slices"

	"beattycert/ring"
)

// At returns the output of m where each variable v is the integer value(v).
func (n *Numeration) At(m *Machine, value func(Var) ring.Number) int {
	var word []Letter
	for i, v := range m.Vars {
		for place, one := range n.Digits(value(v)) {
			if place == len(word) {
				word = append(word, 0)
			}
			if one {
				word[place] |= 1 << i
			}
		}
	}
	s := m.start
	for _, letter := range word {
		s, _ = m.Next(s, letter)
	}
	return m.Output(s)
}

// Example returns values of vars at which a condition holds, with as few digits as can be, or false if there are none.
// The variables must include those of m.
func (n *Numeration) Example(m *Machine, vars []Var) ([]ring.Number, bool) {
	if m.Is(False) {
		return nil, false
	}
	values := make([]ring.Number, len(vars))
	w := n.weights()
	for _, letter := range m.shortestWord() {
		for i, v := range m.Vars {
			if j := slices.Index(vars, v); letter>>i&1 != 0 {
				values[j] = values[j].Add(w.short)
			}
		}
		w.advance()
	}
	return values, true
}

func (m *Machine) shortestWord() []Letter {
	type visit struct {
		state  State
		from   int
		letter Letter
	}
	visits, seen := []visit{{state: m.start}}, make([]bool, len(m.nodes))
	last := 0
	for ; m.Output(visits[last].state) != True; last++ {
		s := visits[last].state
		if s < 0 || seen[s] {
			continue
		}
		seen[s] = true
		letter := Letter(0)
		for _, t := range m.row(s) {
			if t >= 0 && !seen[t] || m.Output(t) == True {
				visits = append(visits, visit{t, last, letter})
			}
			letter = following(letter, m.nodes[s].free)
		}
	}
	var word []Letter
	for ; last > 0; last = visits[last].from {
		word = append(word, visits[last].letter)
	}
	slices.Reverse(word)
	return word
}
