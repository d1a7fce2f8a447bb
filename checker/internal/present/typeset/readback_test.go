package typeset

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
	"beattycert/checker/internal/trusted/kernel/rules/morphic"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// theorems has the committed certificates, and the samples of every kind.
var theorems = sync.OnceValue(func() (all []*kernel.Theorem) {
	for _, dir := range []string{"../../../../certs", "../../evidence/mutation/testdata"} {
		for _, r := range run.Check(run.Find([]string{filepath.FromSlash(dir)}, nil), run.DefaultOptions()).Results {
			if r.Theorem == nil {
				panic(fmt.Sprint(r.Path, r.Err))
			}
			all = append(all, r.Theorem)
		}
	}
	return all
})

// canonical writes a tree with its definitions. It hides only the names of bound variables, brackets about
// the left of a product, and whether a minus belongs to a product or to its first factor.
func canonical(e *syntax.Expr, seen map[string]bool) string {
	e = leftward(e)
	text := fmt.Sprint(e.Op, e.Relations, e.Real, e.Pattern, e.Value)
	switch e.Op {
	case syntax.Local:
		text += fmt.Sprint(e.Slot)
	case syntax.Variable, syntax.Matches, syntax.Arbitrary:
		text += e.Name
	}
	if def := e.Def; def != nil {
		if text += def.Name; !seen[def.Name] {
			seen[def.Name] = true
			text += fmt.Sprint("{", def.Arity, def.Rules, def.Seed, def.FirstIndex, canonical(written(def), seen), "}")
			for _, c := range def.Cases {
				text += fmt.Sprint("[", c.Index, canonical(c.Value.Body, seen), "]")
			}
		}
	}
	return text + joined(list.Map(e.Args, func(arg *syntax.Expr) string { return canonical(arg, seen) }), ", ")
}

func leftward(e *syntax.Expr) *syntax.Expr {
	if e.Op != syntax.Mul {
		return e
	}
	switch first := leftward(e.Args[0]); first.Op {
	case syntax.Mul:
		return &syntax.Expr{Op: syntax.Mul, Args: slices.Concat(first.Args, e.Args[1:])}
	case syntax.Neg:
		product := &syntax.Expr{Op: syntax.Mul, Args: slices.Concat(first.Args, e.Args[1:])}
		return &syntax.Expr{Op: syntax.Neg, Args: []*syntax.Expr{product}}
	}
	return e
}

// A source is the formulas of a claim as text.
type source struct {
	defs, formulas []string
	parse          func(defs []string, k int, formula string) *syntax.Def
}

func sourceOf(claim kernel.Claim) source {
	c := check.Unlimited()
	switch claim := claim.(type) {
	case *morphic.Claim:
		s := source{claim.Defs, []string{claim.Formula}, func(defs []string, k int, formula string) *syntax.Def {
			scope := syntax.Scope{Sentences: true, Words: true}
			for _, def := range defs {
				scope.Define(c, def)
			}
			variable, _ := claim.Range()
			return scope.Expression(c, formula, []string{variable}[:k]...)
		}}
		if claim.Infimum != nil || claim.Supremum != nil {
			s.formulas = append(s.formulas, claim.Error)
		}
		return s
	case *sequences.Claim:
		return source{claim.Defs, []string{claim.Formula}, func(defs []string, _ int, formula string) *syntax.Def {
			other := sentence.RecursiveClaim{Assertion: sentence.Assertion{Defs: defs, Formula: formula}}
			other.Compile(c)
			return other.Trees().Tree
		}}
	case interface{ Sentence() *sentence.Claim }:
		a := claim.Sentence().Assertion
		return source{a.Defs, []string{a.Formula}, func(defs []string, _ int, formula string) *syntax.Def {
			return (&sentence.Assertion{Arbitrary: a.Arbitrary, Defs: defs, Formula: formula}).Parse(c).Tree
		}}
	case *digits.Claim:
		s := source{parse: func(_ []string, _ int, formula string) *syntax.Def {
			return syntax.Scope{}.Formula(c, formula, "k", "e", "f")
		}}
		for _, formula := range []*string{claim.Condition, claim.First} {
			if formula != nil {
				s.formulas = append(s.formulas, *formula)
			}
		}
		return s
	}
	var s source
	fields(reflect.ValueOf(claim), "", func(_ string, field reflect.Value) {
		if p, ok := field.Interface().(syntax.Predicate); ok {
			s = source{p.Defs, []string{p.Formula}, func(defs []string, _ int, formula string) *syntax.Def {
				p.Defs, p.Formula = defs, formula
				return p.Reparse()
			}}
		}
	})
	return s
}

