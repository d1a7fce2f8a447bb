package typeset

import (
	"encoding/xml"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"unicode"
)

// This file turns what the writers wrote into the tokens that a reader sees. It knows nothing of boxes.
// A two-dimensional layout is "<tag", then its parts with ";;" between them, then ">>".

type element struct {
	tag, class, text string // text alone if there is no tag
	children         []*element
}

func parseHTML(t *testing.T, html string) *element {
	t.Helper()
	decoder, open := xml.NewDecoder(strings.NewReader("<div>"+html+"</div>")), []*element{{}}
	for len(open) > 1 || len(open[0].children) == 0 {
		token, err := decoder.Token()
		if err != nil {
			t.Fatalf("%v in %s", err, html)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{tag: token.Name.Local}
			if len(token.Attr) > 0 && token.Attr[0].Name.Local == "class" {
				e.class = token.Attr[0].Value
			}
			parent.children, open = append(parent.children, e), append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.children = append(parent.children, &element{text: string(token)})
		}
	}
	return open[0].children[0]
}

// all returns the outermost elements of a class.
func (e *element) all(class string) (found []*element) {
	if e.class == class {
		return []*element{e}
	}
	for _, child := range e.children {
		found = append(found, child.all(class)...)
	}
	return found
}

var wordOrMark = regexp.MustCompile(`[^\s\x{a0},.:;]+|[,.:;]`)

var spelt = map[string]string{
	"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "ζ": "zeta", "η": "eta", "θ": "theta",
	"κ": "kappa", "λ": "lambda", "μ": "mu", "ν": "nu", "ξ": "xi", "ρ": "rho", "σ": "sigma", "τ": "tau", "φ": "phi",
	"χ": "chi", "ψ": "psi", "ω": "omega", "Γ": "Gamma", "Δ": "Delta", "Θ": "Theta", "Λ": "Lambda", "Ξ": "Xi",
	"Σ": "Sigma", "Φ": "Phi", "Ψ": "Psi", "Ω": "Omega",
}

// tokens marks a name with $, so that none is taken for a word.
func (e *element) tokens() (tokens []string) {
	arity := map[string]int{"mfrac": 2, "msup": 2, "msub": 2, "munder": 2, "munderover": 3}[e.tag]
	switch {
	case arity > 0 && arity != len(e.children):
		panic(fmt.Sprintf("%s has %d children", e.tag, len(e.children)))
	case e.tag == "":
		return wordOrMark.FindAllString(e.text, -1)
	case e.tag == "code" || e.class == "code":
		return []string{`"` + e.content() + `"`}
	case e.tag == "mi" && spelt[e.content()] != "":
		return []string{"$" + spelt[e.content()]}
	case e.tag == "mi":
		return []string{"$" + e.content()}
	case e.tag == "msub" && e.children[1].tag == "mn":
		return []string{e.children[0].tokens()[0] + e.children[1].content()}
	case e.class == "stack":
		for _, line := range e.children {
			tokens = append(tokens, line.children[0].tokens()...)
		}
		return tokens
	}
	parted := arity > 0 || e.tag == "ul" || e.tag == "mtable" || e.tag == "mtr" || e.tag == "tr"
	for k, child := range e.children {
		if parted && k > 0 {
			tokens = append(tokens, ";;")
		}
		tokens = append(tokens, child.tokens()...)
	}
	if parted || e.tag == "msqrt" || e.tag == "sup" {
		return append(append([]string{"<" + e.tag}, tokens...), ">>")
	}
	return tokens
}

func (e *element) content() string {
	text := e.text
	for _, child := range e.children {
		text += child.content()
	}
	return text
}

var latexToken = regexp.MustCompile(`%\n|\\(begin|end)\{\w+\}(\{(r+|@\{\}l)\})?|\\char\d+|\\[a-zA-Z]+|\\.|[^\s]`)

// latexSkeleton gives LaTeX in the form of skeleton.
func latexSkeleton(latex string) string {
	tokens := latexToken.FindAllString(latex, -1)
	signs := map[string]string{
		"-": "−", `\cdot`: "·", `\le`: "≤", `\ge`: "≥", `\ne`: "≠", `\mapsto`: "↦", `\circ`: "∘", `\bmod`: "mod",
		`\lfloor`: "⌊", `\rfloor`: "⌋", `\lceil`: "⌈", `\rceil`: "⌉", `\sum`: "∑", `\dots`: "…",
		`\varepsilon`: "epsilon", `\varphi`: "phi", `\certitem`: ";;", "&": ";;", `\\`: ">>;;<mtr",
		`\begin{certblock}`: "<ul", `\end{certblock}`: ">>",
	}
	next := func() (token string) {
		token, tokens = tokens[0], tokens[1:]
		return token
	}
	at := func(token string) bool { return len(tokens) > 0 && tokens[0] == token }
	var item func() string
	until := func(end string, skip string) (text string) {
		for !at(end) {
			if at(skip) {
				next()
			}
			text += item()
		}
		next()
		return text
	}
	item = func() string {
		token := next()
		switch token {
		case "{":
			text := until("}", "")
			if at("^") {
				next()
				return "<msup" + text + ";;" + item() + ">>"
			} else if at("_") {
				next()
				return "<msub" + text + ";;" + item() + ">>"
			}
			return text
		case `\begin{array}{@{}l}`:
			return until(`\end{array}`, `\\`)
		case `\begin{cases}`:
			return "{<mtable<mtr" + until(`\end{cases}`, "") + ">>>>"
		case `\frac`:
			return "<mfrac" + item() + ";;" + item() + ">>"
		case `\sqrt`:
			return "<msqrt" + item() + ">>"
		case `\sum`, `\min`, `\max`:
			next()
			next()
			next()
			under := until("}", "")
			if token != `\sum` {
				return "<munder" + token[1:] + ";;" + under + ">>"
			}
			next()
			return "<munderover∑;;" + under + ";;" + item() + ">>"
		case "_": // within a name
			return item()
		case "%\n", "$", `\certmath`, `\text`, `\texttt`, `\mathrm`, `\mathopen`, `\mathclose`, `\left`, `\right`, `\,`:
			return ""
		}
		if sign, found := signs[token]; found {
			return sign
		}
		return strings.TrimPrefix(token, `\`)
	}
	var out strings.Builder
	for len(tokens) > 0 {
		out.WriteString(item())
	}
	return strings.ReplaceAll(out.String(), "<ul;;", "<ul")
}

// skeleton joins tokens with nothing to tell a name from a word.
func skeleton(tokens []string) string {
	return strings.Map(func(r rune) rune {
		if r == '$' || r == '"' || unicode.IsSpace(r) {
			return -1
		} else if r == '-' {
			return '−'
		}
		return r
	}, strings.Join(tokens, ""))
}
