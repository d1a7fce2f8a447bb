package number

import "math/bits"

// This file tells the meter how large a number is. No answer depends on BigOnly.

// BitLen returns the length of the longest of a, b, c and r.
func (x Num) BitLen() int {
	if x.isLarge() {
		u := x.rest.large
		return max(u.a.BitLen(), u.b.BitLen(), u.c.BitLen(), u.r.BitLen())
	}
	return bits.Len64(size(x.a) | size(x.b) | uint64(x.c()|x.r()))
}

// WordRadicand returns r, or 0 if x is rational or does not fit in machine words.
func (x Num) WordRadicand() int64 { return x.r() }

// HasSlowFloor reports whether x fits in machine words but b²r may not.
func (x Num) HasSlowFloor() bool { return 2*bits.Len64(size(x.b))+bits.Len64(uint64(x.r())) > wordBits }
