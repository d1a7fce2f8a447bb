package typeset

import "testing"

func TestMath(t *testing.T) {
	for text, want := range map[string]string{
		"(3 - 2*sqrt(2))/2":          "(3 − 2√2)/2",
		"1/2*sqrt(2) + x^-2*sqrt(3)": "1/2·√2 + x^−2·√3",
		"x2*sqrt(2)*sqrt(3)":         "x2·√2·√3",
		"sup Phi = Phi2 + aPhi":      "sup Φ = Phi2 + aPhi",
		"-1 <= n-1 != -x >= 0":       "−1 ≤ n-1 ≠ −x ≥ 0",
		"sqrt(r) + sqrt(2/3)":        "√r + √(2/3)",
		"sqrt(1 + 2)*sqrt(12345678)": "√(1 + 2)·√(12345678)",
		"isqrt(2) and my_sqrt(3)":    "isqrt(2) and my_sqrt(3)",
		"a non-square, 3 -> 3 4":     "a non-square, 3 → 3 4",
		"θ in [0, 1)":                "θ in [0, 1)",
		"sqrt(":                      "√(",
	} {
		if got := Math(text); got != want {
			t.Errorf("Math(%q) = %q, want %q", text, got, want)
		}
	}
}
