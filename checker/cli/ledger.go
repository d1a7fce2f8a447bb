package cli

import (
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/trusted/kernel/condition"
)

func (a *app) newLedger() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "ledger [DIR]",
		Short: "Show what in a paper is certified and what is left to read",
		Long: `ledger checks DIR, by default certs, and shows each row of its ledger.yaml: the
paraphrase of a claim in the paper, the statements that were verified for it, and the
status computed from them. The exit code is that of a check.`,
		Example: `  certcheck ledger
  certcheck ledger submission/ --format json`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 {
				return usagef("ledger takes one DIR")
			}
			return nil
		},
	}
	format := addFormatFlag(cmd, "text", "json")
	all := cmd.Flags().Bool("all", false, "show the statement of every member of a family")
	locks := cmd.Flags().StringArray("lock", nil, "also require the claims in this lock `FILE`")
	cmd.RunE = func(_ *cobra.Command, dir []string) error {
		outcome := a.check(dir, *locks...)
		accounts := ledger.Accounts(outcome)
		if len(accounts) == 0 && outcome.ExitCode() != run.ExitBadInput && !slices.ContainsFunc(outcome.Problems, isOfLedger) {
			outcome.Problems = append(outcome.Problems, run.Problem{Err: &condition.Error{Class: condition.Malformed, Condition: "ledger.absent", Message: "there is no ledger.yaml to show"}})
		}
		if *format == "json" {
			output.Encode(a.out, newLedgerView(outcome, accounts))
			return a.exit(outcome.ExitCode())
		}
		for _, account := range accounts {
			account.Text(a.out, *all)
		}
		return a.conclude(outcome)
	}
	return cmd
}

func isOfLedger(p run.Problem) bool { return run.RoleOf(filepath.Base(p.Path)) == run.Ledger }

// A ledgerView is what ledger prints as JSON.
type ledgerView struct {
	OK       bool             `json:"ok"`
	ExitCode int              `json:"exit_code"`
	Verdict  string           `json:"verdict"`
	Ledgers  []ledger.Record  `json:"ledgers"`
	Problems []output.Problem `json:"problems"`
}

func newLedgerView(outcome *run.Outcome, accounts []*ledger.Account) ledgerView {
	code := outcome.ExitCode()
	view := ledgerView{code == run.ExitValid, code, output.Verdict(outcome), []ledger.Record{}, []output.Problem{}}
	for _, account := range accounts {
		view.Ledgers = append(view.Ledgers, account.Record())
	}
	for _, r := range outcome.Results {
		if r.Err != nil {
			view.Problems = append(view.Problems, output.NewProblem(run.Problem{Path: r.Path, ID: r.ID, Err: r.Err}))
		}
	}
	for _, p := range outcome.Problems {
		view.Problems = append(view.Problems, output.NewProblem(p))
	}
	return view
}
