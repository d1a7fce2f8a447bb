package cli

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/survey"
)

type surveyCommand struct{ table, plot string }

func newSurveyCommand() *cobra.Command {
	var s surveyCommand
	cmd := &cobra.Command{
		Use:   "survey A..B [-o FILE.csv] [--plot FILE.svg]",
		Short: "Tabulate and plot the growth of the walk's oscillation",
		Long: `For each non-square order r from A to B, list Omega = 1 + max P - min P, the ratio
Omega/sqrt(r) and the growth exponent log Omega / log r as CSV. An order is a
record if its Omega exceeds that of every earlier order of the range.

A survey is for reading. It writes no certificate; certgen walk does.`,
		Example: `  certgen survey 2..100
  certgen survey 2..20000 -o omega.csv --plot omega.svg`,
		Args: oneRange,
		RunE: s.run,
	}
	cmd.Flags().StringVarP(&s.table, "output", "o", "", "write the CSV to `FILE` instead of standard output")
	cmd.Flags().StringVar(&s.plot, "plot", "", "draw an SVG plot in `FILE`")
	return cmd
}

func (s *surveyCommand) run(cmd *cobra.Command, args []string) error {
	g, err := readRange(args[0])
	if err != nil {
		return err
	}
	if strings.EqualFold(filepath.Ext(s.table), ".svg") {
		return cert.BadInput("-o names the CSV; for the picture write --plot %s", s.table)
	}
	if s.plot != "" && filepath.Clean(s.plot) == filepath.Clean(cmp.Or(s.table, "-")) {
		return cert.BadInput("the CSV and the plot cannot go to the same place")
	}
	if err := cmp.Or(cert.CheckTarget(s.table), cert.CheckTarget(s.plot)); err != nil {
		return err
	}
	size, err := survey.Size(g)
	if err != nil {
		return err
	}
	advance, finish := showProgress(cmd, size, "orders")
	rows, err := survey.Run(cmd.Context(), g, advance)
	finish()
	if err != nil {
		return err
	}
	if err := writeTo(cmd, s.table, survey.CSV(rows)); err != nil {
		return err
	}
	if s.plot != "" {
		if err := writeTo(cmd, s.plot, survey.Plot(rows)); err != nil {
			return err
		}
	}
	describeSurvey(cmd.ErrOrStderr(), rows)
	return nil
}

func describeSurvey(answer io.Writer, rows []survey.Row) {
	var records []string
	for _, row := range rows {
		if row.Record {
			records = append(records, row.Order.String())
		}
	}
	fmt.Fprintf(answer, "%s, %s of Omega, at r = ", counted(len(rows), "non-square order"), counted(len(records), "record"))
	const shown = 10 // at each end
	if len(records) > 2*shown {
		records = slices.Replace(records, shown, len(records)-shown, "...")
	}
	fmt.Fprintln(answer, strings.Join(records, ", "))
	extremes := func(name string, figure func(survey.Row) float64) {
		compare := func(a, b survey.Row) int { return cmp.Compare(figure(a), figure(b)) }
		least, greatest := slices.MinFunc(rows, compare), slices.MaxFunc(rows, compare)
		fmt.Fprintf(answer, "%s: least %.6g at r = %v, greatest %.6g at r = %v\n", name, figure(least), least.Order, figure(greatest), greatest.Order)
	}
	extremes("Omega/sqrt(r)", func(row survey.Row) float64 { return row.Ratio })
	extremes("log Omega / log r", func(row survey.Row) float64 { return row.Exponent })
}
