// Package value compares claims by what they say rather than by how they are written.
//
// It walks a claim by the `key` tags that the kernel decodes it with, so no field of a
// new kind is missed. Numbers are equal by value. Formulas are equal if they have one
// normal form, in which constants are folded, sums and products are unordered, and a
// definition stands for its body. That is sound but not complete: claims that compare
// equal are equivalent, and equivalent claims may still compare as different.
package value

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Field is a claim, or a part of one, in the shape of its document.
type Field struct {
	Key   string
	Shape check.Shape
	Text  string // of a scalar, as the kernel reads it back
	Items []*Field
	// Absent marks an optional field that is left out, an empty optional list or a false flag.
	Absent bool

	number   *number.Num
	interval *number.Interval
	formula  func() *syntax.Def // parses what this text, or these definitions, are part of
}

// Of returns the fields of a claim.
func Of(claim kernel.Claim) *Field {
	fields := describe(reflect.ValueOf(claim))
	fields.bindSentence(claim)
	return fields
}

// OfProof returns the fields of a proof.
func OfProof(proof kernel.Proof) *Field { return describe(reflect.ValueOf(proof)) }

// Flag reports whether a claim has a flag with this key, and it is set.
func Flag(claim kernel.Claim, key string) bool {
	v := reflect.ValueOf(claim).Elem()
	for _, declared := range reflect.VisibleFields(v.Type()) {
		if declared.Type.Kind() == reflect.Bool && strings.TrimSuffix(declared.Tag.Get("key"), "?") == key {
			return v.FieldByIndex(declared.Index).Bool()
		}
	}
	return false
}

func describe(v reflect.Value) *Field {
	if v.Kind() == reflect.Pointer {
		if v.IsNil() {
			return &Field{Absent: true}
		}
		v = v.Elem()
	}
	switch x := v.Addr().Interface().(type) {
	case *number.Num:
		return &Field{Text: x.String(), number: x}
	case *number.Integer:
		return &Field{Text: x.String()}
	case *number.Interval:
		return &Field{Text: x.String(), interval: x}
	case *check.Node:
		return undecoded(x)
	}
	if v.Kind() == reflect.Struct {
		if fields := keyed(v); len(fields) > 0 {
			return &Field{Shape: check.Mapping, Items: fields}
		}
	}
	if leaf, ok := v.Addr().Interface().(fmt.Stringer); ok {
		return &Field{Text: leaf.String()}
	}
	if v.Kind() == reflect.Slice {
		list := &Field{Shape: check.List}
		for k := range v.Len() {
			list.Items = append(list.Items, describe(v.Index(k)))
		}
		return list
	} else if v.Kind() == reflect.Struct && v.NumField() == 0 {
		return &Field{Shape: check.Mapping}
	}
	// Any other leaf counts by its contents, so that unequal ones never compare as equal.
	return &Field{Text: strings.Join(strings.Fields(fmt.Sprint(v)), " ")}
}

// undecoded describes a part of a document that its kind keeps as it was written.
func undecoded(node *check.Node) *Field {
	f := &Field{Shape: node.Shape, Text: node.Text}
	for _, item := range node.Items {
		f.Items = append(f.Items, undecoded(item))
		f.Items[len(f.Items)-1].Key = item.Key
	}
	if f.Shape == check.Mapping {
		slices.SortFunc(f.Items, func(a, b *Field) int { return strings.Compare(a.Key, b.Key) })
	}
	return f
}

// keyed describes the tagged fields of a struct. In a verified proof, Forms are the values
// of a list of texts.
func keyed(v reflect.Value) (fields []*Field) {
	for k := range v.NumField() {
		declared := v.Type().Field(k)
		key, optional := strings.CutSuffix(declared.Tag.Get("key"), "?")
		if declared.Anonymous && declared.Type.Kind() == reflect.Struct {
			fields = append(fields, keyed(v.Field(k))...)
			continue
		} else if key == "" {
			continue
		}
		field := describe(v.Field(k))
		field.Key, fields = key, append(fields, field)
		if optional && (field.Shape == check.List && len(field.Items) == 0 || declared.Type.Kind() == reflect.Bool && field.Text == "false") {
			field.Absent = true
		}
		switch x := v.Addr().Interface().(type) {
		case *syntax.Predicate:
			field.formula = x.Reparse
		case *cells.Row:
			field.evaluated(key == "lines", x.Forms)
		case *cells.Witness:
			field.evaluated(key == "theta", x.Forms)
		case *digits.Claim:
			if key == "condition" && !field.Absent {
				field.formula = func() *syntax.Def { condition, _ := x.Reparse(); return condition }
			} else if key == "first" && !field.Absent {
				field.formula = func() *syntax.Def { _, first := x.Reparse(); return first }
			}
		}
	}
	return fields
}

// evaluated replaces the texts of a list by the affine functions that they stand for.
func (f *Field) evaluated(applies bool, forms []cells.Form) {
	if applies && len(forms) == len(f.Items) {
		for k, form := range forms {
			f.Items[k].Text = fmt.Sprint([]string{
				identityOf(form.N), identityOf(form.Theta), identityOf(form.D), identityOf(form.Const),
			})
		}
	}
}

// identityOf is the same text exactly for equal numbers: p + q√r is fixed by p and q|q|r.
func identityOf(x number.Num) string {
	if x.IsRational() {
		return written(x)
	}
	p, q, r := x.Parts()
	return p.String() + "√" + q.Mul(q).Mul(r).Mul(number.Int(int64(q.Sign()))).String()
}

// written is x.String(), but quick for the small integers that fill a long formula.
func written(x number.Num) string {
	if k, ok := x.Int64(); ok {
		return strconv.FormatInt(k, 10)
	}
	return x.String()
}

// identity is the same text exactly for equal scalars.
func (f *Field) identity() string {
	switch {
	case f.number != nil:
		return identityOf(*f.number)
	case f.interval != nil:
		lo, hi := f.interval.Lo, f.interval.Hi
		return fmt.Sprint(lo.Inf, lo.Side, hi.Inf, hi.Side, []string{identityOf(lo.At), identityOf(hi.At)})
	}
	return f.Text
}

// String writes a field on one line, exactly.
func (f *Field) String() string { return f.write(func(f *Field) string { return f.Text }) }

const decimalDigits = 10

// Decimal is String with decimal numbers, or "" if that is no different.
func (f *Field) Decimal() string {
	text := f.write(func(f *Field) string {
		if f.number != nil {
			return show.Decimal(*f.number, decimalDigits)
		} else if f.interval != nil {
			return show.Interval(*f.interval, decimalDigits)
		}
		return f.Text
	})
	if text == f.String() {
		return ""
	}
	return text
}

func (f *Field) write(scalar func(*Field) string) string {
	var items []string
	for _, item := range f.Items {
		if f.Shape == check.List {
			items = append(items, item.write(scalar))
		} else if !item.Absent {
			items = append(items, item.Key+": "+item.write(scalar))
		}
	}
	switch {
	case f.Shape == check.List:
		return "[" + strings.Join(items, ", ") + "]"
	case f.Shape == check.Mapping:
		return "{" + strings.Join(items, ", ") + "}"
	case f.Absent && f.Text == "":
		return "(none)"
	}
	return scalar(f)
}
