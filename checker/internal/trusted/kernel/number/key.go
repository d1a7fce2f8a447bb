package number

// AppendKey appends words that identify x, and that are not the start of any other number's.
// Equal numbers over one radicand have the same words.
func (x Num) AppendKey(key []int32) []int32 {
	if x.isLarge() {
		u := x.surd()
		for _, text := range []string{u.a.Text(62), u.b.Text(62), u.c.Text(62), u.r.Text(62)} {
			key = append(key, -int32(len(text)))
			key = append(key, []rune(text)...)
		}
		return key
	}
	a, b, c, r := x.a, x.b, x.c(), x.r()
	if (size(a)|size(b)|size(c)|size(r))>>31 == 0 {
		return append(key, int32(c), int32(a), int32(b), int32(r))
	}
	key = append(key, 0)
	for _, k := range [...]int64{a, b, c, r} {
		key = append(key, int32(k), int32(k>>32))
	}
	return key
}
