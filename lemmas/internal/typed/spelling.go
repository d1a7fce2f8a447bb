package typed

import "strings"

// sign returns the one spelling that the parser knows for a run of punctuation.
func sign(text string) string {
	switch text {
	case "+", "-", "*", "/", "//", "%", "^", "=", "==", "!=", "<", "<=", ">", ">=", "≡",
		"(", ")", "[", "]", "{", "}", "⌊", "⌋", "⌈", "⌉", "|", "||", "√", ",", ";", ":", "?", "!", "_", ".", "..",
		"...",
		"∃", "∄", "∪", "∩", "∖", "∘", "⟨", "⟩", "#":
		return text
	case "−", "–", "‐", "‑":
		return "-"
	case "·", "⋅", "×", "∙", "∗", "•":
		return "*"
	case "÷", "∕", "⁄":
		return "/"
	case "**":
		return "^"
	case ":=", "≔":
		return "="
	case "≠", "<>", "/=", "~=", "=/=":
		return "!="
	case "≤", "⩽", "≦", "=<":
		return "<="
	case "≥", "⩾", "≧":
		return ">="
	case "&&", "&", "∧", `/\`:
		return "and"
	case "∨", `\/`:
		return "or"
	case "¬", "~":
		return "not"
	case "=>", "==>", "->", "-->", "⇒", "⟹", "→", "↦":
		return "implies"
	case "<=>", "<==>", "<->", "⇔", "⟺", "↔":
		return "iff"
	case "∈":
		return "in"
	case "∉":
		return "notin"
	case "∣":
		return "divides"
	case "∀":
		return "forall"
	case "∞":
		return "inf"
	case "…", "⋯":
		return "..."
	case `\`:
		return "//"
	}
	return ""
}

// keyword returns the sign that a word stands for, in any case.
func keyword(word string) string {
	switch word = strings.ToLower(word); word {
	case "and", "or", "not", "implies", "iff", "in", "is", "mod", "divides",
		"if", "then", "else", "for", "forall", "where", "inf":
		return word
	case "modulo":
		return "mod"
	case "div":
		return "//"
	case "with":
		return "where"
	case "when", "whenever":
		return "if"
	case "infinity", "oo":
		return "inf"
	}
	return ""
}

// command returns the sign or name that a LaTeX command stands for. Spacing and fonts give " ".
func command(word string) (text string, kind kind) {
	switch word {
	case "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr",
		"Biggl", "Biggr", "quad", "qquad", "displaystyle", "textstyle", "limits":
		return " ", symbol
	case "lfloor":
		return "⌊", symbol
	case "rfloor":
		return "⌋", symbol
	case "lceil":
		return "⌈", symbol
	case "rceil":
		return "⌉", symbol
	case "lbrace":
		return `\{`, symbol
	case "rbrace":
		return `\}`, symbol
	case "lvert", "rvert", "vert":
		return "|", symbol
	case "frac", "dfrac", "tfrac":
		return `\frac`, symbol
	case "sqrt":
		return `\sqrt`, symbol
	case "cdot", "times", "ast":
		return "*", symbol
	case "div":
		return "/", symbol
	case "le", "leq", "leqslant":
		return "<=", symbol
	case "ge", "geq", "geqslant":
		return ">=", symbol
	case "lt":
		return "<", symbol
	case "gt":
		return ">", symbol
	case "ne", "neq":
		return "!=", symbol
	case "equiv":
		return "≡", symbol
	case "mod", "bmod":
		return "mod", symbol
	case "pmod", "in", "notin", "iff", "implies", "forall", "not":
		return word, symbol
	case "mid":
		return "divides", symbol
	case "land", "wedge":
		return "and", symbol
	case "lor", "vee":
		return "or", symbol
	case "neg", "lnot":
		return "not", symbol
	case "Rightarrow", "Longrightarrow", "to", "mapsto":
		return "implies", symbol
	case "Leftrightarrow", "Longleftrightarrow":
		return "iff", symbol
	case "exists":
		return "∃", symbol
	case "nexists":
		return "∄", symbol
	case "cup":
		return "∪", symbol
	case "cap":
		return "∩", symbol
	case "setminus":
		return "∖", symbol
	case "circ":
		return "∘", symbol
	case "langle":
		return "⟨", symbol
	case "rangle":
		return "⟩", symbol
	case "colon":
		return ":", symbol
	case "infty":
		return "inf", symbol
	case "dots", "ldots", "cdots":
		return "...", symbol
	case "varphi", "vartheta", "varepsilon":
		return word[len("var"):], name
	}
	return word, name
}

// isWrapper reports whether a LaTeX command only sets the font of its argument.
func isWrapper(word string) bool {
	switch word {
	case "text", "textrm", "mbox", "mathrm", "mathit", "mathbf", "mathbb", "operatorname":
		return true
	}
	return false
}

// letter returns the name of a letter beyond ASCII.
func letter(r rune) string {
	switch r {
	case 'ϕ', '𝜑', '𝜙':
		return "phi"
	case 'ϑ':
		return "theta"
	case 'Θ':
		return "Theta"
	case 'Φ':
		return "Phi"
	case '∑', 'Σ':
		return "sum"
	case '∛':
		return "cbrt"
	case 'ℓ':
		return "ell"
	case 'ℤ':
		return "Z"
	case 'ℝ':
		return "R"
	case 'ℕ':
		return "N"
	}
	if r < 'α' || r > 'ω' {
		return ""
	}
	return strings.Fields(`alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi
		omicron pi rho sigma sigma tau upsilon phi chi psi omega`)[r-'α']
}

// vulgar returns the numerator and denominator of a fraction that is one character.
func vulgar(r rune) string {
	switch r {
	case '½':
		return "12"
	case '⅓':
		return "13"
	case '⅔':
		return "23"
	case '¼':
		return "14"
	case '¾':
		return "34"
	}
	return ""
}

// function returns the name under which the parser knows a standard function, in any case.
func function(word string) string {
	switch word = strings.ToLower(word); word {
	case "floor", "ceil", "round", "frac", "abs", "sqrt", "min", "max", "sum", "least", "greatest", "all", "nth", "count",
		"isqrt", "sign", "boole", "even", "odd", "quotient", "partition":
		return word
	case "fl":
		return "floor"
	case "ceiling":
		return "ceil"
	case "nint":
		return "round"
	case "fract", "frc", "fractionalpart":
		return "frac"
	case "sqrtint":
		return "isqrt"
	case "sgn":
		return "sign"
	case "evenq", "oddq":
		return word[:len(word)-1]
	}
	return ""
}

func isGoldenRatio(word string) bool {
	return word == "phi" || word == "tau" || word == "GoldenRatio" || word == "golden_ratio"
}

// isBeyond reports whether a word is a well-known constant or function that leaves the quadratic fields.
func isBeyond(word string) bool {
	switch strings.ToLower(word) {
	case "pi", "exp", "log", "ln", "log2", "log10", "sin", "cos", "tan", "atan", "arctan", "cbrt", "cuberoot", "surd",
		"gcd", "lcm", "binomial", "factorial", "fibonacci", "prime", "isprime":
		return true
	}
	return word == "e" || word == "E"
}
