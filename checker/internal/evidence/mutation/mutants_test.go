package mutation

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"
	"text/tabwriter"

	"golang.org/x/sync/errgroup"

	"beattycert/checker/internal/evidence/mutation/plain"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

var (
	full       = flag.Bool("full", false, "run at least 100,000 mutants")
	randomSeed = flag.Uint64("seed", 1, "seed of the random choices")
)

const (
	sampledPerSeed   = 40
	sampledCommitted = 4
	editsPerFixture  = 3500
	editsPerOther    = 400
	leastInFullRun   = 100_000
)

type outcome int

const (
	malformed outcome = iota
	invalid
	pastLimit
	sameClaim
	confirmed
	tooFar
	failed
	outcomes
)

// A run holds what the mutants of all seeds share.
type run struct {
	*testing.T
	given map[string]*kernel.Theorem

	seen             map[[sha256.Size]byte]bool
	verdicts         sync.Map // by the text of a claim
	mutex            sync.Mutex
	byKind, byFamily tally
}

func TestMutants(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	seeds := certificates(t, fixtures)
	r := &run{T: t, given: theorems(t, seeds), seen: map[[sha256.Size]byte]bool{}, byKind: tally{}, byFamily: tally{}}
	donors, random := slices.Clone(seeds), rand.New(rand.NewPCG(*randomSeed, 0))
	candidates := certificates(t, committed)
	if !*full {
		candidates = sample(candidates, sampledCommitted, random)
	}
	seeds = append(seeds, slices.DeleteFunc(candidates, func(s *seed) bool { return !isQuick(t, s) })...)

	for _, s := range seeds {
		r.isNew(s.doc)
	}
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for k, s := range seeds {
		local, consistent := localEdits(s.doc), consistentEdits(s.doc)
		edits := slices.Concat(local, consistent, borrowedEdits(s, donors), cutEdits(s))
		count := editsPerOther
		if !*full {
			count = sampledPerSeed
		} else if k < len(donors) {
			count = editsPerFixture
		}
		edits = append(sample(edits, count, random), pairedEdits(local, consistent, count/5, random)...)
		for _, e := range edits {
			// Duplicates are dropped here, in order, so that the table is the same on every run.
			if doc := e.apply(s.doc); doc == nil || r.isNew(doc) {
				group.Go(func() error { r.try(s, e, doc); return nil })
			}
		}
	}
	_ = group.Wait() // no function above returns an error

	total := r.byKind.total()
	t.Logf("%d seeds, %d of them from certs\n\n%s\n%s", len(seeds), len(seeds)-len(donors), r.byKind.table("kind"), r.byFamily.table("change"))
	if total.outcomes[confirmed] == 0 || total.outcomes[invalid] == 0 || *full && total.mutants < leastInFullRun {
		t.Errorf("too few mutants: %+v", total)
	}
}

func sample[T any](list []T, count int, random *rand.Rand) []T {
	list = slices.Clone(list)
	random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list[:min(count, len(list))]
}

func (r *run) isNew(doc *check.Node) bool {
	hash, before := sha256.Sum256([]byte(flow(doc))), len(r.seen)
	r.seen[hash] = true
	return len(r.seen) > before
}

func claimOf(doc *check.Node) string {
	if doc == nil || doc.Get("kind") == nil || doc.Get("claim") == nil {
		return ""
	}
	return doc.Get("kind").Text + flow(doc.Get("claim"))
}

func (r *run) try(s *seed, e edit, doc *check.Node) {
	claim := claimOf(doc)
	isOther := claim != "" && claim != claimOf(s.doc)
	result, err := r.classify(doc, isOther)
	if err != nil {
		r.Errorf("%s, %s at %s: %v\n%s", s.id, e.family, e.where, err, flow(doc))
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.byKind.add(s.kind, result, isOther)
	r.byFamily.add(e.family, result, isOther)
}

func (r *run) classify(doc *check.Node, isOther bool) (outcome, error) {
	if doc == nil {
		return malformed, nil
	}
	theorem, err := verify(doc, r.given)
	if err != nil {
		failure, ok := errors.AsType[*condition.Error](err)
		if !ok || failure.Condition == "internal" {
			return failed, err
		}
		return map[condition.Class]outcome{condition.Malformed: malformed, condition.Invalid: invalid, condition.PastLimit: pastLimit}[failure.Class], nil
	}
	if theorem.Claim().Statement() == "" {
		return failed, errors.New("accepted without a statement")
	}
	if !isOther {
		return sameClaim, nil
	}
	verdict, _ := r.verdicts.LoadOrStore(claimOf(doc), sync.OnceValue(func() error { return judge(doc, mutantSteps) }))
	if err := verdict.(func() error)(); errors.Is(err, plain.ErrTooFar) {
		return tooFar, nil
	} else if err != nil {
		return failed, fmt.Errorf("accepted, but %w", err)
	}
	return confirmed, nil
}

type counts struct {
	mutants, otherClaims int
	outcomes             [outcomes]int
}

// A tally counts mutants under headings, and all of them under the empty one.
type tally map[string]counts

func (t tally) add(heading string, result outcome, isOther bool) {
	for _, key := range []string{heading, ""} {
		c := t[key]
		c.mutants++
		c.outcomes[result]++
		if isOther {
			c.otherClaims++
		}
		t[key] = c
	}
}

func (t tally) total() counts { return t[""] }

func (t tally) table(title string) string {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintf(w, "%s\tmutants\twith another claim\tmalformed\tinvalid\tpast a limit\taccepted, same claim\taccepted, confirmed\taccepted, too far to compute\tfailed\t\n", title)
	row := func(heading string, c counts) {
		fmt.Fprintf(w, "%s\t%d\t%d\t", heading, c.mutants, c.otherClaims)
		for _, count := range c.outcomes {
			fmt.Fprintf(w, "%d\t", count)
		}
		fmt.Fprintln(w)
	}
	for _, heading := range sortedKeys(t)[1:] {
		row(heading, t[heading])
	}
	row("all", t.total())
	w.Flush()
	return text.String()
}
