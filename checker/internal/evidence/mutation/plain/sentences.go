package plain

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// This file judges the claims of schema/sentences.md. A quantifier tries a few values, and if none
// decides it, guesses that no other would. A claim is called false only if no guess went into that.

func init() {
	judges["automata"] = (*judge).sentence
	judges["derivation"] = (*judge).sentence
}

func (j *judge) sentence(claim *Tree) {
	j.sentences = true
	for sample := range 1 + 3*min(1, len(claim.list("arbitrary"))) {
		f := j.readFormula(claim)
		for k, declaration := range claim.list("arbitrary") {
			f.declare(declaration.Text, sample+k)
		}
		f.settle(claim)
	}
}

// settle looks further and further for as long as only a guess speaks against the claim.
func (f *formula) settle(claim *Tree) {
	for f.reach, f.guessed = 12, false; !f.isAsClaimed(claim); f.reach, f.guessed = 3*f.reach, false {
		expect(f.guessed, "the sentence is not as claimed")
		if f.reach > 300 {
			giveUp("no value within %d of those tried bears the claim out", f.reach)
		}
	}
}

// declare gives an arbitrary name one of a few meanings.
func (f *formula) declare(text string, sample int) {
	sort, rest, _ := strings.Cut(strings.TrimSpace(text), " ")
	head, sum := parse(rest), fmt.Sprint(sample)
	for k, arg := range head.args {
		sum += fmt.Sprintf(" + %d*%s", k+1, arg.op)
	}
	body := map[string]string{
		"integer":   []string{"3", "0", "-2", "7", "1"}[sample%5],
		"real":      []string{"1/2", "-7/3", "2", "0", "22/7"}[sample%5],
		"function":  fmt.Sprintf("mod((%s)^2, 7)/2 - 1", sum),
		"condition": fmt.Sprintf("mod(%s, 3) < 2", sum),
	}[sort]
	f.defs[head.op] = definition{head, parse(body)}
}

func (f *formula) isAsClaimed(claim *Tree) bool {
	wanted, at := !claim.flag("refuted"), claim.list("at")
	e, scope := f.body, f.variables
	var earlier []func() bool // each looks for a lesser value of one variable, with those before it as given
	for _, item := range at {
		expect(e.op == map[bool]string{true: "exists", false: "forall"}[wanted], "at is too long")
		q, outer, x := quantifierOf(e), scope, readNumber(item.Text)
		expect((q.isReal || x.isInteger()) && q.allows(f, x, outer), "%v is outside the range of %s", x, q.name)
		earlier = append(earlier, func() bool {
			values := slices.DeleteFunc(q.values(f, outer, x), func(y number) bool { return !y.less(x) })
			return q.finds(f, outer, values, wanted)
		})
		e, scope = q.body, &binding{q.name, x, scope}
	}
	if f.holds(e, scope) != wanted {
		return false
	}
	f.guessed = false
	return !claim.flag("least") || !slices.ContainsFunc(earlier, func(found func() bool) bool { return found() })
}

// A quantifier binds one name. Its limit is nil if it has no bound.
type quantifier struct {
	name, relation string
	isReal         bool
	limit, body    *expr
}

// quantifierOf reads the arguments that quantified gives an expression.
func quantifierOf(e *expr) quantifier {
	return quantifier{e.args[0].op, e.args[1].op, e.args[2].op == "real", e.args[3], e.args[4]}
}

func (p *parser) quantified() *expr {
	op, sort := p.next(), &expr{op: "integer"}
	if p.take("real") {
		sort.op = "real"
	}
	names := []string{p.next()}
	for p.take(",") {
		names = append(names, p.next())
	}
	relation, limit := &expr{}, (*expr)(nil)
	if p.peek() != ":" {
		relation.op, limit = p.next(), p.level(len(levels)-2)
	}
	expect(p.take(":"), "a quantifier lacks its colon")
	e := p.level(0)
	for _, name := range slices.Backward(names) {
		e = &expr{op: op, args: []*expr{{op: name}, relation, sort, limit, e}}
		q, sought := quantifierOf(e), op == "exists"
		e.special = func(f *formula, scope *binding) number {
			if f.smooth { // only the trace matters
				return f.value(q.body, &binding{q.name, q.origin(f, scope), scope})
			}
			return truth(q.finds(f, scope, q.values(f, scope), sought) == sought)
		}
	}
	return e
}

func (q quantifier) origin(f *formula, scope *binding) number {
	if q.limit == nil {
		return zero
	}
	return f.value(q.limit, scope)
}

func (q quantifier) allows(f *formula, x number, scope *binding) bool {
	return q.limit == nil || f.holds(&expr{op: q.relation, args: []*expr{{value: x}, q.limit}}, scope)
}

