format: 2
id: full-range-large
kind: derivation
claim:
  defs:
    - a(r, k) = if(k < 1, 0, floor(k/sqrt(r) + sqrt(r)/2))
  formula: "forall m >= 12: forall k >= 1: a(m, k) >= 2"
proof:
  steps:
    - "have goal: forall m >= 12: forall k >= 1: a(m, k) >= 2"
    - "obtain h: m from goal"
    - "obtain h1: k from h.2"
    - let x = sqrt(m)
    - "aside h2: m >= 0"
    - arithmetic h.1 + tight(h2)
    - "case h3: 2 of root(m)"
    - contradiction h3, h2
    - "aside h4: m > 1"
    - arithmetic h.1 + h4
    - "aside h5: sqrt(m) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "have h6: x > 24/7"
    - arithmetic 31*h6 + 7*h.1 + 7*h5*h6 + 7*h3.2
    - "aside h7: sqrt(m) > 24/7"
    - contradiction h6, h7
    - "aside h8: sqrt(m) > 4/7"
    - arithmetic h8 + h6
    - "have h9: 2*k + m >= 4*x"
    - arithmetic h9 + 2*h1.1 + h7*h8 + (-1)*h3.2
    - "aside h10: sqrt(m) > 0"
    - arithmetic h6 + h10
    - "aside h11: sqrt(m) != 0"
    - arithmetic (-1)*h11 + h10
    - "case h12: 2 of quotient(sqrt(m))"
    - contradiction h12, h11
    - "have h13: k/x + x/2 >= 2"
    - arithmetic h9 + 2*h13*h10 + h3.2 + (2*k)*h12
    - "case h14: 2 of branch[: 1 > k](0, floor(sqrt(m)/2 + k/sqrt(m)))"
    - contradiction h14.1, h1.1
    - arithmetic tight(h1.2) + h13 + floor(sqrt(m)/2 + k/sqrt(m)).2 + h14.2
    - "aside h: forall m: 12 > m or (forall k: 1 > k or 1 > k or m >= 0 and sqrt(m) != 0)"
    - "obtain h1: m from h"
    - "obtain h2: k from h1.2"
    - "aside h3: m >= 0"
    - arithmetic h1.1 + tight(h3)
    - "case h4: 2 of root(m)"
    - contradiction h4, h3
    - "aside h5: m > 1"
    - arithmetic h1.1 + h5
    - "aside h6: sqrt(m) > 1"
    - arithmetic h6 + tight(h5) + h4.1*h6 + h4.2
    - "case h7: 2 of h2.3"
    - arithmetic h1.1 + tight(h7)
    - arithmetic h6 + (-1)*h7
