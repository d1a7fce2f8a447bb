// Package ledger accounts for the claims of a paper, as schema/ledger.md specifies.
//
// A ledger is a reading of the paper and is not trusted. Each row says how much
// of a claim its certificates cover and what prose it is given. Its status is
// computed from that and from verified theorems, and prose is inherited: a row
// is certified only if nothing that it rests on, however indirectly, is left
// to the reader.
package ledger

// Notice goes with every view of a ledger.
const Notice = "The paraphrases, the coverage and the choice of certificates for each row are a model-labelled reading of the paper, which certcheck cannot verify. " +
	"It verified only the statements shown with them: compare the two."

// A Ledger is a well-formed ledger file.
type Ledger struct {
	Source        string
	Numbered      int      // the count of numbered items, or 0 if it is not stated
	Main          []string // the items of the paper's main results
	Rows          []Row
	Discrepancies []Discrepancy
	line          int
}

// A Coverage is how much of a claim its certificates are said to prove.
type Coverage string

const (
	coversAll       Coverage = "all"
	coversFinite    Coverage = "finite"
	coversInstances Coverage = "instances"
	coversNone      Coverage = "none"
	coversNoClaim   Coverage = "no-claim"
)

// A Row is one claim of the paper.
type Row struct {
	Item, Label, Name, Paraphrase string
	Covers                        Coverage
	Range                         string
	Certificates                  []Citation
	Given                         []Given
	line                          int
}

// A Given is another row, by Item, or else a Step that is left to the paper's prose.
type Given struct {
	Item, Step string
	line       int
}

// A Citation is an id or a family as it is written, with the ids that it stands for.
type Citation struct {
	Text string
	IDs  []string
	line int
}

// A Discrepancy is a place where the paper is wrong as printed.
type Discrepancy struct {
	Place, Printed, Correction string
	Counterexample, Corrected  []Citation
}
