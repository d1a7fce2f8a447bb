//go:build linux

package limits

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
)

// generated runs certgen, checks its exit code and then its certificate, and returns what it said.
func generated(t *testing.T, code int, args ...string) string {
	t.Helper()
	file := filepath.Join(t.TempDir(), "proof.yaml")
	p := command(t, "", "certgen", append(args, "-o", file)...)
	if got := p.finish(t); got != code {
		t.Fatalf("%s: exit %d, want %d\n%s", args[0], got, code, &p.output)
	}
	check := command(t, "", "certcheck", "--expect", []string{"proved", "refuted"}[code], file)
	if check.finish(t) != 0 {
		t.Errorf("%s: the certificate is refused\n%s", args[0], &check.output)
	}
	return p.output.String()
}

func TestFirstOrderClaims(t *testing.T) { recordedClaims(t, "first-order.yaml") }

func TestSequenceClaims(t *testing.T) { recordedClaims(t, "sequences.yaml") }

func TestGeneralClaims(t *testing.T) { recordedClaims(t, "general.yaml") }

// recordedClaims proves, describes and checks each claim of a data file that is not part of the repository.
func recordedClaims(t *testing.T, name string) {
	data, err := os.ReadFile("../../../shared/data/" + name)
	if err != nil {
		t.Skip(err)
	}
	var claims []struct {
		ID, Claim, Condition string
		Note                 string
		Defs, Members        []string
		Holds                bool
	}
	if err := yaml.Unmarshal(data, &claims); err != nil || len(claims) == 0 {
		t.Fatal("no claims: ", err)
	}
	for _, c := range claims {
		t.Run(c.ID, func(t *testing.T) {
			var defs []string
			for _, d := range c.Defs {
				defs = append(defs, "--def", d)
			}
			proving := append([]string{"prove", c.Claim}, defs...)
			if strings.Contains(c.Note, "may exit 3") && command(t, "", "certgen", proving...).finish(t) == 3 {
				return
			}
			generated(t, map[bool]int{true: 0, false: 1}[c.Holds], proving...)
			if c.Condition == "" {
				return
			}
			count := fmt.Sprint("--members=", len(c.Members))
			said := generated(t, 0, append([]string{"describe", c.Condition, count}, defs...)...)
			want := "members: " + strings.Join(c.Members, ", ")
			if !strings.Contains(strings.ReplaceAll(said, ", ...\n", "\n"), want+"\n") {
				t.Errorf("want %s in\n%s", want, said)
			}
		})
	}
}

func TestAutomataStopAtTheirLimits(t *testing.T) {
	for name, claim := range map[string]string{
		"states":    "exists x, y, z: 1009*x + 997*y = 1013*z + 1",
		"edges":     "exists a, b, c, d, f, g, h, i, j, k: a + 2*b + 3*c + 4*d + 5*f = 6*g + 7*h + 8*i + 9*j + 10*k",
		"variables": "exists a, b, c, d, f, g, h, i, j, k, l, m, p: a+b+c+d+f+g+h+i+j+k+l+m+p = 0",
		"residues":  "exists x, y: mod(x + floor(y*sqrt(2)), 4001) = 7",
		"period":    "exists x: floor(x*sqrt(10^30 + 57)) = 7",
		"pattern":   `exists x: zeckendorf(x) matches ".*1` + strings.Repeat(".", 40) + `1.*"`,
		"fold":      "exists x: sum(j, 1, 10^12, x + j) = 7",
	} {
		t.Run(name, func(t *testing.T) {
			if !*full && name != "states" && name != "variables" && name != "period" {
				t.Skip("slow")
			}
			p := command(t, "", "certgen", "prove", claim, "--method", "automata")
			if code := p.finish(t); code != 3 {
				t.Errorf("exit %d: %.300s", code, &p.output)
			}
			_, reason, _ := strings.Cut(p.output.String(), "certgen: ")
			t.Logf("%s  %.400s", p.cost(), reason)
		})
	}
}