// fields visits a value and all that its keys hold.
func fields(v reflect.Value, path string, visit func(string, reflect.Value)) {
	visit(path, v)
	switch {
	case v.Type() == reflect.TypeFor[number.Num]():
	case v.Kind() == reflect.Pointer && !v.IsNil():
		fields(v.Elem(), path, visit)
	case v.Kind() == reflect.Slice:
		for k := range v.Len() {
			fields(v.Index(k), path, visit)
		}
	case v.Kind() == reflect.Struct:
		for k := range v.NumField() {
			if field := v.Type().Field(k); field.IsExported() {
				fields(v.Field(k), path+"."+field.Name, visit)
			}
		}
	}
}

// readBack requires that the HTML of a claim reads as the claim, and that its LaTeX has the same signs.
func readBack(t *testing.T, id string, claim kernel.Claim) {
	t.Helper()
	statement, exact := ofClaim(claim), sourceOf(claim)
	if statement.text[0].kind == verbatim {
		t.Fatalf("%s is not typeset", id)
	}
	page := parseHTML(t, string(statement.HTML()))
	formulas := page.all("f")
	if len(formulas) != len(exact.formulas) {
		t.Fatalf("%s shows %d of its %d formulas", id, len(formulas), len(exact.formulas))
	} else if len(formulas) == 0 {
		return
	}
	var defs []string
	for _, where := range page.all("where") {
		for _, item := range where.children[1].children {
			def, err := read(item.tokens(), (*formulaReader).definitions)
			if err != nil {
				t.Fatalf("%s: %v", id, err)
			}
			defs = append(defs, strings.Split(def, "\n")...)
		}
	}
	used, got := map[string]bool{}, map[string]bool{}
	for k, formula := range formulas {
		text, err := read(formula.tokens(), (*formulaReader).expression)
		if err != nil {
			t.Fatalf("%s: %v", id, err)
		}
		want := canonical(exact.parse(exact.defs, k, exact.formulas[k]).Body, used)
		if canonical(exact.parse(defs, k, text).Body, got) != want {
			t.Fatalf("%s reads as %s, where %q", id, text, defs)
		}
	}
	for _, def := range statement.where {
		if !def.isNote && !used[def.name] {
			t.Errorf("%s shows the unused %s", id, def.name)
		}
	}
	lines, _ := statement.where.split()
	for _, paragraph := range statement.text {
		paragraph.visit(func(b *box) bool {
			if b.kind == formula {
				lines = append(lines, b)
			}
			return true
		})
	}
	for _, line := range lines {
		var html htmlWriter
		var latex latexWriter
		pour(&html, line)
		pour(&latex, line)
		if want, got := skeleton(parseHTML(t, html.String()).tokens()), latexSkeleton(latex.String()); got != want {
			t.Fatalf("%s: the LaTeX %s reads\n%s, not\n%s", id, latex.String(), got, want)
		}
	}
}

func TestCertificatesReadBack(t *testing.T) {
	for _, theorem := range theorems() {
		readBack(t, theorem.ID(), theorem.Claim())
	}
}

