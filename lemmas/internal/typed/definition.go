package typed

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// A definition is declared by its head first. Its body is read once every name is known.
type definition struct {
	name      token
	canonical string
	params    []token
	shift     int      // the head is a(n + shift)
	at        *big.Int // the head is that of a base case, a(at)
	body      []token
	indices   []token // the range after "for", if there is one
	latex     bool

	sort lang.Sort
	read *lang.Def // nil until the body has been read
}

// arity returns the number of arguments in a call.
func (d *definition) arity() int {
	if d.sort != lang.Formula {
		return 1
	}
	return len(d.params)
}

func (d *definition) usesItself() bool { return slices.Contains(namesAmong(d.body), d.name.text) }

// head reads "r =", "A(n) =", "a[n_] :=", "a_n =", "a(n + 1) =" or "a(0) =". The body is nil if the
// tokens start with none of them.
func head(tokens []token) (d definition) {
	p := &parser{tokens: tokens}
	if !p.accept("let") && p.ahead(1).kind == name {
		p.accept("thereafter")
	}
	if d.name = p.take(); d.name.kind != name {
		return d
	}
	p.accept("_")
	if end := closer(p.peek()); end != "" {
		p.take()
		if !p.headArguments(&d) || !p.accept(end) {
			return definition{}
		}
	} else if sequence, ok := strings.CutSuffix(d.name.text, "_n"); ok {
		d.name.text, d.params = sequence, []token{{name, "n", d.name.pos, false}}
	}
	if !p.acceptAny("=", "==") {
		return definition{}
	}
	d.body = p.tokens
	return d
}

func (p *parser) headArguments(d *definition) (ok bool) {
	if p.peek().kind != name {
		sign := ""
		if p.accept("-") {
			sign = "-"
		}
		d.at, ok = new(big.Int).SetString(sign+p.take().text, 10)
		return ok
	}
	for more := true; more; more = p.accept(",") {
		if p.peek().kind != name {
			return false
		}
		d.params = append(d.params, p.take())
		p.accept("_")
	}
	if len(d.params) == 1 && p.accept("+") {
		shift, err := strconv.ParseInt(p.take().text, 10, 16)
		d.shift = int(shift)
		return err == nil
	}
	return true
}

// rangedHead is head for a definition that its range may lead, as in "for n > 1, a(n) = ...".
func rangedHead(tokens []token) definition {
	if tokens[0].text != "for" {
		return head(tokens)
	}
	i := outermost(tokens, func(i int) bool { return slices.Contains([]string{",", ":", ";"}, tokens[i].text) })
	d := head(tokens[min(i+1, len(tokens)-1):])
	if len(d.params) != 1 || tokens[i].text == ";" {
		return definition{}
	}
	d.indices = cut(tokens, i)[1:]
	return d
}

// declare takes the definitions that the tokens start with, and returns what follows them.
// Within a claim, a range after a definition is the claim's unless that sequence has base cases.
func (r *reader) declare(tokens []token, latex, inClaim bool) []token {
	for {
		d := rangedHead(tokens)
		switch {
		case d.body == nil:
			fail(tokens[0].pos, "expected a definition such as r = sqrt(2), A(n) = floor(n*r) or A(0) = 1; "+
				"if(C, x, y) makes cases")
		case lang.IsBuiltin(d.name.text):
			fail(d.name.pos, "%s is built in: choose another name", d.name.text)
		case d.at == nil && (r.defs[d.name.text] != nil || r.global[d.name.text]):
			fail(d.name.pos, "%s is defined twice", d.name.text)
		}
		p := &parser{reader: r, tokens: d.body}
		d.body, d.latex = p.until(p.endsBody(&d, inClaim)), latex
		if d.indices == nil && len(d.params) == 1 && (!inClaim || r.cases[d.name.text] != nil) &&
			(p.acceptAny("for", ", for") || p.ahead(1).text == "n" && head(p.tokens[1:]).body == nil && p.accept(",")) {
			d.indices = p.until(func(i int) bool {
				return slices.Contains([]string{",", ";", "where"}, p.tokens[i].text)
			})
		}
		r.record(d)
		if !p.acceptAny("where", ", where", ", and") &&
			!(p.startsDefinition(0, &d, inClaim) && p.acceptAny(",", ";", "and")) {
			return p.tokens
		}
		tokens = p.tokens
	}
}

