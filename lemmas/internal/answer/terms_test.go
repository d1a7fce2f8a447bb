package answer

import (
	"strings"
	"testing"
)

func TestEchoOfSequences(t *testing.T) {
	for def, want := range map[string]string{
		"a(0) = 0; a(n) = n - a(a(n - 1))":         "a(0..7) = 0, 1, 1, 2, 3, 3, 4, 4",
		"a(n) = if(n = 0, 0, n - a(a(n - 1)))":     "a(0..7) = 0, 1, 1, 2, 3, 3, 4, 4",
		"a(n) = if n < 1 then 1 else 2*a(n - 1)":   "a(0..7) = 1, 2, 4, 8, 16, 32, 64, 128",
		"a(n) = if(n <= 2, 1, a(n-1) + a(n-2))":    "a(1..8) = 1, 1, 2, 3, 5, 8, 13, 21",
		"a(n) = if(n = 0, 7, n)":                   "a(1..8) = 1, 2, 3, 4, 5, 6, 7, 8",
		"a = complement of A, A(n) = floor(n*phi)": "a(1..8) = 2, 5, 7, 10, 13, 15, 18, 20",
		"a = {k >= 1 : k < 4}":                     "a(1..3) = 1, 2, 3",
		"a = word(0 -> 01, 1 -> 10; 0)":            "a(1..8) = 0, 1, 1, 0, 1, 0, 0, 1",
		"a(1) = 5; a(n) = a(n + 1)":                "a(1) = 5",
	} {
		p, err := Read(Question{Claim: "a(n) >= 0", Defs: []string{def}})
		if err != nil {
			t.Errorf("%s: %v", def, err)
		} else if !strings.Contains(p.String()+"\n", "\n  "+want+"\n") {
			t.Errorf("%s: want %s in\n%v", def, want, p)
		}
	}
}
