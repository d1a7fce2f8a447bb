package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cells"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/returns"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

const (
	visitsUsage = "{ --slope X [--offset Y] --window INTERVAL... | --defects R | --visits FORMULA | --sequence TERM }"
	visitsHelp  = `The visits are given in one of four ways:

  --slope, --window  the n whose phase {n*X + Y} is in the window. Ends may be open or
                     closed. Several intervals are joined, and all are taken modulo 1.
  --defects R        the n >= R with a(S(n)) != n, at the right endpoint of the shift
                     set of order R and depth 2.
  --visits FORMULA   the n that satisfy a formula. The slope and the window are found
                     from it, or checked against it if they are given.
  --sequence TERM    the values of an increasing sequence at n >= 1.

In the last three, the certificate also proves that the window describes those n.`
)

// visitFlags are the flags that name a set of visits.
type visitFlags struct {
	slope, offset, from string
	windows             []string
	defects             int
	formula, sequence   string
	defs                []string
	limits              returns.Limits
}

func addVisitFlags(cmd *cobra.Command) *visitFlags {
	f := new(visitFlags)
	flags := cmd.Flags()
	flags.StringVar(&f.slope, "slope", "", "the rotation `X`, a quadratic irrational")
	flags.StringVar(&f.offset, "offset", "0", "the phase `Y` at n = 0")
	flags.StringArrayVar(&f.windows, "window", nil, "an `INTERVAL` of phases, such as '[0, 1/3)'; repeat for a union")
	flags.IntVar(&f.defects, "defects", 0, "take the defects of the non-square order `R`")
	flags.StringVar(&f.formula, "visits", "", "take the n that satisfy `FORMULA`")
	flags.StringVar(&f.sequence, "sequence", "", "take the values of `TERM`, such as 'floor(n*sqrt(7))'")
	flags.StringArrayVar(&f.defs, "def", nil, "a `DEFINITION` for --visits or --sequence, such as 'A(n) = floor(n*sqrt(2))'; repeat for each")
	flags.StringVar(&f.from, "from", "", "take only the visits from `N` on (default 1, or R, or the sequence's first value)")
	flags.IntVar(&f.limits.Cells.Limit, "max-cells", cells.DefaultLimit, "give up a proof about a formula past `N` cells")
	flags.IntVar(&f.limits.Work, "max-work", returns.DefaultWork, "give up a partition past `N` units of work, about (intervals)^2 * log2(mean gap)")
	return f
}

// read returns the visits that the flags name. If a given window does not
// describe the given formula, it writes the counterexample to out.
func (f *visitFlags) read(cmd *cobra.Command, out *output) (v returns.Visits, err error) {
	if err := f.checkCombination(cmd); err != nil {
		return v, usageError(cmd, err)
	}
	given := cmd.Flags().Changed
	from := ring.Int(1)
	var formula *lang.Claim
	switch {
	case given("defects"):
		from = ring.Int(int64(f.defects))
	case given("visits"):
		formula, from, err = f.readFormula(given("from"))
	case given("sequence"):
		if formula, from, err = returns.ValuesOf(f.sequence, f.defs, f.limits); err != nil {
			err = fmt.Errorf("--sequence: %w", err)
		}
	}
	if err != nil {
		return v, err
	}
	if given("from") {
		if from, err = typed.Integer(f.from); err != nil {
			return v, fmt.Errorf("--from: %w", err)
		}
	}

	switch {
	case given("defects"):
		v, err = returns.Defects(f.defects, from, f.limits)
	case given("slope"):
		v, err = f.readRotation(formula, from)
	default:
		v, err = returns.Satisfying(formula, from, f.limits)
	}
	if err != nil {
		return v, err
	}
	if from.Less(v.From) {
		fmt.Fprintf(cmd.ErrOrStderr(), "starting from n = %s: at n = %s the formula is not yet a condition on the phase\n", v.From, v.From.Sub(ring.Int(1)))
	}
	if formula == nil || !given("window") {
		return v, nil
	}
	verdict, err := v.Link()
	if err != nil || verdict.Holds {
		return v, err
	}
	return v, out.refuted(cmd, verdict.Certificate(), fmt.Sprintf("that the formula holds exactly in the window is false at n = %s", verdict.At))
}

