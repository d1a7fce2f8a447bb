package kernel_test

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"beattycert/checker/internal/evidence/gp"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/reader"
)

// TestConditions has a subtest for each condition. The knockout command
// runs them one at a time, and reads the word after "verdict:" in a failure.
func TestConditions(t *testing.T) {
	edited, forged := examples(t), forgeries(t)
	edited = append(edited, inOtherFormats(edited)...)
	byCondition := map[string][]example{}
	for _, e := range slices.Concat(edited, forged) {
		byCondition[e.condition] = append(byCondition[e.condition], e)
	}
	accepted := len(byCondition[valid])
	t.Logf("%d certificates to accept, %d to reject, and %d forgeries", accepted, len(edited)-accepted, len(forged))
	for _, condition := range slices.Sorted(maps.Keys(byCondition)) {
		t.Run(condition, func(t *testing.T) {
			for _, e := range byCondition[condition] {
				e.check(t)
			}
		})
	}
}

// inOtherFormats relabels each valid certificate. A kind of format 1 is as valid
// under format 2, and a kind of format 2 is malformed under format 1.
func inOtherFormats(all []example) (relabelled []example) {
	for _, e := range all {
		if !e.isOriginal {
			continue
		}
		docs, _ := reader.Read([]byte(e.text), reader.DefaultLimits())
		from, to := "format: 1", "format: 2"
		if kernel.FormatOf(docs[len(docs)-1].Get("kind").Text) == 2 {
			from, to, e.condition = to, from, "format.kind"
		}
		e.name, e.text = e.name+" in "+to, strings.ReplaceAll(e.text, from, to)
		relabelled = append(relabelled, e)
	}
	return relabelled
}

func (e example) check(t *testing.T) {
	_, got := verdict(e.text, e.limits())
	class := condition.Invalid
	switch group, _, _ := strings.Cut(e.condition, "."); group {
	case "format", "syntax":
		class = condition.Malformed
	case "limit":
		class = condition.PastLimit
	}
	switch {
	case got == nil && e.condition != valid:
		t.Errorf("%s\nverdict: accepted", e.name)
	case got == nil:
	case got.Condition != e.condition:
		t.Errorf("%s\nverdict: %s at line %d: %s", e.name, got.Condition, got.Line, got.Message)
	case got.Class != class || e.line != 0 && got.Line != e.line || strings.Contains(got.Error(), "%!"):
		t.Errorf("%s\nverdict: %s at line %d, class %d, want line %d, class %d: %s",
			e.name, got.Condition, got.Line, got.Class, e.line, class, got.Message)
	}
}

func TestBigIntegersGiveTheSameVerdicts(t *testing.T) {
	defer number.BigOnly.Store(false)
	for _, e := range slices.Concat(examples(t), forgeries(t)) {
		var failures [2]*condition.Error
		var drawn [2]int64
		for k := range failures {
			number.BigOnly.Store(k == 1)
			limits := e.limits()
			limits.Drawn = &drawn[k]
			_, failures[k] = verdict(e.text, limits)
		}
		if diff := cmp.Diff(failures[0], failures[1]) + cmp.Diff(drawn[0], drawn[1]); diff != "" {
			t.Errorf("%s:\n%s", e.name, diff)
		}
	}
}

func TestForgedClaimsAreFalse(t *testing.T) {
	script := `s2 = quadgen(8);
fr(x) = x - floor(x);
walk(r) = my(a = quadgen(4*r), b = fr(a), P = vector(r)); for(k = 1, r - 1, P[k + 1] = P[k] + b - (fr(k/a) < b)); P;
`
	all := forgeries(t)
	for _, e := range all {
		script += e.falsity + "\n"
	}
	for k, answer := range gp.Lines(t, script, len(all)) {
		if answer != "1" {
			t.Errorf("%s: PARI/GP gives %s", all[k].name, answer)
		}
	}
}

