// Package recipe reads the recipes of the committed certificates, and builds,
// writes and compares them for "certgen all". lemmas/paper/README.md gives their format.
package recipe

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

// Recipe says how to make one certificate.
type Recipe struct {
	Path   string   `yaml:"path"`
	Cites  string   `yaml:"cites"`
	Args   []string `yaml:"args"`
	Expect string   `yaml:"expect"`

	Theorem *outline.Theorem `yaml:"-"` // instead of Args
}

// ID returns the id of the recipe's certificate.
func (r Recipe) ID() string { return strings.TrimSuffix(path.Base(r.Path), ".yaml") }

// template is a recipe as it is written, with placeholders.
type template struct {
	Recipe `yaml:",inline"`
	Orders string              `yaml:"orders"`
	Cases  []map[string]string `yaml:"cases"`

	Outline string `yaml:"outline"`
	Folder  string `yaml:"folder"`
}

// Load returns the recipes of a folder, in order of path.
func Load(folder fs.FS) ([]Recipe, error) {
	names, err := fs.Glob(folder, "*.yaml")
	if err != nil {
		return nil, err
	}
	var recipes []Recipe
	for _, name := range names {
		more, err := loadFile(folder, name)
		if err != nil {
			return nil, fmt.Errorf("recipes in %s: %w", name, err)
		}
		recipes = append(recipes, more...)
	}
	slices.SortFunc(recipes, func(a, b Recipe) int { return strings.Compare(a.Path, b.Path) })
	paths := map[string]string{}
	for _, recipe := range recipes {
		id := strings.ToLower(recipe.ID()) // some file systems ignore case
		if other, taken := paths[id]; taken {
			return nil, fmt.Errorf("the recipes for %s and %s have the same id", other, recipe.Path)
		}
		paths[id] = recipe.Path
	}
	return recipes, nil
}

func loadFile(folder fs.FS, name string) ([]Recipe, error) {
	text, err := fs.ReadFile(folder, name)
	if err != nil {
		return nil, err
	}
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	decoder.KnownFields(true)
	var templates []template
	if err := decoder.Decode(&templates); err != nil {
		return nil, err
	}
	var recipes []Recipe
	for _, t := range templates {
		if t.Outline != "" || t.Folder != "" {
			more, err := t.theorems(folder)
			if err != nil {
				return nil, err
			}
			recipes = append(recipes, more...)
			continue
		}
		cases, err := t.allCases()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", t.Path, err)
		}
		for _, values := range cases {
			recipe, err := t.instance(values)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", t.Path, err)
			}
			recipes = append(recipes, recipe)
		}
	}
	return recipes, nil
}

// theorems returns a recipe for each theorem of an outline.
func (t template) theorems(folder fs.FS) (recipes []Recipe, err error) {
	if !reflect.DeepEqual(t, template{Outline: t.Outline, Folder: t.Folder}) || t.Outline == "" || t.Folder == "" {
		return nil, errors.New("a recipe for an outline has the fields outline and folder, and no other")
	}
	file, err := outline.Load(t.Outline, func(name string) ([]byte, error) { return fs.ReadFile(folder, name) })
	if err != nil {
		return nil, err
	}
	for _, theorem := range file.Theorems {
		r := Recipe{Path: path.Join(t.Folder, theorem.ID+".yaml"), Theorem: theorem}
		if err := r.validate(); err != nil {
			return nil, fmt.Errorf("%s: %w", r.Path, err)
		}
		recipes = append(recipes, r)
	}
	return recipes, nil
}

// allCases returns each case with each order.
func (t template) allCases() ([]map[string]string, error) {
	cases := t.Cases
	if len(cases) == 0 {
		cases = []map[string]string{{}}
	}
	if t.Orders == "" {
		return cases, nil
	}
	var all []map[string]string
	list, skipSquares := strings.CutSuffix(t.Orders, "non-square")
	for item := range strings.SplitSeq(list, ",") {
		first, last, isRange := strings.Cut(strings.TrimSpace(item), "..")
		if !isRange {
			last = first
		}
		from, badFrom := strconv.Atoi(first)
		to, badTo := strconv.Atoi(last)
		if badFrom != nil || badTo != nil || from < 0 || to < from {
			return nil, fmt.Errorf("%q is not an order or a range of orders", item)
		}
		for r := from; r <= to; r++ {
			if skipSquares && ring.SqrtInt(int64(r)).IsRational() {
				continue
			}
			for _, values := range cases {
				values = maps.Clone(values)
				values["r"] = strconv.Itoa(r)
				all = append(all, values)
			}
		}
	}
	return all, nil
}

func (t template) instance(values map[string]string) (Recipe, error) {
	recipe := t.Recipe
	recipe.Args = slices.Clone(t.Args)
	texts := []*string{&recipe.Path, &recipe.Cites, &recipe.Expect}
	for i := range recipe.Args {
		texts = append(texts, &recipe.Args[i])
	}
	for _, text := range texts {
		var err error
		if *text, err = fill(*text, values); err != nil {
			return Recipe{}, err
		}
	}
	return recipe, recipe.validate()
}

func (r Recipe) validate() error {
	switch {
	case !fs.ValidPath(r.Path) || path.Ext(r.Path) != ".yaml" || !cert.ValidID(r.ID()) || !isCertificatePath(r.Path):
		return errors.New("path must be FOLDER/ID.yaml")
	case len(r.Args) == 0 && r.Theorem == nil:
		return errors.New("args is missing")
	case r.Expect != "" && r.Expect != "proved" && r.Expect != "refuted":
		return errors.New(`expect must be "proved" or "refuted"`)
	}
	return nil
}

// fill replaces each placeholder in text.
func fill(text string, values map[string]string) (string, error) {
	before, rest, found := strings.Cut(text, "${")
	if !found {
		return text, nil
	}
	inside, after, closed := strings.Cut(rest, "}")
	if !closed {
		return "", fmt.Errorf("a placeholder in %q is not closed", text)
	}
	value, named := values[inside]
	if !named {
		number, err := typed.Number(regexp.MustCompile(`[A-Za-z]\w*`).ReplaceAllStringFunc(inside, func(name string) string {
			if value, named := values[name]; named {
				return "(" + value + ")"
			}
			return name
		}))
		if err != nil {
			return "", fmt.Errorf("placeholder ${%s}: %w", inside, err)
		}
		value = number.String()
	}
	after, err := fill(after, values)
	return before + value + after, err
}
