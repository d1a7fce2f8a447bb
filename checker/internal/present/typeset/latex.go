package typeset

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
)

// Preamble has the packages and the commands that the LaTeX of a statement needs.
// Lists are made of indented paragraphs, since those of LaTeX nest only so deep.
const Preamble = `\usepackage{amsmath,amssymb}
\newenvironment{certblock}{\par\advance\leftskip1.5em\relax}{\par}
\newcommand{\certitem}{\par\noindent\llap{$\bullet$\enspace}}
\newcommand{\certmath}[1]{$\displaystyle#1$\penalty100\relax}
\newcommand{\certblank}[1]{\boxed{\mathsf{#1}}}
`

// LaTeX gives the statement with its definitions and assumptions.
func (s *Statement) LaTeX() string {
	var w latexWriter
	for _, paragraph := range s.text {
		w.paragraph(paragraph)
	}
	definitions, notes := s.where.split()
	if len(definitions) > 0 {
		w.paragraph(say("where%", build(bullets, "", definitions...)))
	}
	if len(notes) > 0 {
		w.paragraph(say("Notation: %.", separated(say("; "), notes)))
	}
	if text := s.assumption(); text != "" {
		w.WriteString(`\emph{` + Escape(text) + "}\\par\n")
	}
	return w.String()
}

// LaTeX gives the pattern, and what fills its blanks for each of the members, which have these ids.
func (f *Family) LaTeX(ids []string) string {
	rows := []*box{join(append([]*box{say("certificate")}, f.cells(-1)...)...)}
	for k, id := range ids {
		rows = append(rows, join(append([]*box{leaf(verbatim, id)}, f.cells(k)...)...))
	}
	var w latexWriter
	w.paragraph(say("Each of these fills the blanks:%", build(table, "", rows...)))
	return f.Pattern.LaTeX() + w.String()
}

// commands has what LaTeX needs for a character in mathematics.
var commands = map[rune]string{
	'−': "-", '·': `\cdot`, '≤': `\le`, '≥': `\ge`, '≠': `\ne`, '∈': `\in`, '∪': `\cup`, '↦': `\mapsto`, '→': `\to`,
	'∘': `\circ`, '∞': `\infty`, '…': `\dots`, 'ℝ': `\mathbb{R}`, '∑': `\sum`, '√': `\surd`, '#': `\#`,
	'⌊': `\lfloor`, '⌋': `\rfloor`, '⌈': `\lceil`, '⌉': `\rceil`, '{': `\{`, '}': `\}`, '<': "<", '>': ">", '|': "|",
}

// Escape writes any text for pdfLaTeX. A character that it may lack is given by its code point.
func Escape(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '–':
			out.WriteString("--")
		case commands[r] != "":
			out.WriteString("$" + commands[r] + "$")
		case strings.ContainsRune(`$%&_`, r):
			out.WriteString(`\` + string(r))
		case strings.ContainsRune("\\^~\"`", r):
			fmt.Fprintf(&out, `\texttt{\char%d}`, r)
		case ' ' <= r && r <= '~':
			out.WriteRune(r)
		default:
			out.WriteString(beyondASCII(r))
		}
	}
	return out.String()
}

