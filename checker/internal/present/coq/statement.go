package coq

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/syntax"
)

// The levels of Coq's notations. A phrase needs brackets where a lower level is wanted.
const (
	atomic      = 0
	application = 10
	exponent    = 30
	opposite    = 35
	product     = 40
	summation   = 50
	comparison  = 70
	negation    = 75
	conjunction = 80
	disjunction = 85
	equivalence = 95
	implication = 99
	binding     = 200
)

// A phrase is Coq text with the level of its outermost notation.
type phrase struct {
	text      string
	level     int
	isInteger bool // its type is Z
}

func (p phrase) within(level int) string {
	if p.level > level {
		return "(" + p.text + ")"
	}
	return p.text
}

// A wording writes formulas as a Coq user would.
type wording struct {
	integers map[string]bool      // the variables in scope whose type is Z
	called   map[*syntax.Def]bool // the definitions met so far
	locals   map[int]string       // the name of each local met so far that nothing has bound since
}

// statement returns the proposition. The arbitrary names come first, and then the definitions that it needs.
func (g goal) statement() string {
	w := wording{integers: map[string]bool{}, called: map[*syntax.Def]bool{}, locals: map[int]string{}}
	var binders, lines []string
	for _, symbol := range g.symbols {
		binders = append(binders, fmt.Sprintf("(%s : %s)", local(symbol.Name), typeOf(symbol)))
	}
	for _, v := range g.variables {
		w.integers[v.Name] = v.Sort == "integer"
		binders = append(binders, fmt.Sprintf("(%s : %s)", local(v.Name), carrier(v.Sort == "real")))
	}
	for k, quantifier := range g.leading {
		lines = append(lines, fmt.Sprintf("let %s : R := %s in", local(quantifier.Name), w.of(g.values[k]).text))
	}
	lines = append(lines, w.of(g.body).text)
	for _, def := range slices.Backward(g.claim.Parsed().Definitions) {
		if w.called[def] {
			lines = slices.Insert(lines, 0, w.definition(def))
		}
	}
	if len(binders) > 0 {
		lines = slices.Insert(lines, 0, "forall "+strings.Join(binders, " ")+",")
	}
	for k, line := range lines {
		lines[k] = wrapped("  "+line, 0)
	}
	return strings.Join(lines, "\n")
}

// wrapped breaks a long line after connectives, as far outside its brackets as it can.
// It indents by the depth of the brackets that are open.
func wrapped(line string, depth int) string {
	const width, shortest = 110, 36
	if len(line) <= width {
		return line
	}
	cut, least, indent := 0, len(line), len(line)-len(strings.TrimLeft(line, " "))
	for k, char := range line {
		if k > width && cut > 0 {
			break
		}
		switch endsWith := func(sign string) bool { return strings.HasSuffix(line[:k], sign) }; {
		case char == '(':
			depth++
		case char == ')':
			depth--
		case char == ' ' && k >= indent+shortest && depth <= least && slices.ContainsFunc(breaks, endsWith):
			cut, least = k, depth
		}
	}
	if cut == 0 {
		return line
	}
	return line[:cut] + "\n" + wrapped(strings.Repeat("  ", 2+min(least, 10))+line[cut+1:], least)
}

