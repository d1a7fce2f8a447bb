package report

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel/list"
)

// The arrows must give exactly the paths that the citations give, and no two boxes may overlap.
func TestArrowsFollowTheCitations(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 3))
	for range 200 {
		nodes := make([]*node, 2+r.IntN(25))
		for k := range nodes {
			nodes[k] = &node{link: link{fmt.Sprint(k), fmt.Sprint(k)}}
		}
		for range 1 + r.IntN(2*len(nodes)) {
			n, cited := nodes[r.IntN(len(nodes))], nodes[r.IntN(len(nodes))]
			if n != cited && !slices.Contains(n.cites, cited) {
				n.cites = append(n.cites, cited)
			}
		}
		all, shown := arrows(nodes), map[*node][]*node{}
		columns := route(nodes, all)
		for _, a := range all {
			cited, user := a.path[0], a.path[len(a.path)-1]
			if user.column-cited.column != len(a.path)-1 {
				t.Fatalf("an arrow of %d points joins the columns %d and %d", len(a.path), cited.column, user.column)
			} else if a.backward {
				cited, user = user, cited
			}
			if shown[user] = append(shown[user], cited); !slices.Contains(user.cites, cited) {
				t.Fatalf("%s does not cite %s", user.Text, cited.Text)
			}
		}
		for _, n := range nodes {
			want := reach(n.cites, func(n *node) []*node { return n.cites })
			if got := reach(shown[n], func(n *node) []*node { return shown[n] }); len(got) != len(want) {
				t.Fatalf("%s rests on %d nodes, and the arrows show %d", n.Text, len(want), len(got))
			}
		}
		spread(columns)
		for _, column := range columns {
			for k := 1; k < len(column); k++ {
				if above, n := column[k-1], column[k]; n.y-above.y < (above.pitch()+n.pitch())/2-0.01 {
					t.Fatalf("nodes at the heights %g and %g overlap", above.y, n.y)
				}
			}
		}
	}
}

func chain(length int) (cards []*card) {
	for k := range length {
		cards = append(cards, &card{Result: &run.Result{ID: fmt.Sprint("step", k)}})
		if k > 0 {
			cards[k].Needs, cards[k-1].Users = cards[k-1:k], cards[k:]
		}
	}
	return cards
}

func TestCitationsPassThroughCertificatesThatNoRowNames(t *testing.T) {
	cards := chain(5)
	nodes := connect(cards, func(c *card) (link, bool) { return link{c.ID, c.ID}, c != cards[1] && c != cards[2] })
	got := list.Map(nodes, func(n *node) string {
		return fmt.Sprint(n.Text, list.Map(n.cites, func(n *node) string { return n.Text }))
	})
	if want := []string{"step0[]", "step3[step0]", "step4[step3]"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALargeGraphSaysWhatItLeavesOut(t *testing.T) {
	g := beneath(chain(mostNodes+5), "")
	if boxes := strings.Count(string(g.SVG), "<rect"); boxes != mostNodes || !strings.Contains(g.Caption, "5 minor") {
		t.Errorf("%d boxes, with the caption %q", boxes, g.Caption)
	}
}
