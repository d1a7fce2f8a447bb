// Package textfile reads the text of a file as editors and shells save it.
package textfile

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, or by the zero bytes of a first character in ASCII.
func wideEncoding(data []byte) encoding.Encoding {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	switch {
	case len(data) < 4:
		return nil
	case starts("\x00\x00"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case data[2] == 0 && data[3] == 0:
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xfe\xff") || data[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case starts("\xff\xfe") || data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	return nil
}

// Lines returns the lines of a file, without their ends and byte-order marks.
func Lines(data []byte) ([]string, error) {
	if e := wideEncoding(data); e != nil {
		var err error
		if data, err = e.NewDecoder().Bytes(data); err != nil {
			return nil, errors.New("it is neither UTF-8 nor UTF-16")
		}
	}
	text := strings.ReplaceAll(strings.TrimRight(string(data), "\x1a"), "\r\r\n", "\n")
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimLeft(strings.TrimSuffix(line, "\r"), "\ufeff")
	}
	return lines, nil
}

// Damage says why a line is not what its author meant to save, or returns "".
func Damage(line string) string {
	switch {
	case !utf8.ValidString(line):
		return "the text is not UTF-8, perhaps a legacy code page: save it as UTF-8"
	case strings.ContainsFunc(line, func(r rune) bool { return r < ' ' && r != '\t' || r == 0x7f }):
		return "a control character: this is not a text file, or it is damaged"
	case strings.HasPrefix(line, "<<<<<<<") || strings.HasPrefix(line, ">>>>>>>"):
		return "a merge-conflict marker: resolve the conflict first"
	case strings.HasPrefix(line, "version https://git-lfs."):
		return "a Git LFS pointer, not the file itself: run git lfs pull"
	case strings.HasPrefix(line, "```"):
		return "a Markdown code fence: remove it"
	}
	return ""
}
