package morphic

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
	"beattycert/checker/internal/trusted/kernel/word"
)

// A Weight gives a number to each letter. Only those of v's alphabet matter.
type Weight [word.Size]number.Num

// A Linear term is Number + Weight(u_n).
type Linear struct {
	Number number.Num
	Weight Weight
}

// A reader turns expanded terms into linear ones, and notes what they name.
type reader struct {
	expander
	words  word.Words
	marked word.Alphabet

	v              *word.Word // the word that the letter expressions name
	hasSet, hasSum bool
}

func (r *reader) linear(e *syntax.Expr) Linear {
	switch {
	case isConstant(e):
		return Linear{Number: r.value(e)}
	case isLocal(e, nSlot):
		return Linear{Weight: indicator(r.marked)}
	case e.Op == syntax.Call && e.Def.Body.Op == syntax.Set && isLocal(e.Args[0], nSlot):
		r.hasSet = true
		return Linear{Weight: indicator(word.AllLetters)}
	case e.Op == syntax.Sum && r.isOne(e.Args[0]) && isLocal(e.Args[1], nSlot):
		r.hasSum = true
		return Linear{Weight: r.byLetter(e.Body())}
	case e.Op == syntax.Neg:
		return r.times(number.One.Neg(), r.linear(e.Args[0]))
	case e.Op == syntax.Add:
		var total Linear
		for _, arg := range e.Args {
			total = r.plus(total, r.linear(arg))
		}
		return total
	}
	condition.Require(e.Op == syntax.Mul, "morphic.formula", "a term with %s is not linear", describe(e))
	return r.product(e.Args)
}

// product multiplies factors of which all but one are constants.
func (r *reader) product(factors []*syntax.Expr) Linear {
	scale := number.One
	var varying []*syntax.Expr
	for _, factor := range factors {
		if isConstant(factor) {
			scale = r.c.Weigh(scale.Mul(r.value(factor)))
		} else {
			varying = append(varying, factor)
		}
	}
	condition.Require(len(varying) == 1, "morphic.formula", "a product of terms that vary is not linear")
	return r.times(scale, r.linear(varying[0]))
}

func (r *reader) plus(x, y Linear) Linear {
	x.Number = r.c.Weigh(x.Number.Add(y.Number))
	for a := range x.Weight {
		x.Weight[a] = r.c.Weigh(x.Weight[a].Add(y.Weight[a]))
	}
	return x
}

func (r *reader) times(scale number.Num, x Linear) Linear {
	x.Number = r.c.Weigh(scale.Mul(x.Number))
	for a := range x.Weight {
		x.Weight[a] = r.c.Weigh(scale.Mul(x.Weight[a]))
	}
	return x
}

// byLetter evaluates a letter expression in k at each letter of v. One that names no word has one value for all.
func (r *reader) byLetter(e *syntax.Expr) (values Weight) {
	e = r.withLetter(e)
	alphabet := word.AllLetters
	if r.v != nil {
		alphabet = r.v.Alphabet
	}
	for a := range alphabet.Letters() {
		values[a] = r.value(e, number.Zero, number.Int(int64(a)))
	}
	return values
}

// withLetter returns a letter expression with k in place of v(k), so that k stands for the letter.
func (r *reader) withLetter(e *syntax.Expr) *syntax.Expr {
	r.c.Expand(5)
	if e.Op == syntax.Call && e.Def.IsWord() && isLocal(e.Args[0], kSlot) {
		named := r.words[e.Def]
		condition.Require(r.v == nil || r.v == named, "morphic.sequence", "%.40s is a second word", e.Name)
		r.v = named
		return e.Args[0]
	}
	namesWord := e.Op == syntax.Call && e.Def.Body.Free&syntax.AnyVariable != 0
	if namesWord || isLocal(e, nSlot) || isLocal(e, kSlot) {
		condition.Fail("morphic.formula", "a sum or a set may depend on its index k only by the letter v(k)")
	}
	out := *e
	out.Args = list.Map(e.Args, r.withLetter)
	return &out
}

func (r *reader) isOne(e *syntax.Expr) bool { return isConstant(e) && r.value(e).Equal(number.One) }

func isLocal(e *syntax.Expr, slot int) bool { return e.Op == syntax.Local && e.Slot == slot }

func indicator(set word.Alphabet) (f Weight) {
	for a := range set.Letters() {
		f[a] = number.One
	}
	return f
}

// describe names the outermost operation of an expression, for a message.
func describe(e *syntax.Expr) string {
	if e.Op == syntax.Call {
		return "this call of " + condition.Quote(e.Name)
	}
	return "this " + condition.Quote(e.Op.String())
}
