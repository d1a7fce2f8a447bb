package methods

import (
	"strings"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/sequences"
)

func bySequences(p *answer.Problem, o Options) (*answer.Answer, error) {
	sentence, err := p.Sentence()
	if err != nil {
		return nil, err
	}
	if !sequences.Applies(sentence) {
		return nil, cert.Inapplicable("the claim is not about integer recurrences, sets, words or running sums")
	}
	v, err := sequences.Decide(sentence, o.Automata)
	if err != nil {
		return nil, err
	}
	words := verdictWords(&v.Verdict)
	if v.Searched && !v.Least {
		words = strings.TrimSuffix(words, noLeast)
	}
	if len(v.Sides) > 0 {
		words += ", where " + strings.Join(v.Sides, " and ")
	}
	if listed := v.Listed(); len(listed) > 0 {
		words += "\nthis rests on " + strings.Join(listed, ", ") + " alone; nothing is shown about later terms"
	}
	return &answer.Answer{Certificate: v.Certificate(), Refuted: !v.Holds, Words: words}, nil
}
