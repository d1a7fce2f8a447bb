package kernel_test

import (
	"fmt"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// Each text is cheap at the small size. At the large size it takes few steps but
// much time, which the meter must see.
func TestSlowStepsAreCharged(t *testing.T) {
	forAll := func(defs, formula, from string) string {
		return fmt.Sprintf(`{format: 1, id: x, kind: for-all, claim: {defs: [%s], formula: "%s", from: %s000, to: %[3]s999},
			proof: {parts: [{from: %[3]s000, to: %[3]s999}]}}`, defs, formula, from)
	}
	for name, test := range map[string]struct {
		text         func(size int) string
		small, large int
		limit        string
	}{
		"a huge n": {func(size int) string { return forAll("", "1 = 1", strings.Repeat("9", size)) }, 1, 4000, "limit.work"},
		"a huge index": {func(size int) string {
			return forAll(fmt.Sprint("c = 10^", size), "n > 1000 or all(j, c, c + 999, 1 = 1)", "1")
		}, 1, 4000, "limit.work"},
		"a huge invariant": {func(size int) string {
			return fmt.Sprintf(`{format: 1, id: x, kind: digit-swap, claim: {slope: (sqrt(5) - 1)/2, offset: 1/2, quotients: [1], weights: [1, 2], swapped: [1, 1],
				largest-digit: 999, condition: e = 0}, proof: {ratio: (1 - sqrt(5))/2, invariant: [{position: 1, digit: 0, interval: "[-7^-%d, 7^-%[1]d]"}]}}`, size)
		}, 1, 3000, "limit.work"},
		"a long name": {func(size int) string { return forAll(strings.Repeat("a", size)+" = 1", "1 = 1", "1") }, 5000, 5001, "limit.digits"},
		"a long letter": {func(size int) string {
			return fmt.Sprintf(`{format: 1, id: x, kind: rotation-walk, claim: {slope: 0, offset: 0, steps: [{interval: "[0, 1)", value: 0}], to: 1, final: 0, min: 0, min-at: 0, max: 0, max-at: 0},
				proof: {letters: [{letter: %s, interval: "[0, 1)"}], rules: [path -> %[1]s]}}`, strings.Repeat("a", size))
		}, 5000, 5001, "limit.digits"},
		"many covers, sorted many times": {func(size int) string {
			var set, inside string
			for k := range size {
				set += fmt.Sprintf(`"[%d, %[1]d]", `, k)
				inside += fmt.Sprintf(`{values: "(-%d, inf)", parts: [{from: 1, modulus: 1, cells: [{residue: 0}]}]}, `, 1+k*7919%size)
			}
			return fmt.Sprintf(`{format: 1, id: x, kind: shift-set, claim: {formula: d > -9, parameter: d, from: 1, set: [%s]}, proof: {inside: [%s], outside: []}}`, set, inside)
		}, 0, 700, "limit.work"},
	} {
		if _, failure := verdict(test.text(test.small), smallLimits()); failure != nil && failure.Class != condition.Invalid {
			t.Errorf("%s, small: %v", name, failure)
		}
		if _, failure := verdict(test.text(test.large), smallLimits()); failure == nil || failure.Condition != test.limit {
			t.Errorf("%s: got %v, want %s", name, failure, test.limit)
		}
	}
}

// A sum up to n must be extended from one n to the next, not added up again.
func TestRunningSumIsLinear(t *testing.T) {
	text := `{format: 1, id: x, kind: for-all, proof: {parts: [{from: 1, to: 20000}]},
  claim: {defs: ["f(k) = 2*k - 1"], formula: "sum(k, 1, n, f(k)) = n^2", from: 1, to: 20000}}`
	limits := check.DefaultLimits()
	limits.Work = 2_000_000
	if _, failure := verdict(text, limits); failure != nil {
		t.Error(failure)
	}
}
