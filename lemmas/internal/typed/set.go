package typed

import (
	"math/big"
	"slices"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// classify finds the sort of each definition, once every name is declared.
func (r *reader) classify() {
	r.declared = slices.DeleteFunc(r.declared, r.becomesCase)
	for _, d := range r.declared {
		p := &parser{reader: r, tokens: d.body}
		for _, param := range d.params {
			p.locals = append(p.locals, local{typed: param.text})
		}
		switch call := p.ahead(1).text == "("; {
		case len(d.params) > 1:
		case call && p.atWord("word"):
			d.sort = lang.Word
		case call && p.atWord("image"):
			d.sort = lang.Image
		case p.atSetBuilder() || p.atSetPhrase() || p.isSetOperator(p.ahead(1)):
			d.sort = lang.Set
		}
		if d.sort != lang.Formula && (d.indices != nil || d.shift != 0) {
			fail(d.name.pos, "the indices of a set or a word start at 1, and have no other range")
		}
	}
	for _, d := range r.declared {
		if p := (&parser{reader: r, tokens: d.body}); d.arity() == 0 && p.isComposition(d.body[:len(d.body)-1]) {
			d.params = []token{{name, "n", d.name.pos, false}}
		}
	}
	var orphans []token
	for word, cases := range r.cases {
		if d := r.defs[word]; d == nil || d.sort != lang.Formula || len(d.params) != 1 {
			orphans = append(orphans, cases[0].name)
		}
	}
	if len(orphans) > 0 {
		t := slices.MinFunc(orphans, func(a, b token) int { return a.pos - b.pos })
		fail(t.pos, "%s has a base case, but no rule such as %[1]s(n) = ...", t.text)
	}
}

// becomesCase turns the constant a_1 into a base case, if a is a recurrence.
func (r *reader) becomesCase(d *definition) bool {
	word, digits, _ := strings.Cut(d.name.text, "_")
	at, ok := new(big.Int).SetString(digits, 10)
	if rule := r.defs[word]; !ok || d.params != nil || rule == nil || !rule.usesItself() {
		return false
	}
	delete(r.defs, d.name.text)
	d.name.text, d.at = word, at
	r.record(*d)
	return true
}

// atSetBuilder reports whether "{k >= 1 : C}", "{k : C}" or "{k | C}" comes next.
func (p *parser) atSetBuilder() bool {
	if !p.at("{", `\{`) || p.ahead(1).kind != name {
		return false
	}
	inside := p.tokens[1:]
	bar := inside[outermost(inside, func(i int) bool {
		return slices.Contains([]string{":", "|", "divides", "?"}, inside[i].text)
	})].text
	return slices.Contains([]string{">=", ">", bar}, p.ahead(2).text) &&
		(bar == ":" || (bar == "|" || bar == "divides") && !p.isValue(p.ahead(1).text))
}

func (p *parser) atSetPhrase() bool {
	rest := *p
	rest.acceptWord("the")
	return rest.atWord("complement", "positions", "union", "intersection", "numbers")
}

func (p *parser) isSetOperator(t token) bool {
	return t.text == "∪" || t.text == "∩" || t.text == "∖" || p.isWord(t, "union", "intersect", "intersection")
}

// setDefinition reads the body of a set.
func (p *parser) setDefinition(def *lang.Def) {
	def.From = big.NewInt(1)
	end := ""
	if p.atSetBuilder() {
		end = closer(p.take())
	} else if p.acceptWord("the"); !p.acceptWord("numbers") {
		k := p.bind("k")
		p.locals[0].typed = ""
		def.Params, p.least, p.whole = []string{k}, def.From, p.atWord("positions")
		def.Body = p.combined(named(p.peek().pos, k))
		if def.From = p.least; p.least.Cmp(big.NewInt(1)) == 0 {
			p.note("the members of %s are taken from the integers >= 1", def.Name)
		}
		return
	}
	def.Params = []string{p.bind(p.newName(false).text)}
	if p.at(">=", ">") {
		def.From = p.lowerInteger()
	}
	if !p.acceptAny(":", "|", "divides") && !p.acceptSuchThat() {
		p.unexpected(`":" and a condition, as in {k >= 1 : k is odd}`)
	}
	if def.Body = p.statement(); end != "" {
		p.expect(end)
	}
}

// combined reads sequences joined by one operation on sets, and returns the condition that x is in the result.
func (p *parser) combined(x *lang.Expr) *lang.Expr {
	c := p.setOperand(x)
	for first := p.peek(); p.isSetOperator(p.peek()); {
		t := p.take()
		if t.text != first.text {
			ambiguous(t.pos, "A ∪ B ∩ C", "(A ∪ B) ∩ C", "A ∪ (B ∩ C)")
		}
		c = combine(t, c, p.setOperand(x))
	}
	return c
}

func combine(operator token, c, d *lang.Expr) *lang.Expr {
	switch operator.text {
	case "∪", "union", "Union":
		return lang.Apply(lang.Or, c, d)
	case "∖":
		d = lang.Apply(lang.Not, d)
	}
	return lang.Apply(lang.And, c, d)
}

func (p *parser) setOperand(x *lang.Expr) *lang.Expr {
	defer p.nest()()
	if p.at("(") && (p.isSetOperator(p.ahead(2)) || p.isWord(p.ahead(1), "complement", "positions", "the")) {
		p.take()
		c := p.combined(x)
		p.expect(")")
		return c
	}
	if !p.atSetPhrase() {
		return p.occurs(x, p.sequence())
	}
	p.acceptWord("the")
	t := p.take()
	call := p.accept("(")
	if !call {
		p.expect("of")
	}
	var c *lang.Expr
	switch {
	case p.isWord(t, "complement") && call:
		c = p.complement(x, p.combined(x))
	case p.isWord(t, "complement"):
		if c = p.complement(x, p.setOperand(x)); p.isSetOperator(p.peek()) {
			ambiguous(p.peek().pos, "complement of A ∪ B", "(complement of A) ∪ B", "complement of (A ∪ B)")
		}
	case p.isWord(t, "positions") && !call:
		c = p.positions(x)
	case p.isWord(t, "union", "intersection"):
		for c = p.setOperand(x); p.acceptAny(", and", ",", "and"); {
			c = combine(t, c, p.setOperand(x))
		}
	default:
		fail(t.pos, "expected a set, such as {k >= 1 : C}, complement of A, or positions of 1 in w")
	}
	if call {
		p.expect(")")
	}
	return c
}

// complement is taken in the positive integers.
func (p *parser) complement(x, member *lang.Expr) *lang.Expr {
	c := lang.Apply(lang.Not, member)
	if p.least == nil {
		return lang.Apply(lang.And, isPositiveInteger(x), c)
	}
	return c
}

// positions reads the "1 in w" of "positions of 1 in w".
func (p *parser) positions(x *lang.Expr) *lang.Expr {
	letter := p.sum()
	p.accept("'s")
	p.expect("in")
	sequence := p.sequence()
	first := p.startOf(sequence)
	c := lang.Compare(named(sequence.Pos, sequence.Name, x), lang.Eq, letter)
	if p.least == nil {
		c = conjoin(isInteger(x), c)
	} else if p.whole && p.at("") {
		p.least = first
		return c
	}
	return conjoin(lang.Compare(x, lang.Ge, lang.Integer(first)), c)
}

// occurs returns the condition that x is a term of a sequence.
func (p *parser) occurs(x, sequence *lang.Expr) *lang.Expr {
	first := p.startOf(sequence)
	if d := p.definitionOf(sequence.Name); d != nil && d.read == nil {
		fail(sequence.Pos, "%s is being defined here, so ask only about its earlier terms: "+
			"write x is already in %[1]s", d.name.text)
	}
	p.noteIndices(sequence)
	if !p.extended {
		return lang.Compare(named(x.Pos, "count", sequence, x), lang.Ge, lang.Small(1))
	}
	k := p.hidden("k", namesIn(x)...)
	return lang.Quantify(lang.Exists, k, lang.Ge, lang.Integer(first),
		lang.Compare(named(x.Pos, sequence.Name, named(x.Pos, k)), lang.Eq, x))
}

// noteIndices says where a sequence that is searched starts, if the user did not.
func (r *reader) noteIndices(sequence *lang.Expr) {
	d := r.definitionOf(sequence.Name)
	if d != nil && d.sort == lang.Formula && len(d.params) == 1 && d.indices == nil && r.cases[d.name.text] == nil &&
		r.firstIndex(d).Sign() > 0 {
		r.note("the indices of %s start at 1; to count %[1]s(0) as a term, end its definition with \"for %s >= 0\"",
			d.name.text, d.params[0].text)
	}
}

// earlier reads what follows "x is already in", within the rule of a sequence.
func (p *parser) earlier(x *lang.Expr) *lang.Expr {
	pos := p.peek().pos
	p.extend(pos, "a search of earlier terms")
	if len(p.open) == 0 || p.open[len(p.open)-1].sort != lang.Formula || len(p.open[len(p.open)-1].params) != 1 ||
		len(p.locals) == 0 {
		fail(pos, `"already" has a meaning only in the rule of a sequence`)
	}
	sequence := named(pos, p.open[len(p.open)-1].canonical)
	if !p.accept("the sequence") {
		sequence = p.sequence()
	}
	k := named(pos, p.hidden("k", namesIn(x)...))
	before := lang.Compare(k, lang.Lt, named(pos, p.locals[0].canonical))
	return lang.Quantify(lang.Exists, k.Name, lang.Ge, lang.Integer(p.startOf(sequence)),
		lang.Apply(lang.And, before, lang.Compare(named(pos, sequence.Name, k), lang.Eq, x)))
}

// definitionOf returns the definition that has a canonical name, or nil if the user did not write it.
func (r *reader) definitionOf(canonical string) *definition {
	if i := slices.IndexFunc(r.declared, func(d *definition) bool { return d.canonical == canonical }); i >= 0 {
		return r.declared[i]
	}
	return nil
}

// startOf returns the first index of a sequence.
func (r *reader) startOf(sequence *lang.Expr) *big.Int {
	if d := r.definitionOf(sequence.Name); d != nil {
		return r.firstIndex(d)
	}
	return big.NewInt(1)
}

// wordDefinition reads word(0 -> 01, 1 -> 0; 0) or image(w; 0 -> 1, 1 -> 001).
func (p *parser) wordDefinition(def *lang.Def) {
	p.take()
	p.expect("(")
	if def.Sort == lang.Image {
		def.Body = p.sequence()
		p.expect(";")
	}
	for more := true; more; more = p.accept(",") {
		rule := lang.Rule{Letter: p.letter()}
		if !p.accept("implies") {
			p.unexpected(`"->" and the image of the letter`)
		}
		for p.atDigits() {
			rule.Image += p.take().text
		}
		def.Morphism = append(def.Morphism, rule)
	}
	if def.Sort == lang.Word {
		if !p.accept(";") {
			p.unexpected(`";" and the first letter, as in word(0 -> 01, 1 -> 0; 0)`)
		}
		def.Seed = p.letter()
	}
	p.expect(")")
}

func (p *parser) atDigits() bool {
	text := p.peek().text
	return text != "" && span(text, isDigit) == len(text)
}

func (p *parser) letter() byte {
	if !p.atDigits() || len(p.peek().text) > 1 {
		p.unexpected("a letter, which is one digit")
	}
	return p.take().text[0]
}
