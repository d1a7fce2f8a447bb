package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/typed"
	"beattycert/lemmas/internal/walk"
	"beattycert/ring"
)

// shortRange is the most orders that get a table unasked.
const shortRange = 30

type walkCommand struct {
	*output
	table bool
}

func newWalkCommand() *cobra.Command {
	var w walkCommand
	cmd := &cobra.Command{
		Use:   "walk R | A..B",
		Short: "Find the extrema of the walk P and the least margin over a range of orders",
		Long: `Find the least and greatest value of the walk P for the non-square order R, or for
every non-square from A to B, and the least margin sqrt(r) - 1 - (max P - min P).

Given a directory, -o starts a sweep: the range is proved in parts, one file
each, and an index certificate joins them. Run the same command again to resume
an interrupted sweep. The path is a directory if it is one already, ends in a
slash, or has no .yaml or .yml ending while the range needs several parts.`,
		Example: `  certgen walk 7
  certgen walk 3..5473 -o margins.yaml
  certgen walk '10^30 + 57'
  certgen walk 3..1000000 -o sweep/`,
		Args: oneRange,
		RunE: w.run,
	}
	w.output = addOutputFlags(cmd)
	cmd.Flags().Lookup("output").Usage = "write to `PATH`, a file or a directory, instead of standard output"
	cmd.Flags().BoolVar(&w.table, "table", false, fmt.Sprintf("state the extrema of each order (default: for up to %d orders)", shortRange))
	return cmd
}

func oneRange(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return usageError(cmd, fmt.Errorf("%s needs one order, such as 7, or one range, such as 3..100", cmd.Name()))
	}
	return nil
}

func readRange(text string) (walk.Range, error) {
	first, last, isRange := strings.Cut(text, "..")
	if !isRange {
		last = first
	}
	from, err := typed.Integer(first)
	if err == nil {
		var to ring.Number
		if to, err = typed.Integer(last); err == nil {
			return walk.NewRange(from, to)
		}
	}
	return walk.Range{}, fmt.Errorf("%q is not an order or a range A..B of orders: %w", text, err)
}

func (w *walkCommand) run(cmd *cobra.Command, args []string) error {
	g, err := readRange(args[0])
	if err != nil {
		return err
	}
	if w.table && !g.FitsPart() {
		return cert.PastLimit("the range %v is too long for --table; certgen survey lists each order", g)
	}
	if !cmd.Flags().Changed("table") {
		w.table = !ring.Int(shortRange).Less(g.Count()) && g.FitsPart()
	}
	toDirectory := w.namesDirectory(g)
	if toDirectory && !g.FitsPart() {
		return w.sweep(cmd, g)
	}
	if !g.FitsFile() {
		return cert.PastLimit("the range %v is too long for one file; give a directory, as in -o sweep/", g)
	}
	result, err := walk.Prove(cmd.Context(), g, w.table)
	if err != nil {
		return err
	}
	c := w.label(result.Certificate())
	if toDirectory {
		if err := os.MkdirAll(w.path, 0o777); err != nil {
			return err
		}
		w.path = filepath.Join(w.path, c.ID+".yaml")
	}
	return w.proved(cmd, c, describeWalks(result))
}

func (w *walkCommand) namesDirectory(g walk.Range) bool {
	if w.path == "" || w.path == "-" {
		return false
	}
	if info, err := os.Stat(w.path); err == nil {
		return info.IsDir()
	}
	return os.IsPathSeparator(w.path[len(w.path)-1]) || !cert.HasExtension(w.path) && !g.FitsPart()
}

func (w *walkCommand) sweep(cmd *cobra.Command, g walk.Range) error {
	sweep, err := walk.NewSweep(g, string(w.id))
	if err != nil {
		return err
	}
	dir := w.path
	if w.id != "" {
		if err := cert.CheckTarget(filepath.Join(dir, string(w.id)+".yaml")); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	marker := cert.MarkerIn(dir, cmp.Or(string(w.id), "walk"))
	if err := marker.Set("walk"); err != nil {
		return err
	}
	advance, finish := showProgress(cmd, len(sweep.Parts), "parts")
	index, err := sweep.Run(cmd.Context(), dir, advance)
	finish()
	if err != nil {
		return err
	}
	c := w.label(index.Certificate)
	w.path = filepath.Join(dir, c.ID+".yaml")
	words := fmt.Sprintf("%s\n%s (%d reused) and their index %s",
		describeLeast(index.Least), counted(len(sweep.Parts), "part"), index.Reused, w.path)
	if err := w.proved(cmd, c, words); err != nil {
		return err
	}
	return marker.Clear()
}

func describeWalks(result walk.Result) string {
	if len(result.Table) == 1 {
		e := result.Table[0]
		return fmt.Sprintf("order %v:\n  min P = %s at j = %v\n  max P = %s at j = %v\n  oscillation = %s\n  margin = %s",
			e.Order, answer.WithDecimal(e.Min.Value), e.Min.At, answer.WithDecimal(e.Max.Value), e.Max.At,
			answer.WithDecimal(e.Oscillation()), answer.WithDecimal(e.Margin()))
	}
	var text strings.Builder
	if len(result.Table) > 0 && len(result.Table) <= shortRange {
		table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
		fmt.Fprintln(table, "order\toscillation\tmargin\tinf Phi\tsup Phi\t")
		for _, e := range result.Table {
			inf, sup := e.Sawtooth()
			fmt.Fprintf(table, "%v\t%s\t%s\t%s\t%s\t\n", e.Order, e.Oscillation().Decimal(4), e.Margin().Decimal(4), inf.Decimal(4), sup.Decimal(4))
		}
		table.Flush()
	}
	return text.String() + describeLeast(result.Least)
}

func describeLeast(least walk.Least) string {
	orders := make([]string, len(least.AttainedAt))
	for i, order := range least.AttainedAt {
		orders[i] = order.String()
	}
	return fmt.Sprintf("over the non-square orders from %v to %v (%v in all) the least margin is %s, at r = %s only",
		least.From, least.To, least.Count(), answer.WithDecimal(least.Margin), strings.Join(orders, ", "))
}
