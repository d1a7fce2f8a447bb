package number

import "fmt"

// PhaseText writes the phase {index·slope + offset} in the formula language.
func PhaseText(slope, offset Num, index string) string {
	if offset.IsZero() {
		return fmt.Sprintf("frac(%s*(%v))", index, slope)
	}
	return fmt.Sprintf("frac(%s*(%v) + (%v))", index, slope, offset)
}
