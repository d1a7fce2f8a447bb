format: 2
id: sum-telescope
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall a, b: a - 1 <= b implies sum(j, a, b, f(j + 1) - f(j)) = f(b + 1) - f(a)"
proof:
  steps:
    - "have goal: forall a, b: a - 1 <= b implies sum(j, a, b, f(j + 1) - f(j)) = f(b + 1) - f(a)"
    - "obtain h: a from goal"
    - "obtain h1: b0 from h"
    - "aside h2: b0 + 1 >= a"
    - contradiction h1.1, h2
    - "case h3: 4 of induction[b: b + 1 >= a and f(a) + sum(j, a, b, f(j + 1) - f(j)) != f(b + 1)](a - 1, b0)"
    - contradiction h3, h2
    - contradiction h3, h1.1
    - contradiction h3, h1.2
    - "obtain h4: b from h3"
    - "fact h5: sum_empty[j: f(j + 1) - f(j)](a, b)"
    - "fact h6: equals[z: f(z)](b + 1, a)"
    - "case h7: 4 of h4.4(b - 1)"
    - "case h8: 2 of h5"
    - contradiction h8, h7
    - "aside h9: b + 1 = a"
    - "case h10: 2 of h9"
    - contradiction h10, h4.1
    - arithmetic tight(h7) + tight(h10)
    - "case h10: 2 of h6"
    - contradiction h10, h9
    - "case h11: 2 of h4.3"
    - arithmetic h8 + h11 + (-1)*h10
    - arithmetic (-1)*h8 + h11 + h10
    - arithmetic h7
    - "case h8: 2 of h5"
    - contradiction h8, h7
    - "aside h9: b + 1 = a"
    - "case h10: 2 of h9"
    - contradiction h10, h4.1
    - arithmetic tight(h7) + tight(h10)
    - "case h10: 2 of h6"
    - contradiction h10, h9
    - "case h11: 2 of h4.3"
    - arithmetic h8 + h11 + (-1)*h10
    - arithmetic (-1)*h8 + h11 + h10
    - "fact h8: sum_last[j: f(j + 1) - f(j)]"
    - "case h9: 2 of h4.3"
    - "case h10: 1 of h8(a, b)"
    - arithmetic h7 + h9 + h10
    - "case h11: 2 of h5"
    - contradiction h11, h10
    - "aside h12: b + 1 = a"
    - "case h13: 2 of h12"
    - contradiction h13, h4.1
    - arithmetic tight(h10) + tight(h13)
    - "case h13: 2 of h6"
    - contradiction h13, h12
    - arithmetic h9 + h11 + (-1)*h13
    - "case h10: 1 of h8(a, b)"
    - arithmetic (-1)*h7 + h9 + (-1)*h10
    - "case h11: 2 of h5"
    - contradiction h11, h10
    - "aside h12: b + 1 = a"
    - "case h13: 2 of h12"
    - contradiction h13, h4.1
    - arithmetic tight(h10) + tight(h13)
    - "case h13: 2 of h6"
    - contradiction h13, h12
    - arithmetic h9 + (-1)*h11 + h13