func (r *reader) record(d definition) {
	if d.at == nil {
		r.defs[d.name.text], r.declared = &d, append(r.declared, &d)
		return
	}
	indices := []*big.Int{d.at}
	for next := head(d.body); next.at != nil && next.name.text == d.name.text; next = head(d.body) { // a(0) = a(1) = 1
		indices, d.body = append(indices, next.at), next.body
	}
	for _, d.at = range indices {
		r.cases[d.name.text] = append(r.cases[d.name.text], d)
	}
}

// startsDefinition reports whether a separator stands at i, with a definition after it that is not part of d.
func (p *parser) startsDefinition(i int, d *definition, inClaim bool) bool {
	separator := p.tokens[i].text
	if separator != "," && separator != ";" && (separator != "and" || !inClaim && d.at == nil) {
		return false
	}
	next := rangedHead(p.tokens[i+1:])
	if next.body == nil || next.name.text == "n" && p.tokens[i+1].text == "n" {
		return false
	}
	if next.indices != nil { // otherwise the range is the claim's, and the definition follows it
		return p.cases[next.name.text] != nil || d.at != nil || !inClaim && separator == ";"
	}
	return separator != "and" || next.at == nil && next.shift == 0 || next.name.text == d.name.text && d.at != nil
}

// endsBody returns the test for the end of a definition's body.
func (p *parser) endsBody(d *definition, inClaim bool) func(i int) bool {
	quantified := false
	return func(i int) bool {
		t, next := p.tokens[i], p.ahead(i+1).text
		switch {
		case t.text == "for" && (i > 0 && !endsTerm(p.tokens[i-1]) || i == 0 || p.bindsInBody(i, d)),
			t.text != "for" && p.startsQuantifier(t) && p.ahead(i+1).kind == name:
			quantified = true
			return false
		case t.text == "for" || t.text == ";":
			return true
		case t.text == "where":
			return !quantified || slices.ContainsFunc(p.tokens[:i],
				func(t token) bool { return t.text == ":" || t.text == "=" })
		case quantified:
			return t.text == "," && (next == "where" || p.startsDefinition(i, d, inClaim))
		}
		return t.text == "," && slices.Contains([]string{"for", "where", "and", "n"}, next) ||
			p.startsDefinition(i, d, inClaim)
	}
}

// bindsInBody reports whether the "for" at i names a variable of the body before it that is not an argument.
func (p *parser) bindsInBody(i int, d *definition) bool {
	has := func(tokens []token, t token) bool {
		return slices.ContainsFunc(tokens, func(u token) bool { return u.text == t.text })
	}
	for _, t := range p.tokens[i+1:] {
		switch {
		case t.kind == name && has(p.tokens[:i], t):
			return p.extended && !has(d.params, t)
		case t.kind == symbol && !slices.Contains([]string{"<", "<=", "-"}, t.text):
			return false
		}
	}
	return false
}

// require reads a definition, after those that it uses, and returns its canonical name.
func (r *reader) require(d *definition, pos int) string {
	if d.read != nil {
		return d.canonical
	}
	if i := slices.Index(r.open, d); i >= 0 {
		var cycle []string
		for _, link := range r.open[i:] {
			cycle = append(cycle, link.name.text)
		}
		uses := strings.Join(append(cycle, d.name.text), " uses ")
		r.extend(pos, "the recursive definition of "+d.name.text+" ("+uses+")")
		return d.canonical
	}
	if r.open = append(r.open, d); len(r.open) > lang.MaxNesting {
		refuse(lang.TooLarge, pos, "definitions are nested more than %d deep", lang.MaxNesting)
	}
	p := &parser{reader: r, tokens: d.body, latex: d.latex}
	def := &lang.Def{Name: d.canonical, Sort: d.sort, Pos: d.name.pos}
	switch d.sort {
	case lang.Formula:
		p.formula(d, def)
	case lang.Set:
		p.setDefinition(def)
	default:
		p.wordDefinition(def)
	}
	p.end()
	if !def.IsPlain() {
		r.extend(d.name.pos, "a set, a word, a base case or a first index")
	}
	if def.Body != nil {
		r.measure(def.Body)
	}
	r.open, r.ordered, d.read = r.open[:len(r.open)-1], append(r.ordered, def), def
	return d.canonical
}

