package coq

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
)

// reserved has Coq's keywords, and the names that Theorems.v relies on.
var reserved = strings.Fields(`
	as at by cofix else end exists exists2 fix for forall fun if in let match mod return then using where with
	Axiom CoFixpoint Definition Eval Fixpoint Hypothesis IF Inline Parameter Prop SProp Set Theorem Type Variable
	R Z IZR sqrt floor If ceil round frac abs min max modulo power sum least greatest iterate`)

// local spells a name of a formula. A certificate's names have no primes, so no two become one.
func local(name string) string {
	if slices.Contains(reserved, name) {
		return name + "'"
	}
	return name
}

// fresh makes a name from an id that no other result has.
func (x *exporter) fresh(id string) string {
	name := strings.NewReplacer("-", "_", ".", "_").Replace(id)
	if !check.IsLetter(rune(name[0])) {
		name = "c_" + name
	}
	for name = local(name); x.taken[name]; {
		name += "'"
	}
	x.taken[name] = true
	return name
}
