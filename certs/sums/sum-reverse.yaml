format: 2
id: sum-reverse
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall k, a, b: sum(j, a, b, f(k - j)) = sum(j, k - b, k - a, f(j))"
proof:
  uses:
    - name: sum_first
      id: sum-first
      arbitrary: [function f(x)]
      formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
  steps:
    - "have goal: forall k, a, b: sum(j, a, b, f(k - j)) = sum(j, k - b, k - a, f(j))"
    - "obtain h: k from goal"
    - "obtain h1: a from h"
    - "obtain h2: b from h1"
    - "fact h3: sum_empty[j: f(k - j)]"
    - "fact h4: sum_empty[j: f(j)]"
    - "have upto: forall m >= a - 1: sum(j, a, m, f(k - j)) = sum(j, k - m, k - a, f(j))"
    - "obtain h5: m0 from upto"
    - "aside h6: m0 + 1 >= a"
    - contradiction h5.1, h6
    - "case h7: 4 of induction[m: m + 1 >= a and sum(j, a, m, f(k - j)) != sum(j, k - m, k - a, f(j))](a - 1, m0)"
    - contradiction h7, h6
    - contradiction h7, h5.1
    - contradiction h7, h5.2
    - "obtain h8: m from h7"
    - "fact h9: h3(a, m)"
    - "fact h10: h4(k - m, k - a)"
    - "case h11: 2 of sum_first[x: f(x)](k - m, k - a)"
    - "case h12: 2 of h10"
    - contradiction h12, h11
    - "case h13: 2 of h9"
    - contradiction h13, h11
    - "case h14: 2 of h8.3"
    - arithmetic (-1)*h12 + h13 + h14
    - arithmetic h12 + (-1)*h13 + h14
    - "case h12: 4 of h8.4(m - 1)"
    - "case h13: 2 of h10"
    - contradiction h13, h12
    - "case h14: 2 of h9"
    - contradiction h14, h12
    - "case h15: 2 of h8.3"
    - arithmetic (-1)*h13 + h14 + h15
    - arithmetic h13 + (-1)*h14 + h15
    - arithmetic h12
    - "case h13: 2 of h10"
    - contradiction h13, h12
    - "case h14: 2 of h9"
    - contradiction h14, h12
    - "case h15: 2 of h8.3"
    - arithmetic (-1)*h13 + h14 + h15
    - arithmetic h13 + (-1)*h14 + h15
    - "fact h13: sum_last[j: f(k - j)]"
    - "case h14: 2 of h8.3"
    - "case h15: 1 of h13(a, m)"
    - arithmetic (-1)*h11 + h12 + h14 + h15
    - "case h16: 2 of h10"
    - contradiction h16, h15
    - "case h17: 2 of h9"
    - contradiction h17, h15
    - arithmetic h14 + (-1)*h16 + h17
    - "case h15: 1 of h13(a, m)"
    - arithmetic h11 + (-1)*h12 + h14 + (-1)*h15
    - "case h16: 2 of h10"
    - contradiction h16, h15
    - "case h17: 2 of h9"
    - contradiction h17, h15
    - arithmetic h14 + h16 + (-1)*h17
    - "case h5: 1 of upto(b)"
    - contradiction h5, h2
    - "case h6: 2 of h4(k - b, k - a)"
    - arithmetic tight(h5) + h6
    - "case h7: 2 of h3(a, b)"
    - arithmetic tight(h5) + h7
    - "case h8: 2 of h2"
    - arithmetic (-1)*h6 + h7 + h8
    - arithmetic h6 + (-1)*h7 + h8
