package morphic

import (
	"slices"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// A question is a sentence read as a bound.
type question struct {
	bound
	claim    *lang.Claim
	variable string
	error    *lang.Expr  // the term whose extremes are given
	constant ring.Number // the error less the weight of the prefix
	measures []measure
}

// A comparison is left < right, or left ≤ right.
type comparison struct {
	left, right *lang.Expr
	strict      bool
}

func read(claim *lang.Claim) (*question, error) {
	sentence := claim.Formula
	rel, limit := sentence.Limit()
	if !slices.ContainsFunc(claim.Defs, isWord) || len(claim.Arbitrary) > 0 ||
		sentence.Op != lang.Forall || sentence.Real || rel != lang.Ge && rel != lang.Gt || !isConstant(limit) {
		return nil, cert.Inapplicable("the claim is not a bound on a morphic word, for all n from some index on")
	}
	if e := refusedPart(sentence); e != nil {
		return nil, outside("%s cannot be part of a bound on a word", e.Brief())
	}
	q := &question{claim: claim, variable: sentence.Bound().Name}
	r := &reader{claim: claim, variable: q.variable, names: map[string]bool{q.variable: true}}
	var err error
	if q.from, err = r.value(limit); err != nil {
		return nil, err
	}
	if rel == lang.Gt || !q.from.IsInt() {
		first := lang.Integer(q.from.Floor().Add(one).BigInt())
		same, err := claim.With(lang.Quantify(lang.Forall, q.variable, lang.Ge, first, sentence.Body()))
		if err != nil {
			return nil, err
		}
		return read(same)
	}
	comparisons, err := r.comparisons(sentence.Body())
	if err != nil {
		return nil, err
	}
	var sides [][2]form
	for _, c := range comparisons {
		left, err := r.term(c.left)
		if err != nil {
			return nil, err
		}
		right, err := r.term(c.right)
		if err != nil {
			return nil, err
		}
		sides = append(sides, [2]form{left, right})
	}
	if err := q.takeWord(r); err != nil {
		return nil, err
	}
	q.error = q.errorTerm(comparisons, sides, alphabetOf(r.word))
	e, err := r.term(q.error)
	if err != nil {
		return nil, err
	}
	q.constant, q.weight, q.allowed = e.constant, e.total(q.marked), interval.Line()
	for i, c := range comparisons {
		factor, ok := q.difference(sides[i]).over(q.weight, alphabetOf(r.word))
		if !ok {
			return nil, cert.Undecidable("the comparisons bound different multiples of n: prove them one at a time")
		}
		q.allowed = q.allowed.Intersect(solutions(factor, sides[i][1].constant.Sub(sides[i][0].constant), c.strict))
	}
	return q, nil
}

// refusedPart returns a part of a quantified sentence, or of its definitions, that the kind refuses.
func refusedPart(sentence *lang.Expr) (found *lang.Expr) {
	sentence.Reach(func(e *lang.Expr) {
		refused := e.IsQuantifier() ||
			slices.Contains([]lang.Op{lang.Iterate, lang.Matches, lang.First, lang.Count}, e.Op)
		if found == nil && refused && e != sentence {
			found = e
		}
	})
	return found
}

// difference returns the weight of the left side less that of the right.
func (q *question) difference(sides [2]form) weight {
	return sides[0].total(q.marked).plus(sides[1].total(q.marked).times(one.Neg()))
}

// errorTerm returns what the first comparison that depends on n bounds: one
// side if the other is constant, and else their difference.
func (q *question) errorTerm(comparisons []comparison, sides [][2]form, alphabet letters) *lang.Expr {
	varies := func(s [2]form) bool {
		_, isZero := q.difference(s).over(weight{}, alphabet)
		return !isZero
	}
	c := comparisons[max(0, slices.IndexFunc(sides, varies))]
	switch {
	case isConstant(c.left):
		return c.right
	case isConstant(c.right):
		return c.left
	}
	return lang.Apply(lang.Sub, c.right, c.left)
}

// solutions returns the x with factor·x < limit, or ≤ if not strict.
func solutions(factor, limit ring.Number, strict bool) interval.Interval {
	switch {
	case factor.Sign() > 0:
		return interval.Below(limit.Div(factor), !strict)
	case factor.Sign() < 0:
		return interval.Above(limit.Div(factor), !strict)
	case interval.Below(limit, !strict).Contains(zero):
		return interval.Line()
	}
	return interval.Interval{}
}

func (r *reader) term(e *lang.Expr) (form, error) {
	e, err := r.expand(e, nil)
	if err != nil {
		return form{}, err
	}
	return r.linear(e)
}

// comparisons takes a condition apart. It leaves the sides as the user wrote them.
func (r *reader) comparisons(e *lang.Expr) (all []comparison, err error) {
	if e.Op == lang.Call {
		if e, err = r.expand(e, nil); err != nil {
			return nil, err
		}
	}
	if e.Op == lang.And {
		for _, part := range e.Args {
			some, err := r.comparisons(part)
			if err != nil {
				return nil, err
			}
			all = append(all, some...)
		}
		return all, nil
	}
	if e.Op != lang.Chain || slices.Contains(e.Rels, lang.Ne) {
		return nil, outside("%s is not a bound that is stated for all n from some index on", e.Brief())
	}
	for i, rel := range e.Rels {
		c := comparison{e.Args[i], e.Args[i+1], rel == lang.Lt || rel == lang.Gt}
		if rel == lang.Gt || rel == lang.Ge {
			c.left, c.right = c.right, c.left
		}
		lesser, err := r.expand(c.left, nil)
		switch {
		case err != nil:
			return nil, err
		case rel == lang.Eq:
			all = append(all, c, comparison{c.right, c.left, false})
		case lesser.Op == lang.Call && lesser.Name == "abs" && !isConstant(lesser):
			if c.left.Name == "abs" {
				lesser = c.left
			}
			x := lesser.Args[0]
			all = append(all, comparison{x, c.right, c.strict}, comparison{lang.Apply(lang.Neg, x), c.right, c.strict})
		default:
			all = append(all, c)
		}
	}
	return all, nil
}

// takeWord fills in the word and its marked letters, and checks that every term of the claim exists.
func (q *question) takeWord(r *reader) error {
	if r.word == nil {
		return outside("the claim has no places or counts of a word's letters")
	}
	q.word, q.marked, q.measures = wordOf(r.word), r.marked, r.measures
	switch {
	case r.set != nil && q.from.Less(one):
		return cert.BadInput("%s(%v) is undefined: the members of a set are numbered from 1", r.set.Name, q.from)
	case q.from.Sign() < 0:
		return outside("letters are counted up to an index of at least 0")
	case r.set == nil:
		q.marked = everyLetter
	}
	for _, d := range q.claim.Defs {
		if isWord(d) {
			if err := checkInfinite(d, d, everyLetter); err != nil {
				return err
			}
		} else if !d.IsPlain() && d != r.set {
			return outside("%s is neither a word nor the places of its letters", d.Name)
		}
	}
	if r.set != nil {
		return checkInfinite(r.set, r.word, r.marked)
	}
	return nil
}

// checkInfinite checks that the sequence d, which has a term for each marked letter of a word, never ends.
func checkInfinite(d, source *lang.Def, marked letters) error {
	w := wordOf(source)
	period, grows := w.period()
	if !grows {
		return cert.BadInput("%s is no infinite word: no power of its morphism takes %d to a longer word "+
			"that starts with %[2]d", d.Name, w.first)
	}
	t, err := newTower(w, period, marked, weight{})
	if err != nil || w.through(t.recurring)&marked != 0 {
		return err
	}
	// Beyond this depth only recurring letters are added.
	terms := t.head(alphabetSize + 1).count
	return cert.BadInput("%s is finite: %[1]s(%v) is undefined", d.Name, terms.Add(one))
}

func lettersIn(text string) []letter {
	word := []letter(text)
	for i := range word {
		word[i] -= '0'
	}
	return word
}

// wordOf returns the word that a word or an image defines.
func wordOf(d *lang.Def) word {
	var m morphism
	for _, rule := range d.Morphism {
		m[rule.Letter-'0'] = lettersIn(rule.Image)
	}
	if d.Sort == lang.Word {
		return word{sigma: &m, first: d.Seed - '0'}
	}
	w := wordOf(d.Body.Def)
	w.images = append(w.images, &m)
	return w
}

func alphabetOf(d *lang.Def) (alphabet letters) {
	for _, rule := range d.Morphism {
		if d.Sort == lang.Word {
			alphabet |= 1 << (rule.Letter - '0')
		}
		alphabet |= lettersOf(lettersIn(rule.Image))
	}
	return alphabet
}
