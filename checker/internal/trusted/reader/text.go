package reader

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"regexp"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

func starts(text []byte, prefix string) bool { return bytes.HasPrefix(text, []byte(prefix)) }

// Normalise returns a file as UTF-8 that yaml.v3 can take, line for line. It panics on a bad encoding.
func Normalise(data []byte) []byte {
	switch {
	case starts(data, "\xff\xfe\x00\x00") || starts(data, "\x00\x00"):
		refuse("file.encoding", 1, "the file is UTF-32 or not text; save it as UTF-8")
	case starts(data, "\xff\xfe") || len(data) > 1 && data[1] == 0:
		data = fromUTF16(data, binary.LittleEndian)
	case starts(data, "\xfe\xff") || starts(data, "\x00"):
		data = fromUTF16(data, binary.BigEndian)
	}
	text := bytes.TrimPrefix(data, []byte("\ufeff"))
	if bytes.Contains(text, []byte("\r")) {
		text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
	}
	// yaml.v3 knows only YAML 1.1. What 1.2 changed, types and line ends, is not used or is refused here.
	if bytes.Contains(text, []byte("%YAML")) {
		text = regexp.MustCompile(`(?m)^%YAML[ \t]+1\.2\b`).ReplaceAll(text, []byte("%YAML 1.1"))
	}
	// It stumbles over a tab in a blank line.
	if bytes.Contains(text, []byte("\t")) {
		text = regexp.MustCompile(`(?m)^[ \t]+$`).ReplaceAll(text, nil)
	}
	// JSON has two escapes that it lacks, \/ and the surrogate pair, and allows tabs anywhere.
	if bytes.ContainsAny(text, "\\\t") && json.Valid(text) {
		text = regexp.MustCompile(`(?i)\\ud[89ab]..\\ud[c-f]..|\\.|\t`).ReplaceAllFunc(text, func(escape []byte) []byte {
			var plain string
			if escape[0] == '\t' {
				return []byte(" ")
			} else if len(escape) == 2 && escape[1] != '/' || json.Unmarshal([]byte(`"`+string(escape)+`"`), &plain) != nil {
				return escape
			}
			return []byte(plain)
		})
	}
	return text
}

func fromUTF16(data []byte, order binary.ByteOrder) (text []byte) {
	for len(data) > 0 {
		r, size := rune(-1), 2
		if len(data) >= 2 {
			r = rune(order.Uint16(data))
		}
		if utf16.IsSurrogate(r) && len(data) >= 4 {
			r, size = utf16.DecodeRune(r, rune(order.Uint16(data[2:]))), 4
		}
		if !utf8.ValidRune(r) || size == 4 && r == utf8.RuneError {
			refuse("file.encoding", 1+bytes.Count(text, []byte("\n")), "the UTF-16 text is damaged or cut short")
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return text
}

type position struct{ line, column int }

// inspect refuses text that does not show what it says, or that has too many marks
// that could start a value. It returns the position of each "!" that could be a tag.
func inspect(text []byte, mostValues int64) map[position]bool {
	if starts(text, "version https://git-lfs") {
		refuse("file.lfs", 1, "this is a Git LFS pointer, not the file itself; run git lfs pull")
	}
	bangs, at, values := map[position]bool{}, position{}, int64(0)
	for line := range bytes.Lines(text) {
		at = position{at.line + 1, 0}
		if starts(line, "<<<<<<<") || starts(line, "=======") || starts(line, ">>>>>>>") || starts(line, "|||||||") {
			refuse("file.conflict", at.line, "a merge-conflict marker; resolve the conflict")
		}
		if starts(line, "---") {
			values += valuesPerDocument
		}
		for k, r := range string(line) {
			if at.column++; r == ' ' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' {
				continue
			}
			spaced := k+1 == len(line) || line[k+1] <= ' '
			switch {
			case r == ',' || r == '[' || r == '{' || r == '?' || r == ':' || r == '-' && spaced:
				values++
			case r == '!' && (spaced || line[k+1] != '='):
				bangs[at] = true
				values++
			case ' ' <= r && r <= '~' || r == '\n' || r == '\t':
			case r == utf8.RuneError && !starts(line[k:], "\ufffd"):
				refuse("file.encoding", at.line, "the byte 0x%02X is not UTF-8; the file may be in a legacy code page, so save it as UTF-8", line[k])
			case r == '\r' || r == '\u0085' || r == '\u2028' || r == '\u2029':
				refuse("file.character", at.line, "the line break %U is not shown by every editor; end lines with LF or CRLF", r)
			case r == '\u00a0' && (k == 0 || line[k-1] == ':' || len(bytes.Trim(line[:k], " -")) == 0):
				refuse("file.character", at.line, "a no-break space (U+00A0) where YAML needs a plain space")
			case r == '\ufeff':
				refuse("file.character", at.line, "a byte-order mark (U+FEFF) in the middle of the file")
			case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == 0xfffe || r == 0xffff:
				refuse("file.character", at.line, "the control character %U is not allowed", r)
			}
			if values > mostValues {
				pastLimit("limit.size", at.line, mostValues, "values in a file")
			}
		}
	}
	return bangs
}
