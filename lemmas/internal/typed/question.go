package typed

import (
	"errors"
	"fmt"
	"slices"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Question is a claim with what the flags say about it.
type Question struct {
	Text     string
	Defs     []string
	Unknowns []string     // real variables, which only a claim of format 1 may have
	From, To *ring.Number // the range of the free variables; nil if not given
}

// maxFree is the most free variables in a claim.
const maxFree = 8

// Read reads a claim in format 1 if it can, and otherwise as a closed sentence of
// format 2, which is Extended and keeps only the definitions that it uses.
func Read(q Question) (*Reading, error) {
	reading, err := q.indexed(false)
	if err == nil || len(q.Unknowns) > 0 {
		return reading, err
	}
	if reading, err = q.sentence(); err != nil {
		return nil, err
	}
	used := reading.Used()
	if len(used.Defs) < len(reading.Defs) {
		if plain, err := q.indexed(true); err == nil {
			return plain, nil
		}
	}
	reading.Claim = used
	return reading, nil
}

// freeVariable is the cause of a refusal that would not arise if a name were a variable.
type freeVariable string

func (v freeVariable) Error() string { return "unknown name " + string(v) }

// indexed reads a claim of format 1, whose one index may have any name that a free variable may.
func (q Question) indexed(onlyUsed bool) (*Reading, error) {
	attempt := func(index string) (*Reading, error) {
		r := newReader(index)
		r.onlyUsed, r.openRange = onlyUsed, q.From == nil && len(q.Unknowns) == 0
		return r.attempt(q)
	}
	reading, err := attempt("n")
	if v, ok := errors.AsType[freeVariable](err); ok {
		if other, err := attempt(string(v)); err == nil {
			return other, nil
		}
	}
	return reading, err
}

// sentence reads a claim of format 2, anew for each free variable that comes to light.
func (q Question) sentence() (*Reading, error) {
	var free []string
	for {
		r := newReader("n")
		r.extended, r.free, r.from, r.to = true, free, q.From, q.To
		reading, err := r.attempt(q)
		v, ok := errors.AsType[freeVariable](err)
		if !ok || len(free) == maxFree || slices.Contains(free, string(v)) {
			return reading, err
		}
		free = append(free, string(v))
	}
}

func (r *reader) attempt(q Question) (reading *Reading, err error) {
	defer r.recover(&err)
	return r.read(q.Text, q.Defs, q.Unknowns), nil
}

// closed reads a formula and its ranges as a sentence, with a quantifier for each free variable.
func (p *parser) closed(parts claimParts, reading *Reading) *lang.Expr {
	from, start := lang.Small(1), parts.formula[0].pos
	if p.from != nil {
		from = lang.Integer(p.from.BigInt())
	}
	free := quantifier{op: lang.Forall}
	for _, word := range p.free {
		v := variable{name: p.bind(word), bounds: bounds{lo: bound{from, lang.Le}}}
		if p.to != nil {
			v.hi = bound{lang.Integer(p.to.BigInt()), lang.Le}
		}
		free.variables, reading.Free = append(free.variables, v), append(reading.Free, v.name)
	}
	var outer []quantifier
	for _, p.tokens = range parts.ranges {
		outer = append(outer, p.header(quantifier{op: lang.Forall, worded: true}, true))
		p.end()
	}
	p.tokens = parts.formula
	body := p.partition()
	if body == nil {
		body = p.statement()
	} else if len(outer) > 0 {
		fail(start, "a partition of the positive integers has no other range")
	}
	p.end()
	body = p.excepting(parts.exceptions, body)
	for _, q := range slices.Backward(outer) {
		body = q.around(body)
	}
	if len(p.free) == 0 && (p.from != nil || p.to != nil) && !p.agreesWithFlags(body, from) {
		fail(start, "--from and --to give the range of a free variable, and this claim has none: "+
			"change the range in its text")
	}
	if len(p.free) == 0 && body.Op == lang.Forall && (len(outer) > 0 || p.trailing == body) {
		reading.Free = []string{body.Bound().Name}
	}
	return free.around(body)
}

// agreesWithFlags reports whether the flags only repeat the bound of a sentence's leading quantifier.
func (p *parser) agreesWithFlags(sentence, from *lang.Expr) bool {
	if sentence.Op != lang.Forall || p.to != nil {
		return false
	}
	r, limit := sentence.Limit()
	return limit != nil && r == lang.Ge && limit.String() == from.String()
}

// note records something about the reading that its formula does not make plain.
func (r *reader) note(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !slices.Contains(r.notes, text) {
		r.notes = append(r.notes, text)
	}
}

// extend refuses a piece of format 2 where only format 1 is read.
func (r *reader) extend(pos int, what string) {
	if !r.extended {
		refuse(lang.Outside, pos, "%s is outside the class that this command decides", what)
	}
}
