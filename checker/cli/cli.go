// Package cli is the command line of certcheck.
package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// version is set by the linker in a release.
var version string

// Main runs certcheck on the process's arguments and returns its exit code.
func Main() int {
	tuneCollector()
	return execute(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
}

// tuneCollector spares a short run any garbage collection, and keeps a long one within bounds.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(400 << 20)
	}
}

// An app is one invocation. A command writes to out, and ends with a.exit or an error,
// which is printed and gives exit code 2.
type app struct {
	options     run.Options // as the flags for limits set them
	in          io.Reader
	out         *bufio.Writer // keeps the first error, which execute reports
	errOut      io.Writer
	colour      bool
	screen      show.Screen // that of out
	showsStatus bool        // errOut is a terminal
	code        int
}

// exit sets the exit code of a command that has given its answer.
func (a *app) exit(code int) error {
	a.code = code
	return nil
}

func execute(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{options: run.DefaultOptions(), in: stdin, out: bufio.NewWriter(stdout), errOut: stderr,
		colour: isTerminal(stdout) && os.Getenv("NO_COLOR") == "", showsStatus: isTerminal(stderr),
		screen: screenOf(stdout)}
	root := a.newRoot()
	root.SetArgs(append([]string{}, args...))
	root.SetOut(a.out)
	root.SetErr(stderr)
	if cmd, err := root.ExecuteC(); err != nil {
		a.refuse(cmd, args, err)
	}
	if err := a.out.Flush(); err != nil {
		fmt.Fprintln(stderr, "certcheck: cannot write the output:", err)
		return run.ExitBadInput
	}
	return a.code
}

func (a *app) newRoot() *cobra.Command {
	root := a.newCheck()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return usageError{err} })
	a.addLimitFlags(root)
	root.AddCommand(
		a.newExplain(),
		a.newLedger(),
		a.newReport(),
		a.newLock(),
		a.newDiff(),
		a.newExport(),
	)
	return root
}

// A usageError is a fault in the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// refuse reports an error that stopped a command, also in the format that a program asked for.
func (a *app) refuse(cmd *cobra.Command, args []string, err error) {
	a.code = run.ExitBadInput
	failure := &condition.Error{Class: condition.Malformed, Condition: "run.failed", Message: err.Error()}
	if limit, ok := errors.AsType[*condition.Error](err); ok && limit.Class == condition.PastLimit {
		a.code, failure = run.ExitPastLimit, limit
	}
	fmt.Fprintln(a.errOut, "certcheck:", show.Text(output.Message(failure)))
	if _, ok := errors.AsType[usageError](err); ok {
		failure.Condition = "run.usage"
		fmt.Fprintf(a.errOut, "See '%s --help'.\n", cmd.CommandPath())
	}
	if format := requestedFormat(args); format != "text" && slices.Contains(checkFormats, format) {
		a.print(&run.Outcome{Problems: []run.Problem{{Err: failure}}}, format, output.Style{})
	}
}

// requestedFormat finds --format even in a command line that does not parse.
func requestedFormat(args []string) (format string) {
	for k, arg := range args {
		if value, ok := strings.CutPrefix(arg, "--format="); ok {
			format = value
		} else if arg == "--format" && k+1 < len(args) {
			format = args[k+1]
		} else if arg == "--" {
			break
		}
	}
	return format
}

// currentVersion is the release's version, or else what the Go toolchain recorded.
func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
