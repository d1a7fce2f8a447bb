package run

import (
	"strconv"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
)

// outline copies the keys and lines of a node's first levels, and lets go of the rest.
func outline(node *check.Node, depth int) *check.Node {
	const mostItems = 1000
	kept := &check.Node{Key: node.Key, Line: node.Line}
	if depth > 0 {
		for _, item := range node.Items[:min(len(node.Items), mostItems)] {
			kept.Items = append(kept.Items, outline(item, depth-1))
		}
	}
	return kept
}

// WhereInClaim gives the place of a field such as "pieces[2].time", or else of the nearest that holds it.
// Only a run with a lock keeps such places; another gives that of the document.
func (r *Result) WhereInClaim(path string) Place {
	node := r.claimLines
	if node == nil {
		return Place{r.Path, r.Line}
	}
	for step := range strings.FieldsFuncSeq(path, func(r rune) bool { return strings.ContainsRune(".[]", r) }) {
		if k, err := strconv.Atoi(step); err == nil && 1 <= k && k <= len(node.Items) {
			node = node.Items[k-1]
		} else if item := node.Get(step); item != nil {
			node = item
		} else {
			break
		}
	}
	return Place{r.Path, node.Line}
}
