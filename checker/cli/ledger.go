package cli

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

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
status computed from them. On a terminal it shows one line for each row, unless
--item or --all asks for more. The exit code is that of a check of all of DIR.`,
		Example: `  certcheck ledger
  certcheck ledger --item 2
  certcheck ledger --status prose-only,instances-only
  certcheck ledger submission/ --format json`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 {
				return usagef("ledger takes one DIR")
			}
			return nil
		},
	}
	format := addFormatFlag(cmd, "text", "json")
	all := cmd.Flags().Bool("all", false, "show rows in full, with every member of each family")
	items := cmd.Flags().StringSlice("item", nil, "show only the row with this `ITEM`, name or label; may be repeated")
	words := cmd.Flags().StringSlice("status", nil,
		"show only rows with this `STATUS`: "+strings.Join(statusWords(), ", "))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("status",
		cobra.FixedCompletions(statusWords(), cobra.ShellCompDirectiveNoFileComp)))
	locks := cmd.Flags().StringArray("lock", nil, "also require the claims in this lock `FILE`")
	cmd.RunE = func(_ *cobra.Command, dir []string) error {
		filter := ledger.Filter{Items: *items}
		for _, word := range *words {
			k := slices.Index(statusWords(), ledger.Status(strings.TrimSpace(word)).Word())
			if k < 0 {
				return usagef("%q is not a status; expected one of %s", word, strings.Join(statusWords(), ", "))
			}
			filter.Statuses = append(filter.Statuses, ledger.Statuses[k])
		}
		outcome := a.check(dir, *locks...)
		accounts := ledger.Accounts(outcome)
		if len(accounts) == 0 && outcome.ExitCode() != run.ExitBadInput && !slices.ContainsFunc(outcome.Problems, isOfLedger) {
			outcome.Problems = append(outcome.Problems, run.Problem{Err: &condition.Error{Class: condition.Malformed, Condition: "ledger.absent", Message: "there is no ledger.yaml to show"}})
		}
		for _, item := range *items {
			one := ledger.Filter{Items: []string{item}}
			has := func(account *ledger.Account) bool { return len(one.Rows(account)) > 0 }
			if len(accounts) > 0 && !slices.ContainsFunc(accounts, has) {
				return fmt.Errorf("no row of the ledger has the item %q; certcheck ledger lists them", item)
			}
		}
		if *format == "json" {
			output.Encode(a.out, newLedgerView(outcome, accounts, filter))
			return a.exit(outcome.ExitCode())
		}
		for _, account := range accounts {
			view := ledger.View{All: *all, Screen: a.screen, Filter: filter}
			if a.screen.Rows > 0 && !*all && len(*items) == 0 {
				account.Brief(a.out, view)
			} else {
				account.Text(a.out, view)
			}
		}
		return a.conclude(outcome)
	}
	return cmd
}

func statusWords() (words []string) {
	for _, status := range ledger.Statuses {
		words = append(words, status.Word())
	}
	return words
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

func newLedgerView(outcome *run.Outcome, accounts []*ledger.Account, filter ledger.Filter) ledgerView {
	code := outcome.ExitCode()
	view := ledgerView{code == run.ExitValid, code, output.Verdict(outcome), []ledger.Record{}, []output.Problem{}}
	for _, account := range accounts {
		view.Ledgers = append(view.Ledgers, account.Record(filter))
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
