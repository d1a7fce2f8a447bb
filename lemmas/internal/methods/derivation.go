package methods

import (
	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/derive"
)

func byDerivation(p *answer.Problem, _ Options) (*answer.Answer, error) {
	sentence, err := p.Sentence()
	if err != nil {
		return nil, err
	}
	return derive.Settle(sentence)
}
