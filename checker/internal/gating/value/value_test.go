package value

import (
	"fmt"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/reader"
)

func claim(t *testing.T, kind, fields string) kernel.Claim {
	t.Helper()
	docs, err := reader.Read([]byte("{"+fields+"}"), reader.DefaultLimits())
	if err != nil {
		t.Fatal(fields, err)
	}
	c, err := kernel.ParseClaim(kind, docs[0], check.DefaultLimits())
	if err != nil {
		t.Fatal(fields, err)
	}
	kernel.Shed(c)
	return c
}

func TestFormulasCompareByValue(t *testing.T) {
	// Definitions come first, each closed by a semicolon.
	forAll := func(text string) kernel.Claim {
		parts := strings.Split(text, ";")
		defs := strings.ReplaceAll(fmt.Sprintf("%q", parts[:len(parts)-1]), `" "`, `", "`)
		return claim(t, "for-all", fmt.Sprintf("from: 1, defs: %s, formula: %q", defs, parts[len(parts)-1]))
	}
	doubling := "c0 = 10^1000;"
	for k := range 60 {
		doubling += fmt.Sprintf("c%d = c%d*c%d;", k+1, k, k)
	}
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"floor(n/sqrt(2)) > 0", "floor( sqrt(2)/2*n )>0", true},
		{"n*sqrt(8) > 1", "1 < 2*sqrt(2)*n", true},
		{"n + (1 + sqrt(2))/2 = 0", "1/2 + (n + 1/sqrt(2)) = 0", true},
		{"floor((n + 1)/sqrt(2)) > 0", "floor(sqrt(1/2)*(1 + n)) > 0", true},
		{"n*floor(n/2)/2 > 0", "floor(n/2)*n*2^-1 > 0", true},
		{"c = 1/sqrt(2); floor(c*n) > 0", "floor(n*sqrt(2)/2) > 0", true},
		{"a(k) = 2*k; a(n) > 0", "unused = 1; b(j) = j + j; b(n) > 0", true},
		{"sum(j, 0, n, j) > 0", "sum(k, 0, n, k) > 0", true},
		{"n > 0", "n >= 0", false},
		{"n > 0", "0 > n", false},
		{"n <= 1", "1 <= n", false},
		{"0 < n < 2", "2 < n < 0", false},
		{"n > sqrt(2)", "n > -sqrt(2)", false},
		{"n > sqrt(2)", "n > sqrt(2) + 1/10^30", false},
		{"n > 0", "n > 2^64", false},
		{"n*n > 0", "n > 0", false},
		{"n^2 > 0", "2^n > 0", false},
		{"floor(2*n) > 0", "2*floor(n) > 0", false},
		{"n + 0*(1/n) > 0", "n > 0", false},
		{"n > 0 and n > 1", "n > 0 or n > 1", false},
		{"n > 0 implies n > 1", "n > 1 implies n > 0", false},
		{"sum(j, 0, n, j) > 0", "sum(j, 0, n, n) > 0", false},
		{"least(j, 0, 2, j) > 0", "greatest(j, 0, 2, j) > 0", false},
		{"a(k) = 2*k; a(n) > 0", "a(k) = 3*k; a(n) > 0", false},
		{"a(k) = k; a(n) > 0", "a(k) = k; count(a, n) > 0", false},
		{"a(x, y) = x - y; a(n, 1) > 0", "a(y, x) = x - y; a(n, 1) > 0", false},
		{"n > 1/0", "n > 2/0", false},
		{"n > sqrt(2) + sqrt(3)", "n > sqrt(2) + sqrt(5)", false},
		{doubling + "n > c60", doubling + "n > c59", false},
	} {
		a, b := forAll(c.a), forAll(c.b)
		if there, back := Compare(a, b), Compare(b, a); (len(there) == 0) != c.same || (len(back) == 0) != c.same {
			t.Errorf("%.60s against %.60s: got %v and %v", c.a, c.b, there, back)
		}
	}
}

func TestChangesAndStrength(t *testing.T) {
	const (
		formula = "formula: n > 0, "
		shifts  = formula + "parameter: d, "
		walk    = "least-margin: 1/sqrt(2), "
		digits  = "slope: 1, offset: 0, quotients: [1], weights: [1], swapped: [1], largest-digit: 1, "
		visits  = "slope: sqrt(2), offset: 0, window: ['[0, 1/2)'], pieces: [], gaps: [], density: 1, mean-gap: 1, "
	)
	// Where a row has a strength, the new claim implies the old. No old claim implies the new.
	for _, c := range []struct {
		kind, old, new, paths string
		stronger              bool
		extent                string
	}{
		{"for-all", formula + "from: 2", formula + "from: 1", "from", true, "an earlier start"},
		{"for-all", formula + "from: 1, to: 9", formula + "from: 1", "to", true, "a wider range"},
		{"for-all", formula + "from: 1, to: 9", formula + "from: 2, to: 10", "from to", false, ""},
		{"for-all", formula + "from: 2", "formula: n > 1, from: 1", "formula from", false, "an earlier start"},
		{"counterexample", formula + "from: 1, at: 5", formula + "from: 1, at: 5, least: true", "least", true, ""},
		{"counterexample", formula + "from: 1, at: 5", formula + "from: 1, at: 6", "at", false, ""},
		{"shift-set", shifts + "from: 2, set: []", shifts + "from: 1, set: []", "from", false, "an earlier start"},
		{"shift-set", shifts + "from: 2, set: []", shifts + "from: 1, set: [], infinitely-often: true", "from infinitely-often", true, "an earlier start"},
		{"shift-set", shifts + "from: 1, set: ['[0, 1)']", shifts + "from: 1, set: ['[0, 1]']", "set[1]", false, "a larger set"},
		{"shift-set", shifts + "from: 1, set: ['[0, 1]', '[2, 3]']", shifts + "from: 1, set: ['[2, 3]']", "set[1]", false, "a smaller set"},
		{"walk-extrema", walk + "from: 3, to: 9, attained-at: [3]", "least-margin: sqrt(8)/4, from: 3, to: 99, attained-at: [3, 50]", "to attained-at[2]", true, "a wider range"},
		{"walk-extrema", walk + "from: 3, to: 9, attained-at: [3]", "least-margin: 0, from: 2, to: 9, attained-at: [2]", "from least-margin attained-at[1]", false, "an earlier start"},
		{"inequality", "formula: x > 0, variables: [{name: x, range: '(1, 2)'}]", "formula: 0 < x, variables: [{name: x, range: '(1, inf)'}]", "variables[1].range", true, ""},
		{"first-return", visits + "from: 1", visits + "from: 1, visits: {formula: n > 0}", "visits", true, ""},
		{"digit-swap", digits + "condition: e < 1/2, first: e < 1", digits + "condition: 2/4 > e, first: e < 2", "first", false, ""},
	} {
		old, new := claim(t, c.kind, c.old), claim(t, c.kind, c.new)
		var paths []string
		for _, change := range Compare(old, new) {
			paths = append(paths, change.Path)
		}
		if strings.Join(paths, " ") != c.paths || Implies(new, old) != c.stronger || Implies(old, new) || strings.Join(Extent(old, new), ", ") != c.extent {
			t.Errorf("%s -> %s: got %v, stronger %v, weaker %v, %v", c.old, c.new, paths, Implies(new, old), Implies(old, new), Extent(old, new))
		}
	}
}
