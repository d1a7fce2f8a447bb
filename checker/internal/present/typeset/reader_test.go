package typeset

import (
	"fmt"
	"slices"
	"strings"
)

// A formulaReader takes the tokens of a typeset formula as a mathematician would, and writes the formula language
// with every bracket. It panics at anything that could be read in two ways.
type formulaReader struct {
	tokens []string
	open   bool // whether the last term read might take in what follows
	bound  int  // how many names it has had to invent
}

func (r *formulaReader) at(tokens ...string) bool {
	return len(r.tokens) > 0 && slices.Contains(tokens, r.tokens[0])
}

func (r *formulaReader) next() (token string) {
	token, r.tokens = r.tokens[0], r.tokens[1:]
	return token
}

func (r *formulaReader) accept(phrase string) bool {
	want := strings.Fields(phrase)
	if len(r.tokens) < len(want) || !slices.Equal(r.tokens[:len(want)], want) {
		return false
	}
	r.tokens = r.tokens[len(want):]
	return true
}

func (r *formulaReader) require(holds bool, complaint string) {
	if !holds {
		panic(fmt.Sprintf("%s before %q", complaint, r.tokens[:min(len(r.tokens), 12)]))
	}
}

func (r *formulaReader) expect(phrase string) { r.require(r.accept(phrase), "no "+phrase) }

func (r *formulaReader) name() string {
	r.require(len(r.tokens) > 0 && r.tokens[0][0] == '$', "no name")
	return r.next()[1:]
}

// until reads an expression and then a phrase.
func (r *formulaReader) until(phrase string) string {
	e := r.expression()
	r.expect(phrase)
	r.open = false
	return e
}

func (r *formulaReader) several(separator, end string) (items []string) {
	for items = append(items, r.expression()); r.accept(separator); {
		items = append(items, r.expression())
	}
	r.expect(end)
	r.open = false
	return items
}

func joined(items []string, between string) string { return "(" + strings.Join(items, between) + ")" }

func (r *formulaReader) expression() string {
	for heading, connective := range map[string]string{
		"all of these hold": " and ", "both of these hold": " and ",
		"at least one of these holds": " or ", "these are equivalent": " iff ",
	} {
		if r.accept(heading + " : <ul") {
			return joined(r.several(";;", ">>"), connective)
		}
	}
	switch {
	case r.accept("if"):
		return "(" + r.until(", then") + " implies " + r.expression() + ")"
	case r.accept("for all integers"):
		return r.quantified("forall", ":")
	case r.accept("for all reals"):
		return r.quantified("forall real", ":")
	case r.accept("there is an integer"), r.accept("there are integers"):
		return r.quantified("exists", "such that")
	case r.accept("there is a real"), r.accept("there are reals"):
		return r.quantified("exists real", "such that")
	case r.accept("the least integer"):
		return "first(" + r.name() + comparisons[r.next()] + r.until("such that") + ": " + r.expression() + ")"
	case r.accept("not"):
		return "(not " + r.atom() + ")" // so a connective cannot follow
	}
	items := []string{r.chain()}
	if r.accept("if and only if") {
		return joined(append(items, r.chain()), " iff ")
	}
	for _, connective := range []string{"and", "or"} { // the two do not mix
		for r.accept(connective) {
			items = append(items, r.chain())
		}
		if len(items) > 1 {
			return joined(items, " "+connective+" ")
		}
	}
	return items[0]
}

var comparisons = map[string]string{"<": "<", "≤": "<=", "=": "=", "≠": "!=", "≥": ">=", ">": ">"}

func (r *formulaReader) atComparison() bool {
	return len(r.tokens) > 0 && comparisons[r.tokens[0]] != ""
}

