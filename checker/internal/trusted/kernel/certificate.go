// Package kernel is the trusted part of certcheck. It turns a document into a
// typed claim and proof, and it alone can turn those into a Theorem.
//
// The rules are specified, with the reasons they are sound, in schema/. Each
// function here follows its paragraph there, and each call of require or fail
// names one condition from it. To read the kernel, take the files in this order:
//
//	certificate, condition, work, decode   documents, failures and limits
//	number, word, interval                 exact arithmetic in Q(√r)
//	syntax, text, evaluate, logic          the formula language
//	linear, cell, count, parts             the cell rule
//
// The rest are the kinds, which can be read apart: forall; shifts; tower; walk
// and runs; returns; substitution, perron and factors; inequality and polynomial; digits.
//
// A failed condition unwinds to the exported entry point, which returns it as
// an *Error. So a rule that returns has passed every condition it states.
package kernel

import (
	"maps"
	"slices"
	"strings"
)

// A Claim is what a certificate asserts.
type Claim interface {
	// Statement says it in words, from the claim's fields alone.
	Statement() string
	// compile parses the formulas among those fields.
	compile(c *check)
}

// A Proof is the evidence for a claim of its own kind.
type Proof interface {
	verify(c *check, claim Claim)
}

var kinds = map[string]func() (Claim, Proof){
	"for-all":        func() (Claim, Proof) { return new(ForAll), new(FormulaProof) },
	"counterexample": func() (Claim, Proof) { return new(Counterexample), new(CounterexampleProof) },
	"shift-set":      func() (Claim, Proof) { return new(ShiftSet), new(ShiftSetProof) },
	"walk-extrema":   func() (Claim, Proof) { return new(WalkExtrema), new(WalkProof) },
	"rotation-walk":  func() (Claim, Proof) { return new(RotationWalk), new(Tower) },
	"first-return":   func() (Claim, Proof) { return new(FirstReturn), new(FirstReturnProof) },
	"substitution":   func() (Claim, Proof) { return new(Substitution), new(SubstitutionProof) },
	"foreign-word":   func() (Claim, Proof) { return new(ForeignWord), new(ForeignWordProof) },
	"inequality":     func() (Claim, Proof) { return new(Inequality), new(InequalityProof) },
	"digit-swap":     func() (Claim, Proof) { return new(DigitSwap), new(DigitSwapProof) },
}

// Kinds lists the kinds of certificate, sorted.
func Kinds() []string { return slices.Sorted(maps.Keys(kinds)) }

// The classical theorems that a verdict may rest on.
const (
	weyl            = "Weyl's equidistribution theorem"
	perronFrobenius = "the Perron–Frobenius theorem"
)

// A Certificate is a well-formed document that has not been verified.
type Certificate struct {
	ID, Kind, Cites string
	Line            int
	Claim           Claim
	Proof           Proof
	check           check
}

type envelope struct {
	Format Integer `key:"format"`
	ID     string  `key:"id"`
	Kind   string  `key:"kind"`
	Cites  string  `key:"cites?"`
	Claim  *Node   `key:"claim"`
	Proof  *Node   `key:"proof"`
}

// Parse reads one document. Every error from this package is an *Error.
func Parse(doc *Node, limits Limits) (cert *Certificate, err error) {
	c := newCheck(doc, limits)
	defer c.catch(&err)
	// A later format may have other keys, so its number is read first.
	if format := doc.Get("format"); format != nil {
		var version Integer
		c.decode(format, &version)
		require(version.Cmp(one) <= 0, "format.version", "format %v is newer than this certcheck, which reads format 1; upgrade certcheck", version)
		require(version.Cmp(one) >= 0, "format.version", "there is no format %v", version)
	}
	var head envelope
	c.decode(doc, &head)
	c.at(&head.ID)
	require(ValidID(head.ID), "format.id", "the id %.110q is not 1 to 100 letters, digits, '.', '_' or '-', starting with a letter or digit", head.ID)
	c.at(&head.Kind)
	claim, proof := c.claim(head.Kind, head.Claim)
	c.decode(head.Proof, proof)
	return &Certificate{head.ID, head.Kind, head.Cites, doc.Line, claim, proof, *c}, nil
}

// ParseClaim reads a claim that comes without a proof, as in a lock file.
func ParseClaim(kind string, node *Node, limits Limits) (claim Claim, err error) {
	c := newCheck(node, limits)
	defer c.catch(&err)
	claim, _ = c.claim(kind, node)
	return claim, nil
}

func (c *check) claim(kind string, node *Node) (Claim, Proof) {
	require(kinds[kind] != nil, "format.kind", "unknown kind %.40q; this certcheck knows %s", kind, strings.Join(Kinds(), ", "))
	claim, proof := kinds[kind]()
	c.decode(node, claim)
	claim.compile(c)
	return claim, proof
}

// ValidID reports whether a certificate may have this id.
func ValidID(id string) bool {
	foreign := func(r rune) bool { return r > 'z' || !isNameByte(byte(r)) && r != '.' && r != '-' }
	return id != "" && len(id) <= 100 && (isLetter(id[0]) || isDigit(id[0])) && !strings.ContainsFunc(id, foreign)
}

// Dependencies lists the ids of the theorems that Verify needs.
func (cert *Certificate) Dependencies() (ids []string) {
	if proof, ok := cert.Proof.(*WalkProof); ok {
		for _, part := range proof.Parts {
			ids = append(ids, part.ID)
		}
	}
	return ids
}

// Verify checks the proof, given theorems by id. Since a Theorem exists only
// once it is verified, dependencies cannot form a cycle.
func (cert *Certificate) Verify(given map[string]*Theorem) (theorem *Theorem, err error) {
	c := cert.check
	c.given = given
	defer c.catch(&err)
	c.at(cert.Claim)
	cert.Proof.verify(&c, cert.Claim)
	return &Theorem{cert.ID, cert.Kind, cert.Claim, cert.Proof, c.assumes}, nil
}

// A Theorem is a claim whose proof has been verified.
type Theorem struct {
	id, kind string
	claim    Claim
	proof    Proof
	assumes  []string
}

func (t *Theorem) ID() string   { return t.id }
func (t *Theorem) Kind() string { return t.kind }
func (t *Theorem) Claim() Claim { return t.claim }
func (t *Theorem) Proof() Proof { return t.proof }

// Assumes lists what the verdict rests on beyond arithmetic.
func (t *Theorem) Assumes() []string { return slices.Clone(t.assumes) }

// WithoutProof returns the same theorem, letting go of the proof's memory.
func (t *Theorem) WithoutProof() *Theorem { return &Theorem{t.id, t.kind, t.claim, nil, t.assumes} }
