// Package decode fills a claim or a proof from a document. The types say how.
//
// A struct is a mapping, with each field under its `key` tag, which is optional if it ends
// in "?". An embedded struct shares the mapping of its owner, and a field without a tag is
// left alone. A slice is a list. A pointer is nil only if its key is absent. Types may be recursive.
//
// The scalars are string, bool, number.Integer, number.Num, number.Interval and any
// check.Text. A *check.Node takes its part of the document as it is.
package decode

import (
	"reflect"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
)

// Into fills what target points to, and records the line of each field for Check.At.
func Into(c *check.Check, node *check.Node, target any) {
	c.Place(target, node.Line)
	switch t := target.(type) {
	case **check.Node:
		*t = node
	case *string:
		*t = scalar(node)
	case *bool:
		text := strings.ToLower(scalar(node))
		condition.Require(text == "true" || text == "false", "format.flag", "%.40q is not true or false", node.Text)
		*t = text == "true"
	case *number.Integer:
		c.Place(&t.Num, node.Line)
		t.Num = c.Integer(scalar(node))
	case *number.Num:
		*t = eval.Number(c, scalar(node))
	case *number.Interval:
		*t = eval.Interval(c, scalar(node))
	case check.Text:
		t.Read(c, scalar(node))
	default:
		compound(c, node, reflect.ValueOf(target).Elem())
	}
}

func compound(c *check.Check, node *check.Node, v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		Into(c, node, v.Interface())
	case reflect.Slice:
		requireShape(node, check.List)
		v.Set(reflect.MakeSlice(v.Type(), len(node.Items), len(node.Items)))
		c.Reserve(len(node.Items))
		for k, item := range node.Items {
			Into(c, item, v.Index(k).Addr().Interface())
		}
	default:
		requireShape(node, check.Mapping)
		mapping(c, node, keyedFields(v, nil))
	}
}

func mapping(c *check.Check, node *check.Node, unfilled []keyedField) {
	for _, item := range node.Items {
		k := slices.IndexFunc(unfilled, func(f keyedField) bool { return f.key == item.Key })
		if k < 0 {
			c.AtLine(item.Line)
			condition.Fail("format.unknown", "unknown or repeated key %.40q", item.Key)
			continue
		}
		Into(c, item, unfilled[k].value.Addr().Interface())
		unfilled = slices.Delete(unfilled, k, k+1)
	}
	c.AtLine(node.Line)
	for _, f := range unfilled {
		if !f.optional {
			condition.Fail("format.missing", "the key %q is missing", f.key)
		}
	}
}

type keyedField struct {
	key      string
	optional bool
	value    reflect.Value
}

func keyedFields(v reflect.Value, fields []keyedField) []keyedField {
	for k := range v.NumField() {
		field := v.Type().Field(k)
		key, optional := strings.CutSuffix(field.Tag.Get("key"), "?")
		if field.Anonymous {
			fields = keyedFields(v.Field(k), fields)
		} else if key != "" {
			fields = append(fields, keyedField{key, optional, v.Field(k)})
		}
	}
	return fields
}

func scalar(node *check.Node) string {
	requireShape(node, check.Scalar)
	return node.Text
}

func requireShape(node *check.Node, shape check.Shape) {
	if node.Shape != shape {
		condition.Fail("format.shape", "expected %v, found %v", shape, node.Shape)
	}
}
