package outline

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/lazy"
)

// Step is a step of a proof. Which fields it uses depends on its keyword; see docs/outlines.md.
type Step struct {
	Place
	Keyword string
	Label   string
	Formula *lang.Expr
	Terms   []*lang.Expr
	Defs    []*lang.Def // the definition of a let, or the variables that the step names
	Range   Range
	Hints   Hints
	Steps   []*Step // in braces, or the links of a calc
}

// Range is "r in 3..42 where C".
type Range struct {
	Name     string
	From, To *lang.Expr
	Where    *lang.Expr // may be nil
}

// Hints is what follows "by".
type Hints struct {
	References             []Reference
	Squares, Terms, Splits []*lang.Expr
	Products               [][]*lang.Expr // each a label or a comparison
	Only, Triples          bool
	Effort                 int
}

// Reference is a label, an id or an axiom, with what it is applied to.
type Reference struct {
	Text, Name string
	Brackets   []Bracket
	Args       []Argument
}

// Bracket is "[j: j^2]".
type Bracket struct {
	Params []string
	Body   *lang.Expr
}

// Argument is a term, or "name = term", or with a nil Value "_".
type Argument struct {
	Name  string
	Value *lang.Expr
}

func (s *sentence) check(text string, err error) {
	if fault, ok := errors.AsType[*lang.Error](err); ok {
		end := min(fault.Pos, len(text))
		panic(&Error{s.Place, fmt.Sprintf("%s, after %q", fault.Reason, text[max(0, end-40):end]),
			fault.Fault == lang.TooLarge})
	}
}

func (s *sentence) expr(text string) *lang.Expr {
	e, err := lang.WithSets.Expr(text)
	s.check(text, err)
	return e
}

func (s *sentence) exprs(text string) (list []*lang.Expr) {
	for _, item := range items(text) {
		list = append(list, s.expr(item))
	}
	return list
}

var (
	namePattern      = lazy.Regexp(`^[A-Za-z]\w*$`)
	labelPattern     = lazy.Regexp(`^([A-Za-z][\w$-]*)\s*:\s*`)
	referencePattern = lazy.Regexp(`^\w[\w$.-]*`)
	namedPattern     = lazy.Regexp(`^([A-Za-z]\w*)\s*:?=(.*)$`)
)

func (s *sentence) name(text string) string {
	if !namePattern().MatchString(text) || source.IsTaken(text) {
		s.fail("%q cannot be a name", text)
	}
	return text
}

func (s *sentence) def() *lang.Def {
	d, err := lang.WithSets.Def(s.text)
	if s.check(s.text, err); !d.IsPlain() {
		s.fail("a derivation takes only plain abbreviations as definitions")
	}
	for _, name := range append([]string{d.Name}, d.Params...) {
		s.name(name)
	}
	return d
}

// variables reads "k, real x, y", where a sort holds until the next.
func (s *sentence) variables(text string) (defs []*lang.Def) {
	real := false
	for _, item := range items(text) {
		if words := strings.Fields(item); len(words) == 2 && (words[0] == "real" || words[0] == "integer") {
			real, item = words[0] == "real", words[1]
		}
		defs = append(defs, source.Variable(s.name(item), real))
	}
	if defs == nil {
		s.fail("%s needs a name", s.keyword)
	}
	return defs
}

func (s *sentence) span(text string) Range {
	name, rest, _ := cutWord(text, "in")
	rest, where, filtered := cutWord(rest, "where")
	from, to, found := cut(rest, "..")
	if !found {
		s.fail("expected a range, as in %s r in 3..42", s.keyword)
	}
	r := Range{Name: s.name(name), From: s.expr(from), To: s.expr(to)}
	if filtered {
		r.Where = s.expr(where)
	}
	return r
}

func (s *sentence) hints(text string) (h Hints) {
	if rest, only := strings.CutPrefix(text+" ", "only "); only {
		h.Only, text = true, rest
	}
	for _, item := range items(text) {
		name := referencePattern().FindString(item)
		brackets, inside := s.applied(item[len(name):])
		switch name {
		case "":
			s.fail("expected a label, an id or a hint after by, not %q", item)
		case "only":
			h.Only = true
		case "triples":
			h.Triples = true
		case "square":
			h.Squares = append(h.Squares, s.exprs(inside)...)
		case "see":
			h.Terms = append(h.Terms, s.exprs(inside)...)
		case "split":
			h.Splits = append(h.Splits, s.exprs(inside)...)
		case "product":
			h.Products = append(h.Products, s.exprs(inside))
		case "effort":
			if h.Effort, _ = strconv.Atoi(inside); h.Effort < 1 || h.Effort > 10 {
				s.fail("effort takes a number from 1 to 10")
			}
		default:
			h.References = append(h.References, Reference{item, name, brackets, s.arguments(inside)})
		}
	}
	return h
}

