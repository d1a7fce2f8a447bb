format: 2
id: nested-injective
kind: derivation
cites: Cloitre 2026, the triple-nested equation of a one-to-one function
claim:
  arbitrary: [integer r, function f(x)]
  defs:
    - g(x) = sum(j, 0, r - 1, f(x - j))
  formula: "(forall real x, y: f(x) = f(y) implies x = y) implies (forall real x: f(f(g(x))) = f(x) iff f(g(x)) = x)"
proof:
  steps:
    - "have goal: (forall real x, y: f(x) = f(y) implies x = y) implies (forall real x: f(f(g(x))) = f(x) iff f(g(x)) = x)"
    - "have h: forall real x, y: f(x) = f(y) implies x = y"
    - contradiction goal.1, h
    - "obtain h1: x from goal.2"
    - let t = f(sum(j, 0, r - 1, f(x - j)))
    - "case h2: 2 of h1"
    - contradiction h2, h(t, x)
    - "case h3: 2 of equals[z: f(z)](t, x)"
    - contradiction h3, h2.1
    - contradiction h3, h2.2
