package outline

import (
	"fmt"
	"strings"
	"unicode"

	"beattycert/lemmas/internal/lazy"
	"beattycert/lemmas/internal/textfile"
)

// plainText returns a file with LF line ends, and with nothing but ASCII outside its labels and comments.
func plainText(file string, data []byte) string {
	lines, err := textfile.Lines(data)
	if err != nil {
		panic(&Error{Place: Place{file, 1}, Reason: err.Error()})
	}
	for i, line := range lines {
		place := Place{file, i + 1}
		if cause := textfile.Damage(line); cause != "" {
			panic(&Error{Place: place, Reason: cause})
		}
		if strings.ContainsFunc(line, isForeign) {
			lines[i] = stretch().ReplaceAllStringFunc(line, place.respell)
		}
	}
	return strings.Join(lines, "\n")
}

func isForeign(r rune) bool { return r > unicode.MaxASCII }

var (
	stretch = lazy.Regexp(`"[^"]*"|[“„][^"“”]*["“”]|#.*|[^"“„#]+`) // a label, a comment, or neither
	radical = lazy.Regexp(`√\s*(\d+|\w+)`)
	raised  = lazy.Regexp(`⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+`)

	lowered = strings.NewReplacer(strings.Fields("⁻ - ⁰ 0 ¹ 1 ² 2 ³ 3 ⁴ 4 ⁵ 5 ⁶ 6 ⁷ 7 ⁸ 8 ⁹ 9")...)
	signs   = strings.NewReplacer(strings.Fields(`≤ <= ⩽ <= ≥ >= ⩾ >= ≠ != − - – - · * ⋅ * × * ≔ := … ..
		⌊ floor( ⌋ ) ⌈ ceil( ⌉ )`)...)
	words = spaced(`∀ forall ∃ exists ¬ not ∧ and ∨ or ⇒ implies ⟹ implies → implies ⇔ iff ⟺ iff ↔ iff ∈ in
		α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta κ kappa λ lambda μ mu ν nu ξ xi
		ρ rho σ sigma τ tau φ phi ϕ phi χ chi ψ psi ω omega
		Γ Gamma Δ Delta Θ Theta Λ Lambda Σ Sigma Φ Phi Ψ Psi Ω Omega`, "∉", " not in ")
)

// spaced replaces each sign of a list by the word after it, which stays apart from its neighbours.
func spaced(list string, more ...string) *strings.Replacer {
	pairs := strings.Fields(list)
	for i := 1; i < len(pairs); i += 2 {
		pairs[i] = " " + pairs[i] + " "
	}
	return strings.NewReplacer(append(pairs, more...)...)
}

// respell writes a stretch of this line in the canonical spelling.
func (p Place) respell(text string) string {
	switch first := []rune(text)[0]; first {
	case '#', '"':
		return text
	case '“', '„':
		return `"` + strings.Trim(text, `"“”„`) + `"`
	}
	text = strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return ' '
		}
		return r
	}, text)
	text = radical().ReplaceAllString(words.Replace(text), " sqrt($1)")
	text = raised().ReplaceAllStringFunc(text, func(digits string) string { return "^" + lowered.Replace(digits) })
	text = strings.ReplaceAll(signs.Replace(text), "√", " sqrt")
	for _, r := range text {
		if isForeign(r) {
			panic(&Error{Place: p, Reason: fmt.Sprintf("the character %q may stand only in a label or a comment", r)})
		}
	}
	return text
}
