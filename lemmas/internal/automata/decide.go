package automata

import (
	"errors"
	"slices"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Verdict is the answer to a sentence.
type Verdict struct {
	Claim *lang.Claim
	Plan  Plan
	Holds bool

	// For a false universal sentence or a true existential one, the leading variables and their values.
	Names []string
	At    []ring.Number
	Least bool // whether they are the lexicographically least

	Cost cert.Cost // of checking it
}

// Foreign names something in a sentence that the kind "automata" does not have, or returns "".
func Foreign(c *lang.Claim) (part string) {
	for _, d := range slices.Concat(c.Arbitrary, c.Defs) {
		if !d.IsPlain() {
			return "the definition " + d.String()
		}
	}
	c.Formula.Reach(func(e *lang.Expr) {
		if part == "" && (e.Real || e.Op == lang.Iterate || e.Op == lang.First) {
			part = e.Brief()
		}
	})
	return part
}

// Decide settles a sentence. Its errors are of type *lang.Error.
func Decide(c *lang.Claim, o Options) (*Verdict, error) { return DecideBy(Plans(c)[0], c, o) }

// DecideBy is Decide with the caller's plan.
func DecideBy(plan Plan, c *lang.Claim, o Options) (*Verdict, error) {
	var v *Verdict
	err := WithPlan(plan, o, func(r *Reader, plan Plan) {
		v = r.Decide(c)
		v.Plan = plan
	})
	return v, err
}

// WithPlan runs work with a new reader, within Try. A shared condition must be linear in all its arguments and take
// integers only, so if something is outside the class, work runs once more with nothing shared.
func WithPlan(plan Plan, o Options, work func(*Reader, Plan)) error {
	r, err := NewReader(plan, o)
	if err != nil {
		return err
	}
	err = r.Try(func() { work(r, plan) })
	if fault, ok := errors.AsType[*lang.Error](err); ok && fault.Fault == lang.Outside && len(plan.Shared) > 0 {
		return WithPlan(Plan{Slope: plan.Slope}, o, work)
	}
	return err
}

// Decide settles a sentence. The verdict lacks its plan.
func (r *Reader) Decide(c *lang.Claim) *Verdict {
	v := &Verdict{Claim: c}
	r.path = append(r.path, c.Formula)
	vars, conjuncts := r.run(c.Formula, scope{})
	for rest := c.Formula; len(v.Names) < len(vars); rest = rest.Body() {
		v.Names = append(v.Names, rest.Bound().Name)
	}
	found := r.conjunction(conjuncts)
	v.Holds = found.Is(machine.False) == (c.Formula.Op == lang.Forall)
	if len(vars) > 0 && !found.Is(machine.False) {
		v.At, v.Least = r.leastTuple(found, vars)
	}
	v.Cost = r.Cost(c)
	return v
}

// Cost estimates what it takes to check a claim that r has read. A step of certcheck is about four of the engine's.
func (r *Reader) Cost(c *lang.Claim) cert.Cost {
	return cert.Cost{Work: r.Work / 4, States: r.Largest, Nesting: c.Nesting()}
}

// leastTuple returns the least values at which a condition holds somewhere. A variable
// that has no least value gets one with few digits, and then the result is not least.
func (r *Reader) leastTuple(m *machine.Machine, vars []machine.Var) (values []ring.Number, least bool) {
	least = true
	for i, x := range vars {
		possible := r.Exists(m, vars[i+1:]...)
		value, found := r.Least(possible, x)
		if !found {
			example, _ := r.Example(possible, []machine.Var{x})
			value, least = example[0], false
		}
		if values = append(values, value); i+1 < len(vars) {
			m = r.Exists(r.And(m, r.Bound(x, lang.Eq, value)), x)
		}
	}
	return values, least
}

// Least returns the least x that meets a condition on x alone, or false if there is no least.
func (r *Reader) Least(m *machine.Machine, x machine.Var) (ring.Number, bool) {
	return r.extreme(m, x, lang.Lt)
}

// Greatest is as Least.
func (r *Reader) Greatest(m *machine.Machine, x machine.Var) (ring.Number, bool) {
	return r.extreme(m, x, lang.Gt)
}

func (r *Reader) extreme(m *machine.Machine, x machine.Var, beyond lang.Rel) (ring.Number, bool) {
	y := r.NewVar()
	beaten := r.Exists(r.And(r.Moved(m, x, y), r.Compare(r.Variable(y), beyond, r.Variable(x))), y)
	values, found := r.Example(r.And(m, machine.Not(beaten)), []machine.Var{x})
	if !found {
		return ring.Number{}, false
	}
	return values[0], true
}

// Statement returns the claim as a certificate has it.
func (v *Verdict) Statement() cert.Value {
	return cert.Map(
		cert.F("defs", cert.ListOf(v.Claim.DefTexts(), cert.Text).OmitEmpty()),
		cert.F("formula", cert.Show(v.Claim.Formula)),
		cert.F("refuted", cert.Flag(!v.Holds)),
		cert.F("at", cert.ListOf(v.At, cert.Number).Flow().OmitEmpty()),
		cert.F("least", cert.Flag(v.Least)),
	)
}

// Certificate returns the verdict as a certificate of the kind "automata".
func (v *Verdict) Certificate() cert.Certificate {
	proof := cert.Map(v.Plan.Fields()...).WithCost(v.Cost)
	return cert.Certificate{Format: 2, Kind: "automata", Claim: v.Statement(), Proof: proof}
}
