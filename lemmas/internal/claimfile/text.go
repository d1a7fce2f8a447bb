package claimfile

import (
	"strings"

	"beattycert/lemmas/internal/textfile"
)

// plainText returns a file as UTF-8 with LF line ends. It refuses what YAML
// would read otherwise than an editor shows it.
func plainText(data []byte) (string, error) {
	lines, err := textfile.Lines(data)
	if err != nil {
		return "", err
	}
	for i, line := range lines {
		if cause := hazard(line); cause != "" {
			return "", at(i+1, "%s", cause)
		}
		if strings.HasPrefix(line, "%YAML 1.2") { // yaml.v3 knows only the directive of 1.1, and scalars are read as text
			line = "%YAML 1.1"
		}
		if strings.TrimSpace(line) == "" {
			line = ""
		}
		lines[i] = line
	}
	return strings.Join(lines, "\n"), nil
}

func hazard(line string) string {
	key, value, _ := strings.Cut(strings.TrimLeft(line, " -"), ":")
	switch {
	case strings.ContainsAny(line, "\r\u0085\u2028\u2029"):
		return "a lone carriage return or a Unicode line separator, which YAML takes for a line end: remove it"
	case strings.HasPrefix(key, "\u00a0") || strings.HasPrefix(value, "\u00a0"):
		return "a no-break space before a key or after its colon: use plain spaces"
	}
	return textfile.Damage(line)
}
