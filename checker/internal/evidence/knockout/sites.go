package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A site is one place in the kernel that can reject a certificate.
type site struct {
	id        string // file:line:column of a clause, or file:line:function of a call
	condition string // its name or the start of it; empty if that is not known
	text      string
}

// A deputy is a function that checks a condition for its callers, so that each call is a site. It is known by
// being given the name of a condition, by a name whose first word is "require", or by this table.
// A key is the directory in which the name is private, if it is, the name, and the number of arguments.
var deputies = map[string]string{
	"syntax expect/1": "syntax.grammar", "syntax expectEnd/0": "syntax.grammar", "syntax expected/2": "syntax.grammar",
	"eval asConstant/2": "value.constant", "eval asInteger/2": "value.",
	"decode scalar/1":                "format.shape",
	"rules/substitution spellGaps/2": "syntax.word",
	"Meaning/1":                      "rule.known", "Introduce/2": "rule.fresh",
}

const offVariable = "KNOCKOUT_SITE"

// switchSource joins the copy of package condition. A clause is off if it is the
// chosen site, or if it is reached through the chosen call of a deputy.
const switchSource = `package condition

import ("fmt"; "os"; "path/filepath"; "runtime"; "runtime/debug"; "strings")

var _ = debug.SetMaxStack(16 << 20)

var chosen = os.Getenv("` + offVariable + `")

func SiteOff(id string) bool {
	callers := make([]uintptr, 16)
	frames, callee := runtime.CallersFrames(callers[:runtime.Callers(1, callers)]), ""
	for more := true; more && id != chosen; {
		var frame runtime.Frame
		frame, more = frames.Next()
		_, file, _ := strings.Cut(frame.File, "/trusted/kernel/")
		id = fmt.Sprintf("%s:%d:%s", file, frame.Line, callee)
		callee = strings.TrimPrefix(filepath.Ext(strings.TrimSuffix(frame.Function, "[...]")), ".")
	}
	return id == chosen
}

func FailAt(id, name, format string, args ...any) {
	if !SiteOff(id) {
		Fail(name, format, args...)
	}
}
`

// instrument returns the sites of every package in and below dir, and their files with a switch at each.
func instrument(dir string) (sites []site, files map[string][]byte, err error) {
	files = map[string][]byte{filepath.Join(dir, "condition", "switch.go"): []byte(switchSource)}
	err = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && (name == "condition" || entry.Name() == "testdata") {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		f := file{positions: token.NewFileSet(), dir: path.Dir(name)}
		if f.text, err = os.ReadFile(filepath.Join(dir, name)); err != nil {
			return err
		}
		tree, err := parser.ParseFile(f.positions, name, f.text, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, spec := range tree.Imports {
			if spec.Name != nil && strings.HasSuffix(spec.Path.Value, `/condition"`) {
				return fmt.Errorf("%s imports package condition under another name, which hides its sites", name)
			}
		}
		ast.PreorderStack(tree, nil, f.visit)
		sites, files[filepath.Join(dir, name)] = append(sites, f.sites...), f.rewritten()
		return nil
	})
	return sites, files, err
}

// A file gathers the sites of one source file, and insertions that keep its line numbers.
type file struct {
	positions  *token.FileSet
	dir        string // within the kernel
	text       []byte
	sites      []site
	insertions []insertion
}

type insertion struct {
	at   token.Pos
	text string
}

func (f *file) visit(node ast.Node, stack []ast.Node) bool {
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return true
	}
	switch function, guard := f.source(call.Fun), guardOf(stack); {
	case function == "condition.Require":
		for _, clause := range operands(call.Args[0], token.LAND) {
			f.wrap(clause, call, "|| condition.SiteOff(%q))")
		}
	case function == "condition.Fail" && guard != nil:
		for _, clause := range operands(guard, token.LOR) {
			f.wrap(clause, call, "&& !condition.SiteOff(%q))")
		}
	case function == "condition.Fail":
		id := f.add(f.positions.Position(call.Pos()).String(), conditionOf(call), call.Args[1])
		f.insertions = append(f.insertions,
			insertion{call.Lparen, "At"}, insertion{call.Lparen + 1, strconv.Quote(id) + ","})
	default:
		f.visitDeputy(call, function[strings.LastIndex(function, ".")+1:])
	}
	return true
}

func (f *file) visitDeputy(call *ast.CallExpr, name string) {
	key := fmt.Sprint(name, "/", len(call.Args))
	condition := cmp.Or(conditionOf(call), deputies[key], deputies[f.dir+" "+key])
	if condition != "" || requiring.MatchString(name) {
		at := f.positions.Position(call.Lparen)
		f.add(fmt.Sprintf("%s:%d:%s", at.Filename, at.Line, name), condition, call)
	}
}

// guardOf returns the condition of the if statement whose body holds a call, if any.
func guardOf(stack []ast.Node) ast.Expr {
	if len(stack) < 3 {
		return nil
	}
	if statement, ok := stack[len(stack)-3].(*ast.IfStmt); ok && statement.Body == stack[len(stack)-2] {
		return statement.Cond
	}
	return nil
}

func operands(e ast.Expr, op token.Token) []ast.Expr {
	if binary, ok := ast.Unparen(e).(*ast.BinaryExpr); ok && binary.Op == op {
		return append(operands(binary.X, op), operands(binary.Y, op)...)
	}
	return []ast.Expr{e}
}

// conditionOf returns the name of a condition among a call's arguments, if it is written out.
func conditionOf(call *ast.CallExpr) string {
	for _, arg := range call.Args {
		literal, ok := arg.(*ast.BasicLit)
		if ok && conditionName.MatchString(literal.Value) && !strings.HasPrefix(literal.Value, `"limit.`) {
			return strings.Trim(literal.Value, `"`)
		}
	}
	return ""
}

var (
	conditionName = regexp.MustCompile(`^"[a-z]+\.[a-z]+"$`)
	requiring     = regexp.MustCompile(`^[Rr]equire($|[A-Z])`)
)

func (f *file) wrap(clause ast.Expr, call *ast.CallExpr, suffix string) {
	id := f.add(f.positions.Position(clause.Pos()).String(), conditionOf(call), clause)
	f.insertions = append(f.insertions,
		insertion{clause.Pos(), "(("}, insertion{clause.End(), ")" + fmt.Sprintf(suffix, id)})
}

func (f *file) add(id, condition string, node ast.Node) string {
	f.sites = append(f.sites, site{id, condition, fmt.Sprintf("%.70s", f.source(node))})
	return id
}

func (f *file) offset(at token.Pos) int { return f.positions.Position(at).Offset }

func (f *file) source(node ast.Node) string {
	return string(f.text[f.offset(node.Pos()):f.offset(node.End())])
}

func (f *file) rewritten() []byte {
	text := slices.Clone(f.text)
	slices.SortStableFunc(f.insertions, func(a, b insertion) int { return int(b.at - a.at) })
	for _, i := range f.insertions {
		text = slices.Insert(text, f.offset(i.at), []byte(i.text)...)
	}
	return text
}
