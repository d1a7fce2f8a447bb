package ledger

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// Bounds on what a ledger may ask the checker to spell out.
const (
	mostRows    = 2000
	mostMain    = 50
	mostGiven   = 2000 // in all rows together
	mostMembers = 200_000
)

// parse reads the documents of a ledger file, of which there is at least one.
func parse(docs []*check.Node) (*Ledger, *condition.Error) {
	p := parser{room: mostMembers}
	p.require(len(docs) == 1, docs[len(docs)-1], "format.shape", "a ledger is one document")
	l := p.ledger(docs[0])
	return l, p.err
}

// A parser keeps its first error, and from then on its results mean nothing.
type parser struct {
	err    *condition.Error
	room   int // how many more ids the citations may stand for
	givens int
}

func (p *parser) require(holds bool, at *check.Node, name, format string, args ...any) {
	if !holds && p.err == nil {
		p.err = &condition.Error{Class: condition.Malformed, Condition: name, Line: at.Line, Message: fmt.Sprintf(format, args...)}
	}
}

func (p *parser) shaped(node *check.Node, shape check.Shape) *check.Node {
	p.require(node.Shape == shape, node, "format.shape", "expected %v, found %v", shape, node.Shape)
	return node
}

// mapping requires each of the required keys, and no key but those and the optional ones.
func (p *parser) mapping(node *check.Node, required []string, optional ...string) {
	for _, item := range p.shaped(node, check.Mapping).Items {
		p.require(slices.Contains(required, item.Key) || slices.Contains(optional, item.Key), item, "format.unknown", "unknown key %.40q", item.Key)
	}
	for _, key := range required {
		p.require(node.Get(key) != nil, node, "format.missing", "the key %q is missing", key)
	}
}

// text returns a field on one line, or "" if it is absent.
func (p *parser) text(owner *check.Node, key string) string {
	node := owner.Get(key)
	if node == nil {
		return ""
	}
	text := strings.Join(strings.Fields(p.shaped(node, check.Scalar).Text), " ")
	p.require(text != "", node, "format.missing", "%q is empty", key)
	return text
}

func list[T any](p *parser, owner *check.Node, key string, most int, read func(*check.Node) T) (items []T) {
	node := owner.Get(key)
	if node == nil {
		return nil
	}
	p.require(len(node.Items) <= most, node, "format.shape", "%q has more than %d entries", key, most)
	for _, item := range p.shaped(node, check.List).Items {
		items = append(items, read(item))
	}
	return items
}

// positive returns the value of a positive integer in plain digits, or else 0.
func positive(text string) int {
	if k, err := strconv.Atoi(text); err == nil && k > 0 && strconv.Itoa(k) == text {
		return k
	}
	return 0
}

func (p *parser) ledger(doc *check.Node) *Ledger {
	if format := doc.Get("format"); format != nil {
		p.require(format.Text == "1" || format.Text == "2", format, "format.version",
			"this certcheck reads ledgers of formats 1 and 2, not %.20q", format.Text)
		p.require(format.Text == "2" || doc.Get("main") == nil, format, "format.unknown", "the key \"main\" needs format: 2")
	}
	p.mapping(doc, []string{"format", "source", "rows"}, "numbered", "main", "discrepancies")
	l := &Ledger{
		Source:        p.text(doc, "source"),
		Numbered:      positive(p.text(doc, "numbered")),
		Rows:          list(p, doc, "rows", mostRows, p.row),
		Discrepancies: list(p, doc, "discrepancies", mostRows, p.discrepancy),
		line:          doc.Line,
	}
	if node := doc.Get("numbered"); node != nil {
		p.require(1 <= l.Numbered && l.Numbered <= mostRows, node, "format.integer", "numbered is not an integer from 1 to %d", mostRows)
		l.line = node.Line
	}
	p.require(len(l.Rows) > 0, doc, "format.missing", "the ledger has no rows")
	l.Main = p.main(doc, l.Rows)
	return l
}

// main reads the items of the main results.
func (p *parser) main(doc *check.Node, rows []Row) []string {
	listed := map[string]bool{}
	return list(p, doc, "main", mostMain, func(node *check.Node) string {
		item := p.shaped(node, check.Scalar).Text
		p.require(slices.ContainsFunc(rows, func(row Row) bool { return row.Item == item }), node, "format.id",
			"main names the item %.40q, which has no row", item)
		p.require(!listed[item], node, "format.shape", "main names the item %.40q twice", item)
		listed[item] = true
		return item
	})
}

func (p *parser) row(node *check.Node) Row {
	p.mapping(node, []string{"item", "name", "paraphrase", "covers"}, "label", "range", "certificates", "given")
	row := Row{
		Item: p.item(node), Label: p.text(node, "label"), Name: p.text(node, "name"), Paraphrase: p.text(node, "paraphrase"),
		Covers: Coverage(p.text(node, "covers")), Range: p.text(node, "range"),
		Certificates: list(p, node, "certificates", mostMembers, p.citation), Given: list(p, node, "given", mostGiven, p.given),
		line: node.Line,
	}
	cites := row.Covers == coversAll || row.Covers == coversFinite || row.Covers == coversInstances
	p.require(cites || row.Covers == coversNone || row.Covers == coversNoClaim, node, "format.shape", "covers is all, finite, instances, none or no-claim, not %.40q", row.Covers)
	p.require(!cites || len(row.Certificates) > 0, node, "format.missing", "a row with covers: %s needs certificates", row.Covers)
	p.require(cites || len(row.Certificates) == 0, node, "format.unknown", "a row with covers: %s has no certificates", row.Covers)
	p.require((row.Covers == coversInstances) == (row.Range != ""), node, "format.shape", "a row has a range exactly when it has covers: instances")
	p.require(row.Covers != coversNoClaim || len(row.Given) == 0, node, "format.unknown", "a row with covers: no-claim is given nothing")
	return row
}

func (p *parser) item(owner *check.Node) string {
	item := p.text(owner, "item")
	p.require(item == "" || kernel.ValidID(item), owner, "format.id", "the item %.40q is not a number or a short name of letters, digits, '.', '_' and '-'", item)
	return item
}

func (p *parser) given(node *check.Node) Given {
	p.mapping(node, nil, "item", "step")
	p.require(len(node.Items) == 1, node, "format.shape", "an entry of given has either an item or a step")
	p.givens++
	p.require(p.givens <= mostGiven, node, "format.shape", "the rows are given more than %d items and steps in all", mostGiven)
	return Given{p.item(node), p.text(node, "step"), node.Line}
}

func (p *parser) citation(node *check.Node) Citation {
	text := p.shaped(node, check.Scalar).Text
	if p.err != nil {
		return Citation{}
	}
	ids, err := members(text, p.room)
	p.require(err == nil, node, "format.id", "%.110q is not an id or a family of ids: %v", text, err)
	p.room -= len(ids)
	return Citation{text, ids, node.Line}
}

func (p *parser) discrepancy(node *check.Node) Discrepancy {
	p.mapping(node, []string{"place", "printed", "correction"}, "counterexample", "corrected")
	return Discrepancy{
		p.text(node, "place"), p.text(node, "printed"), p.text(node, "correction"),
		list(p, node, "counterexample", mostMembers, p.citation), list(p, node, "corrected", mostMembers, p.citation),
	}
}
