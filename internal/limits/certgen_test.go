//go:build linux

package limits

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

func withDefinitions(claim string, defs []string) []string {
	args := []string{"prove", claim}
	for _, def := range defs {
		args = append(args, "--def", def)
	}
	return args
}

func TestCertgenRefusesHostileCommands(t *testing.T) {
	if testing.Short() {
		t.Skip("some refusals take a second")
	}
	words := strings.Fields
	for _, c := range []struct {
		name string
		args []string
	}{
		{"nested brackets", []string{"prove", strings.Repeat("(", 50000) + "n" + strings.Repeat(")", 50000) + " > 0"}},
		{"a long integer", []string{"prove", strings.Repeat("9", 100000) + " > n"}},
		{"a tower of exponents", words("prove 9^9^9^9>n")},
		{"squaring by definitions", withDefinitions("f40(2) > n", definitions("f0(x) = x*x", "f#(x) = f@(f@(x))", 40))},
		{"floors nested by doubling", withDefinitions("f40(n) > 0", definitions("f0(x) = floor(x*sqrt(2))", "f#(x) = f@(f@(x))", 40))},
		{"doubling of definitions", withDefinitions("f60(n) >= 0", definitions("f0(x) = x", "f#(x) = f@(floor(x/2)) + f@(floor(x/3))", 60))},
		{"a huge sum", words("prove sum(j,1,10^30,floor(n/j))>0")},
		{"a double sum with long denominators", words("prove sum(i,1,9999,sum(j,1,9999,floor(n*i/j)))>0")},
		{"a huge range", words("prove n^2>0 --to 10^30 --method cells")},
		{"a huge modulus", words("prove mod(n,10^30)<10^30 --method cells")},
		{"many cells", words("prove floor(10^20*n*sqrt(2))>=10^20*floor(n*sqrt(2)) --method cells")},
		{"long radicands", words("prove floor(sqrt(10^4000+n))>0 --to 10^6 --method cells")},
		{"a slow sequence to count", words("prove count(A,n)>0 --def A(n)=floor(n/10^20)")},
		{"a huge order to walk", words("walk 10^100000+1")},
		{"a long order to walk", words("walk 10^4900+7^2000")},
		{"a huge range to walk", words("walk 2..10^30")},
		{"a huge survey", words("survey 2..10^30")},
		{"a long sum of signs", words("sum (-1)^floor(k*sqrt(2)) --to 10^4900")},
		{"a huge order to shift", words("shifts --order 10^30+1")},
		{"a large order to shift", words("shifts --order 1000003")},
		{"a huge depth", words("shifts --order 2 --depth 10^9")},
		{"a great depth", words("shifts --order 7 --depth 90")},
		{"a tiny window", words("returns --slope sqrt(2) --window [0,1/10^4900)")},
		{"defects of a huge order", words("returns --defects 1000000000039")},
		{"a long period", words("substitution --slope sqrt(10^40+7^20) --window [0,1/3)")},
		{"a window with a huge denominator", words("substitution --slope sqrt(2) --window [0,1/(10^30+57))")},
		{"huge factors", words("substitution --defects 2 --factors 2..1000000000")},
		{"a huge digit", words("digits --slope 1/sqrt(2) --largest-digit 10^30")},
		{"digits with a long period", words("digits --slope 1/sqrt(10^40+7^20)")},
		{"a huge degree", words("inequality x^(10^9)>0 --var x>0")},
		{"a high degree", words("inequality (x+1)^30000>0 --var x>0")},
		{"a power of many variables", words("inequality (x+y+z+w)^99>0 --var x>0 --var y>0 --var z>0 --var w>0")},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := command(t, "exec >/dev/null", "certgen", c.args...)
			if code := p.finish(t); code != 3 {
				t.Errorf("exit %d, want 3: %.200s", code, p.output.Bytes()[max(0, p.output.Len()-200):])
			}
			t.Logf("%s  %s", p.cost(), c.name)
		})
	}
}

func TestCertgenWarnsOfTheCheckersLimits(t *testing.T) {
	if testing.Short() {
		t.Skip("some checks take a second")
	}
	words := strings.Fields
	chain := func(length int) []string {
		return withDefinitions(fmt.Sprintf("f%d(n) > 0", length), definitions("f0(x) = x", "f#(x) = f@(x)", length))
	}
	for _, c := range []struct {
		name, flag string
		args       []string
	}{
		{"a short chain of definitions", "", chain(150)},
		{"a long chain of definitions", "--max-nesting", chain(500)},
		{"a long run of terms", "", words("prove " + strings.Repeat("n+", 300) + "n>0")},
		{"a long product", "--max-digits", words("prove n*10^4000*10^4000>0")},
		{"a short range", "", words("prove n*n>=n --to 99999")},
		{"a long range", "--max-work", words("prove n*n>=n --to 999999")},
		{"a running sum", "", words("prove sum(k,1,n,{k√2})<n/2+2 --to 10000")},
		{"a sliding sum", "--max-work", words("prove sum(k,n,2n,{k√2})<n+2 --to 10000")},
		{"some witnesses", "", words("shifts --order 400 --depth 3")},
		{"many witnesses", "--max-work", words("shifts --order 1500 --depth 3")},
	} {
		t.Run(c.name, func(t *testing.T) {
			expectWarning(t, command(t, "", "certgen", c.args...), c.flag)
		})
	}
}

// expectWarning runs certgen, which must name the flag that certcheck then asks for, or none if it asks for none.
func expectWarning(t *testing.T, generate *process, flag string) {
	t.Helper()
	file := filepath.Join(t.TempDir(), "c.yaml")
	generate.Args = append(generate.Args, "-o", file)
	if code := generate.finish(t); code != 0 {
		t.Fatalf("certgen exits %d: %.200s", code, &generate.output)
	}
	_, warning, _ := strings.Cut(generate.output.String(), "certcheck may need a higher ")
	if named, _, _ := strings.Cut(warning, "\n"); named != flag {
		t.Errorf("certgen names %q, want %q", named, flag)
	}
	check := command(t, "", "certcheck", file)
	if code := check.finish(t); (code == 0) != (flag == "") || !strings.Contains(check.output.String(), flag) {
		t.Errorf("certcheck exits %d: %.200s", code, &check.output)
	}
}