func (r *formulaReader) quantified(quantifier, end string) string {
	variables := r.name()
	if quantifier == "forall" && r.accept("with") {
		lo := r.sum()
		r.expect("≤ $" + variables + " ≤")
		return fmt.Sprintf("all(%s, %s, %s, %s)", variables, lo, r.until(":"), r.expression())
	}
	if r.atComparison() {
		variables += comparisons[r.next()] + r.sum()
	}
	for r.accept(",") {
		variables += ", " + r.name()
	}
	r.expect(end)
	return "(" + quantifier + " " + variables + ": " + r.expression() + ")"
}

func (r *formulaReader) chain() string {
	text := r.sum()
	if r.accept("matches") {
		return "(" + text + " matches " + r.next() + ")"
	} else if !r.atComparison() {
		return text
	}
	for r.atComparison() {
		text += " " + comparisons[r.next()] + " " + r.sum()
	}
	return "(" + text + ")"
}

func (r *formulaReader) sum() string {
	negated := r.accept("−")
	text, factors := r.product()
	if r.at("mod") {
		r.require(!negated && factors == 1 && !r.open, "a doubtful mod")
		r.next()
		return "mod(" + text + ", " + r.atom() + ")"
	}
	if negated {
		text = "(-" + text + ")"
	}
	if !r.at("+", "−") {
		return text
	}
	for r.at("+", "−") {
		r.require(!r.open, "a sign after an open term")
		operator := strings.Replace(r.next(), "−", "-", 1)
		term, _ := r.product()
		text += " " + operator + " " + term
	}
	return "(" + text + ")"
}

func isNumeral(token string) bool { return '0' <= token[0] && token[0] <= '9' }

func (r *formulaReader) product() (text string, factors int) {
	items := []string{r.atom()}
	for len(r.tokens) > 0 {
		adjoined := r.tokens[0][0] == '$' || isNumeral(r.tokens[0]) ||
			r.at("(", "⌊", "⌈", "{", "<msup", "<msqrt", "<mfrac", "<msub", "<munder", "<munderover")
		if !adjoined && !r.accept("·") {
			break
		}
		r.require(!r.open, "a factor after an open term")
		r.require(!adjoined || !isNumeral(r.tokens[0]) && !r.at("<mfrac"), "a doubtful product")
		r.require(!adjoined || !r.at("<msup") || !isNumeral(r.tokens[1]), "a doubtful product")
		items = append(items, r.atom())
	}
	if len(items) == 1 {
		return items[0], 1
	}
	return joined(items, "*"), len(items)
}

func (r *formulaReader) atom() string {
	r.open = false
	if r.accept("{ <mtable") {
		return r.cases()
	}
	token := r.next()
	switch token {
	case "(":
		return r.until(")")
	case "⌊":
		return "floor(" + r.until("⌋") + ")"
	case "⌈":
		return "ceil(" + r.until("⌉") + ")"
	case "{":
		return "frac(" + r.until("}") + ")"
	case "|":
		return "abs(" + r.until("|") + ")"
	case "<msqrt":
		return "sqrt(" + r.until(">>") + ")"
	case "<mfrac":
		return "(" + r.until(";;") + "/" + r.until(">>") + ")"
	case "<msup":
		return r.raised()
	case "$#":
		r.expect("{")
		index := r.name()
		r.expect("≥")
		r.until(":") // the first index, which TestWording shows
		sequence := r.name()
		r.expect("( $" + index + " ) =")
		counted := r.until("}")
		return "count(" + sequence + ", " + counted + ")"
	case "<munderover":
		r.expect("∑ ;;")
		index := r.name()
		r.expect("=")
		return r.fold("sum", index, r.until(";;"), r.until(">>"))
	case "<munder":
		operator := map[string]string{"min": "least", "max": "greatest"}[r.name()]
		r.expect(";;")
		lo := r.sum()
		r.expect("≤")
		index := r.name()
		r.expect("≤")
		return r.fold(operator, index, lo, r.until(">>"))
	case "$nth":
		r.expect("(")
		return "nth" + joined(append([]string{r.until(";")}, r.several(",", ")")...), ", ")
	}
	if isNumeral(token) {
		return token
	}
	r.require(token[0] == '$', "the stray "+token)
	if r.accept("(") {
		return token[1:] + joined(r.several(",", ")"), ", ")
	}
	return token[1:]
}

