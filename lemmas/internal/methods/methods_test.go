package methods

import (
	"testing"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

func ending(name string, err error) method {
	return method{name, func(*answer.Problem, Options) (*answer.Answer, error) {
		if err != nil {
			return nil, err
		}
		return &answer.Answer{Words: "true"}, nil
	}}
}

func TestOrderAndReasons(t *testing.T) {
	var (
		answers = ending("a", nil)
		foreign = ending("f", cert.Inapplicable("no word"))
		product = ending("p", &lang.Error{Fault: lang.Outside, Reason: "a product"})
		stuck   = ending("s", cert.Undecidable("no proof"))
		limited = ending("l", cert.PastLimit("too many states"))
		faulty  = ending("b", cert.BadInput("division by zero"))
		mixing  = method{"m", func(*answer.Problem, Options) (*answer.Answer, error) {
			return &answer.Answer{Words: ring.SqrtInt(2).Add(ring.SqrtInt(3)).String()}, nil
		}}
	)
	for _, c := range []struct {
		methods []method
		only    string
		code    int
		says    string
	}{
		{[]method{answers, faulty}, "", 0, "true\nmethod: a"},
		{[]method{foreign, product, stuck, limited, mixing, answers}, "", 0, "true\nmethod: a"},
		{[]method{stuck, faulty, answers}, "", 2, "division by zero"},
		{[]method{foreign}, "", 3, "no word"},
		{[]method{foreign, product}, "", 3, "a product"},
		{[]method{product, stuck, limited}, "", 3, "too many states\nalso tried s: no proof\nalso tried p: a product"},
		{[]method{answers, stuck}, "s", 3, "no proof"},
		{[]method{answers}, "z", 2, `there is no method "z"`},
	} {
		a, err := settle(c.methods, nil, Options{Only: c.only})
		var says string
		if err != nil {
			says = err.Error()
		} else {
			says = a.Words
		}
		if code := cert.ExitCode(err); code != c.code || says != c.says {
			t.Errorf("got exit %d and %q, want %d and %q", code, says, c.code, c.says)
		}
	}
}
