package mutation

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/eval"
)

// A rewrite replaces the bytes from start to end of a scalar.
type rewrite struct {
	family     string
	start, end int
	text       string
}

func (r rewrite) on(text string) string { return text[:r.start] + r.text + text[r.end:] }

var (
	tokenPattern    = regexp.MustCompile(`\w+|->|[<>!]=|\S`)
	intervalPattern = regexp.MustCompile(`^[\[(]([^,]+), ([^,]+)[\])]$`)
	radicalPattern  = regexp.MustCompile(`sqrt\((\d+)\)`)
	wordPattern     = regexp.MustCompile(`^(\w+ -> )?[\w^ ]+$`)
	namePattern     = regexp.MustCompile(`^\w+$`)
)

// alternatives lists tokens that can stand in one another's place.
var alternatives = map[string][][]string{
	"sign":     {{"+", "-"}},
	"relation": {{"=", "!=", "<", "<=", ">", ">="}, {"and", "or", "implies", "iff"}},
	"operator": {{"*", "/"}, {"floor", "ceil", "round", "frac"}, {"min", "max"}, {"least", "greatest", "sum"}},
	"flag":     {{"true", "false"}},
}

// rewrites lists every small change of one scalar, in a fixed order.
func rewrites(text string) []rewrite {
	all := slices.Concat(tokenRewrites(text), valueRewrites(text), endRewrites(text), radicandRewrites(text), letterRewrites(text))
	return slices.DeleteFunc(all, func(r rewrite) bool { return r.on(text) == text })
}

func tokenRewrites(text string) (all []rewrite) {
	for _, at := range tokenPattern.FindAllStringIndex(text, -1) {
		token := text[at[0]:at[1]]
		add := func(family, to string) { all = append(all, rewrite{family, at[0], at[1], to}) }
		if k, ok := new(big.Int).SetString(token, 10); ok {
			add("number by 1", new(big.Int).Add(k, big.NewInt(1)).String())
			add("number by 1", new(big.Int).Sub(k, big.NewInt(1)).String())
			add("number by 2^64", new(big.Int).Add(k, new(big.Int).Lsh(big.NewInt(1), 64)).String())
			add("number by 10^-30", "("+token+" + 1/10^30)")
			add("number by 10^-30", "("+token+" - 1/10^30)")
			add("sign", "-"+token)
		}
		for _, family := range sortedKeys(alternatives) {
			for _, group := range alternatives[family] {
				for _, other := range group {
					if slices.Contains(group, token) {
						add(family, other)
					}
				}
			}
		}
	}
	return all
}

// values returns where the scalar is a whole number: all of it, or the ends of an interval.
func values(text string) [][]int {
	if at := intervalPattern.FindStringSubmatchIndex(text); at != nil {
		return [][]int{at[2:4], at[4:6]}
	}
	if _, err := eval.ParseNumber(text); err == nil {
		return [][]int{{0, len(text)}}
	}
	return nil
}

func valueRewrites(text string) (all []rewrite) {
	for _, at := range values(text) {
		x := text[at[0]:at[1]]
		add := func(family, to string) { all = append(all, rewrite{family, at[0], at[1], to}) }
		if !namePattern.MatchString(x) && x != "-inf" {
			add("sign", "-("+x+")")
			for _, sign := range []string{" + ", " - "} {
				add("number by 1", x+sign+"1")
				add("number by 10^-30", x+sign+"1/10^30")
			}
		}
	}
	return all
}

var otherBracket = map[byte]string{'[': "(", '(': "[", ']': ")", ')': "]"}

func endRewrites(text string) []rewrite {
	at, last := intervalPattern.FindStringSubmatchIndex(text), len(text)-1
	if at == nil {
		return nil
	}
	return []rewrite{
		{"end", 0, 1, otherBracket[text[0]]}, {"end", last, last + 1, otherBracket[text[last]]},
		{"end", 0, at[3], "(-inf"}, {"end", at[4], last + 1, "inf)"},
	}
}

func radicandRewrites(text string) (all []rewrite) {
	for _, at := range radicalPattern.FindAllStringSubmatchIndex(text, -1) {
		r := text[at[2]:at[3]]
		for _, to := range []string{"sqrt(" + r + " + 1)", "sqrt(4*" + r + ")", "sqrt(" + r + "^2)", "(sqrt(4*" + r + ")/2)"} {
			all = append(all, rewrite{"radicand", at[0], at[1], to})
		}
	}
	return all
}

// letterRewrites puts for each name the next other one in the scalar. In a word it
// also drops, repeats and swaps letters.
func letterRewrites(text string) (all []rewrite) {
	isWord := wordPattern.MatchString(text)
	names := slices.DeleteFunc(tokenPattern.FindAllStringIndex(text, -1), func(at []int) bool {
		token := text[at[0]:at[1]]
		return !namePattern.MatchString(token) || !isWord && (len(token) > 1 || strings.ContainsAny(token, "0123456789"))
	})
	for k, at := range names {
		name := text[at[0]:at[1]]
		for _, next := range slices.Concat(names[k+1:], names[:k]) {
			if other := text[next[0]:next[1]]; other != name {
				all = append(all, rewrite{"letter", at[0], at[1], other})
				if isWord && next[0] == at[1]+1 {
					all = append(all, rewrite{"letter", at[0], next[1], other + " " + name})
				}
				break
			}
		}
		if isWord {
			all = append(all, rewrite{"letter", at[0], at[1], ""}, rewrite{"letter", at[0], at[1], name + " " + name})
		}
	}
	return all
}
