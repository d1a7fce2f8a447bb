package cli

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
)

type transcript struct {
	code           int
	stdout, stderr string
}

func runWithInput(t *testing.T, stdin string, args ...string) transcript {
	var stdout, stderr bytes.Buffer
	code := certgen.Run(t.Context(), args, strings.NewReader(stdin), &stdout, &stderr)
	return transcript{code, stdout.String(), stderr.String()}
}

func (r transcript) expect(t *testing.T, code int, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if r.code != code || !strings.Contains(r.stderr+r.stdout, phrase) {
			t.Errorf("want exit %d and %q, got exit %d:\n%s%s", code, phrase, r.code, r.stderr, r.stdout)
		}
	}
}

func TestProveAnswers(t *testing.T) {
	const wythoff = " where A(n) = [n phi], B(n) = [n phi^2]"
	for _, c := range []struct {
		args    []string
		code    int
		phrases []string
	}{
		{[]string{"A(A(n)) = B(n) - 1" + wythoff}, 0, []string{"read as: A(A(n)) = B(n) - 1, for all n >= 1", "kind: for-all"}},
		{[]string{"A(A(n)) = B(n)" + wythoff}, 1, []string{"false at n = 1 ", "A(A(n)) = 1\n  B(n) = 2", "n >= 1: A(A(n)) = B(n) - 1", "least: true"}},
		{[]string{"A(n + 1) + n + 1 = B(n)" + wythoff}, 1, []string{"n >= 1: A(n + 1) + n + 1 = B(n + 1)"}},
		{[]string{"partition(B(n), A(A(n)), A(B(n)))" + wythoff}, 0, []string{"partition the positive integers", "growth:"}},
		{[]string{"partition(B, A(A(n)))" + wythoff}, 1, []string{"false at n = 3 ", "count(B, n) = 0", "density -2 + sqrt(5)"}},
		{[]string{"count(A, n) + count(B, n) = 2" + wythoff}, 1, []string{"false at n = 1 ", "n >= 1: count(A, n) + count(B, n) = 1"}},
		{[]string{"partition(n - 1)"}, 1, []string{"false at n = 1 "}},
		{[]string{"partition(n/2)"}, 1, []string{"false at n = 1 "}},
		{[]string{"partition(n)", "--from", "2"}, 2, []string{"all n >= 1"}},
		{[]string{"a(a(a(n) + a(n - 1))) = a(n)", "--def", "a(n) = [n/√2 + 0.8284271248]", "--from", "2"}, 1, []string{"false at n = 10812186004 "}},
		{[]string{"[n√2] > 1.4n"}, 1, []string{"holds for all n >= 71; this is not part of the certificate"}},
		{[]string{"[n phi] < n phi + d", "--solve", "d"}, 0, []string{"[0, inf)", "kind: shift-set"}},
		{[]string{"n*n >= n", "--method", "cells"}, 3, []string{"outside the decidable class: n*n"}},
		{[]string{"n*n < 1000n"}, 1, []string{"false at n = 1000 ", "least: true"}},
		{[]string{"n*n >= n", "--to", "10^30", "--method", "cells"}, 3, []string{"too long"}},
		{[]string{"[n√2] < 2n", "--to", "10^30"}, 0, []string{"true for 1 <= n <= 1" + strings.Repeat("0", 30)}},
		{[]string{"greatest(j, 1, n, sum(k, 1, j, {k/sqrt(n)})) < n", "--to", "50"}, 0, []string{"true for 1 <= n <= 50"}},
		{[]string{"all(j, 1, n, j*j < 10)"}, 1, []string{"false at n = 4 ", "at j = 4"}},
		{[]string{"1/(n - 3) != 0"}, 2, []string{"division by zero, at n = 3"}},
		{[]string{"n < 2^10^9"}, 3, []string{"too large"}},
		{[]string{"[n/97] + [n/89] <= [n/97 + n/89]", "--max-cells", "100", "--method", "cells"}, 3, []string{"--max-cells raises"}},
		{[]string{"{d} < 1/2", "--solve", "d"}, 3, []string{"periodic in d", "0 <= d < 1 and"}},
		{[]string{"0 <= d < 1 and ({d} < 1/2)", "--solve", "d"}, 0, []string{"[0, 1/2)"}},
		{[]string{"1/10^8 < d < 2/10^8", "--solve", "d"}, 0, []string{"about (1.000000e-8, 2.000000e-8)"}},
		{[]string{"2e+1 = 3 where e = 1"}, 2, []string{"2e+1 is ambiguous"}},
		{[]string{"2E-1 < n", "--solve", "E"}, 2, []string{"2E-1 is ambiguous"}},
		{[]string{"A_2n > 0 where A(n) = n"}, 2, []string{"A(2n)"}},
		{[]string{"n > 1 for k >= 2"}, 2, []string{"the index here is k"}},
		{[]string{"A(n) + n - 1 in A(A(n)) where A(n) = [n phi]"}, 0, []string{"count(seq1, A(n) + n - 1) >= 1", "seq1(n) = A(A(n))"}},
		{[]string{"n in A(n) iff n is even where A(n) = 2n"}, 0, []string{"count(A, n) >= 1 iff"}},
		{[]string{"2n and 2n - 1 partition the natural numbers"}, 2, []string{"of the positive integers, and of no other set"}},
		{[]string{"--", "-n < 0"}, 0, []string{"true for all"}},
		{[]string{"-1 < n*r - a(n) < 2", "--def", "r = phi", "--def", "a(n) = [n r]"}, 0, []string{"true for all"}},
		{[]string{"--from", "-3", "-o", "-", "-n < 3"}, 1, []string{"false at n = -3"}},
		{[]string{"-n=-n"}, 0, []string{"true for all"}},
		{[]string{"n > 0", "-from=2"}, 2, []string{"unknown shorthand flag"}},
		{[]string{"n", ">", "0"}, 2, []string{"single quotes"}},
		{[]string{"n > 0 for n >= 2", "--from", "3"}, 2, []string{"also given as 3"}},
		{[]string{"n > 0", "--from", "3", "--to", "2"}, 2, []string{"empty"}},
		{[]string{"n > 0", "--from", "1.5"}, 2, []string{"not an integer"}},
	} {
		t.Run(c.args[0], func(t *testing.T) {
			runWithInput(t, "", append([]string{"prove"}, c.args...)...).expect(t, c.code, c.phrases...)
		})
	}
}

