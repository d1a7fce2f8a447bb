// Package kernel is the trusted part of certcheck. It turns a document into a
// typed claim and proof, and it alone can turn those into a Theorem.
//
// The rules are specified, with the reasons they are sound, in schema/. Every
// certificate rests on this package and, from the bottom up, on these below it:
//
//	condition   how a check fails
//	number      exact arithmetic in Q(√r), and intervals
//	check       documents, limits, and what a rule is given
//	syntax      the formula language as trees
//	eval        the values of formulas
//	decode      claims and proofs from documents
//
// Beyond those it rests on the package in rules/ that kinds.go names for its kind,
// and on the rules which that one imports. docs/trust.md has the table.
//
// Every error from this package is a *condition.Error.
package kernel

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/decode"
	"beattycert/checker/internal/trusted/kernel/number"
)

// LatestFormat is the last of the formats that the kernel reads. A kind means the same in each that has it.
const LatestFormat = 2

// A Certificate is a well-formed document that has not been verified.
type Certificate struct {
	Format          int
	ID, Kind, Cites string
	Line            int
	Claim           Claim
	Proof           Proof
	check           *check.Check
}

type envelope struct {
	Format number.Integer `key:"format"`
	ID     string         `key:"id"`
	Kind   string         `key:"kind"`
	Cites  string         `key:"cites?"`
	Claim  *check.Node    `key:"claim"`
	Proof  *check.Node    `key:"proof"`
}

// Parse reads one document.
func Parse(doc *check.Node, limits check.Limits) (cert *Certificate, err error) {
	c := check.New(doc, limits)
	defer c.Catch(&err)
	format := readFormat(c, doc)
	var head envelope
	decode.Into(c, doc, &head)
	c.At(&head.ID)
	condition.Require(ValidID(head.ID), "format.id",
		"the id %.110q is not 1 to 100 letters, digits, '.', '_' or '-', starting with a letter or digit", head.ID)
	c.At(&head.Kind)
	claim, proof := readClaim(c, head.Kind, format, head.Claim)
	decode.Into(c, head.Proof, proof)
	return &Certificate{format, head.ID, head.Kind, head.Cites, doc.Line, claim, proof, c}, nil
}

// readFormat comes before the envelope, since a later format may have other keys.
func readFormat(c *check.Check, doc *check.Node) int {
	node := doc.Get("format")
	if node == nil {
		return LatestFormat // the envelope will miss the key
	}
	var format number.Integer
	decode.Into(c, node, &format)
	condition.Require(format.Cmp(number.Int(LatestFormat)) <= 0, "format.version",
		"format %v is newer than this certcheck, which reads up to format %d; upgrade certcheck", format, LatestFormat)
	condition.Require(format.Sign() > 0, "format.version", "there is no format %v", format)
	k, _ := format.Int64()
	return int(k)
}

// ParseClaim reads a claim of any format that comes without a proof, as in a lock file.
func ParseClaim(kind string, node *check.Node, limits check.Limits) (claim Claim, err error) {
	c := check.New(node, limits)
	defer c.Catch(&err)
	claim, _ = readClaim(c, kind, LatestFormat, node)
	return claim, nil
}

// ValidID reports whether a certificate may have this id.
func ValidID(id string) bool {
	for k, r := range id {
		isPunctuation := r == '.' || r == '_' || r == '-'
		if !check.IsLetter(r) && !check.IsDigit(r) && (k == 0 || !isPunctuation) {
			return false
		}
	}
	return id != "" && len(id) <= 100
}

// Shed lets go of a claim's parsed formulas. Afterwards the claim can be stated, compared and cited, but not verified.
func Shed(claim Claim) {
	if holder, ok := claim.(interface{ Shed() }); ok {
		holder.Shed()
	}
}

// Dependencies lists the ids of the theorems that Verify needs.
func (cert *Certificate) Dependencies() []string {
	if proof, ok := cert.Proof.(interface{ Dependencies() []string }); ok {
		return proof.Dependencies()
	}
	return nil
}
