// Package show writes numbers and untrusted text for people. No verdict depends on it.
package show

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"beattycert/checker/internal/trusted/kernel/number"
)

// Text escapes whatever could break a line, move the cursor or hide: control and
// format characters, and bytes that are not UTF-8.
func Text(text string) string {
	var out strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 || !unicode.IsGraphic(r) {
			out.WriteString(strings.Trim(strconv.QuoteToASCII(text[:size]), `"`))
		} else {
			out.WriteString(text[:size])
		}
		text = text[size:]
	}
	// A CI runner takes "##[" for a command wherever it stands in a line.
	return strings.ReplaceAll(out.String(), "##[", `#\x23[`)
}

// Count writes "1 claim" or "2 claims".
func Count(k int, noun string) string {
	if k == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", k, noun)
}

// List writes "a", "a and b" or "a, b and c".
func List(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

// Decimal rounds x to a number of significant digits, by exact arithmetic. It keeps
// every digit of an integer part below 10^21, and drops trailing zeros.
func Decimal(x number.Num, digits int) string {
	if x.IsZero() {
		return "0"
	} else if x.Sign() < 0 {
		return "-" + Decimal(x.Neg(), digits)
	}
	exponent := len(x.Floor().String()) - 1 // 10^exponent ≤ x < 10^(exponent+1)
	if x.Less(number.Int(1)) {
		exponent = -len(x.Inv().Ceil().Sub(number.Int(1)).String())
	}
	if exponent < 21 {
		digits = max(digits, exponent+1)
	}
	mantissa := x.Mul(powerOfTen(digits - 1 - exponent)).Add(number.Int(2).Inv()).Floor().String()
	exponent += len(mantissa) - digits // rounding may carry
	point := func(whole, fraction string) string {
		return strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), ".")
	}
	switch {
	case exponent < -6 || exponent >= 21:
		return point(mantissa[:1], mantissa[1:]) + "e" + strconv.Itoa(exponent)
	case exponent < 0:
		return point("0", strings.Repeat("0", -exponent-1)+mantissa)
	}
	return point(mantissa[:exponent+1], mantissa[exponent+1:])
}

func powerOfTen(k int) number.Num {
	if k < 0 {
		return powerOfTen(-k).Inv()
	} else if k == 0 {
		return number.Int(1)
	}
	half := powerOfTen(k / 2)
	return half.Mul(half).Mul(number.Int(int64(1 + 9*(k%2))))
}

// Float approximates x for drawing, without the cancellation in a + b√r.
func Float(x number.Num) float64 {
	f, _ := strconv.ParseFloat(Decimal(x, 17), 64) // out of range gives ±Inf
	return f
}

// Interval writes an interval with decimal ends.
func Interval(i number.Interval, digits int) string {
	lo, hi := "["+Decimal(i.Lo.At, digits), Decimal(i.Hi.At, digits)+"]"
	if i.Lo.Inf != 0 {
		lo = "(-inf"
	} else if i.Lo.Side != 0 {
		lo = "(" + lo[1:]
	}
	if i.Hi.Inf != 0 {
		hi = "inf)"
	} else if i.Hi.Side != 0 {
		hi = hi[:len(hi)-1] + ")"
	}
	return lo + ", " + hi
}
