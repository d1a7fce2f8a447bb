package cli

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/returns"
	"beattycert/lemmas/internal/substitution"
	"beattycert/ring"
)

type substitutionCommand struct {
	*output
	visits        *visitFlags
	rules, rename []string
	factors       string
	limit         int
}

func newSubstitutionCommand() *cobra.Command {
	var s substitutionCommand
	cmd := &cobra.Command{
		Use:   "substitution " + visitsUsage + " [--rule RULE...]",
		Short: "Find a substitution that generates the gaps between visits, or test your own",
		Long: `Find a primitive substitution whose words have the same factors as the sequence of
gaps between the visits of a rotation to a window. Where the gaps are too coarse an
alphabet, a coding gives each letter a word of gaps. A long substitution is written
as a composition of short steps.

With --rule, prove that your substitution on the gaps generates them, or refute it
by a word that it makes and the gaps lack (exit 1).

` + visitsHelp,
		Example: `  certgen substitution --defects 2
  certgen substitution --defects 2 --rename '3=S,4=S,7=L' --factors 2..15
  certgen substitution --slope 'sqrt(2)/2' --window '[0, 1/3)'
  certgen substitution --sequence 'floor(n*(1 + 1/sqrt(2)))' --rule '2 -> 221' --rule '1 -> 2'`,
		Args: cobra.NoArgs,
		RunE: s.run,
	}
	s.output, s.visits = addOutputFlags(cmd), addVisitFlags(cmd)
	flags := cmd.Flags()
	flags.StringArrayVar(&s.rules, "rule", nil, "a `RULE` of your substitution, such as '7 -> 3 7 7'; repeat for each gap")
	flags.StringVar(&s.factors, "factors", "", "count the factors of the lengths `L..M` (default 2..3 for a small alphabet)")
	flags.StringArrayVar(&s.rename, "rename", nil, "count the factors after replacing the gaps by `LETTERS`, as in '3=S,4=S,7=L'")
	flags.IntVar(&s.limit, "max-letters", substitution.DefaultLimit, "give up past `N` letters in the rules, fewer if the numbers are long")
	return cmd
}

func (s *substitutionCommand) run(cmd *cobra.Command, _ []string) error {
	if s.limit < 1 {
		return usageError(cmd, errors.New("--max-letters must be at least 1"))
	}
	asked, err := s.visits.read(cmd, s.output)
	if err != nil {
		return err
	}
	var found *substitution.Substitution
	if s.rules == nil {
		found, err = substitution.Find(asked, asked.Partition(), s.limit)
	} else {
		found, asked, err = s.test(cmd, asked)
	}
	if err != nil {
		return err
	}
	language, err := s.language(cmd, found)
	if err != nil {
		return err
	}
	v := asked.OneSided()
	c, err := found.Certificate(v, language)
	if err != nil {
		return err
	}
	if asked.From.Less(v.From) {
		fmt.Fprintf(cmd.ErrOrStderr(), "starting from n = %s: the orbit meets an end of the window at n = %s, "+
			"where the gaps may form a word that never recurs\n", v.From, v.From.Sub(ring.Int(1)))
	}
	return s.proved(cmd, c, describeVisits(v)+describeSubstitution(found, language))
}

// test proves --rule for the visits that it returns, or else writes its refutation.
func (s *substitutionCommand) test(cmd *cobra.Command, v returns.Visits) (*substitution.Substitution, returns.Visits, error) {
	proposal, err := substitution.ParseProposal(s.rules, s.limit)
	if err != nil {
		return nil, v, fmt.Errorf("--rule: %w", err)
	}
	decision, err := proposal.Decide(v, s.limit)
	foreign := decision.Foreign
	if foreign == nil {
		return decision.Proved, decision.Visits, err
	}
	c, err := foreign.Certificate(v)
	if err != nil {
		return nil, v, err
	}
	return nil, v, s.refuted(cmd, c, fmt.Sprintf("false: started from %[2]s, the substitution does not generate the gaps\n"+
		"  its power %[1]d takes %[2]s to a word with the factor %[3]s, which never occurs among them",
		foreign.Power, foreign.Letter, abridged(foreign.Word)))
}

// language finds the factors that --factors and --rename ask for.
func (s *substitutionCommand) language(cmd *cobra.Command, found *substitution.Substitution) (language substitution.Language, err error) {
	shortest, longest := 2, 3
	if cmd.Flags().Changed("factors") {
		if shortest, longest, err = readLengths(s.factors); err != nil {
			return language, err
		}
	} else if s.rename == nil && !found.IsSmall() {
		return language, nil
	}
	var rename map[string]string
	if s.rename != nil {
		if rename, err = substitution.ParseRename(s.rename); err != nil {
			return language, fmt.Errorf("--rename: %w", err)
		}
	}
	return found.Language(shortest, longest, rename, s.limit)
}

func readLengths(text string) (shortest, longest int, err error) {
	first, last, isRange := strings.Cut(text, "..")
	if !isRange {
		last = first
	}
	shortest, firstErr := strconv.Atoi(strings.TrimSpace(first))
	longest, lastErr := strconv.Atoi(strings.TrimSpace(last))
	if firstErr != nil || lastErr != nil || shortest < 1 || longest < shortest {
		return 0, 0, cert.BadInput("--factors needs a length, or lengths L..M with 1 <= L <= M, not %q", text)
	}
	return shortest, longest, nil
}

func describeSubstitution(found *substitution.Substitution, language substitution.Language) string {
	var text strings.Builder
	letters, coding, steps := found.Size()
	fmt.Fprintf(&text, "\ntheir gaps are generated by a primitive substitution on %s", counted(letters, "letter"))
	if rules := found.Rules(); rules != nil && found.IsSmall() {
		for _, rule := range rules {
			fmt.Fprintf(&text, "\n  %s", abridged(rule))
		}
	} else {
		fmt.Fprintf(&text, ", in %s", counted(steps, "step"))
	}
	if rules := found.Coding(); !found.OnGaps() && rules != nil && found.IsSmall() {
		fmt.Fprintf(&text, "\n  letters to gaps: %s", abridged(strings.Join(rules, ", ")))
	} else if !found.OnGaps() {
		fmt.Fprintf(&text, "\n  letters to gaps: a coding in %s", counted(coding, "step"))
	}
	if found.IsSmall() {
		fmt.Fprintf(&text, "\n  incidence matrix: %s", found.Matrix())
	}
	fmt.Fprintf(&text, "\n  Perron eigenvalue: %s", abridged(answer.WithDecimal(found.Eigenvalue())))
	for _, f := range language.Factors {
		fmt.Fprintf(&text, "\n  length %d: %s", f.Length, counted(f.Count, "factor"))
		if f.Words != nil {
			fmt.Fprintf(&text, " (%s)", strings.Join(f.Words, ", "))
		}
	}
	return text.String()
}

// abridged cuts ASCII text that the certificate has in full to about a line.
func abridged(text string) string {
	const most = 160
	if len(text) <= most {
		return text
	}
	return text[:most] + "... (see the certificate)"
}
