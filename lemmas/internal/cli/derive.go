package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/parallel"
)

// maxOutlineSize bounds each file that derive reads.
const maxOutlineSize = 4 << 20

type deriveCommand struct {
	path, only string
	work       bool
}

func newDeriveCommand() *cobra.Command {
	var d deriveCommand
	cmd := &cobra.Command{
		Use:   "derive FILE",
		Short: "Fill in the outline of a proof, and write a certificate for each theorem",
		Long: `Read an outline, as docs/outlines.md describes it, and fill the gaps between its
steps. Each theorem becomes one certificate. They go to standard output as a
stream, or with -o to one file, or to a file each in a directory.

Every step that fails is reported with its line, its goal and the facts in scope.
The exit code is 0 if every theorem is derived as it is stated, 3 if a gap is
left, and 2 if the outline has a fault.`,
		Example: `  certgen derive sums.outline | certcheck -
  certgen derive sums.outline --only 'sum-split' -o proofs`,
		Args: cobra.ExactArgs(1),
		RunE: d.run,
	}
	cmd.Flags().VarP((*yamlPath)(&d.path), "output", "o", "write to this `DIR`, or file if it ends in .yaml")
	cmd.Flags().StringVar(&d.only, "only", "*", "only the theorems whose id matches this `PATTERN`")
	cmd.Flags().BoolVar(&d.work, "work", false, "list the steps that take much work, and the size of each certificate")
	return cmd
}

func readOutline(cmd *cobra.Command, name string) ([]byte, error) {
	in, err := openInput(cmd, filepath.FromSlash(name))
	if err != nil {
		return nil, err
	}
	defer in.Close()
	text, err := io.ReadAll(io.LimitReader(in, maxOutlineSize+1))
	if len(text) > maxOutlineSize {
		return nil, cert.PastLimit("%s has more than %d bytes", name, maxOutlineSize)
	}
	return text, err
}

func (d *deriveCommand) choose(cmd *cobra.Command, name string) (chosen []*outline.Theorem, err error) {
	read := func(name string) ([]byte, error) { return readOutline(cmd, name) }
	file, err := outline.Load(filepath.ToSlash(name), read)
	if err != nil {
		return nil, err
	}
	for _, t := range file.Theorems {
		matches, err := path.Match(d.only, t.ID)
		if err != nil {
			return nil, cert.BadInput("--only %q: %w", d.only, err)
		}
		if matches {
			chosen = append(chosen, t)
		}
	}
	if len(file.Theorems) == 0 {
		return nil, cert.BadInput("%s has no theorem", name)
	}
	if len(chosen) == 0 {
		return nil, cert.BadInput("%s has no theorem whose id matches %q", name, d.only)
	}
	return chosen, nil
}

func (d *deriveCommand) toStandardOutput() bool { return d.path == "" || d.path == "-" }

func (d *deriveCommand) destination(cmd *cobra.Command) (destination, error) {
	if d.toStandardOutput() {
		return stream{cmd.OutOrStdout()}, nil
	}
	info, err := os.Stat(d.path)
	if err == nil && !info.IsDir() && !cert.HasExtension(d.path) && !cert.IsStream(d.path) {
		return nil, cert.BadInput("%s is neither a directory nor a .yaml file", d.path)
	}
	if err == nil && !info.IsDir() || err != nil && cert.HasExtension(d.path) {
		return newStreamFile(d.path), cert.CheckTarget(d.path)
	}
	return &directory{path: d.path, command: "derive", marker: cert.MarkerIn(d.path, "derive"),
		mayWrite: cert.CheckTarget, notes: io.Discard}, nil
}

// A derivation is the outcome for one theorem.
type derivation struct {
	document
	words string
	code  int
	work  int64
	flags []string // that certcheck may need
}

// notableWork is the least work of a step that --work lists.
const notableWork = 1_000_000

