package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
)

// addLimitFlags gives every command the flags that set a.options.
func (a *app) addLimitFlags(root *cobra.Command) {
	flags, limits := root.PersistentFlags(), &a.options.Limits
	flags.Var(limit{&a.options.MaxSize, math.MaxInt64}, "max-size", "most bytes in a file; KiB, MiB or GiB may follow")
	// Deeper formulas would exhaust the stack, and yaml.v3 stops there too.
	flags.Var(limit{&limits.Nesting, 10000}, "max-nesting", "deepest nesting of a document or a formula")
	flags.Var(limit{&limits.Digits, math.MaxInt64}, "max-digits", "most digits in a number, written or computed")
	flags.Var(limit{&limits.Expansion, math.MaxInt64}, "max-expansion", "most terms in an expanded formula or word")
	flags.Var(limit{&limits.Cells, math.MaxInt64}, "max-cells", "most cells in a certificate")
	flags.Var(limit{&limits.States, math.MaxInt64}, "max-states", "most states in an automaton")
	flags.Var(limit{&limits.Work, math.MaxInt64}, "max-work", fmt.Sprintf("most steps of work in a file, besides %d for each byte", check.WorkPerByte))
	bigOnly := flags.Bool("no-fast-path", false, "compute with big integers alone")
	root.PersistentPreRun = func(*cobra.Command, []string) { number.BigOnly.Store(*bigOnly) }
}

// A limit is a flag that holds a positive integer.
type limit struct {
	value *int64
	most  int64
}

func (l limit) String() string { return strconv.FormatInt(*l.value, 10) }
func (l limit) Type() string   { return "N" }

func (l limit) Set(text string) error {
	unit := int64(1)
	for k, suffix := range []string{"KiB", "MiB", "GiB"} {
		if digits, ok := strings.CutSuffix(text, suffix); ok {
			text, unit = digits, 1<<(10*(k+1))
		}
	}
	k, err := strconv.ParseInt(text, 10, 64)
	if err != nil || k < 1 || k > l.most/unit {
		return fmt.Errorf("expected an integer from 1 to %d", l.most)
	}
	*l.value = k * unit
	return nil
}

// A shard is the flag I/N.
type shard struct{ *run.Shard }

func (s shard) String() string { return "" }
func (s shard) Type() string   { return "I/N" }

func (s shard) Set(text string) error {
	index, count, _ := strings.Cut(text, "/")
	i, errIndex := strconv.Atoi(index)
	n, errCount := strconv.Atoi(count)
	if errIndex != nil || errCount != nil || i < 1 || i > n {
		return errors.New("expected I/N with 1 <= I <= N")
	}
	*s.Shard = run.Shard{Index: i, Count: n}
	return nil
}

// A choice is a flag that holds one of a few words.
type choice struct {
	value       string
	words       []string
	placeholder string
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return c.placeholder }

func (c *choice) Set(text string) error {
	if !slices.Contains(c.words, text) {
		return fmt.Errorf("expected one of %s", strings.Join(c.words, ", "))
	}
	c.value = text
	return nil
}

// addFormatFlag adds --format, whose default is the first of the formats.
func addFormatFlag(cmd *cobra.Command, formats ...string) *string {
	return addChoiceFlag(cmd, "format", "FORMAT", "one of ", formats...)
}

// addChoiceFlag adds a flag whose default is the first of the words. They end its usage.
func addChoiceFlag(cmd *cobra.Command, name, placeholder, usage string, words ...string) *string {
	flag := &choice{words[0], words, placeholder}
	cmd.Flags().Var(flag, name, usage+strings.Join(words, ", "))
	complete := cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, complete))
	return &flag.value
}

// exactly requires the named arguments.
func exactly(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != len(names) {
			return usagef("%s takes %s", cmd.Name(), strings.Join(names, " and "))
		}
		return nil
	}
}
