// Package explain tells a verified proof in mathematical terms.
//
// It takes only a kernel.Theorem, so everything that it says has been checked.
// An explanation is a list of headings, paragraphs and tables, which the
// terminal and the HTML report each lay out in their own way. It follows the
// paragraph "Why" on the kind's page in schema/, with the certificate's own data.
package explain

import (
	"fmt"
	"math"
	"strings"

	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
	"beattycert/checker/internal/trusted/kernel/rules/inequality"
	"beattycert/checker/internal/trusted/kernel/rules/morphic"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
)

// A Block is a heading, a paragraph or a table: exactly one is set.
type Block struct {
	Heading, Text string
	Table         *Table
	Depth         int // of a paragraph in a nested list, from 1; the text has its own number
}

// A Table has rows as long as its Head. Omitted counts the rows cut from its end.
type Table struct {
	Head    []string
	Rows    [][]Entry
	Omitted int
}

// An Entry is an exact value, with its decimal value if that reads differently.
type Entry struct{ Exact, Decimal string }

// An Explanation tells one proof. Cut is set if anything was left out.
type Explanation struct {
	Blocks []Block
	Cut    bool
	most   int
}

// precision is the number of digits in a decimal value.
const precision = 7

// All asks Proof to cut nothing.
const All = math.MaxInt

// Proof explains a theorem that still has its proof, keeping each table and list to most rows.
func Proof(theorem *kernel.Theorem, most int) *Explanation {
	x := &Explanation{most: most}
	switch proof := theorem.Proof().(type) {
	case *cells.FormulaProof:
		x.formula(about(&theorem.Claim().(*cells.ForAll).Predicate), proof)
	case *cells.CounterexampleProof:
		x.counterexample(theorem.Claim().(*cells.Counterexample), proof)
	case *cells.ShiftSetProof:
		x.shiftSet(theorem.Claim().(*cells.ShiftSet), proof)
	case *walk.Proof:
		x.walkExtrema(theorem.Claim().(*walk.Claim), proof)
	case *towers.Tower:
		x.rotationWalk(theorem.Claim().(*towers.RotationWalk), proof)
	case *returns.Proof:
		x.firstReturn(theorem.Claim().(*returns.Claim), proof)
	case *substitution.Proof:
		x.substitution(theorem.Claim().(*substitution.Claim), proof)
	case *substitution.ForeignWordProof:
		x.foreignWord(theorem.Claim().(*substitution.ForeignWord), proof)
	case *inequality.Proof:
		x.inequality(theorem.Claim().(*inequality.Claim), proof)
	case *morphic.Proof:
		x.morphicBound(theorem.Claim().(*morphic.Claim), proof)
	case *digits.Proof:
		x.digitSwap(theorem.Claim().(*digits.Claim), proof)
	case *sequences.Proof:
		x.sequences(theorem.Claim().(*sequences.Claim), proof)
	case *automata.Proof:
		x.automata(theorem.Claim().(*automata.Claim), proof)
	case *derivation.Proof:
		x.derivation(theorem.Claim().(*derivation.Claim), proof)
	default:
		x.outline(theorem.Kind(), value.OfProof(proof))
	}
	return x
}

func (x *Explanation) heading(format string, args ...any) {
	x.Blocks = append(x.Blocks, Block{Heading: fmt.Sprintf(format, args...)})
}

func (x *Explanation) say(format string, args ...any) {
	x.Blocks = append(x.Blocks, Block{Text: fmt.Sprintf(format, args...)})
}

// table adds a row for each item. The head's columns are separated by " | ".
func table[T any](x *Explanation, head string, items []T, row func(*T) []Entry) {
	t := &Table{Head: strings.Split(head, " | "), Omitted: max(len(items)-x.most, 0)}
	for k := range len(items) - t.Omitted {
		t.Rows = append(t.Rows, row(&items[k]))
	}
	if x.Cut = x.Cut || t.Omitted > 0; len(items) > 0 {
		x.Blocks = append(x.Blocks, Block{Table: t})
	}
}

// each tells of each item at length, and so stops sooner than a table does.
func each[T any](x *Explanation, what string, items []T, tell func(*T)) {
	shown := min(len(items), max(x.most/4, 3))
	for k := range shown {
		tell(&items[k])
	}
	if more := len(items) - shown; more > 0 {
		x.Cut = true
		x.say("... and %s, not shown.", show.Count(more, "more "+what))
	}
}

// listed joins items, as far as the limit allows.
func listed[T any](x *Explanation, items []T, separator string, text func(T) string) string {
	var texts []string
	for k, item := range items {
		if k/2 == x.most {
			x.Cut = true
			texts = append(texts, fmt.Sprintf("... (%d more)", len(items)-k))
			break
		}
		texts = append(texts, text(item))
	}
	return strings.Join(texts, separator)
}

// spaced puts text that has parsed on one line.
func spaced(text string) string { return strings.Join(strings.Fields(text), " ") }

func plain(text string) Entry { return Entry{Exact: text} }

func entry(exact, near string) Entry {
	if exact == near {
		return plain(exact)
	}
	return Entry{exact, near}
}

func figure(x number.Num) Entry        { return entry(x.String(), show.Decimal(x, precision)) }
func interval(i number.Interval) Entry { return entry(i.String(), show.Interval(i, precision)) }

// String gives an entry as it stands in a sentence.
func (e Entry) String() string {
	if e.Decimal == "" {
		return e.Exact
	}
	return e.Exact + " ≈ " + e.Decimal
}

// A term is a multiple of a name, or a constant if the name is empty.
type term struct {
	factor number.Num
	name   string
}

// affine writes a sum of terms, without those that are zero.
func affine(terms ...term) string {
	var text strings.Builder
	for _, t := range terms {
		factor, sign := t.factor.String(), " + "
		compound := strings.Contains(factor, " ")
		if t.factor.IsZero() {
			continue
		} else if !compound && t.factor.Sign() < 0 {
			factor, sign = factor[1:], " - "
		}
		if text.Len() == 0 {
			sign = strings.Trim(sign, " +")
		}
		if compound && (t.name != "" || text.Len() > 0 && factor[0] == '-') || t.name != "" && strings.Contains(factor, "/") {
			factor = "(" + factor + ")"
		}
		if t.name != "" {
			factor = strings.TrimPrefix(factor+"*"+t.name, "1*")
		}
		text.WriteString(sign + factor)
	}
	if text.Len() == 0 {
		return "0"
	}
	return text.String()
}