func TestProveFile(t *testing.T) {
	const claims = "- claim: n > 0\n  form: 2\n- claim: n > 0\n---\nclaim: n > 1\nid: second\n"
	stream := runWithInput(t, claims, "prove", "--file", "-")
	stream.expect(t, 1, `did you mean "from"`, "3 claims: 2 proved, 1 refuted", "id: second")
	if got := strings.Count(stream.stdout, "---\nformat: 1\n"); got != 3 {
		t.Errorf("the stream has %d documents, want 3", got)
	}
	dir := filepath.Join(t.TempDir(), "mes épreuves")
	runWithInput(t, claims, "prove", "--file", "-", "-o", dir).expect(t, 1, "certificate second")
	if files, err := os.ReadDir(dir); len(files) != 3 {
		t.Errorf("the directory has %v, %v; want 3 files", files, err)
	}
	file := filepath.Join(t.TempDir(), "proofs.yaml")
	runWithInput(t, claims, "prove", "--file", "-", "-o", file).expect(t, 1, "certificate second")
	if text, err := os.ReadFile(file); string(text) != stream.stdout {
		t.Errorf("the file has %s, %v; want the stream", text, err)
	}
	if err := os.WriteFile(file, []byte(claims), 0o666); err != nil {
		t.Fatal(err)
	}
	runWithInput(t, "", "prove", "--file", file, "-o", file).expect(t, 2, "would replace the claim file")
	runWithInput(t, claims+"---\nclaim: 2^n > n", "prove", "--file", "-").expect(t, 3, "1 not decided")
	runWithInput(t, "[claim: 2^n > n, claim: n >, claim: n > 0]", "prove", "--file", "-").expect(t, 2, "1 proved, 1 with bad input")
	runWithInput(t, claims+"---\nclaim: n > 0\nid: SECOND", "prove", "--file", "-").expect(t, 2, "line 8: an earlier claim")
}

// TestPublishedClaims runs a collection of claims that is kept beside the repository.
func TestPublishedClaims(t *testing.T) {
	const path = "../../../../shared/data/claims.yaml"
	data, err := os.ReadFile(path)
	if err != nil {
		t.Skip(err)
	}
	var claims []struct {
		Claim        string
		FirstFailure *int `yaml:"first_failure"`
	}
	if err := yaml.Unmarshal(data, &claims); err != nil {
		t.Fatal(err)
	}
	answers := strings.Split(runWithInput(t, "", "prove", "--file", path).stderr, "\n\n")
	if len(answers) != len(claims)+1 {
		t.Fatalf("%d answers to %d claims", len(answers)-1, len(claims))
	}
	for i, c := range claims {
		want := "\ntrue for all n"
		if c.FirstFailure != nil {
			want = fmt.Sprintf("\nfalse at n = %d (the least", *c.FirstFailure)
		}
		if !strings.Contains(answers[i], want) {
			t.Errorf("%s: want %q in\n%s", c.Claim, want, answers[i])
		}
	}
}

func TestInequalityAnswers(t *testing.T) {
	run := func(args ...string) transcript {
		return runWithInput(t, "", append([]string{"inequality", "--var", "b in (0, 1)"}, args...)...)
	}
	run("b^2(1 - b) <= 4/27", "--cut", "b = 1/5").expect(t, 0, "kind: inequality", "at: [2/3]")
	run("b < 1", "--cut", "b = 1").expect(t, 2, "not inside")
	run("b < x").expect(t, 2, "give it a range")
	run("b^3 != 1/2", "--max-work", "10000").expect(t, 3, "--max-work")
	refuted := run("b^2(1 - b) < 4/27")
	if refuted.expect(t, 1, "false at b = 2/3"); refuted.stdout != "" {
		t.Errorf("a refuted inequality wrote %s", refuted.stdout)
	}
}
