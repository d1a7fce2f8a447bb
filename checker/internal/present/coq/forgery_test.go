package coq

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
)

// verdicts returns what Coq makes of each derivation, by id: "Accepted" or "Rejected STEP REASON".
// So that one run gives them all, each lemma that would stop the build prints its verdict and is admitted.
func verdicts(t *testing.T, certificates []*kernel.Certificate) map[string]string {
	project, err := export(certificates)
	must(t, err)
	proofs := project.file("Proofs.v")
	proofs.Text = regexp.MustCompile(`(steps_(\S+) = Accepted.\nProof. vm_compute.) reflexivity. Qed.`).
		ReplaceAllString(proofs.Text, `$1 match goal with |- ?v = _ => idtac "$2" v end. Admitted.`)
	byName, byID := map[string]string{}, map[string]string{}
	for line := range strings.Lines(mustBuild(t, project, "Proofs.vo")) {
		name, verdict, _ := strings.Cut(strings.TrimSpace(line), " ")
		byName[name] = strings.Trim(verdict, "()")
	}
	for _, theorem := range project.Theorems {
		byID[theorem.ID] = byName[theorem.Name]
	}
	return byID
}

// A forgery must be refused for the condition that the kernel names. One that breaks the syntax or cites itself cannot
// be written down. A row of uses is the cited theorem itself in Coq, so a misquotation fails at the step that uses it.
func TestCoqRefusesTheKernelsForgeries(t *testing.T) {
	needCoq(t)
	var all []*kernel.Certificate
	wanted := map[string]string{}
	for k, file := range archive(t, "derivation-forgeries.txtar") {
		head, _, _ := strings.Cut(string(file.Data), "\n")
		broken := strings.TrimPrefix(head, "# ")
		parsed := parse(t, bytes.ReplaceAll(file.Data, []byte("id: "), fmt.Appendf(nil, "id: %d-", k)))
		if _, err := export(parsed); err == nil {
			want := strings.NewReplacer("derivation.expected", "bad_contradiction", "derivation.", "bad_")
			all, wanted[parsed[len(parsed)-1].ID] = append(all, parsed...), want.Replace(broken)
		} else if !strings.Contains(err.Error(), broken) {
			t.Errorf("%s: %v, not %s", file.Name, err, broken)
		} else {
			t.Log(err)
		}
	}
	got := verdicts(t, all)
	for id, want := range wanted {
		if !strings.HasPrefix(got[id], "Rejected ") || !strings.HasSuffix(got[id], want) {
			t.Errorf("%s: %q, not %s", id, got[id], want)
		}
	}
	t.Log(len(wanted), "forgeries reach Coq")
}

func TestAForgeryStopsTheBuild(t *testing.T) {
	needCoq(t)
	text, err := os.ReadFile("testdata/awkward.yaml")
	must(t, err)
	text = bytes.ReplaceAll(text, []byte("2*x + 2 > 0"), []byte("2*x + 1 > 0"))
	project, err := export(parse(t, text), "law-floor")
	must(t, err)
	if out, err := build(t, project, "all"); err == nil || !strings.Contains(out, "Rejected 3 bad_arithmetic") {
		t.Errorf("%v:\n%s", err, out)
	}
}

func TestAnotherStatementStopsTheBuild(t *testing.T) {
	needFull(t)
	project, err := export(parseFile(t, "testdata/awkward.yaml"), "law-floor")
	must(t, err)
	theorems := project.file("Theorems.v")
	theorems.Text = strings.Replace(theorems.Text, "+ 2 > 0", "+ 1 > 0", 1)
	if out, err := build(t, project, "all"); err == nil || !strings.Contains(out, "expected to have type") {
		t.Errorf("%v:\n%s", err, out)
	}
}

var mutable = regexp.MustCompile(`\b\d+\b|\bh\d+\b| [-+] |[<>]=?|\btight\b|\breal |\bforall\b|\bexists\b| and | or `)

var swaps = map[string]string{
	" + ": " - ", " - ": " + ", "<": "<=", "<=": "<", ">": ">=", ">=": ">", "tight": "", "real ": "",
	"forall": "exists", "exists": "forall", " and ": " or ", " or ": " and ",
}

// mutate changes one token of a text.
func mutate(random *rand.Rand, text string) string {
	places := mutable.FindAllStringIndex(text, -1)
	if len(places) == 0 {
		return text
	}
	at := places[random.IntN(len(places))]
	token := text[at[0]:at[1]]
	other, found := swaps[token]
	if digits := strings.TrimPrefix(token, "h"); !found {
		k, _ := strconv.Atoi(digits)
		other = strings.TrimSuffix(token, digits) + strconv.Itoa(max(0, k-1+2*random.IntN(2)))
	}
	return text[:at[0]] + other + text[at[1]:]
}

// Coq must accept the mutants that the kernel accepts, and refuse the others at the same step for the same reason.
func TestCoqAgreesWithTheKernelOnMutants(t *testing.T) {
	needFull(t)
	const each = 100
	random, wanted, rejected := rand.New(rand.NewPCG(1, 2)), map[string]string{}, 0
	var mutants []*kernel.Certificate
	for _, name := range []string{"sums/sum-split", "paper/theorem-2/rotation-sum-identity",
		"paper/slope/iterate-inner", "paper/theorem-2/root-irrational"} {
		text, err := os.ReadFile(certs + "/" + name + ".yaml")
		must(t, err)
		for k := range each {
			mutant := parse(t, text)[0]
			mutant.ID += fmt.Sprint("-", k)
			steps := mutant.Proof.(*derivation.Proof).Steps
			step := &steps[random.IntN(len(steps))]
			*step = mutate(random, *step)
			want := kernelVerdict(mutant, string(text), len(steps))
			if _, err := export([]*kernel.Certificate{mutant}); err != nil && want == "Accepted" {
				t.Errorf("%s: %v", *step, err)
			} else if err == nil && want != "" {
				mutants, wanted[mutant.ID] = append(mutants, mutant), want
			}
		}
	}
	for id, got := range verdicts(t, mutants) {
		if got != wanted[id] {
			t.Errorf("%s: Coq says %q, and the kernel %q", id, got, wanted[id])
		} else if got != "Accepted" {
			rejected++
		}
	}
	if t.Log(len(mutants), "mutants reach Coq, and it refuses", rejected); rejected < each {
		t.Error("too few")
	}
}

// kernelVerdict words the kernel's verdict as Coq would. The steps are the last lines of the text.
func kernelVerdict(certificate *kernel.Certificate, text string, steps int) string {
	_, err := certificate.Verify(nil)
	failure, failed := errors.AsType[*condition.Error](err)
	if !failed {
		return "Accepted"
	}
	if strings.HasSuffix(failure.Message, "is taken") {
		return "" // Coq knows a fact by its step, so to it a name that is used twice is no fault
	}
	step := failure.Line - (strings.Count(text, "\n") - steps)
	if step < 1 {
		step = steps + 1
	}
	return fmt.Sprintf("Rejected %d %s", step, strings.Replace(failure.Condition, "derivation.", "bad_", 1))
}
