package lock

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/reader"
)

const header = `# The claims that must be proved here. certcheck fails unless each has a valid
# certificate with the same id and the same claim. "certcheck lock" writes this file.
`

// firstKinds are the kinds of format 1. A lock that names another is of format 2.
var firstKinds = []string{
	"for-all", "counterexample", "shift-set", "walk-extrema", "rotation-walk",
	"first-return", "substitution", "foreign-word", "inequality", "digit-swap",
}

// Write returns the lock of some verified results, in the order of their ids. It reads the
// text back, so as never to give a lock that they would not meet under the same options.
func Write(results []*run.Result, options run.Options) ([]byte, error) {
	byID := map[string]*run.Result{}
	format := "1"
	claims := &value.Field{Key: "claims", Shape: check.List}
	for _, r := range slices.SortedFunc(slices.Values(results), func(a, b *run.Result) int { return cmp.Compare(a.ID, b.ID) }) {
		if !slices.Contains(firstKinds, r.Kind) {
			format = "2"
		}
		claim := value.Of(r.Theorem.Claim())
		claim.Key, byID[r.ID] = "claim", r
		claims.Items = append(claims.Items, mapping(&value.Field{Key: "id", Text: r.ID}, &value.Field{Key: "kind", Text: r.Kind}, claim))
	}
	text := bytes.NewBufferString(header)
	encoder := yaml.NewEncoder(text)
	encoder.SetIndent(2)
	document := node(mapping(&value.Field{Key: "format", Text: format}, claims))
	if err := cmp.Or(encoder.Encode(document), encoder.Close()); err != nil {
		return nil, err
	}
	docs, err := reader.Read(text.Bytes(), reader.Limits{Size: options.MaxSize, Nesting: options.Limits.Nesting})
	if err == nil {
		if problems := Enforce(&run.Manifest{Docs: docs, Certificates: byID, Absence: condition.Invalid}, options.Limits); len(problems) > 0 {
			err = problems[0].Err
		}
	}
	if err != nil {
		return nil, fmt.Errorf("the lock could not be read back: %w", err)
	}
	return text.Bytes(), nil
}

func mapping(items ...*value.Field) *value.Field {
	return &value.Field{Shape: check.Mapping, Items: items}
}

// node lays a field out with one fact per line: a row of scalars in a list takes one line.
func node(f *value.Field) *yaml.Node {
	n := &yaml.Node{Kind: yaml.SequenceNode}
	switch f.Shape {
	case check.Scalar:
		n.Kind, n.Value = yaml.ScalarNode, f.Text
		// Quotes keep a formatter from rounding a long integer or retyping an id such as 1.10 or null.
		digits := strings.TrimPrefix(f.Text, "-")
		integer := len(digits) <= 15 && strings.Trim(digits, "0123456789") == "" && (digits == "0" || !strings.HasPrefix(digits, "0"))
		if tag := n.ShortTag(); tag != "!!str" && !(tag == "!!int" && integer) && !(tag == "!!bool" && f.Key != "id") || strings.HasPrefix(f.Text, "[") {
			n.Style = yaml.DoubleQuotedStyle
		}
	case check.Mapping:
		n.Kind = yaml.MappingNode
		for _, item := range f.Items {
			if !item.Absent {
				n.Content = append(n.Content, node(&value.Field{Text: item.Key}), node(item))
			}
		}
	case check.List:
		for _, item := range f.Items {
			row := node(item)
			if row.Kind == yaml.MappingNode && !slices.ContainsFunc(row.Content, func(n *yaml.Node) bool { return n.Kind != yaml.ScalarNode }) {
				row.Style = yaml.FlowStyle
			}
			n.Content = append(n.Content, row)
		}
	}
	return n
}