// formula reads the base cases and the rule of a definition.
func (p *parser) formula(d *definition, def *lang.Def) {
	for _, c := range p.cases[d.name.text] {
		q := &parser{reader: p.reader, tokens: c.body, latex: c.latex}
		def.Cases = append(def.Cases, lang.Case{At: c.at, Value: p.measure(q.expression())})
		q.end()
	}
	if first := p.firstIndex(d); first.Cmp(def.FirstIndex()) != 0 {
		def.From = first
	}
	for _, param := range d.params {
		if p.isArgument(param.text) {
			fail(param.pos, "two arguments are called %s", param.text)
		}
		def.Params = append(def.Params, p.bind(param.text))
		p.locals[len(p.locals)-1].shift = d.shift
	}
	def.Body = p.statement()
}

func (p *parser) isArgument(word string) bool {
	return slices.ContainsFunc(p.locals, func(l local) bool { return l.typed == word })
}

// firstIndex returns where a sequence starts: at its least base case or where its rule starts, and by default at 1.
func (r *reader) firstIndex(d *definition) *big.Int {
	first, one := big.NewInt(1), big.NewInt(1)
	cases := r.cases[d.name.text]
	if d.indices != nil && d.sort == lang.Formula {
		first = r.ruleStart(d)
	} else if d.shift > 0 && cases == nil {
		fail(d.name.pos, "say where %s starts: give a base case, or a range such as for n >= 0", d.name.text)
	} else if len(cases) > 0 && d.usesItself() {
		first = cases[0].at // a recurrence starts at its base cases, even above 1
	} else if len(cases) == 0 && len(d.params) == 1 && d.sort == lang.Formula && r.recurs(d) {
		first = d.leastTested()
	}
	start := first
	for _, c := range cases {
		if c.at.Cmp(first) < 0 {
			first = c.at
		}
	}
	for k := first; d.indices != nil && k.Cmp(start) < 0; k = new(big.Int).Add(k, one) {
		if !slices.ContainsFunc(cases, func(c definition) bool { return c.at.Cmp(k) == 0 }) {
			fail(d.name.pos, "%s(%v) is not defined: the rule starts at %v", d.name.text, k, start)
		}
	}
	return first
}

// recurs reports whether a definition names itself, directly or through others.
func (r *reader) recurs(d *definition) bool {
	named := map[*definition]bool{}
	for pending := []*definition{d}; len(pending) > 0; pending = pending[1:] {
		for _, word := range namesAmong(pending[0].body) {
			if other := r.defs[word]; other != nil && !named[other] {
				named[other], pending = true, append(pending, other)
			}
		}
	}
	return named[d]
}

// leastTested returns the least index that a rule singles out as a whole condition, as if(n = 0, ...) does, or else 1.
func (d *definition) leastTested() *big.Int {
	least := big.NewInt(1)
	for i, t := range d.body {
		p := &parser{tokens: d.body[min(i+1, len(d.body)-1):]}
		strict := p.at("<")
		opens := i == 0 || slices.Contains([]string{"(", "[", ",", ":", "if"}, d.body[i-1].text)
		if t.text != d.params[0].text || !opens || !p.acceptAny("=", "==", "<=", "<") {
			continue
		}
		sign := ""
		if p.accept("-") {
			sign = "-"
		}
		k, ok := new(big.Int).SetString(sign+p.take().text, 10)
		if ok && strict {
			k.Sub(k, big.NewInt(1))
		}
		if ok && (p.peek().text == "" || p.acceptAny(",", "then", "?", "or", ")")) && k.Cmp(least) < 0 {
			least = k
		}
	}
	return least
}

// ruleStart returns the first index that a rule with a range defines.
func (r *reader) ruleStart(d *definition) *big.Int {
	p := &parser{reader: r, tokens: d.indices}
	p.acceptAny("all", "every", "each")
	p.acceptAny("integers", "integer")
	if !p.accept(d.params[0].text) || !p.at(">=", ">") {
		fail(p.peek().pos, "the range of a definition gives its first index, as in for %s >= 0; "+
			"make other cases with if(C, x, y)", d.params[0].text)
	}
	start := p.lowerInteger()
	p.end()
	return start.Add(start, big.NewInt(int64(d.shift)))
}

// lowerInteger reads ">= 1" or "> 0", and returns the least integer that it allows.
func (p *parser) lowerInteger() *big.Int {
	strict, pos := p.order(">=", ">") == lang.Lt, p.peek().pos
	negative := p.accept("-")
	k, ok := new(big.Int).SetString(p.take().text, 10)
	if !ok {
		fail(pos, "expected an integer")
	}
	if negative {
		k.Neg(k)
	}
	if strict {
		k.Add(k, big.NewInt(1))
	}
	return k
}
