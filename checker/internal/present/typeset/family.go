package typeset

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// Form is equal for statements that differ only in their data: numbers, intervals, morphisms and tables.
func (s *Statement) Form() string {
	form := binary.AppendUvarint(nil, uint64(len(s.text)))
	for _, b := range s.boxes() {
		b.visit(func(b *box) bool {
			form = append(binary.AppendUvarint(append(form, byte(b.kind)), uint64(len(b.parts))), b.text...)
			form = append(form, '\n')
			return b.kind != datum
		})
	}
	return string(form) + s.assumption()
}

// A Family is one statement with blanks, and a table that fills them for each member.
type Family struct {
	Pattern *Statement
	columns [][]*box // by blank, then by member
}

// mostBlanks is how many columns a table can bear.
const mostBlanks = 16

// Fold makes a family of statements that have one Form. It returns nil if they differ in too many places.
func Fold(members []*Statement) *Family {
	f := &Family{Pattern: &Statement{assumes: members[0].assumes}}
	across := func(pick func(*Statement) *box) *box {
		var boxes []*box
		for _, member := range members {
			boxes = append(boxes, pick(member))
		}
		return f.merge(boxes)
	}
	for k := range members[0].text {
		f.Pattern.text = append(f.Pattern.text, across(func(s *Statement) *box { return s.text[k] }))
	}
	for k, def := range members[0].where {
		if !def.isNote { // the notes come last
			def.line = across(func(s *Statement) *box { return s.where[k].line })
			f.Pattern.where = append(f.Pattern.where, def)
		}
	}
	if len(f.columns) > mostBlanks {
		return nil
	}
	for _, member := range members {
		for _, def := range member.where {
			if !f.Pattern.where.has(def.name) {
				f.Pattern.where = append(f.Pattern.where, def)
			}
		}
	}
	return f
}

// merge returns what some boxes have in common, with a blank for each datum in which they differ.
func (f *Family) merge(boxes []*box) *box {
	first := boxes[0]
	if len(f.columns) > mostBlanks || !slices.ContainsFunc(boxes, func(b *box) bool { return !b.equal(first) }) {
		return first
	}
	down := func(pick func(*box) *box) *box {
		parts := make([]*box, len(boxes))
		for k, b := range boxes {
			parts[k] = pick(b)
		}
		return f.merge(parts)
	}
	if first.kind != datum {
		parts := make([]*box, len(first.parts))
		for k := range parts {
			parts[k] = down(func(b *box) *box { return b.parts[k] })
		}
		return build(first.kind, first.text, parts...)
	}
	if !slices.ContainsFunc(boxes, func(b *box) bool { return b.bare().kind != root }) {
		return build(root, "", down(func(b *box) *box { return mark(b.bare().parts[0].bare()) }))
	}
	same := func(b, c *box) bool { return b.bare().equal(c.bare()) }
	k := slices.IndexFunc(f.columns, func(column []*box) bool { return slices.EqualFunc(column, boxes, same) })
	if k < 0 {
		k, f.columns = len(f.columns), append(f.columns, boxes)
	}
	return blankFor(k)
}

func blankFor(column int) *box { return leaf(blank, string(rune('A'+column))) }

// cells returns a member's row of the table, or for the member −1 its head.
// A cell that is large is folded.
func (f *Family) cells(member int) (cells []*box) {
	for k, column := range f.columns {
		switch {
		case member < 0:
			cells = append(cells, blankFor(k))
		case column[member].bare().kind == table:
			rows := column[member].bare()
			cells = append(cells, build(folded, fmt.Sprint(len(rows.parts)-1, " rows"), rows))
		case column[member].bare().kind != folded && column[member].width > lineWidth:
			cells = append(cells, build(folded, "show", column[member]))
		default:
			cells = append(cells, column[member])
		}
	}
	return cells
}
