package draw

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// Tower writes a tower for count steps by the plainest means: it cuts the orbit
// into letters, and then replaces runs by powers and pairs by new letters until one is left.
func Tower(slope number.Num, f []towers.Step, phase number.Num, count int) *towers.Tower {
	tower, wrap := &towers.Tower{}, number.One.Sub(slope.Frac())
	for _, step := range f {
		for _, side := range []number.Interval{number.HalfOpen(number.Zero, wrap), number.HalfOpen(wrap, number.One)} {
			if step.Interval.Meets(side) {
				letter := towers.Letter{Letter: fmt.Sprint("a", len(tower.Letters)), Interval: step.Interval.Intersect(side)}
				tower.Letters = append(tower.Letters, letter)
			}
		}
	}
	var word []string
	for ; len(word) < count; phase = phase.Add(slope).Frac() {
		k := slices.IndexFunc(tower.Letters, func(l towers.Letter) bool { return l.Interval.Has(phase) })
		word = append(word, tower.Letters[k].Letter)
	}
	for len(word) > 1 || len(tower.Rules) == 0 {
		var powers towers.Word
		for k, name := range word {
			if k == 0 || name != word[k-1] {
				powers = append(powers, towers.Power{Letter: name})
			}
			powers[len(powers)-1].Exponent = powers[len(powers)-1].Exponent.Add(number.One)
		}
		word = nil
		names := map[string]string{}
		for pair := range slices.Chunk(powers, 2) {
			if names[pair.String()] == "" {
				names[pair.String()] = fmt.Sprint("b", len(tower.Rules))
				tower.Rules = append(tower.Rules, towers.Rule{Letter: names[pair.String()], Word: pair})
			}
			word = append(word, names[pair.String()])
		}
	}
	return tower
}
