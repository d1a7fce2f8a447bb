package typeset

import "strings"

var signs = [][2]string{{"<=", "≤"}, {">=", "≥"}, {"!=", "≠"}, {"->", "→"}, {"*", "·"}}

// Math gives mathematical signs to the ASCII of a caption or a number. The result is plain text.
// It replaces one token at a time, so a formula keeps its meaning.
func Math(text string) string {
	var out strings.Builder
	for at := 0; at < len(text); {
		sign, length := next(text[:at], text[at:])
		out.WriteString(sign)
		at += length
	}
	return out.String()
}

// next returns what stands for the start of rest, and how many bytes that takes.
func next(before, rest string) (sign string, length int) {
	if !strings.Contains("<>!-*sP", rest[:1]) {
		return rest[:1], 1
	}
	if strings.HasPrefix(rest, "*sqrt(") && endsInFactor(before) {
		return "", 1
	}
	for _, s := range signs {
		if strings.HasPrefix(rest, s[0]) {
			return s[1], len(s[0])
		}
	}
	inWord := before != "" && isNameByte(before[len(before)-1])
	switch radicand, isRoot := strings.CutPrefix(rest, "sqrt("); {
	case isRoot && !inWord:
		if name, _, closed := strings.Cut(radicand[:min(len(radicand), 8)], ")"); closed && (name == "r" || strings.Trim(name, "0123456789") == "") {
			return "√" + name, len("sqrt()") + len(name)
		}
		return "√(", len("sqrt(")
	case !inWord && strings.HasPrefix(rest, "Phi") && (rest == "Phi" || !isNameByte(rest[3])):
		return "Φ", len("Phi")
	case rest[0] == '-' && !(inWord && len(rest) > 1 && isNameByte(rest[1])): // not a hyphen
		return "−", 1
	}
	return rest[:1], 1
}

// endsInFactor reports whether text ends in an integer that is no divisor or exponent,
// so that a root may follow it without a sign.
func endsInFactor(text string) bool {
	before := strings.TrimRight(text, "0123456789")
	operator := strings.TrimRight(before, " -")
	return before != text && (before == "" || !isNameByte(before[len(before)-1])) && !strings.HasSuffix(operator, "/") && !strings.HasSuffix(operator, "^")
}

func isNameByte(b byte) bool {
	return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9' || b == '_'
}
