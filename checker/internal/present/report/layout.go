package report

import (
	"cmp"
	"fmt"
	"html"
	"html/template"
	"slices"
	"strings"

	"beattycert/checker/internal/present/show"
)

// A graph is drawn in columns, with what is cited to the left of what cites it.

const (
	boxHeight, boxPitch = 20, 27
	pointPitch          = 8
	gutter              = 38
	longestLabel        = 24
	letterWidth         = 7
)

// An arrow passes through a node of each column, from left to right. A backward one points left.
type arrow struct {
	path     []*node
	backward bool
}

// arrows gives the nodes their columns, and returns the citations that no longer path implies.
func arrows(nodes []*node) (kept []*arrow) {
	var order []*node // each after those that it cites, but for the citations that close a circle
	forward, open, seen := map[*node][]*node{}, map[*node]bool{}, map[*node]bool{}
	var visit func(*node)
	visit = func(n *node) {
		seen[n], open[n] = true, true
		for _, cited := range n.cites {
			if open[cited] {
				kept = append(kept, &arrow{[]*node{n, cited}, true})
				continue
			} else if !seen[cited] {
				visit(cited)
			}
			forward[n], n.column = append(forward[n], cited), max(n.column, cited.column+1)
		}
		open[n], order = false, append(order, n)
	}
	for _, n := range nodes {
		if !seen[n] {
			visit(n)
		}
	}
	// A node moves right, up to the first that cites it, if that shortens more arrows than it lengthens.
	users := map[*node][]*node{}
	for _, n := range slices.Backward(order) {
		var further, direct []*node
		for _, cited := range forward[n] {
			further = append(further, forward[cited]...)
		}
		implied := reach(further, func(n *node) []*node { return forward[n] })
		for _, cited := range forward[n] {
			if !slices.Contains(implied, cited) {
				direct, users[cited] = append(direct, cited), append(users[cited], n)
				kept = append(kept, &arrow{path: []*node{cited, n}})
			}
		}
		if len(users[n]) > len(direct) {
			n.column = slices.MinFunc(users[n], func(a, b *node) int { return a.column - b.column }).column - 1
		}
	}
	return kept
}

// route puts the nodes in their columns, with a point wherever an arrow crosses one.
func route(nodes []*node, all []*arrow) (columns [][]*node) {
	for _, a := range all {
		from, to := a.path[0], a.path[1]
		a.path = a.path[:1]
		for k := from.column + 1; k < to.column; k++ {
			a.path = append(a.path, &node{column: k})
		}
		nodes = slices.Concat(nodes, a.path[1:])
		a.path = append(a.path, to)
		for k, n := range a.path[1:] {
			left := a.path[k]
			n.neighbours[0], left.neighbours[1] = append(n.neighbours[0], left), append(left.neighbours[1], n)
		}
	}
	for _, n := range nodes {
		for len(columns) <= n.column {
			columns = append(columns, nil)
		}
		columns[n.column] = append(columns[n.column], n)
	}
	return columns
}

func (n *node) pitch() float64 {
	if n.Anchor == "" {
		return pointPitch
	}
	return boxPitch
}

// settle draws each node of a column to the mean height of its neighbours on the given sides, and keeps them apart.
func settle(column []*node, sides ...int) {
	for _, n := range column {
		sum, count := 0.0, 0.0
		for _, side := range sides {
			for _, other := range n.neighbours[side] {
				sum, count = sum+other.y, count+1
			}
		}
		if count > 0 {
			n.y = sum / count
		}
	}
	slices.SortStableFunc(column, func(a, b *node) int { return cmp.Compare(a.y, b.y) })
	// Nodes that would overlap form a stack, which stands where its members want to be on average.
	type stack struct{ first, count, top, height float64 }
	var stacks []stack
	for k, n := range column {
		s := stack{float64(k), 1, n.y - n.pitch()/2, n.pitch()}
		for len(stacks) > 0 && stacks[len(stacks)-1].top+stacks[len(stacks)-1].height > s.top {
			above := stacks[len(stacks)-1]
			top := (above.top*above.count + (s.top-above.height)*s.count) / (above.count + s.count)
			s, stacks = stack{above.first, above.count + s.count, top, above.height + s.height}, stacks[:len(stacks)-1]
		}
		stacks = append(stacks, s)
	}
	for _, s := range stacks {
		for _, n := range column[int(s.first):int(s.first+s.count)] {
			n.y, s.top = s.top+n.pitch()/2, s.top+n.pitch()
		}
	}
}

