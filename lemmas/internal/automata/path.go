package automata

import (
	"slices"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
)

// path is what is known wherever the part being read is evaluated, as in "Reading" of schema/sequences.md.
type path struct {
	guards []*machine.Machine
	ties   []tie
}

// tie is a condition that holds at exactly one y, whatever its other variables are.
type tie struct {
	y     machine.Var
	holds *machine.Machine
}

// Where reads with one more condition on the path.
func (r *Reader) Where(guard *machine.Machine, read func() *machine.Machine) *machine.Machine {
	r.known.guards = append(r.known.guards, guard)
	m := read()
	r.known.guards = r.known.guards[:len(r.known.guards)-1]
	return m
}

// Apart reads with an empty path.
func (r *Reader) Apart(read func()) {
	known := r.known
	r.known = path{}
	read()
	r.known = known
}

// Tie returns the term that is the one y at which a condition holds. It serves until the nearest Closed ends.
func (r *Reader) Tie(y machine.Var, holds *machine.Machine) *machine.Machine {
	r.known.ties = append(r.known.ties, tie{y, holds})
	return r.Variable(y)
}

// Closed reads a condition, and releases the ties that were made meanwhile.
func (r *Reader) Closed(read func() *machine.Machine) *machine.Machine {
	before := len(r.known.ties)
	m := read()
	for _, t := range slices.Backward(r.known.ties[before:]) {
		if slices.Contains(m.Vars, t.y) {
			m = r.Exists(r.And(m, t.holds), t.y)
		}
	}
	r.known.ties = r.known.ties[:before]
	return m
}

// Unreachable reports whether the path holds a constant false.
func (r *Reader) Unreachable() bool {
	return slices.ContainsFunc(r.known.guards, func(m *machine.Machine) bool { return m.Is(machine.False) })
}

// OnPath returns the conjunction of a condition with the whole path. It is quick if that is false.
func (r *Reader) OnPath(m *machine.Machine) *machine.Machine {
	if r.Unreachable() {
		return truth(false)
	}
	rest := slices.Clone(r.known.guards)
	for _, t := range r.known.ties {
		rest = append(rest, t.holds)
	}
	for len(rest) > 0 && !m.Is(machine.False) {
		next := 0
		for i := range rest {
			if remoteness(m, rest[i]) <= remoteness(m, rest[next]) {
				next = i
			}
		}
		m = r.And(m, rest[next])
		rest = slices.Delete(rest, next, next+1)
	}
	return m
}

// remoteness counts the variables that b would add to a, and is greatest if they share none.
func remoteness(a, b *machine.Machine) (added int) {
	for _, x := range b.Vars {
		if !slices.Contains(a.Vars, x) {
			added++
		}
	}
	if added == len(b.Vars) {
		return machine.MaxVars + added
	}
	return added
}

// Fail stops the reading with a fault of the part being read.
func (r *Reader) Fail(fault lang.Fault, format string, args ...any) { r.fail(fault, format, args...) }
