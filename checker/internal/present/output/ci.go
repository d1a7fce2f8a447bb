package output

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/condition"
)

type junitCounts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suite junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	junitCounts
	Cases   []junitCase `xml:"testcase"`
	Verdict string      `xml:"system-out"`
}

type junitCase struct {
	Name      string        `xml:"name,attr"`
	Class     string        `xml:"classname,attr"`
	Failure   *junitFailure `xml:"failure"`
	Error     *junitFailure `xml:"error"`
	Statement string        `xml:"system-out,omitempty"`
}

type junitFailure struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr"`
	Text    string `xml:",chardata"`
}

// className writes a path as CI servers read a class: its folders as packages, between dots, and no extension.
func className(path string) string {
	path = filepath.ToSlash(path)
	if run.RoleOf(filepath.Base(path)) != run.Lock {
		path = strings.TrimSuffix(path, filepath.Ext(path))
	}
	var names []string
	for name := range strings.SplitSeq(path, "/") {
		if name = strings.Trim(name, ".<>"); name != "" {
			names = append(names, strings.ReplaceAll(name, ".", "_"))
		}
	}
	return show.Text(strings.Join(names, "."))
}

func (s *junitSuite) add(where run.Place, id, statement string, err *condition.Error) {
	c := junitCase{Name: cmp.Or(name(id), show.Text(where.String()), s.Name),
		Class: cmp.Or(className(where.Path), s.Name), Statement: statement}
	if err != nil {
		// What was not checked is an error, never "skipped", which CI would let pass.
		if f := (&junitFailure{show.Text(Message(err)), err.Condition, Locate(where, id, err)}); err.Class == condition.Invalid {
			c.Failure, s.Failures = f, s.Failures+1
		} else {
			c.Error, s.Errors = f, s.Errors+1
		}
	}
	s.Cases, s.Tests = append(s.Cases, c), s.Tests+1
}

// JUnit writes a test case for each certificate, each problem, and each lock or ledger that is met.
func JUnit(w io.Writer, o *run.Outcome) {
	suite := junitSuite{junitCounts: junitCounts{Name: "certcheck"}, Verdict: Verdict(o)}
	for _, r := range o.Results {
		if r.Theorem != nil {
			suite.add(r.Where(), r.ID, show.Text(r.Where().String())+": "+statement(r.Theorem), nil)
		} else {
			suite.add(r.Where(), r.ID, "", r.Err)
		}
	}
	for _, p := range o.Problems {
		suite.add(p.Where(), p.ID, "", p.Err)
	}
	for _, m := range o.Manifests {
		if problemsOf(o, m) == 0 {
			suite.add(run.Place{Path: m.Path}, "", "", nil)
		}
	}
	text, err := xml.MarshalIndent(junitSuites{junitCounts: suite.junitCounts, Suite: suite}, "", "  ")
	if err != nil {
		panic(err) // only for a type that XML cannot hold
	}
	fmt.Fprintf(w, "%s%s\n", xml.Header, text)
}

// GitHub writes a workflow command for each failure, and then the text output.
func GitHub(w io.Writer, o *run.Outcome, style Style) {
	for _, r := range slices.Concat(o.Cited, o.Results) {
		if r.Err != nil && (r.Set == "" || !r.Inherited) {
			annotate(w, r.Where(), r.ID, r.Err)
		}
	}
	for _, p := range o.Problems {
		annotate(w, p.Where(), p.ID, p.Err)
	}
	Text(w, o, style)
}

func annotate(w io.Writer, where run.Place, id string, err *condition.Error) {
	property := strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C")
	fmt.Fprint(w, "::error ")
	if where.Path != "" {
		// The runner decodes %0A and %0D, so a path with a line break still names its file.
		path := strings.NewReplacer("\n", "%0A", "\r", "%0D").Replace(property.Replace(filepath.ToSlash(filepath.Clean(where.Path))))
		fmt.Fprintf(w, "file=%s,line=%d,", show.Text(path), max(where.Line, 1))
	}
	fmt.Fprintf(w, "title=%s::%s\n", cmp.Or(name(id), "certcheck"), strings.ReplaceAll(describe(err), "%", "%25"))
}
