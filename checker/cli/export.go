package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/coq"
	"beattycert/checker/internal/present/show"
)

func (a *app) newExport() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export --coq PATH... -o DIR",
		Short: "Write derivations as a Coq project, for a second opinion",
		Long: `export checks the certificates, and writes the derivations among them, with all that
they cite, as a project for Coq 8.16. Run make in DIR to have Coq confirm them; their
statements are in Theorems.v. A cited certificate of another kind becomes a hypothesis,
and is listed. Nothing is written unless the check passes, and no file is replaced
but those of an earlier export.`,
		Example: `  certcheck export --coq certs --id theorem-2 --id theorem-7 -o coq && make -C coq
  certcheck export --coq certs/paper/theorem-2/theorem-21.yaml -o coq`,
		Args: func(_ *cobra.Command, paths []string) error {
			if len(paths) == 0 {
				return usagef("export takes a PATH")
			}
			return nil
		},
	}
	toCoq := cmd.Flags().Bool("coq", false, "write for Coq, which is the only target")
	dir := cmd.Flags().StringP("output", "o", "", "write the project into `DIR`")
	ids := cmd.Flags().StringArray("id", nil, "export only this `ID` and what it cites; may be repeated")
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		if !*toCoq {
			return usagef("export needs --coq")
		} else if *dir == "" || *dir == "-" {
			return usagef("export needs -o DIR")
		}
		a.options.KeepProofs = true
		outcome := a.check(paths)
		if outcome.ExitCode() != run.ExitValid {
			return a.conclude(outcome)
		}
		project, err := exportCoq(outcome, *ids)
		if err != nil {
			return err
		}
		if err := project.Write(*dir); err != nil {
			return err
		}
		a.listExport(project, *dir)
		return nil
	}
	return cmd
}

// exportCoq exports the derivations with these ids, or all if there are none.
func exportCoq(outcome *run.Outcome, ids []string) (*coq.Project, error) {
	var certificates []coq.Certificate
	all := len(ids) == 0
	for k, r := range slices.Concat(outcome.Results, outcome.Cited) {
		t := r.Theorem
		if t == nil {
			continue // around the files of the run, and of no use to them
		}
		certificate := coq.Certificate{ID: t.ID(), Kind: t.Kind(), Claim: t.Claim(), Proof: t.Proof()}
		certificates = append(certificates, certificate)
		if all && k < len(outcome.Results) && certificate.IsDerivation() {
			ids = append(ids, t.ID())
		}
	}
	if len(ids) == 0 {
		return nil, errors.New("none of the certificates is a derivation, so there is nothing to export")
	}
	return coq.Export(certificates, ids)
}

func (a *app) listExport(project *coq.Project, dir string) {
	for _, h := range project.Hypotheses {
		fmt.Fprintf(a.out, "hypothesis %s (%s)\n", h.ID, h.Kind)
	}
	for _, theorem := range project.Theorems {
		if len(theorem.Given) > 0 {
			fmt.Fprintf(a.out, "%s assumes %s\n", theorem.ID, strings.Join(theorem.Given, ", "))
		}
	}
	fmt.Fprintf(a.out, "wrote a Coq project to %s (theorems: %d, hypotheses: %d); make builds it\n",
		show.Text(dir), len(project.Theorems), len(project.Hypotheses))
}
