format: 2
id: powers-of-two-double
kind: derivation
claim:
  defs:
    - "Power(p) := exists k >= 0: p = 2^k"
  formula: "forall p: Power(p) implies p >= 1 and Power(2*p)"
proof:
  uses:
    - name: powers_of_two_grow
      id: powers-of-two-grow
      formula: "forall k >= 0: 2^k > k and (forall i >= 0: i < k implies 2*2^i <= 2^k)"
  steps:
    - "have goal: forall p: Power(p) implies p >= 1 and Power(2*p)"
    - "obtain h: p from goal"
    - "have h1: exists k: k >= 0 and p = 2^k"
    - contradiction h.1, h1
    - "obtain h2: k from h1"
    - "case h3: 2 of powers_of_two_grow(k)"
    - contradiction h3, h2.1
    - "have h4: p >= 1"
    - arithmetic tight(h4) + h2.1 + h2.2 + h3.1
    - "case h5: 2 of power(2, k)"
    - contradiction h5.1, h2.1
    - "have h6: Power(2*p)"
    - "have h7: 2*p = (2)^(k + 1)"
    - "case h8: 2 of h7"
    - arithmetic 2*h2.2 + h8 + (-1)*h5
    - arithmetic (-2)*h2.2 + h8 + h5
    - "case h8: 2 of h6(k + 1)"
    - arithmetic h2.1 + tight(h8)
    - contradiction h8, h7
    - "case h7: 2 of h.2"
    - contradiction h7, h4
    - contradiction h7, h6
    - "aside h: forall p: (forall k: 0 > k or k >= 0 or 2 != 0) and ((forall k: 0 > k or p != (2)^k) or 1 > p or (forall k: 0 > k or k >= 0 or 2 != 0))"
    - "obtain h1: p from h"
    - "case h2: 2 of h1"
    - "obtain h3: k from h2"
    - contradiction h3.2, h3.1
    - "obtain h3: k from h2.3"
    - contradiction h3.2, h3.1
