// Package automata decides sentences about the integers by the rule of schema/automata.md.
//
// A [Reader] turns a resolved formula into a machine of package machine: formula in, automaton out. A term becomes
// a machine too, whose outputs are forms, linear in the variables and their phases. So a floor costs a few cases and
// no new variable. [Decide] chooses a plan, reads a sentence, and finds its least counterexample or witness.
package automata

import (
	"fmt"
	"slices"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Options bound and report the work.
type Options struct {
	MaxStates int                               // of one automaton; if 0, machine.DefaultStates
	Progress  func(part *lang.Expr, states int) // if set, is called often during long work
}

// Relation is a condition on the variables Params, in order.
type Relation struct {
	Params  []machine.Var
	Machine *machine.Machine
}

// Reader builds the machines of formulas under one plan. Its methods, and those of its engine, panic at a
// fault of the formula or at a limit: call them within Try.
type Reader struct {
	*machine.Engine

	// Given holds the conditions, by name, whose calls are read from a machine and not from a body.
	// A shared condition is entered at its first call. A caller may enter any other.
	Given map[string]Relation

	// Extend, if set, is offered each part first. It returns the machine, or nil to leave the part to the reader.
	// Of a run of quantifiers, it is not offered the inner ones, nor the connectives above the conjuncts.
	Extend func(e *lang.Expr, frame []*machine.Machine) *machine.Machine

	// Extends, if set, reports whether Extend reads a quantifier. A run of quantifiers ends before such a one.
	Extends func(quantifier *lang.Expr) bool

	known  path
	shared []string
	forms  forms
	atoms  map[atomKey]*machine.Machine
	last   machine.Var
	path   []*lang.Expr // the parts being read, from the outside in
}

// NewReader returns a reader for a plan.
func NewReader(plan Plan, o Options) (*Reader, error) {
	numeration, err := machine.NewNumeration(plan.Slope)
	if err != nil {
		return nil, &lang.Error{Fault: lang.TooLarge, Reason: fmt.Sprintf("for the slope %v, %v", plan.Slope, err)}
	}
	r := &Reader{
		Engine: machine.NewEngine(numeration, o.MaxStates),
		Given:  map[string]Relation{},
		shared: plan.Shared,
		forms:  forms{known: map[string]int{}, numbers: map[ring.Key]uint32{}},
		atoms:  map[atomKey]*machine.Machine{},
		last:   machine.MaxVars, // lower ones belong to remembered machines
	}
	if o.Progress != nil {
		r.Tick = func(states int) { o.Progress(r.part(), states) }
	}
	return r, nil
}

// Try runs work, and returns its fault as a *lang.Error that names the part being read.
func (r *Reader) Try(work func()) (err error) {
	depth, known := len(r.path), r.known
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *lang.Error:
			err = fault
		case *ring.FieldError:
			err = &lang.Error{Fault: lang.Outside, Term: r.part(), Reason: fault.Error()}
		case *machine.LimitError:
			reason := fault.Error()
			if fault.Raises {
				reason += "\n--max-states raises the limit"
			}
			err = &lang.Error{Fault: lang.TooLarge, Term: r.part(), Reason: reason}
		default:
			panic(fault)
		}
		r.path, r.known = r.path[:depth], known
	}()
	work()
	return nil
}

// part returns what is being read, or the call of a predeclared definition that holds it. It may be nil.
func (r *Reader) part() *lang.Expr {
	if len(r.path) == 0 {
		return nil
	}
	return r.path[len(r.path)-1]
}

func (r *Reader) fail(fault lang.Fault, format string, args ...any) {
	panic(&lang.Error{Fault: fault, Term: r.part(), Reason: fmt.Sprintf(format, args...)})
}

// NewVar returns a variable that no machine has yet.
func (r *Reader) NewVar() machine.Var {
	r.last++
	return r.last
}

// Variable returns the term that is the variable x.
func (r *Reader) Variable(x machine.Var) *machine.Machine {
	return machine.Constant(r.intern(variable(x)))
}

// Bound returns the condition x rel c.
func (r *Reader) Bound(x machine.Var, rel lang.Rel, c ring.Number) *machine.Machine {
	return r.compare(variable(x).shifted(c.Neg()), rel)
}

