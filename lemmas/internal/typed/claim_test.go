package typed

import (
	"strings"
	"testing"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
)

const golden = "phi = (1 + sqrt(5))/2; "

// show returns the definitions, the formula and the range that the text gave.
func show(r *Reading) string {
	s := strings.Join(append(r.DefTexts(), r.Formula.String()), "; ")
	if r.From != nil {
		s += " from " + r.From.String()
	}
	if r.To != nil {
		s += " to " + r.To.String()
	}
	return s
}

var spellings = [][2]string{
	{"[n/2] = ⌊n/2⌋", "floor(n/2) = floor(n/2)"},
	{"⌈n/2⌉ ≥ ceiling(n/3) − {n/2}·2", "ceil(n/2) >= ceil(n/3) - frac(n/2)*2"},
	{"Floor[n Sqrt[2]] == Ceiling[n GoldenRatio]", golden + "floor(n*sqrt(2)) = ceil(n*phi)"},
	{"2n + 2sqrt(2) ≠ sqrt 5 + √2 + 5^(1/2)", "2*n + 2*sqrt(2) != sqrt(5) + sqrt(2) + sqrt(5)"},
	{"n√2/2 < 2**3 + 2^-1 + 5^(-3/2) + 2^0.5", "n*sqrt(2)/2 < 2^3 + 2^-1 + sqrt(5)^-3 + sqrt(2)"},
	{"[nφ²] = [n tau] + n", golden + "floor(n*phi^2) = floor(n*phi) + n"},
	{"[nr] <= n(r+1) where r = sqrt2", "r = sqrt(2); floor(n*r) <= n*(r + 1)"},
	{"phi^2 n > (n+1)(2)", golden + "phi^2*n > (n + 1)*2"},
	{"0.5 + .25 + 0.8284271248 + 1e3 + 2.5e-1 + 3.0 > n", "1/2 + 1/4 + 8284271248/10^10 + 1*10^3 + 1/4 + 3 > n"},
	{"n/0.5 = n/1.41421", "n/(1/2) = n/(141421/10^5)"},
	{"2n mod 3 = n % 2 + 1", "mod(2*n, 3) = mod(n, 2) + 1"},
	{"2 mod(n, 3) = Mod[n, 2]", "2*mod(n, 3) = mod(n, 2)"},
	{`n\2 = n // 2`, "floor(n/2) = floor(n/2)"},
	{"3n ≡ n + 2 (mod 2) and n ≡ 1 mod 1", "mod(3*n - (n + 2), 2) = 0 and mod(n - 1, 1) = 0"},
	{`n \equiv 1 \pmod{2}`, "mod(n - 1, 2) = 0"},
	{"n != 1 (mod 2)", "mod(n - 1, 2) != 0"},
	{`$\left\lfloor \frac{n}{\sqrt{2}} \right\rfloor \leq \lceil n\varphi^{2} \rceil$`, golden + "floor(n/sqrt(2)) <= ceil(n*phi^2)"},
	{`\{n\sqrt2\} \neq \tfrac12 \text{ for all } n \ge 3`, "frac(n*sqrt(2)) != 1/2 from 3"},
	{`1/\sqrt{2} < \frac n 2 \cdot 3`, "1/sqrt(2) < n/2*3"},
	{`\sum_{j=0}^{2} (n-j) = Sum_{k=1..3} k`, "sum(j, 0, 2, n - j) = sum(k, 1, 3, k)"},
	{"sum(k=1,3,k n) = Sum[k, {k, 1, 3}] + sum(k, k=1..2) + sum(n, 1, n, n)", "sum(k, 1, 3, k*n) = sum(k, 1, 3, k) + sum(k, 1, 2, k) + sum(n1, 1, n, n1)"},
	{"all(j, 1, n, j >= 1) and max_{j=1..n} j = max(1, 2, n)", "all(j, 1, n, j >= 1) and greatest(j, 1, n, j) = max(max(1, 2), n)"},
	{"n in {1, 2} or n ∉ [3, 5) or n in (0, inf)", "n = 1 or n = 2 or not 3 <= n < 5 or 0 < n"},
	{"n in {1, 2, ..., 5}", "1 <= n <= 5 and floor(n - 1) = n - 1"},
	{"|n - |n|| < ½ + 2|n|", "abs(n - abs(n)) < 1/2 + 2*abs(n)"},
	{"||n| - 1| > 0 || n < 2", "abs(abs(n) - 1) > 0 or n < 2"},
	{"n is even <=> !(n is odd) && 2 divides n", "mod(n, 2) = 0 iff not mod(n, 2) = 1 and mod(n, 2) = 0"},
	{"if n > 1 then n >= 2", "n > 1 implies n >= 2"},
	{"n >= 2 if n > 1", "n > 1 implies n >= 2"},
	{"n >= 2 if and only if n > 1", "n >= 2 iff n > 1"},
	{"(if n > 1 then 1 else 0) = (n > 1 ? 1 : 0)", "if(n > 1, 1, 0) = if(n > 1, 1, 0)"},
	{"If[n > 1, 1, 0] = Boole[n > 1]", "if(n > 1, 1, 0) = if(n > 1, 1, 0)"},
	{"(-1)^n = (-1)^[n/2]", "if(mod(n, 2) = 0, 1, -1) = if(mod(floor(n/2), 2) = 0, 1, -1)"},
	{"s(n/2) = 1 where s(k) = (-1)^k", "s(k) = (-1)^k; s(n/2) = 1"},
	{"A000201(n) > 0 for n >= 2, where A000201(n) = [n r], r = φ.", golden + "r = phi; A000201(n) = floor(n*r); A000201(n) > 0 from 2"},
	{"a[n+1] > a[n] where a[n_] := 2n", "a(n) = 2*n; a(n + 1) > a(n)"},
	{"a_{n+1} > a_n + a_1 where a_n = 2n for n > 4", "a(n) = 2*n; a(n + 1) > a(n) + a(1) from 5"},
	{"n > r where r = s + 1 and s = 2, n >= 5", "s = 2; r = s + 1; n > r from 5"},
	{"n > 0, n >= 2", "n > 0 from 2"},
	{"n > 0 (n >= 2)", "n > 0 from 2"},
	{"n > 0 and (n >= 2)", "n > 0 and n >= 2"},
	{"n > 0 for 2 < n <= 10^3", "n > 0 from 3 to 1000"},
	{"n > 0 for n = 1..5", "n > 0 from 1 to 5"},
	{"n > 0 for all nonnegative integers n", "n > 0 from 0"},
	{"for all k >= -2: k > n where n = 3", "n1 = 3; n > n1 from -2"},
	{"∀ n ≥ 1, n > θ where θ = 1", "theta1 = 1; n > theta1 from 1"},
	{"f(n) > r where f(r) = r; r = 2", "f(r1) = r1; r = 2; f(n) > r"},
	{"n > tau where tau = 2", "tau = 2; n > tau"},
	{"n > tau + phi where phi = 2", "phi = 2; phi1 = (1 + sqrt(5))/2; n > phi1 + phi"},
	{"n in A or count(A(A(n)), n) = 0 where A(n) = 2n", "A(n) = 2*n; seq1(n) = A(A(n)); count(A, n) >= 1 or count(seq1, n) = 0"},
	{"A and 2n - 1 partition the positive integers where A(n) = 2n", "A(n) = 2*n; seq1(n) = 2*n - 1; " +
		"count(A, n) + count(seq1, n) = 1 and floor(A(n)) = A(n) >= 1 and floor(seq1(n)) = seq1(n) >= 1"},
	{"partition(A(n)) where A(n) = n", "A(n) = n; count(A, n) = 1 and floor(A(n)) = A(n) >= 1"},
}

