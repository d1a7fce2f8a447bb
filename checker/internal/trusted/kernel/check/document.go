package check

import (
	"math/big"
	"strconv"
	"strings"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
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
	for _, item := range n.Items {
		if item.Key == key {
			return item
		}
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

// Text is implemented by a rule's own type of field, such as a word, that is written as one scalar.
// Its unexported fields, if it has any, are not changed after Read.
type Text interface {
	Read(c *Check, text string)
	String() string
}

func IsDigit(r rune) bool  { return '0' <= r && r <= '9' }
func IsLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }
func IsSpace(r rune) bool  { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }

// InName reports whether a character may stand in a name.
func InName(r rune) bool { return IsLetter(r) || IsDigit(r) || r == '_' }

// IsNatural reports whether text is decimal digits without a leading zero.
func IsNatural(text string) bool {
	for _, r := range text {
		if !IsDigit(r) {
			return false
		}
	}
	return text == "0" || text != "" && text[0] != '0'
}

// Integer reads an integer in plain decimal digits.
func (c *Check) Integer(text string) number.Num {
	digits := strings.TrimPrefix(text, "-")
	if !IsNatural(digits) || text == "-0" {
		condition.Fail("format.integer", "%.40q is not an integer in plain decimal digits", text)
	}
	condition.Within(int64(len(digits)), c.limits.Digits, "limit.digits", "digits in a number")
	if k, err := strconv.ParseInt(text, 10, 64); err == nil {
		return number.Int(k)
	}
	k, _ := new(big.Int).SetString(text, 10)
	return c.Weigh(number.FromBig(k))
}
