package pattern

import (
	"fmt"
	"strings"
)

// Reject stands for a missing edge.
const Reject = -1

// Automaton is a deterministic automaton on digits. State 0 is the start.
type Automaton struct {
	Accept []bool
	Next   [][]int // for each state and digit; a row may stop short
}

// Add adds a state.
func (a *Automaton) Add(accept bool, row []int) {
	a.Accept, a.Next = append(a.Accept, accept), append(a.Next, row)
}

// Reverse returns the automaton for the reversed words, or nil if it has more than limit states. It is minimal
// if every state of a can be reached (Brzozowski's theorem). It tells spend of its work, in edges and bytes.
func (a *Automaton) Reverse(limit int, spend func(int)) *Automaton {
	digits, first := 0, make([]byte, len(a.Next))
	for s, row := range a.Next {
		if digits = max(digits, len(row)); a.Accept[s] {
			first[s] = 1
		}
	}
	reversed := new(Automaton)
	sets, number := []string{string(first)}, map[string]int{string(first): 0}
	for i := 0; i < len(sets); i++ {
		if len(sets) > limit {
			return nil
		}
		edges := make([]int, digits)
		for digit := range digits {
			set, empty := make([]byte, len(a.Next)), true
			for s, row := range a.Next {
				if digit < len(row) && row[digit] != Reject && sets[i][row[digit]] == 1 {
					set[s], empty = 1, false
				}
			}
			next, known := number[string(set)]
			if empty {
				next = Reject
			} else if !known {
				next, sets = len(sets), append(sets, string(set))
				number[sets[next]] = next
			}
			edges[digit] = next
			spend(2*len(set) + 200)
		}
		reversed.Add(sets[i][0] == 1, edges)
	}
	return reversed
}

// Walnut returns the automaton in Walnut's text format, for a numeration such as msd_fib.
func (a *Automaton) Walnut(numeration string) string {
	var text strings.Builder
	fmt.Fprintln(&text, numeration)
	for s, row := range a.Next {
		output := 0
		if a.Accept[s] {
			output = 1
		}
		fmt.Fprintf(&text, "\n%d %d\n", s, output)
		for digit, next := range row {
			if next != Reject {
				fmt.Fprintf(&text, "%d -> %d\n", digit, next)
			}
		}
	}
	return text.String()
}

// Graphviz returns the automaton in the dot language, with a caption.
func (a *Automaton) Graphviz(caption string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "digraph {\n  label=%q\n  rankdir=LR\n  start [shape=point]\n", caption)
	for s, accept := range a.Accept {
		shape := "circle"
		if accept {
			shape = "doublecircle"
		}
		fmt.Fprintf(&text, "  %d [shape=%s]\n", s, shape)
	}
	text.WriteString("  start -> 0\n")
	for s := range a.Next {
		for _, b := range a.bundles(s) {
			fmt.Fprintf(&text, "  %d -> %d [label=%q]\n", s, b.to, strings.Trim(fmt.Sprint(b.digits), "[]"))
		}
	}
	return text.String() + "}\n"
}

// bundle is all the edges from one state to another.
type bundle struct {
	to     int
	digits []int
}

func (a *Automaton) bundles(s int) (all []bundle) {
	position := map[int]int{}
	for digit, next := range a.Next[s] {
		if next == Reject {
			continue
		}
		if _, known := position[next]; !known {
			position[next], all = len(all), append(all, bundle{to: next})
		}
		all[position[next]].digits = append(all[position[next]].digits, digit)
	}
	return all
}
