package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/gate"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/present/show"
)

var checkFormats = []string{"text", "json", "junit", "github"}

func (a *app) newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "certcheck [PATH...]",
		Short: "Verify proof certificates about quadratic Beatty sequences",
		Long: `certcheck verifies proof certificates about Beatty sequences floor(c*n + d) and
quadratic rotations, and prints each statement that is proved. On a terminal, a
run that would not fit the screen is summed up, unless --all is given.

A PATH is a file, a directory, or - for standard input; the default is certs.
A claims.lock or ledger.yaml in a directory is enforced. What a file cites is
found under the nearest folder that has one, or else beside it.

A refutation is a valid certificate too: the closing line counts them, and
--expect proved fails on any.

Exit codes:
  0  every certificate is valid, and there is at least one
  1  a certificate is invalid, or a lock, a ledger or --expect is not met
  2  bad usage, unreadable, malformed or incomplete input, or nothing to check
  3  past a limit, or a claim that the prover left undecided`,
		Example: `  certcheck
  certcheck certs/paper/theorem-4.yaml
  certgen walk 3..100 | certcheck -
  certgen prove --file claims.txt | certcheck --expect proved -
  certcheck --lock referee.lock submission/
  certcheck --format junit --shard 2/4 certs > results.xml`,
		Args: cobra.ArbitraryArgs,
	}
	format := addFormatFlag(cmd, checkFormats...)
	quiet := cmd.Flags().BoolP("quiet", "q", false, "print failures only")
	all := cmd.Flags().Bool("all", false, "on a terminal, show every statement and failure, not a summary")
	locks := cmd.Flags().StringArray("lock", nil, "also require the claims in this lock `FILE`")
	expect := addChoiceFlag(cmd, "expect", "ANSWER", "fail unless every certificate gives this answer: ",
		"any", "proved", "refuted")
	cmd.Flags().Var(shard{&a.options.Shard}, "shard", "check part I of N of the files")
	// Cobra's own flag also answers to -v, and would exit 0 with the paths unchecked.
	showsVersion := cmd.Flags().Bool("version", false, "print the version of certcheck")
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		if *showsVersion && len(paths)+cmd.Flags().NFlag() > 1 {
			return usagef("--version checks nothing, so it stands alone")
		} else if *showsVersion {
			_, err := fmt.Fprintln(a.out, "certcheck version", currentVersion())
			return err
		}
		a.showsStatus = a.showsStatus && !*quiet
		outcome := a.check(paths, *locks...)
		if *expect != "any" {
			gate.Expect(outcome, *expect == "refuted")
		}
		style := a.style()
		style.Quiet, style.All = *quiet, *all
		a.print(outcome, *format, style)
		return a.exit(outcome.ExitCode())
	}
	return cmd
}

// check gives the whole verdict on the paths, or on certs if there are none, under a.options.
func (a *app) check(paths []string, locks ...string) *run.Outcome {
	if len(paths) == 0 {
		paths = []string{"certs"}
	}
	return gate.Check(run.WithLocks(run.Find(paths, a.in), locks), a.withProgress())
}

func (a *app) print(outcome *run.Outcome, format string, style output.Style) {
	switch format {
	case "json":
		output.JSON(a.out, outcome)
	case "junit":
		output.JUnit(a.out, outcome)
	case "github":
		style.Screen = show.Screen{}
		output.GitHub(a.out, outcome, style)
	default:
		output.Text(a.out, outcome, style)
	}
}
