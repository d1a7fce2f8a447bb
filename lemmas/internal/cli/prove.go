package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cells"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/methods"
)

type proveCommand struct {
	*output
	question answer.Question
	file     string
	options  methods.Options
}

func newProveCommand() *cobra.Command {
	var p proveCommand
	cmd := &cobra.Command{
		Use:   "prove { 'CLAIM' | --file FILE } [--def 'A(n) = ...']... [--from N] [--to N] [--solve d]",
		Short: "Prove or refute a claim about every n",
		Long: `Decide a claim for all integers n >= N. It may use linear arithmetic over one
real quadratic field, floors nested to any depth, comparisons and logic, and be
typed as in the OEIS, PARI/GP, Mathematica or LaTeX (see docs/language.md).

A true claim gets a for-all certificate and exit code 0. A false one gets its least
counterexample and exit code 1. With --to the claim need not be linear.
The answer names the method that gave it. If none does, the exit code is 3.

--file reads one claim or a list from YAML, with the keys claim, defs, from, to,
solve, id and cites. Then -o names a directory, which gets a file for each claim,
or one .yaml file for them all. The exit code is the first of 2, 3, 1 and 0 that
any claim has. A claim that gets no certificate is marked as undecided in the
output, which then does not pass certcheck.`,
		Example: `  certgen prove 'A(A(n)) = B(n) - 1' --def 'A(n) = floor(n*phi)' --def 'B(n) = floor(n*phi^2)' | certcheck -
  certgen prove '[n sqrt(2)] < 1.41421356237n + 1'
  certgen prove 'partition([n r], [n r] + 2n) where r = sqrt(2)'
  certgen prove 'a(a(n) + a(n - 1)) = n for n >= 2' --def 'a(n) = [n/sqrt(2) + d]' --solve d
  certgen prove --file claims.yaml -o proofs`,
		RunE: p.run,
	}
	p.output = addOutputFlags(cmd)
	takesFormula(cmd)
	flags := cmd.Flags()
	flags.Lookup("output").Usage += "; with --file, also a directory"
	addDefFlag(cmd, &p.question.Defs)
	flags.StringVar(&p.question.From, "from", "", "the first index `N` (default 1)")
	flags.StringVar(&p.question.To, "to", "", "the last index `N` (default: none)")
	flags.StringVar(&p.question.Solve, "solve", "", "find every real value of the unknown `NAME` for which the claim holds")
	flags.BoolVar(&p.question.InfinitelyOften, "infinitely-often", false, "with --solve, also prove that each other value fails at infinitely many n")
	flags.StringVar(&p.file, "file", "", "read claims from the YAML `FILE`; - is standard input")
	flags.StringVar(&p.options.Only, "method", "",
		"try only the method `NAME` (default: in turn "+strings.Join(methods.Names(), ", ")+")")
	addAutomataFlags(cmd, &p.options.Automata)
	flags.IntVar(&p.options.MaxCells, "max-cells", cells.DefaultLimit,
		"refuse a proof that needs more than `COUNT` cells")
	return cmd
}

func addDefFlag(cmd *cobra.Command, defs *[]string) {
	cmd.Flags().StringArrayVar(defs, "def", nil, "a `DEFINITION` such as 'r = sqrt(2)' or 'A(n) = floor(n*r)'; repeat for each, in any order")
}

// checkOneFormula refuses any number of arguments but one.
func checkOneFormula(cmd *cobra.Command, args []string, missing string) error {
	switch {
	case len(args) == 0:
		return usageError(cmd, errors.New(missing))
	case len(args) > 1:
		return usageError(cmd, fmt.Errorf("%s takes one formula, not %d arguments: put it, and each definition, in single quotes", cmd.Name(), len(args)))
	}
	return nil
}

func (p *proveCommand) run(cmd *cobra.Command, args []string) error {
	for _, name := range []string{"from", "to", "solve", "file"} {
		if flag := cmd.Flag(name); flag.Changed && flag.Value.String() == "" {
			return usageError(cmd, fmt.Errorf("--%s is empty", name))
		}
	}
	switch {
	case p.options.MaxCells < 1:
		return cert.BadInput("--max-cells must be positive, not %d", p.options.MaxCells)
	case p.options.Only != "" && !slices.Contains(methods.Names(), p.options.Only):
		return cert.BadInput("--method must be one of: %s", strings.Join(methods.Names(), ", "))
	case p.file != "" && len(args) > 0:
		return usageError(cmd, errors.New("prove takes a claim or --file, not both"))
	case p.file != "" && p.id != "":
		return usageError(cmd, errors.New("with --file, give each claim its id in the file"))
	case p.file != "":
		return p.runFile(cmd)
	}
	if err := checkOneFormula(cmd, args, "prove needs a claim, or --file FILE"); err != nil {
		return err
	}
	if lower := strings.ToLower(args[0]); strings.HasSuffix(lower, ".yaml") || strings.HasSuffix(lower, ".yml") {
		return usageError(cmd, fmt.Errorf("to read claims from a file, write --file %s", args[0]))
	}
	p.question.Claim = args[0]
	a, err := p.settle(cmd, p.question)
	switch {
	case err != nil:
		return err
	case a.Refuted:
		return p.refuted(cmd, a.Certificate, a.Words)
	}
	return p.proved(cmd, a.Certificate, a.Words)
}

// settle says how it reads a question, and answers it.
func (p *proveCommand) settle(cmd *cobra.Command, q answer.Question) (*answer.Answer, error) {
	problem, err := answer.Read(q)
	if err != nil {
		return nil, err
	}
	fmt.Fprintln(cmd.ErrOrStderr(), problem)
	return methods.Settle(problem, p.options)
}
