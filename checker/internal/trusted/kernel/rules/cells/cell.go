package cells

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A cell is the relative interior of the hull of its vertices, listed in cyclic
// order, plus positive multiples of its rays. It is never changed once in use.
type cell struct {
	*check.Check
	*class
	vertices, rays []vertex
	onward         bool // extended over all greater n as well
	eventual       bool // only sufficiently large n matter
}

// over returns a cell like s, of the points with one n, with d in a face and with
// low(d) < θ < high(d). If low and high are equal, θ is that value.
func (s cell) over(n number.Num, face number.Interval, low, high Form) *cell {
	s.vertices, s.rays = nil, nil
	var ds []number.Num // at the vertices
	for _, end := range []number.End{face.Lo, face.Hi} {
		if !end.IsFinite() {
			sign := number.Int(int64(end.Inf))
			s.rays = append(s.rays, vertex{theta: low.D.Mul(sign), d: sign}, vertex{theta: high.D.Mul(sign), d: sign})
		} else if len(ds) == 0 || !face.IsPoint() {
			ds = append(ds, end.At)
		}
	}
	if len(ds) == 0 { // the whole line is two rays from any point
		ds = append(ds, number.Zero)
	}
	for _, d := range ds {
		s.vertices = append(s.vertices, vertex{n, low.Const.Add(low.D.Mul(d)), d})
	}
	if !low.equal(high) {
		for _, d := range slices.Backward(ds) {
			s.vertices = append(s.vertices, vertex{n, high.Const.Add(high.D.Mul(d)), d})
		}
	}
	return &s
}

// until stretches a cell with one n and one d over the open range from that n to last.
func (s cell) until(last number.Num) *cell {
	near := s.vertices
	s.vertices = slices.Clip(near)
	for _, v := range slices.Backward(near) {
		s.vertices = append(s.vertices, vertex{last, v.theta, v.d})
	}
	return &s
}

// isPolygon reports whether a bounded cell is more than a point or a segment.
func (s *cell) isPolygon() bool { return len(s.vertices) > 2 }

// after returns the vertex that follows the one at k.
func (s *cell) after(k int) vertex { return s.vertices[(k+1)%len(s.vertices)] }

// span returns the set of values that a form takes on the cell.
func (s *cell) span(f Form) number.Interval {
	f.weigh(s.Check)
	var lo, hi number.Num
	for k := range s.vertices {
		x := s.Weigh(f.along(&s.vertices[k]))
		s.Spend(2)
		if k == 0 || x.Less(lo) {
			lo = x
		}
		if k == 0 || hi.Less(x) {
			hi = x
		}
	}
	span := number.Open(lo, hi)
	if lo.Equal(hi) {
		span = number.Point(lo)
	}
	span = span.Shift(f.Const)
	for k := range s.rays {
		if rate := f.along(&s.rays[k]); !rate.IsZero() {
			span = span.Plus(positiveReals.Scale(rate))
		}
	}
	if s.onward && !f.N.IsZero() {
		span = span.Plus(number.From(number.Zero).Scale(f.N))
	}
	return span
}

var positiveReals = number.Interval{Lo: number.Above(number.Zero), Hi: number.RealLine.Hi}

// split cuts the cell into the pieces where a form is negative, zero and positive.
// It returns nil if that line misses the cell, or if the form is unbounded on it.
func (s *cell) split(line Form) []*cell {
	if span := s.span(line); span.Signs() != number.AnySign || !span.IsBounded() {
		return nil
	}
	var negative, null, positive []vertex
	place := func(v vertex, sign int) {
		if sign <= 0 {
			negative = append(negative, v)
		}
		if sign == 0 {
			null = append(null, v)
		}
		if sign >= 0 {
			positive = append(positive, v)
		}
	}
	for k, v := range s.vertices {
		w := s.after(k)
		x, y := line.at(&v), line.at(&w)
		place(v, x.Sign())
		isEdge := k == 0 || s.isPolygon() // a segment has one edge, not two
		if isEdge && x.Sign()*y.Sign() < 0 {
			place(s.partWay(v, w, x.Div(x.Sub(y))), 0)
		}
	}
	return list.Map([][]vertex{negative, null, positive}, func(vertices []vertex) *cell {
		piece := *s
		piece.vertices = vertices
		return &piece
	})
}

// partWay returns v + t(w − v).
func (s *cell) partWay(v, w vertex, t number.Num) vertex {
	between := func(a, b number.Num) number.Num { return s.Weigh(a.Add(b.Sub(a).Mul(t))) }
	return vertex{between(v.n, w.n), between(v.theta, w.theta), between(v.d, w.d)}
}
