// Package machine has the automata of schema/automata.md, and knows nothing of formulas.
//
// A [Machine] computes a function of some integers, with finitely many outputs. It reads their digits in a
// [Numeration], lowest place first. An [Engine] builds machines for phase forms and residues, and from those by
// products and projections. Every machine that it returns is minimal and is never changed.
//
// An output is an int that means what the caller likes; a condition has [False] and [True]. An engine that passes
// a limit panics with a [*LimitError], which [Recover] turns into an error.
package machine

import (
	"math/bits"
	"slices"
)

// The outputs of a condition.
const (
	False = 0
	True  = 1
)

// Var names an integer variable.
type Var int32

// State is a state of a machine. A sink is negative: ^c is that of the output in position c.
type State int32

// IsSink reports whether the output stays the same whatever follows.
func (s State) IsSink() bool { return s < 0 }

type node struct {
	place uint16
	free  Letter // the variables that may read a 1
	class int32  // the position of the output
	first int32  // in edges; there is an edge for each subset of free, in rising order
}

type graph struct {
	start State
	nodes []node
	edges []State
}

func (g *graph) row(s State) []State {
	n := &g.nodes[s]
	return g.edges[n.first:][:1<<bits.OnesCount16(uint16(n.free))]
}

func (g *graph) class(s State) int32 {
	if s < 0 {
		return int32(^s)
	}
	return g.nodes[s].class
}

// Machine is a function of its variables. A constant one has none.
type Machine struct {
	Vars    []Var
	Outputs []int // those that occur, each once
	*graph
}

var onlySink = &graph{start: ^0}

// Constant returns the machine with one output.
func Constant(output int) *Machine { return &Machine{Outputs: []int{output}, graph: onlySink} }

// Truth returns the output for a truth value.
func Truth(holds bool) int {
	if holds {
		return True
	}
	return False
}

// IsConstant reports whether only one output occurs.
func (m *Machine) IsConstant() bool { return len(m.Outputs) == 1 }

// Is reports whether m is constant with this output.
func (m *Machine) Is(output int) bool { return m.IsConstant() && m.Outputs[0] == output }

// Size returns the number of states that are not sinks. They are numbered from 0.
func (m *Machine) Size() int { return len(m.nodes) }

// Start returns the state before any digit.
func (m *Machine) Start() State { return m.start }

// Output returns the output of a state.
func (m *Machine) Output(s State) int { return m.Outputs[m.class(s)] }

// Next returns the state after a letter, or false if the types of the state do not allow it.
func (m *Machine) Next(s State, letter Letter) (State, bool) {
	if s < 0 {
		return s, true
	}
	free := m.nodes[s].free
	return m.row(s)[edgeOf(letter, free)], letter&^free == 0
}

// Not returns the negation of a condition.
func Not(m *Machine) *Machine {
	outputs := make([]int, len(m.Outputs))
	for i, output := range m.Outputs {
		outputs[i] = True - output
	}
	return &Machine{m.Vars, outputs, m.graph}
}

// edgeOf returns the rank of letter among the subsets of free.
func edgeOf(letter, free Letter) int {
	edge := 0
	for bit := 1; free != 0; bit, free = bit<<1, free&(free-1) {
		if letter&free&-free != 0 {
			edge |= bit
		}
	}
	return edge
}

// following returns the subset of free after letter, and 0 after the last.
func following(letter, free Letter) Letter { return (letter - free) & free }

func union(a, b []Var) []Var {
	vars := slices.Clip(a)
	for _, v := range b {
		if !slices.Contains(vars, v) {
			vars = append(vars, v)
		}
	}
	return vars
}
