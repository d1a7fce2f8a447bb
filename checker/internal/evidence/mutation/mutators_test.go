package mutation

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
)

// An edit makes a mutant from a document, which it leaves as it is. A nil mutant is one that the reader refused.
type edit struct {
	family, where string
	apply         func(doc *check.Node) *check.Node
}

func sortedKeys[T any](m map[string]T) []string { return slices.Sorted(maps.Keys(m)) }

// A place is a node with the way to it.
type place struct {
	*check.Node
	path []int
	name string // the keys on the way, without the indices
}

func places(root *check.Node) (all []place) {
	var visit func(p place)
	visit = func(p place) {
		all = append(all, p)
		for k, item := range p.Items {
			visit(place{item, append(slices.Clip(p.path), k), p.name + "/" + item.Key})
		}
	}
	visit(place{Node: root})
	return all
}

// changed copies the nodes along a path and changes the last. A path that
// another edit has removed changes nothing.
func changed(node *check.Node, path []int, change func(*check.Node)) *check.Node {
	copied := *node
	copied.Items = slices.Clone(node.Items)
	if len(path) == 0 {
		change(&copied)
	} else if path[0] < len(node.Items) {
		copied.Items[path[0]] = changed(node.Items[path[0]], path[1:], change)
	}
	return &copied
}

func (p place) edit(family string, change func(*check.Node)) edit {
	return edit{family, p.name, func(doc *check.Node) *check.Node { return changed(doc, p.path, change) }}
}

// localEdits changes one scalar, row or key.
func localEdits(doc *check.Node) (edits []edit) {
	for _, p := range places(doc) {
		if p.Shape == check.Scalar && p.name != "/cites" && p.name != "/id" {
			for _, r := range rewrites(p.Text) {
				edits = append(edits, p.edit(r.family, func(n *check.Node) { n.Text = r.on(p.Text) }))
			}
		}
		for k, item := range p.Items {
			put := func(family string, end int, items ...*check.Node) {
				edits = append(edits, p.edit(family, func(n *check.Node) { n.Items = slices.Concat(p.Items[:k], items, p.Items[end:]) }))
			}
			if p.Shape == check.Mapping {
				put("drop a key", k+1)
				continue
			}
			put("drop a row", k+1)
			put("drop a row", len(p.Items))
			put("repeat a row", k+1, item, item)
			if k+1 < len(p.Items) {
				put("swap rows", k+2, p.Items[k+1], item)
			}
		}
	}
	return edits
}

// everywhere rewrites each scalar of the claim and the proof.
func everywhere(rewrite func(scalar *check.Node) string) edit {
	var copied func(node *check.Node) *check.Node
	copied = func(node *check.Node) *check.Node {
		return changed(node, nil, func(n *check.Node) {
			if n.Shape == check.Scalar && !slices.Contains([]string{"format", "id", "kind", "cites"}, n.Key) {
				n.Text = rewrite(node)
			}
			for k, item := range n.Items {
				n.Items[k] = copied(item)
			}
		})
	}
	return edit{"claim and proof alike", "/claim", copied}
}

// consistentEdits carries each change of the claim through the whole document:
// to equal fields, to equal tokens and values, and to ends at the same number.
func consistentEdits(doc *check.Node) (edits []edit) {
	seen := map[string]bool{}
	add := func(key string, rewrite func(*check.Node) string) {
		if !seen[key] {
			seen[key], edits = true, append(edits, everywhere(rewrite))
		}
	}
	for _, p := range places(doc.Get("claim")) {
		for _, r := range rewrites(p.Text) {
			old := p.Text[r.start:r.end]
			add(fmt.Sprint("field ", p.Key, p.Text, r), func(n *check.Node) string {
				if n.Key == p.Key && n.Text == p.Text {
					return r.on(n.Text)
				}
				return n.Text
			})
			if r.family == "end" {
				continue
			}
			add("part "+old+" to "+r.text, func(n *check.Node) string { return replaceTokens(n.Text, old, r.text) })
		}
		if ends := intervalPattern.FindStringSubmatch(p.Text); ends != nil {
			for _, x := range ends[1:] {
				add("ends at "+x, func(n *check.Node) string { return flipEnds(n.Text, x) })
			}
		}
	}
	return edits
}

