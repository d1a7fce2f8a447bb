package typeset

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
)

// A Statement is a typeset claim, with all that is needed to read it.
type Statement struct {
	text    []*box // its paragraphs
	where   Notation
	assumes []string
}

// Notation is a list of definitions, and of notes on signs.
type Notation []definition

type definition struct {
	name   string // of what is defined; that of a note has spaces
	isNote bool
	line   *box
	needs  []string // the defined names in it
}

// Of typesets a theorem.
func Of(theorem *kernel.Theorem) *Statement {
	statement := ofClaim(theorem.Claim())
	statement.assumes = theorem.Assumes()
	return statement
}

// deepest keeps clear of the nesting at which a browser silently flattens its tree, and TeX gives up.
const deepest = 40

func ofClaim(claim kernel.Claim) (statement *Statement) {
	defer func() {
		if problem := recover(); problem != nil {
			if _, ok := problem.(unknown); !ok {
				panic(problem)
			}
			statement = &Statement{text: []*box{leaf(verbatim, claim.Statement())}}
		}
	}()
	d := &draft{setter: setter{taken: map[string]bool{}}}
	d.claim(claim)
	if join(d.boxes()...).depth > deepest {
		panic(unknown("nesting"))
	}
	for _, key := range d.notes {
		d.where = append(d.where, definition{name: "note on " + key, isNote: true, line: glossary()[key]})
	}
	return &d.Statement
}

// A draft is a statement that is being set.
type draft struct {
	setter
	Statement
}

// write adds a sentence as a paragraph.
func (d *draft) write(text string, boxes ...*box) {
	d.text = append(d.text, stop(say(text, boxes...), "."))
}

// reserve keeps the names in a claim's texts from being used for anything else.
func (d *draft) reserve(texts ...string) {
	for _, text := range texts {
		for token := range strings.FieldsFuncSeq(text, func(r rune) bool { return !check.InName(r) }) {
			d.taken[token] = true
		}
	}
}

// Share takes out the notation that several statements have in common, and returns it with what is left of them.
// A name is shared only if it, and each name that it rests on, means the same wherever it occurs in them.
func Share(statements []*Statement) (shared Notation, rest []*Statement) {
	uses, barred := map[string]Notation{}, map[string]bool{}
	var all Notation
	for _, s := range statements {
		for _, def := range s.where {
			if uses[def.name] == nil {
				all = append(all, def)
			} else if !uses[def.name][0].line.equal(def.line) {
				barred[def.name] = true
			}
			uses[def.name] = append(uses[def.name], def)
		}
		for _, b := range s.boxes() {
			b.visit(func(b *box) bool {
				if b.kind == name && !s.where.has(b.text) {
					barred[b.text] = true
				}
				return true
			})
		}
	}
	isLocal := func(spelling string) bool { return barred[spelling] || len(uses[spelling]) < 2 }
	for changed := true; changed; {
		changed = false
		for spelling, defs := range uses {
			needsLocal := func(def definition) bool { return slices.ContainsFunc(def.needs, isLocal) }
			if !isLocal(spelling) && slices.ContainsFunc(defs, needsLocal) {
				barred[spelling], changed = true, true
			}
		}
	}
	shared = slices.DeleteFunc(all, func(def definition) bool { return isLocal(def.name) })
	for _, s := range statements {
		own := slices.DeleteFunc(slices.Clone(s.where), func(def definition) bool { return shared.has(def.name) })
		rest = append(rest, &Statement{s.text, own, s.assumes})
	}
	return shared, rest
}

func (n Notation) has(spelling string) bool {
	return slices.ContainsFunc(n, func(def definition) bool { return def.name == spelling })
}

// split returns the lines of the definitions and of the notes.
func (n Notation) split() (definitions, notes []*box) {
	for _, def := range n {
		if def.isNote {
			notes = append(notes, def.line)
		} else {
			definitions = append(definitions, def.line)
		}
	}
	return definitions, notes
}

// boxes returns the paragraphs and the definitions.
func (s *Statement) boxes() []*box {
	definitions, _ := s.where.split()
	return slices.Concat(s.text, definitions)
}

func (s *Statement) assumption() string {
	if len(s.assumes) == 0 {
		return ""
	}
	return "Assumes " + strings.Join(s.assumes, " and ") + "."
}
