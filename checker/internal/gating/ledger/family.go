package ledger

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/number"
)

var errTooMany = fmt.Errorf("the ledger cites more than %d certificates", mostMembers)

// members spells out an id with groups in braces, as at most room ids.
func members(text string, room int) ([]string, error) {
	const longest = 1000
	if len(text) > longest {
		return nil, errors.New("it is too long")
	}
	ids := []string{""}
	for rest, more := text, true; more; {
		var literal, group string
		numbers := []string{""}
		if literal, rest, more = strings.Cut(rest, "{"); more {
			var closed bool
			if group, rest, closed = strings.Cut(rest, "}"); !closed {
				return nil, errors.New("a brace is not closed")
			}
			var err error
			if numbers, err = integers(group, room); err != nil {
				return nil, err
			}
		}
		if len(numbers) > room/len(ids) {
			return nil, errTooMany
		}
		var longer []string
		for _, id := range ids {
			for _, k := range numbers {
				if !kernel.ValidID(id + literal + k) {
					return nil, errors.New("an id is 1 to 100 letters, digits, '.', '_' or '-'")
				}
				longer = append(longer, id+literal+k)
			}
		}
		ids = longer
	}
	return ids, nil
}

// integers spells out a group such as "2,7..30 non-square".
func integers(group string, room int) (numbers []string, err error) {
	group, nonSquares := strings.CutSuffix(strings.TrimSpace(group), " non-square")
	squares := false
	if !nonSquares {
		group, squares = strings.CutSuffix(group, " square")
	}
	for stretch := range strings.SplitSeq(group, ",") {
		from, to, isRange := strings.Cut(strings.TrimSpace(stretch), "..")
		if !isRange {
			to = from
		}
		first, errFirst := strconv.ParseUint(from, 10, 60)
		last, errLast := strconv.ParseUint(to, 10, 60)
		if errFirst != nil || errLast != nil || last < first {
			return nil, fmt.Errorf("%q is not an integer or a rising range such as 2..30", stretch)
		}
		if last-first >= uint64(room) {
			return nil, errTooMany
		}
		room -= int(last-first) + 1
		for k := int64(first); k <= int64(last); k++ {
			if square := number.Int(k).Sqrt().IsRational(); square && !nonSquares || !square && !squares {
				numbers = append(numbers, fmt.Sprintf("%0*d", len(from), k))
			}
		}
	}
	if len(numbers) == 0 {
		return nil, errors.New("a group has no member")
	}
	return numbers, nil
}
