package number

import "strings"

// Membership writes the condition that a variable lies in the interval, in the formula language.
func (i Interval) Membership(name string) string {
	var bounds []string
	if i.Lo.IsFinite() {
		bounds = append(bounds, i.Lo.At.String()+i.Lo.relation()+name)
	}
	if i.Hi.IsFinite() {
		bounds = append(bounds, name+i.Hi.relation()+i.Hi.At.String())
	}
	if len(bounds) == 0 {
		return "0 = 0"
	}
	return strings.Join(bounds, " and ")
}

func (e End) relation() string {
	if e.IsClosed() {
		return " <= "
	}
	return " < "
}
