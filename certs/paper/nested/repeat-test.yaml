format: 2
id: repeat-test
kind: derivation
cites: Cloitre 2026, the phases and the test for a repeat
claim:
  arbitrary: [real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - theta(n) = frac(c*n + d)
  formula: "0 < c < 1 implies (forall n: (theta(n) < 1 - c iff a(n + 1) = a(n)) and (theta(n) >= 1 - c iff a(n + 1) = a(n) + 1) and theta(n - 1) = frac(theta(n - 2) + c) and theta(n) = frac(theta(n - 2) + 2*c))"
proof:
  steps:
    - "have goal: 0 < c < 1 implies (forall n: (theta(n) < 1 - c iff a(n + 1) = a(n)) and (theta(n) >= 1 - c iff a(n + 1) = a(n) + 1) and theta(n - 1) = frac(theta(n - 2) + c) and theta(n) = frac(theta(n - 2) + 2*c))"
    - "obtain h: n from goal.3"
    - "fact h1: floor(d + c*n)"
    - "fact h2: floor(c + d + c*n)"
    - "case h3: 3 of h"
    - "case h4: 2 of h3.2"
    - arithmetic goal.1 + h1.1 + h2.2 + tight(h4)
    - arithmetic h2.1 + h3.1 + tight(h4)
    - arithmetic h2.2 + (-1)*h3.1 + h3.2
    - arithmetic h2.1 + h3.1 + h3.2
    - "fact h4: floor(d - c + c*n)"
    - "fact h5: floor(d - c + c*n - floor(d - 2*c + c*n))"
    - "case h6: 2 of h3"
    - arithmetic h4.1 + h5.2 + tight(h6)
    - arithmetic h4.2 + h5.1 + tight(h6)
    - "fact h4: floor(d + c*n - floor(d - 2*c + c*n))"
    - "case h5: 2 of h3"
    - arithmetic h1.1 + h4.2 + tight(h5)
    - arithmetic h1.2 + h4.1 + tight(h5)
    - "case h4: 2 of h3.2"
    - arithmetic h2.2 + h3.1 + tight(h4)
    - arithmetic goal.2 + h1.2 + h2.1 + tight(h4)
