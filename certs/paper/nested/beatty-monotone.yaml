format: 2
id: beatty-monotone
kind: derivation
claim:
  arbitrary: [real c, real d]
  defs:
    - a(n) = floor(c*n + d)
  formula: "c > 0 implies (forall real u, v: u <= v implies a(u) <= a(v))"
proof:
  steps:
    - "have goal: c > 0 implies (forall real u, v: u <= v implies a(u) <= a(v))"
    - "obtain h: u from goal.2"
    - "obtain h1: v from h"
    - "have h2: c*u <= c*v"
    - arithmetic h2 + h1.1*goal.1
    - arithmetic tight(h1.2) + h2 + floor(d + c*u).1 + floor(d + c*v).2
