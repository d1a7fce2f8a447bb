package direct

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"beattycert/checker/internal/evidence/mutation/plain"
)

// These bound the steps of evaluation for each part of a claim.
const (
	sampledSteps = 6_000
	givenSteps   = 60_000
)

type certificate struct {
	ID, Kind, Cites string
	Claim           yaml.Node
}

// A row of testdata/values.yaml; that file explains the fields.
type row struct {
	IDs    []string
	Values []string
	Steps  int
	Empty  string
}

func treeOf(key string, node *yaml.Node) *plain.Tree {
	tree := &plain.Tree{Key: key, Text: node.Value}
	for k, item := range node.Content {
		if node.Kind != yaml.MappingNode {
			tree.Items = append(tree.Items, treeOf("", item))
		} else if k%2 == 1 {
			tree.Items = append(tree.Items, treeOf(node.Content[k-1].Value, item))
		}
	}
	return tree
}

func derivations(t *testing.T) (found []certificate) {
	t.Helper()
	read := func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".yaml" {
			return err
		}
		text, err := os.ReadFile(path)
		if err != nil || !bytes.Contains(text, []byte("derivation")) {
			return err
		}
		text, _, _ = bytes.Cut(text, []byte("\nproof:"))
		var c certificate
		if err = yaml.Unmarshal(text, &c); c.Kind == "derivation" {
			found = append(found, c)
		}
		return err
	}
	for _, folder := range []string{"paper", "open-problems"} {
		if err := filepath.WalkDir(filepath.Join("../../../../certs", folder), read); err != nil {
			t.Fatal(err)
		}
	}
	if len(found) == 0 {
		t.Fatal("no derivation was found")
	}
	return found
}

func table(t *testing.T) map[string][]row {
	t.Helper()
	text, err := os.ReadFile("testdata/values.yaml")
	if err != nil {
		t.Fatal(err)
	}
	var rows []row
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	decoder.KnownFields(true)
	if err := decoder.Decode(&rows); err != nil {
		t.Fatal(err)
	}
	byID := map[string][]row{}
	for _, r := range rows {
		for _, id := range r.IDs {
			byID[id] = append(byID[id], r)
		}
	}
	return byID
}

// evaluate tries a claim at sampled values and at those of its rows, and adds up what each part found.
func evaluate(t *testing.T, claim *plain.Tree, rows []row) []plain.Part {
	t.Helper()
	parts, err := plain.Try(claim, nil, sampledSteps)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range rows {
		if r.Empty != "" {
			continue
		}
		more, err := plain.Try(claim, r.Values, max(r.Steps, givenSteps))
		if err != nil {
			t.Fatalf("given %q: %v", r.Values, err)
		}
		if !slices.ContainsFunc(more, func(p plain.Part) bool { return p.Held > 0 }) {
			t.Errorf("the values %q bear out no part of the claim", r.Values)
		}
		for k, p := range more {
			if parts[k].Met == 0 {
				parts[k].Example = p.Example
			}
			parts[k].Met += p.Met
			parts[k].Held += p.Held
		}
	}
	return parts
}

func TestDerivationsHoldAndAreNotEmpty(t *testing.T) {
	rows := table(t)
	for _, c := range derivations(t) {
		own := rows[c.ID]
		delete(rows, c.ID)
		t.Run(c.ID, func(t *testing.T) {
			t.Parallel()
			for k, p := range evaluate(t, treeOf("claim", &c.Claim), own) {
				isEmpty := func(r row) bool { return r.Empty != "" && strings.Contains(p.Hypotheses, r.Empty) }
				switch {
				case slices.ContainsFunc(own, isEmpty):
					if p.Met > 0 {
						t.Errorf("part %d is listed as empty, but %s meets its hypotheses", k+1, p.Example)
					}
				case c.Cites == "" || p.Optional:
				case p.Met == 0:
					t.Errorf("part %d: no values meet %s; add some to testdata/values.yaml", k+1, p.Hypotheses)
				case p.Held == 0:
					t.Errorf("part %d: its hypotheses are met at %s, but no search bears it out", k+1, p.Example)
				}
				t.Logf("part %d: met %d times, held %d times; %s", k+1, p.Met, p.Held, p.Example)
			}
		})
	}
	for id := range rows {
		t.Errorf("testdata/values.yaml names %s, which is no derivation", id)
	}
}

// The test above is worth only what it can notice.
func TestSpoiltClaimsAreNoticed(t *testing.T) {
	claims, rows := map[string]certificate{}, table(t)
	for _, c := range derivations(t) {
		claims[c.ID] = c
	}
	for _, spoilt := range []struct {
		id, old, new string
		isFalse      bool // or else it is empty
	}{
		{"theorem-2", "= n + 1", "= n", true},
		{"theorem-2", "a(S(n)) = n)", "a(S(n)) = n - 1)", true},
		{"theorem-21", "(s - 2)/2", "(s - 1)/2", true},
		{"proposition-23", "alpha*(D - 1) <", "alpha*(D - 1/2) <", true},
		{"proposition-8", "r >= 2", "r >= 0", true},
		{"sawtooth-margin", "r >= 5 and NonSquare(r)", "r >= 2", true},
		{"integer-test", "(r - k)^2 > r*", "(r - k)^2 > 2*r*", true},
		{"full-range", "7 <= r <= 11", "7 <= r <= 12", true},
		{"corollary-22", "r = (2*m)^2", "r = (2*m)^2 and mod(r, 2) = 1", false},
		{"proposition-8", "r >= 2", "r >= 2 and alpha < 1", false},
	} {
		c := claims[spoilt.id]
		claim := treeOf("claim", &c.Claim)
		formula := claim.Items[slices.IndexFunc(claim.Items, func(x *plain.Tree) bool { return x.Key == "formula" })]
		if !strings.Contains(formula.Text, spoilt.old) {
			t.Fatalf("%s does not say %q", spoilt.id, spoilt.old)
		}
		formula.Text = strings.Replace(formula.Text, spoilt.old, spoilt.new, 1)
		parts, err := plain.Try(claim, nil, sampledSteps)
		for _, r := range rows[spoilt.id] {
			_, again := plain.Try(claim, r.Values, givenSteps)
			err = errors.Join(err, again)
		}
		isEmpty := slices.ContainsFunc(parts, func(p plain.Part) bool { return p.Met == 0 && !p.Optional })
		if errors.Is(err, plain.ErrFalse) != spoilt.isFalse || !spoilt.isFalse && !isEmpty {
			t.Errorf("%s with %q for %q: error %v, parts %v", spoilt.id, spoilt.new, spoilt.old, err, parts)
		}
	}
}
