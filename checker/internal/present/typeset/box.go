// Package typeset sets claims as a paper would, for HTML with MathML and for LaTeX.
//
// A parsed claim becomes a tree of boxes, which fixes every word, sign and bracket. The two writers
// only spell that tree out. Logic is set in words, and a long condition as a list. A reader needs no rule
// of precedence beyond those of school algebra, and this one: what follows "then", "such that" or a
// colon reaches to the end of its bracket or of its item in a list.
package typeset

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A box is a piece of a typeset statement. It is never changed once built.
type box struct {
	kind  kind
	text  string
	parts []*box
	width int  // roughly, in characters
	depth int  // how deep its layouts nest
	prose bool // whether it has words, outside any display of cases
}

type kind uint8

const (
	row kind = iota // its parts, side by side

	// These hold text alone.
	words
	stressed // words that turn a statement's sense
	letters  // a word over an alphabet, such as "3 4^2"
	verbatim // a pattern
	name     // as the claim spells it
	numeral
	sign   // between two operands
	prefix // before one
	bound  // a bracket that does not stretch
	symbol // such as ∞ or min
	blank  // stands for a column of a family's table

	fraction
	root
	raised  // a base and its exponent
	lowered // a base and its subscript
	limits  // a large sign, what is under it, and perhaps what is over it
	fence   // one part between the two characters of its text
	cases   // rows of a value and its condition
	stack   // rows of one part, which read as one line
	matrix  // rows of entries

	// These stand only in running text.
	bullets
	display // one part, on a line of its own
	table   // rows of cells, of which the first is the head
	folded  // one part, behind its text

	// These mark their one part, and do not show.
	datum   // what may differ within a family
	formula // a whole formula or term of the claim
)

func leaf(k kind, text string) *box {
	b := &box{kind: k, text: text, width: utf8.RuneCountInString(text), prose: k == words}
	if k == sign {
		b.width += 1
	} else if k == name && greek[text] != "" {
		b.width = 1
	}
	return b
}

func build(k kind, text string, parts ...*box) *box {
	b := &box{kind: k, text: text, parts: parts}
	for _, part := range parts {
		b.depth = max(b.depth, part.depth)
		if k == fraction || k == limits || k == cases || k == stack || k == matrix {
			b.width = max(b.width, part.width+1)
		} else {
			b.width, b.prose = b.width+part.width, b.prose || part.prose
		}
	}
	if k == fence || k == root {
		b.width += 2
	}
	if k != row && k != datum {
		b.depth++
	}
	return b
}

func join(parts ...*box) *box { return build(row, "", parts...) }
func mark(b *box) *box        { return build(datum, "", b) }
func infix(left *box, operator string, right *box) *box {
	return join(left, leaf(sign, operator), right)
}

// bracket puts round brackets about a box. Those of a datum belong to it.
func bracket(b *box) *box {
	if b.kind == datum {
		return mark(bracket(b.parts[0]))
	}
	return build(fence, "()", b)
}

func separated(separator *box, items []*box) *box {
	var parts []*box
	for k, item := range items {
		if k > 0 {
			parts = append(parts, separator)
		}
		parts = append(parts, item)
	}
	return join(parts...)
}

func commas(items ...*box) *box { return separated(leaf(sign, ","), items) }

func apply(function *box, arguments ...*box) *box {
	return join(function, build(fence, "()", commas(arguments...)))
}

// say sets words, with a box in the place of each %.
func say(text string, boxes ...*box) *box {
	var parts []*box
	for k, piece := range strings.Split(text, "%") {
		if k > 0 {
			parts = append(parts, boxes[k-1])
		}
		if piece != "" {
			parts = append(parts, leaf(words, piece))
		}
	}
	return join(parts...)
}

// bare returns what shows of a box.
func (b *box) bare() *box {
	for b.kind == datum || b.kind == formula || b.kind == row && len(b.parts) == 1 {
		b = b.parts[0]
	}
	return b
}

// ending returns the last thing that shows in a box.
func (b *box) ending() *box {
	if b = b.bare(); b.kind == row && len(b.parts) > 0 {
		return b.parts[len(b.parts)-1].ending()
	}
	return b
}

// stop ends a sentence with a mark, unless it ends in something set apart.
func stop(b *box, punctuation string) *box {
	if k := b.ending().kind; k == bullets || k == display || k == table || k == folded {
		return b
	}
	return join(b, leaf(words, punctuation))
}

func (b *box) equal(c *box) bool {
	return b.kind == c.kind && b.text == c.text && slices.EqualFunc(b.parts, c.parts, (*box).equal)
}

// visit calls f on a box and, where f returns true, on its parts.
func (b *box) visit(f func(*box) bool) {
	if f(b) {
		for _, part := range b.parts {
			part.visit(f)
		}
	}
}

// greek has the names that are set as Greek letters. It lacks pi, which would read as the constant,
// and those that look like Latin letters.
var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
	"kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ",
	"phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ",
	"Xi": "Ξ", "Sigma": "Σ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
}

func isLetter(spelling string) bool { return len(spelling) == 1 || greek[spelling] != "" }

// subscripted splits a name such as x1 into its letter and its digits. Any other name has no digits.
func subscripted(spelling string) (letter, digits string) {
	if letter = strings.TrimRight(spelling, "0123456789"); isLetter(letter) && len(spelling) <= len(letter)+2 {
		return letter, spelling[len(letter):]
	}
	return spelling, ""
}
