package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/summand"
	"beattycert/lemmas/internal/tower"
	"beattycert/lemmas/internal/typed"
	"beattycert/lemmas/internal/walk"
	"beattycert/ring"
)

type sumCommand struct {
	*output
	slope, offset, to string
	steps             []string
}

func newSumCommand() *cobra.Command {
	var s sumCommand
	cmd := &cobra.Command{
		Use:   "sum { '(-1)^floor(k*X + Y)' | --slope X [--offset Y] --step 'INTERVAL=VALUE'... } --to N",
		Short: "Find the extrema of the partial sums of a step function along a rotation",
		Long: `Let W(j) be the sum of f({k*X + Y}) over 1 <= k <= j, for a step function f on
[0, 1). Find W(N), the least and greatest W(j) for 0 <= j <= N, and where each is
first attained. The work and the certificate grow as log N.

Each --step gives f on one interval, whose ends may be open or closed. The
intervals must not overlap, and f is 0 where none applies. A sum of signs
(-1)^floor(k*X + Y) may be written out instead.`,
		Example: `  certgen sum '(-1)^floor(k*sqrt(2))' --to 10^50
  certgen sum --slope 'sqrt(2)/2' --step '[0, 1/2)=1' --step '[1/2, 1)=-1' --to 10^50
  certgen sum --slope 'sqrt(3)' --offset 1/7 --step '(1/4, 1/3]=1' --to 10^20`,
		Args: cobra.MaximumNArgs(1),
		RunE: s.run,
	}
	s.output = addOutputFlags(cmd)
	flags := cmd.Flags()
	flags.StringVar(&s.slope, "slope", "", "the rotation `X`")
	flags.StringVar(&s.offset, "offset", "0", "the phase `Y` at k = 0")
	flags.StringArrayVar(&s.steps, "step", nil, "one piece of f, as `INTERVAL=VALUE`; repeat for each")
	flags.StringVar(&s.to, "to", "", "the number `N` of terms")
	takesFormula(cmd)
	return cmd
}

func (s *sumCommand) run(cmd *cobra.Command, args []string) (err error) {
	var w tower.Walk
	switch {
	case s.to == "":
		return usageError(cmd, errors.New("sum needs --to N, the number of terms"))
	case len(args) == 0 && s.slope != "" && s.steps != nil:
		w, err = s.readFlags()
	case len(args) == 1 && s.slope == "" && s.steps == nil && !cmd.Flags().Changed("offset"):
		w, err = summand.Signs(args[0])
	default:
		return usageError(cmd, errors.New("sum needs either a summand, or --slope and at least one --step"))
	}
	if err != nil {
		return err
	}
	if w.To, err = typed.Integer(s.to); err != nil {
		return fmt.Errorf("--to: %w", err)
	}
	if w.To.Less(ring.Int(1)) {
		return cert.BadInput("--to must be at least 1, not %v", w.To)
	}
	if err := walk.CheckLength(w.To); err != nil {
		return err
	}
	if err := w.Check(); err != nil {
		return err
	}
	t := w.Tower()
	return s.proved(cmd, w.Certificate(t), fmt.Sprintf(
		"the sum of %v terms is %s\n  least partial sum: %s, first at j = %v\n  greatest partial sum: %s, first at j = %v",
		w.To, answer.WithDecimal(t.Final), answer.WithDecimal(t.Min.Value), t.Min.At, answer.WithDecimal(t.Max.Value), t.Max.At))
}

func (s *sumCommand) readFlags() (w tower.Walk, err error) {
	if w.Slope, err = typed.Number(s.slope); err != nil {
		return w, fmt.Errorf("--slope: %w", err)
	}
	if w.Offset, err = typed.Number(s.offset); err != nil {
		return w, fmt.Errorf("--offset: %w", err)
	}
	steps := make([]tower.Step, len(s.steps))
	for i, text := range s.steps {
		if steps[i], err = readStep(text); err != nil {
			return w, fmt.Errorf("--step %q: %w", text, err)
		}
	}
	w.Steps, err = tower.Tile(steps)
	return w, err
}

func readStep(text string) (step tower.Step, err error) {
	where, value, found := strings.Cut(text, "=")
	if !found {
		return step, errors.New("write INTERVAL=VALUE, as in '[0, 1/2)=1'")
	}
	if step.Interval, err = typed.Interval(where); err == nil {
		step.Value, err = typed.Number(value)
	}
	return step, err
}
