format: 2
id: powers-of-two-whole
kind: derivation
claim:
  formula: "forall k >= 0: exists p: p = 2^k"
proof:
  steps:
    - "have goal: forall k >= 0: exists p: p = 2^k"
    - "obtain h: k0 from goal"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - "case h2: 4 of induction[k: k >= 0 and (forall p: p != (2)^k)](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "have h4: not k = 0"
    - "case h5: 2 of equals[z: (2)^z](k, 0)"
    - contradiction h5, h4
    - "have h6: 1 = (2)^k"
    - "case h7: 2 of h6"
    - arithmetic h7 + (-1)*h5
    - arithmetic h7 + h5
    - contradiction h3.3(1), h6
    - "case h5: 2 of h4"
    - contradiction h5, h3.1
    - "case h6: 4 of h3.4(k - 1)"
    - arithmetic tight(h5) + tight(h6)
    - arithmetic h6
    - arithmetic tight(h5) + tight(h6)
    - "have h7: exists p: p = 2^(k - 1)"
    - contradiction h6, h7
    - "obtain h8: p from h7"
    - "case h9: 2 of power(2, k - 1)"
    - arithmetic tight(h5) + tight(h9.1)
    - "have h10: 2*p = (2)^k"
    - "case h11: 2 of h10"
    - arithmetic 2*h8 + h11 + (-1)*h9
    - arithmetic (-2)*h8 + h11 + h9
    - contradiction h3.3(2*p), h10
    - "aside h: forall k: 0 > k or (forall p: k >= 0 or 2 != 0)"
    - "obtain h1: k from h"
    - "obtain h2: p from h1.2"
    - contradiction h2.1, h1.1