func (d *deriveCommand) derive(t *outline.Theorem) derivation {
	var notes strings.Builder
	var spent int64
	c, err := derive.Prove(t, derive.Options{Spent: &spent, Trace: func(place outline.Place, work int64) {
		if d.work && work >= notableWork {
			fmt.Fprintf(&notes, "%v: work %d million\n", place, work/1_000_000)
		}
	}})
	if err != nil {
		reason, _, _ := strings.Cut(err.Error(), "\n")
		fmt.Fprintln(&notes, err)
		return derivation{undecided(t, reason), notes.String(), cert.ExitCode(err), spent, nil}
	}
	text := c.Bytes()
	if d.work {
		fmt.Fprintf(&notes, "%s: %d bytes, work %d million\n", t.ID, len(text), spent/1_000_000)
	}
	return derivation{document{t.ID, text, true}, notes.String(), cert.ExitProved, spent, c.FlagsNeeded(len(text))}
}

func undecided(t *outline.Theorem, reason string) document {
	return document{t.ID, cert.Undecided(t.ID, reason), true}
}

// A run tries no more theorems once so many have failed, or those that failed have taken so much work.
const (
	maxFailedTheorems = 50
	maxFailedWork     = 100_000_000
)

// deriveAll returns the outcomes for the theorems that are tried, which come first. Which they are does not depend
// on the order in which they finish.
func (d *deriveCommand) deriveAll(ctx context.Context, theorems []*outline.Theorem) ([]*derivation, error) {
	var mutex sync.Mutex
	var tried, failed int // among the first theorems, which have all finished
	var wasted int64
	results := make([]*derivation, len(theorems))
	enough := errors.New("enough have failed")
	err := parallel.Each(ctx, len(theorems), func(i int) error {
		result := d.derive(theorems[i])
		mutex.Lock()
		defer mutex.Unlock()
		for results[i] = &result; failed < maxFailedTheorems && wasted < maxFailedWork; tried++ {
			if tried == len(results) || results[tried] == nil {
				return nil
			}
			if r := results[tried]; r.code != cert.ExitProved {
				failed, wasted = failed+1, wasted+r.work
			}
		}
		return enough
	})
	if err == enough {
		err = nil
	}
	return results[:tried], err
}

func (d *deriveCommand) run(cmd *cobra.Command, args []string) error {
	theorems, err := d.choose(cmd, args[0])
	if err != nil {
		if d.toStandardOutput() {
			// The streams of several runs may be joined. Run reports a failed write.
			_, _ = cmd.OutOrStdout().Write(separated(cert.Undecided("outline", err.Error())))
		}
		return err
	}
	out, err := d.destination(cmd)
	if err != nil {
		return err
	}
	if folder, ok := out.(*directory); ok {
		for _, t := range theorems {
			if err := folder.mayWrite(folder.file(t.ID)); err != nil {
				return err
			}
		}
	}
	results, err := d.deriveAll(cmd.Context(), theorems)
	if err != nil {
		return err
	}
	if err := out.open(len(theorems)); err != nil {
		return err
	}
	var failed []string
	faulty := false
	for _, r := range results {
		if fmt.Fprint(cmd.ErrOrStderr(), r.words); r.code != cert.ExitProved {
			failed, faulty = append(failed, r.id), faulty || r.code == cert.ExitBadInput
		}
		warnOfLimitsFor(cmd, r.id, r.flags)
		if err := out.write(r.document); err != nil {
			return err
		}
	}
	untried := theorems[len(results):]
	for _, t := range untried {
		if err := out.write(undecided(t, "not tried, because too many earlier theorems failed")); err != nil {
			return err
		}
	}
	if err := out.close(); err != nil {
		return err
	}
	summary := fmt.Sprintf("%d of %s derived", len(results)-len(failed), counted(len(theorems), "theorem"))
	if failed != nil {
		summary += "; not " + strings.Join(failed, ", ")
	}
	if len(untried) > 0 {
		summary += fmt.Sprintf("; those from %s on were not tried, and --only picks some", untried[0].ID)
	}
	switch {
	case faulty:
		return cert.BadInput("%s", summary)
	case failed != nil:
		return cert.Undecidable("%s", summary)
	}
	fmt.Fprintln(cmd.ErrOrStderr(), summary)
	return nil
}
