package picture

import (
	"fmt"
	"math"
	"slices"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
)

// phased returns the first part whose cells go by a phase, or nil.
func phased(parts []cells.Part) *cells.Part {
	if k := slices.IndexFunc(parts, func(p cells.Part) bool { return p.Generator != nil }); k >= 0 {
		return &parts[k]
	}
	return nil
}

// circle draws the cells of a proof on the circle of phases, cut open at 0, once for each residue.
func circle(parts []cells.Part) []Figure {
	const mostResidues, rowHeight = 6, 26
	part := phased(parts)
	if part == nil {
		return nil
	}
	modulus, _ := part.Modulus.Int64()
	if len(part.Cells) == int(modulus) {
		return nil // no circle is cut
	}
	residues := min(modulus, mostResidues)
	bottom := float64(residues * rowHeight)
	c, x := &canvas{height: bottom + 26}, scale{0, 1, left, right}
	for residue := range residues {
		c.rectangle(left, float64(residue*rowHeight+6), right, float64((residue+1)*rowHeight))
		if modulus > 1 {
			c.label(left-8, float64((residue+1)*rowHeight-5), ending, fmt.Sprint("n ≡ ", residue))
		}
	}
	c.paint("band")
	c.label(left-24, bottom+19, ending, "θ")
	c.label(left, bottom+19, centred, "0")
	c.label(right, bottom+19, centred, "1")
	thinned, last := "", 0.0
	for _, row := range part.Cells {
		residue, _ := row.Residue.Int64()
		if residue >= residues {
			thinned += fmt.Sprintf(" The first %d residues of %d are shown.", residues, modulus)
			break
		}
		at := x.of(row.Theta.Lo.At)
		if math.Abs(at-last) < 2 {
			thinned = " Cuts too close to tell apart are drawn as one."
			continue
		}
		last = at
		if c.trace('M', at, float64(residue*rowHeight+6)).trace('v', rowHeight-6); modulus == 1 && len(part.Cells) <= 12 {
			c.label(at, bottom+19, centred, short(row.Theta.Lo.At))
		}
	}
	c.trace('M', right, 6).trace('V', bottom).paint("curve")
	ns := fmt.Sprint("n >= ", part.From)
	if part.To != nil {
		ns = fmt.Sprint(part.From, " <= n <= ", part.To)
	}
	return c.figure("cells on the circle", "The %d cases for %s, on the circle of phases θ = frac((%v)*n), cut open at 0.%s", len(part.Cells), ns, *part.Generator, thinned)
}

// A point is a place (d, θ) in the plane of a shift set.
type point struct{ d, theta float64 }

// below returns the part of a convex polygon where f ≤ 0, for an affine f.
func below(polygon []point, f func(point) float64) (kept []point) {
	for k, p := range polygon {
		q := polygon[(k+1)%len(polygon)]
		if f(p) <= 0 {
			kept = append(kept, p)
		}
		if (f(p) < 0) != (f(q) < 0) {
			kept = append(kept, crossing(p, q, f))
		}
	}
	return kept
}

func crossing(p, q point, f func(point) float64) point {
	t := f(p) / (f(p) - f(q))
	return point{p.d + t*(q.d-p.d), p.theta + t*(q.theta-p.theta)}
}

func rectangle(d0, d1, theta0, theta1 float64) []point {
	return []point{{d0, theta0}, {d1, theta0}, {d1, theta1}, {d0, theta1}}
}

func affine(f cells.Form) func(point) float64 {
	u, v, w := float(f.Theta), float(f.D), float(f.Const)
	return func(p point) float64 { return u*p.theta + v*p.d + w }
}

// A shiftPlane is a canvas with d across and the phase upward. The residues of a frame are stacked.
type shiftPlane struct {
	*canvas
	x, y             scale
	stacked, thinned bool
}

// place returns the position of a point in the frame with this modulus.
func (s *shiftPlane) place(p point, residue, modulus *number.Integer) (x, y float64) {
	m := float(modulus.Num)
	s.stacked = s.stacked || m > 1
	return s.x.at(p.d), s.y.at((float(residue.Num) + p.theta) / m)
}

// visible clips the values of a row to the picture.
func (s *shiftPlane) visible(values number.Interval) (lo, hi float64, ok bool) {
	lo, hi = span(values)
	lo, hi = max(lo, s.x.lo), min(hi, s.x.hi)
	return lo, hi, lo <= hi
}

// neighbourhood returns the values of d worth showing: the set's finite ends, with room around them.
func neighbourhood(claim *cells.ShiftSet, proof *cells.ShiftSetProof) scale {
	intervals := slices.Clone(claim.Set)
	if len(intervals) == 0 {
		for _, w := range proof.Outside {
			intervals = append(intervals, w.Values)
		}
	}
	ends := []float64{}
	for _, i := range intervals {
		lo, hi := span(i)
		ends = append(ends, lo, hi)
	}
	if ends = slices.DeleteFunc(ends, func(x float64) bool { return math.IsInf(x, 0) }); len(ends) == 0 {
		ends = []float64{0}
	}
	return scale{slices.Min(ends), slices.Max(ends), left, right}.padded(0.6)
}

