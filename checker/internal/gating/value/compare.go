package value

import (
	"crypto/sha256"
	"fmt"
	"hash"
	"reflect"
	"slices"
	"strconv"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
)

// A Change is a field that differs. Its Path is like "pieces[2].time", counting from 1.
type Change struct {
	Path     string
	Old, New *Field
	// Constants, in a formula, lists those that are not integers and that only one side has.
	Constants *Change
}

// Compare lists the differences between two claims. Of claims of two kinds, it lists one, with no path.
func Compare(old, new kernel.Claim) []Change {
	if reflect.TypeOf(old) != reflect.TypeOf(new) {
		return []Change{{Old: Of(old), New: Of(new)}}
	}
	return compare("", Of(old), Of(new), nil)
}

func compare(path string, old, new *Field, changes []Change) []Change {
	known := len(changes)
	switch {
	case old.Shape != new.Shape || old.Shape != check.List && old.Absent != new.Absent,
		old.Shape == check.Mapping && !slices.EqualFunc(old.Items, new.Items, sameKey):
		changes = append(changes, Change{Path: path, Old: old, New: new})
	case old.Shape == check.Scalar:
		if old.Text != new.Text && old.identity() != new.identity() {
			changes = append(changes, Change{Path: path, Old: old, New: new})
		}
	case old.Shape == check.List:
		changes = compareLists(path, old.Items, new.Items, changes)
	default:
		if path != "" {
			path += "."
		}
		for k, item := range old.Items {
			changes = compare(path+item.Key, item, new.Items[k], changes)
		}
	}
	if len(changes) > known && old.formula != nil && new.formula != nil {
		before, after := normalise(old.formula()), normalise(new.formula())
		if before.name == "" || after.name == "" {
			return changes
		} else if before.name == after.name {
			return changes[:known]
		}
		if lost, gained := before.without(after), after.without(before); len(lost.Items)+len(gained.Items) > 0 {
			changes[len(changes)-1].Constants = &Change{Path: "constants", Old: lost, New: gained}
		}
	}
	return changes
}

func sameKey(a, b *Field) bool { return a.Key == b.Key }

func same(a, b *Field) bool { return len(compare("", a, b, nil)) == 0 }

// compareLists pairs the items from the start, after setting aside an equal tail, so that one new row is one change.
func compareLists(path string, old, new []*Field, changes []Change) []Change {
	for len(old) != len(new) && min(len(old), len(new)) > 0 && same(old[len(old)-1], new[len(new)-1]) {
		old, new = old[:len(old)-1], new[:len(new)-1]
	}
	item := func(list []*Field, k int) *Field {
		if k < len(list) {
			return list[k]
		}
		return &Field{Absent: true}
	}
	for k := range max(len(old), len(new)) {
		changes = compare(path+"["+strconv.Itoa(k+1)+"]", item(old, k), item(new, k), changes)
	}
	return changes
}

// Digest is the same for two verified proofs if they have the same steps, by value.
func Digest(proof kernel.Proof) string {
	h := sha256.New()
	OfProof(proof).digest(h)
	return fmt.Sprintf("%x", h.Sum(nil))
}

func (f *Field) digest(h hash.Hash) {
	h.Write(slices.Concat([]byte(f.identity()), []byte{0}))
	for _, item := range f.Items {
		item.digest(h)
	}
	h.Write([]byte{1})
}
