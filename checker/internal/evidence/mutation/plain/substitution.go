package plain

import (
	"maps"
	"slices"
	"strings"
)

// A system is a substitution on an alphabet, with a coding of its letters by gaps.
type system struct {
	*visits
	alphabet      word
	intervals     set
	sigma, coding morphism
}

func (j *judge) substitution(claim *Tree) {
	s := &system{visits: j.readVisits(claim), sigma: j.compose(claim.list("substitution")), coding: j.compose(claim.list("coding"))}
	var frequencies []number
	for _, row := range claim.list("letters") {
		s.alphabet = append(s.alphabet, row.field("letter").Text)
		s.intervals = append(s.intervals, row.interval("interval"))
		frequencies = append(frequencies, row.number("frequency"))
	}
	expect(len(s.alphabet) > 0 && len(s.sigma) == len(s.alphabet), "the substitution has another alphabet")
	expectTiling(s.intervals, s.intervals)
	s.perron(claim, frequencies)
	s.conjugacy(claim.field("similarity"), claim.flag("induced"))
	const length = 8
	expect(sameWords(s.generated(length), s.gapFactors(length)), "the factors of length %d differ", length)
	for _, row := range claim.list("factors") {
		s.factorRow(row, claim.list("rename"))
	}
}

// compose writes out a list of steps, the first outermost.
func (j *judge) compose(steps []*Tree) (composed morphism) {
	for k, step := range steps {
		rules := j.readRules(step.Items)
		if k > 0 {
			for letter, w := range rules {
				rules[letter] = j.image(composed, w)
			}
		}
		composed = rules
	}
	return composed
}

func sameWords(x, y language) bool { return maps.EqualFunc(x, y, slices.Equal) }

// generated returns the factors of one length of the words π(σᵏ(a)), for a primitive σ that grows.
func (s *system) generated(length int) language {
	w := s.alphabet[:1]
	for len(w) < length {
		w = s.image(s.sigma, w)
	}
	letters := language{}
	letters.addFactors(w, length)
	for known := 0; known < len(letters); {
		known = len(letters)
		for _, w := range slices.Collect(maps.Values(letters)) {
			letters.addFactors(s.image(s.sigma, w), length)
		}
	}
	gaps := language{}
	for _, w := range letters {
		gaps.addFactors(s.image(s.coding, w), length)
	}
	return gaps
}

func (s *system) factorRow(row *Tree, rename []*Tree) {
	length := row.number("length").small()
	factors := s.gapFactors(length)
	if len(rename) > 0 {
		names, renamed := s.readRules(rename), language{}
		for _, w := range factors {
			renamed.addFactors(s.image(names, w), length)
		}
		factors = renamed
	}
	row.is("count", integer(len(factors)))
	if words := row.list("words"); len(words) > 0 {
		listed := language{}
		for _, item := range words {
			w := s.readWord(item.Text)
			listed[w.String()] = w
		}
		expect(len(words) == len(factors) && sameWords(listed, factors), "the factors of length %d are others", length)
	}
}

// move is the map B on the interval of a letter.
func (s *system) move(letter string, x number) number {
	k := slices.Index(s.alphabet, letter)
	expect(k >= 0 && s.intervals[k].has(x) && s.window.has(x), "%v is not a visit of the letter %s", x, letter)
	want := s.image(s.coding, word{letter})
	gaps, landing := s.read(x, len(want))
	expect(slices.Equal(gaps, want), "%v reads the gaps %v", x, gaps)
	return landing
}

func (s *system) conjugacy(similarity *Tree, induced bool) {
	scale, shift := similarity.number("scale"), similarity.number("shift")
	for k, letter := range s.alphabet {
		for _, x := range s.intervals[k].samples() {
			next, y := s.move(letter, x), scale.mul(x).add(shift)
			expect(!induced || s.intervals.has(next), "B takes %v out of the letters' intervals", x)
			for step, b := range s.sigma[letter] {
				expect(!induced || step == 0 || !s.intervals.has(y.sub(shift).div(scale)), "ψ(%v) returns early", x)
				y = s.move(b, y)
			}
			expect(y.cmp(scale.mul(next).add(shift)) == 0, "the conjugacy fails at %v", x)
		}
	}
}

func (s *system) perron(claim *Tree, frequencies []number) {
	size, eigenvalue := len(s.alphabet), claim.number("eigenvalue")
	expect(one.less(eigenvalue) && total(frequencies).cmp(one) == 0, "no growth, or frequencies that do not sum to 1")
	matrix := make([][]number, size)
	for row, b := range s.alphabet {
		image := zero
		for column, a := range s.alphabet {
			others := slices.DeleteFunc(s.image(s.sigma, word{a}), func(c string) bool { return c == b })
			matrix[row] = append(matrix[row], integer(len(s.sigma[a])-len(others)))
			image = image.add(matrix[row][column].mul(frequencies[column]))
		}
		expect(frequencies[row].sign() > 0 && image.cmp(eigenvalue.mul(frequencies[row])) == 0, "no positive eigenvector")
		reached := word{b}
		for range size * size { // Wielandt's bound is below this
			reached = slices.Compact(slices.Sorted(slices.Values(s.image(s.sigma, reached))))
		}
		expect(len(reached) == size, "the substitution is not primitive")
	}
	if rows := claim.list("matrix"); len(rows) > 0 {
		expect(slices.EqualFunc(rows, matrix, func(row *Tree, found []number) bool {
			return slices.EqualFunc(strings.Fields(row.Text), found, func(x string, y number) bool { return readNumber(x).cmp(y) == 0 })
		}), "the matrix is %v", matrix)
	}
	if polynomial := claim.optional("polynomial"); polynomial != nil {
		coefficients := strings.Fields(polynomial.Text)
		for x := range max(size+1, len(coefficients)) {
			value := zero
			for _, c := range coefficients {
				value = value.mul(integer(x)).add(readNumber(c))
			}
			expect(value.cmp(characteristic(matrix, integer(x))) == 0, "the polynomial is wrong at %d", x)
		}
	}
}

// characteristic returns det(xI − M), by elimination.
func characteristic(matrix [][]number, x number) number {
	rows := make([][]number, len(matrix))
	for i := range rows {
		for k, entry := range matrix[i] {
			rows[i] = append(rows[i], x.mul(truth(i == k)).sub(entry))
		}
	}
	product := one
	for k := range rows {
		pivot := slices.IndexFunc(rows[k:], func(row []number) bool { return row[k].sign() != 0 })
		if pivot < 0 {
			return zero
		}
		if pivot > 0 {
			rows[k], rows[k+pivot], product = rows[k+pivot], rows[k], product.neg()
		}
		product = product.mul(rows[k][k])
		for _, row := range rows[k+1:] {
			ratio := row[k].div(rows[k][k])
			for i := range row {
				row[i] = row[i].sub(ratio.mul(rows[k][i]))
			}
		}
	}
	return product
}