func beyondASCII(r rune) string {
	for spelling, letter := range greek {
		if letter == string(r) {
			return `$\` + spelling + "$"
		}
	}
	return fmt.Sprintf("[U+%04X]", r)
}

type latexWriter struct{ strings.Builder }

func (w *latexWriter) paragraph(b *box) {
	pour(w, b)
	w.WriteString("\\par\n")
}

func (w *latexWriter) text(b *box) { w.WriteString(latexText(b)) }

func latexText(b *box) string {
	switch b.kind {
	case stressed:
		return `\textbf{` + Escape(b.text) + "}"
	case verbatim:
		return `\texttt{` + Escape(b.text) + "}"
	case letters:
		return strings.Join(list.Map(strings.Fields(b.text), func(power string) string {
			if letter, times, repeated := strings.Cut(power, "^"); repeated {
				return Escape(letter) + "$^{" + times + "}$"
			}
			return Escape(power)
		}), " ")
	}
	return Escape(b.text)
}

func (w *latexWriter) block(b *box) {
	if b.kind == formula || b.kind == folded {
		pour(w, b.parts[0])
		return
	}
	w.WriteString("\n\\begin{certblock}")
	switch b.kind {
	case display:
		pour(w, b.parts[0])
	case bullets:
		for _, item := range b.parts {
			w.WriteString("\n\\certitem ")
			pour(w, item)
		}
	case table:
		// Each row is a paragraph, so that no cell can fall off the page.
		for _, line := range b.parts[1:] {
			var cells []*box
			for k, cell := range line.parts {
				cells = append(cells, say("%: %", b.parts[0].parts[k], cell))
			}
			w.WriteString("\n\\certitem ")
			pour(w, separated(say("; "), cells))
		}
	}
	w.WriteString("\n\\end{certblock}\n")
}

func (w *latexWriter) mathematics(run []*box) {
	text, end := latexMath(run...), "}"
	if run[len(run)-1].kind == sign {
		end = "{}}%\n" // the group keeps the space after the sign, and the comment keeps lines short
	}
	w.WriteString(`\certmath{` + text + end)
}

func latexMath(boxes ...*box) string {
	var out strings.Builder
	for _, b := range boxes {
		out.WriteString(latexBox(b))
	}
	return out.String()
}

func latexBox(b *box) string {
	group := func(k int) string { return "{" + latexBox(b.parts[k]) + "}" }
	switch b.kind {
	case row, datum, formula:
		return latexMath(b.parts...)
	case fraction:
		return `\frac` + group(0) + group(1)
	case root:
		return `\sqrt` + group(0)
	case raised:
		return group(0) + "^" + group(1)
	case lowered:
		return group(0) + "_" + group(1)
	case limits:
		text := `\` + strings.Replace(b.parts[0].text, "∑", "sum", 1) + `\limits_` + group(1)
		if len(b.parts) == 3 {
			text += "^" + group(2)
		}
		return text
	case fence:
		left, right := b.ends()
		return latexFence(latexSign(left), b.parts[0], latexSign(right))
	case cases:
		return `\begin{cases}` + latexRows(b) + `\end{cases}`
	case stack:
		return `\begin{array}{@{}l}` + latexRows(b) + `\end{array}`
	case matrix:
		return `\begin{array}{` + strings.Repeat("r", len(b.parts[0].parts)) + "}" + latexRows(b) + `\end{array}`
	case name:
		return latexName(b.text)
	case numeral:
		return b.text
	case blank:
		return `\certblank{` + b.text + "}"
	case prefix:
		return "{" + latexSign(b.text) + "}"
	case sign, symbol, bound:
		return latexSign(b.text)
	}
	return `\text{` + latexText(b) + "}"
}

func latexFence(left string, inside *box, right string) string {
	if !isTall(inside) && left != latexSign("|") {
		return left + latexBox(inside) + right
	}
	return `\mathopen{}\left` + left + latexBox(inside) + `\right` + right + `\mathclose{}`
}

func latexRows(b *box) string {
	return strings.Join(list.Map(b.parts, func(line *box) string {
		return strings.Join(list.Map(line.parts, latexBox), "&")
	}), `\\{}`)
}

func latexSign(text string) string {
	runes := []rune(text)
	switch {
	case text == " ":
		return `\,`
	case text == "mod":
		return `\bmod `
	case len(runes) > 1:
		return `\mathrm{` + text + "}"
	case commands[runes[0]] != "":
		return commands[runes[0]] + " "
	}
	return text
}

func latexName(spelling string) string {
	letter, digits := subscripted(spelling)
	switch {
	case digits != "":
		return "{" + latexName(letter) + "_{" + digits + "}}"
	case letter == "epsilon" || letter == "phi":
		return `\var` + letter + " "
	case greek[letter] != "":
		return `\` + letter + " "
	case len(letter) > 1:
		return `\mathrm{` + strings.ReplaceAll(letter, "_", `\_`) + "}"
	}
	return letter
}
