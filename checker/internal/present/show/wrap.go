package show

import (
	"strings"
	"unicode/utf8"
)

// Wrap breaks text at spaces into lines of a given width, each with its line end. The first line starts with
// first and the others with rest. A short bracketed expression is kept whole, and so is a word longer than a line.
func Wrap(text string, width int, first, rest string) string {
	var out strings.Builder
	line, phrase, isEmpty := first, "", true
	words := strings.Fields(text)
	for k, word := range words {
		phrase += " " + word
		if isUnclosed(phrase) && len(phrase)+len(words[min(k+1, len(words)-1)]) < width/2 && k+1 < len(words) {
			continue
		}
		if !isEmpty && utf8.RuneCountInString(line+phrase) > width {
			out.WriteString(line + "\n")
			line, isEmpty = rest, true
		}
		if isEmpty {
			phrase = phrase[1:]
		}
		line, phrase, isEmpty = line+phrase, "", false
	}
	return out.String() + line + "\n"
}

func isUnclosed(text string) bool {
	return strings.Count(text, "(")+strings.Count(text, "[") > strings.Count(text, ")")+strings.Count(text, "]")
}

// Clip shortens text to a width, and marks the cut.
func Clip(text string, width int) string {
	if runes := []rune(text); len(runes) > width {
		return strings.TrimRight(string(runes[:max(width-3, 0)]), " ") + "..."
	}
	return text
}
