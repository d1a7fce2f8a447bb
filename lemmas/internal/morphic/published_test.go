package morphic

import (
	"errors"
	"io/fs"
	"math"
	"os"
	"strconv"
	"testing"

	"beattycert/ring"
	"gopkg.in/yaml.v3"
)

func TestPublishedBounds(t *testing.T) {
	data, err := os.ReadFile("../../../../shared/data/morphic-bounds.yaml")
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("the sample of published bounds is absent")
	}
	var claims []struct {
		ID, Claim    string
		Defs         []string
		Holds        bool
		FirstFailure int64 `yaml:"first_failure"`
		Range        []float64
	}
	if err := errors.Join(err, yaml.Unmarshal(data, &claims)); err != nil || len(claims) == 0 {
		t.Fatalf("%d claims, %v", len(claims), err)
	}
	for _, c := range claims {
		t.Run(c.ID, func(t *testing.T) {
			q, err := read(parse(t, "forall n >= 1: "+c.Claim, c.Defs...))
			if err != nil {
				t.Fatal(err)
			}
			f, err := q.decide()
			if err != nil {
				t.Fatal(err)
			}
			if (f.failure == nil) != c.Holds || !c.Holds && !f.failure.n.Equal(ring.Int(c.FirstFailure)) {
				t.Errorf("got %s", q.words(f))
			}
			if c.Range == nil && f.infimum.state != unbounded && f.supremum.state != unbounded {
				t.Errorf("no range is recorded, but got %s", q.words(f))
			}
			for i, want := range c.Range {
				e := []end{f.infimum, f.supremum}[i]
				got, _ := strconv.ParseFloat(e.value.Add(q.constant).Decimal(9), 64)
				if e.state != attained && e.state != approached || math.Abs(got-want) > 1e-6 {
					t.Errorf("want an end near %v, got %s", want, q.words(f))
				}
			}
		})
	}
}