// applied reads the brackets after a name, and returns what is in the parentheses after those.
func (s *sentence) applied(text string) (brackets []Bracket, inside string) {
	for text = strings.TrimSpace(text); strings.HasPrefix(text, "["); {
		inside, rest, closed := cut(text[1:], "]")
		params, body, found := cut(inside, ":")
		if !closed || !found {
			s.fail("expected a bracket such as [j: j^2], not %s", text)
		}
		bracket := Bracket{Body: s.expr(body)}
		for _, name := range items(params) {
			bracket.Params = append(bracket.Params, s.name(name))
		}
		brackets, text = append(brackets, bracket), rest
	}
	if text == "" {
		return brackets, ""
	}
	inside, rest, closed := cut(text[1:], ")")
	if text[0] != '(' || !closed || rest != "" {
		s.fail("unexpected %q among the hints, which commas separate", text)
	}
	return brackets, inside
}

func (s *sentence) arguments(text string) (args []Argument) {
	for _, item := range items(text) {
		switch m := namedPattern().FindStringSubmatch(item); {
		case item == "_":
			args = append(args, Argument{})
		case m != nil:
			args = append(args, Argument{m[1], s.expr(m[2])})
		default:
			args = append(args, Argument{Value: s.expr(item)})
		}
	}
	return args
}

func (st *Step) takeLabel(text string) string {
	if m := labelPattern().FindStringSubmatch(text); m != nil {
		st.Label = m[1]
		return text[len(m[0]):]
	}
	return text
}

func steps(body []*sentence) (list []*Step) {
	for _, s := range body {
		if s.keyword == link {
			calc := list[len(list)-1]
			calc.Steps = append(calc.Steps, s.step())
		} else {
			list = append(list, s.step())
		}
	}
	return list
}

func (s *sentence) step() *Step {
	text, by, hinted := cutWord(s.text, "by")
	st := &Step{Place: s.Place, Keyword: s.keyword, Hints: s.hints(by), Steps: steps(s.body)}
	mayBrace := slices.Contains(strings.Fields("have obtain suffices case each for calc link defined"), s.keyword)
	mayHint := !slices.Contains(strings.Fields("let fix contrary for defined using"), s.keyword)
	if s.braced && !mayBrace || hinted && !mayHint {
		s.fail("%s takes no proof", s.keyword)
	}
	switch s.keyword {
	case "let":
		st.Defs = []*lang.Def{s.def()}
	case "fix":
		st.Defs = s.variables(text)
	case "induct":
		name, from, _ := cutWord(text, "from")
		if st.Defs, st.Terms = s.variables(name), s.exprs(from); len(st.Defs) > 1 || len(st.Terms) > 1 {
			s.fail("induct takes one name, and at most one bound")
		}
	case "have", "assume", "suffices", "case":
		st.Formula = s.expr(st.takeLabel(text))
	case "obtain":
		names, formula, found := cutWord(text, "where")
		if !found {
			s.fail("expected obtain NAMES where FORMULA")
		}
		st.Defs, st.Formula = s.variables(names), s.expr(st.takeLabel(formula))
	case "witness":
		st.Terms = s.exprs(text)
	case "each", "for":
		st.Range = s.span(text)
	case "using":
		st.Hints = s.hints(text)
	case link:
		st.Formula = s.expr("0 " + text)
	case "calc":
		if st.Formula = s.expr(st.takeLabel(text)); st.Formula.Op != lang.Chain {
			if hinted || s.braced {
				s.fail("the first term of a calc takes no proof")
			}
			break
		}
		first := *st
		st.Formula, st.Steps = first.Formula.Args[0], []*Step{&first}
	case "contrary":
		st.Label = text
	case "qed", "admit", "defined":
		if text != "" {
			s.fail("unexpected %q after %s", text, s.keyword)
		}
	default:
		s.fail("%s cannot stand in a proof", s.keyword)
	}
	return st
}
