package cli

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/describe"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/sequences"
	"beattycert/lemmas/internal/typed"
)

type describeCommand struct {
	*output
	question    answer.Question
	options     automata.Options
	members     int
	dot, walnut string
}

const mostMembers = 10_000

func newDescribeCommand() *cobra.Command {
	var d describeCommand
	cmd := &cobra.Command{
		Use:   "describe { 'CONDITION' | 'TERM' } [--def 'A(n) = ...']... [--from N]",
		Short: "Find and certify the set of n that meet a condition, or a closed form",
		Long: `Find the integers n >= N that meet a condition, which may hold quantifiers over the
integers and is typed as for prove (see docs/automata.md).

A finite or cofinite set is given as a list. Any other gets its first members and
the first of these that fits: residues, intervals for frac(n*c), shifted Fibonacci
or Pell numbers or the like, a regular expression on the digits. The certificate
states that the condition holds exactly where that description does. If every
description is too long, there is no certificate and the exit code is 3.

Given a term, such as a recurrence or the nth member of a set, find a closed form in
floors and certify it (see docs/sequences.md).`,
		Example: `  certgen describe 'not exists i, j >= 1: A(i) + A(j) = n' --def 'A(n) = floor(n*phi)' | certcheck -
  certgen describe 'exists k >= 1: n = floor(k*sqrt(2))' --dot set.dot --walnut set.txt
  certgen describe 'G(n)' --def 'G(0) = 0' --def 'G(n) = n - G(G(n - 1))' | certcheck -`,
		RunE: d.run,
	}
	d.output = addOutputFlags(cmd)
	takesFormula(cmd)
	addDefFlag(cmd, &d.question.Defs)
	addAutomataFlags(cmd, &d.options)
	flags := cmd.Flags()
	flags.StringVar(&d.question.From, "from", "", "the first index `N` (default 1)")
	flags.IntVar(&d.members, "members", 20, "print the first `COUNT` members")
	flags.StringVar(&d.dot, "dot", "", "write the set's automaton to `FILE`, for Graphviz")
	flags.StringVar(&d.walnut, "walnut", "", "write the set's automaton to `FILE`, in Walnut's text format")
	return cmd
}

func (d *describeCommand) run(cmd *cobra.Command, args []string) error {
	if err := checkOneFormula(cmd, args, "describe needs a condition on n"); err != nil {
		return err
	}
	if err := d.checkFlags(cmd); err != nil {
		return err
	}
	d.question.Claim = args[0]
	if sentence := d.asTerm(); sentence != nil {
		return d.closedForm(cmd, sentence)
	}
	problem, err := answer.Read(d.question)
	if err != nil {
		return err
	}
	if free := problem.Free(); len(free) != 1 {
		return cert.BadInput("describe needs a condition with one free variable, and this has %s",
			strings.TrimSuffix(fmt.Sprintf("%d: %s", len(free), strings.Join(free, ", ")), ": "))
	}
	sentence, err := problem.Sentence()
	if err != nil {
		return err
	}
	rel, from := sentence.Formula.Limit()
	domain := fmt.Sprintf("%s %v %v", sentence.Formula.Bound().Name, rel, from)
	fmt.Fprintf(cmd.ErrOrStderr(), "read as: the %s with %v%s\n", domain, sentence.Formula.Body(),
		strings.Join(append([]string{""}, sentence.DefTexts()...), "\n  where "))
	var background *describe.Background
	if sequences.Applies(sentence) {
		printTerms(cmd, sentence)
		if background, err = sequences.Background(sentence, d.options); err != nil {
			return typed.Coded(err)
		}
	} else if part := automata.Foreign(sentence); part != "" {
		return cert.Undecidable("automata do not read %s", part)
	}
	set, err := describe.Read(sentence, d.options, background)
	if err != nil {
		return typed.Coded(err)
	}
	return typed.Coded(d.answer(cmd, set, domain))
}

func (d *describeCommand) checkFlags(cmd *cobra.Command) error {
	for _, name := range []string{"from", "dot", "walnut"} {
		if flag := cmd.Flag(name); flag.Changed && flag.Value.String() == "" {
			return usageError(cmd, fmt.Errorf("--%s is empty", name))
		}
	}
	if d.members < 0 || d.members > mostMembers {
		return cert.BadInput("--members must be from 0 to %d, not %d", mostMembers, d.members)
	}
	taken := map[string]bool{filepath.Clean(cmp.Or(d.path, "-")): true}
	for _, path := range []string{d.dot, d.walnut} {
		if path != "" && taken[filepath.Clean(path)] {
			return cert.BadInput("two outputs would go to %s: each needs a file of its own", path)
		}
		taken[filepath.Clean(path)] = true
	}
	return nil
}

func (d *describeCommand) answer(cmd *cobra.Command, set *describe.Set, domain string) error {
	members, err := set.Members(d.members + 1)
	if err != nil {
		return err
	}
	var texts []string
	for i, x := range members {
		if texts = append(texts, x.String()); i == d.members {
			texts[i] = "..."
		}
	}
	if d.members > 0 && len(members) > 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), "members:", strings.Join(texts, ", "))
	}
	if err := d.export(cmd, set); err != nil {
		return err
	}
	found, err := set.Describe()
	if errors.Is(err, describe.ErrNoDescription) {
		return cert.PastLimit("%w, so nothing is certified; --dot and --walnut write the set's automaton", err)
	} else if err != nil {
		return err
	}
	words := found.Words
	if strings.HasPrefix(words, "the ") {
		words = "exactly " + words
	}
	words = fmt.Sprintf("among the %s, it holds for %s", domain, words)
	return d.proved(cmd, found.Certificate, words)
}

func (d *describeCommand) export(cmd *cobra.Command, set *describe.Set) error {
	if d.dot == "" && d.walnut == "" {
		return nil
	}
	a, err := set.Automaton()
	if err != nil {
		return err
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "automaton: %s, reading %s from the highest digit\n",
		counted(len(a.Next), "state"), a.Digits)
	if d.dot != "" {
		if err := writeTo(cmd, d.dot, []byte(a.Graphviz(a.Digits+", highest digit first"))); err != nil {
			return err
		}
	}
	if d.walnut == "" {
		return nil
	}
	if a.Command != "" {
		fmt.Fprintln(cmd.ErrOrStderr(), "in Walnut, first run:", a.Command)
	}
	return writeTo(cmd, d.walnut, []byte(a.Walnut(a.Numeration)))
}
