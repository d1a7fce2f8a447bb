package coq

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/gating/gate"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel"
)

// libraryAxioms are those that docs/coq.md lists.
var libraryAxioms = []string{
	"ClassicalDedekindReals.sig_forall_dec", "ClassicalDedekindReals.sig_not_dec", "Classical_Prop.classic",
	"Description.constructive_definite_description", "FunctionalExtensionality.functional_extensionality_dep",
	"PropExtensionality.propositional_extensionality",
}

// confirm builds a project, which must print the library's axioms and nothing else.
func confirm(t *testing.T, project *Project) {
	t.Helper()
	out := mustBuild(t, project, "all")
	printed := regexp.MustCompile(`(?m)^\S+`).FindAllString(out, -1)
	if slices.Sort(printed); !slices.Equal(printed, append([]string{"Axioms:"}, libraryAxioms...)) {
		t.Errorf("Coq printed:\n%.3000s", out)
	}
}

// examples are the valid cases of the kernel's own tests, which cite every kind that has a reading, and ours.
func examples(t *testing.T) []*kernel.Certificate {
	all := parseFile(t, "testdata/awkward.yaml")
	for _, file := range archive(t, "derivation.txtar") {
		if strings.HasSuffix(file.Name, ".yaml") {
			all = append(all, parse(t, file.Data)...)
		}
	}
	return all
}

func TestCoqConfirmsTheExamples(t *testing.T) {
	needCoq(t)
	theorems := map[string]*kernel.Theorem{}
	for _, certificate := range examples(t) {
		theorem, err := certificate.Verify(theorems)
		must(t, err)
		theorems[certificate.ID] = theorem
	}
	project, err := export(examples(t))
	must(t, err)
	if len(project.Hypotheses) == 0 {
		t.Error("no example has a hypothesis")
	}
	confirm(t, project)
}

func TestStatementIsTheClaimsOwnText(t *testing.T) {
	project, err := export(parse(t, []byte(`
format: 2
id: window-2.b
kind: derivation
claim:
  arbitrary: [integer r, function f(x)]
  defs: [alpha = sqrt(r), unused = 1, a(n) = floor(n/alpha), "S(n) = sum(j, 0, r - 1, a(n - j))"]
  formula: "forall m, n: forall real x > 0: m = mod(n, 2) implies not S(n)^2 != -f(x)*(x - 1)"
proof:
  steps: []
`)))
	must(t, err)
	const want = `
Theorem window_2_b :
  forall (f : R -> R) (r : Z),
  let alpha : R := sqrt r in
  let a (n : R) : R := floor (n / alpha) in
  let S (n : R) : R := sum 0 (r - 1) (fun j : Z => a (n - j)) in
  forall m n : Z, forall x : R, x > 0 -> IZR m = modulo n 2 -> ~ (S n ^ 2 <> - f x * (x - 1)).
`
	if got := project.file("Theorems.v").Text; !strings.Contains(got, want) {
		t.Errorf("Theorems.v is\n%s\nand lacks%s", got, want)
	}
}

func TestNothingIsAdmitted(t *testing.T) {
	project, err := export(examples(t))
	must(t, err)
	escape := regexp.MustCompile(`\b(Admitted|admit|Axioms?|Parameters?|Conjecture|Unset|bypass_check)\b`)
	for _, file := range project.Files {
		if word := escape.FindString(file.Text); word != "" {
			t.Errorf("%s has %s", file.Name, word)
		}
	}
}

func committed(t *testing.T) (all []*kernel.Certificate) {
	options := run.DefaultOptions()
	options.KeepProofs = true
	for _, r := range gate.Check(run.Find([]string{certs}, nil), options).Results {
		if r.Theorem == nil {
			t.Fatalf("%s is not valid", r.Path)
		}
		all = append(all, &kernel.Certificate{ID: r.ID, Kind: r.Kind,
			Claim: r.Theorem.Claim(), Proof: r.Theorem.Proof()})
	}
	return all
}

func TestCoqConfirmsTheCommittedDerivations(t *testing.T) {
	needFull(t)
	all := committed(t)
	t.Run("main theorems", func(t *testing.T) {
		project, err := export(all, "theorem-2", "theorem-3", "theorem-7", "theorem-21")
		must(t, err)
		if len(project.Hypotheses) > 0 {
			t.Errorf("they have the hypotheses %v", project.Hypotheses)
		}
		confirm(t, project)
		mustBuild(t, project, "check")
		t.Log(len(project.Theorems), "theorems")
	})
	t.Run("all", func(t *testing.T) {
		project, err := export(all)
		must(t, err)
		confirm(t, project)
		t.Log(len(project.Theorems), "theorems and", len(project.Hypotheses), "hypotheses")
	})
}
