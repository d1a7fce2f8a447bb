package coq

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A transcript turns the steps of one derivation into a Replay.proof, in which blocks nest.
//
// It judges nothing. It follows the logical shape of each fact only to know how many blocks a case
// opens and what sort an obtained variable has. Where a step makes no sense it is still written, if it can be.
type transcript struct {
	*encoder
	x      *exporter
	reader *normal.Reader
	goal   goal
	scope  syntax.Scope

	steps    []string
	step     int // the number of the last that was read
	start    int // the number that names the negated claim, one past the steps
	obtained int

	theorems map[string]*result // the axioms and the rows of uses
	cited    []*result          // those that have been used
	facts    map[string]fact    // by name, even once out of scope: Coq keeps track of that
}

func newTranscript(x *exporter, g goal, rows map[string]*result, steps []string) *transcript {
	t := &transcript{x: x, goal: g, steps: steps, start: len(steps) + 1, facts: map[string]fact{},
		encoder:  x.proofs.encoder(g),
		scope:    syntax.Scope{Sentences: true, Defs: maps.Clone(g.claim.Parsed().Scope.Defs)},
		theorems: maps.Clone(x.axioms)}
	maps.Copy(t.theorems, rows)
	table, meanings := normal.NewTable(x.c), map[string]normal.Meaning{}
	for k, symbol := range g.symbols {
		meanings[symbol.Name] = func(args []*normal.Node) *normal.Node {
			if symbol.Body.Type == syntax.Term {
				return table.Apply(k, args)
			}
			return table.Satisfies(k, args)
		}
	}
	t.reader = table.Reader(meanings)
	return t
}

// A link is a step that lacks only its last operand, the rest of its block.
type link []string

func (t *transcript) joinUp(links []link, last string) string {
	for _, l := range slices.Backward(links) {
		last = t.node(l[0], append(l[1:], last)...)
	}
	return last
}

// whole obtains the arbitrary variables from the negated claim, and refutes it by the steps,
// which must also have proved that the claim is defined.
func (t *transcript) whole() string {
	var links []link
	start := t.positive(t.start)
	for _, v := range t.goal.variables {
		links = append(links, link{"Obtain", start, t.declare(v.Name, v.Sort == "real"), t.named(t.start)})
	}
	var needs []link
	for _, requirement := range derivation.Requirements(t.x.c, t.reader, t.goal.claim) {
		needs = append(needs, link{"Needs", start, t.normalForm(requirement)})
	}
	more, closing := t.untilClosed()
	condition.Require(closing == "", "derivation.block", "no block is open")
	return t.joinUp(slices.Concat(links, more, needs), t.node("Conclude", start, t.named(t.start)))
}

// block reads a block in which a step's name stands for an assumption.
func (t *transcript) block(name string, step int, assumption *normal.Node) string {
	variables, defs := len(t.free), maps.Clone(t.scope.Defs)
	t.facts[name] = fact{t.named(step), assumption}
	links, closing := t.untilClosed()
	if closing == "" {
		closing = t.node("Unfinished", t.positive(step))
	}
	t.free, t.reader.Variables = t.free[:variables], t.reader.Variables[:variables]
	t.scope.Variables, t.scope.Defs = t.scope.Variables[:variables], defs
	return t.joinUp(links, closing)
}

// untilClosed reads up to a step that closes the present block, or to the end.
func (t *transcript) untilClosed() (links []link, closing string) {
	for closing == "" && t.step < len(t.steps) {
		r := t.scope.Cursor(t.x.c, t.steps[t.step])
		t.step++
		switch keyword := r.Name(); keyword {
		case "let":
			t.scope.Define(t.x.c, r.Rest())
		case "fact":
			name, f := label(r), t.lastFact(r)
			links = append(links, link{"Name", t.positive(t.step), f.data})
			t.facts[name] = fact{t.named(t.step), f.shape}
		case "have", "aside":
			links = append(links, t.have(r))
		case "obtain":
			links = append(links, t.obtain(r)...)
		case "case":
			links = append(links, t.cases(r)...)
		case "contradiction":
			first := t.fact(r)
			r.Expect(",")
			closing = t.node("Contradiction", t.positive(t.step), first.data, t.lastFact(r).data)
		case "arithmetic":
			closing = t.node("Arithmetic", t.positive(t.step), t.sum(r))
			r.ExpectEnd()
		default:
			condition.Fail("syntax.grammar", "no step starts with %s", condition.Quote(keyword))
		}
	}
	return links, closing
}

func label(r syntax.Cursor) string {
	name := r.Name()
	r.Expect(":")
	return name
}

// place reads the number of a part. One too large to be any is read as 0.
func place(r syntax.Cursor) int {
	i, err := strconv.ParseUint(r.Natural(), 10, 16)
	if err != nil {
		return 0
	}
	return int(i)
}

func (t *transcript) have(r syntax.Cursor) link {
	name, step := label(r), t.step
	formula := t.scope.Formula(t.x.c, r.Rest()).Body
	shape := t.reader.Read(formula, nil)
	l := link{"Have", t.positive(step), t.of(formula, nil), t.block(name, step, t.reader.Not(shape))}
	t.facts[name] = fact{t.named(step), shape}
	return l
}

func (t *transcript) obtain(r syntax.Cursor) (links []link) {
	name, variables := label(r), []string{r.Name()}
	for r.Accept(",") {
		variables = append(variables, r.Name())
	}
	r.Expect("from")
	f := t.lastFact(r)
	for _, variable := range variables {
		links = append(links, link{"Obtain", t.positive(t.step), t.declare(variable, f.shape.Real), f.data})
		f = fact{t.named(t.step), operand(f.shape, normal.Exists, 1)}
	}
	t.facts[name] = f
	return links
}

// declare brings a variable into scope, and returns its number.
func (t *transcript) declare(name string, isReal bool) string {
	t.obtained++
	t.free = append(t.free, t.share(fmt.Sprintf("Free %s %d", sortOf(isReal), t.obtained)))
	t.reader.Variables = append(t.reader.Variables, t.reader.Variable(t.scope.Declare(t.x.c, name), isReal))
	return t.positive(t.obtained)
}

// cases rules out the parts of a disjunction one at a time: before part i the first that is left, and then the second.
func (t *transcript) cases(r syntax.Cursor) (links []link) {
	name, i, step := label(r), place(r), t.step
	r.Expect("of")
	f := t.lastFact(r)
	parts := f.shape.Args
	if f.shape.Op != normal.Or {
		parts = []*normal.Node{f.shape, f.shape} // of p != 0, whose parts have no parts either
	}
	condition.Require(1 <= i && i <= len(parts), "derivation.case", "step %d asks for a part that is not there", step)
	side := "First"
	for k, part := range parts {
		if k+1 == i {
			side = "Second"
			continue
		}
		links = append(links, link{"Case", t.positive(step), side, f.data, t.block(name, step, part)})
		f.data = t.named(step)
	}
	t.facts[name] = fact{f.data, parts[i-1]}
	return links
}
