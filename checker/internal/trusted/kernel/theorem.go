package kernel

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
)

// A Theorem is a claim whose proof has been verified. Only Verify makes one.
type Theorem struct {
	id, kind string
	claim    Claim
	proof    Proof
	assumes  []string
}

// Verify checks the proof, given theorems by id. Since a Theorem exists only
// once it is verified, dependencies cannot form a cycle.
func (cert *Certificate) Verify(theorems map[string]*Theorem) (theorem *Theorem, err error) {
	given := map[string]check.Given{}
	for _, id := range cert.Dependencies() {
		if t := theorems[id]; t != nil && t.claim != nil && t.id == id {
			given[id] = check.Given{Claim: t.claim, Assumes: t.Assumes()}
		}
	}
	c := cert.check.With(given)
	defer c.Catch(&err)
	c.At(cert.Claim)
	kindNamed(cert.Kind).verify(c, cert.Claim, cert.Proof)
	return &Theorem{cert.ID, cert.Kind, cert.Claim, cert.Proof, c.Assumptions()}, nil
}

func (t *Theorem) ID() string   { return t.id }
func (t *Theorem) Kind() string { return t.kind }
func (t *Theorem) Claim() Claim { return t.claim }
func (t *Theorem) Proof() Proof { return t.proof }

// Assumes lists what the verdict rests on beyond arithmetic.
func (t *Theorem) Assumes() []string { return slices.Clone(t.assumes) }

// WithoutProof returns the same theorem, letting go of the proof's memory.
func (t *Theorem) WithoutProof() *Theorem { return &Theorem{t.id, t.kind, t.claim, nil, t.assumes} }
