package check

import (
	"reflect"

	"beattycert/checker/internal/trusted/kernel/number"
)

// Given is a verified claim with what it rests on.
type Given struct {
	Claim   Claim
	Assumes []string
}

// With returns a check that goes on from c, and may cite these theorems, by id. It leaves c as it is.
func (c *Check) With(given map[string]Given) *Check {
	next := *c
	next.given, next.cited, next.assumes = given, nil, c.Assumptions()
	return &next
}

// Cite returns the claim of a verified theorem among the proof's Dependencies, or nil, and assumes
// what that theorem assumes. The claim is this check's own compiled copy, so no rule can alter a theorem.
func (c *Check) Cite(id string) Claim {
	theorem, found := c.given[id]
	if !found {
		return nil
	}
	if claim, found := c.cited[id]; found {
		return claim
	}
	for _, assumed := range theorem.Assumes {
		c.Assume(assumed)
	}
	var claim Claim
	c.copyExported(reflect.ValueOf(&claim).Elem(), reflect.ValueOf(&theorem.Claim).Elem())

	// The copy's fields have no lines, so a limit that is reached in them points to the citation.
	c.Aside(claim.Compile)

	if c.cited == nil {
		c.cited = map[string]Claim{}
	}
	c.cited[id] = claim
	return claim
}

// copyExported fills a zero value with a deep copy of another's exported fields.
func (c *Check) copyExported(to, from reflect.Value) {
	c.Spend(1)
	if from.IsZero() {
		return
	}
	switch from.Kind() {
	case reflect.Interface:
		inner := reflect.New(from.Elem().Type()).Elem()
		c.copyExported(inner, from.Elem())
		to.Set(inner)
	case reflect.Pointer:
		to.Set(reflect.New(from.Type().Elem()))
		c.copyExported(to.Elem(), from.Elem())
	case reflect.Slice:
		to.Set(reflect.MakeSlice(from.Type(), from.Len(), from.Len()))
		for k := range from.Len() {
			c.copyExported(to.Index(k), from.Index(k))
		}
	case reflect.Struct:
		c.copyStruct(to, from)
	default:
		to.Set(from)
	}
}

func (c *Check) copyStruct(to, from reflect.Value) {
	t := from.Type()
	immutable := t == reflect.TypeFor[number.Num]() || reflect.PointerTo(t).Implements(reflect.TypeFor[Text]())
	if immutable && to.CanSet() {
		to.Set(from)
	}
	for k := range t.NumField() {
		if field := t.Field(k); field.IsExported() || field.Anonymous && !immutable {
			c.copyExported(to.Field(k), from.Field(k))
		}
	}
}
