package proof

import (
	"strings"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/lang"
)

// cost estimates what it takes to check a derivation with this claim and these steps.
func cost(s *form.Store, claim statementText, steps []string) cert.Cost {
	bodies, deepest := map[string]int{}, s.Deepest+1
	define := func(text string) {
		if d, err := lang.ParseDef(text); err == nil {
			bodies[d.Name] = d.Body.Depth(func(e *lang.Expr) int { return bodies[e.Name] })
			if d.Body.Name == "if" {
				bodies[d.Name]++ // a comparison is read as a difference
			}
			deepest = max(deepest, bodies[d.Name]+1)
		}
	}
	for _, text := range claim.defs {
		define(text)
	}
	if e, err := lang.ParseExpr(claim.formula); err == nil {
		deepest = max(deepest, e.Depth(func(e *lang.Expr) int { return bodies[e.Name] }))
	}
	for _, step := range steps {
		if text, isLet := strings.CutPrefix(step, "let "); isLet {
			define(text)
		}
	}
	return cert.Cost{Nesting: deepest, Work: s.PowerWork}
}
