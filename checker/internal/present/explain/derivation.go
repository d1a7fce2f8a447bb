package explain

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/rules/derivation"
)

// A point is a step as it is told. Those that claim something are numbered.
type point struct {
	text     string
	numbered bool
	below    []point
}

func (x *Explanation) derivation(claim *derivation.Claim, proof *derivation.Proof) {
	root := nest(claim, proof)
	points, cites := tell(root.below, map[string]bool{}), []string(nil)
	if goal := root.goal(claim); goal != nil {
		points, cites = slices.Concat(points[:len(points)-1], points[len(points)-1].below), goal.cites
	}
	if slices.ContainsFunc(points, func(p point) bool { return p.numbered }) {
		x.say("The checker verified these steps, and the gaps between them, by logic and exact arithmetic. " +
			"A step may use those before it, and may suppose that what it helps to prove is false. " +
			"A case is settled where it stands, and later steps leave it out.")
		x.points(points)
		x.say("The statement follows%s.", by(cites))
	} else {
		if root.hasInduction() {
			cites = append([]string{"induction"}, cites...)
		}
		x.say("The statement follows from logic and exact arithmetic%s, in %s that the checker verified.",
			by(cites), show.Count(len(proof.Steps), "small step"))
	}
	if len(proof.Uses) > 0 {
		x.heading("What it cites")
		x.say("Each of these has a valid certificate of its own.")
	}
	for k, use := range proof.Uses {
		if k == x.most {
			x.Cut = true
			x.say("... and %d more, not shown.", len(proof.Uses)-k)
			break
		}
		x.Blocks = append(x.Blocks, Block{Text: use.ID + ": " + expected(use, claim), Depth: 1})
	}
}

// goal returns the last have at the top of a proof, if that is the claim's formula word for word.
func (s *step) goal(claim *derivation.Claim) *step {
	last := lastTold(s.below)
	if last == nil || last.verb != "have" || last.text != spaced(claim.Formula) || claim.Refuted || len(claim.At) > 0 {
		return nil
	}
	return last
}

func lastTold(steps []*step) *step {
	for _, s := range slices.Backward(steps) {
		if s.isTold() {
			return s
		}
	}
	return nil
}

func (s *step) mentions(name string) bool { return s != nil && slices.Contains(namesIn(s.text), name) }

// isTold reports whether a step is a have, or a block with a have somewhere in it.
func (s *step) isTold() bool { return s.verb == "have" || slices.ContainsFunc(s.below, (*step).isTold) }

// tell words the steps of one block. It goes backwards, so as to introduce only the variables
// and abbreviations that later points use. It leaves in used the names that come from outside.
func tell(steps []*step, used map[string]bool) (points []point) {
	add := func(p point, formula string) {
		points = append(points, p)
		for _, name := range namesIn(formula) {
			used[name] = true
		}
	}
	for k, s := range slices.Backward(steps) {
		switch {
		case s.verb == "let":
			if name := firstName(s.text); used[name] {
				add(point{text: "Let " + s.text + "."}, s.text)
				delete(used, name)
			}
		case s.verb == "obtain":
			variables, _ := s.obtained()
			wanted := slices.ContainsFunc(variables, func(name string) bool { return used[name] })
			if wanted || len(points) > 0 && (s.isInduction() || s.source.supposed.mentions(variables[0])) {
				text, formula := s.introduction(variables, lastTold(steps[:k]))
				add(point{text: text}, formula)
			}
			for _, name := range variables {
				delete(used, name)
			}
		case s.isTold():
			inner := map[string]bool{}
			text, formula := s.assertion()
			add(point{text, true, tell(s.below, inner)}, formula)
			for name := range inner {
				used[name] = true
			}
		}
	}
	slices.Reverse(points)
	return points
}

// assertion words a block, and gives the formula in those words.
func (s *step) assertion() (text, formula string) {
	if s.verb != "have" {
		formula = unbracketed(s.Fact())
		return "Case " + formula + by(s.cites) + ".", formula
	}
	if supposed, ok := negated(s.text); ok {
		return "Case " + supposed + by(s.cites) + ".", s.text
	}
	return s.text + by(s.cites) + ".", s.text
}

func (s *step) isInduction() bool { return s.verb == "obtain" && s.source.axiom == "induction" }

func (s *step) hasInduction() bool {
	return s.isInduction() || slices.ContainsFunc(s.below, (*step).hasInduction)
}

