package automata

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Relation is a machine with a variable for each of its arguments, and no others.
type Relation struct {
	Arguments []machine.Var
	Holds     Condition
}

// Relation reads the body of a defined condition, with a new variable for each argument.
func (r *Reader) Relation(def *syntax.Def) Relation {
	arguments, locals := make([]machine.Var, def.Arity), r.Frame(def)
	for k := range arguments {
		arguments[k], locals[k] = r.NewVariable()
	}
	return Relation{arguments, r.operands.Condition(def.Body, locals)}
}

// Share has a defined condition built once, when it is first called.
func (r *Reader) Share(def *syntax.Def) {
	r.relations[def] = sync.OnceValue(func() Relation { return r.Relation(def) })
}

// Give has a condition stand for a relation.
func (r *Reader) Give(def *syntax.Def, relation Relation) {
	r.relations[def] = func() Relation { return relation }
}

// Take returns a relation taken at whole terms.
func (r *Reader) Take(relation Relation, args []Term) Condition {
	names := map[machine.Var]machine.Var{}
	var computed []int // the arguments that are not just variables
	for k, x := range slices.Backward(args) {
		u, isVariable := x.Outputs[0].AsVariable()
		if !isVariable || !x.IsConstant() {
			r.requireWhole(x, "an argument of a shared condition")
			u, computed = r.NewVar(), append(computed, k)
		}
		names[relation.Arguments[k]] = u
	}
	m := r.Substitute(relation.Holds, names)
	for _, k := range slices.Backward(computed) {
		u := names[relation.Arguments[k]]
		m = r.Exists(r.And(r.Compare(machine.Constant(r.Variable(u)), syntax.Equal, args[k]), m), u)
	}
	return m
}

// Substitute gives some of a machine's variables other names, all at once.
func (r *Reader) Substitute(m Condition, names map[machine.Var]machine.Var) Condition {
	return machine.Rename(r.Space, m, func(v machine.Var) machine.Var {
		if name, found := names[v]; found {
			return name
		}
		return v
	})
}

// A Table gives a relation by an automaton on the digits of its arguments.
type Table struct {
	Accept []number.Integer `key:"accept"`
	Next   []string         `key:"next"`
}

// Tabled returns the relation among so many integers that a decoded table means.
func (r *Reader) Tabled(table *Table, arity int) Relation {
	const dead = -1
	condition.Within(int64(arity), machine.MaxVars, "limit.names", "variables in an automaton")
	r.At(&table.Next)
	requireTable(len(table.Next) > 0, "a table needs a row")
	state := func(text string) int32 {
		r.Spend(1)
		s, err := strconv.ParseInt(text, 10, 32)
		requireTable(err == nil && check.IsNatural(text) && s < int64(len(table.Next)), "a number names no state")
		return int32(s)
	}
	next, accepts := make([][]int32, len(table.Next)), make([]bool, len(table.Next))
	for s, row := range table.Next {
		r.At(&table.Next[s])
		requireTable(strings.Count(row, " ")+1 == 1<<arity, "a row needs one entry for each letter")
		for entry := range strings.SplitSeq(row, " ") {
			if entry == "-" {
				next[s] = append(next[s], dead)
			} else {
				next[s] = append(next[s], state(entry))
			}
		}
	}
	r.At(&table.Accept)
	for _, s := range table.Accept {
		accepts[state(s.String())] = true
	}

	arguments := make([]machine.Var, arity)
	for k := range arguments {
		arguments[k] = r.NewVar()
	}
	holds := machine.Build(r.Space, arguments, machine.Recipe[int32, bool]{
		Step:   func(s, _ int32, letter numeration.Letter) int32 { return next[s][letter] },
		Output: func(s int32) bool { return s != dead && accepts[s] },
		IsSink: func(s int32, _ numeration.Position) bool { return s == dead },
		Name:   func(s int32, words []int32) []int32 { return append(words, s) },
	})
	condition.Require(holds.KeepsOutputOnZeros(), "automata.padding", "zeros at the end change what the table accepts")
	return Relation{arguments, holds}
}

func requireTable(holds bool, message string) {
	if !holds {
		condition.Fail("automata.table", "%s", message)
	}
}
