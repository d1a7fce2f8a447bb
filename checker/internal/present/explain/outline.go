package explain

import (
	"slices"
	"strings"

	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/trusted/kernel/check"
)

// outline lays out the data of a proof whose kind has no telling of its own.
func (x *Explanation) outline(kind string, proof *value.Field) {
	x.say("The proof meets each condition of the rule for the kind %s, which schema/ gives with its reasons.", kind)
	for _, field := range proof.Items {
		switch {
		case field.Absent:
		case field.Shape != check.List:
			x.say("%s: %s", field.Key, x.brief(field))
		case len(field.Items) > 0 && field.Items[0].Shape == check.Mapping:
			x.say("Its %s:", field.Key)
			x.rows(field.Items)
		default:
			table(x, field.Key, field.Items, func(item **value.Field) []Entry { return []Entry{plain(x.brief(*item))} })
		}
	}
}

// rows tabulates mappings, with a column for each key that one of them has.
func (x *Explanation) rows(rows []*value.Field) {
	var keys []string
	for _, row := range rows[:min(len(rows), x.most)] {
		for _, item := range row.Items {
			if !item.Absent && !slices.Contains(keys, item.Key) {
				keys = append(keys, item.Key)
			}
		}
	}
	if len(keys) == 0 {
		return
	}
	table(x, strings.Join(keys, " | "), rows, func(row **value.Field) []Entry {
		entries := make([]Entry, len(keys))
		for _, item := range (*row).Items {
			if k := slices.Index(keys, item.Key); k >= 0 && !item.Absent {
				entries[k] = plain(x.brief(item))
			}
		}
		return entries
	})
}

// brief writes a field on one line, which is cut unless all is asked for.
func (x *Explanation) brief(field *value.Field) string {
	const longest = 100
	text := []rune(field.String())
	if x.most == All || len(text) <= longest {
		return string(text)
	}
	x.Cut = true
	return string(text[:longest]) + "..."
}
