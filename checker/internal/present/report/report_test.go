package report

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/gating/gate"
	"beattycert/checker/internal/gating/run"
)

var committed = filepath.Join("..", "..", "..", "..", "certs")

func check(dir string) *run.Outcome {
	options := run.DefaultOptions()
	options.KeepProofs, options.Hash = true, true
	return gate.Check(run.Find([]string{dir}, nil), options)
}

func pageOf(t *testing.T, dir string) string {
	t.Helper()
	html, err := HTML(check(dir), dir, "v0.0.0-test")
	if err != nil {
		t.Fatal(err)
	}
	return string(html)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// markup would close any context in which it were pasted, and then add an element.
const markup = `"'></title></style></svg></a><script>document.title='injected'</script><img class=injected src=injected.png>`

// sample returns a directory with a ledger, a certificate of every kind and an invalid one,
// and with markup in each text that a file controls.
func sample(t *testing.T) string {
	dir := t.TempDir()
	must(t, os.CopyFS(filepath.Join(dir, "kinds"), os.DirFS(filepath.Join("..", "..", "evidence", "mutation", "testdata"))))
	put := func(name, text string) {
		must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o755))
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(strings.ReplaceAll(text, "MARKUP", fmt.Sprintf("%q", markup+"\u202e"+strings.Repeat("W", 200)))), 0o644))
	}
	folder := "<img class=injected>"
	if runtime.GOOS == "windows" {
		folder = "&lt;"
	}
	for r := 2; r <= 6; r++ {
		put(filepath.Join(folder, fmt.Sprint(r, ".yaml")), fmt.Sprintf("{format: 1, id: sample-r%d, kind: inequality, cites: MARKUP, claim: {variables: [], formula: 1 < %[1]d}, proof: {}}", r))
	}
	put("false.yaml", "{format: 1, id: sample-false, kind: inequality, claim: {variables: [], formula: 77 < 66}, proof: {}}")
	put("forged.yaml", "{format: 1, id: MARKUP, kind: MARKUP, claim: {}, proof: {}}")
	put("ledger.yaml", `format: 2
source: MARKUP
main: [2, 1]
rows:
  - {item: 1, label: MARKUP, name: MARKUP, paraphrase: MARKUP, covers: instances, range: MARKUP, certificates: ["sample-r{2..6}"], given: [step: MARKUP]}
  - {item: 2, name: Second, paraphrase: A false claim., covers: finite, certificates: [sample-false], given: [item: 1]}
discrepancies:
  - {place: MARKUP, printed: MARKUP, correction: MARKUP, corrected: [sample-r2]}
`)
	return dir
}

func TestOrderOfThePage(t *testing.T) {
	dir := sample(t)
	data, err := os.ReadFile(filepath.Join(dir, "kinds", "shift-set.yaml"))
	must(t, err)
	page := pageOf(t, dir)
	rest := page
	for _, want := range []string{
		"<h1>The check failed", "Invalid: sample-false", "Not met", "The main results", "Second", "the whole proof",
		"instances only", "5 certificates", "the general proof, and 1 part",
		"What is assumed", "equidistribution", "<b>2</b> still need reading", "Contents",
		`id="ledger-main"`, "model-labelled", "sample-false is not proved", "a family of 5",
		`id="graph"`, `id="ledger"`,
		`id="ledger-discrepancies"`, "1 &lt; 2", `<tr id="c-sample-r6">`, "<mn>6</mn>",
		"4 more of the family sample-r…", "Statements in kinds", "<svg", fmt.Sprintf("%x", sha256.Sum256(data)), "v0.0.0-test",
	} {
		var found bool
		if _, rest, found = strings.Cut(rest, want); !found {
			t.Fatalf("%q is missing or out of turn", want)
		}
	}
	for _, unwanted := range []string{"77 &lt; 66", "<script", "<img", "\u202e", "ZgotmplZ"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page has %q", unwanted)
		}
	}
	if page != pageOf(t, dir) {
		t.Error("two reports on one directory differ")
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	page, ids := pageOf(t, sample(t)), map[string]int{}
	for _, id := range regexp.MustCompile(` id="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		ids["#"+id[1]]++
	}
	for _, link := range regexp.MustCompile(`<a [^>]*href="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if ids[link[1]] != 1 {
			t.Errorf("the link to %s has %d targets", link[1], ids[link[1]])
		}
	}
}

func TestOversizedPageKeepsEveryStatement(t *testing.T) {
	outcome := check(sample(t))
	whole, err := HTML(outcome, "sample", "test")
	must(t, err)
	size := len(whole) - 30_000
	short, err := write(outcome, "sample", "test", size)
	must(t, err)
	statements := func(page []byte) int { return strings.Count(string(page), `class="statement"`) }
	if len(short) > size || statements(short) != statements(whole) || !strings.Contains(string(short), "are left out for") {
		t.Errorf("%d bytes for a limit of %d, with %d of %d statements", len(short), size, statements(short), statements(whole))
	}
}

// isHurried reports whether this run has no time to check all of certs.
func isHurried() bool {
	info, _ := debug.ReadBuildInfo()
	return testing.Short() || slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

func TestCommittedCertificatesFitWithAllTheirPictures(t *testing.T) {
	if isHurried() {
		t.Skip("checking all of certs is slow")
	}
	if page := pageOf(t, committed); len(page) > mostBytes || strings.Contains(page, "are left out for") || !strings.Contains(page, "<h1>Every certificate is valid") {
		t.Errorf("the page has %d bytes, has lost pictures, or reports a failure", len(page))
	}
}

func TestManyFailuresAreFoldedButAllListed(t *testing.T) {
	dir := t.TempDir()
	for k := range 20 {
		must(t, os.WriteFile(filepath.Join(dir, fmt.Sprint(k, ".yaml")), nil, 0o644))
	}
	if page := pageOf(t, dir); strings.Count(page, "[file.empty]") != 20 || !strings.Contains(page, "12 more failures") {
		t.Error(page)
	}
}
