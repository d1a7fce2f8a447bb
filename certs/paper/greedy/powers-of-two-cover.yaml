format: 2
id: powers-of-two-cover
kind: derivation
claim:
  defs:
    - "Power(p) := exists k >= 0: p = 2^k"
  formula: "forall n >= 4: exists p: Power(p) and 4*p <= n < 8*p"
proof:
  uses:
    - name: powers_of_two_double
      id: powers-of-two-double
      defs:
        - "Power(p) := exists k >= 0: p = 2^k"
      formula: "forall p: Power(p) implies p >= 1 and Power(2*p)"
  steps:
    - "have goal: forall n >= 4: exists p: Power(p) and 4*p <= n < 8*p"
    - "obtain h: n0 from goal"
    - "aside h1: n0 >= 4"
    - contradiction h.1, h1
    - "case h2: 4 of induction[n: n >= 4 and (forall p: (forall k: 0 > k or p != (2)^k) or 4*p > n or n >= 8*p)](4, n0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: n from h2"
    - "have h4: not n = 4"
    - "have h5: (exists k: k >= 0 and 1 = (2)^k) and n >= 4 and 8 > n"
    - "have h6: Power(1)"
    - "have h7: 0 = 0"
    - "case h8: 2 of h7"
    - arithmetic h8
    - arithmetic h8
    - "case h8: 2 of h6(0)"
    - arithmetic h8
    - contradiction h8, h7
    - "case h7: 3 of h5"
    - contradiction h7, h6
    - contradiction h7, h3.1
    - arithmetic (-1)*h4 + h7
    - contradiction h3.3(1), h5
    - "case h5: 2 of h4"
    - contradiction h5, h3.1
    - "case h6: 4 of h3.4(n - 1)"
    - arithmetic tight(h5) + tight(h6)
    - arithmetic h6
    - arithmetic tight(h5) + tight(h6)
    - "have h7: exists p: Power(p) and 4*p <= n - 1 < 8*p"
    - contradiction h6, h7
    - "obtain h8: p from h7"
    - "have h9: not n < 8*p"
    - "have h10: (exists k: k >= 0 and p = (2)^k) and n >= 4*p and 8*p > n"
    - "case h11: 3 of h10"
    - contradiction h11, h8.1
    - arithmetic h8.2 + tight(h11)
    - contradiction h11, h9
    - contradiction h3.3(p), h10
    - "case h10: 2 of powers_of_two_double(p)"
    - contradiction h10, h8.1
    - "have h11: (exists k: k >= 0 and 2*p = (2)^k) and n >= 8*p and 16*p > n"
    - "case h12: 3 of h11"
    - contradiction h12, h10.2
    - contradiction h12, h9
    - arithmetic tight(h8.3) + 8*h10.1 + h12
    - contradiction h3.3(2*p), h11
    - "aside h: forall n: 4 > n or (forall p: forall k: 0 > k or k >= 0 or 2 != 0)"
    - "obtain h1: n from h"
    - "obtain h2: p from h1.2"
    - "obtain h3: k from h2"
    - contradiction h3.2, h3.1
