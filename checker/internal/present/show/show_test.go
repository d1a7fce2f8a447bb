package show

import (
	"testing"

	"beattycert/checker/internal/trusted/kernel/eval"
)

func TestDecimal(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "1": "1", "-1/2": "-0.5", "1/10": "0.1", "1/1000": "0.001", "sqrt(2)": "1.41421", "1/sqrt(2)": "0.707107",
		"1 - 1/10^9": "1", "10 - 1/10^9": "10", "123456789": "123456789", "10^7 - 1/3": "10000000", "10^30": "1e30",
		"1/10^7": "1e-7", "(sqrt(2) - 1)^100": "5.27754e-39",
	} {
		if x, err := eval.ParseNumber(text); err != nil || Decimal(x, 6) != want {
			t.Errorf("%s: got %s, %v; want %s", text, Decimal(x, 6), err, want)
		}
	}
}

func TestText(t *testing.T) {
	if got, want := Text("é √\n\r\x1b[0m\u202e\u2028\x9b##[error]"), `é √\n\r\x1b[0m\u202e\u2028\x9b#\x23[error]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
