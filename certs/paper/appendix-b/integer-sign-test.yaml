format: 2
id: integer-sign-test
kind: derivation
cites: Cloitre 2026, Appendix B, comparing two values
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
  formula: "r >= 1 implies (forall p, q: (p > 0 > q implies (p + q*alpha > 0 iff p^2 > q^2*r)) and (p < 0 < q implies (p + q*alpha > 0 iff p^2 < q^2*r)))"
proof:
  steps:
    - "have goal: r >= 1 implies (forall p, q: (p > 0 > q implies (p + q*alpha > 0 iff p^2 > q^2*r)) and (p < 0 < q implies (p + q*alpha > 0 iff p^2 < q^2*r)))"
    - "obtain h: p from goal.2"
    - "obtain h1: q from h"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: sqrt(r) >= 1"
    - arithmetic h4 + goal.1 + h3.1*h4 + h3.2
    - "have squares: forall real x, y: x >= 0 and y >= 0 implies (x > y iff x^2 > y^2)"
    - "obtain h5: x from squares"
    - "obtain h6: y from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h7.2 + 2*h7.1*h6.2 + h7.1*h7.1
    - arithmetic h7.1 + h7.2*h6.1 + h7.2*h6.2
    - "have h5: p > 0 > q implies (p + q*alpha > 0 iff p^2 > q^2*r)"
    - "case h6: 3 of squares(p, -sqrt(r)*q)"
    - arithmetic tight(h5.1) + tight(h6)
    - arithmetic tight(h5.2) + h4 + h6 + tight(h5.2)*h4
    - "case h7: 2 of h6.2"
    - "case h8: 1 of h6.1"
    - contradiction h8, h7
    - "case h9: 2 of h5.3"
    - contradiction h9.1, h8
    - arithmetic h7 + tight(h9.1) + (-q^2)*h3.2
    - "case h8: 2 of h6.1"
    - contradiction h8, h7
    - "case h9: 1 of h5.3"
    - contradiction h9.2, h7
    - arithmetic h8 + h9.2 + (q^2)*h3.2
    - "have h6: p < 0 < q implies (p + q*alpha > 0 iff p^2 < q^2*r)"
    - "case h7: 3 of squares(sqrt(r)*q, -p)"
    - arithmetic tight(h6.2) + h4 + h7 + tight(h6.2)*h4
    - arithmetic tight(h6.1) + tight(h7)
    - "case h8: 2 of h7.2"
    - "case h9: 1 of h7.1"
    - contradiction h9, h8
    - "case h10: 2 of h6.3"
    - contradiction h10.1, h9
    - arithmetic h8 + tight(h10.1) + (q^2)*h3.2
    - "case h9: 2 of h7.1"
    - contradiction h9, h8
    - "case h10: 1 of h6.3"
    - contradiction h10.2, h8
    - arithmetic h9 + h10.2 + (-q^2)*h3.2
    - "case h7: 2 of h1"
    - contradiction h7, h5
    - contradiction h7, h6
    - "aside h: 1 > r or (forall p: forall q: (0 >= p or q >= 0 or r >= 0) and (p > 0 and 0 > q and (sqrt(r)*q + p > 0 and r*q^2 >= p^2 or p^2 > r*q^2 and 0 >= sqrt(r)*q + p) or p >= 0 or 0 >= q or r >= 0))"
    - "obtain h1: p from h.2"
    - "obtain h2: q from h1"
    - "case h3: 2 of h2"
    - arithmetic h.1 + tight(h3.3)
    - arithmetic h.1 + tight(h3.4)
