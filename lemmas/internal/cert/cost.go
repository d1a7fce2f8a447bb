package cert

// The default limits of certcheck, from docs/checking.md.
const (
	checkerSize        = 8 << 20
	checkerNesting     = 200
	checkerDigits      = 5000
	checkerStates      = 1_000_000
	checkerWork        = 20_000_000
	checkerWorkPerByte = 100
)

// Cost is a prover's estimate of what a check takes, beyond reading the text.
// It decides nothing: a checker may count in its own way.
type Cost struct {
	Work    int // in the steps of certcheck --max-work
	Nesting int // of a formula, with its definitions written out
	States  int // of the largest automaton
	Bits    int // of the longest number that is computed
}

// WithCost returns v with the cost of checking it, which is not written.
func (v Value) WithCost(c Cost) Value {
	v.cost = &c
	return v
}

// addCost adds to total the costs within v, and the length of its numerals.
func (v *Value) addCost(total *Cost) {
	if c := v.cost; c != nil {
		*total = Cost{
			Work: total.Work + c.Work, Nesting: max(total.Nesting, c.Nesting),
			States: max(total.States, c.States), Bits: max(total.Bits, c.Bits),
		}
	}
	if len(v.text) > checkerDigits {
		run := 0
		for i := range len(v.text) {
			if run++; !isDigit(v.text[i]) {
				run = 0
			}
			total.Bits = max(total.Bits, bitsOf(run))
		}
	}
	for i := range v.items {
		v.items[i].addCost(total)
	}
	for i := range v.fields {
		v.fields[i].Value.addCost(total)
	}
}

// bitsOf returns about the most bits that a number of so many digits has.
func bitsOf(digits int) int { return digits * 3322 / 1000 }

// FlagsNeeded returns the flags of certcheck whose defaults look too low for c,
// which is written in size bytes.
func (c Certificate) FlagsNeeded(size int) []string {
	var cost Cost
	c.Claim.addCost(&cost)
	c.Proof.addCost(&cost)
	var flags []string
	for _, limit := range []struct {
		flag         string
		need, allows int
	}{
		{"--max-size", size, checkerSize},
		{"--max-nesting", cost.Nesting, checkerNesting},
		{"--max-digits", cost.Bits, bitsOf(checkerDigits)},
		{"--max-states", cost.States, checkerStates},
		{"--max-work", cost.Work, checkerWork + checkerWorkPerByte*size},
	} {
		if limit.need > limit.allows {
			flags = append(flags, limit.flag)
		}
	}
	return flags
}
