// Package coq writes derivations as a Coq project. Nothing here is trusted: Coq checks what it is given,
// and a reader checks the statements.
//
// Each claim is written twice, from its own text: as a statement about R and Z (statement.go), and as data
// (data.go). The prelude gives the data a meaning, which computes to the statement. The steps become data too
// (steps.go). The prelude holds a program that follows them, and a proof that a claim whose steps it accepts is
// true. So no tactic searches, and Coq computes its own normal forms.
package coq

import (
	"embed"
	"fmt"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
	"beattycert/checker/internal/trusted/kernel/sentence"
)

//go:embed prelude
var prelude embed.FS

// A Certificate is what the exporter reads of one. It need not be valid, but then Coq will refuse it.
type Certificate struct {
	ID, Kind string
	Claim    kernel.Claim
	Proof    kernel.Proof
}

// A Project is a set of files, with an account of what they state.
type Project struct {
	Files      []File
	Theorems   []Item // the chosen derivations, and then those that they cite
	Hypotheses []Item // the cited certificates of other kinds
}

type File struct{ Name, Text string }

// An Item is a certificate as Theorems.v has it.
type Item struct {
	ID, Kind string
	Name     string   // in Coq
	Given    []string // the ids of the hypotheses that a theorem rests on
}

// A result is something that a proof may cite: an axiom, a derivation or a hypothesis.
type result struct {
	Item
	goal
	isHypothesis bool
	given        []*result // a hypothesis is among its own
}

type exporter struct {
	c            *check.Check
	certificates map[string]Certificate
	results      map[string]*result // by id; nil while its citations are being written
	axioms       map[string]*result // by name
	order        []*result          // of the certificates, each after those that it cites
	taken        map[string]bool    // the names of the results
	proofs       script
	place        string // what is being written, for an error
}

// Export writes the derivations with the chosen ids, and all that they cite.
func Export(certificates []Certificate, chosen []string) (*Project, error) {
	x := &exporter{c: check.Unlimited(), certificates: map[string]Certificate{}, results: map[string]*result{},
		axioms: map[string]*result{}, taken: map[string]bool{}, proofs: script{shared: map[string]string{}}}
	for _, certificate := range certificates {
		x.certificates[certificate.ID] = certificate
	}
	for _, id := range chosen {
		if certificate, found := x.certificates[id]; !found {
			return nil, fmt.Errorf("no certificate has the id %q", id)
		} else if !certificate.IsDerivation() {
			return nil, fmt.Errorf("%s is of the kind %s, and only a derivation can be exported", id, certificate.Kind)
		}
	}
	project, err := x.project(chosen)
	if err != nil {
		return nil, fmt.Errorf("cannot export %s: %w", x.place, err)
	}
	return project, nil
}

func (certificate Certificate) IsDerivation() bool {
	_, ok := certificate.Proof.(*derivation.Proof)
	return ok
}

func (x *exporter) project(chosen []string) (_ *Project, err error) {
	defer x.c.Catch(&err)
	x.proofs.WriteString(proofsHead)
	for _, axiom := range derivation.Axioms() {
		x.axioms[axiom.Name] = x.axiom(axiom)
	}
	var first []*result
	for _, id := range chosen {
		first = union(first, x.result(id))
	}
	project := &Project{}
	var hypotheses, theorems strings.Builder
	for _, r := range union(first, x.order...) {
		x.place = r.ID
		if r.isHypothesis {
			project.Hypotheses = append(project.Hypotheses, r.Item)
			hypotheses.WriteString(r.hypothesis())
		} else {
			project.Theorems = append(project.Theorems, r.Item)
			theorems.WriteString(r.theorem())
		}
	}
	project.Files = files(x.proofs.String(),
		theoremsHead+hypotheses.String()+theorems.String()+assumptions(project.Theorems))
	return project, nil
}

func union(results []*result, more ...*result) []*result {
	results = slices.Clip(results)
	for _, r := range more {
		if !slices.Contains(results, r) {
			results = append(results, r)
		}
	}
	return results
}

