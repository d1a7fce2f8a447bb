package typeset

import (
	_ "embed"
	"html"
	"html/template"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
)

// Style is the CSS that typeset statements need.
//
//go:embed typeset.css
var Style string

// HTML gives the statement with its definitions and assumptions.
func (s *Statement) HTML() template.HTML {
	var w htmlWriter
	for _, paragraph := range s.text {
		w.within("div", "", paragraph)
	}
	w.notation(s.where, "where")
	if text := s.assumption(); text != "" {
		w.within("div", "assumes", leaf(words, text))
	}
	return template.HTML(w.String())
}

// HTML gives notation that several statements share.
func (n Notation) HTML() template.HTML {
	var w htmlWriter
	w.notation(n, "")
	return template.HTML(w.String())
}

// Head gives the blanks of the pattern, in the order of the cells.
func (f *Family) Head() []template.HTML { return f.Row(-1) }

// Row gives what fills the blanks for one member.
func (f *Family) Row(member int) []template.HTML {
	return list.Map(f.cells(member), func(cell *box) template.HTML {
		var w htmlWriter
		pour(&w, cell)
		return template.HTML(w.String())
	})
}

type htmlWriter struct{ strings.Builder }

func (w *htmlWriter) put(texts ...string) {
	for _, text := range texts {
		w.WriteString(text)
	}
}

// within writes running text as an element.
func (w *htmlWriter) within(tag, class string, b *box) {
	if w.put("<", tag); class != "" {
		w.put(` class="`, class, `"`)
	}
	w.put(">")
	pour(w, b)
	w.put("</", tag, ">")
}

func (w *htmlWriter) notation(n Notation, opening string) {
	definitions, notes := n.split()
	if len(definitions) > 0 {
		w.put(`<div class="where">`, opening, "<ul>")
		for _, line := range definitions {
			w.within("li", "", line)
		}
		w.put("</ul></div>")
	}
	if len(notes) > 0 {
		w.within("div", "key", say("Notation: %.", separated(say("; "), notes)))
	}
}

func (w *htmlWriter) text(b *box) {
	text := html.EscapeString(b.text)
	switch b.kind {
	case stressed:
		w.put("<strong>", text, "</strong>")
	case verbatim:
		w.put("<code>", text, "</code>")
	case letters:
		w.put(strings.Join(list.Map(strings.Fields(text), func(power string) string {
			if letter, times, repeated := strings.Cut(power, "^"); repeated {
				return letter + "<sup>" + times + "</sup>"
			}
			return power
		}), " "))
	default:
		w.put(text)
	}
}

func (w *htmlWriter) block(b *box) {
	switch b.kind {
	case formula:
		w.within("div", "f", b.parts[0])
	case display:
		w.within("div", "apart", b.parts[0])
	case folded:
		w.put(`<details class="data"><summary>`, b.text, "</summary>")
		pour(w, b.parts[0])
		w.put("</details>")
	case bullets:
		w.put("<ul>")
		for _, item := range b.parts {
			w.within("li", "", item)
		}
		w.put("</ul>")
	case table:
		w.put(`<div class="scroll"><table>`)
		for k, line := range b.parts {
			w.put("<tr>")
			for _, cell := range line.parts {
				w.within([]string{"th", "td"}[min(k, 1)], "", cell)
			}
			w.put("</tr>")
		}
		w.put("</table></div>")
	}
}

func (w *htmlWriter) mathematics(run []*box) {
	w.put("<math>")
	w.math(run...)
	w.put("</math>")
}

// math writes boxes as MathML, side by side.
func (w *htmlWriter) math(boxes ...*box) {
	for _, b := range boxes {
		switch b.kind {
		case row, datum, formula:
			w.math(b.parts...)
		case fraction:
			w.schema("mfrac", b.parts)
		case raised:
			w.schema("msup", b.parts)
		case lowered:
			w.schema("msub", b.parts)
		case limits:
			w.schema([]string{"munder", "munderover"}[len(b.parts)-2], b.parts)
		case root:
			w.put("<msqrt>")
			w.math(b.parts...)
			w.put("</msqrt>")
		case fence:
			w.fence(b)
		case cases:
			w.put("<mrow><mo>{</mo>")
			w.grid(`<mtable class="cases">`, b.parts)
			w.put("</mrow>")
		case stack:
			w.grid(`<mtable class="stack">`, b.parts)
		case matrix:
			w.grid("<mtable>", b.parts)
		default:
			w.token(b)
		}
	}
}

// fence lets brackets stretch only where they must, since Chromium sets such brackets wide.
func (w *htmlWriter) fence(b *box) {
	left, right := b.ends()
	if !isTall(b) && left != "|" {
		w.math(leaf(bound, left), b.parts[0], leaf(bound, right))
		return
	}
	w.put("<mrow><mo>", left, "</mo>")
	w.math(b.parts...)
	w.put("<mo>", right, "</mo></mrow>")
}

// schema writes an element that has one child for each part.
func (w *htmlWriter) schema(tag string, parts []*box) {
	w.put("<", tag, ">")
	for _, part := range parts {
		if k := part.bare().kind; k == row || k == fence {
			w.put("<mrow>")
			w.math(part)
			w.put("</mrow>")
		} else {
			w.math(part)
		}
	}
	w.put("</", tag, ">")
}

func (w *htmlWriter) grid(opening string, rows []*box) {
	w.put(opening)
	for _, line := range rows {
		w.put("<mtr>")
		for _, cell := range line.parts {
			w.put("<mtd>")
			w.math(cell)
			w.put("</mtd>")
		}
		w.put("</mtr>")
	}
	w.put("</mtable>")
}

func (w *htmlWriter) token(b *box) {
	text := html.EscapeString(b.text)
	switch {
	case b.kind == name:
		w.name(text)
	case b.kind == numeral:
		w.put("<mn>", text, "</mn>")
	case b.kind == blank:
		w.put(`<mtext class="blank">`, text, "</mtext>")
	case b.kind == prefix:
		w.put(`<mo lspace="0" rspace="0">`, text, "</mo>")
	case b.kind == sign && text == " ":
		w.put(`<mspace width=".17em"></mspace>`)
	case b.kind == sign || text == "∑":
		w.put("<mo>", text, "</mo>")
	case b.kind == bound:
		w.put(`<mo stretchy="false">`, text, "</mo>")
	case b.kind == symbol:
		w.put("<mi>", text, "</mi>")
	case b.kind == verbatim:
		w.put(`<mtext class="code">`, text, "</mtext>")
	default:
		w.put("<mtext>", strings.ReplaceAll(text, " ", "\u00a0"), "</mtext>")
	}
}

func (w *htmlWriter) name(spelling string) {
	letter, digits := subscripted(spelling)
	switch {
	case digits != "":
		w.put("<msub>")
		w.name(letter)
		w.put("<mn>", digits, "</mn></msub>")
	case greek[letter] == "":
		w.put("<mi>", letter, "</mi>")
	case letter[0] < 'a':
		w.put(`<mi mathvariant="normal">`, greek[letter], "</mi>")
	default:
		w.put("<mi>", greek[letter], "</mi>")
	}
}