// introduction words an obtain that follows some told step, and gives the formula in those words.
func (s *step) introduction(variables []string, after *step) (text, formula string) {
	var sorted []string
	for k, name := range variables {
		sorted = append(sorted, map[bool]string{false: "an integer ", true: "a real "}[s.Real[k]]+name)
	}
	names := strings.Join(sorted, " and ")
	switch stated := s.source.stated; {
	case s.source.supposed != nil:
		return "Fix " + names + ".", ""
	case s.isInduction():
		return "By induction, take " + names + " that is a least counterexample.", ""
	case stated != nil && stated == after && stated.provides(variables):
		return "Take such " + names + ".", ""
	case stated != nil && stated.provides(variables):
		return "Take " + names + " as in " + stated.text + ".", stated.text
	}
	formula = unbracketed(s.Fact())
	return "Take " + names + " with " + formula + by(s.cites) + ".", formula
}

// provides reports whether a have starts by saying that variables of just these names exist.
func (s *step) provides(variables []string) bool {
	var names []string
	for part := range strings.SplitSeq(s.text, ":") {
		words := namesIn(part)
		if len(words) < 2 || words[0] != "exists" || len(names) >= len(variables) {
			break
		}
		names = append(names, slices.DeleteFunc(words[1:], func(word string) bool { return word == "real" })...)
	}
	return slices.Equal(names, variables)
}

// negated returns C for a formula "not C".
func negated(formula string) (string, bool) {
	rest := strings.TrimSpace(strings.TrimPrefix(formula, "not"))
	if firstName(formula) != "not" {
		return "", false
	}
	if first := firstName(rest); first != "forall" && first != "exists" {
		for _, word := range namesIn(flattened(rest)) {
			if slices.Contains([]string{"and", "or", "implies", "iff"}, word) {
				return "", false
			}
		}
	}
	return unbracketed(rest), true
}

// flattened blanks whatever is in round brackets.
func flattened(text string) string {
	flat, depth := []byte(text), 0
	for k, c := range flat {
		if c == '(' {
			depth++
		}
		if depth > 0 {
			flat[k] = '#'
		}
		if c == ')' {
			depth--
		}
	}
	return string(flat)
}

func unbracketed(text string) string {
	if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") && strings.Trim(flattened(text), "#") == "" {
		return text[1 : len(text)-1]
	}
	return text
}

func by(cites []string) string {
	if len(cites) == 0 {
		return ""
	}
	return ", by " + show.List(cites)
}

// points adds the steps, down to the greatest depth at which they fit the limit.
func (x *Explanation) points(points []point) {
	room, depth := max(x.most, 3*min(x.most, 1<<20)), 1
	for total := size(points, All); size(points, depth) < total && size(points, depth+1) <= room; {
		depth++
	}
	var add func(points []point, prefix string, level int)
	add = func(points []point, prefix string, level int) {
		count := 0
		for k, p := range points {
			block := Block{Text: p.text, Depth: level}
			if room--; room < 0 {
				x.Cut, block.Text = true, fmt.Sprintf("... and %s, not shown.", show.Count(len(points)-k, "more step"))
				x.Blocks = append(x.Blocks, block)
				return
			}
			if !p.numbered {
				x.Blocks = append(x.Blocks, block)
				continue
			}
			count++
			label := prefix + strconv.Itoa(count) + "."
			if block.Text = label + " " + p.text; level == depth && len(p.below) > 0 {
				x.Cut = true
				block.Text += fmt.Sprintf(" (%s not shown.)", show.Count(size(p.below, All), "step"))
			}
			if x.Blocks = append(x.Blocks, block); level < depth {
				add(p.below, label, level+1)
			}
		}
	}
	add(points, "", 1)
}

// size counts the points down to a depth.
func size(points []point, depth int) (count int) {
	for _, p := range points {
		if count++; depth > 1 {
			count += size(p.below, depth-1)
		}
	}
	return count
}

// expected states a row of uses. A definition that means what it does in the claim is not repeated.
func expected(use derivation.Use, claim *derivation.Claim) string {
	own, differing := derivation.Claim{}, map[string]bool{}
	for _, declared := range use.Arbitrary {
		differing[namesIn(declared)[1]] = !slices.Contains(claim.Arbitrary, declared)
	}
	own.Arbitrary, own.Formula = use.Arbitrary, use.Formula
	var shared []string
	for _, def := range use.Defs {
		isSame := slices.ContainsFunc(claim.Defs, func(other string) bool { return spaced(other) == spaced(def) })
		isSame = isSame && !slices.ContainsFunc(namesIn(def), func(name string) bool { return differing[name] })
		if name := firstName(spaced(def)); isSame {
			shared = append(shared, name)
		} else {
			own.Defs, differing[name] = append(own.Defs, def), true
		}
	}
	if len(shared) == 0 {
		return own.Statement()
	}
	return strings.TrimSuffix(own.Statement(), ".") + ", with " + show.List(shared) + " defined as in the statement."
}
