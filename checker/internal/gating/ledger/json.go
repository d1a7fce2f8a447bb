package ledger

// A Record is the JSON form of an account.
type Record struct {
	Path          string              `json:"path"`
	Source        string              `json:"source"`
	Notice        string              `json:"notice"`
	Counts        map[Status]int      `json:"counts"`
	Rows          []rowRecord         `json:"rows"`
	Discrepancies []discrepancyRecord `json:"discrepancies"`
}

type rowRecord struct {
	Item         string              `json:"item"`
	Label        string              `json:"label,omitempty"`
	Name         string              `json:"name"`
	Paraphrase   string              `json:"paraphrase"`
	Status       Status              `json:"status"`
	Covers       Coverage            `json:"covers"`
	Range        string              `json:"range,omitempty"`
	Certificates []certificateRecord `json:"certificates"`
	Prose        []proseRecord       `json:"prose"`
	Failures     []string            `json:"failures,omitempty"`
}

type proseRecord struct {
	Item string `json:"item"`
	Step string `json:"step,omitempty"`
}

type certificateRecord struct {
	ID        string   `json:"id"`
	Valid     bool     `json:"valid"`
	Statement string   `json:"statement"`
	Assumes   []string `json:"assumes"`
}

type discrepancyRecord struct {
	Place          string              `json:"place"`
	Printed        string              `json:"printed"`
	Correction     string              `json:"correction"`
	Counterexample []certificateRecord `json:"counterexample"`
	Corrected      []certificateRecord `json:"corrected"`
}

// Record returns the account with every family spelt out. Its counts are of all rows, whatever the filter keeps.
func (a *Account) Record(filter Filter) Record {
	record := Record{a.Path, a.Source, Notice, map[Status]int{Failed: 0}, []rowRecord{}, []discrepancyRecord{}}
	for _, count := range a.Counts() {
		record.Counts[count.Status] = count.Rows
	}
	for _, e := range filter.Rows(a) {
		prose := []proseRecord{}
		for _, p := range e.Prose {
			prose = append(prose, proseRecord{p.In.Item, p.Step})
		}
		record.Rows = append(record.Rows, rowRecord{e.Item, e.Label, e.Name, e.Paraphrase, e.Status, e.Covers, e.Range, a.records(e.Certificates), prose, e.Failures})
	}
	for _, d := range a.Discrepancies {
		record.Discrepancies = append(record.Discrepancies, discrepancyRecord{d.Place, d.Printed, d.Correction, a.records(d.Counterexample), a.records(d.Corrected)})
	}
	return record
}

func (a *Account) records(citations []Citation) []certificateRecord {
	records := []certificateRecord{}
	for _, c := range citations {
		for _, id := range c.IDs {
			record := certificateRecord{ID: id, Assumes: []string{}}
			if theorem := a.Theorem(id); theorem != nil {
				record.Valid, record.Statement, record.Assumes = true, theorem.Claim().Statement(), append(record.Assumes, theorem.Assumes()...)
			}
			records = append(records, record)
		}
	}
	return records
}
