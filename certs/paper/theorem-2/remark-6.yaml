format: 2
id: remark-6
kind: derivation
cites: Cloitre 2026, Remark 6
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + alpha/2)
    - f(x) = x/alpha + (alpha - 1)/2
  formula: "r >= 2 implies alpha/2 = (alpha - 1)/2 + 1/2 and (forall n: a(n) = floor(f(n) + 1/2) and a(n) - f(n) = 1/2 - frac(n/alpha + alpha/2))"
proof:
  steps:
    - "have goal: r >= 2 implies alpha/2 = (alpha - 1)/2 + 1/2 and (forall n: a(n) = floor(f(n) + 1/2) and a(n) - f(n) = 1/2 - frac(n/alpha + alpha/2))"
    - "case h: 2 of goal.2"
    - "case h1: 2 of h"
    - arithmetic h1
    - arithmetic h1
    - "obtain h1: n from h"
    - "case h2: 2 of h1"
    - "case h3: 2 of h2"
    - arithmetic h3
    - arithmetic h3
    - "case h3: 2 of h2"
    - arithmetic h3
    - arithmetic h3
    - "aside h: 2 > r or r >= 0 and (0 != 0 or (forall n: r >= 0 and sqrt(r) != 0 and (0 != 0 or r >= 0 and sqrt(r) != 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 2 of h.2"
    - arithmetic h.1 + tight(h5)
    - "obtain h6: n from h5.2"
    - "case h7: 3 of h6"
    - arithmetic h.1 + tight(h7)
    - arithmetic h4 + (-1)*h7
    - "case h8: 2 of h7.2"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
