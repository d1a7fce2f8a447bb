package kernel

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/decode"
	"beattycert/checker/internal/trusted/kernel/list"
)

// A Claim is what a certificate asserts.
type Claim = check.Claim

// A Proof points to the struct that holds the evidence for a claim of its own kind.
type Proof any

// A kind ties a name to the types of a claim and a proof, and to the rule that relates them.
type kind struct {
	name   string
	format int
	blank  func() (Claim, Proof)
	verify func(*check.Check, Claim, Proof)
}

// claimPointer says that *C is a Claim.
type claimPointer[C any] interface {
	*C
	Claim
}

// rule makes a kind from the Verify method of its proof, whose signature gives the two types.
func rule[P, C any, PC claimPointer[C]](name string, format int, verify func(*P, *check.Check, PC)) kind {
	return kind{
		name:   name,
		format: format,
		blank:  func() (Claim, Proof) { return PC(new(C)), new(P) },
		verify: func(c *check.Check, claim Claim, proof Proof) { verify(proof.(*P), c, claim.(PC)) },
	}
}

// Kinds lists the kinds of certificate, sorted.
func Kinds() []string {
	return slices.Sorted(slices.Values(list.Map(kinds, func(k kind) string { return k.name })))
}

// FormatOf returns the first format that has a kind, or 0 if none has.
func FormatOf(name string) int { return kindNamed(name).format }

func kindNamed(name string) kind {
	for _, k := range kinds {
		if k.name == name {
			return k
		}
	}
	return kind{}
}

// readClaim returns the claim of a document in some format, and a blank proof for it.
func readClaim(c *check.Check, name string, format int, node *check.Node) (Claim, Proof) {
	k := kindNamed(name)
	if k.format == 0 {
		condition.Fail("format.kind", "unknown kind %.40q; this certcheck knows %s", name, strings.Join(Kinds(), ", "))
	}
	condition.Require(k.format <= format, "format.kind", "the kind %s needs format %d", name, k.format)
	claim, proof := k.blank()
	decode.Into(c, node, claim)
	claim.Compile(c)
	return claim, proof
}
