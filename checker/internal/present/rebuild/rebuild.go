// Package rebuild builds again the automata of a verified claim that a reader may want to see.
// A certificate holds only the plan for them. What would take long to build is left out.
package rebuild

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// work is what the parts of one claim may cost together.
const work = 2_000_000

// A Part is the machine of a condition, with a name for each variable that it reads.
type Part struct {
	Title   string
	Names   []string
	Machine automata.Condition
}

// Numeration returns the places of a verified plan.
func Numeration(proof *automata.Proof) *numeration.System {
	return numeration.New(check.Unlimited(), proof.Slope)
}

// Parts returns the machines of the defined conditions, at integer arguments, and
// of the formula under its leading quantifiers. None of them is constant.
func Parts(claim *automata.Claim, proof *automata.Proof) (parts []Part) {
	// The theorem's own trees may have been shed.
	parsed := claim.Parse(check.Unlimited())
	limits := check.DefaultLimits()
	limits.Work = work
	c := check.New(&check.Node{}, limits)
	var r *automata.Reader
	add := func(build func() Part) {
		var err error // past the limit, or a definition that the claim did not need to be readable
		defer c.Catch(&err)
		if r == nil {
			r = proof.Reader(c, parsed.Scope)
		}
		if part := build(); !part.Machine.IsConstant() {
			parts = append(parts, part)
		}
	}
	for k, def := range parsed.Definitions {
		if def.Body.Type == syntax.Condition && def.Arity > 0 {
			add(func() Part { return defined(r, def, claim.Defs[k]) })
		}
	}
	add(func() Part { return underQuantifiers(r, parsed.Tree) })
	return parts
}

func defined(r *automata.Reader, def *syntax.Def, text string) Part {
	_, head, _ := strings.Cut(text, "(")
	head, _, _ = strings.Cut(head, ")")
	names := strings.Fields(strings.ReplaceAll(head, ",", " "))
	relation := r.Relation(def)
	return named(def.Name+"("+strings.Join(names, ", ")+")", relation.Holds, relation.Arguments, names)
}

func underQuantifiers(r *automata.Reader, formula *syntax.Def) Part {
	var vars []machine.Var
	var names []string
	locals, e := make([]automata.Term, formula.Slots), formula.Body
	for sort := e.Op; e.Op == sort && (sort == syntax.Forall || sort == syntax.Exists); e = e.Body() {
		y, term := r.NewVariable()
		vars, names, locals[e.Slot] = append(vars, y), append(names, e.Name), term
	}
	title := "the formula in " + strings.Join(names, ", ") + ", without its leading quantifiers and their bounds"
	return named(title, r.Condition(e, locals), vars, names)
}

func named(title string, m automata.Condition, vars []machine.Var, names []string) Part {
	part := Part{Title: title, Machine: m}
	for _, v := range m.Vars {
		part.Names = append(part.Names, names[slices.Index(vars, v)])
	}
	return part
}
