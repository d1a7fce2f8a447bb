// Package machine is the section "Machines" of schema/automata.md: automata that compute a function of
// some integer variables from their digits, lowest place first.
//
// Every machine keeps the invariant that after any strings of equal length its output is the function at
// their values. It is never changed once it is built. All its states are reachable, and it is minimal, so
// its Outputs are just the values of the function.
package machine

import (
	"math/bits"
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// A Var is an integer variable.
type Var int32

// A State is the number of a node or, if it is negative, the sink whose output has the number ^State.
type State int32

func (s State) IsSink() bool { return s < 0 }

type node struct {
	at     numeration.Position
	output int32
	first  int32 // where its edges start: one for each letter that the types allow, in increasing order
}

type graph struct {
	start State
	nodes []node
	edges []State
}

func (g *graph) edgesOf(s State) []State {
	n := &g.nodes[s]
	return g.edges[n.first : n.first+1<<count(n.at.Long)]
}

func (g *graph) outputOf(s State) int32 {
	if s.IsSink() {
		return int32(^s)
	}
	return g.nodes[s].output
}

func count(set numeration.Letter) int { return bits.OnesCount32(uint32(set)) }

// A Machine computes a function with values in T. Bit k of a letter is the digit of Vars[k].
type Machine[T comparable] struct {
	Vars    []Var // no two are the same
	Outputs []T   // nor are these
	*graph
}

// A Condition is a machine that outputs true or false.
type Condition = Machine[bool]

var onlySink = &graph{start: ^0}

// Constant returns the machine with no variables and one output.
func Constant[T comparable](value T) Machine[T] {
	return Machine[T]{Outputs: []T{value}, graph: onlySink}
}

func (m Machine[T]) IsConstant() bool { return len(m.Outputs) == 1 }

// Always reports whether value is the only output.
func (m Machine[T]) Always(value T) bool { return m.IsConstant() && m.Outputs[0] == value }

// Start returns the first state, and Size the number of states that are not sinks.
func (m Machine[T]) Start() State { return m.start }
func (m Machine[T]) Size() int    { return len(m.nodes) }

func (m Machine[T]) Output(s State) T { return m.Outputs[m.outputOf(s)] }

// At returns the position of a state that is not a sink, and Edges where each of that position's Letters leads.
func (m Machine[T]) At(s State) numeration.Position { return m.nodes[s].at }
func (m Machine[T]) Edges(s State) []State          { return slices.Clone(m.edgesOf(s)) }

// KeepsOutputOnZeros reports whether the letter of zeros never changes the output.
func (m Machine[T]) KeepsOutputOnZeros() bool {
	return !slices.ContainsFunc(m.nodes, func(n node) bool { return m.outputOf(m.edges[n.first]) != n.output })
}

// Rename returns the machine that reads the digits of name(v) in place of each v. Two may get the same name.
func Rename[T comparable](space *Space, m Machine[T], name func(Var) Var) Machine[T] {
	m.Vars = slices.Clone(m.Vars)
	for k, v := range m.Vars {
		m.Vars[k] = name(v)
	}
	if distinct := union(m.Vars, nil); len(distinct) < len(m.Vars) {
		return arrange(space, m, distinct)
	}
	return m
}

func union(a, b []Var) []Var {
	vars := slices.Concat(a, b)
	slices.Sort(vars)
	return slices.Compact(vars)
}
