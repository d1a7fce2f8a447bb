package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/sequences"
	"beattycert/lemmas/internal/typed"
)

// asTerm returns "forall n >= N: 0 = TERM" if the question is a term in one variable, and otherwise nil.
// Without --from, a sequence is taken from its first index.
func (d *describeCommand) asTerm() *lang.Claim {
	q := d.question
	if _, err := answer.Read(q); err == nil {
		return nil
	}
	q.Claim = "0 = " + q.Claim
	problem, err := answer.Read(q)
	if err != nil || len(problem.Free()) != 1 {
		return nil
	}
	sentence, err := problem.Sentence()
	if err != nil {
		return nil
	}
	rel, from := sentence.Formula.Limit()
	equation := sentence.Formula.Body()
	if from == nil || rel != lang.Ge || equation.Op != lang.Chain || len(equation.Args) != 2 {
		return nil
	}
	if base, _ := lang.Offset(from); base != nil {
		return nil
	}
	x := equation.Args[1]
	if q.From == "" && from.String() == "1" &&
		x.Op == lang.Call && x.Def.HasFirstIndex() && x.Args[0].Op == lang.Local {
		from = lang.Integer(x.Def.FirstIndex())
	}
	sentence, _ = sentence.With(lang.Quantify(lang.Forall, sentence.Formula.Bound().Name, rel, from, equation))
	return sentence
}

func (d *describeCommand) closedForm(cmd *cobra.Command, sentence *lang.Claim) error {
	if d.dot != "" || d.walnut != "" {
		return usageError(cmd, errors.New("--dot and --walnut write the automaton of a condition, and this is a term"))
	}
	_, from := sentence.Formula.Limit()
	domain := fmt.Sprintf("%s >= %v", sentence.Formula.Bound().Name, from)
	fmt.Fprintf(cmd.ErrOrStderr(), "read as: the term %v, for %s%s\n", sentence.Formula.Body().Args[1], domain,
		strings.Join(append([]string{""}, sentence.DefTexts()...), "\n  where "))
	printTerms(cmd, sentence)
	v, err := sequences.ClosedForm(sentence, d.options)
	if err != nil {
		return typed.Coded(err)
	}
	return d.proved(cmd, v.Certificate(), fmt.Sprintf("for all %s, %v", domain, v.Claim.Formula.Body()))
}

func printTerms(cmd *cobra.Command, sentence *lang.Claim) {
	for _, line := range answer.TermLines(sentence) {
		fmt.Fprintln(cmd.ErrOrStderr(), line)
	}
}