// axiom ties the kernel's text of an axiom to the lemma that proves it.
func (x *exporter) axiom(axiom derivation.Axiom) *result {
	x.place = axiom.Name
	claim := &sentence.Claim{Assertion: sentence.Assertion{Formula: axiom.Formula}}
	if axiom.Arbitrary != "" {
		claim.Arbitrary = []string{axiom.Arbitrary}
	}
	claim.Compile(x.c)
	r := &result{Item: Item{Name: x.fresh("law_" + axiom.Name)}, goal: goalOf(x.c, claim)}
	x.writeClaim(r)
	fmt.Fprintf(&x.proofs, "Lemma valid_%[1]s : valid claim_%[1]s.\nProof. exact_no_check (%[2]s). Qed.\n",
		r.Name, r.validity("Laws.law_"+axiom.Name))
	return r
}

// result writes a certificate's part of Proofs.v, once, after those that it cites.
func (x *exporter) result(id string) *result {
	if r, entered := x.results[id]; entered {
		condition.Require(r != nil, "derivation.dependency", "%s cites itself", id)
		return r
	}
	certificate, found := x.certificates[id]
	condition.Require(found, "derivation.dependency", "no certificate has the id %q", id)
	x.results[id], x.place = nil, id
	r := &result{Item: Item{ID: id, Kind: certificate.Kind, Name: x.fresh(id)},
		goal: goalOf(x.c, x.reading(certificate.Claim))}
	if proof, ok := certificate.Proof.(*derivation.Proof); ok {
		x.derive(r, proof)
	} else {
		r.isHypothesis, r.given = true, []*result{r}
		x.writeClaim(r)
	}
	x.results[id], x.order = r, append(x.order, r)
	return r
}

// reading returns the sentence that a claim states or implies, with its trees, which a check may have shed.
func (x *exporter) reading(claim kernel.Claim) *sentence.Claim {
	if stated, ok := claim.(interface{ Sentence() *sentence.Claim }); ok {
		claim.Compile(x.c)
		return stated.Sentence()
	}
	readable, ok := claim.(derivation.Readable)
	condition.Require(ok, "derivation.reading", "a certificate of that kind cannot be cited")
	var read sentence.Claim
	read.Arbitrary, read.Defs, read.Formula = readable.Reading()
	read.Compile(x.c)
	return &read
}

func (x *exporter) writeClaim(r *result) {
	data := x.proofs.claim(r.goal)
	fmt.Fprintf(&x.proofs, "Definition claim_%s := %s.\n", r.Name, data)
}

// derive writes a derivation. A row of uses stands for the cited theorem itself, so the row's text is not needed.
func (x *exporter) derive(r *result, proof *derivation.Proof) {
	rows := map[string]*result{}
	for _, use := range proof.Uses {
		rows[use.Name] = x.result(use.ID)
		r.given, x.place = union(r.given, rows[use.Name].given...), r.ID
	}
	var premises string
	for _, h := range r.given {
		r.Given = append(r.Given, h.ID)
		premises += fmt.Sprintf(" (valid_%[1]s : valid claim_%[1]s)", h.Name)
	}
	fmt.Fprintf(&x.proofs, "\n(* %s *)\n", r.ID)
	x.writeClaim(r)
	t := newTranscript(x, r.goal, rows, proof.Steps)
	steps := t.whole()

	var claims []string
	evidence := "(List.Forall_nil valid)"
	for _, cited := range t.cited {
		claims = append(claims, "claim_"+cited.Name)
	}
	for _, cited := range slices.Backward(t.cited) {
		evidence = fmt.Sprintf("(List.Forall_cons _ %s %s)", cited.evidence(), evidence)
	}
	fmt.Fprintf(&x.proofs, derivationText, r.Name, list(claims), t.start, steps, premises, evidence)
}

// evidence is the term in Proofs.v which shows that a result is valid.
func (r *result) evidence() string {
	term := "valid_" + r.Name
	if r.isHypothesis || len(r.given) == 0 {
		return term
	}
	for _, h := range r.given {
		term += " valid_" + h.Name
	}
	return "(" + term + ")"
}
