format: 2
id: affine-rising
kind: derivation
claim:
  arbitrary: [real c, real d]
  defs:
    - f(x) = c*x + d
    - "Rising := forall real x, y: x <= y implies f(x) <= f(y)"
  formula: Rising iff c >= 0
proof:
  steps:
    - "have goal: Rising iff c >= 0"
    - "have h: c >= 0 implies Rising"
    - "obtain h1: x from h.2"
    - "obtain h2: y from h1"
    - arithmetic h2.2 + h2.1*h.1
    - "case h1: 1 of goal"
    - contradiction h1, h
    - "case h2: 2 of h1.1(c, 0)"
    - arithmetic h1.2 + h2
    - arithmetic h2 + h1.2*h1.2
