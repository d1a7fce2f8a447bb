package morphic

import (
	"errors"
	"strings"
	"testing"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
)

const (
	fibonacci = "w = word(0 -> 01, 1 -> 0; 0)"
	thueMorse = "w = word(0 -> 01, 1 -> 10; 0)"
	zeros     = "a = {k >= 1 : w(k) = 0}"
	ones      = "a = {k >= 1 : w(k) = 1}"
	phi       = "r = (1 + sqrt(5))/2"
)

func parse(t *testing.T, formula string, defs ...string) *lang.Claim {
	t.Helper()
	claim, err := lang.ParseSentence(formula, defs)
	if err != nil {
		t.Fatalf("%s, %q: %v", formula, defs, err)
	}
	return claim
}

func TestAnswers(t *testing.T) {
	for _, c := range []struct {
		name, formula string
		defs, want    []string
	}{
		{"open ends", "forall n >= 1: 0 < n*r - a(n) < 1", []string{fibonacci, zeros, phi},
			[]string{"true for all n >= 1", "infimum 0, never attained", "supremum 1, never attained"}},
		{"absolute value", "forall m >= 1: 1/2 > abs(a(m) + 1/2 - r*m)", []string{fibonacci, zeros, phi},
			[]string{"true for all m >= 1", "supremum 1/2 (about 0.500000), never"}},
		{"through definitions", "forall n >= 1: B(n)",
			[]string{fibonacci, phi, "P(j, c) = w(j) = c", "a = {n >= 1 : P(n, 0)}", "E(k) = k*r - a(k)",
				"B(k) = E(k) > 0 and E(k) < 1"},
			[]string{"true for all"}},
		{"counts from 0", "forall n >= 0: sum(k, 1, n, 1 - 2*w(k)) = 0", []string{thueMorse},
			[]string{"false at n = 1,", "infimum -1, first attained at n = 3", "supremum 1, first attained at n = 1"}},
		{"the empty prefix", "forall n >= 0: sum(k, 1, n, 1 - w(k)) > 0", []string{thueMorse},
			[]string{"false at n = 0,"}},
		{"no captured index", "forall k >= 1: abs(c(k, 0) - c(k, 1)) <= 1",
			[]string{thueMorse, "c(m, x) = sum(k, 1, m, if(w(k) = x, 1, 0))"}, []string{"true for all k >= 1"}},
		// 1 − {nφ} < 10^-30 first holds at a Fibonacci number, here F(144).
		{"a distant counterexample", "forall n >= 1: n*r - a(n) < 1 - 1/10^30", []string{fibonacci, zeros, phi},
			[]string{"false at n = 555565404224292694404015791808,"}},
		{"a strict start", "forall n > 1: a(n) < 2*n", []string{fibonacci, zeros},
			[]string{"true for all n >= 2", "infimum 1, first attained at n = 2"}},
		{"a distant start", "forall n >= 10^40: n*r - a(n) >= 0", []string{fibonacci, zeros, phi},
			[]string{"true for all", "infimum 0, never attained"}},
		{"a bound in another field", "forall n >= 1: n*r - a(n) < sqrt(2)", []string{fibonacci, zeros, phi},
			[]string{"true for all"}},
		{"a wrong slope", "forall n >= 1: -9 < n*sqrt(3) - a(n) < 9", []string{fibonacci, zeros},
			[]string{"false at n =", "no upper bound", "a(n)/n tends to (1 + sqrt(5))/2"}},
		{"one side of a wrong slope", "forall n >= 1: a(n) < 2*n", []string{fibonacci, zeros},
			[]string{"true for all", "infimum 1, first attained at n = 1"}},
		{"a cubic slope", "forall n >= 1: a(n) < 2*n", []string{"w = word(0 -> 01, 1 -> 02, 2 -> 0; 0)", zeros},
			[]string{"true for all", "no upper bound"}},
		{"a large second eigenvalue", "forall n >= 1: -1000 < 2*n - a(n) < 1000",
			[]string{"w = word(0 -> 0001, 1 -> 0111; 0)", zeros},
			[]string{"false at n =", "infimum 1, first attained at n = 1", "multiplies it by 2"}},
		{"a first letter that never returns", "forall n >= 1: -1 < n*r - a(n) < 0",
			[]string{"w = word(2 -> 20, 0 -> 01, 1 -> 0; 2)", zeros, phi},
			[]string{"false at n = 2,", "never attained"}},
		{"an image of an image", "forall n >= 1: 0 < n*r - a(n) < 1",
			[]string{fibonacci, "u = image(w; 0 -> 7, 1 -> 5)", "v = image(u; 7 -> 10, 5 -> 1)",
				"a = {k >= 1 : v(k) = 1}", phi}, []string{"true for all", "infimum 0, never attained"}},
	} {
		a, err := Settle(parse(t, c.formula, c.defs...))
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
			continue
		}
		for _, want := range c.want {
			if !strings.Contains(a.Words, want) {
				t.Errorf("%s: %q is not in\n%s", c.name, want, a.Words)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	const inapplicable, outside = -1, -2
	for _, c := range []struct {
		code          int
		want, formula string
		defs          []string
	}{
		{inapplicable, "not a bound on a morphic word", "forall n >= 1: n > 0", nil},
		{outside, "not linear", "forall n >= 1: n*a(n) > 0", []string{fibonacci, zeros}},
		{outside, "not linear", "forall n >= 1: a(n + 1) > 0", []string{fibonacci, zeros}},
		{outside, "not linear", "forall n >= 1: abs(a(n)) > 0", []string{fibonacci, zeros}},
		{outside, "not linear", "forall n >= 1: a(n) > 0", []string{fibonacci, "a = {k >= 1 : w(k) < k}"}},
		{outside, "not linear", "forall n >= 1: a(n) > 0", []string{fibonacci, "a = {k >= 2 : w(k) = 0}"}},
		{outside, "not linear", "forall n >= 1: sum(k, 2, n, w(k)) >= 0", []string{fibonacci}},
		{outside, "not linear", "forall n >= 1: sum(k, 1, n, w(k)) < a(n)", []string{fibonacci, zeros}},
		{outside, "not linear", "forall n >= 1: a(n) < b(n)", []string{fibonacci, zeros, "b = {k >= 1 : w(k) = 1}"}},
		{outside, "cannot be part", "forall n >= 1: a(n) > iterate(x, 2, 0, x)", []string{fibonacci, zeros}},
		{outside, "not a bound", "forall n >= 1: a(n) != 2", []string{fibonacci, zeros}},
		{cert.ExitUndecidable, "one at a time", "forall n >= 1: n <= a(n) < 2*n", []string{fibonacci, zeros}},
		{cert.ExitUndecidable, "beyond", "forall n >= 10^9: a(n) = n + 1",
			[]string{"w = word(0 -> 01, 1 -> 1; 0)", ones}},
		{cert.ExitBadInput, "a(0) is undefined", "forall n >= 0: a(n) > 0", []string{fibonacci, zeros}},
		{cert.ExitBadInput, "a(3) is undefined", "forall n >= 1: a(n) > 0",
			[]string{"w = word(1 -> 12, 2 -> 3, 3 -> 0, 0 -> 0; 1)", "a = {k >= 1 : w(k) > 1}"}},
		{cert.ExitBadInput, "no infinite word", "forall n >= 1: a(n) > 0",
			[]string{"w = word(0 -> 01, 1 -> 0; 1)", ones}},
		{cert.ExitBadInput, "no infinite word", "forall n >= 1: a(n) > 0",
			[]string{"w = word(0 -> 1, 1 -> 0; 1)", ones}},
		{cert.ExitBadInput, "division by zero", "forall n >= 1: a(n)/0 > 0", []string{fibonacci, zeros}},
		{cert.ExitBadInput, "division by zero", "forall n >= 1: f(n, 1/0) > 0",
			[]string{fibonacci, zeros, "f(k, x) = a(k)"}},
	} {
		_, err := Settle(parse(t, c.formula, c.defs...))
		code := cert.ExitCode(err)
		if cert.IsInapplicable(err) {
			code = inapplicable
		} else if fault, ok := errors.AsType[*lang.Error](err); ok && fault.Fault == lang.Outside {
			code = outside
		}
		if err == nil || code != c.code || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s, %q: got code %d and %v, want %d and %q", c.formula, c.defs, code, err, c.code, c.want)
		}
	}
}
