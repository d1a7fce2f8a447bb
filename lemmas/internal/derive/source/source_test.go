package source

import (
	"math"
	"slices"
	"testing"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/lang"
)

type fixture struct {
	*Reader
	t     *testing.T
	scope *Scope
}

func newFixture(t *testing.T) fixture {
	scope := (*Scope)(nil).With(Variable("x", true)).With(Variable("y", true)).With(Variable("k", false))
	d, _ := lang.ParseDef("S(t) = sum(j, 1, k, t*j)")
	return fixture{NewReader(form.NewStore(math.MaxInt64)), t, scope.With(d)}
}

func (f fixture) text(formula string) Text {
	e, err := lang.ParseExpr(formula)
	if err != nil {
		f.t.Fatal(formula, err)
	}
	return Text{e, f.scope}
}

func TestSameness(t *testing.T) {
	f := newFixture(t)
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"(x + y)^2 > 0", "x*x + y^2 > -2*x*y", true},
		{"not (x < y or x = 1)", "x >= y and x != 1", true},
		{"x = y", "y = x", false},
		{"all(j, 1, k, j > x)", "forall i: i < 1 or i > k or x < i", true},
		{"forall i: i > 0", "forall real i: i > 0", false},
		{"x^(-2) = y/2", "(1/x)*(1/x) = (1/2)*y", true},
		{"x/x = 1", "1 = 1", false},
		{"forall j: S(j) = 0", "forall i: sum(j, 1, k, i*j) = 0", true},
		{"forall j: S(j) = 0", "forall i: sum(j, 1, k, j*j) = 0", false},
		{"nth(k, 1, 2, 3) = x", "if(k = 1, 1, if(k = 2, 2, 3)) = x", true},
	} {
		if same := f.Cond(f.text(c.a)) == f.Cond(f.text(c.b)); same != c.same {
			t.Errorf("%s and %s: same is %v", c.a, c.b, same)
		}
	}
}

func TestTextReadsBack(t *testing.T) {
	f := newFixture(t)
	for _, formula := range []string{
		"-x/(y + 1)^2/3 + (1/y)^2*(x^k)^2 - 1/0 >= (-2)^k + (1/x)^(k - 1)",
		"forall x: (exists real y > x: S(y) = S(x)) iff iterate(k, 2, y, floor(k/2)) != 0",
		"sum(j, 0, k, S(j)) = if(forall j: j > x, 1, sqrt(2))",
	} {
		names := NewNames()
		for _, name := range []string{"x", "y", "k", "S"} {
			names.Declare(f.Symbol(f.scope.Find(name).Def))
		}
		want := f.Cond(f.text(formula))
		for _, text := range []string{(&form.Printer{Names: names}).Cond(want), f.Spell(f.text(formula), names)} {
			if f.Cond(f.text(text)) != want {
				t.Errorf("%s is written as %s", formula, text)
			}
		}
	}
}

func TestRequirements(t *testing.T) {
	f := newFixture(t)
	for formula, texts := range map[string][]string{
		"x/2 + sqrt(2) = floor(y)":          nil,
		"1/x + sqrt(1/x) > 0":               {"x != 0", "1/x >= 0"},
		"x > 0 and y > 0 and 1/x > 1/y":     {"x > 0 implies y > 0 implies x != 0 and y != 0"},
		"x = 0 or mod(y, x) = 0":            {"x != 0 implies x != 0"},
		"forall n >= 1: x^n > 0":            {"forall n >= 1: n >= 0 or x != 0"},
		"least(j, k, k + 1, 1/j) > 0":       {"all(j, k, k + 1, j != 0)"},
		"iterate(z, x, 0, sqrt(z)) = 0":     {"floor(x) = x", "x >= 0", "forall real z: z >= 0"},
		"if(x > 0, sqrt(x), sqrt(-x)) >= 0": {"x > 0 implies x >= 0", "x <= 0 implies -x >= 0"},
	} {
		var want []*form.Cond
		for _, text := range texts {
			want = append(want, f.Cond(f.text(text)))
		}
		if !slices.Equal(f.Requirements(Statement{Text: f.text(formula)}), want) {
			t.Errorf("the requirements of %s are not %q", formula, texts)
		}
	}
}
