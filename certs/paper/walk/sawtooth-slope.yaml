format: 2
id: sawtooth-slope
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 1 implies (forall real x, y: x <= y implies Phi(y) <= Phi(x) + r*(y - x))"
proof:
  steps:
    - "have goal: r >= 1 implies (forall real x, y: x <= y implies Phi(y) <= Phi(x) + r*(y - x))"
    - "obtain h: x from goal.2"
    - "obtain h1: y from h"
    - "have upto: forall n >= 0: sum(j, 0, n - 1, frac(y - j/alpha)) <= sum(j, 0, n - 1, frac(x - j/alpha)) + n*(y - x)"
    - "obtain h2: n0 from upto"
    - "aside h3: n0 >= 0"
    - contradiction h2.1, h3
    - let t = 1/sqrt(r)
    - "case h4: 4 of induction[n: n >= 0 and sum(j, 0, n - 1, y - t*j - floor(y - t*j)) + x*n > sum(j, 0, n - 1, x - t*j - floor(x - t*j)) + y*n](0, n0)"
    - contradiction h4, h3
    - contradiction h4, h2.1
    - contradiction h4, h2.2
    - "obtain h5: n from h4"
    - "fact h6: sum_empty[j: y - t*j - floor(y - t*j)](0, n - 1)"
    - "fact h7: sum_empty[j: x - t*j - floor(x - t*j)](0, n - 1)"
    - "case h8: 4 of h5.4(n - 1)"
    - "case h9: 2 of h7"
    - contradiction h9, h8
    - "case h10: 2 of h6"
    - contradiction h10, h8
    - arithmetic h5.3 + h9 + (-1)*h10 + h1.1*h5.1
    - arithmetic h8
    - "case h9: 2 of h7"
    - contradiction h9, h8
    - "case h10: 2 of h6"
    - contradiction h10, h8
    - arithmetic h5.3 + h9 + (-1)*h10 + h1.1*h5.1
    - let t1 = floor(t + y - t*n)
    - let t2 = floor(t + x - t*n)
    - "fact h9: sum_last[j: y - t*j - floor(y - t*j)](0, n - 1)"
    - "fact h10: floor(t + y - t*n)"
    - "fact h11: sum_last[j: x - t*j - floor(x - t*j)](0, n - 1)"
    - "fact h12: floor(t + x - t*n)"
    - "case h13: 2 of h7"
    - "case h14: 2 of h11"
    - contradiction h14, h13
    - "case h15: 2 of h9"
    - contradiction h15, h13
    - "aside h16: t2 >= t1 + 1"
    - arithmetic h5.3 + h8 + h14 + (-1)*h15 + tight(h16)
    - arithmetic h1.1 + h10.2 + h12.1 + h16
    - "case h14: 1 of h6"
    - arithmetic h5.3 + h1.1*h5.1 + h13 + (-1)*h14
    - "case h15: 2 of h11"
    - contradiction h15, h14
    - "case h16: 2 of h9"
    - contradiction h16, h14
    - "aside h17: t2 >= t1 + 1"
    - arithmetic h5.3 + h8 + h15 + (-1)*h16 + tight(h17)
    - arithmetic h1.1 + h10.2 + h12.1 + h17
    - "case h2: 2 of upto(r)"
    - arithmetic goal.1 + tight(h2)
    - contradiction h2, h1.2
    - "aside h: 1 > r or (forall real x: forall real y: x > y or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: x from h.2"
    - "obtain h5: y from h4"
    - "obtain h6: j from h5.2"
    - "case h7: 2 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h3 + (-1)*h7