// random writes a term (T) or a condition (C) from patterns. In one, V is a new name, and t and c may use it.
func random(r *rand.Rand, sort byte, depth int, names []string) string {
	patterns := map[byte][]string{
		'T': {
			"T + T", "T - T", "T - T + T", "-T", "T*T", "T*T", "T/T", "T*T*T", "T/T*T", "T*T/T", "T/T/T", "-T*T",
			"-T/T", "T + -T*T", "T^T", "floor(T)", "ceil(T)", "frac(T)", "abs(T)", "round(T)", "sqrt(T)", "mod(T, T)",
			"min(T, T)", "max(T, T)", "if(C, T, T)", "if(C, T, if(C, T, T))", "nth(T, T, T)", "count(g, T)", "g(T)",
			"f(T, T)", "sum(V, T, T, t)", "least(V, T, T, t)", "greatest(V, T, T, t)", "iterate(V, T, T, t)",
			"iterate(V, T, T, g(V))",
		},
		'C': {
			"T < T", "T = T", "T != T", "T >= T > T", "T <= T", "not C", "C and C", "C or C", "C and C and C",
			"C implies C", "C iff C", "Q(T)", "all(V, T, T, c)", "forall V: c", "exists V: c", "forall real V: c",
			"exists real V: c", "forall V >= T: c", "exists real V < T: c", `pell(T) matches "(0|1)*<12>"`,
			`ostrowski(T, T) matches "1 [0-2]"`,
		},
	}[sort]
	if depth <= 0 || r.IntN(6) == 0 {
		leaves := map[byte][]string{'T': append([]string{"0", "2", "17"}, names...), 'C': {"Holds", "x < 1"}}[sort]
		return leaves[r.IntN(len(leaves))]
	}
	variable := fmt.Sprint("v", len(names))
	var out strings.Builder
	pattern := patterns[r.IntN(len(patterns))]
	for k, char := range []byte(pattern) {
		inner := k > 0 && pattern[k-1] == ' ' && (k == len(pattern)-1 || pattern[k+1] == ')')
		switch {
		case char == 'V':
			out.WriteString(variable)
		case char == 'T' || char == 'C':
			out.WriteString("(" + random(r, char, depth-1, names) + ")")
		case inner && (char == 't' || char == 'c'):
			out.WriteString("(" + random(r, char-'a'+'A', depth-1, append(slices.Clip(names), variable)) + ")")
		default:
			out.WriteByte(char)
		}
	}
	return out.String()
}

func claimOf(formula string, defs ...string) *derivation.Claim {
	arbitrary := []string{"real x", "integer y", "real alpha", "real Phi", "real xy", "real x_1", "real x1",
		"function f(s, t)", "function g(s)", "condition Q(s)", "condition Holds"}
	return &derivation.Claim{Claim: sentence.Claim{
		Assertion: sentence.Assertion{Arbitrary: arbitrary, Defs: defs, Formula: formula}}}
}

func TestRandomFormulasReadBack(t *testing.T) {
	r, names := rand.New(rand.NewPCG(15, 1)), []string{"x", "y", "alpha", "Phi", "xy", "x_1", "x1"}
	for range 3000 {
		def := "h = " + random(r, 'T', 3, names)
		formula := random(r, 'C', 1+r.IntN(5), append(slices.Clip(names), "h"))
		readBack(t, formula+", where "+def, claimOf(formula, def))
	}
}

func TestRandomRecurrencesReadBack(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 2))
	for range 300 {
		term := func(names ...string) string { return random(r, 'T', 2, append(names, "x")) }
		first := func(names ...string) string {
			return fmt.Sprintf("first(u > %s: %s)", term(names...), random(r, 'C', 3, append(names, "u")))
		}
		rule := []string{term("n"), first("n"), "g(n - 1)*" + first("n") + "^2"}[r.IntN(3)]
		defs := []string{"x = 1", "f(s, t) = s", "Q(s) := s > 0", "Holds := Q(1)", "g(n) = " + rule + " for n >= -3"}
		for k := range r.IntN(3) {
			defs = append(defs, fmt.Sprintf("g(%d) = %s", 3*k-2, term()))
		}
		assertion := sentence.Assertion{Defs: defs, Formula: "g(1) = " + term()}
		claim := &sequences.Claim{RecursiveClaim: sentence.RecursiveClaim{Assertion: assertion}}
		readBack(t, fmt.Sprint(assertion), claim)
	}
}
