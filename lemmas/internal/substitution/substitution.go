// Package substitution finds a primitive substitution that generates the gaps
// between the visits of a quadratic rotation to a window, or tests one that is
// proposed (schema/substitution.md).
//
// The translations of the first-return map T lie in the lattice Λ = Z + ξZ. A
// unit ε with εΛ = Λ and |ε| < 1 scales T to the map that T induces on a smaller
// set. If the similarity ψ(x) = εx + s also respects the cuts of T, then each
// ψ(V_a) follows one word σ(a) until it returns, and σ is the substitution.
//
// The search first takes the pieces of T as the letters, and tries the few
// shifts s that put a cut on the orbit of another. Failing that, it induces on
// ever shorter intervals [x, x + L) and carries the cuts along. Rescaled by L,
// the cuts have bounded denominators and bounded conjugates, so their picture
// repeats. The steps before the repetition are the coding, and those within it
// are the substitution. Its length is known beforehand: the period of ξ's
// continued fraction, times the order of ε on the ends of the window modulo Λ.
package substitution

import (
	"slices"
	"strings"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/returns"
	"beattycert/ring"
)

var zero, one = ring.Int(0), ring.Int(1)

// DefaultLimit bounds the size of a substitution: the letters in its rules, each
// counted 1 + (d/100)² times if the eigenvalue has d digits.
const DefaultLimit = 100_000

// smallAlphabet is the most letters for which the matrix is worth writing out.
const smallAlphabet = 8

// A Substitution generates the gaps of a first-return map.
type Substitution struct {
	Scale, Shift ring.Number // ψ(x) = Scale·x + Shift
	Induced      bool        // ψ conjugates the map to a first-return map, ends included

	pieces  returns.Partition
	names   []string // of the alphabet
	letters []block  // the alphabet
	entry   []block  // the letters of coding[0]
	coding  []step   // coding[0] is in the indices of pieces.Gaps()
	steps   []step
}

// Find returns a substitution for the gaps of v, whose partition is pieces.
func Find(v returns.Visits, pieces returns.Partition, limit int) (*Substitution, error) {
	unit, err := unitOf(v.Slope, limit)
	if err != nil {
		return nil, err
	}
	if s := direct(v, pieces, unit); s != nil && s.steps[0].size() <= limit {
		return s, nil
	}
	return renormalise(v, pieces, unit, limit)
}

// Eigenvalue returns the Perron eigenvalue.
func (s *Substitution) Eigenvalue() ring.Number { return s.Scale.Abs().Inv() }

// Size returns the number of letters, of steps in the coding, and of steps in the substitution.
func (s *Substitution) Size() (letters, coding, steps int) {
	return len(s.letters), len(s.coding), len(s.steps)
}

// IsSmall reports whether the alphabet is small enough to be shown in detail.
func (s *Substitution) IsSmall() bool { return len(s.letters) <= smallAlphabet }

// Rules returns the rules of the substitution, or nil if it has several steps.
func (s *Substitution) Rules() []string {
	if len(s.steps) > 1 {
		return nil
	}
	return s.steps[0].rules(s.names, s.names)
}

// Coding returns the gap word of each letter, or nil if the coding has several steps.
func (s *Substitution) Coding() []string {
	if len(s.coding) > 1 {
		return nil
	}
	return s.coding[0].rules(s.names, gapNames(s.pieces))
}

// OnGaps reports whether the letters are the gaps themselves.
func (s *Substitution) OnGaps() bool {
	return !slices.ContainsFunc(s.names, func(name string) bool { return !isGap(name) })
}

// Certificate returns the substitution certificate, with the facts of language
// about the factors. The visits v are those of returns.Visits.OneSided.
func (s *Substitution) Certificate(v returns.Visits, language Language) (cert.Certificate, error) {
	link, err := v.LinkField()
	if err != nil {
		return cert.Certificate{}, err
	}
	var letters, entry []cert.Value
	for i, frequency := range frequencies(s.letters) {
		letters = append(letters, s.letters[i].row(s.names[i], cert.F("frequency", cert.Number(frequency))))
	}
	for i, name := range s.namesAfter(s.coding, 0) {
		entry = append(entry, s.entry[i].row(name))
	}
	var rows, polynomial cert.Value
	if s.IsSmall() {
		m := incidence(len(s.letters), s.steps)
		rows = cert.ListOf(m, spaced)
		polynomial = spaced(m.polynomial())
	}
	return cert.Certificate{
		Kind: "substitution",
		Claim: v.Claim(
			cert.F("letters", cert.List(letters...)),
			cert.F("coding", s.stepList(gapNames(s.pieces), s.coding)),
			cert.F("substitution", s.stepList(s.names, s.steps)),
			cert.F("similarity", cert.Row(cert.F("scale", cert.Number(s.Scale)), cert.F("shift", cert.Number(s.Shift)))),
			cert.F("eigenvalue", cert.Number(s.Eigenvalue())),
			cert.F("induced", cert.Flag(s.Induced)),
			cert.F("matrix", rows),
			cert.F("polynomial", polynomial),
			cert.F("rename", cert.ListOf(language.Rename, cert.Text).Flow().OmitEmpty()),
			cert.F("factors", cert.ListOf(language.Factors, Factors.row).OmitEmpty()),
		),
		Proof: cert.Map(link, pieceField(s.pieces), cert.F("entry", cert.List(entry...))),
	}, nil
}

// Matrix returns the incidence matrix as PARI/GP reads one: [2, 1; 1, 0], or Mat(2).
func (s *Substitution) Matrix() string {
	var rows []string
	for _, row := range incidence(len(s.letters), s.steps) {
		rows = append(rows, listed(row, ", "))
	}
	if len(rows) == 1 {
		return "Mat(" + rows[0] + ")"
	}
	return "[" + strings.Join(rows, "; ") + "]"
}

// namesAfter returns the names of the letters that steps[i] defines.
func (s *Substitution) namesAfter(steps []step, i int) []string {
	if i == len(steps)-1 {
		return s.names
	}
	return alphabet(len(steps[i]))
}

// stepList writes steps, the first of which has words in the given letters.
func (s *Substitution) stepList(before []string, steps []step) cert.Value {
	list := make([]cert.Value, len(steps))
	for i, st := range steps {
		names := s.namesAfter(steps, i)
		list[i] = cert.ListOf(st.rules(names, before), cert.Text)
		before = names
	}
	return cert.List(list...)
}

func pieceField(pieces returns.Partition) cert.Field {
	return cert.F("pieces", cert.ListOf(pieces, func(p returns.Piece) cert.Value { return p.Row() }))
}

func spaced(numbers []ring.Number) cert.Value { return cert.Text(listed(numbers, " ")) }

func listed(numbers []ring.Number, separator string) string {
	texts := make([]string, len(numbers))
	for i, x := range numbers {
		texts[i] = x.String()
	}
	return strings.Join(texts, separator)
}
