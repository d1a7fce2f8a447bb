package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A site is one place in the kernel that can reject a certificate.
type site struct {
	id        string // file:line:column of a clause, or file:line:function of a call
	condition string // its name or the start of it; empty if the caller gives it
	text      string
}

// deputies are the functions that check a condition for their callers, by name
// and number of arguments, with the condition unless an argument gives it.
var deputies = map[string]string{
	"equal/4": "", "covered/4": "", "tiling/3": "", "set/1": "interval.order", "as/1": "format.shape",
	"expect/1": "syntax.grammar", "expected/2": "syntax.grammar", "letter/1": "syntax.word", "gaps/1": "syntax.word",
	"constant/2": "value.constant", "integer/2": "value.", "meaning/2": "rule.known", "define/3": "rule.fresh", "nonEmpty/1": "block.empty",
}

const offVariable = "KNOCKOUT_SITE"

// switchSource joins the copy of the kernel. A clause is off if it is the chosen
// site, or if it is reached through the chosen call of a deputy.
const switchSource = `package kernel

import ("fmt"; "os"; "path/filepath"; "runtime"; "runtime/debug"; "strings")

var _ = debug.SetMaxStack(16 << 20)

func siteOff(id string) bool {
	chosen, callers := os.Getenv("` + offVariable + `"), make([]uintptr, 16)
	frames, callee := runtime.CallersFrames(callers[:runtime.Callers(1, callers)]), ""
	for more := true; more && id != chosen; {
		var frame runtime.Frame
		frame, more = frames.Next()
		id = fmt.Sprintf("%s:%d:%s", filepath.Base(frame.File), frame.Line, callee)
		callee = strings.TrimPrefix(filepath.Ext(strings.TrimSuffix(frame.Function, "[...]")), ".")
	}
	return id == chosen
}

func failAt(id, condition, format string, args ...any) {
	if !siteOff(id) {
		fail(condition, format, args...)
	}
}
`

// instrument returns the sites of the package in dir, and its files with a switch at each.
func instrument(dir string) (sites []site, files map[string][]byte, err error) {
	files = map[string][]byte{filepath.Join(dir, "switch.go"): []byte(switchSource)}
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return nil, nil, err
	}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		f := file{positions: token.NewFileSet()}
		if f.text, err = os.ReadFile(path); err != nil {
			return nil, nil, err
		}
		tree, err := parser.ParseFile(f.positions, filepath.Base(path), f.text, parser.SkipObjectResolution)
		if err != nil {
			return nil, nil, err
		}
		ast.PreorderStack(tree, nil, f.visit)
		sites, files[path] = append(sites, f.sites...), f.rewritten()
	}
	return sites, files, nil
}

// A file gathers the sites of one source file, and insertions that keep its line numbers.
type file struct {
	positions  *token.FileSet
	text       []byte
	sites      []site
	insertions []insertion
}

type insertion struct {
	at   token.Pos
	text string
}

func (f *file) visit(node ast.Node, stack []ast.Node) bool {
	if decl, ok := node.(*ast.FuncDecl); ok && decl.Name.Name == "require" {
		return false
	}
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return true
	}
	name := f.source(call.Fun)
	name = name[strings.LastIndex(name, ".")+1:]
	fixed, isDeputy := deputies[fmt.Sprint(name, "/", len(call.Args))]
	switch guard := guardOf(stack); {
	case name == "require":
		for _, clause := range operands(call.Args[0], token.LAND) {
			f.wrap(clause, call, "|| siteOff(%q))")
		}
	case name == "fail" && guard != nil:
		for _, clause := range operands(guard, token.LOR) {
			f.wrap(clause, call, "&& !siteOff(%q))")
		}
	case name == "fail":
		id := f.add(f.positions.Position(call.Pos()).String(), conditionOf(call), call.Args[1])
		f.insertions = append(f.insertions, insertion{call.Lparen, "At"}, insertion{call.Lparen + 1, strconv.Quote(id) + ","})
	case isDeputy:
		at := f.positions.Position(call.Lparen)
		f.add(fmt.Sprintf("%s:%d:%s", at.Filename, at.Line, name), cmp.Or(fixed, conditionOf(call)), call)
	}
	return true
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
		if literal, ok := arg.(*ast.BasicLit); ok && conditionName.MatchString(literal.Value) {
			return strings.Trim(literal.Value, `"`)
		}
	}
	return ""
}

var conditionName = regexp.MustCompile(`^"[a-z]+\.[a-z]+"$`)

func (f *file) wrap(clause ast.Expr, call *ast.CallExpr, suffix string) {
	id := f.add(f.positions.Position(clause.Pos()).String(), conditionOf(call), clause)
	f.insertions = append(f.insertions, insertion{clause.Pos(), "(("}, insertion{clause.End(), ")" + fmt.Sprintf(suffix, id)})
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
