package output

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode"
	"unicode/utf16"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/trusted/kernel/condition"
)

type jsonOutcome struct {
	OK           bool           `json:"ok"`
	ExitCode     int            `json:"exit_code"`
	Verdict      string         `json:"verdict"`
	Refutations  int            `json:"refutations"`
	Shard        string         `json:"shard,omitempty"`
	Certificates []Certificate  `json:"certificates"`
	Problems     []Problem      `json:"problems"`
	Enforced     []jsonManifest `json:"enforced"`
	Ignored      []string       `json:"ignored"`
	Cited        []Certificate  `json:"cited"`
}

type jsonManifest struct {
	Path string `json:"path"`
	Met  bool   `json:"met"`
}

// A Certificate is the JSON form of a result. Only a valid one has a statement.
type Certificate struct {
	Path      string   `json:"path"`
	Line      int      `json:"line"`
	ID        string   `json:"id"`
	Kind      string   `json:"kind"`
	Cites     string   `json:"cites,omitempty"`
	Valid     bool     `json:"valid"`
	Refutes   bool     `json:"refutes"`
	Statement string   `json:"statement"`
	Assumes   []string `json:"assumes"`
	*failure
}

// A Problem is the JSON form of a failure that belongs to no certificate.
type Problem struct {
	Path string `json:"path"`
	Line int    `json:"line"`
	ID   string `json:"id,omitempty"`
	*failure
}

type failure struct {
	Error     string `json:"error"`
	Class     string `json:"class"`
	Condition string `json:"condition"`
}

func newFailure(err *condition.Error) *failure {
	return &failure{Message(err), Class(err), err.Condition}
}

// NewCertificate returns the JSON form of a result.
func NewCertificate(r *run.Result) Certificate {
	c := Certificate{Path: r.Path, Line: r.Where().Line, ID: r.ID, Kind: r.Kind, Cites: r.Cites,
		Refutes: r.Refutes(), Assumes: []string{}}
	if r.Theorem == nil {
		c.failure = newFailure(r.Err)
	} else {
		c.Valid, c.Statement, c.Assumes = true, r.Theorem.Claim().Statement(), append(c.Assumes, r.Theorem.Assumes()...)
	}
	return c
}

// NewProblem returns the JSON form of a problem.
func NewProblem(p run.Problem) Problem { return Problem{p.Path, p.Err.Line, p.ID, newFailure(p.Err)} }

// JSON writes an outcome as one object.
func JSON(w io.Writer, o *run.Outcome) {
	code := o.ExitCode()
	out := jsonOutcome{code == run.ExitValid, code, Verdict(o), o.Refutations(), "",
		[]Certificate{}, []Problem{}, []jsonManifest{}, append([]string{}, o.Ignored...), []Certificate{}}
	if o.Shard.Count > 0 {
		out.Shard = fmt.Sprintf("%d/%d", o.Shard.Index, o.Shard.Count)
	}
	for _, r := range o.Results {
		out.Certificates = append(out.Certificates, NewCertificate(r))
	}
	for _, r := range o.Cited {
		out.Cited = append(out.Cited, NewCertificate(r))
	}
	for _, p := range o.Problems {
		out.Problems = append(out.Problems, NewProblem(p))
	}
	for _, m := range o.Manifests {
		out.Enforced = append(out.Enforced, jsonManifest{m.Path, problemsOf(o, m) == 0})
	}
	Encode(w, out)
}

// Encode writes a value as indented JSON in which nothing can act on a terminal or a CI log.
func Encode[T any](w io.Writer, value T) {
	var plain, safe bytes.Buffer
	encoder := json.NewEncoder(&plain)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		panic(err) // only for a type that JSON cannot hold
	}
	for _, r := range plain.String() {
		if r == '\n' || r != '#' && unicode.IsGraphic(r) {
			safe.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&safe, `\u%04x`, unit)
		}
	}
	fmt.Fprint(w, safe.String())
}
