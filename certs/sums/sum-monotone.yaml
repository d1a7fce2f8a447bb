format: 2
id: sum-monotone
kind: derivation
claim:
  arbitrary: [function f(x), function g(x)]
  formula: "forall a, b: all(i, a, b, f(i) <= g(i)) implies sum(j, a, b, f(j)) <= sum(j, a, b, g(j))"
proof:
  steps:
    - "have goal: forall a, b: all(i, a, b, f(i) <= g(i)) implies sum(j, a, b, f(j)) <= sum(j, a, b, g(j))"
    - "obtain h: a from goal"
    - "obtain h1: b from h"
    - "fact h2: sum_empty[j: f(j)]"
    - "fact h3: sum_empty[j: g(j)]"
    - "have upto: forall k >= a - 1: k <= b implies sum(j, a, k, f(j)) <= sum(j, a, k, g(j))"
    - "obtain h4: k0 from upto"
    - "aside h5: k0 + 1 >= a"
    - contradiction h4.1, h5
    - "case h6: 5 of induction[k: k + 1 >= a and b >= k and sum(j, a, k, f(j)) > sum(j, a, k, g(j))](a - 1, k0)"
    - contradiction h6, h5
    - contradiction h6, h4.1
    - contradiction h6, h4.2
    - contradiction h6, h4.3
    - "obtain h7: k from h6"
    - "fact h8: h2(a, k)"
    - "fact h9: h3(a, k)"
    - "case h10: 5 of h7.5(k - 1)"
    - "case h11: 2 of h9"
    - contradiction h11, h10
    - "case h12: 2 of h8"
    - contradiction h12, h10
    - arithmetic h7.4 + h11 + (-1)*h12
    - arithmetic h10
    - "case h11: 2 of h9"
    - contradiction h11, h10
    - "case h12: 2 of h8"
    - contradiction h12, h10
    - arithmetic h7.4 + h11 + (-1)*h12
    - arithmetic h7.3 + tight(h10)
    - "case h11: 2 of sum_last[j: g(j)](a, k)"
    - "case h12: 2 of h9"
    - contradiction h12, h11
    - "case h13: 2 of h8"
    - contradiction h13, h11
    - arithmetic h7.4 + h12 + (-1)*h13
    - "case h12: 3 of h1.1(k)"
    - "case h13: 2 of h9"
    - contradiction h13, h12
    - "case h14: 2 of h8"
    - contradiction h14, h12
    - arithmetic h7.4 + h13 + (-1)*h14
    - contradiction h12, h7.3
    - "case h13: 1 of sum_last[j: f(j)](a, k)"
    - arithmetic h7.4 + h10 + h11 + h12 + (-1)*h13
    - "case h14: 2 of h9"
    - contradiction h14, h13
    - "case h15: 2 of h8"
    - contradiction h15, h13
    - arithmetic h7.4 + h14 + (-1)*h15
    - "case h4: 1 of upto(b)"
    - arithmetic h4
    - contradiction h4, h1.2
    - "case h5: 2 of h3(a, b)"
    - arithmetic tight(h4) + h5
    - "case h6: 2 of h2(a, b)"
    - arithmetic tight(h4) + h6
    - arithmetic h1.2 + h5 + (-1)*h6
