package typeset

import (
	"strings"
	"unicode/utf8"
)

// Neither MathML nor TeX breaks a formula of ours across lines unaided. So running text is cut into
// words, blocks and short runs of mathematics, and a line may break between any two of these.

// runWidth is the width from which a run of mathematics ends at the next sign.
const runWidth = 14

// A medium spells out the pieces of running text.
type medium interface {
	mathematics(run []*box)
	text(*box)  // words, stressed, letters or verbatim
	block(*box) // bullets, display, table, folded or formula
}

type flow struct {
	medium
	run   []*box
	width int
}

func pour(m medium, b *box) {
	f := &flow{medium: m}
	f.add(b)
	f.flush()
}

func (f *flow) flush() {
	if len(f.run) > 0 {
		f.mathematics(f.run)
	}
	f.run, f.width = nil, 0
}

func (f *flow) add(b *box) {
	switch b.kind {
	case row, datum:
		for _, part := range b.parts {
			f.add(part)
		}
	case words:
		// Punctuation stays with the mathematics before it.
		if len(f.run) > 0 && strings.ContainsAny(b.text[:1], ",.:;") {
			f.run, b = append(f.run, leaf(words, b.text[:1])), leaf(words, b.text[1:])
		}
		fallthrough
	case stressed, letters, verbatim:
		f.flush()
		f.text(b)
	case bullets, display, table, folded, formula:
		f.flush()
		f.block(b)
	default:
		if mayBreak(b) {
			left, right := b.ends()
			f.add(join(leaf(bound, left), b.parts[0], leaf(bound, right)))
			return
		}
		f.run, f.width = append(f.run, b), f.width+b.width
		if b.kind == sign && b.text != " " && f.width > runWidth {
			f.flush()
		}
	}
}

// mayBreak reports whether a line may break within a pair of brackets, which then cannot stretch.
func mayBreak(b *box) bool {
	return b.kind == fence && b.text != "||" && (b.prose || b.width > lineWidth || b.width > 2*runWidth && !isTall(b))
}

// isTall reports whether brackets should stretch about a term.
func isTall(b *box) (tall bool) {
	b.visit(func(b *box) bool {
		tall = tall || b.kind == fraction || b.kind == limits || b.kind == cases || b.kind == matrix
		return !tall
	})
	return tall
}

// ends returns the two brackets of a fence.
func (b *box) ends() (left, right string) {
	_, size := utf8.DecodeRuneInString(b.text)
	return b.text[:size], b.text[size:]
}
