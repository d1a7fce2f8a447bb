package sequences

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

type term = automata.Term

// A reader reads parts of the claim. It is the extension of its automata.Reader, which hands it every operand.
type reader struct {
	*automata.Reader
	*plan
	path []fact
	open map[*syntax.Def]bool // the definitions without a guess whose bodies are being read

	// While a sequence g is being checked at n:
	g     *guess
	n     term
	usesG map[*syntax.Def]bool // for the sequences that have been called

	window *window // while the formula is read by gaps
}

// A fact holds wherever the part in hand is evaluated. It is a guard, or the tie of a variable.
type fact struct {
	holds machine.Condition
	tied  machine.Var
}

// reader returns one with an empty path, which is within no sequence's definition.
func (p *plan) reader() *reader {
	r := &reader{plan: p, open: map[*syntax.Def]bool{}}
	r.Reader = p.plain.Extended(r)
	return r
}

// Suppose puts a guard on the path. The ties that are made before its end stay after it.
func (r *reader) Suppose(guard machine.Condition) (end func()) {
	k := len(r.path)
	r.path = append(r.path, fact{holds: guard})
	return func() { r.path = slices.Delete(r.path, k, k+1) }
}

// tie returns a new variable y, which is tied by a machine that holds at exactly one y.
func (r *reader) tie(graph func(y term) machine.Condition) term {
	tied, y := r.NewVariable()
	holds := graph(y)
	r.path = append(r.path, fact{holds, tied})
	return y
}

// released reads a condition, and then releases the ties that were made within it.
func (r *reader) released(read func() machine.Condition) machine.Condition {
	before := len(r.path)
	m := read()
	for _, tie := range slices.Backward(r.path[before:]) {
		m = r.Exists(r.And(tie.holds, m), tie.tied)
	}
	r.path = r.path[:before]
	return m
}

// isIdle reports whether the path holds a constant false, and so meets every demand.
func (r *reader) isIdle() bool {
	r.Spend(int64(1 + len(r.path)/16))
	return slices.ContainsFunc(r.path, func(f fact) bool { return f.holds.Always(false) })
}

// demand fails unless a condition holds wherever the path does.
func (r *reader) demand(wanted machine.Condition, name, format string, args ...any) {
	if wanted.Always(true) || r.isIdle() {
		return
	}
	failures, unused := r.Not(wanted), slices.Clone(r.path)
	for !failures.Always(false) && len(unused) > 0 {
		k := r.mostPromising(unused, failures.Vars)
		failures, unused = r.And(failures, unused[k].holds), slices.Delete(unused, k, k+1)
	}
	if !failures.Always(false) {
		if r.g != nil && automata.IsNumber(r.n) {
			format, args = "at index %v of %.40s, "+format, append([]any{valueOf(r.n), r.g.def.Name}, args...)
		}
		condition.Fail(name, format, args...)
	}
}

// mostPromising picks the latest fact that has one of these variables, or else the latest. It bears on cost alone.
func (r *reader) mostPromising(facts []fact, vars []machine.Var) int {
	r.Spend(int64(1 + len(facts)/2))
	for k, f := range slices.Backward(facts) {
		if slices.ContainsFunc(f.holds.Vars, func(v machine.Var) bool { return slices.Contains(vars, v) }) {
			return k
		}
	}
	return len(facts) - 1
}
