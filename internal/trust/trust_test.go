// Package trust tests the rules that keep the checker apart from the generator.
package trust

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

const (
	module    = "beattycert/"
	generator = module + "cmd/certgen"
	checker   = module + "cmd/certcheck"
	kernel    = module + "checker/internal/trusted/kernel"
	rules     = kernel + "/rules"
	reader    = module + "checker/internal/trusted/reader"
	evaluator = module + "checker/internal/evidence/mutation/plain"
)

// A pkg is what go list says of a package.
type pkg struct {
	ImportPath, Dir, Export string
	Standard                bool
	GoFiles, IgnoredGoFiles []string
	Imports                 []string
}

// closure returns a package and all that it imports, by import path.
func closure(t *testing.T, path string, flags ...string) map[string]pkg {
	t.Helper()
	list := exec.Command("go", slices.Concat([]string{"list", "-deps", "-json=ImportPath,Dir,Export,Standard,GoFiles,IgnoredGoFiles,Imports"}, flags, []string{path})...)
	list.Stderr = os.Stderr
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]pkg{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p pkg
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		all[p.ImportPath] = p
	}
	// Reading the sources tells go test that its cached result depends on them.
	for _, p := range all {
		if strings.HasPrefix(p.ImportPath, module) {
			sources(t, p)
		}
	}
	return all
}

// sources returns the text of a package's files for every platform, by path.
func sources(t *testing.T, p pkg) map[string][]byte {
	t.Helper()
	entries, err := os.ReadDir(p.Dir)
	if err != nil {
		t.Fatal(err)
	}
	texts := map[string][]byte{}
	for _, entry := range entries {
		if path := filepath.Join(p.Dir, entry.Name()); strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") {
			if texts[path], err = os.ReadFile(path); err != nil {
				t.Fatal(err)
			}
		}
	}
	return texts
}

func TestTheProgramsShareNoPackage(t *testing.T) {
	for program, homes := range map[string][]string{generator: {"ring", "lemmas", "cmd/certgen"}, checker: {"checker", "cmd/certcheck"}} {
		for path := range closure(t, program) {
			inside, ours := strings.CutPrefix(path, module)
			if ours && !slices.ContainsFunc(homes, func(home string) bool { return strings.HasPrefix(inside+"/", home+"/") }) {
				t.Errorf("%s imports %s, which is outside %v", program, path, homes)
			}
		}
	}
	checks := closure(t, checker)
	if _, ok := checks[kernel]; !ok {
		t.Error("certcheck does not import the kernel")
	}
	for _, path := range []string{evaluator, "github.com/ALTree/bigfloat"} {
		if _, ok := checks[path]; ok {
			t.Errorf("certcheck imports %s", path)
		}
	}
}

// within reports whether a package is the given one or lies below it.
func within(path, home string) bool { return strings.HasPrefix(path+"/", home+"/") }

func TestTrustedPackagesImportLittle(t *testing.T) {
	for pattern, allowed := range map[string][]string{
		kernel + "/...": {kernel},
		evaluator:       {evaluator},
		reader:          {reader, kernel, "gopkg.in/yaml.v3"},
	} {
		for path, p := range closure(t, pattern) {
			if !p.Standard && !slices.ContainsFunc(allowed, func(home string) bool { return within(path, home) }) {
				t.Errorf("%s imports %s", pattern, path)
			}
		}
	}
}

// Only the root can make a theorem, so nothing below it may import it, or get round Go's types.
// The packages that every kind rests on import no rule.
func TestTheKernelIsLayered(t *testing.T) {
	for path, p := range closure(t, kernel+"/...") {
		for _, imported := range p.Imports {
			fromCoreToRule := path != kernel && !within(path, rules) && within(imported, rules)
			if within(path, kernel) && (imported == kernel || imported == "unsafe" || fromCoreToRule) {
				t.Errorf("%s imports %s", path, imported)
			}
		}
	}
}

