// Package reader turns the bytes of a file into the kernel's documents. Like the
// kernel it is trusted: what it delivers must be what a person sees in the file.
//
// It takes only the syntax tree from yaml.v3, and every scalar as its text, since
// YAML's own types would read 010 as 8 and round a long integer. It refuses each
// construct that gives a document a meaning other than the one on the page.
package reader

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// Limits bound what reading one file may cost.
type Limits struct {
	Size    int64 // bytes
	Nesting int64 // lists and mappings inside one another
}

// DefaultLimits are well above what the paper's certificates need.
func DefaultLimits() Limits { return Limits{Size: 8 << 20, Nesting: check.DefaultLimits().Nesting} }

// bytesPerValue turns the limit on size into one on the number of values. Each takes
// some 400 bytes of memory, however briefly it is written, and a document takes more.
const bytesPerValue, valuesPerDocument = 6, 10

// Read returns every document of a file, or a *condition.Error. Empty documents are left out.
func Read(data []byte, limits Limits) (docs []*check.Node, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			failure, ok := cause.(*condition.Error)
			if !ok {
				failure = &condition.Error{Class: condition.Malformed, Condition: "file.syntax", Message: fmt.Sprint("not YAML: ", cause)}
			}
			docs, err = nil, failure
		}
	}()
	if int64(len(data)) > limits.Size {
		pastLimit("limit.size", 0, limits.Size, "bytes in a file")
	}
	text := Normalise(data)
	t := tree{limits, inspect(text, limits.Size/bytesPerValue)}
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
		var doc yaml.Node
		if err := decoder.Decode(&doc); errors.Is(err, io.EOF) {
			return docs, nil
		} else if err != nil {
			refuseSyntax(err, text)
		}
		if root := doc.Content[0]; root.Tag != "!!null" || root.Value != "" || root.Style != 0 || root.Anchor != "" {
			docs = append(docs, new(check.Node))
			t.convert(root, docs[len(docs)-1], 0)
		}
	}
}

func refuse(name string, line int, format string, args ...any) {
	panic(&condition.Error{Class: condition.Malformed, Condition: name, Line: line, Message: fmt.Sprintf(format, args...)})
}

func pastLimit(name string, line int, limit int64, what string) {
	panic(&condition.Error{Class: condition.PastLimit, Condition: name, Line: line, Message: fmt.Sprintf("past the limit of %d %s", limit, what)})
}

// refuseSyntax restates an error of yaml.v3, which has the form "yaml: [line N: ]problem".
func refuseSyntax(err error, text []byte) {
	problem, line := strings.TrimPrefix(err.Error(), "yaml: "), 1
	if rest, ok := strings.CutPrefix(problem, "line "); ok {
		rest, problem, _ = strings.Cut(rest, ": ")
		line, _ = strconv.Atoi(rest)
	}
	switch {
	case strings.HasPrefix(problem, "exceeded max depth"):
		pastLimit("limit.nesting", line, 10000, "levels of nesting")
	case strings.HasPrefix(problem, "unknown anchor"):
		before, _, _ := bytes.Cut(text, []byte("*"+strings.Split(problem, "'")[1]))
		refuse("file.alias", 1+bytes.Count(before, []byte("\n")), "aliases are not allowed: %.80s", problem)
	case strings.HasPrefix(problem, "did not find expected ',' or") && strings.Contains(err.Error(), "line "):
		line++ // these count from 0
	case strings.HasPrefix(problem, "found character that cannot start"):
		problem += " (such as a tab in the indentation, or a Markdown fence)"
	}
	refuse("file.syntax", line, "not valid YAML, at or after this line: %s", problem)
}

// A tree converts the nodes of one file.
type tree struct {
	limits Limits
	bangs  map[position]bool // yaml.v3 keeps no trace of the bare tag "!"
}

func (t tree) convert(from *yaml.Node, to *check.Node, depth int64) {
	to.Line = from.Line
	switch {
	case depth > t.limits.Nesting:
		pastLimit("limit.nesting", from.Line, t.limits.Nesting, "levels of nesting")
	case from.Kind == yaml.AliasNode || from.Anchor != "":
		refuse("file.alias", from.Line, "anchors and aliases are not allowed; write the value out")
	case from.Style&yaml.TaggedStyle != 0 || t.bangs[position{from.Line, from.Column}]:
		refuse("file.tag", from.Line, "tags are not allowed")
	case from.Tag == "!!merge":
		refuse("file.merge", from.Line, "merge keys are not allowed; write the keys out")
	case from.Tag == "!!null":
		refuse("file.null", from.Line, "a value is missing or null")
	case from.Kind == yaml.ScalarNode:
		to.Text = from.Value
	case from.Kind == yaml.SequenceNode:
		to.Shape, to.Items = check.List, nodes(len(from.Content))
		for k, item := range to.Items {
			t.convert(from.Content[k], item, depth+1)
			from.Content[k] = nil // for the garbage collector
		}
	default:
		t.mapping(from, to, depth+1)
	}
}

func (t tree) mapping(from *yaml.Node, to *check.Node, depth int64) {
	to.Shape, to.Items = check.Mapping, nodes(len(from.Content)/2)
	lines := map[string]int{}
	for k, item := range to.Items {
		if t.convert(from.Content[2*k], item, depth); item.Shape != check.Scalar {
			refuse("file.key", item.Line, "a key cannot be %v", item.Shape)
		}
		key, line := item.Text, item.Line
		if first, repeated := lines[key]; repeated {
			refuse("file.duplicate", line, "duplicate key %.40q, first given on line %d", key, first)
		}
		item.Text = ""
		t.convert(from.Content[2*k+1], item, depth)
		item.Key, item.Line, lines[key] = key, line, line
	}
}

// nodes allocates a list of nodes at once.
func nodes(count int) []*check.Node {
	block, list := make([]check.Node, count), make([]*check.Node, count)
	for k := range list {
		list[k] = &block[k]
	}
	return list
}
