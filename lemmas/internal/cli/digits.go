package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/digits"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

type digitsCommand struct {
	*output
	slope, offset, weights, swapped string
	largest, condition, first       string
	ostrowski                       bool
	limit                           int
}

func newDigitsCommand() *cobra.Command {
	var d digitsCommand
	cmd := &cobra.Command{
		Use:   "digits --slope X [--offset Y] [--largest-digit D] [--condition FORMULA] [--ostrowski]",
		Short: "Prove that floor(n*X + Y) swaps the weights of the digits of n",
		Long: `Prove that n = sum of e_i*q_i implies floor(n*X + Y) = sum of e_i*p_i for every
admissible string of digits e_i, or find a string where it fails (exit 1).

The p_i/q_i are the convergents of X from where its continued fraction is periodic,
unless --weights gives others. Without --offset, Y is the least that works.

With none of --largest-digit, --condition and --first, the digits follow Ostrowski's
rules. Otherwise only what is given restricts them, and --ostrowski adds those rules.`,
		Example: `  certgen digits --slope '1/sqrt(2)' --offset '1/sqrt(2)' --largest-digit 2
  certgen digits --slope '1/phi' --offset '1/phi' --condition 'e + f <= 1'
  certgen digits --slope '1/sqrt(7)'`,
		Args: cobra.NoArgs,
		RunE: d.run,
	}
	d.output = addOutputFlags(cmd)
	flags := cmd.Flags()
	flags.StringVar(&d.slope, "slope", "", "the slope `X`, a quadratic irrational")
	flags.StringVar(&d.offset, "offset", "", "the offset `Y` (default: the least that works)")
	flags.StringVar(&d.weights, "weights", "", "the first weights `Q1,Q2,...`; two are enough")
	flags.StringVar(&d.swapped, "swapped", "", "the first swapped weights `P1,P2,...` (default: next to X*q)")
	flags.StringVar(&d.largest, "largest-digit", "", "the largest digit `D` (default: that of Ostrowski's rules)")
	flags.StringVar(&d.condition, "condition", "", "a `FORMULA` in each digit e, the next digit f, and e's position k in the period")
	flags.StringVar(&d.first, "first", "", "a `FORMULA` in the first digit e")
	flags.BoolVar(&d.ostrowski, "ostrowski", false, "admit only strings that follow Ostrowski's rules")
	flags.IntVar(&d.limit, "max-cases", digits.DefaultLimit, "give up past `N` triples (k, e, f)")
	return cmd
}

func (d *digitsCommand) run(cmd *cobra.Command, _ []string) error {
	given := cmd.Flags().Changed
	switch {
	case !given("slope"):
		return usageError(cmd, errors.New("digits needs --slope"))
	case d.limit < 1:
		return usageError(cmd, errors.New("--max-cases must be at least 1"))
	case !given("offset"):
		d.offset = "0"
	}
	slope, offset, err := readSlope(d.slope, d.offset)
	if err != nil {
		return err
	}
	s, err := d.readNumeration(slope, given)
	if err != nil {
		return err
	}
	if err := s.CheckOffset(offset); err != nil {
		return err
	}
	invariant, err := s.Invariant(d.limit)
	if err != nil {
		return err
	}
	offsets := invariant.Offsets()
	if !given("offset") {
		offset = invariant.DefaultOffset()
	}

	const shown = 6
	term := fmt.Sprintf("floor(n*(%s) + (%s))", slope, offset)
	facts := fmt.Sprintf("\n  q = %s\n  p = %s\n  n*slope - sum of e_i*p_i lies in %s",
		firstTerms(s.Terms(s.Weights, shown)), firstTerms(s.Terms(s.Swapped, shown)), invariant.Errors())
	if !s.Weights[0].Equal(ring.Int(1)) {
		facts += "\n  q does not start at 1, so some n may have no string"
	}
	failure := invariant.Failure(offset)
	if failure == nil {
		return d.proved(cmd, invariant.Certificate(offset), "n = sum of e_i*q_i has "+term+" = sum of e_i*p_i, for every admissible string of digits"+facts)
	}
	switch {
	case offsets.IsEmpty():
		facts += "\n  no offset works with these digits; --ostrowski admits fewer"
	case offsets.IsPoint():
		facts += "\n  the only offset that works is " + offsets.Lo.String()
	default:
		facts += "\n  the offsets that work are " + offsets.String()
	}
	return cert.Refuted("false at n = %s: with the digits %v (e_1 first), the sum of e_i*p_i is %s, but %s is %s%s",
		failure.N, failure.Digits, failure.Swapped, term, failure.Floor, facts)
}

func (d *digitsCommand) readNumeration(slope ring.Number, given func(string) bool) (*digits.Numeration, error) {
	weights, err := readIntegers(d.weights)
	if err != nil {
		return nil, fmt.Errorf("--weights: %w", err)
	}
	swapped, err := readIntegers(d.swapped)
	if err != nil {
		return nil, fmt.Errorf("--swapped: %w", err)
	}
	s, err := digits.New(slope, weights, swapped, d.limit)
	if err != nil {
		return nil, err
	}
	s.LargestDigit = s.OstrowskiDigit()
	if given("largest-digit") {
		if s.LargestDigit, err = typed.Integer(d.largest); err != nil {
			return nil, fmt.Errorf("--largest-digit: %w", err)
		}
	}
	if given("condition") {
		if s.Condition, err = typed.Formula(d.condition, nil, "k", "e", "f"); err != nil {
			return nil, fmt.Errorf("--condition: %w", err)
		}
	}
	if given("first") {
		if s.First, err = typed.Formula(d.first, nil, "e"); err != nil {
			return nil, fmt.Errorf("--first: %w", err)
		}
	}
	if d.ostrowski || !given("ostrowski") && !given("largest-digit") && !given("condition") && !given("first") {
		err = s.AddOstrowski()
	}
	return s, err
}

// readIntegers reads a list such as "1, 3, 7, ...".
func readIntegers(list string) ([]ring.Number, error) {
	var integers []ring.Number
	for text := range strings.FieldsSeq(strings.ReplaceAll(strings.TrimRight(list, ".… "), ",", " ")) {
		x, err := typed.Integer(text)
		if err != nil {
			return nil, err
		}
		integers = append(integers, x)
	}
	return integers, nil
}
