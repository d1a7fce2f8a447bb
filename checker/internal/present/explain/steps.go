package explain

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
)

// A step is one of a derivation, with the steps of its block below it.
// A case with several blocks is one step for each.
type step struct {
	verb, name string
	text       string // what follows the name and its colon, or else the verb
	derivation.Moment
	below []*step

	source *source  // of the fact that it takes apart
	cites  []string // the rows of uses that its block calls on, outside any have within it

	earlier []string // the same for the earlier blocks of its case
}

// A source is the first ancestor of a fact that was not itself taken from another.
type source struct {
	supposed *step  // it is what this have supposes, in order to refute it
	stated   *step  // it is the conclusion of this have
	axiom    string // it is the axiom or the row of this name
}

// A lineage is what is known of the fact with some name.
type lineage struct {
	source *source
	cites  []string
}

// nest puts the steps of a verified proof into their blocks, and traces their facts.
func nest(claim *derivation.Claim, proof *derivation.Proof) *step {
	facts := map[string]lineage{}
	for _, use := range proof.Uses {
		facts[use.Name] = lineage{cites: []string{use.ID}}
	}
	open := []*step{{}}
	begin := func(s *step) {
		parent := open[len(open)-1]
		parent.below = append(parent.below, s)
	}
	for k, moment := range proof.Replay(claim) {
		s, inner := readStep(proof.Steps[k], moment), open[len(open)-1]
		s.trace(facts)
		switch s.verb {
		case "have", "aside", "case":
			begin(s)
			open = append(open, s)
		case "contradiction", "arithmetic":
			inner.cites, open = union(inner.cites, s.cites), open[:len(open)-1]
			if moment.Depth == len(open) { // the next block of the same case
				next := &step{verb: inner.verb, name: inner.name, Moment: moment, source: inner.source}
				next.earlier = union(inner.earlier, inner.cites)
				begin(next)
				open = append(open, next)
			} else {
				facts[inner.name] = inner.conclusion()
			}
		default:
			begin(s)
		}
	}
	return open[0]
}

func readStep(text string, moment derivation.Moment) *step {
	text = spaced(text)
	s := &step{verb: firstName(text), Moment: moment}
	s.text = strings.TrimSpace(text[len(s.verb):])
	if slices.Contains([]string{"fact", "have", "aside", "obtain", "case"}, s.verb) {
		name, rest, _ := strings.Cut(s.text, ":")
		s.name, s.text = strings.TrimSpace(name), strings.TrimSpace(rest)
	}
	return s
}

// trace finds what a step calls on, and records the fact that it names.
func (s *step) trace(facts map[string]lineage) {
	text := s.text
	switch s.verb {
	case "let":
		return
	case "have":
		facts[s.name] = lineage{source: &source{supposed: s}}
		return
	case "aside":
		facts[s.name] = lineage{source: &source{}}
		return
	case "obtain":
		_, text = s.obtained()
	case "case":
		_, text, _ = strings.Cut(text, "of")
	}
	for _, name := range factNames(text) {
		s.cites = union(s.cites, facts[name].cites)
		if s.source = facts[name].source; s.source == nil {
			s.source = &source{axiom: name}
		}
	}
	if s.name != "" {
		facts[s.name] = lineage{s.source, s.cites}
	}
}

// conclusion is the lineage of the fact that a closed block leaves.
func (s *step) conclusion() lineage {
	switch s.verb {
	case "have":
		return lineage{source: &source{stated: s}}
	case "aside":
		return lineage{&source{}, s.cites}
	}
	return lineage{s.source, union(s.earlier, s.cites)}
}

// obtained splits the text of an obtain into its variables and its fact.
func (s *step) obtained() (variables []string, fact string) {
	for rest := s.text; ; {
		name := firstName(rest)
		variables, rest = append(variables, name), strings.TrimSpace(rest[len(name):])
		after, more := strings.CutPrefix(rest, ",")
		if !more {
			return variables, strings.TrimPrefix(rest, "from")
		}
		rest = strings.TrimSpace(after)
	}
}

// factNames lists the names of facts in a sum, which are those outside all brackets but that of tight.
func factNames(text string) (names []string) {
	depth := 0
	for text != "" {
		name := firstName(text)
		switch {
		case name == "tight" && depth == 0:
			_, text, _ = strings.Cut(text, "(")
			continue
		case name != "" && depth == 0 && check.IsLetter(rune(name[0])):
			names = append(names, name)
		case text[0] == '(' || text[0] == '[':
			depth++
		case text[0] == ')' || text[0] == ']':
			depth = max(depth-1, 0)
		}
		text = text[max(len(name), 1):]
	}
	return names
}

func isNotInName(r rune) bool { return !check.InName(r) }

func firstName(text string) string {
	if end := strings.IndexFunc(text, isNotInName); end >= 0 {
		return text[:end]
	}
	return text
}

func namesIn(text string) []string { return strings.FieldsFunc(text, isNotInName) }

func union(a, b []string) []string {
	a = slices.Clip(a)
	for _, item := range b {
		if !slices.Contains(a, item) {
			a = append(a, item)
		}
	}
	return a
}
