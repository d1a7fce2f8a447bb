package outline

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/lazy"
)

// Place is a line of a file.
type Place struct {
	File string
	Line int
}

func (p Place) String() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// Error is a fault in an outline's text.
type Error struct {
	Place
	Reason string
	Limit  bool // the text is too large, and may have no other fault
}

func (e *Error) Error() string { return e.Place.String() + ": " + e.Reason }

// A sentence is a keyword, the text after it, and the sentences in braces after that.
type sentence struct {
	Place
	keyword, text string
	braced        bool
	body          []*sentence
}

// length counts the characters of a sentence and of those inside it.
func (s *sentence) length() int {
	n := len(s.keyword) + len(s.text)
	for _, inner := range s.body {
		n += inner.length()
	}
	return n
}

func (s *sentence) fail(format string, args ...any) {
	panic(&Error{s.Place, fmt.Sprintf(format, args...), false})
}

func (s *sentence) limit(n, most int, what string) {
	if n > most {
		panic(&Error{s.Place, fmt.Sprintf("more than %d %s", most, what), true})
	}
}

var keywords = strings.Fields(`include import arbitrary def theorem refuted expect section for defined
	let fix assume contrary have obtain witness suffices case each induct calc using qed admit`)

// link is the keyword given to a line of a calc.
const link = "link"

// The limits on an outline.
const (
	maxDepth      = 100
	maxLength     = 100_000
	maxStatements = 20_000
	maxTheorems   = 5_000
	maxRange      = 10_000
	maxRead       = 1 << 20    // characters of statements, with repetitions
	maxWork       = 10_000_000 // on the definitions and ranges of all files
)

var (
	firstWord = lazy.Regexp(`^[a-z]+(\s|$)`)
	pieces    = lazy.Regexp(`(?:"[^"\n]*"|\bin[ \t]*\{[^{};\n#]*\}|[^{};\n#])+|#[^\n]*|[{};\n]`)
)

// lex cuts a text into sentences. One ends at a brace, a semicolon, or a line that starts with a keyword.
func lex(file, text string) []*sentence {
	open, line := []*sentence{{}}, 1
	var current *sentence
	for _, piece := range pieces().FindAllString(text, -1) {
		here, outer := &sentence{Place: Place{file, line}}, open[len(open)-1]
		switch piece = strings.Trim(piece, " \t"); {
		case piece == "":
			continue
		case piece == "\n":
			line++
			continue
		case piece[0] == '#':
			continue
		case piece == "{" && (current == nil || len(open) > maxDepth):
			here.fail("this brace follows no step, or is nested too deep")
		case piece == "{":
			current.braced, open = true, append(open, current)
		case piece == "}" && len(open) == 1:
			here.fail("this brace closes nothing")
		case piece == "}":
			open = open[:len(open)-1]
		case piece != ";":
			current = outer.extend(current, here, piece)
			current.limit(len(current.text), maxLength, "characters in one step")
			continue
		}
		current = nil
	}
	if len(open) > 1 {
		open[len(open)-1].fail("the brace of this step is never closed")
	}
	return open[0].body
}

// extend starts the sentence here with a piece of a line, or else adds the piece to the current one.
func (s *sentence) extend(current, here *sentence, piece string) *sentence {
	word := strings.TrimSpace(firstWord().FindString(piece))
	inCalc := len(s.body) > 0 && slices.Contains([]string{"calc", link}, s.body[len(s.body)-1].keyword)
	switch {
	case slices.Contains(keywords, word):
		here.keyword, here.text = word, strings.TrimSpace(piece[len(word):])
	case inCalc && strings.Contains("<=>", piece[:1]):
		here.keyword, here.text = link, piece
	case current == nil:
		here.fail("expected a keyword such as theorem or have, not %q", strings.Fields(piece + " ?")[0])
	default:
		current.text = strings.TrimSpace(current.text + " " + piece)
		return current
	}
	s.body = append(s.body, here)
	return here
}

// cut splits a text at the first separator that is in no brackets or quotes.
func cut(text, separator string) (before, after string, found bool) {
	depth, quoted := 0, false
	for i := range len(text) {
		switch c := text[i]; {
		case depth == 0 && !quoted && strings.HasPrefix(text[i:], separator):
			return strings.TrimSpace(text[:i]), strings.TrimSpace(text[i+len(separator):]), true
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		}
	}
	return strings.TrimSpace(text), "", false
}

// cutWord is cut at a whole word.
func cutWord(text, word string) (before, after string, found bool) {
	return cut(" "+strings.ReplaceAll(text, "\t", " ")+" ", " "+word+" ")
}

// items splits a list at its commas.
func items(text string) (list []string) {
	for more := strings.TrimSpace(text) != ""; more; {
		var item string
		item, text, more = cut(text, ",")
		list = append(list, item)
	}
	return list
}
