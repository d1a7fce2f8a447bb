package picture

import (
	"encoding/xml"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/eval"
)

func verified(t *testing.T, path, stdin string) []*run.Result {
	t.Helper()
	options := run.DefaultOptions()
	options.KeepProofs = true
	outcome := run.Check(run.Find([]string{path}, strings.NewReader(stdin)), options)
	if outcome.ExitCode() != run.ExitValid {
		t.Fatalf("%s is not valid: %v", path, outcome.Results[0].Err)
	}
	return outcome.Results
}

func TestEveryKindWithAShapeIsDrawn(t *testing.T) {
	drawn := map[string]bool{}
	for _, r := range verified(t, filepath.Join("..", "..", "evidence", "mutation", "testdata"), "") {
		for _, figure := range Of(r.Theorem) {
			drawn[r.Kind] = true
			if err := xml.Unmarshal([]byte(figure.SVG), new(struct{})); err != nil || figure.Caption == "" || strings.Contains(figure.Caption+figure.SVG, "%!") {
				t.Errorf("%s: %v in %v", r.ID, err, figure)
			}
		}
	}
	for _, kind := range kernel.Kinds() {
		if !drawn[kind] && kind != "inequality" && kind != "derivation" {
			t.Errorf("no picture of the kind %s", kind)
		}
	}
}

// positions returns the numbers in the path of a class.
func positions(t *testing.T, svg, class string) (numbers []float64) {
	t.Helper()
	path := regexp.MustCompile(`class="` + class + `" d="([^"]*)"`).FindStringSubmatch(svg)
	if path == nil {
		t.Fatalf("no %s in %s", class, svg)
	}
	for _, text := range regexp.MustCompile(`-?[\d.]+`).FindAllString(path[1], -1) {
		x, _ := strconv.ParseFloat(text, 64)
		numbers = append(numbers, x)
	}
	return numbers
}

// The curve comes from the definition of Φ and the band from the verified walk.
func TestSawtoothFillsItsBand(t *testing.T) {
	theorem := verified(t, "-", `{format: 1, id: w, kind: walk-extrema, claim: {from: 7, to: 7, least-margin: -7 + 3*sqrt(7), attained-at: [7]}, proof: {runs: [7 4 2]}}`)[0].Theorem
	svg := Of(theorem)[0].SVG
	var heights []float64
	for point := range slices.Chunk(positions(t, svg, "curve"), 2) {
		heights = append(heights, point[1])
	}
	band := positions(t, svg, "band")
	if len(heights) != 2*7 || math.Abs(slices.Max(heights)-band[1]) > 0.11 || math.Abs(slices.Min(heights)-band[3]) > 0.11 {
		t.Errorf("the teeth end at the heights %v, and the band is %v", heights, band)
	}
}

func TestNoPictureBeyondFloats(t *testing.T) {
	const huge = `{format: 1, id: s, kind: shift-set, claim: {formula: d >= 10^400, parameter: d, from: 1, set: ["[10^400, inf)"]},
  proof: {inside: [{values: "[10^400, inf)", parts: [{from: 1, modulus: 1, cells: [{residue: 0}]}]}], outside: [{values: "(-inf, 10^400)", at: 1}]}}`
	if figures := Of(verified(t, "-", huge)[0].Theorem); len(figures) > 0 {
		t.Error(figures)
	}
}

func TestFloatSurvivesCancellation(t *testing.T) {
	for _, text := range []string{"0", "-7/3", "sqrt(2)/2", "(sqrt(2) - 1)^20", "(sqrt(2) - 1)^40/3", "(1 - sqrt(2))^301", "10^30/7", "1/10^12", "sqrt(10^40 + 1) - 10^20"} {
		x, err := eval.ParseNumber(text)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := float(x), show.Float(x); math.Abs(got-want) > 2e-6*math.Abs(want) {
			t.Errorf("float(%s) = %g, want %g", text, got, want)
		}
	}
}

func TestCaptionKeepsAFiniteRange(t *testing.T) {
	const few = `{format: 1, id: few, kind: for-all, claim: {formula: frac(n*sqrt(2)) > 1/100, from: 1, to: 9},
  proof: {parts: [{from: 1, to: 9, generator: sqrt(2), modulus: 1, cells: [{residue: 0, theta: "[0, 1/50)"}, {residue: 0, theta: "[1/50, 1)"}]}]}}`
	if caption := Of(verified(t, "-", few)[0].Theorem)[0].Caption; !strings.Contains(caption, "for 1 <= n <= 9,") {
		t.Error(caption)
	}
}
