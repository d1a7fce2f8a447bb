package number_test

import "testing"

func TestANumberIsWrittenOneWay(t *testing.T) {
	for text, want := range map[string]string{
		"7*sqrt(8)":               "14*sqrt(2)",
		"(2 - sqrt(12))/2":        "1 - sqrt(3)",
		"sqrt(8/9)":               "2*sqrt(2)/3",
		"-sqrt(2^41)":             "-1048576*sqrt(2)",
		"sqrt(3*997^2)":           "997*sqrt(3)",
		"sqrt(36*(10^30 + 57))/4": "3*sqrt(1000000000000000000000000000057)/2",
		"sqrt(30)":                "sqrt(30)",
	} {
		if got := parse(t, text).String(); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
}
