format: 2
id: sum-shift
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall k, a, b: sum(j, a, b, f(j + k)) = sum(j, a + k, b + k, f(j))"
proof:
  steps:
    - "have goal: forall k, a, b: sum(j, a, b, f(j + k)) = sum(j, a + k, b + k, f(j))"
    - "obtain h: k from goal"
    - "obtain h1: a from h"
    - "obtain h2: b from h1"
    - "fact h3: sum_empty[j: f(k + j)]"
    - "fact h4: sum_empty[j: f(j)](k + a)"
    - "have upto: forall m >= a - 1: sum(j, a, m, f(j + k)) = sum(j, a + k, m + k, f(j))"
    - "obtain h5: m0 from upto"
    - "aside h6: m0 + 1 >= a"
    - contradiction h5.1, h6
    - "case h7: 4 of induction[m: m + 1 >= a and sum(j, a, m, f(j + k)) != sum(j, k + a, k + m, f(j))](a - 1, m0)"
    - contradiction h7, h6
    - contradiction h7, h5.1
    - contradiction h7, h5.2
    - "obtain h8: m from h7"
    - "fact h9: h3(a, m)"
    - "fact h10: h4(k + m)"
    - "case h11: 4 of h8.4(m - 1)"
    - "case h12: 2 of h10"
    - contradiction h12, h11
    - "case h13: 2 of h9"
    - contradiction h13, h11
    - "case h14: 2 of h8.3"
    - arithmetic (-1)*h12 + h13 + h14
    - arithmetic h12 + (-1)*h13 + h14
    - arithmetic h11
    - "case h12: 2 of h10"
    - contradiction h12, h11
    - "case h13: 2 of h9"
    - contradiction h13, h11
    - "case h14: 2 of h8.3"
    - arithmetic (-1)*h12 + h13 + h14
    - arithmetic h12 + (-1)*h13 + h14
    - "fact h12: sum_last[j: f(k + j)]"
    - "fact h13: sum_last[j: f(j)](k + a, k + m)"
    - "case h14: 2 of h8.3"
    - "case h15: 2 of h13"
    - "case h16: 2 of h10"
    - contradiction h16, h15
    - "case h17: 2 of h9"
    - contradiction h17, h15
    - arithmetic h14 + (-1)*h16 + h17
    - "case h16: 1 of h12(a, m)"
    - arithmetic h11 + h14 + (-1)*h15 + h16
    - "case h17: 2 of h10"
    - contradiction h17, h16
    - "case h18: 2 of h9"
    - contradiction h18, h16
    - arithmetic h14 + (-1)*h17 + h18
    - "case h15: 2 of h13"
    - "case h16: 2 of h10"
    - contradiction h16, h15
    - "case h17: 2 of h9"
    - contradiction h17, h15
    - arithmetic h14 + h16 + (-1)*h17
    - "case h16: 1 of h12(a, m)"
    - arithmetic (-1)*h11 + h14 + h15 + (-1)*h16
    - "case h17: 2 of h10"
    - contradiction h17, h16
    - "case h18: 2 of h9"
    - contradiction h18, h16
    - arithmetic h14 + h17 + (-1)*h18
    - "case h5: 1 of upto(b)"
    - contradiction h5, h2
    - "case h6: 2 of h4(k + b)"
    - arithmetic tight(h5) + h6
    - "case h7: 2 of h3(a, b)"
    - arithmetic tight(h5) + h7
    - "case h8: 2 of h2"
    - arithmetic (-1)*h6 + h7 + h8
    - arithmetic h6 + (-1)*h7 + h8
