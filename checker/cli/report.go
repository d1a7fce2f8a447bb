package cli

import (
	"github.com/spf13/cobra"

	"beattycert/checker/internal/present/atomicfile"
	"beattycert/checker/internal/present/report"
)

func (a *app) newReport() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "report DIR -o FILE.html",
		Short: "Write one page of HTML for a referee",
		Long: `report checks DIR and writes one self-contained page: the verdict and assumptions, the
ledger, and each statement with its picture. The exit code is that of a check, and the
page is written whatever the verdict. With --format latex it writes the statements as an
appendix for pdflatex.`,
		Example: `  certcheck report certs -o report.html
  certcheck report submission/ --lock referee.lock -o report.html
  certcheck report certs --format latex -o appendix.tex`,
		Args: exactly("DIR"),
	}
	path := cmd.Flags().StringP("output", "o", "", "write the page to `FILE`, or to standard output if that is -")
	locks := cmd.Flags().StringArray("lock", nil, "also require the claims in this lock `FILE`")
	format := addChoiceFlag(cmd, "format", "FORMAT", "one of ", "html", "latex")
	cmd.RunE = func(_ *cobra.Command, dir []string) error {
		write, extension := report.HTML, "html"
		if *format == "latex" {
			write, extension = report.LaTeX, "tex"
		}
		if *path == "" {
			return usagef("report needs -o FILE.%s", extension)
		}
		if held := a.contentsOf(*path); *path != "-" && held != nothing && held != somethingElse {
			return usagef("%s is a certificate, a lock or a ledger, and the page would replace it", *path)
		}
		a.options.KeepProofs, a.options.Hash = true, true
		outcome := a.check(dir, *locks...)
		if isInput(*path, outcome) {
			return usagef("%s is one of the files checked, and the page would replace it", *path)
		}
		page, err := write(outcome, dir[0], currentVersion())
		if err != nil {
			return err
		}
		if *path == "-" {
			_, _ = a.out.Write(page) // a.out keeps the error
			return a.exit(outcome.ExitCode())
		}
		if err := atomicfile.Write(*path, page); err != nil {
			return err
		}
		return a.conclude(outcome)
	}
	return cmd
}