func (r *formulaReader) fold(operator, index, lo, hi string) string {
	body, _ := r.product()
	r.open = true
	return fmt.Sprintf("%s(%s, %s, %s, %s)", operator, index, lo, hi, body)
}

func (r *formulaReader) raised() string {
	var variable, body string
	if len(r.tokens) > 2 && r.tokens[0] == "(" && r.tokens[2] == "↦" {
		r.next()
		variable = r.name()
		r.next()
		body = r.until(")")
	} else {
		r.require(!r.at("<mfrac", "<msup", "<msqrt"), "a doubtful base")
		body = r.atom()
		r.require(!r.open, "an open base")
	}
	if r.expect(";;"); !r.accept("∘") {
		return "(" + body + "^" + r.until(">>") + ")"
	}
	if variable == "" {
		r.bound++
		variable = fmt.Sprint("invented", r.bound)
		body += "(" + variable + ")"
	}
	times := r.atom()
	r.expect(">> (")
	return fmt.Sprintf("iterate(%s, %s, %s, %s)", variable, times, r.until(")"), body)
}

func (r *formulaReader) cases() string {
	text, closing := "", ""
	for opening := "if"; ; opening = "else if" {
		r.expect("<mtr")
		value := r.until(";;")
		if r.accept("otherwise >> >>") {
			r.open = true
			return text + value + closing
		}
		r.expect(opening)
		text, closing = text+"if("+r.until(">> ;;")+", "+value+", ", closing+")"
	}
}

// definitions reads an item of the list after "where", with a line for each base case and one for the rule.
func (r *formulaReader) definitions() (text string) {
	for slices.Contains(r.tokens, "other") {
		text += r.name()
		r.expect("(")
		text += "(" + strings.Trim(r.until(") ="), "()") + ") = " + r.until(";") + "\n"
		if r.at("for") {
			break
		}
	}
	if text != "" && r.accept("for the other integers") || text == "" && r.accept("for integers") {
		domain := " for " + r.name()
		r.expect("≥")
		domain += " >= " + strings.Trim(r.until(":"), "()")
		return text + r.definition() + domain
	}
	return r.definition()
}

func (r *formulaReader) definition() string {
	name := r.name()
	switch {
	case r.accept("( 1 ) < $" + name + " ( 2 ) < $… are the integers"):
		member := r.name()
		r.expect("≥")
		return fmt.Sprintf("%s = {%s >= %s : %s}", name, member, r.until("such that"), r.expression())
	case r.accept("( 1 ) , $" + name + " ( 2 ) , $… is the"):
		if r.accept("image of the word") {
			source := r.name()
			r.expect("under")
			return fmt.Sprintf("%s = image(%s; %s)", name, source, r.morphism())
		}
		r.expect("infinite word that starts with")
		seed := r.next()
		if r.expect("and is fixed by"); r.accept("power") {
			r.next()
			r.expect("of")
		}
		return fmt.Sprintf("%s = word(%s; %s)", name, r.morphism(), seed)
	case r.accept("("):
		name += joined(r.several(",", ")"), ", ")
	}
	r.require(r.accept("=") || r.accept("is") || r.accept("means :"), "no definition")
	return name + " = " + r.expression()
}

func (r *formulaReader) morphism() string {
	r.expect("the morphism")
	rules := strings.NewReplacer("↦", "->", "nothing", "").Replace(strings.Join(r.tokens, " "))
	r.tokens = nil
	return rules
}

// read takes all of some tokens by one production.
func read(tokens []string, production func(*formulaReader) string) (text string, err error) {
	defer func() {
		if problem := recover(); problem != nil {
			err = fmt.Errorf("%v, in %s", problem, strings.Join(tokens, " "))
		}
	}()
	r := &formulaReader{tokens: tokens}
	text = production(r)
	r.require(len(r.tokens) == 0, "a doubt")
	return text, nil
}