func TestKernelLinesAreShort(t *testing.T) {
	for path, p := range closure(t, kernel+"/...") {
		if !within(path, kernel) {
			continue
		}
		for name, text := range sources(t, p) {
			for k, line := range strings.Split(strings.ReplaceAll(string(text), "\t", "    "), "\n") {
				if columns := utf8.RuneCountInString(line); columns > 120 {
					t.Errorf("%s:%d has %d columns, at four to a tab", name, k+1, columns)
				}
			}
		}
	}
}

func TestTheKernelHasNoFloatingPoint(t *testing.T) {
	imports := closure(t, kernel+"/...", "-export")
	for path, p := range imports {
		if !within(path, kernel) {
			continue
		}
		if len(p.IgnoredGoFiles) > 0 {
			t.Errorf("%s has files for other platforms, which this test cannot read: %v", path, p.IgnoredGoFiles)
		}
		if found := floats(t, sources(t, p), imports); len(found) > 0 {
			t.Errorf("floating point at %v", found)
		}
	}
	for _, line := range []string{"var x float32", "var x = 0.5", "var x = int(math.Sqrt(2))", "var x = new(big.Float).Sign()"} {
		text := `package p; import ("math"; "math/big"); var _, _ = math.MaxInt8, big.NewInt(1);` + line
		if len(floats(t, map[string][]byte{"p.go": []byte(text)}, imports)) == 0 {
			t.Errorf("the search misses %q", line)
		}
	}
}

// floats returns the places of expressions with a floating-point type, written or inferred.
func floats(t *testing.T, texts map[string][]byte, imports map[string]pkg) (found []token.Position) {
	t.Helper()
	files := token.NewFileSet()
	var trees []*ast.File
	for path, text := range texts {
		tree, err := parser.ParseFile(files, path, text, 0)
		if err != nil {
			t.Fatal(err)
		}
		trees = append(trees, tree)
	}
	config := types.Config{Importer: importer.ForCompiler(files, "gc", func(path string) (io.ReadCloser, error) { return os.Open(imports[path].Export) })}
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	if _, err := config.Check("p", files, trees, info); err != nil {
		t.Fatal(err)
	}
	for expression, value := range info.Types {
		basic, ok := value.Type.Underlying().(*types.Basic)
		if ok && basic.Info()&(types.IsFloat|types.IsComplex) != 0 || strings.Contains(value.Type.String(), "math/big.Float") {
			found = append(found, files.Position(expression.Pos()))
		}
	}
	return found
}

// passages returns the runs of 40 tokens after a file's imports. All names read
// alike, as do all literals, so renaming does not hide a copy.
func passages(text []byte) map[string]bool {
	const length = 40
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, 0)
	var tokens []byte
	for _, kind, _ := s.Scan(); kind != token.EOF; _, kind, _ = s.Scan() {
		if len(tokens) > 0 || slices.Contains([]token.Token{token.FUNC, token.TYPE, token.VAR, token.CONST}, kind) {
			tokens = append(tokens, byte(kind))
		}
	}
	all := map[string]bool{}
	for k := 0; k+length <= len(tokens); k++ {
		all[string(tokens[k:k+length])] = true
	}
	return all
}

// isCopy reports whether a quarter of the passages of either file are in the other.
func isCopy(x, y map[string]bool) bool {
	shared := 0
	for passage := range x {
		if y[passage] {
			shared++
		}
	}
	return 4*shared > min(len(x), len(y))
}

func TestNoFileIsACopyOfOneOnTheOtherSide(t *testing.T) {
	side := func(program string) map[string]map[string]bool {
		files := map[string]map[string]bool{}
		for _, p := range closure(t, program) {
			if strings.HasPrefix(p.ImportPath, module) {
				for path, text := range sources(t, p) {
					files[path] = passages(text)
				}
			}
		}
		return files
	}
	checks := side(checker)
	for path, x := range side(generator) {
		for other, y := range checks {
			if isCopy(x, y) {
				t.Errorf("%s and %s share much of their code", path, other)
			}
		}
	}
	original, err := os.ReadFile("trust_test.go")
	if renamed := bytes.ReplaceAll(original, []byte("path"), []byte("way")); err != nil || !isCopy(passages(original), passages(renamed)) {
		t.Errorf("a renamed copy goes unnoticed: %v", err)
	}
}