// spread gives the nodes their heights, from 0 down, and returns the height of the whole.
func spread(columns [][]*node) (height float64) {
	const sweeps = 12
	for range sweeps {
		for _, column := range columns {
			settle(column, 0)
		}
		for _, column := range slices.Backward(columns) {
			settle(column, 1)
		}
	}
	for range sweeps {
		for _, column := range columns {
			settle(column, 0, 1)
		}
	}
	// Parts that no arrow joins have drifted apart, so each empty band is closed up.
	all := slices.Concat(columns...)
	slices.SortStableFunc(all, func(a, b *node) int { return cmp.Compare(a.y, b.y) })
	previous := all[0].y
	height = boxPitch / 2
	for _, n := range all {
		height += min(n.y-previous, 1.5*boxPitch)
		previous, n.y = n.y, height
	}
	return height + boxPitch/2
}

func (n *node) label() []rune {
	label := []rune(show.Text(n.Text))
	if len(label) > longestLabel {
		return append(label[:longestLabel-1], '…')
	}
	return label
}

func drawn(nodes []*node) template.HTML {
	all := arrows(nodes)
	columns := route(nodes, all)
	height := spread(columns)
	left := []int{1} // of each column, and of what would follow the last
	for k, column := range columns {
		longest := 0
		for _, n := range column {
			longest = max(longest, len(n.label()))
		}
		left = append(left, left[k]+longest*letterWidth+8+gutter)
	}
	right := func(n *node) int { return left[n.column+1] - gutter }

	var svg strings.Builder
	width := left[len(columns)] - gutter + 1
	// A wide graph shrinks by up to a quarter to fit the page, and then scrolls.
	fmt.Fprintf(&svg, `<svg viewBox="0 0 %d %.0f" style="min-width:%dpx;max-width:%[1]dpx">`, width, height, width*3/4)
	for _, n := range nodes {
		svg.WriteString("<g>")
		for _, a := range all {
			first, last := a.path[0], a.path[len(a.path)-1]
			if a.backward && first != n || !a.backward && last != n {
				continue
			}
			fmt.Fprintf(&svg, `<path d="M%d %.0f`, right(first), first.y)
			for k, next := range a.path[1:] {
				x := left[next.column]
				fmt.Fprintf(&svg, "C%d %.0f %[1]d %.0[3]f %d %.0[3]f", x-gutter/2, a.path[k].y, next.y, x)
				if next != last {
					fmt.Fprintf(&svg, "H%d", right(next))
				}
			}
			if a.backward {
				fmt.Fprintf(&svg, `" stroke-dasharray="4 3"/><path d="M%d %.0fm5-3l-5 3 5 3"/>`, right(first), first.y)
			} else {
				svg.WriteString(`m-5-3l5 3-5 3"/>`)
			}
		}
		class := ""
		if n.chief {
			class = ` class="chief"`
		}
		fmt.Fprintf(&svg, `<a href="#%s"%s><title>%s</title>`,
			html.EscapeString(n.Anchor), class, html.EscapeString(show.Text(n.Text)))
		fmt.Fprintf(&svg, `<rect x="%d" y="%.0f" width="%d" height="%d" rx="3"/>`+
			`<text x="%d" y="%.0f">%s</text></a></g>`,
			left[n.column], n.y-boxHeight/2, right(n)-left[n.column], boxHeight,
			(left[n.column]+right(n))/2, n.y+4, html.EscapeString(string(n.label())))
	}
	return template.HTML(svg.String() + "</svg>")
}
