// Package outline reads the files that docs/outlines.md describes.
package outline

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/refute"
	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/lazy"
)

// Theorem is a statement with the outline of its proof, or what is expected of another certificate.
type Theorem struct {
	Place
	ID, Cites string
	Statement source.Statement
	Hints     Hints
	Steps     []*Step
	Earlier   []*Theorem // what it may cite
}

// File is an outline.
type File struct {
	Theorems []*Theorem // its own

	citable []*Theorem
	offered map[*Theorem]bool // the members of citable
	scope   *source.Scope
}

type loader struct {
	read       func(name string) ([]byte, error)
	files      map[string]*File // nil while one is being read
	statements int
	characters int
	work       int64
}

// Load reads an outline and those that it names, whose slash-separated paths start from its folder.
func Load(name string, read func(name string) ([]byte, error)) (f *File, err error) {
	defer catch(&err)
	text, err := read(name)
	if err != nil {
		return nil, err
	}
	return (&loader{read: read, files: map[string]*File{}}).file(name, text), nil
}

// Steps reads the steps of one proof.
func Steps(text string) (list []*Step, err error) {
	defer catch(&err)
	return steps(lex("", text)), nil
}

func catch(err *error) {
	switch fault := recover().(type) {
	case nil:
	case *Error:
		if *err = fault; fault.Limit {
			*err = cert.PastLimit("%w", fault)
		}
	default:
		panic(fault)
	}
}

func (l *loader) file(name string, text []byte) *File {
	f := &File{offered: map[*Theorem]bool{}}
	l.files[path.Clean(name)] = nil
	l.declare(f, lex(name, plainText(name, text)))
	l.files[path.Clean(name)] = f
	return f
}

func (l *loader) declare(f *File, body []*sentence) {
	for _, s := range body {
		if s.braced && !slices.Contains([]string{"theorem", "refuted", "section", "for"}, s.keyword) {
			s.fail("%s takes no braces here", s.keyword)
		}
		l.statements++
		s.limit(l.statements, maxStatements, "statements, with repetitions")
		s.limit(len(f.citable), maxTheorems, "theorems")
		if s.keyword != "section" && s.keyword != "for" {
			l.characters += s.length()
			s.limit(l.characters, maxRead, "characters, with repetitions")
		}
		outer := f.scope
		switch s.keyword {
		case "include", "import":
			l.bring(f, s)
		case "arbitrary":
			f.arbitrary(s)
		case "def":
			f.scope = f.scope.With(s.def())
			l.guard(s, func(r *source.Reader) { r.Check(f.scope) })
		case "theorem", "refuted", "expect":
			f.theorem(s)
		case "section":
			l.declare(f, s.body)
			f.scope = outer
		case "for":
			span := s.span(s.text)
			var values []int
			l.guard(s, func(r *source.Reader) { values = span.Values(r, outer) })
			for _, n := range values {
				f.scope = outer.WithNumber(span.Name, n)
				l.statements++
				l.declare(f, s.body)
			}
			f.scope = outer
		default:
			s.fail("%s stands only in a proof", s.keyword)
		}
	}
}

// guard reports the fault of a reader at the sentence.
func (l *loader) guard(s *sentence, read func(*source.Reader)) {
	store := form.NewStore(maxWork - l.work)
	err := func() (err error) {
		defer source.Recover(&err)
		read(source.NewReader(store))
		return nil
	}()
	l.work += store.Work
	if _, large := err.(form.TooLarge); err != nil {
		panic(&Error{s.Place, err.Error(), large})
	}
}

