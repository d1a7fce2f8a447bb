package coq

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A fact is a Replay.fact, with a condition that has its connectives and quantifiers, if not its terms.
type fact struct {
	data  string
	shape *normal.Node
}

// operand returns the shape of a part or of a body. If there is none, Coq will say so, and any shape will do.
func operand(shape *normal.Node, op normal.Op, i int) *normal.Node {
	if shape.Op != op || i < 1 || i > len(shape.Args) {
		return shape
	}
	return shape.Args[i-1]
}

func (t *transcript) named(step int) string { return t.share("Named " + t.positive(step)) }

func (t *transcript) lastFact(r syntax.Cursor) fact {
	f := t.fact(r)
	r.ExpectEnd()
	return f
}

func (t *transcript) fact(r syntax.Cursor) (f fact) {
	if r.Accept("tight") {
		r.Expect("(")
		f = t.fact(r)
		r.Expect(")")
		f.data = t.node("Tight", f.data)
	} else {
		f = t.source(r)
	}
	for {
		switch {
		case r.Accept("."):
			i := place(r)
			f = fact{t.node("Part", f.data, t.natural(i)), operand(f.shape, normal.And, i)}
		case r.Accept("("):
			for more := true; more; more = r.Accept(",") {
				f = fact{t.node("At", f.data, t.of(r.Term().Body, nil)), operand(f.shape, normal.Forall, 1)}
			}
			r.Expect(")")
		default:
			return f
		}
	}
}

// source reads the name of a step, or that of a theorem with its brackets.
func (t *transcript) source(r syntax.Cursor) fact {
	name := r.Name()
	theorem := t.theorems[name]
	if theorem == nil {
		f, found := t.facts[name]
		condition.Require(found, "derivation.fact", "step %d uses %.40q, which no step has named", t.step, name)
		return f
	}
	var brackets []string
	meanings := map[string]normal.Meaning{}
	for _, symbol := range theorem.symbols {
		r.Expect("[")
		given := r.Function()
		r.Expect("]")
		condition.Require(given.Arity == symbol.Arity && given.Body.Type == symbol.Body.Type, "derivation.symbols",
			"step %d has a bracket that does not fit %s", t.step, symbol.Name)
		brackets = append(brackets, t.body(given))
		meanings[symbol.Name] = func(args []*normal.Node) *normal.Node { return t.reader.Call(given, args) }
	}
	t.cited = union(t.cited, theorem)
	data := t.share("Cited " + t.natural(slices.Index(t.cited, theorem)) + " " + list(brackets))
	return fact{data, t.shapeOf(theorem, meanings)}
}

func (t *transcript) shapeOf(theorem *result, meanings map[string]normal.Meaning) *normal.Node {
	r := t.reader.Table.Reader(meanings)
	for _, v := range theorem.variables {
		r.Variables = append(r.Variables, r.Variable(v.Name, v.Sort == "real"))
	}
	shape := derivation.Goal(t.x.c, r, theorem.claim)
	for _, v := range slices.Backward(theorem.variables) {
		shape = r.Quantify(normal.Forall, v.Sort == "real", func(*normal.Node) *normal.Node { return shape })
	}
	return shape
}

// sum reads the witness of an arithmetic step.
func (t *transcript) sum(r syntax.Cursor) string {
	data := t.product(r)
	for r.Accept("+") {
		data = t.node("Add", data, t.product(r))
	}
	return data
}

func (t *transcript) product(r syntax.Cursor) string {
	data := t.factor(r)
	for r.Accept("*") {
		data = t.node("Mul", data, t.factor(r))
	}
	return data
}

func (t *transcript) factor(r syntax.Cursor) string {
	if check.IsNatural(r.Token()) {
		return t.share("Natural " + r.Natural())
	}
	if !r.Accept("(") {
		return t.node("Known", t.fact(r).data)
	}
	term := t.of(r.Term().Body, nil)
	r.Expect(")")
	if !r.Accept("^") {
		return t.node("Any", term)
	}
	r.Expect("2")
	return t.node("Square", term)
}
