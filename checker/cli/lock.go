package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/lock"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/atomicfile"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/present/show"
)

func (a *app) newLock() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lock DIR",
		Short: "Record the claims that a directory must go on proving",
		Long: `Lock checks DIR and, if every certificate is valid, writes their ids and exact
claims to DIR/claims.lock. From then on, a check of DIR fails if one of those
claims is missing, changed or no longer proved.

When it replaces a lock, it lists the old claims that it drops or changes.`,
		Example: `  certcheck lock certs
  certcheck lock submission/ -o referee.lock`,
		Args: exactly("DIR"),
	}
	target := cmd.Flags().StringP("output", "o", "", "write to `FILE`, or - for standard output; then DIR may also be a file")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		own := filepath.Join(args[0], run.LockName)
		if info, err := os.Stat(args[0]); *target == "" && (args[0] == "-" || err == nil && !info.IsDir()) {
			return usagef("%s is not a directory; say where its lock goes with -o", args[0])
		}
		return a.lock(args[0], cmp.Or(*target, own))
	}
	return cmd
}

func (a *app) lock(source, target string) error {
	outcome := a.check([]string{source})
	// The lock that is being replaced need not be met.
	var dropped []run.Problem
	outcome.Problems = slices.DeleteFunc(outcome.Problems, func(p run.Problem) bool {
		replaced := sameFile(p.Path, target) && run.RoleOf(filepath.Base(p.Path)) == run.Lock
		if replaced {
			dropped = append(dropped, p)
		}
		return replaced
	})
	outcome.Manifests = slices.DeleteFunc(outcome.Manifests, func(m *run.Manifest) bool { return m.Role == run.Lock && sameFile(m.Path, target) })
	if code := outcome.ExitCode(); code != run.ExitValid {
		output.Text(a.errOut, outcome, output.Style{Quiet: true})
		fmt.Fprintln(a.errOut, "No lock was written.")
		return a.exit(code)
	}
	text, err := lock.Write(outcome.Results, a.options)
	if err != nil {
		return err
	}
	if target == "-" {
		_, err := a.out.Write(text)
		return err
	}
	if isInput(target, outcome) {
		return usagef("%s is one of the files checked, and the lock would replace it", target)
	}
	if err := atomicfile.Write(target, text); err != nil {
		return err
	}
	for _, p := range dropped {
		fmt.Fprintln(a.out, "no longer required:", output.Locate(p.Where(), p.ID, p.Err))
	}
	fmt.Fprintf(a.out, "locked %s in %s\n", show.Count(len(outcome.Results), "claim"), show.Text(target))
	return nil
}

// isInput reports whether a path is that of a certificate, a lock or a ledger in the run.
func isInput(path string, outcome *run.Outcome) bool {
	return slices.ContainsFunc(outcome.Results, func(r *run.Result) bool { return sameFile(path, r.Path) }) ||
		slices.ContainsFunc(outcome.Manifests, func(m *run.Manifest) bool { return sameFile(path, m.Path) })
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}
