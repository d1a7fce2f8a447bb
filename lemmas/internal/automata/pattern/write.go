package pattern

import (
	"fmt"
	"slices"
	"strings"
)

// expression is a pattern as its alternatives, each a row of items. With none it has no word.
type expression [][]string

var emptyWord = expression{nil}

func (e expression) String() string {
	rows := make([]string, len(e))
	for i, row := range e {
		rows[i] = strings.Join(row, "")
	}
	return strings.Join(rows, "|")
}

func (e expression) length() (n int) {
	for _, row := range e {
		for _, item := range row {
			n += len(item)
		}
	}
	return n + len(e)
}

func (e expression) withoutEmpty() expression {
	return slices.DeleteFunc(slices.Clone(e), func(row []string) bool { return len(row) == 0 })
}

// item returns the expression, which has no empty row, as something that a sign may follow.
func (e expression) item() string {
	if len(e) == 1 && len(e[0]) == 1 && !strings.ContainsAny(e[0][0][len(e[0][0])-1:], "*+?") {
		return e[0][0]
	}
	return "(" + e.String() + ")"
}

func (e expression) row() []string {
	switch rest := e.withoutEmpty(); {
	case len(e) == 1:
		return e[0]
	case len(rest) == len(e):
		return []string{e.item()}
	case len(rest) == 1 && len(rest[0]) == 1 && strings.HasSuffix(rest[0][0], "+"):
		return []string{strings.TrimSuffix(rest[0][0], "+") + "*"}
	default:
		return []string{rest.item() + "?"}
	}
}

func (e expression) star() expression {
	if rest := e.withoutEmpty(); len(rest) > 0 {
		return expression{{rest.item() + "*"}}
	}
	return emptyWord
}

func (e expression) then(f expression) expression {
	row := slices.Clone(e.row())
	for _, item := range f.row() {
		if last := len(row) - 1; last >= 0 && (item == row[last]+"*" || item+"*" == row[last]) {
			row[last] = strings.TrimSuffix(item, "*") + "+"
		} else {
			row = append(row, item)
		}
	}
	return expression{row}
}

// or adds a row, and takes out what it has in common with another at the start and the end.
func (e expression) or(row []string) expression {
	for i, other := range e {
		head, tail, most := 0, 0, min(len(row), len(other))
		for head < most && row[head] == other[head] {
			head++
		}
		for head+tail < most && row[len(row)-1-tail] == other[len(other)-1-tail] {
			tail++
		}
		if slices.Equal(row, other) {
			return e
		} else if head+tail > 0 {
			middle := expression{other[head : len(other)-tail], row[head : len(row)-tail]}
			joined := expression{row[:head]}.then(middle).then(expression{row[len(row)-tail:]})
			return slices.Concat(e[:i], joined, e[i+1:])
		}
	}
	return append(slices.Clip(e), row)
}

func digitItem(digits []int) string {
	name := func(d int) string {
		if d > 9 {
			return fmt.Sprintf("<%d>", d)
		}
		return fmt.Sprint(d)
	}
	if len(digits) == 1 {
		return name(digits[0])
	}
	text := "["
	for i := 0; i < len(digits); i++ {
		text += name(digits[i])
		if i+2 < len(digits) && digits[i+2] == digits[i]+2 {
			for i+1 < len(digits) && digits[i+1] == digits[i]+1 {
				i++
			}
			text += "-" + name(digits[i])
		}
	}
	return text + "]"
}

// MaxWritten is the most states of an automaton for which a pattern is sought.
const MaxWritten = 200

// Pattern returns a pattern for the words of an automaton that ignores leading zeros. It reports
// false if there is no word, or if it finds no pattern within the limit on its length.
func (a *Automaton) Pattern(limit int) (string, bool) {
	n := len(a.Next)
	if n > MaxWritten {
		return "", false
	}
	paths := make([][]expression, n+1) // the last row is from the start, and the last column to the end
	var left []int
	for s := range paths {
		if paths[s] = make([]expression, n+1); s == n {
			paths[s][0] = emptyWord
			break
		}
		for _, b := range a.bundles(s) {
			paths[s][b.to] = expression{{digitItem(b.digits)}}
		}
		if left = append(left, s); a.Accept[s] {
			paths[s][n] = emptyWord
		}
	}
	for len(left) > 0 {
		prices := make([]int, len(left))
		for i, s := range left {
			prices[i] = price(paths, s)
		}
		i := slices.Index(prices, slices.Min(prices))
		if !eliminate(paths, left[i], limit) {
			return "", false
		}
		left = slices.Delete(left, i, i+1)
	}
	whole := paths[n][n]
	if len(whole) == 1 && len(whole[0]) > 1 && whole[0][0] == "0*" {
		whole = expression{whole[0][1:]}
	}
	return whole.String(), len(whole) > 0
}

// price is by how much the expressions grow if a state is eliminated.
func price(paths [][]expression, s int) int {
	var ins, outs, inLength, outLength int
	for t := range paths {
		if t != s && paths[t][s] != nil {
			ins, inLength = ins+1, inLength+paths[t][s].length()
		}
		if t != s && paths[s][t] != nil {
			outs, outLength = outs+1, outLength+paths[s][t].length()
		}
	}
	return inLength*(outs-1) + outLength*(ins-1) + paths[s][s].length()*(ins*outs-1)
}

func eliminate(paths [][]expression, s, limit int) bool {
	loop := paths[s][s].star()
	paths[s][s] = nil
	for from := range paths {
		if paths[from][s] == nil {
			continue
		}
		for to, out := range paths[s] {
			if out == nil {
				continue
			}
			paths[from][to] = paths[from][to].or(paths[from][s].then(loop).then(out)[0])
			if paths[from][to].length() > limit {
				return false
			}
		}
		paths[from][s] = nil
	}
	clear(paths[s])
	return true
}
