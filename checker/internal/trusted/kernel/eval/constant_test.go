package eval

import (
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

func TestConstantIsTheValueOfAClosedTerm(t *testing.T) {
	for text, want := range map[string]string{"sum(j, 1, 4, j)/sqrt(4)": "5", "7": "7", "n + 1": "", "1/0": "", "1 < 2": ""} {
		x, ok := Constant(syntax.Scope{}.Expression(check.Unlimited(), text, "n").Body)
		if got := x.String(); ok != (want != "") || ok && got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}