func TestSpellings(t *testing.T) {
	for _, c := range spellings {
		r, err := Claim(c[0], nil)
		if err != nil {
			t.Errorf("%s: %v", c[0], err)
		} else if got := show(r); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

var refusals = []struct {
	text string
	code int
	want string
}{
	{"1/2n > 0", 2, "(a/b)*c or a/(b*c)"},
	{"1/2(n+1) > 0", 2, "ambiguous"},
	{"sqrt 2n > 0", 2, "sqrt(2)*n or sqrt(2*n)"},
	{"√2 n > 0", 2, "ambiguous"},
	{"sqrt 5/2 > n", 2, "ambiguous"},
	{"2^2n > 0", 2, "ambiguous"},
	{"5^1/2 > n", 2, "a^(1/2)"},
	{"n in {1, 3, ..., 9}", 2, "ellipsis"},
	{"2½ > n", 2, "ambiguous"},
	{"n mod 2 + 1 > 0", 2, "(a mod b) + c or a mod (b + c)"},
	{"n + 1 mod 2 > 0", 2, "(a + b) mod c"},
	{"n mod 2*3 > 0", 2, "ambiguous"},
	{"n = 1 mod 2", 2, "x = y (mod m)"},
	{"n != 1 != 2", 2, "ambiguous"},
	{"n > 0 iff n > 1 iff n > 2", 2, "ambiguous"},
	{"Sum_{k=1..3} k + 1 > n", 2, "ambiguous"},
	{"n = [1, 2]", 2, "floor of one number"},
	{"n = {1, 2}", 2, "fractional part"},
	{`{n} \le 1`, 2, "only groups"},
	{`\sqrt 25 < n`, 2, "one digit"},
	{"phi(n) > 0", 2, "phi*(x)"},
	{"n > 1.414...", 2, "ellipsis"},
	{"n > 010", 2, "octal"},
	{"n 2 > 0", 2, "operator is missing"},
	{"2 | n", 2, "divides"},
	{"floor(n > 0", 2, "expected \")\", but the text ends\n  floor(n > 0\n             ^"},
	{"⌊n⌋ + * 2 > 0", 2, "\n  ⌊n⌋ + * 2 > 0\n        ^"},
	{"n > f(1) where f(x) = x + y", 2, "unknown name y"},
	{"N > 0", 2, "did you mean n"},
	{"A > 0 where A = 2n", 2, "A(n) = ..."},
	{"A(n) > 0 where A(0) = 1", 2, "no rule such as"},
	{"n > 0 where floor(x) = x", 2, "built in"},
	{"n > r where r = 1, r = 2", 2, "defined twice"},
	{"floor(n, 2) > 0", 2, "takes 1 argument, not 2"},
	{"n + 1", 2, "a condition such as"},
	{"", 2, "the text ends"},
	{"n > 0 for even n", 2, "n is even implies"},
	{"n > 0 for all integers n", 2, "starts at some integer"},
	{"not partition(A) where A(n) = n", 2, "claim of its own"},
	{"n > \xff", 2, "not UTF-8"},
	{"n*pi > 0", 3, "pi is outside"},
	{`\sqrt[3]{2} < n`, 3, "outside"},
	{"n! > 0", 3, "factorial"},
	{"a(n) > 0 where a(n) = b(n - 1), b(n) = a(n)", 3, "a uses b uses a"},
	{"n > 1e999999", 3, "5000 digits"},
	{strings.Repeat("(", 5000) + "n", 3, "nested"},
	{strings.Repeat("-", 5000) + "n", 3, "nested"},
	{strings.Repeat("sign(", 40) + "n" + strings.Repeat(")", 40) + " > 0", 3, "written out"},
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		r, err := Claim(c.text, nil)
		if err == nil {
			t.Errorf("%.60s was read as %s", c.text, show(r))
		} else if cert.ExitCode(err) != c.code || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.60s: exit %d, %v\nwant exit %d and %q", c.text, cert.ExitCode(err), err, c.code, c.want)
		}
	}
}

