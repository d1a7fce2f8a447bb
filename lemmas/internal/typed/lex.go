package typed

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"beattycert/lemmas/internal/lang"
)

type kind uint8

const (
	symbol kind = iota // punctuation or a keyword; the empty one ends a list of tokens
	number
	name
	pattern // a regular expression, with its quotes
)

type token struct {
	kind   kind
	text   string // in the parser's spelling
	pos    int
	spaced bool // white space comes before it
}

type lexer struct {
	text     string
	at, base int
	tokens   []token
	spaced   bool
	latex    bool
	wrapped  bool // inside \text{...}, whose closing brace is dropped
}

func isDigit(r rune) bool  { return '0' <= r && r <= '9' }
func isLetter(r rune) bool { return 'a' <= r|0x20 && r|0x20 <= 'z' }

// lex splits a text whose first byte has the position base, and says whether it has LaTeX commands.
func lex(text string, base int) (tokens []token, latex bool) {
	l := &lexer{text: text, base: base}
	for l.at < len(text) {
		l.at += l.next(text[l.at:])
	}
	for n := len(l.tokens); n > 0 && (l.tokens[n-1].text == "." || l.tokens[n-1].text == ";"); n-- {
		l.tokens = l.tokens[:n-1]
	}
	l.emit(symbol, "")
	return l.tokens, l.latex
}

func (l *lexer) emit(kind kind, texts ...string) {
	for _, text := range texts {
		l.tokens = append(l.tokens, token{kind, text, l.base + l.at, l.spaced})
		l.spaced = false
	}
}

// span returns the length of the prefix of s whose characters pass a test.
func span(s string, test func(rune) bool) int { return len(s) - len(strings.TrimLeftFunc(s, test)) }

// next emits the tokens that s starts with and returns their length.
func (l *lexer) next(s string) int {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == '$':
		l.spaced = true
	case r == '#' && !strings.HasPrefix(s, "#{") && !strings.HasPrefix(s, `#\{`) && (l.spaced || l.at == 0):
		l.spaced = true
		return span(s, func(r rune) bool { return r != '\n' && r != '\r' })
	case strings.HasPrefix(s, "'s "):
		l.emit(symbol, "'s")
		return len("'s")
	case r == '"' || r == '“':
		return size + l.pattern(s[size:])
	case r == '}' && l.wrapped:
		l.wrapped = false
	case isDigit(r) || r == '.' && span(s[1:], isDigit) > 0:
		size = numeral(s)
		l.emit(number, s[:size])
	case isLetter(r):
		return l.word(s)
	case r == '\\' && len(s) > 1 && l.isCommand(s[1:]):
		l.latex = true
		return 1 + l.command(s[1:])
	case letter(r) != "":
		word, n := subscripted(letter(r), s[size:])
		l.emit(name, word)
		size += n
	case vulgar(r) != "":
		l.emit(symbol, `\frac`)
		l.emit(number, vulgar(r))
	case strings.ContainsRune(superscripts, r):
		return l.superscript(s)
	default:
		return l.punctuation(s)
	}
	return size
}

func numeral(s string) int {
	n := span(s, isDigit)
	if rest, ok := strings.CutPrefix(s[n:], "."); ok && span(rest, isDigit) > 0 {
		n += 1 + span(rest, isDigit)
	}
	for _, e := range []string{"e", "E", "e-", "E-", "e+", "E+"} {
		if rest, ok := strings.CutPrefix(s[n:], e); ok && span(rest, isDigit) > 0 {
			return n + len(e) + span(rest, isDigit)
		}
	}
	return n
}

// pattern reads on from an opening quote.
func (l *lexer) pattern(s string) int {
	n := strings.IndexAny(s, `"”`)
	if n < 0 || !lang.IsPattern(s[:n]) {
		fail(l.base+l.at, "a pattern is printable ASCII characters between double quotes")
	}
	l.emit(pattern, `"`+s[:n]+`"`)
	_, size := utf8.DecodeRuneInString(s[n:])
	return n + size
}

