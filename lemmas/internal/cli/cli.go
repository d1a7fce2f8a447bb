// Package cli is certgen's command line. Each command has its own file and a
// line in newRoot.
//
// A command keeps no state outside its constructor and writes only to the
// streams of its cobra.Command, so any number can run at once in one process.
package cli

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"runtime/debug"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cert"
	"beattycert/ring"
)

// version is set by -ldflags "-X beattycert/lemmas/internal/cli.version=v1.2.3".
var version string

// Certgen is the program.
type Certgen struct {
	Paper fs.FS // the recipes of "certgen all", and the files that they name
}

func (c Certgen) newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "certgen",
		Short: "Find proofs about quadratic Beatty sequences and write them as certificates",
		Long: `certgen finds proofs about Beatty sequences floor(c*n + d) and quadratic
rotations, and writes them as YAML certificates that certcheck verifies.

The certificate goes to -o FILE, or else to standard output. The answer in words
goes to standard error.

Exit codes:
  0  proved and written
  1  refuted, or --check found a difference
  2  bad usage or input, or the output could not be written
  3  outside the decidable class, or past a limit`,
		Example: `  certgen all
  certgen walk 3..5473 -o margins.yaml
  certgen shifts --order 2 --depth 2 | certcheck -
  certgen prove 'floor(n*sqrt(2)) < 2*n'`,
		Version:       buildVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(usageError)
	root.AddCommand(
		newAllCommand(c.Paper),
		newWalkCommand(),
		newShiftsCommand(),
		newProveCommand(),
		newDeriveCommand(),
		newDescribeCommand(),
		newInequalityCommand(),
		newSurveyCommand(),
		newSumCommand(),
		newReturnsCommand(),
		newSubstitutionCommand(),
		newDigitsCommand(),
	)
	return root
}

// Run runs certgen with the arguments that follow the program's name, and
// returns its exit code.
func (c Certgen) Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	out := &checkedWriter{Writer: stdout}
	root := c.newRoot()
	root.SetIn(stdin)
	root.SetOut(out)
	root.SetErr(stderr)
	if len(args) == 0 {
		root.InitDefaultHelpCmd()
		root.InitDefaultCompletionCmd()
		fmt.Fprint(stderr, root.UsageString())
		return cert.ExitBadInput
	}
	root.SetArgs(shieldFormulas(root, args))
	err := execute(ctx, root)
	if out.err != nil {
		err = fmt.Errorf("cannot write to standard output: %w", out.err)
	}
	code := cert.ExitCode(err)
	switch code {
	case cert.ExitProved:
	case cert.ExitRefuted:
		fmt.Fprintln(stderr, err) // an answer, not a failure
	default:
		fmt.Fprintln(stderr, "certgen:", err)
	}
	return code
}

func execute(ctx context.Context, root *cobra.Command) (err error) {
	defer ring.Recover(&err)
	return root.ExecuteContext(ctx)
}

// checkedWriter remembers a failed write, which cobra's own output ignores.
type checkedWriter struct {
	io.Writer
	err error
}

func (w *checkedWriter) Write(data []byte) (int, error) {
	n, err := w.Writer.Write(data)
	if w.err == nil {
		w.err = err
	}
	return n, err
}

// usageError adds to err where to find the command's usage.
func usageError(cmd *cobra.Command, err error) error {
	return cert.BadInput("%w\nRun '%s --help' for usage.", err, cmd.CommandPath())
}

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
