package cli

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/explain"
	"beattycert/checker/internal/present/output"
)

func (a *app) newExplain() *cobra.Command {
	const rows, widest = 20, 120
	cmd := &cobra.Command{
		Use:   "explain PATH...",
		Short: "Tell a proof in mathematical terms",
		Long: `explain verifies certificates and tells each proof: the statement, what is assumed,
the cases with exact and decimal values, and how each is covered, or the steps of a
derivation and what it cites. A certificate that is not valid gets its error and no
explanation. The exit code is that of a check.`,
		Example: `  certcheck explain certs/paper/theorem-4.yaml
  certgen walk 3..30 | certcheck explain --all -`,
		Args: func(_ *cobra.Command, paths []string) error {
			if len(paths) == 0 {
				return usagef("explain takes a PATH")
			}
			return nil
		},
	}
	all := cmd.Flags().Bool("all", false, fmt.Sprintf("show tables whole, not only their first %d rows", rows))
	id := cmd.Flags().String("id", "", "explain only the certificate with this `ID`; the others are still checked")
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		a.options.KeepProofs = true
		outcome, most, found := a.check(paths), rows, *id == ""
		if *all {
			most = explain.All
		}
		for _, r := range outcome.Results {
			wanted := *id == "" || r.ID == *id
			if found = found || wanted; wanted && r.Theorem != nil {
				explain.Text(a.out, r.Theorem, r.Path, most, min(cmp.Or(a.screen.Columns, explain.Width), widest))
			}
		}
		if !found && outcome.ExitCode() == run.ExitValid {
			return fmt.Errorf("no certificate has the id %q", *id)
		}
		return a.conclude(outcome)
	}
	return cmd
}

// conclude ends a view of a run with its failures, its verdict and its exit code.
func (a *app) conclude(outcome *run.Outcome) error {
	style := a.style()
	if outcome.ExitCode() == run.ExitValid {
		style.Closing(a.out, output.Verdict(outcome), run.ExitValid)
	} else {
		style.Quiet = true
		output.Text(a.out, outcome, style)
	}
	return a.exit(outcome.ExitCode())
}