// goldenPhrase returns the length of the words "the golden ratio", if s starts with them or their like.
func goldenPhrase(s string) int {
	for _, phrase := range []string{"golden ratio", "golden mean", "golden section", "golden number"} {
		for _, phrase := range []string{phrase, "the " + phrase} {
			if n := len(phrase); len(s) >= n && strings.EqualFold(s[:n], phrase) && span(s[n:], isLetter) == 0 {
				return n
			}
		}
	}
	return 0
}

func (l *lexer) word(s string) int {
	if n := goldenPhrase(s); n > 0 {
		l.emit(name, "GoldenRatio")
		return n
	}
	n := span(s, func(r rune) bool { return isLetter(r) || isDigit(r) || r == '_' })
	n = len(strings.TrimRight(s[:n], "_"))
	word, more := subscripted(s[:n], s[n:])
	if k := keyword(word); k != "" {
		l.emit(symbol, k)
	} else if radicand, ok := strings.CutPrefix(word, "sqrt"); ok && radicand != "" && span(radicand, isDigit) == len(radicand) {
		l.emit(symbol, "√")
		l.emit(number, radicand)
	} else {
		l.emit(name, word)
	}
	return n + more
}

// subscripted joins to a word the subscript digits and the primes that follow it.
func subscripted(word, rest string) (string, int) {
	word, n := withDigits(word, rest)
	primes := span(rest[n:], func(r rune) bool { return strings.ContainsRune("'′’″", r) })
	if primes == 0 {
		return word, n
	}
	return word + strings.NewReplacer("′", "'", "’", "'", "″", "''").Replace(rest[n:n+primes]), n + primes
}

// withDigits reads a₁ and α_1 as a_1 and alpha_1.
func withDigits(word, rest string) (string, int) {
	if digits, ok := strings.CutPrefix(rest, "_"); ok && span(digits, isDigit) > 0 {
		n := 1 + span(digits, isDigit)
		return word + rest[:n], n
	}
	n := span(rest, func(r rune) bool { return '₀' <= r && r <= '₉' })
	if n > 0 {
		word += "_" + strings.Map(func(r rune) rune { return r - '₀' + '0' }, rest[:n])
	}
	return word, n
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ"

func (l *lexer) superscript(s string) int {
	n := span(s, func(r rune) bool { return strings.ContainsRune(superscripts, r) })
	plain := strings.Map(func(r rune) rune {
		return rune("0123456789-n"[slices.Index([]rune(superscripts), r)])
	}, s[:n])
	l.emit(symbol, "^", "(")
	exponent, _ := lex(plain, 0)
	for _, t := range exponent {
		if t.text != "" {
			l.emit(t.kind, t.text)
		}
	}
	l.emit(symbol, ")")
	return n
}

// isCommand tells a LaTeX command from PARI/GP's quotient, as in n\2, n\k or n\(k + 1).
func (l *lexer) isCommand(s string) bool {
	switch s[0] {
	case '{', '}', ',', ';', ':', '!', '[', ']', ')':
		return true
	case '(':
		return strings.Contains(s, `\)`)
	case ' ':
		return l.at > 0 && l.text[l.at-1] != ' '
	}
	return span(s, isLetter) > 1
}

func (l *lexer) command(s string) int {
	n := span(s, isLetter)
	text, kind := command(s[:n])
	switch {
	case s[0] == '{' || s[0] == '}':
		l.emit(symbol, `\`+s[:1])
	case n == 0 || text == " ":
		l.spaced = true
	case isWrapper(s[:n]) && strings.HasPrefix(s[n:], "{"):
		l.wrapped = true
		n++
	case kind == name:
		word, more := subscripted(text, s[n:])
		l.emit(name, word)
		n += more
	default:
		l.emit(kind, text)
	}
	return max(n, 1)
}

func (l *lexer) punctuation(s string) int {
	for n := min(len(s), 4); n > 0; n-- {
		if text := sign(s[:n]); text != "" && !(s[:n] == `/\` && span(s[n:], isLetter) > 1) {
			l.emit(symbol, text)
			return n
		}
	}
	r, _ := utf8.DecodeRuneInString(s)
	if r == utf8.RuneError {
		fail(l.base+l.at, "this character is not UTF-8")
	}
	fail(l.base+l.at, "the character %q has no meaning in a claim", r)
	return 0
}
