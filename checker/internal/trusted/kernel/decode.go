package kernel

import (
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// A Shape tells the three sorts of Node apart.
type Shape int

const (
	Scalar Shape = iota
	List
	Mapping
)

func (s Shape) String() string { return [...]string{"a single value", "a list", "a mapping"}[s] }

// A Node is a document as the reader delivers it. Each item of a mapping has a Key.
type Node struct {
	Shape     Shape
	Line      int
	Key, Text string
	Items     []*Node
}

// Get returns the item of a mapping with this key, or nil.
func (n *Node) Get(key string) *Node {
	if i := slices.IndexFunc(n.Items, func(item *Node) bool { return item.Key == key }); i >= 0 {
		return n.Items[i]
	}
	return nil
}

func (n *Node) size() int64 {
	size := int64(1 + len(n.Key) + len(n.Text))
	for _, item := range n.Items {
		size += item.size()
	}
	return size
}

// An Integer is a number from a field that must be written as plain digits.
type Integer struct{ Num }

// decode fills a claim or proof from a node. The types say how: a struct is a
// mapping, with each field under its `key` tag, optional if that ends in "?".
// An embedded struct shares the mapping of its owner.
func (c *check) decode(node *Node, target any) {
	c.field, c.line = nil, node.Line
	c.places = append(c.places, place{target, node.Line})
	switch t := target.(type) {
	case **Node:
		*t = node
	case *string:
		*t = node.as(Scalar).Text
	case *bool:
		text := strings.ToLower(node.as(Scalar).Text)
		require(text == "true" || text == "false", "format.flag", "%.40q is not true or false", node.Text)
		*t = text == "true"
	case *Integer:
		t.Num = c.integer(node.as(Scalar).Text)
		c.places = append(c.places, place{&t.Num, node.Line})
	case *Num:
		*t = c.number(node.as(Scalar).Text)
	case *Interval:
		*t = c.interval(node.as(Scalar).Text)
	case *Word:
		*t = c.word(node.as(Scalar).Text)
	case *Rule:
		*t = c.rule(node.as(Scalar).Text)
	default:
		c.decodeCompound(node, reflect.ValueOf(target).Elem())
	}
}

func (c *check) decodeCompound(node *Node, v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		c.decode(node, v.Interface())
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), len(node.as(List).Items), len(node.Items)))
		c.places = slices.Grow(c.places, len(node.Items))
		for i, item := range node.Items {
			c.decode(item, v.Index(i).Addr().Interface())
		}
	default:
		fields := keyedFields(v, nil)
		for _, item := range node.as(Mapping).Items {
			i := slices.IndexFunc(fields, func(f keyedField) bool { return f.key == item.Key })
			if c.line = item.Line; i < 0 {
				fail("format.unknown", "unknown or repeated key %.40q", item.Key)
				continue
			}
			c.decode(item, fields[i].value.Addr().Interface())
			fields = slices.Delete(fields, i, i+1)
		}
		for _, f := range fields {
			if c.line = node.Line; !f.optional {
				fail("format.missing", "the key %q is missing", f.key)
			}
		}
	}
}

type keyedField struct {
	key      string
	optional bool
	value    reflect.Value
}

func keyedFields(v reflect.Value, fields []keyedField) []keyedField {
	for i := range v.NumField() {
		if field := v.Type().Field(i); field.Anonymous {
			fields = keyedFields(v.Field(i), fields)
		} else if key, optional := strings.CutSuffix(field.Tag.Get("key"), "?"); key != "" {
			fields = append(fields, keyedField{key, optional, v.Field(i)})
		}
	}
	return fields
}

func (n *Node) as(shape Shape) *Node {
	if n.Shape != shape {
		fail("format.shape", "expected %v, found %v", shape, n.Shape)
	}
	return n
}

// isNatural reports whether text is decimal digits without a leading zero.
func isNatural(text string) bool {
	return text != "" && (text[0] != '0' || text == "0") && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

func (c *check) integer(text string) Num {
	digits := strings.TrimPrefix(text, "-")
	if !isNatural(digits) || text == "-0" {
		fail("format.integer", "%.40q is not an integer in plain decimal digits", text)
	}
	within(int64(len(digits)), c.limits.Digits, "limit.digits", "digits in a number")
	if k, err := strconv.ParseInt(text, 10, 64); err == nil {
		return Int(k)
	}
	k, _ := new(big.Int).SetString(text, 10)
	return c.weigh(fromInt(k))
}
