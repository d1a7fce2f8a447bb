package report

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"beattycert/checker/internal/gating/run"
)

// A folder is a section of the page.
type folder struct {
	Name, Anchor string
	Certificates int
	Groups       []*group
}

// A group is one certificate, or a family that shows its First member and folds the Rest.
type group struct {
	Name  string
	First *card
	Rest  []*card
}

// leastFamily is the size from which a family is folded.
const leastFamily = 4

// arrange sorts the valid certificates into folders and families. The folder that the
// ledger cites most comes first, with those inside it.
func arrange(results []*run.Result, dir string, ledgers []ledgerView) (folders []*folder) {
	rows := map[string][]link{}
	for _, view := range ledgers {
		for _, row := range view.Rows {
			for _, c := range row.Certificates {
				for _, id := range c.IDs {
					rows[id] = append(rows[id], link{row.Anchor, row.Name})
				}
			}
		}
	}
	cards, citations := map[string][]*card{}, map[string]int{}
	for _, r := range results {
		if r.Theorem != nil {
			name := folderName(r.Path, dir)
			cards[name] = append(cards[name], &card{Result: r, Rows: slices.Compact(rows[r.ID]), order: padNumbers(r.ID)})
			citations[outermost(name)] += len(rows[r.ID])
		}
	}
	names := slices.SortedFunc(maps.Keys(cards), func(a, b string) int {
		return cmp.Or(citations[outermost(b)]-citations[outermost(a)], strings.Compare(a, b))
	})
	for k, name := range names {
		folders = append(folders, &folder{name, fmt.Sprint("folder", k+1), len(cards[name]), groups(cards[name])})
	}
	return folders
}

// folderName gives the folder of a file as it is seen from the top one.
func folderName(path, top string) string {
	name, err := filepath.Rel(top, filepath.Dir(path))
	if err != nil || name == "." || name == ".." {
		return ""
	}
	return filepath.ToSlash(name)
}

func outermost(folder string) string {
	name, _, _ := strings.Cut(folder, "/")
	return name
}

func groups(cards []*card) (groups []*group) {
	slices.SortFunc(cards, func(a, b *card) int { return cmp.Or(strings.Compare(a.order, b.order), strings.Compare(a.ID, b.ID)) })
	families := map[string][]*card{}
	for _, c := range cards {
		families[family(c.ID)] = append(families[family(c.ID)], c)
	}
	for _, c := range cards {
		if members := families[family(c.ID)]; len(members) < leastFamily {
			groups = append(groups, &group{Name: c.ID, First: c})
		} else if c == members[0] {
			groups = append(groups, &group{family(c.ID), c, members[1:]})
		}
	}
	return groups
}

// family blanks the parts of an id that are one letter and a number, as in theorem-3-r17.
func family(id string) string {
	parts := strings.Split(id, "-")
	for k, part := range parts {
		if letter := strings.TrimRightFunc(part, unicode.IsDigit); len(letter) == 1 && len(part) > 1 {
			parts[k] = letter + "…"
		}
	}
	return strings.Join(parts, "-")
}

// padNumbers makes ids sort with r9 before r10, by putting its length before each number.
func padNumbers(id string) string {
	var key strings.Builder
	for id != "" {
		rest := strings.TrimLeftFunc(id, unicode.IsDigit)
		if digits := id[:len(id)-len(rest)]; digits != "" {
			fmt.Fprintf(&key, "%03d%s", len(digits), digits)
		} else {
			key.WriteByte(id[0])
			rest = id[1:]
		}
		id = rest
	}
	return key.String()
}