// finds reports whether the body has the sought truth value at one of the values.
func (q quantifier) finds(f *formula, scope *binding, values []number, sought bool) bool {
	before, trace := f.guessed, f.trace
	defer func() { f.trace = trace }()
	for _, x := range values {
		f.guessed, f.trace = before, nil
		if f.holds(q.body, &binding{q.name, x, scope}) == sought {
			return true
		}
	}
	f.guessed = true
	return false
}

// values lists what a quantifier tries, from the nearest to a centre outwards.
func (q quantifier) values(f *formula, scope *binding, centres ...number) (values []number) {
	origin := q.origin(f, scope)
	crossings := q.crossings(f, scope, origin)
	seen, bound := map[string]bool{}, q
	if q.limit != nil {
		bound.limit = &expr{value: origin}
	}
	try := func(centre number, distance int) {
		step := integer(distance)
		if q.isReal {
			step = fraction(distance*distance, 12)
		} else {
			centre = centre.floor()
		}
		for _, x := range []number{centre.add(step), centre.sub(step)} {
			if name := x.String(); !seen[name] && bound.allows(f, x, scope) {
				seen[name], values = true, append(values, x)
			}
		}
	}
	for distance := range f.reach + 1 {
		for _, centre := range append([]number{origin, zero}, centres...) {
			try(centre, distance)
		}
		for _, centre := range crossings {
			if distance%2 == 0 {
				try(centre, distance/2)
			}
		}
	}
	return values
}

// crossings estimates where the sides of each comparison in the body meet, with the floors dropped.
func (q quantifier) crossings(f *formula, scope *binding, origin number) (roots []number) {
	trace := f.trace
	defer func() {
		f.smooth, f.trace = false, trace
		if p := recover(); p != nil { // the body need not be defined without its floors
			if _, isVerdict := p.(verdict); !isVerdict {
				panic(p)
			}
		}
	}()
	var traces [2][]mark
	for k := range traces {
		f.smooth, f.trace = true, nil
		f.value(q.body, &binding{q.name, origin.add(integer(k)), scope})
		traces[k] = f.trace
	}
	for k := range min(len(traces[0]), len(traces[1])) {
		if here, next := traces[0][k], traces[1][k]; !here.isFloor && here.value.cmp(next.value) != 0 {
			roots = append(roots, origin.add(here.value.div(here.value.sub(next.value))))
		}
	}
	return roots
}

func (f *formula) iterate(e *expr, scope *binding) number {
	expect(len(e.args) == 4, "iterate takes four arguments")
	count, x := f.value(e.args[1], scope).small(), f.value(e.args[2], scope)
	expect(count >= 0, "iterate %d times", count)
	for range count {
		x = f.value(e.args[3], &binding{e.args[0].op, x, scope})
	}
	return x
}

// In Go's regular expressions, the digit d is the character firstDigit + d.
const firstDigit = 0x10000

var patternToken = regexp.MustCompile(`<[0-9]+>|[*+?]+|.`)

func (p *parser) matches() *expr {
	call := p.atom()
	switch call.op {
	case "zeckendorf":
		call.args = append(call.args, parse("(1 + sqrt(5))/2"))
	case "pell":
		call.args = append(call.args, parse("sqrt(2)"))
	}
	expect(len(call.args) == 2 && p.take("matches") && p.take(`"`), "a pattern is missing")
	var text string
	text, p.rest, _ = strings.Cut(p.rest, `"`)
	translated := patternToken.ReplaceAllStringFunc(strings.ReplaceAll(text, " ", ""), func(token string) string {
		if digit, err := strconv.Atoi(strings.Trim(token, "<>")); err == nil {
			return string(rune(firstDigit + digit))
		}
		if strings.ContainsAny(token, "*+?") && strings.Trim(token, token[:1]) != "" {
			return "*" // any two different signs make one star
		}
		return token[:1]
	})
	pattern, err := regexp.Compile("^" + string(rune(firstDigit)) + "*(" + translated + ")$")
	expect(err == nil, "the pattern %q: %v", text, err)
	return &expr{op: "matches", special: func(f *formula, scope *binding) number {
		x, alpha := f.value(call.args[0], scope), f.value(call.args[1], scope)
		expect(x.isInteger() && !alpha.isRational(), "%v has no digits for %v", x, alpha)
		zeros := strings.Repeat(string(rune(firstDigit)), len(text))
		return truth(x.sign() >= 0 && pattern.MatchString(zeros+f.greedyDigits(x, alpha)))
	}}
}

func (j *judge) greedyDigits(x, alpha number) string {
	var weights []number
	for before, q := zero, one; !x.less(q); {
		j.spend(4)
		if len(weights) == 0 || weights[len(weights)-1].less(q) {
			weights = append(weights, q)
		}
		alpha = one.div(alpha.frac())
		before, q = q, alpha.floor().mul(q).add(before)
	}
	var text []rune
	for _, weight := range slices.Backward(weights) {
		digit := x.div(weight).floor()
		text, x = append(text, rune(firstDigit+digit.small())), x.sub(digit.mul(weight))
	}
	return string(text)
}
