package cli

import (
	"github.com/spf13/cobra"

	"beattycert/checker/internal/present/diff"
	"beattycert/checker/internal/present/output"
)

func (a *app) newDiff() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Show how the proved claims differ between two versions",
		Long: `Diff verifies two versions, matches their certificates by id, and compares them
by value. Each version is a file, a directory, a git REV:PATH, or - for standard
input.

Exit codes:
  0  NEW validly proves the same claims from the same assumptions
  1  claims or assumptions differ, or NEW is invalid
  2  bad usage, or unreadable or malformed input
  3  past a limit`,
		Example: `  certcheck diff old.yaml new.yaml
  certcheck diff HEAD:certs certs
  certcheck diff --format markdown main:certs HEAD:certs`,
		Args: exactly("OLD", "NEW"),
	}
	format := addFormatFlag(cmd, "text", "json", "markdown")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if args[0] == "-" && args[1] == "-" {
			return usagef("only one version can come from standard input")
		}
		sources := &diff.Sources{Stdin: a.in, MaxSize: a.options.MaxSize}
		defer sources.Close()
		d := diff.Compare(sources.Find(args[0]), sources.Find(args[1]), a.withProgress())
		switch *format {
		case "json":
			d.JSON(a.out)
		case "markdown":
			d.Markdown(a.out)
		default:
			d.Text(a.out, output.Style{Colour: a.colour})
		}
		return a.exit(d.ExitCode())
	}
	return cmd
}
