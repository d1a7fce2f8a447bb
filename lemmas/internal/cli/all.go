package cli

import (
	"fmt"
	"io/fs"
	"path"
	"path/filepath"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/recipe"
)

type allCommand struct {
	paper     fs.FS
	dir, only string
	check     bool
}

func newAllCommand(paper fs.FS) *cobra.Command {
	all := allCommand{paper: paper}
	cmd := &cobra.Command{
		Use:   "all [-o DIR] [--check]",
		Short: "Write every committed certificate, or check that they are up to date",
		Long: `Prove again every claim that ships with beattycert, and write the certificates
under DIR. Nothing is written unless every proof is found. DIR/claims.lock and
DIR/ledger.yaml are left alone, and no file is deleted.

With --check nothing is written. Each changed, missing or stray certificate is
listed, and the exit code is 1 if there is one.`,
		Example: `  certgen all
  certgen all -o fresh && certcheck diff certs fresh
  certgen all --check
  certgen all --only 'theorem-3-*'`,
		Args: cobra.NoArgs,
		RunE: all.run,
	}
	cmd.Flags().StringVarP(&all.dir, "output", "o", "certs", "the `DIR` that holds the certificates")
	cmd.Flags().BoolVar(&all.check, "check", false, "compare DIR with what would be written")
	cmd.Flags().StringVar(&all.only, "only", "*", "only the certificates whose id matches this `PATTERN`")
	return cmd
}

func (all *allCommand) run(cmd *cobra.Command, _ []string) error {
	if all.dir == "" || all.dir == "-" {
		return cert.BadInput("-o needs the name of a directory")
	}
	recipes, err := recipe.Load(all.paper)
	if err != nil {
		return err
	}
	chosen, err := all.choose(recipes)
	if err != nil {
		return err
	}
	files, err := recipe.Build(readingFrom(cmd.Context(), all.paper), chosen, Certgen{all.paper}.Run)
	if err != nil {
		return err
	}
	differences, err := recipe.Compare(all.dir, files)
	if err != nil {
		return err
	}
	whole := len(chosen) == len(recipes)
	if !all.check {
		if err := recipe.Repair(all.dir, differences, whole); err != nil {
			return err
		}
	}
	var strays []string
	if whole {
		if strays, err = recipe.Strays(all.dir, recipes); err != nil {
			return err
		}
	}
	answer := cmd.ErrOrStderr()
	for _, stray := range strays {
		fmt.Fprintf(answer, "stray: %q is not one that certgen all writes\n", filepath.Join(all.dir, stray))
	}
	if !all.check {
		fmt.Fprintf(answer, "%s in %s: %d written, %d unchanged\n",
			counted(len(files), "certificate"), all.dir, len(differences), len(files)-len(differences))
		return nil
	}
	for _, file := range differences {
		if file.Missing {
			fmt.Fprintf(answer, "missing: %s\n", filepath.Join(all.dir, file.Path))
		} else {
			fmt.Fprintf(answer, "changed: %s:%d\n", filepath.Join(all.dir, file.Path), file.Line)
		}
	}
	if drift := len(differences) + len(strays); drift > 0 {
		return cert.Refuted("%s differs from what certgen all writes in %s", all.dir, counted(drift, "file"))
	}
	fmt.Fprintf(answer, "%s in %s: up to date\n", counted(len(files), "certificate"), all.dir)
	return nil
}

func (all *allCommand) choose(recipes []recipe.Recipe) ([]recipe.Recipe, error) {
	var chosen []recipe.Recipe
	for _, r := range recipes {
		matches, err := path.Match(all.only, r.ID())
		if err != nil {
			return nil, cert.BadInput("--only %q: %w", all.only, err)
		}
		if matches {
			chosen = append(chosen, r)
		}
	}
	if len(chosen) == 0 {
		return nil, cert.BadInput("no certificate's id matches %q", all.only)
	}
	return chosen, nil
}
