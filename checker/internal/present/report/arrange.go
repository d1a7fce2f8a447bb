package report

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"beattycert/checker/internal/present/typeset"
	"beattycert/checker/internal/trusted/kernel/list"
)

// A folder is a section of the page.
type folder struct {
	Name, Anchor string
	Certificates int
	Groups       []*group
}

// A group is one certificate, or a family whose Members have one statement but for its data.
type group struct {
	Name    string
	Members []*card
	Family  *typeset.Family // nil for one certificate
}

func (g *group) First() *card  { return g.Members[0] }
func (g *group) Rest() []*card { return g.Members[1:] }

// leastFamily is the size from which a family is folded.
const leastFamily = 4

// arrange sorts cards into folders and families. The folder that the
// ledger cites most comes first, with those inside it.
func arrange(all []*card, dir string) (folders []*folder) {
	cards, citations := map[string][]*card{}, map[string]int{}
	for _, c := range all {
		name := folderName(c.Path, dir)
		cards[name] = append(cards[name], c)
		citations[outermost(name)] += len(c.Rows)
	}
	names := slices.SortedFunc(maps.Keys(cards), func(a, b string) int {
		return cmp.Or(citations[outermost(b)]-citations[outermost(a)], strings.Compare(a, b))
	})
	for k, name := range names {
		slices.SortFunc(cards[name], func(a, b *card) int {
			return cmp.Or(strings.Compare(a.order, b.order), strings.Compare(a.ID, b.ID))
		})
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

// groups gathers into a family the cards whose ids differ only in their numbers and whose statements have one form.
func groups(cards []*card) (groups []*group) {
	families := map[string][]*card{}
	for _, c := range cards {
		families[c.form] = append(families[c.form], c)
	}
	folded := map[string]*typeset.Family{}
	for form, members := range families {
		if len(members) >= leastFamily {
			folded[form] = typeset.Fold(statements(members))
		}
	}
	for _, c := range cards {
		if members := families[c.form]; folded[c.form] == nil {
			groups = append(groups, &group{Name: c.ID, Members: []*card{c}})
		} else if c == members[0] {
			groups = append(groups, &group{familyName(members), members, folded[c.form]})
		}
	}
	return groups
}

func statements(cards []*card) []*typeset.Statement {
	return list.Map(cards, func(c *card) *typeset.Statement { return c.Statement })
}

var numbers = regexp.MustCompile(`[0-9]+`)

// familyName blanks the numbers in which the members' ids differ.
func familyName(members []*card) string {
	common := numbers.FindAllString(members[0].ID, -1)
	for _, c := range members {
		for k, number := range numbers.FindAllString(c.ID, -1) {
			if number != common[k] {
				common[k] = "…"
			}
		}
	}
	return numbers.ReplaceAllStringFunc(members[0].ID, func(string) (next string) {
		next, common = common[0], common[1:]
		return next
	})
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
