package picture

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"unicode/utf8"

	"beattycert/checker/internal/present/typeset"
	"beattycert/checker/internal/trusted/kernel/number"
)

// The layout, in SVG units. A character is reckoned at its width on a phone,
// where the type is largest against the picture.
const (
	width       = 600
	left, right = 72, 576
	charWidth   = 9.5
	lineHeight  = 17
	colours     = 8
)

// A scale maps the values from lo to hi onto the positions from start to end.
type scale struct{ lo, hi, start, end float64 }

func (s scale) at(value float64) float64 {
	return s.start + (value-s.lo)/(s.hi-s.lo)*(s.end-s.start)
}

func (s scale) of(x number.Num) float64 { return s.at(float(x)) }

// padded returns the scale with a share of its range added at both ends.
func (s scale) padded(share float64) scale {
	pad := (s.hi - s.lo) * share
	if pad == 0 {
		pad = share
	}
	return scale{s.lo - pad, s.hi + pad, s.start, s.end}
}

// ticks returns about count round values in the range.
func (s scale) ticks(count float64) (values []float64) {
	rough := (s.hi - s.lo) / count
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{2, 2.5, 2} {
		if step < rough {
			step *= factor
		}
	}
	for k := 0.0; k <= count; k++ {
		if value := (math.Ceil(s.lo/step) + k) * step; value <= s.hi {
			values = append(values, value+0)
		}
	}
	return values
}

// span returns the ends of an interval, which may be infinite.
func span(i number.Interval) (lo, hi float64) {
	end := func(e number.End) float64 {
		if e.Inf != 0 {
			return math.Inf(int(e.Inf))
		}
		return float(e.At)
	}
	return end(i.Lo), end(i.Hi)
}

// A canvas collects the elements of one picture.
type canvas struct {
	height float64
	svg    []byte
	path   []byte // the path being traced
	labels []box  // the room that labels have taken
	broken bool   // a position was beyond floats, so the picture would mislead
}

type box struct{ left, right, y float64 }

func (c *canvas) position(out []byte, x float64) []byte {
	c.broken = c.broken || !(math.Abs(x) < 1e7)
	tenths := int64(math.Round(x * 10))
	if tenths < 0 {
		out, tenths = append(out, '-'), -tenths
	}
	if out = strconv.AppendInt(out, tenths/10, 10); tenths%10 != 0 {
		out = append(out, '.', byte('0'+tenths%10))
	}
	return out
}

// trace adds one command to the path.
func (c *canvas) trace(command byte, positions ...float64) *canvas {
	c.path = append(c.path, command)
	for k, x := range positions {
		if k > 0 {
			c.path = append(c.path, ' ')
		}
		c.path = c.position(c.path, x)
	}
	return c
}

func (c *canvas) rectangle(x0, y0, x1, y1 float64) *canvas {
	return c.trace('M', x0, y0).trace('H', x1).trace('V', y1).trace('H', x0).trace('z')
}

func (c *canvas) disc(x, y, radius float64) *canvas {
	return c.trace('M', x-radius, y).trace('a', radius, radius, 0, 1, 0, 2*radius, 0).trace('a', radius, radius, 0, 1, 0, -2*radius, 0)
}

// paint ends the path, in a class of the style sheet.
func (c *canvas) paint(class string) {
	if len(c.path) > 0 {
		c.svg = fmt.Appendf(c.svg, `<path class="%s" d="%s"/>`, class, c.path)
	}
	c.path = c.path[:0]
}

func colour(k int) string { return "c" + strconv.Itoa(k%colours) }

func textWidth(text string) float64 { return charWidth * float64(utf8.RuneCountInString(text)) }

// An anchor says which part of a label is at its position.
type anchor string

const (
	centred  anchor = ""
	ending   anchor = ` class="end"`
	starting anchor = ` class="start"`
)

// label writes text, moved inside the picture if need be, unless an earlier label is in its way.
func (c *canvas) label(x, y float64, align anchor, text string) (written bool) {
	w := textWidth(text)
	before := w / 2
	if align == ending {
		before = w
	} else if align == starting {
		before = 0
	}
	x = max(before, min(x, width-w+before))
	room := box{x - before - 3, x - before + w + 3, y}
	for _, other := range c.labels {
		if other.left < room.right && room.left < other.right && math.Abs(other.y-y) < lineHeight {
			return false
		}
	}
	c.labels = append(c.labels, room)
	c.svg = append(c.position(append(c.svg, `<text x="`...), math.Round(x)), `" y="`...)
	c.svg = fmt.Appendf(c.position(c.svg, math.Round(y)), `"%s>%s</text>`, align, html.EscapeString(text))
	return true
}

// within labels a stretch if the text fits in it.
func (c *canvas) within(x0, x1, y float64, text string) {
	if textWidth(text) < math.Abs(x1-x0) {
		c.label((x0+x1)/2, y, centred, text)
	}
}

// short writes a number exactly if that is brief, and else in decimals.
func short(x number.Num) string {
	if text := typeset.Math(x.String()); utf8.RuneCountInString(text) <= 13 {
		return text
	}
	return "≈ " + rounded(float(x), 5)
}

func rounded(value float64, digits int) string {
	if value == 0 {
		return "0"
	}
	return typeset.Math(strconv.FormatFloat(value, 'g', digits, 64))
}

// across draws a horizontal axis with round ticks, and its name in the margin.
func (c *canvas) across(x scale, y float64, name string, integers bool) {
	c.trace('M', x.start, y).trace('H', x.end)
	c.label(left-24, y+20, ending, name)
	for _, value := range x.ticks(6) {
		if !integers || value == math.Round(value) {
			c.trace('M', x.at(value), y).trace('v', 4)
			c.label(x.at(value), y+20, centred, rounded(value, 8))
		}
	}
	c.paint("axis")
}

// upward draws a vertical axis with round ticks, and its name above it.
func (c *canvas) upward(y scale, name string) {
	c.trace('M', left, y.start).trace('V', y.end)
	c.label(left, y.end-12, centred, name)
	for _, value := range y.ticks(4) {
		c.trace('M', left, y.at(value)).trace('h', -4)
		c.label(left-8, y.at(value)+4, ending, rounded(value, 7))
	}
	c.paint("axis")
}

// figure ends the picture. There is none if floats could not place it.
func (c *canvas) figure(name, caption string, args ...any) []Figure {
	if c.broken {
		return nil
	}
	svg := fmt.Sprintf(`<svg viewBox="0 0 %d %.0f" role="img" aria-label="%s">%s</svg>`, width, c.height, html.EscapeString(name), c.svg)
	return []Figure{{svg, fmt.Sprintf(caption, args...)}}
}

// An envelope thins a cloud of points to the highest and lowest in each column.
type envelope struct {
	columns [(right-left)/columnWidth + 1]struct {
		top, bottom float64
		used        bool
	}
}

const columnWidth = 3

func (e *envelope) add(x, y float64) {
	column := &e.columns[max(0, min(int((x-left)/columnWidth+0.5), len(e.columns)-1))]
	if !column.used {
		column.top, column.bottom, column.used = y, y, true
	}
	column.top, column.bottom = min(column.top, y), max(column.bottom, y)
}

func (e *envelope) trace(c *canvas) *canvas {
	for k, column := range e.columns {
		if column.used {
			c.trace('M', float64(left+k*columnWidth), math.Round(column.top)).trace('V', math.Round(column.bottom))
		}
	}
	return c
}
