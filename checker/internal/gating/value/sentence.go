package value

import (
	"reflect"
	"slices"
	"strconv"
	"sync"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/rules/morphic"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A plainSentence has no definitions but abbreviations.
type plainSentence interface {
	Sentence() *sentence.Claim
	Parsed() sentence.Parsed
}

// Trees parses afresh a claim that states a sentence, and may have been shed.
func Trees(claim kernel.Claim) (parsed sentence.Parsed, ok bool) {
	original := reflect.ValueOf(claim).Elem()
	fresh := reflect.New(original.Type())
	fresh.Elem().Set(original)
	switch own := fresh.Interface().(type) {
	case plainSentence:
		fresh.Interface().(kernel.Claim).Compile(check.Unlimited())
		return own.Parsed(), true
	case interface{ Trees() sentence.Parsed }:
		fresh.Interface().(kernel.Claim).Compile(check.Unlimited())
		return own.Trees(), true
	}
	return parsed, false
}

// bindSentence lets the texts of a sentence be compared in normal form, if that knows all its sorts of definition.
func (f *Field) bindSentence(claim kernel.Claim) {
	switch claim.(type) {
	case plainSentence, *morphic.Claim:
		whole := sync.OnceValue(func() *syntax.Def { return wholeSentence(claim) })
		for _, field := range f.Items {
			if slices.Contains([]string{"arbitrary", "defs", "formula", "error"}, field.Key) {
				field.formula = whole
			}
		}
	}
}

// wholeSentence joins in one tree all the texts that share names, so that a name changes in all or in none.
// An arbitrary name is known by its place and its sort.
func wholeSentence(claim kernel.Claim) *syntax.Def {
	parsed, _ := Trees(claim)
	parts := []*syntax.Expr{parsed.Tree.Body}
	for k, declared := range parsed.Declarations {
		part := &syntax.Expr{Op: syntax.Arbitrary, Name: declared.Sort}
		if declared.Def != nil {
			declared.Def.Body.Name = strconv.Itoa(k)
			part.Args = []*syntax.Expr{declared.Def.Body}
		}
		parts = append(parts, part)
	}
	if bound, ok := claim.(*morphic.Claim); ok {
		n, _ := bound.Range()
		parts = append(parts, parsed.Scope.Expression(check.Unlimited(), bound.Error, n).Body)
	}
	return &syntax.Def{Body: &syntax.Expr{Op: syntax.And, Args: parts}}
}

// hypotheses reports whether the new of two theorems with one conclusion has
// hypotheses that the old lacks, and whether it lacks some that the old has.
func hypotheses(old, new kernel.Claim) (added, dropped bool) {
	before, was := premises(old)
	after, is := premises(new)
	if was == "" || was != is {
		return false, false
	}
	exceeds := func(a, b []string) bool {
		return slices.ContainsFunc(a, func(name string) bool { return !slices.Contains(b, name) })
	}
	return exceeds(after, before), exceeds(before, after)
}

// premises names the normal forms of the hypotheses of a theorem, and of all the rest of it.
// The rest is empty if the claim is no plain theorem, or has no normal form.
func premises(claim kernel.Claim) (hypotheses []string, rest string) {
	plain, ok := claim.(plainSentence)
	if !ok || plain.Sentence().Refuted || len(plain.Sentence().At) > 0 {
		return nil, ""
	}
	var add func(*syntax.Expr)
	add = func(e *syntax.Expr) {
		if e.Op != syntax.And {
			hypotheses = append(hypotheses, normalise(&syntax.Def{Body: e}).name)
			return
		}
		for _, part := range e.Args {
			add(part)
		}
	}
	var strip func(*syntax.Expr) *syntax.Expr
	strip = func(e *syntax.Expr) *syntax.Expr {
		if e.Op != syntax.Implies && e.Op != syntax.Forall {
			return e
		} else if len(e.Args) > 1 {
			add(e.Args[0])
		}
		if e.Op == syntax.Implies {
			return strip(e.Body())
		}
		return &syntax.Expr{Op: e.Op, Slot: e.Slot, Real: e.Real, Args: []*syntax.Expr{strip(e.Body())}}
	}
	whole := wholeSentence(claim)
	if whole.Body.Args[0] = strip(whole.Body.Args[0]); slices.Contains(hypotheses, "") {
		return nil, ""
	}
	return hypotheses, normalise(whole).name
}
