package automata_test

import (
	"errors"
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
)

func tabled(arity int, accept []int64, next ...string) (r *automata.Reader, relation automata.Relation, err error) {
	c := check.New(&check.Node{}, check.DefaultLimits())
	defer c.Catch(&err)
	table := &automata.Table{Next: next}
	for _, s := range accept {
		table.Accept = append(table.Accept, number.Integer{Num: number.Int(s)})
	}
	r = automata.NewReader(c, eval.Number(c, "sqrt(2) - 1"))
	return r, r.Tabled(table, arity), nil
}

func TestTableMeansItsRelation(t *testing.T) {
	r, firstIsZero, err := tabled(2, []int64{0}, "0 - 0 -")
	if err != nil {
		t.Fatal(err)
	}
	for x := int64(-9); x <= 9; x++ {
		for y := int64(-9); y <= 9; y++ {
			if got := holdsAt(r, firstIsZero, 1, x, y); got != (x == 0) {
				t.Errorf("at %d, %d the table says %t", x, y, got)
			}
		}
	}
}

func TestBadTablesAreRefused(t *testing.T) {
	for _, c := range []struct {
		name, condition string
		accept          []int64
		next            []string
	}{
		{"no row", "automata.table", nil, nil},
		{"a short row", "automata.table", nil, []string{"0"}},
		{"a long row", "automata.table", nil, []string{"0 0 0"}},
		{"an edge to nowhere", "automata.table", nil, []string{"0 1"}},
		{"a negative edge", "automata.table", nil, []string{"0 -1"}},
		{"an edge cut to 32 bits", "automata.table", nil, []string{"0 4294967296"}},
		{"an accepting state that is not there", "automata.table", []int64{1}, []string{"0 0"}},
		{"strings of even length", "automata.padding", []int64{0}, []string{"1 1", "0 0"}},
		{"strings that end in 1", "automata.padding", []int64{1}, []string{"0 1", "0 1"}},
		{"zeros that lead to the sink", "automata.padding", []int64{0}, []string{"- 0"}},
	} {
		_, _, err := tabled(1, c.accept, c.next...)
		if failure, ok := errors.AsType[*condition.Error](err); !ok || failure.Condition != c.condition {
			t.Errorf("%s: got %v, want %s", c.name, err, c.condition)
		}
	}
}