// plane draws the cells on which a formula holds and the witnesses that refute it.
func plane(claim *cells.ShiftSet, proof *cells.ShiftSetProof) []Figure {
	const top, bottom = 28, 188
	s := &shiftPlane{canvas: &canvas{height: 226}, x: neighbourhood(claim, proof), y: scale{0, 1, bottom, top}}
	for _, i := range claim.Set {
		lo, hi, _ := s.visible(i)
		s.rectangle(s.x.at(lo), top, s.x.at(hi), bottom)
	}
	s.paint("holds")
	for _, row := range proof.Inside {
		if part := phased(row.Parts); part != nil && !row.Values.IsPoint() {
			s.cells(part, row.Values)
		}
	}
	s.paint("cut")
	key := s.witnesses(proof.Outside)
	for _, i := range claim.Set {
		lo, hi, _ := s.visible(i)
		s.trace('M', s.x.at(lo), bottom).trace('H', s.x.at(hi)).paint("set")
	}
	s.trace('M', left, top).trace('V', bottom).trace('H', right).paint("axis")
	for _, i := range claim.Set {
		for _, end := range []number.End{i.Lo, i.Hi} {
			if end.Inf == 0 {
				s.disc(s.x.of(end.At), bottom, 4).paint(map[bool]string{true: "closed", false: "open"}[end.Side == 0])
				s.label(s.x.of(end.At), bottom+24, centred, short(end.At))
			}
		}
	}
	s.label(left-8, top+5, ending, "1")
	s.label(left-8, bottom+4, ending, "0")
	if len(claim.Set) == 0 {
		s.across(s.x, bottom, claim.Parameter, false)
	} else {
		s.label(right, bottom+24, ending, claim.Parameter)
		key = "Green: the admissible " + claim.Parameter + ", with the cells on which the formula holds. " + key
	}
	if s.label(left, top-12, centred, s.upwardName(proof)); s.stacked {
		key += " The residues ρ of n mod M are stacked."
	}
	if s.thinned {
		key += " The marks are thinned out."
	}
	return s.figure("cells and witnesses", "%s", key)
}

func (s *shiftPlane) upwardName(proof *cells.ShiftSetProof) string {
	switch {
	case !s.stacked:
		return "θ"
	case slices.ContainsFunc(proof.Inside, func(row cells.Inside) bool { return phased(row.Parts) != nil }),
		slices.ContainsFunc(proof.Outside, func(w cells.Witness) bool { return w.Generator != nil }):
		return "(ρ + θ)/M"
	}
	return "ρ/M"
}

func (s *shiftPlane) cells(part *cells.Part, values number.Interval) {
	const mostBytes = 2500
	lo, hi, ok := s.visible(values)
	last := math.Inf(1)
	for k := 0; ok && k < len(part.Cells); k++ {
		row := &part.Cells[k]
		theta0, theta1 := span(*row.Theta)
		x, y := s.place(point{lo, theta0}, &row.Residue, part.Modulus)
		if last-y < 2.5 {
			s.thinned = true
			continue
		}
		last = y
		s.trace('M', x, y).trace('H', s.x.at(hi))
		corners := rectangle(lo, hi, theta0, theta1)
		for _, line := range row.Forms {
			if len(s.path) > mostBytes {
				s.thinned = true
			} else if line.N.IsZero() {
				s.chord(corners, affine(line), &row.Residue, part.Modulus)
			}
		}
	}
}

// chord traces the line f = 0 across a convex polygon.
func (s *shiftPlane) chord(polygon []point, f func(point) float64, residue, modulus *number.Integer) {
	command := byte('M')
	for k, p := range polygon {
		if q := polygon[(k+1)%len(polygon)]; (f(p) < 0) != (f(q) < 0) {
			x, y := s.place(crossing(p, q, f), residue, modulus)
			s.trace(command, x, y)
			command = ' '
		}
	}
}

// witnesses draws those in view, and returns their key.
func (s *shiftPlane) witnesses(all []cells.Witness) (key string) {
	const most = 60
	var inView []cells.Witness
	for _, w := range all {
		if _, _, ok := s.visible(w.Values); ok {
			inView = append(inView, w)
		}
	}
	s.thinned = s.thinned || len(inView) > most
	inView = inView[:min(len(inView), most)]
	for _, w := range inView {
		if lo, hi, _ := s.visible(w.Values); w.Generator == nil {
			residue, modulus := w.Residue, w.Modulus
			if w.At != nil {
				residue, modulus = &number.Integer{}, &number.Integer{Num: number.Int(1)}
				s.within(s.x.at(lo), s.x.at(hi), s.y.end-6, "n = "+w.At.String())
			}
			s.polygon(rectangle(lo, hi, 0, 1), residue, modulus)
		}
	}
	if len(s.path) > 0 {
		key = " Pale orange: it fails at one n, or at all large n of a residue class."
	}
	s.paint("always")
	for _, w := range inView {
		if lo, hi, _ := s.visible(w.Values); w.Generator != nil {
			s.wedge(&w, lo, hi)
		}
	}
	if len(s.path) > 0 {
		key = " Orange: phases θ at which it fails for all large n." + key
	}
	s.paint("fails")
	if key == "" {
		return ""
	}
	return key[1:]
}

// wedge traces the phases between the bounds of a witness, modulo 1.
func (s *shiftPlane) wedge(w *cells.Witness, lo, hi float64) {
	const mostTurns = 8
	low, high := affine(w.Forms[0]), affine(w.Forms[1])
	first := math.Floor(min(low(point{d: lo}), low(point{d: hi})))
	turns := max(high(point{d: lo}), high(point{d: hi})) - first
	s.thinned = s.thinned || turns > mostTurns
	for k := 0.0; k < min(turns-1e-9, mostTurns); k++ {
		cell := below(rectangle(lo, hi, 0, 1), func(p point) float64 { return low(p) - (first + k + p.theta) })
		s.polygon(below(cell, func(p point) float64 { return first + k + p.theta - high(p) }), w.Residue, w.Modulus)
	}
}

func (s *shiftPlane) polygon(corners []point, residue, modulus *number.Integer) {
	command := byte('M')
	for _, p := range corners {
		x, y := s.place(p, residue, modulus)
		s.trace(command, x, y)
		command = ' '
	}
	if len(corners) > 0 {
		s.trace('z')
	}
}
