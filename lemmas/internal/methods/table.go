package methods

import (
	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/automata"
)

// table lists the methods in the order in which they are tried.
var table = []method{
	{"cells", byCells},
	{"automata", byAutomata},
	{"morphic", byMorphic},
	{"sequences", bySequences},
	{"derivation", byDerivation}, // last, because it takes any claim and may fail slowly
}

// Options are what the flags of "certgen prove" say to the methods.
type Options struct {
	Only     string // the name of the one method to try; if empty, all are
	MaxCells int
	Automata automata.Options
}

func byCells(p *answer.Problem, o Options) (*answer.Answer, error) { return p.Settle(o.MaxCells) }
