package methods

import (
	"errors"
	"fmt"
	"strings"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
)

func byAutomata(p *answer.Problem, o Options) (*answer.Answer, error) {
	sentence, err := p.Sentence()
	if err != nil {
		return nil, err
	}
	if part := automata.Foreign(sentence); part != "" {
		return nil, cert.Inapplicable("automata do not read %s", part)
	}
	v, err := automata.Decide(sentence, o.Automata)
	if fault, ok := errors.AsType[*lang.Error](err); ok && fault.Fault == lang.Outside {
		if o.Only == "" && len(p.Free()) == 1 && !automata.IsQuantified(sentence.Formula.Body()) {
			return nil, cert.Inapplicable("%v", err) // cells have said why
		}
		return nil, fmt.Errorf("outside the decidable class: %w", err)
	} else if err != nil {
		return nil, err
	}
	words := verdictWords(v)
	if !v.Holds {
		words += deniedWitness(sentence, o)
	}
	return &answer.Answer{Certificate: v.Certificate(), Refuted: !v.Holds, Words: words}, nil
}

// deniedWitness says which values make a sentence "not exists ..." false, or returns "".
func deniedWitness(sentence *lang.Claim, o Options) string {
	if f := sentence.Formula; f.Op != lang.Not || f.Args[0].Op != lang.Exists {
		return ""
	}
	denied, err := sentence.With(sentence.Formula.Args[0])
	if err != nil {
		return ""
	}
	v, err := automata.Decide(denied, o.Automata)
	if err != nil {
		return ""
	}
	return "\nwhat it denies is " + verdictWords(v) + "; the certificate does not state these values"
}

const noLeast = ", and there is no least"

func verdictWords(v *automata.Verdict) string {
	words, example := "false", "counterexample"
	if v.Holds {
		words, example = "true", "witness"
	}
	var values []string
	for i, x := range v.At {
		values = append(values, fmt.Sprintf("%s = %v", v.Names[i], x))
	}
	switch at := strings.Join(values, ", "); {
	case v.Least:
		return fmt.Sprintf("%s: the least %s is %s", words, example, at)
	case at != "":
		return fmt.Sprintf("%s: one %s is %s%s", words, example, at, noLeast)
	case !v.Holds && len(v.Names) > 0:
		return fmt.Sprintf("false: no value of %s will do", strings.Join(v.Names, ", "))
	}
	return words
}
