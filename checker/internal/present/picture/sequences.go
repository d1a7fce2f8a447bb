package picture

import (
	"slices"

	"beattycert/checker/internal/present/rebuild"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
)

// firstTerms plots the start of the first few sequences that have a guess.
func firstTerms(claim *sequences.Claim, proof *sequences.Proof) (figures []Figure) {
	const mostFigures, mostTerms, furthest = 3, 60, 1 << 30
	for _, s := range rebuild.Sequences(claim, proof, mostTerms) {
		first, isSmall := s.Def.FirstIndex.Int64()
		if len(figures) == mostFigures || len(s.Terms) < 3 || !isSmall || max(first, -first) > furthest {
			continue
		}
		heights, last := list.Map(s.Terms, float), first+int64(len(s.Terms))-1
		c := &canvas{height: 240}
		x := scale{float64(first), float64(last), left, right}.padded(0.02)
		y := scale{slices.Min(heights) - 0.5, slices.Max(heights) + 0.5, 210, 30}.padded(0.03)
		for k, height := range heights {
			c.disc(x.at(float64(first+int64(k))), y.at(height), 2.5)
		}
		c.paint("discs")
		c.across(x, y.start, "n", true)
		c.upward(y, s.Def.Name+"(n)")
		figures = append(figures, c.figure("first terms", "%s(n) for %d <= n <= %d.", s.Def.Name, first, last)...)
	}
	return figures
}
