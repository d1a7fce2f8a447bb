package lock

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/reader"
)

// scalars lists the scalars below a node.
func scalars(n *check.Node) (list []*check.Node) {
	if n.Shape == check.Scalar {
		return []*check.Node{n}
	}
	for _, item := range n.Items {
		list = append(list, scalars(item)...)
	}
	return list
}

// The shortest committed certificate of each kind meets its own lock, and no lock with a scalar changed.
func TestEveryScalarOfALockCounts(t *testing.T) {
	options := run.DefaultOptions()
	shortest := map[string]*run.File{}
	for _, file := range run.Find([]string{"../../../../certs"}, nil) {
		text, _ := os.ReadFile(file.Path)
		_, rest, _ := strings.Cut(string(text), "\nkind: ")
		kind, _, _ := strings.Cut(rest, "\n")
		if best := shortest[kind]; kind != "" && !strings.Contains(rest, "{id: ") && (best == nil || file.Size < best.Size) {
			shortest[kind] = file
		}
	}
	if len(shortest) < 4 {
		t.Fatalf("found only %d kinds", len(shortest))
	}
	for _, r := range run.Check(slices.Collect(maps.Values(shortest)), options).Results {
		if r.Err != nil {
			t.Fatal(r.Path, r.Err)
		}
		text, err := Write([]*run.Result{r}, options)
		if err != nil {
			t.Fatal(r.Path, err)
		}
		docs, _ := reader.Read(text, reader.DefaultLimits())
		m := &run.Manifest{Docs: docs, Certificates: map[string]*run.Result{r.ID: r}, Absence: condition.Invalid}
		for _, n := range scalars(docs[0]) {
			original := n.Text
			if k := strings.LastIndexAny(original, "0123456789"); k >= 0 {
				n.Text = original[:k+1] + "1" + original[k+1:]
			} else {
				n.Text += "1"
			}
			if len(Enforce(m, options.Limits)) == 0 {
				t.Errorf("%s meets a lock with %q for %q", r.ID, n.Text, original)
			}
			n.Text = original
		}
	}
}
