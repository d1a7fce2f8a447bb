package coq

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file has the text around the statements and the data.

// modules lists the prelude, each file after those that it requires.
var modules = []string{"Definitions", "Laws", "Syntax", "Polynomials", "Normal", "Replay"}

const proofsHead = `(* Each claim and its steps as data, and the run of Replay.replay that accepts them. *)
From Coq Require Import BinNums BinInt.
From Coq Require List QArith_base.
From Beatty Require Laws.
From Beatty Require Import Syntax Replay.

`

// The first run is there to name the step that fails. Qed makes the one that counts.
const derivationText = `Definition cited_%[1]s : list expr := %[2]s.
Definition steps_%[1]s := %[4]s.
Lemma accepted_%[1]s : replay cited_%[1]s claim_%[1]s %[3]d steps_%[1]s = Accepted.
Proof. vm_compute. reflexivity. Qed.
Lemma valid_%[1]s%[5]s : valid claim_%[1]s.
Proof. exact (replay_sound cited_%[1]s %[6]s _ _ _ accepted_%[1]s). Qed.
`

const theoremsHead = `(* The theorems. To know what they say, read this file and Definitions.v.
   exact_no_check leaves the comparison of a proof with its statement to Qed, where Coq's kernel makes it. *)
From Beatty Require Import Definitions.
From Beatty Require Syntax Proofs.
Open Scope R_scope.
`

const makeRules = `COQC = coqc
COQCHK = coqchk

all: Theorems.vo

# check has coqchk go over this project and all of the library that it loads. check-own trusts the library.
check: all
	$(COQCHK) -silent -o -Q . Beatty Beatty.Theorems
check-own: all
	$(COQCHK) -silent -Q . Beatty $(MODULES:%=-norec Beatty.%)

%.vo: %.v
	$(COQC) -q -noglob -Q . Beatty $<

.PHONY: all check check-own
`

func files(proofs, theorems string) (all []File) {
	for _, module := range modules {
		text, _ := prelude.ReadFile("prelude/" + module + ".v") // it is embedded
		all = append(all, File{module + ".v", string(text)})
	}
	all = append(all, File{"Proofs.v", proofs}, File{"Theorems.v", theorems})

	var names, sources, order string
	for k, file := range all {
		names, sources = names+" "+strings.TrimSuffix(file.Name, ".v"), sources+file.Name+"\n"
		if k > 0 {
			order += fmt.Sprintf("%so: %so\n", file.Name, all[k-1].Name)
		}
	}
	return append(all, File{"_CoqProject", "-Q . Beatty\n" + sources},
		File{"Makefile", "MODULES =" + names + "\n" + makeRules + "\n" + order})
}

func (r *result) hypothesis() string {
	return fmt.Sprintf(`
(* %[1]s, of the kind %[2]s, is not proved here. A theorem that needs it has it as a hypothesis. *)
Definition %[3]s : Prop :=
%[4]s.
Local Lemma valid'%[3]s : %[3]s -> Syntax.valid Proofs.claim_%[3]s.
Proof. exact_no_check (fun h : %[3]s => %[5]s). Qed.
`, r.ID, r.Kind, r.Name, r.statement(), r.validity("h"))
}

func (r *result) theorem() string {
	var premises, binders string
	proof := "Proofs.valid_" + r.Name
	for k, h := range r.given {
		premises += "  " + h.Name + " ->\n"
		binders += fmt.Sprintf(" (h'%d : %s)", k, h.Name)
		proof += fmt.Sprintf(" (valid'%s h'%d)", h.Name, k)
	}
	if len(r.symbols) == 0 {
		proof += " Syntax.blank"
	} else {
		cases := map[syntax.Type]string{}
		for k, symbol := range r.symbols {
			binders += fmt.Sprintf(" (f'%d : %s)", k, typeOf(symbol))
			cases[symbol.Body.Type] += fmt.Sprintf("%d%%nat => f'%d", k, k)
			for i := range symbol.Arity {
				cases[symbol.Body.Type] += fmt.Sprintf(" (xs %d%%nat)", i)
			}
			cases[symbol.Body.Type] += " | "
		}
		proof += fmt.Sprintf(" (Syntax.World (Syntax.free Syntax.blank)\n"+
			"  (fun k xs => match k with %s_ => 0 end) (fun k xs => match k with %s_ => Logic.False end))",
			cases[syntax.Term], cases[syntax.Condition])
	}
	if binders != "" {
		proof = "fun" + binders + " => " + proof
	}
	return fmt.Sprintf("\n(* %s *)\nTheorem %s :\n%s%s.\nProof. exact_no_check (%s). Qed.\n",
		r.ID, r.Name, premises, r.statement(), proof)
}

// validity turns a proof of the statement into a proof that the data is valid.
func (g goal) validity(proof string) string {
	for k, symbol := range g.symbols {
		field, binders, args := "function", "", "Syntax.none"
		if symbol.Body.Type == syntax.Condition {
			field = "condition"
		}
		for i := range symbol.Arity {
			binders += fmt.Sprintf("fun x%d => ", i)
			args = fmt.Sprintf("(Syntax.push x%d %s)", symbol.Arity-1-i, args)
		}
		proof += fmt.Sprintf(" (%sSyntax.%s w %d %s)", binders, field, k, args)
	}
	return "fun w : Syntax.world => " + proof
}

// assumptions asks once for the axioms behind all the theorems.
func assumptions(theorems []Item) string {
	var text strings.Builder
	text.WriteString("\nDefinition all'theorems :=\n")
	for _, theorem := range theorems {
		fmt.Fprintf(&text, "  let _ := %s in\n", theorem.Name)
	}
	return text.String() + "  Logic.I.\nPrint Assumptions all'theorems.\n"
}