// replaceTokens replaces old wherever it is not part of a longer name or integer.
func replaceTokens(text, old, with string) string {
	pieces := strings.Split(text, old)
	result := pieces[0]
	for k, after := range pieces[1:] {
		before := pieces[k]
		if namePattern.MatchString(before[max(0, len(before)-1):]) || namePattern.MatchString(after[:min(1, len(after))]) {
			result += old + after
		} else {
			result += with + after
		}
	}
	return result
}

// flipEnds opens the closed ends at x and closes the open ones, so that a tiling stays one.
func flipEnds(text, x string) string {
	ends := intervalPattern.FindStringSubmatch(text)
	for k := 0; ends != nil && k < 2; k++ {
		if ends[k+1] == x {
			text = endRewrites(text)[k].on(text)
		}
	}
	return text
}

// borrowedEdits takes from other seeds: the whole proof of any, and from one of the
// same kind each field of the claim and proof, whether or not the document has it.
func borrowedEdits(s *seed, others []*seed) (edits []edit) {
	for _, other := range others {
		for _, p := range places(s.doc) {
			donor, family := other.doc, "another's proof"
			if len(p.path) == 1 && p.Shape == check.Mapping && other.kind == s.kind {
				donor, family = donor.Get(p.Key), "another's field"
			} else if len(p.path) > 0 {
				continue
			}
			for _, field := range donor.Items {
				if len(p.path) == 1 || field.Key == "proof" {
					edits = append(edits, p.edit(family, func(n *check.Node) {
						n.Items = append(slices.DeleteFunc(n.Items, func(own *check.Node) bool { return own.Key == field.Key }), field)
					}))
				}
			}
		}
	}
	return edits
}

// cutEdits ends the seed's text after each line.
func cutEdits(s *seed) (edits []edit) {
	for k := 1; k < len(s.lines); k++ {
		edits = append(edits, edit{"cut the file", "", func(*check.Node) *check.Node {
			if docs, err := read(strings.Join(s.lines[:k], "")); err == nil && len(docs) == 1 {
				return docs[0]
			}
			return nil
		}})
	}
	return edits
}

// pairedEdits follows a change of the claim with a second change, most often of the proof.
func pairedEdits(local, consistent []edit, count int, random *rand.Rand) (edits []edit) {
	first := slices.DeleteFunc(slices.Concat(local, consistent), func(e edit) bool { return !strings.HasPrefix(e.where, "/claim") })
	second := slices.DeleteFunc(slices.Clone(local), func(e edit) bool { return !strings.HasPrefix(e.where, "/proof") })
	for k := range count {
		a, b := first[random.IntN(len(first))], local[random.IntN(len(local))]
		if k%4 != 0 && len(second) > 0 {
			b = second[random.IntN(len(second))]
		}
		edits = append(edits, edit{"two changes", a.where, func(doc *check.Node) *check.Node { return b.apply(a.apply(doc)) }})
	}
	return edits
}

// flow writes a node on one line, as YAML that certcheck reads.
func flow(node *check.Node) string {
	var text strings.Builder
	var write func(n *check.Node)
	write = func(n *check.Node) {
		if n.Shape == check.Scalar {
			text.WriteString(`"` + n.Text + `"`)
			return
		}
		brackets := map[check.Shape]string{check.List: "[]", check.Mapping: "{}"}[n.Shape]
		text.WriteByte(brackets[0])
		for _, item := range n.Items {
			if n.Shape == check.Mapping {
				text.WriteString(item.Key + ": ")
			}
			write(item)
			text.WriteString(", ")
		}
		text.WriteByte(brackets[1])
	}
	write(node)
	return text.String()
}
