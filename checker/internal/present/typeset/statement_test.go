package typeset

import (
	"flag"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/reader"
)

var update = flag.Bool("update", false, "rewrite testdata/wording.txt")

// plain gives typeset HTML as a line of text.
func plain[S ~string](t *testing.T, html S) string {
	return strings.NewReplacer("$", "", "<", " <", " ;;", ";", " >>", ">",
		"( ", "(", " )", ")", " ,", ",", " .", ".", " :", ":").
		Replace(strings.Join(parseHTML(t, string(html)).tokens(), " "))
}

// wordings parses a claim for each way of wording one, which need not be true.
func wordings(t *testing.T) []*kernel.Certificate {
	data, err := os.ReadFile("testdata/wording.yaml")
	if err != nil {
		t.Fatal(err)
	}
	docs, err := reader.Read(data, reader.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	return list.Map(docs, func(doc *check.Node) *kernel.Certificate {
		claim, err := kernel.ParseClaim(doc.Get("kind").Text, doc.Get("claim"), check.DefaultLimits())
		if err != nil {
			t.Fatalf("line %d: %v", doc.Line, err)
		}
		return &kernel.Certificate{ID: doc.Get("id").Text, Claim: claim}
	})
}

// The file sets each wording under the kernel's own, for a person to compare.
func TestWording(t *testing.T) {
	var got strings.Builder
	for _, cert := range wordings(t) {
		readBack(t, cert.ID, cert.Claim)
		text := strings.Join(strings.Fields(plain(t, ofClaim(cert.Claim).HTML())), " ")
		fmt.Fprintf(&got, "%s\n  exact:   %s\n  typeset: %s\n", cert.ID, cert.Claim.Statement(), text)
	}
	if *update {
		if err := os.WriteFile("testdata/wording.txt", []byte(got.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if want, _ := os.ReadFile("testdata/wording.txt"); got.String() != string(want) {
		t.Errorf("the wording has changed; run with -update, and review testdata/wording.txt:\n%s",
			cmp.Diff(string(want), got.String()))
	}
}

// Each number, flag and end of an interval in a claim is changed in turn, and the statement must change with it.
func TestNoQualifierIsLost(t *testing.T) {
	claims := list.Map(wordings(t), func(cert *kernel.Certificate) kernel.Claim { return cert.Claim })
	tried := map[string]int{}
	for _, claim := range append(claims, list.Map(theorems(), (*kernel.Theorem).Claim)...) {
		before := ofClaim(claim).HTML()
		fields(reflect.ValueOf(claim), fmt.Sprintf("%T", claim), func(path string, field reflect.Value) {
			changed := other(path, field)
			if !changed.IsValid() || tried[path] > 20 || isIdle(claim, path) {
				return
			}
			tried[path]++
			original := reflect.ValueOf(field.Interface())
			field.Set(changed)
			if ofClaim(claim).HTML() == before {
				t.Errorf("%s does not show in %s", path, claim.Statement())
			}
			field.Set(original)
		})
	}
	if len(tried) < 80 {
		t.Errorf("only %d fields were tried", len(tried))
	}
}

// other returns another value for a field, if it is of a type that is tried.
func other(path string, field reflect.Value) reflect.Value {
	switch x := field.Interface().(type) {
	case bool:
		return reflect.ValueOf(!x)
	case number.Num:
		if !strings.HasSuffix(path, ".Lo.At") && !strings.HasSuffix(path, ".Hi.At") {
			return reflect.ValueOf(x.Add(number.One))
		}
	case number.End:
		if x.IsFinite() && x.IsClosed() && strings.HasSuffix(path, ".Lo") {
			return reflect.ValueOf(x.Next())
		} else if x.IsFinite() && x.IsClosed() {
			return reflect.ValueOf(x.Previous())
		} else if x.IsFinite() {
			return reflect.ValueOf(number.End{At: x.At.Add(number.One), Side: x.Side})
		}
	}
	return reflect.Value{}
}

// isIdle reports whether a field says nothing in this claim, or cannot change in a well-formed one.
func isIdle(claim kernel.Claim, path string) bool {
	text := claim.Statement()
	hasAt := strings.HasPrefix(text, "False at") || strings.HasPrefix(text, "True, with")
	switch {
	case strings.HasSuffix(path, "Counterexample.From.Num"):
		return !strings.Contains(text, "least failure")
	case strings.HasSuffix(path, ".InfinitelyOften"):
		return strings.Contains(text, "and all real")
	case strings.HasSuffix(path, ".AttainedAt.Num"):
		return strings.HasPrefix(text, "At the order")
	case strings.HasSuffix(path, "Claim.Least"):
		return !hasAt
	case strings.HasSuffix(path, ".Refuted"):
		return hasAt || strings.HasPrefix(text, "For every")
	}
	return false
}

func TestAssumptionsAreStated(t *testing.T) {
	for _, theorem := range theorems() {
		for _, assumed := range theorem.Assumes() {
			s := Of(theorem)
			_, rest := Share([]*Statement{s, s})
			texts := []string{s.LaTeX(), Fold([]*Statement{s, s}).LaTeX([]string{"a", "b"})}
			if !strings.Contains(plain(t, rest[0].HTML()), assumed) ||
				slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(text, Escape(assumed)) }) {
				t.Errorf("%s loses %s", theorem.ID(), assumed)
			}
		}
	}
}

func TestNumbersReadBack(t *testing.T) {
	for _, theorem := range theorems() {
		fields(reflect.ValueOf(theorem.Claim()), "", func(_ string, field reflect.Value) {
			x, isNumber := field.Interface().(number.Num)
			if !isNumber {
				return
			}
			var w htmlWriter
			pour(&w, value(x))
			text, err := read(parseHTML(t, w.String()).tokens(), (*formulaReader).expression)
			if err != nil || !eval.Number(check.Unlimited(), text).Equal(x) {
				t.Errorf("%v reads as %s, %v", x, text, err)
			}
		})
	}
}

func TestShare(t *testing.T) {
	for _, c := range []struct {
		first, second []string // a formula and its definitions
		shared        string
	}{
		{[]string{"b > 0", "a = 1", "b = a"}, []string{"b > 1", "a = 1", "b = a"}, "a b"},
		{[]string{"b > 0", "a = 1", "b = a"}, []string{"b > 1", "a = 2", "b = a"}, ""},
		{[]string{"b > c", "a = 1", "b = a", "c = 3"}, []string{"a > 1", "a = 1", "b = a"}, "a"},
		{[]string{"b > 0", "a = 1", "b = 2"}, []string{"b > 1", "a = 1", "b = 2"}, "b"},
	} {
		first, second := ofClaim(claimOf(c.first[0], c.first[1:]...)), ofClaim(claimOf(c.second[0], c.second[1:]...))
		shared, rest := Share([]*Statement{first, second})
		got := strings.Join(list.Map(shared, func(def definition) string { return def.name }), " ")
		if got != c.shared || len(rest[0].where)+len(shared) != len(first.where) {
			t.Errorf("%q and %q share %q, not %q", c.first, c.second, got, c.shared)
		}
	}
	defined, bound := ofClaim(claimOf("b > 0", "a = 1", "b = a")), ofClaim(claimOf("exists a: a > 0"))
	if shared, _ := Share([]*Statement{defined, defined, bound}); len(shared) > 0 {
		t.Errorf("%s is shared with a statement in which a is a variable", shared[0].name)
	}
}

// Filling the blanks of a family's pattern from a member's row must give that member's statement.
func TestFamiliesUnfold(t *testing.T) {
	forms := map[string][]*Statement{}
	for _, theorem := range theorems() {
		s := Of(theorem)
		forms[s.Form()] = append(forms[s.Form()], s)
	}
	blanks := 0
	for _, members := range forms {
		family := Fold(members)
		if family == nil {
			continue
		}
		for k, member := range members {
			var fill func(*box) *box
			fill = func(b *box) *box {
				switch b.kind {
				case blank:
					blanks++
					return fill(family.cells(k)[slices.IndexFunc(family.cells(-1), b.equal)])
				case datum, folded, row:
					if len(b.parts) != 1 {
						break
					}
					return fill(b.parts[0])
				}
				return build(b.kind, b.text, list.Map(b.parts, fill)...)
			}
			got, want := fill(join(family.Pattern.boxes()...)), fill(join(member.boxes()...))
			lost := func(def definition) bool { return !family.Pattern.where.has(def.name) }
			if !got.equal(want) || slices.ContainsFunc(member.where, lost) {
				t.Fatalf("a family does not give %s", member.LaTeX())
			}
		}
	}
	if blanks == 0 {
		t.Error("no family has a blank")
	}
}

func TestWhatNestsTooDeepIsShownAsExactText(t *testing.T) {
	claim := claimOf("x" + strings.Repeat("/2", 600) + " = y")
	if got := plain(t, ofClaim(claim).HTML()); !strings.Contains(got, claim.Formula) {
		t.Errorf("it reads %.100s", got)
	}
}