func (f *visitFlags) checkCombination(cmd *cobra.Command) error {
	given := cmd.Flags().Changed
	byFormula := given("visits") || given("sequence")
	switch {
	case given("visits") && given("sequence"):
		return errors.New("give --visits or --sequence, not both")
	case given("defects") && (byFormula || given("slope") || given("offset") || given("window")):
		return errors.New("--defects fixes the slope, the offset, the window and the formula")
	case given("def") && !byFormula:
		return errors.New("--def needs --visits or --sequence")
	case (given("window") || given("offset")) && !given("slope"):
		return errors.New("--window and --offset need --slope")
	case !given("window") && !given("defects") && !byFormula:
		return fmt.Errorf("%s needs --slope and --window, or --defects, --visits or --sequence", cmd.Name())
	case f.limits.Cells.Limit < 1 || f.limits.Work < 1:
		return errors.New("--max-cells and --max-work must be at least 1")
	}
	return nil
}

func (f *visitFlags) readRotation(formula *lang.Claim, from ring.Number) (v returns.Visits, err error) {
	slope, offset, err := readSlope(f.slope, f.offset)
	if err != nil {
		return v, err
	}
	if f.windows == nil {
		return returns.Describing(formula, slope, offset, from, f.limits)
	}
	var intervals []interval.Interval
	for _, union := range f.windows {
		// A union may be written as the answers show it.
		for text := range strings.SplitSeq(strings.ReplaceAll(union, "∪", "U"), "U") {
			i, err := typed.Interval(strings.TrimSpace(text))
			if err != nil {
				return v, fmt.Errorf("--window: %w", err)
			}
			intervals = append(intervals, i)
		}
	}
	if v, err = returns.NewVisits(slope, offset, from, intervals...); err != nil {
		return v, err
	}
	v.Formula, v.Limits = formula, f.limits
	return v, v.CheckWork()
}

func readSlope(slopeText, offsetText string) (slope, offset ring.Number, err error) {
	if slope, err = typed.Number(slopeText); err != nil {
		return slope, offset, fmt.Errorf("--slope: %w", err)
	}
	if offset, err = typed.Number(offsetText); err != nil {
		return slope, offset, fmt.Errorf("--offset: %w", err)
	}
	return slope, offset, nil
}

// readFormula reads --visits, which may say where n starts unless --from does.
func (f *visitFlags) readFormula(fromGiven bool) (*lang.Claim, ring.Number, error) {
	from := ring.Int(1)
	reading, err := typed.Claim(f.formula, f.defs)
	switch {
	case err != nil:
		return nil, from, fmt.Errorf("--visits: %w", err)
	case reading.To != nil:
		return nil, from, cert.BadInput("--visits: n must run to infinity, not stop at %s", *reading.To)
	case reading.From != nil && fromGiven:
		return nil, from, cert.BadInput("--visits and --from both say where n starts")
	case reading.From != nil:
		from = *reading.From
	}
	return reading.Claim, from, nil
}

// describeVisits returns the lines of an answer that say what the visits are.
func describeVisits(v returns.Visits) string {
	window := v.Window.String()
	if len(v.Window) > 3 {
		window = "a window of " + counted(len(v.Window), "interval")
	}
	phase := fmt.Sprintf("n*(%s)", v.Slope)
	if !v.Offset.IsZero() {
		phase += fmt.Sprintf(" + (%s)", v.Offset)
	}
	text := fmt.Sprintf("the n >= %s with {%s} in %s", v.From, phase, window)
	if v.Formula != nil {
		text += "\n  are those with " + v.Formula.Formula.Brief()
	}
	return text + "\n  first visits: " + firstTerms(v.First(8))
}

// firstTerms returns the start of a sequence, such as "1, 3, 7, ...".
func firstTerms(terms []ring.Number) string {
	var text strings.Builder
	for _, x := range terms {
		fmt.Fprintf(&text, "%s, ", x)
	}
	return text.String() + "..."
}
