package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/gate"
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

When it replaces a lock, it lists the old claims that it drops or changes. It
replaces no other sort of file.`,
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
	files := run.Find([]string{source}, a.in)
	if run.IsManifest(filepath.Base(target)) && sameFile(source, filepath.Dir(target)) {
		for _, file := range files {
			file.Set = nil // the lock will make the folder a set of its own
		}
	}
	if target != "-" {
		switch a.contentsOf(target) {
		case aLock:
			files = run.WithLocks(files, []string{target})
		case certificates, aLedger, somethingElse:
			return usagef("%s is not a lock, and the lock would replace it; remove it or name another file", target)
		}
	}
	outcome := run.Check(files, a.withProgress())
	old := setAside(outcome, target)
	gate.Enforce(outcome, a.options.Limits)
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
	gate.Enforce(old, a.options.Limits)
	for _, p := range old.Problems {
		lead := "no longer required:"
		if p.ID == "" {
			lead = "the old lock could not be read, so its changes are not listed:"
		}
		fmt.Fprintln(a.out, lead, output.Locate(p.Where(), p.ID, p.Err))
	}
	claims := show.Count(len(outcome.Results), "claim")
	fmt.Fprintf(a.out, "locked %s%s in %s\n", claims, output.Refutations(outcome), show.Text(target))
	return nil
}

// setAside moves the lock that is being replaced, which need not be met, into an outcome of its own.
func setAside(outcome *run.Outcome, target string) *run.Outcome {
	old := new(run.Outcome)
	if target == "-" {
		return old
	}
	outcome.Manifests = slices.DeleteFunc(outcome.Manifests, func(m *run.Manifest) bool {
		replaced := m.Role == run.Lock && sameFile(m.Path, target)
		if replaced {
			old.Manifests = append(old.Manifests, m)
		}
		return replaced
	})
	outcome.Problems = slices.DeleteFunc(outcome.Problems, func(p run.Problem) bool {
		replaced := sameFile(p.Path, target)
		if replaced {
			old.Problems = append(old.Problems, p)
		}
		return replaced
	})
	return old
}