func TestDefinitionsComeInAnyOrder(t *testing.T) {
	r, err := Claim("B(n) > d", []string{"B(n) = A(n) + n;", "A(n) = [n r + d]", "r = √2"}, "d")
	if want := "r = sqrt(2); A(n) = floor(n*r + d); B(n) = A(n) + n; B(n) > d"; err != nil || show(r) != want {
		t.Errorf("got %v, %v; want %s", r, err, want)
	}
	_, err = Claim("A(n) > 0", []string{"r = 2", "A(n) = r +* n"})
	if want := "\n  A(n) = r +* n\n            ^"; err == nil || !strings.HasSuffix(err.Error(), want) {
		t.Errorf("the caret is not in the definition: %v", err)
	}
}

// FuzzClaim checks that nothing panics, and that what is read prints as canonical text that both parsers read alike.
func FuzzClaim(f *testing.F) {
	for _, c := range spellings {
		f.Add(c[0], "Z9(x) = [x√2]")
	}
	for _, c := range refusals[:40] {
		f.Add(c.text, "r = 1; s = r")
	}
	f.Fuzz(func(t *testing.T, text, def string) {
		r, err := Claim(text, []string{def})
		if err != nil {
			return
		}
		formula := r.Formula.String()
		canonical, err := lang.Parse(formula, r.DefTexts())
		if cert.ExitCode(Coded(err)) == cert.ExitUndecidable {
			return
		}
		if err != nil || canonical.Formula.String() != formula {
			t.Fatalf("%s does not read back: %v", show(r), err)
		}
		if again, err := Claim(formula, r.DefTexts()); err == nil && again.Formula.String() != formula {
			t.Fatalf("%s reads back as %s", show(r), show(again))
		}
	})
}