// Values lists the integers of the range. It panics as its reader does.
func (span Range) Values(r *source.Reader, scope *source.Scope) (values []int) {
	end := func(e *lang.Expr) int {
		x, exact, found := refute.Metered(r.Store, r.Term(source.Text{Expr: e, Scope: scope}))
		n, fits := x.Int64()
		if !found || !exact || !x.IsInt() {
			panic(source.Error("the ends of a range are integer constants"))
		}
		if !fits || max(n, -n) >= 1<<30 {
			panic(form.TooLarge("the ends of a range are less than 2^30 in size"))
		}
		return int(n)
	}
	from, to := end(span.From), end(span.To)
	if to-from >= maxRange {
		panic(form.TooLarge(fmt.Sprintf("a range has at most %d integers", maxRange)))
	}
	for n := from; n <= to; n++ {
		r.Store.Spend(1)
		if span.Where != nil {
			r.Store.Spend(500)
			c := r.Cond(source.Text{Expr: span.Where, Scope: scope.WithNumber(span.Name, n)})
			x, _, found := refute.Metered(r.Store, r.Store.If(c, form.Int(1), nil))
			if !found {
				panic(source.Error("the condition of a range cannot be evaluated"))
			}
			if x.IsZero() {
				continue
			}
		}
		values = append(values, n)
	}
	return values
}

var placeholder = lazy.Regexp(`\$[A-Za-z][A-Za-z0-9]*`)

// Fill replaces each $r in an id or a label by the number that r stands for.
func Fill(text string, scope *source.Scope) string {
	return placeholder().ReplaceAllStringFunc(text, func(name string) string {
		if d := scope.Find(name[1:]); d != nil && d.Macro {
			return d.Def.Body.String()
		}
		return name
	})
}

func (l *loader) bring(f *File, s *sentence) {
	if len(s.text) < 3 || s.text[0] != '"' || s.text[len(s.text)-1] != '"' {
		s.fail("expected a file's name in double quotes")
	}
	name := path.Join(path.Dir(s.File), s.text[1:len(s.text)-1])
	other, met := l.files[name]
	if met && other == nil {
		s.fail("%s needs itself", name)
	}
	if !met {
		text, err := l.read(name)
		if err != nil {
			s.fail("%v", err)
		}
		other = l.file(name, text)
	}
	l.guard(s, func(r *source.Reader) { r.Store.Spend(len(other.citable)) })
	for _, t := range other.citable {
		f.offer(t)
	}
	if s.keyword == "include" {
		l.guard(s, func(*source.Reader) { f.scope = f.scope.Including(other.scope) })
	}
}

// offer makes a theorem citable. Of several statements with one id, the last is cited.
func (f *File) offer(t *Theorem) {
	if !f.offered[t] {
		f.citable, f.offered[t] = append(f.citable, t), true
	}
}

func (f *File) arbitrary(s *sentence) {
	sort := ""
	for _, item := range items(s.text) {
		if word, rest, found := cut(item, " "); found && !strings.HasPrefix(rest, "(") {
			sort, item = word, rest
		}
		d, err := lang.ParseArbitrary(sort + " " + item)
		s.check(sort+" "+item, err)
		s.name(d.Name)
		f.scope = f.scope.With(d)
	}
}

var headPattern = lazy.Regexp(`^(\S+)\s*(?:"([^"]*)")?\s*(?:at\s+(.*))?$`)

func (f *File) theorem(s *sentence) {
	head, rest, found := cut(s.text, ":")
	m := headPattern().FindStringSubmatch(head)
	if !found || m == nil {
		s.fail(`expected %s ID "label": FORMULA`, s.keyword)
	}
	formula, by, hinted := cutWord(rest, "by")
	t := &Theorem{Place: s.Place, ID: Fill(m[1], f.scope), Cites: Fill(m[2], f.scope), Hints: s.hints(by),
		Steps: steps(s.body), Earlier: slices.Clip(f.citable),
		Statement: source.Statement{Text: source.Text{Expr: s.expr(formula), Scope: f.scope},
			Refuted: s.keyword == "refuted", At: s.exprs(m[3])}}
	if !cert.ValidID(t.ID) {
		s.fail("%q cannot be an id, which is 1 to 100 letters, digits, '.', '_' or '-'", t.ID)
	}
	if s.keyword != "expect" {
		for _, other := range f.Theorems {
			if strings.EqualFold(other.ID, t.ID) {
				s.fail("the theorem at %v has the id %s already", other.Place, other.ID)
			}
		}
		f.Theorems = append(f.Theorems, t)
	} else if hinted {
		s.fail("expect takes no proof")
	}
	f.offer(t)
}