// TestStatements also asks every kind for a statement and a rejected variant.
func TestStatements(t *testing.T) {
	stated, rejected, kind := map[string]bool{}, map[string]bool{}, ""
	for _, e := range examples(t) {
		if !e.isOriginal {
			rejected[kind] = rejected[kind] || e.condition != valid
			continue
		}
		theorem, failure := verdict(e.text, e.limits())
		if failure != nil {
			t.Fatalf("%s: %v", e.name, failure)
		}
		if kind = theorem.Kind(); e.says == "" {
			continue
		}
		stated[kind] = true
		light := theorem.WithoutProof()
		kernel.Shed(light.Claim())
		if light.ID() != e.name || light.Proof() != nil || theorem.Proof() == nil {
			t.Errorf("%s: the theorem has the id %q, or the wrong proof", e.name, light.ID())
		}
		got := []string{light.Claim().Statement(), strings.Join(light.Assumes(), "; ")}
		if diff := cmp.Diff([]string{e.says, e.assumes}, got); diff != "" {
			t.Errorf("%s:\n%s", e.name, diff)
		}
		// The statement comes from the claim alone.
		docs, _ := reader.Read([]byte(e.text), reader.DefaultLimits())
		claim, err := kernel.ParseClaim(kind, docs[len(docs)-1].Get("claim"), e.limits())
		if err != nil || claim.Statement() != e.says {
			t.Errorf("%s: the claim alone reads differently: %v", e.name, err)
		}
	}
	for _, kind := range kernel.Kinds() {
		if !stated[kind] || !rejected[kind] {
			t.Errorf("testdata needs a certificate of the kind %s, with its statement and a variant to reject", kind)
		}
	}
}

// Each dependency of a valid certificate is needed, and nothing else is.
func TestDependenciesAreWhatIsCited(t *testing.T) {
	citing := 0
	for _, e := range examples(t) {
		if !e.isOriginal {
			continue
		}
		docs, _ := reader.Read([]byte(e.text), reader.DefaultLimits())
		theorems := map[string]*kernel.Theorem{}
		for _, doc := range docs {
			cert, err := kernel.Parse(doc, e.limits())
			if err != nil {
				t.Fatal(err)
			}
			for _, id := range cert.Dependencies() {
				citing++
				others := maps.Clone(theorems)
				delete(others, id)
				if _, err := cert.Verify(others); err == nil {
					t.Errorf("%s is accepted without %s", cert.ID, id)
				}
			}
			if theorems[cert.ID], err = cert.Verify(theorems); err != nil {
				t.Errorf("%s: %v", cert.ID, err)
			}
			kernel.Shed(cert.Claim)
		}
	}
	if citing == 0 {
		t.Error("no example cites another")
	}
}

// names returns the sorted set of what a pattern captures in some files.
func names(t *testing.T, globs, pattern string, skip func(path, name string) bool) []string {
	set := map[string]bool{}
	var paths []string
	for glob := range strings.FieldsSeq(globs) {
		matches, _ := filepath.Glob(glob)
		paths = append(paths, matches...)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(string(text), -1) {
			if !skip(path, match[1]) {
				set[match[1]] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(set))
}

// There is a subtest for each group of conditions, such as "cells".
func TestKernelSpecificationAndTestsNameTheSameConditions(t *testing.T) {
	inKernel := names(t, "*.go */*.go */*/*.go */*/*/*.go", `"([a-z]+\.[a-z]+)"`, func(path, name string) bool {
		return strings.HasSuffix(path, "_test.go") || strings.HasPrefix(name, "limit.")
	})
	specified := names(t, "../../../../schema/*.md", `\*\*([a-z]+\.[a-z]+)\*\*`, func(path, _ string) bool {
		return slices.Contains([]string{"ledger.md", "stream.md"}, filepath.Base(path)) // checked outside the kernel
	})
	tested := names(t, "testdata/*.txtar", `(?m)^([a-z]+\.[a-z]+): `, func(_, name string) bool {
		return strings.HasPrefix(name, "limit.")
	})
	if len(inKernel) == 0 {
		t.Fatal("found no condition in the kernel")
	}
	type lists struct{ kernel, specified, tested []string }
	groups := map[string]*lists{}
	groupOf := func(name string) *lists {
		group, _, _ := strings.Cut(name, ".")
		if groups[group] == nil {
			groups[group] = &lists{}
		}
		return groups[group]
	}
	for _, name := range inKernel {
		groupOf(name).kernel = append(groupOf(name).kernel, name)
	}
	for _, name := range specified {
		groupOf(name).specified = append(groupOf(name).specified, name)
	}
	for _, name := range tested {
		groupOf(name).tested = append(groupOf(name).tested, name)
	}
	for _, group := range slices.Sorted(maps.Keys(groups)) {
		t.Run(group, func(t *testing.T) {
			if g := groups[group]; !slices.Equal(g.kernel, g.specified) || !slices.Equal(g.kernel, g.tested) {
				t.Errorf("\nspecified: %v\nkernel:    %v\ntested:    %v", g.specified, g.kernel, g.tested)
			}
		})
	}
}
