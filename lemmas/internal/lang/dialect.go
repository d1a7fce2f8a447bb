package lang

// A Dialect is the canonical spelling with some abbreviations, which are written out as they are read.
type Dialect struct {
	sets   bool
	copied int // nodes that abbreviations have repeated so far
}

// WithSets also has "x in {1, 2}", "x in [a, b)" and "x not in ...".
var WithSets = Dialect{sets: true}

const maxCopied = 100_000

func (p *parser) membershipAhead() bool {
	return p.sets && (p.token == "in" || p.token == "not" && p.ahead(1) == "in")
}

// membership reads on from the term x.
func (p *parser) membership(x *Expr) *Expr {
	negated := p.accept("not")
	p.advance()
	var c *Expr
	if p.accept("{") {
		c = p.listed(x)
	} else {
		c = p.interval(x)
	}
	if negated {
		return Apply(Not, c)
	}
	return c
}

func (p *parser) listed(x *Expr) *Expr {
	size := 0
	x.Walk(func(*Expr) { size++ })
	c := Compare(x, Eq, p.expression(levelSum))
	for p.accept(",") {
		if p.copied += size; p.copied > maxCopied {
			p.fail(TooLarge, "the sets are too long to write out")
		}
		c = Apply(Or, c, Compare(x, Eq, p.expression(levelSum)))
	}
	p.expect("}")
	return c
}

func (p *parser) interval(x *Expr) *Expr {
	end := func(closed, open string) Rel {
		if p.accept(closed) {
			return Le
		}
		if !p.accept(open) {
			p.fail(Malformed, "expected a set such as {1, 2}, or an interval such as [0, 1)")
		}
		return Lt
	}
	from := end("[", "(")
	low := p.expression(levelSum)
	p.expect(",")
	high := p.expression(levelSum)
	return &Expr{Op: Chain, Args: []*Expr{low, x, high}, Rels: []Rel{from, end("]", ")")}, Pos: x.Pos}
}
