package machine

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"beattycert/ring"
)

func engines(t *testing.T) (all []*Engine) {
	root := ring.SqrtInt
	for _, x := range []ring.Number{
		root(5).Add(ring.Int(1)).Div(ring.Int(2)), root(2), root(3).Neg(), root(19).Sub(ring.Int(3)).Inv(), root(46),
	} {
		n, err := NewNumeration(x.Frac())
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, NewEngine(n, 0))
	}
	return all
}

func at(e *Engine, m *Machine, values ...int64) int {
	return e.At(m, func(v Var) ring.Number { return ring.Int(values[v]) })
}

func TestEveryIntegerHasAllowedDigitsOfItsValue(t *testing.T) {
	for _, e := range engines(t) {
		sign := e.NotNegative(0)
		for x := int64(-500); x <= 500; x++ {
			w, sum, free := e.weights(), ring.Number{}, Letter(1)
			for _, one := range e.Digits(ring.Int(x)) {
				letter := Letter(Truth(one))
				if letter&^free != 0 {
					t.Fatalf("slope %v: %d has a 1 where its type allows none", e.Slope, x)
				}
				sum, free = sum.Add(w.short.Mul(ring.Int(int64(letter)))), e.Places[w.place].freeAfter(letter, 1)
				w.advance()
			}
			if !sum.Equal(ring.Int(x)) || at(e, sign, x) != Truth(x >= 0) {
				t.Fatalf("slope %v: the digits of %d are worth %v, with the sign %d", e.Slope, x, sum, at(e, sign, x))
			}
		}
	}
}

func TestPhasesAndResidues(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, e := range engines(t) {
		phase := func(x int64) ring.Number { return e.Slope.Mul(ring.Int(x)).Frac() }
		factors := []ring.Number{ring.Int(2), e.Slope.Neg()}
		constant := phase(-7).Mul(factors[0]).Add(phase(1000).Mul(factors[1])).Neg()
		above, equal := e.Phase([]Var{0, 1}, factors, constant, false), e.Phase([]Var{0, 1}, factors, constant, true)
		residue := e.Residue([]Var{0, 1}, []int64{1, 4}, []int64{2, 0}, 5)
		for x, y, i := int64(-7), int64(1000), 0; i < 500; i++ {
			sign := phase(x).Mul(factors[0]).Add(phase(y).Mul(factors[1])).Add(constant).Sign()
			floor, _ := e.Slope.Mul(ring.Int(x)).Floor().Int64()
			want := []int{Truth(sign >= 0), Truth(sign == 0), int((x+2*floor+4*y)%5+5) % 5}
			if got := []int{at(e, above, x, y), at(e, equal, x, y), at(e, residue, x, y)}; !slices.Equal(got, want) {
				t.Fatalf("slope %v at %d, %d: got %v, want %v", e.Slope, x, y, got, want)
			}
			x, y = random.Int64N(1<<(1+i%50))-1<<(i%50), random.Int64N(4000)-2000
		}
	}
}

// Thinning changes the sets and not their words, so the minimal machines are the same.
func TestThinningKeepsTheMachine(t *testing.T) {
	for _, e := range engines(t)[:4] {
		one := ring.Int(1)
		near := e.Phase([]Var{0, 2}, []ring.Number{one, one.Neg()}, ring.Rat(-1, 3), false)
		far := e.Phase([]Var{1, 2}, []ring.Number{one, one}, e.Slope.Sub(ring.Rat(3, 2)), false)
		m := e.Over(e.And(e.And(near, far), e.NotNegative(2)), []Var{0, 1, 2})
		thinned, whole := e.Exists(m, 2), e.project(e.hide(m, 4), []Var{0, 1}, nil)
		if thinned.IsConstant() || thinned.Size() != whole.Size() || !e.Iff(thinned, whole).Is(True) {
			t.Errorf("slope %v: %d states with thinning, and %d without", e.Slope, thinned.Size(), whole.Size())
		}
	}
}

func TestTables(t *testing.T) {
	e := engines(t)[0]
	m, vars := e.Phase([]Var{1, 0}, []ring.Number{ring.Int(1), ring.Int(-2)}, ring.Rat(1, 2), false), []Var{0, 1}
	if back, err := e.FromTable(e.ToTable(m, vars), vars); err != nil || !e.Iff(m, back).Is(True) {
		t.Errorf("a table does not give its machine back: %v", err)
	}
	accept, next := e.ToTable(e.NotNegative(0), vars[:1]).Fields()
	if accept[0] != 0 || !slices.Equal(next[:3], []string{"1 2", "0 3", "0 -"}) {
		t.Errorf("x >= 0 has the table %v, %q", accept, next)
	}
	for name, table := range map[string]Table{
		"empty":        {},
		"short row":    {[]bool{true}, [][]int{{0}}},
		"no such row":  {[]bool{true}, [][]int{{0, 1}}},
		"zeros matter": {[]bool{true, false}, [][]int{{1, 0}, {1, 1}}},
	} {
		if _, err := e.FromTable(table, vars[:1]); err == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}

func TestLimits(t *testing.T) {
	var err error
	func() {
		defer Recover(&err)
		NewEngine(engines(t)[0].Numeration, 50).Residue([]Var{0}, []int64{1}, []int64{0}, 7)
	}()
	if limit, ok := errors.AsType[*LimitError](err); !ok || !limit.Raises {
		t.Errorf("past the limit on states: %v", err)
	}
	for _, slope := range []ring.Number{ring.Rat(1, 2), ring.SqrtInt(2), ring.SqrtInt(100_000_001).Frac()} {
		if _, err := NewNumeration(slope); err == nil {
			t.Errorf("%v has a numeration", slope)
		}
	}
}
