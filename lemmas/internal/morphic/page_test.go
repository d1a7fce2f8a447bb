package morphic

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
)

var update = flag.Bool("update", false, "rewrite the table of docs/oeis.md")

const tableHead = `| entry | word | letter | r | stated | verdict | exact range |
| --- | --- | --- | --- | --- | --- | --- |
`

type statedEnd struct{ Value, At string }

// row returns the line of the table for a committed certificate.
func row(path string) (string, error) {
	var c struct {
		ID, Cites string
		Claim     struct {
			Defs, At          []string
			Formula, Error    string
			Infimum, Supremum *statedEnd
		}
	}
	data, err := os.ReadFile(path)
	if err := errors.Join(err, yaml.Unmarshal(data, &c)); err != nil {
		return "", err
	}
	claim := c.Claim
	_, word, _ := strings.Cut(claim.Defs[len(claim.Defs)-2], " = ")
	_, letter, _ := strings.Cut(strings.TrimSuffix(claim.Defs[len(claim.Defs)-1], "}"), ") = ")
	slope := strings.TrimSuffix(strings.TrimPrefix(claim.Error, "n*"), " - a(n)")
	if slope[0] == '(' {
		slope = slope[1 : len(slope)-1]
	}
	stated := strings.Replace(strings.TrimPrefix(claim.Formula, "forall n >= 1: "), claim.Error, "e", 1)
	verdict := "true"
	if len(claim.At) > 0 {
		verdict = "**false** at n = " + claim.At[0]
	}
	sign := func(e *statedEnd) string {
		if e.At == "" {
			return " < "
		}
		return " <= "
	}
	exact := "e"
	if claim.Infimum != nil {
		exact = claim.Infimum.Value + sign(claim.Infimum) + exact
	}
	if claim.Supremum != nil {
		exact += sign(claim.Supremum) + claim.Supremum.Value
	}
	return fmt.Sprintf("| [%s](../certs/oeis/%s.yaml) | `%s` | %s | `%s` | `%s` | %s | `%s` |\n",
		strings.TrimPrefix(c.Cites, "OEIS "), c.ID, word, letter, slope, stated, verdict, exact), nil
}

func TestPageListsTheCertificates(t *testing.T) {
	const page = "../../../docs/oeis.md"
	paths, _ := filepath.Glob("../../../certs/oeis/*.yaml")
	slices.SortFunc(paths, func(a, b string) int {
		return strings.Compare(strings.TrimSuffix(a, ".yaml"), strings.TrimSuffix(b, ".yaml"))
	})
	var want string
	for _, path := range paths {
		line, err := row(path)
		if err != nil {
			t.Fatal(err)
		}
		want += line
	}
	text, err := os.ReadFile(page)
	prose, got, found := strings.Cut(string(text), tableHead)
	switch {
	case err != nil || !found || want == "":
		t.Fatalf("the table or the certificates are missing: %v", err)
	case *update:
		if err := os.WriteFile(page, []byte(prose+tableHead+want), 0o644); err != nil {
			t.Fatal(err)
		}
	case got != want:
		t.Errorf("%s does not end with the table of certs/oeis; run this test with -update", page)
	}
}
