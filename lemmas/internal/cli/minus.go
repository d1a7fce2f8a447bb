package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/lazy"
)

const formulaAnnotation = "formula"

// takesFormula lets the argument of a command start with a minus sign.
func takesFormula(cmd *cobra.Command) { cmd.Annotations = map[string]string{formulaAnnotation: "yes"} }

// oneDash matches -h, -oFILE, and a long flag that lacks a dash, such as -def or -from=2.
var oneDash = lazy.Regexp(`^-(o.*|[A-Za-z]|[A-Za-z][A-Za-z-]+(=.*)?)$`)

// shieldFormulas puts a space before each argument that starts with a minus sign, and is neither a flag nor the
// value of one. The flag parser then leaves it alone, and to a formula the space means nothing.
func shieldFormulas(root *cobra.Command, args []string) []string {
	cmd, _, err := root.Find(args[:1])
	if err != nil || cmd.Annotations[formulaAnnotation] == "" {
		return args
	}
	args = slices.Clone(args)
	for i := 1; i < len(args) && args[i] != "--"; i++ {
		switch name, long := strings.CutPrefix(args[i], "--"); {
		case long:
			if flag := cmd.Flags().Lookup(name); flag != nil && flag.NoOptDefVal == "" {
				i++
			}
		case args[i] == "-o":
			i++
		case len(args[i]) > 1 && args[i][0] == '-' && !oneDash().MatchString(args[i]):
			args[i] = " " + args[i]
		}
	}
	return args
}
