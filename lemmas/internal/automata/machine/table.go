package machine

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Reject is the entry of a table for the sink false.
const Reject = -1

// Table is a relation given state by state, as in "Tables" of schema/automata.md. State 0 is the start.
type Table struct {
	Accept []bool
	Next   [][]int // for each state and letter
}

// FromTable returns the condition that a table puts on vars. It is an error if zeros at the end matter to the table.
func (e *Engine) FromTable(t Table, vars []Var) (*Machine, error) {
	if len(t.Next) == 0 || len(t.Accept) != len(t.Next) {
		return nil, errors.New("a table needs a state, and a row and a flag for each")
	}
	for s, row := range t.Next {
		if len(row) != 1<<len(vars) || slices.Min(row) < Reject || slices.Max(row) >= len(t.Next) {
			return nil, fmt.Errorf("row %d of the table does not have a state for each of %d letters", s, 1<<len(vars))
		}
	}
	m := Explore(e, vars, Rule[int]{
		Output: func(s int) int { return Truth(s != Reject && t.Accept[s]) },
		Step: func(s int, _ *Place, letter Letter) (int, bool) {
			return t.Next[s][letter], t.Next[s][letter] == Reject
		},
	})
	for _, n := range m.nodes {
		if m.class(m.edges[n.first]) != n.class {
			return nil, errors.New("a zero at the end changes what the table says")
		}
	}
	return m, nil
}

// ToTable returns the table of a condition on vars, which must include its own.
func (e *Engine) ToTable(m *Machine, vars []Var) Table {
	m = e.Over(m, vars)
	var t Table
	states, number := []State{m.start}, map[State]int{m.start: 0}
	for i := 0; i < len(states); i++ {
		row := slices.Repeat([]int{Reject}, 1<<len(vars))
		for letter := range row {
			next, allowed := m.Next(states[i], Letter(letter))
			if !allowed || next.IsSink() && m.Output(next) == False {
				continue
			}
			if _, known := number[next]; !known {
				number[next], states = len(states), append(states, next)
			}
			row[letter] = number[next]
		}
		t.Accept, t.Next = append(t.Accept, m.Output(states[i]) == True), append(t.Next, row)
	}
	return t
}

// Fields returns the table's "accept" and "next" as a certificate has them.
func (t Table) Fields() (accept []int, next []string) {
	for s, row := range t.Next {
		if t.Accept[s] {
			accept = append(accept, s)
		}
		entries := make([]string, len(row))
		for letter, target := range row {
			if entries[letter] = "-"; target != Reject {
				entries[letter] = strconv.Itoa(target)
			}
		}
		next = append(next, strings.Join(entries, " "))
	}
	return accept, next
}
