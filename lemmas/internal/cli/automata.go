package cli

import (
	"fmt"
	"strconv"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
)

// addAutomataFlags gives cmd the flag --max-states, and has long constructions say what they are at.
func addAutomataFlags(cmd *cobra.Command, o *automata.Options) {
	o.MaxStates = machine.DefaultStates
	cmd.Flags().Var((*stateLimit)(&o.MaxStates), "max-states",
		"refuse a proof that needs an automaton of more than `COUNT` states")
	o.Progress = (&buildLog{cmd: cmd, every: 2 * time.Second}).report
}

type stateLimit int

func (l *stateLimit) String() string { return strconv.Itoa(int(*l)) }
func (l *stateLimit) Type() string   { return "int" }

func (l *stateLimit) Set(text string) error {
	count, err := strconv.Atoi(text)
	if err != nil || count < 1 || count > machine.MostStates {
		return fmt.Errorf("a count from 1 to %d is needed", machine.MostStates)
	}
	*l = stateLimit(count)
	return nil
}

// buildLog writes a line now and then. The size of an automaton is not known beforehand, so there is no bar.
type buildLog struct {
	cmd         *cobra.Command
	every       time.Duration
	mutex       sync.Mutex
	start, last time.Time
}

func (l *buildLog) report(part *lang.Expr, states int) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	now := time.Now()
	if l.start.IsZero() {
		l.start, l.last = now, now
	}
	if part != nil && now.Sub(l.last) >= l.every {
		l.last = now
		fmt.Fprintf(l.cmd.ErrOrStderr(), "after %.0f s: %d states for %s\n",
			now.Sub(l.start).Seconds(), states, part.Brief())
	}
}
