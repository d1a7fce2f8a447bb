// Package cert writes certificates in the format of schema/README.md, and names
// the ways in which a prover can end without one.
//
// A prover builds the claim and the proof as values:
//
//	Map(
//		F("defs", ListOf(defs, Text).OmitEmpty()),
//		F("slope", Number(slope)),
//		F("window", ListOf(window, Show).Flow()),
//		F("pieces", List(Row(F("interval", Show(piece)), F("time", Int(3))))),
//	)
//
// Fields keep their order, so equal values give equal bytes.
package cert

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
)

// Certificate is one YAML document.
type Certificate struct {
	Format int    // 2 for the syntax and kinds that need it; if zero, 1
	ID     string // if empty, DefaultID
	Kind   string
	Cites  string // optional
	Claim  Value
	Proof  Value
}

// Bytes returns the text of the certificate.
func (c Certificate) Bytes() []byte {
	if c.ID == "" {
		c.ID = c.DefaultID()
	}
	if c.Proof.shape == absent {
		c.Proof = Map()
	}
	document := Map(
		F("format", Int(max(c.Format, 1))),
		F("id", Text(c.ID)),
		F("kind", Text(c.Kind)),
		F("cites", Text(c.Cites).OmitEmpty()),
		F("claim", c.Claim),
		F("proof", c.Proof),
	)
	return appendBlock(nil, &document, 0)
}

// DefaultID returns the kind and a digest of the claim, so that different
// claims have different ids and a new proof of the same claim keeps its id.
func (c Certificate) DefaultID() string {
	digest := sha256.Sum256(appendInline(nil, &c.Claim, true))
	return c.Kind + "-" + hex.EncodeToString(digest[:6])
}

// ValidID reports whether id meets the condition format.id.
func ValidID(id string) bool {
	for i := range len(id) {
		if c := id[i]; !isDigit(c) && !isLetter(c) && (i == 0 || !strings.ContainsRune("._-", rune(c))) {
			return false
		}
	}
	return id != "" && len(id) <= 100
}
