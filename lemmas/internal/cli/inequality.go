package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/inequality"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

type inequalityCommand struct {
	*output
	ranges, defs, cuts []string
	work               int
}

func newInequalityCommand() *cobra.Command {
	var q inequalityCommand
	cmd := &cobra.Command{
		Use:   "inequality 'FORMULA' --var 's in [74, inf)'... [--def 'f(x) = ...']... [--cut 'g = 1/3']...",
		Short: "Prove a formula about rational functions of real variables",
		Long: `Prove that a formula is defined and true at every real point of the ranges of its
variables. It may compare rational functions with coefficients in one quadratic
field, and join the comparisons by logic.

A false formula gets a point at which it fails, exit code 1 and no certificate. If
the search finds neither a proof nor such a point, the exit code is 3. That happens
where a comparison turns or is tight along a slanted curve: change variables so that
the curve is where one of them is constant.`,
		Example: `  certgen inequality 'b^2*(1 - b) <= 4/27' --var 'b in (0, 1)' | certcheck -
  certgen inequality 's*T + (1 + g)^2/(2g) + 25/8 < s' --var 's >= 74' --var '1/3 < g <= 1/2' \
    --def 'T = (1 + g)^2/(8g) + g(1 - g)'`,
		RunE: q.run,
	}
	q.output = addOutputFlags(cmd)
	takesFormula(cmd)
	addDefFlag(cmd, &q.defs)
	flags := cmd.Flags()
	flags.StringArrayVar(&q.ranges, "var", nil, "a variable with its `RANGE`, such as 's in [74, inf)' or '0 < g <= 1/2'; repeat for each")
	flags.StringArrayVar(&q.cuts, "cut", nil, "`POINTS` at which to try cutting a range, such as 'g = 1/4, 1/3'")
	flags.IntVar(&q.work, "max-work", inequality.DefaultWork, "give up after `COUNT` products of coefficients")
	return cmd
}

func (q *inequalityCommand) run(cmd *cobra.Command, args []string) error {
	if err := checkOneFormula(cmd, args, "inequality needs a formula"); err != nil {
		return err
	}
	if q.work < 1 {
		return cert.BadInput("--max-work must be positive, not %d", q.work)
	}
	p, err := q.read(args[0])
	if err != nil {
		return err
	}
	var ranges []string
	for i, name := range p.Variables {
		ranges = append(ranges, fmt.Sprintf("%s in %v", name, p.Ranges[i]))
	}
	domain := "all " + strings.Join(ranges, " and ")
	if len(ranges) == 0 {
		domain = "these constants"
	}
	fmt.Fprintln(cmd.ErrOrStderr(), answer.Echo(p.Claim, domain))
	v, err := inequality.Prove(p)
	if fault, ok := errors.AsType[*lang.Error](err); ok && fault.Fault == lang.TooLarge {
		err = fmt.Errorf("%w\n--cut or a change of variables may help, and --max-work raises the limit on work", err)
	}
	switch {
	case err != nil:
		return typed.Coded(err)
	case !v.Holds:
		return cert.Refuted("%s", falseAtPoint(p.Claim, v.Counterexample))
	}
	return q.proved(cmd, v.Certificate(), "true for "+domain)
}

func (q *inequalityCommand) read(formula string) (p inequality.Problem, err error) {
	var names []string
	for _, text := range q.ranges {
		name, r, err := typed.Range(text)
		if err != nil {
			return p, fmt.Errorf("--var: %w", err)
		}
		names, p.Ranges = append(names, name), append(p.Ranges, r)
	}
	p.Work, p.Hints = q.work, make([][]ring.Number, len(names))
	for _, text := range q.cuts {
		name, points, err := typed.Points(text)
		if err != nil {
			return p, fmt.Errorf("--cut: %w", err)
		}
		i := slices.Index(names, name)
		if i < 0 {
			return p, cert.BadInput("--cut: %s is not one of the variables", name)
		}
		if err := p.Hint(i, points); err != nil {
			return p, fmt.Errorf("--cut: %w, the range of %s", err, name)
		}
	}
	p.Claim, err = typed.Formula(formula, q.defs, names...)
	return p, err
}

func falseAtPoint(claim *lang.Claim, point []ring.Number) string {
	words, before := "false", " at "
	for i, name := range claim.Variables {
		words, before = fmt.Sprintf("%s%s%s = %v", words, before, name, point[i]), ", "
	}
	e := lang.NewEvaluator(claim)
	e.Values = point
	return strings.Join(append([]string{words}, answer.Reasons(e, claim.Formula)...), "\n")
}