// Relation reads a condition whose frame has so many integer variables, such as the body of a definition.
func (r *Reader) Relation(e *lang.Expr, arity int) Relation {
	params, terms := make([]machine.Var, arity), make([]*machine.Machine, arity)
	for i := range params {
		params[i] = r.NewVar()
		terms[i] = r.Variable(params[i])
	}
	return Relation{params, r.Read(e, terms)}
}

const maxDepth = 20_000

// Read returns the machine of a term or a condition. The frame has the term that each slot stands for.
func (r *Reader) Read(e *lang.Expr, frame []*machine.Machine) *machine.Machine {
	return r.read(e, scope{terms: frame})
}

// scope is a frame. Within a predeclared definition, faults are laid to its call.
type scope struct {
	terms   []*machine.Machine
	builtin bool
}

func (s scope) with(term *machine.Machine) scope {
	return scope{append(slices.Clip(s.terms), term), s.builtin}
}

func (r *Reader) read(e *lang.Expr, s scope) *machine.Machine {
	if e.Op == lang.Local {
		return s.terms[e.Slot]
	}
	depth := len(r.path)
	if r.Spend(64); depth > maxDepth {
		r.fail(lang.TooLarge, "the definitions are nested too deeply")
	}
	if !s.builtin {
		r.path = append(r.path, e)
	}
	var m *machine.Machine
	if e.IsCondition() {
		m = r.Closed(func() *machine.Machine { return r.dispatch(e, s) })
	} else {
		m = r.dispatch(e, s)
	}
	r.path = r.path[:depth]
	return m
}

func (r *Reader) dispatch(e *lang.Expr, s scope) *machine.Machine {
	if r.Extend != nil {
		if m := r.Extend(e, s.terms); m != nil {
			return m
		}
	}
	switch {
	case e.Op == lang.Call:
		return r.call(e, s)
	case e.IsCondition():
		return r.condition(e, s)
	}
	return r.term(e, s)
}

// readWhere reads a part that is evaluated only where a condition holds.
func (r *Reader) readWhere(guard *machine.Machine, e *lang.Expr, s scope) *machine.Machine {
	return r.Where(guard, func() *machine.Machine { return r.read(e, s) })
}

func (r *Reader) call(e *lang.Expr, s scope) *machine.Machine {
	args := make([]*machine.Machine, len(e.Args))
	for i, a := range e.Args {
		args[i] = r.read(a, s)
	}
	return r.apply(e.Def, args...)
}

func (r *Reader) apply(d *lang.Def, args ...*machine.Machine) *machine.Machine {
	relation, given := r.Given[d.Name]
	switch {
	case given:
	case !d.IsPlain():
		r.fail(lang.Outside, "%s is not a plain abbreviation", d.Name)
	case slices.Contains(r.shared, d.Name):
		r.Apart(func() { relation = r.Relation(d.Body, len(d.Params)) })
		r.Given[d.Name] = relation
	default:
		return r.read(d.Body, scope{args, d.Builtin})
	}
	return r.TakenAt(relation, args...)
}

// TakenAt returns the condition that a relation holds at terms, which must be integers everywhere.
func (r *Reader) TakenAt(relation Relation, terms ...*machine.Machine) *machine.Machine {
	vars, plain := make([]machine.Var, len(terms)), make([]bool, len(terms))
	for i, t := range terms {
		if vars[i], plain[i] = r.asVariable(t); !plain[i] {
			r.needWhole(t)
			vars[i] = r.NewVar()
		}
	}
	m := r.Rename(relation.Machine, func(x machine.Var) machine.Var { return vars[slices.Index(relation.Params, x)] })
	for i, t := range terms {
		if !plain[i] && slices.Contains(m.Vars, vars[i]) {
			m = r.Exists(r.And(m, r.Compare(r.Variable(vars[i]), lang.Eq, t)), vars[i])
		}
	}
	return m
}

func (r *Reader) asVariable(t *machine.Machine) (machine.Var, bool) {
	f := r.forms.list[t.Outputs[0]]
	if !t.IsConstant() || len(f.parts) != 1 {
		return 0, false
	}
	return f.parts[0].x, t.Is(r.intern(variable(f.parts[0].x)))
}

func (r *Reader) needWhole(t *machine.Machine) {
	if !r.Compare(t, lang.Eq, r.Floor(t)).Is(machine.True) {
		r.fail(lang.Outside, "it has an argument that is not always an integer")
	}
}