var breaks = []string{"->", `/\`, `\/`, ",", ":="}

func (w wording) definition(def *syntax.Def) string {
	w.locals = map[int]string{}
	body, head := w.of(def.Body).text, local(def.Name)
	if def.Arity > 0 {
		names := slices.Repeat([]string{"_"}, def.Arity)
		for slot := range names {
			if name, occurs := w.locals[slot]; occurs {
				names[slot] = local(name)
			}
		}
		head += " (" + strings.Join(names, " ") + " : R)"
	}
	return fmt.Sprintf("let %s : %s := %s in", head, resultTypes[def.Body.Type], body)
}

var resultTypes = map[syntax.Type]string{syntax.Term: "R", syntax.Condition: "Prop"}

func typeOf(symbol *syntax.Def) string {
	return strings.Repeat("R -> ", symbol.Arity) + resultTypes[symbol.Body.Type]
}

func carrier(isReal bool) string {
	if isReal {
		return "R"
	}
	return "Z"
}

// of words a term or a condition.
func (w wording) of(e *syntax.Expr) phrase {
	switch e = spelledOut(e); e.Op {
	case syntax.Literal:
		return phrase{text: e.Value.String()}
	case syntax.Local:
		w.locals[e.Slot] = e.Name
		fallthrough
	case syntax.Variable:
		return phrase{text: local(e.Name), isInteger: w.integers[e.Name]}
	case syntax.Call:
		return w.call(e)
	case syntax.Add:
		return w.series(e, " + ", syntax.Neg, " - ", summation)
	case syntax.Mul:
		return w.series(e, " * ", syntax.Inv, " / ", product)
	case syntax.Neg:
		return phrase{text: "- " + w.of(e.Args[0]).within(application), level: opposite}
	case syntax.Power:
		if k, ok := smallExponent(e); ok {
			return phrase{text: fmt.Sprintf("%s ^ %d", w.of(e.Args[0]).within(application), k), level: exponent}
		}
		return w.apply("power", e.Args)
	case syntax.Floor:
		return phrase{w.apply("floor", e.Args).text, application, true}
	case syntax.Sqrt:
		return w.apply("sqrt", e.Args)
	case syntax.If:
		return w.apply("If", e.Args)
	case syntax.Sum, syntax.Least, syntax.Greatest, syntax.Iterate:
		fold := w.apply(e.Op.String(), e.Args[:2])
		fold.text += " (" + w.binder("fun", e, e.Op == syntax.Iterate, " =>") + ")"
		return fold
	}
	return w.condition(e)
}

func (w wording) condition(e *syntax.Expr) phrase {
	switch e.Op {
	case syntax.Chain:
		return w.chain(e)
	case syntax.Not:
		return phrase{text: "~ " + w.of(e.Args[0]).within(application), level: negation}
	case syntax.And:
		return w.joined(e.Args, ` /\ `, conjunction, conjunction)
	case syntax.Or:
		return w.joined(e.Args, ` \/ `, disjunction, disjunction)
	case syntax.Implies:
		return w.joined(e.Args, " -> ", implication, binding)
	case syntax.Iff:
		// Coq needs no brackets in A -> (B <-> C), but a reader does.
		return phrase{text: w.joined(e.Args, " <-> ", equivalence, equivalence-1).text, level: binding + 1}
	case syntax.Forall, syntax.Exists:
		return phrase{text: w.binder(e.Op.String(), e, e.Real, ","), level: binding}
	}
	outside(e)
	return phrase{}
}

func (w wording) call(e *syntax.Expr) phrase {
	switch {
	case !e.Def.Predeclared:
		w.called[e.Def] = true
		return w.apply(local(e.Name), e.Args)
	case e.Name == "mod":
		return w.apply("modulo", e.Args)
	}
	return w.apply(e.Name, e.Args)
}

func (w wording) apply(function string, args []*syntax.Expr) phrase {
	p := phrase{text: function}
	for _, arg := range args {
		p.text, p.level = p.text+" "+w.of(arg).within(atomic), application
	}
	return p
}

// binder words a function of one variable, or a run of like quantifiers.
func (w wording) binder(keyword string, e *syntax.Expr, isReal bool, separator string) string {
	w.integers = maps.Clone(w.integers)
	w.integers[e.Name] = !isReal
	names, body := local(e.Name), spelledOut(e.Body())
	for ; e.Type == syntax.Condition && body.Op == e.Op && body.Real == isReal; body = spelledOut(body.Body()) {
		names, w.integers[body.Name] = names+" "+local(body.Name), !isReal
	}
	return fmt.Sprintf("%s %s : %s%s %s", keyword, names, carrier(isReal), separator, w.of(body).text)
}

// series words a sum or a product, which nests to the left.
func (w wording) series(e *syntax.Expr, sign string, inverse syntax.Op, inverseSign string, level int) phrase {
	text := w.of(e.Args[0]).within(level)
	for _, arg := range e.Args[1:] {
		if arg.Op == inverse {
			text += inverseSign + w.of(arg.Args[0]).within(level-1)
		} else {
			text += sign + w.of(arg).within(level-1)
		}
	}
	return phrase{text: text, level: level}
}

// joined words conditions that nest to the right.
func (w wording) joined(args []*syntax.Expr, sign string, level, lastLevel int) phrase {
	var text string
	for _, arg := range args[:len(args)-1] {
		text += w.of(arg).within(level-1) + sign
	}
	return phrase{text: text + w.of(args[len(args)-1]).within(lastLevel), level: level}
}

func (w wording) chain(e *syntax.Expr) phrase {
	falls := func(r syntax.Relation) bool { return r != syntax.Less && r != syntax.LessEqual }
	if len(e.Relations) > 2 || len(e.Relations) == 2 && slices.ContainsFunc(e.Relations, falls) {
		return w.condition(connect(syntax.And, links(e)...)) // Coq has no notation for it
	}
	left := w.of(e.Args[0])
	if left.isInteger && (e.Relations[0] == syntax.Equal || e.Relations[0] == syntax.NotEqual) {
		left.text = "IZR " + left.within(atomic) // or the equation would be one in Z
	}
	for k, relation := range e.Relations {
		left.text += " " + strings.Replace(relation.String(), "!=", "<>", 1) + " " + w.of(e.Args[k+1]).text
	}
	return phrase{text: left.text, level: comparison}
}
