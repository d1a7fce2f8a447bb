package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/diff"
	"beattycert/checker/internal/present/show"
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
	}
	format := addFormatFlag(cmd, "text", "json", "markdown")
	driver := cmd.Flags().Bool("git", false, "take the arguments that git gives a diff driver, and name the file")
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if !*driver {
			return exactly("OLD", "NEW")(cmd, args)
		} else if len(args) == 1 {
			return fmt.Errorf("%s is not merged, so git gives no versions of it", args[0])
		} else if len(args) != 7 && len(args) != 9 {
			return usagef("diff --git takes the 7 or 9 arguments that git gives a diff driver")
		}
		return nil
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if args[0] == "-" && args[1] == "-" {
			return usagef("only one version can come from standard input")
		}
		sources := &diff.Sources{Stdin: a.in, MaxSize: a.options.MaxSize}
		defer sources.Close()
		var old, new []*run.File
		if *driver {
			// The path; a file, a hash and a mode for each side; and after a renaming, the new path.
			oldName, newName := "a/"+args[0], "b/"+args[0]
			if len(args) == 9 {
				newName = "b/" + args[7]
			}
			old, new = sources.FromDriver(args[1], args[3], oldName), sources.FromDriver(args[4], args[6], newName)
			if *format == "text" {
				fmt.Fprintln(a.out, "diff", show.Text(oldName), show.Text(newName))
			}
		} else {
			old, new = sources.Find(args[0]), sources.Find(args[1])
		}
		d := diff.Compare(old, new, a.withProgress())
		switch *format {
		case "json":
			d.JSON(a.out)
		case "markdown":
			d.Markdown(a.out)
		default:
			d.Text(a.out, a.style())
		}
		return a.exit(d.ExitCode())
	}
	return cmd
}
