format: 2
id: progression-deviation
kind: derivation
claim:
  arbitrary: [real gamma]
  defs:
    - Deviation(p, q) = sum(j, p, q, frac(j*gamma) - 1/2)
  formula: "forall m, p: forall l >= 1: all(j, p, p + l - 1, floor(j*gamma) = m) implies abs(Deviation(p, p + l - 1)) <= l*(1 - gamma*(l - 1))/2"
proof:
  uses:
    - name: sum_arithmetic
      id: sum-arithmetic
      formula: "forall real c, d: forall a, b: a - 1 <= b implies sum(j, a, b, c*j + d) = (b - a + 1)*(c*(a + b)/2 + d)"
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
  steps:
    - "have goal: forall m, p: forall l >= 1: all(j, p, p + l - 1, floor(j*gamma) = m) implies abs(Deviation(p, p + l - 1)) <= l*(1 - gamma*(l - 1))/2"
    - "obtain h: m from goal"
    - "obtain h1: p from h"
    - "obtain h2: l from h1"
    - "have h3: all(j, p, p + l - 1, frac(j*gamma) - 1/2 = gamma*j - m - 1/2)"
    - "obtain h4: j from h3"
    - "case h5: 3 of h2.2(j)"
    - contradiction h5, h4.1
    - contradiction h5, h4.2
    - "case h6: 2 of h4.3"
    - arithmetic tight(h6) + (-1)*h5
    - arithmetic tight(h6) + h5
    - "case h4: 2 of sum_arithmetic(gamma, -m - 1/2, p, p + l - 1)"
    - arithmetic h2.1 + tight(h4)
    - "case h5: 2 of sum_equal[j: gamma*j - floor(gamma*j) - 1/2][j: gamma*j - m - 1/2](p, p + l - 1)"
    - contradiction h5, h3
    - "have h6: Deviation(p, p + l - 1) = l*(gamma*(2*p + l - 1)/2 - m - 1/2)"
    - "case h7: 2 of h6"
    - arithmetic h4 + h5 + h7
    - arithmetic (-1)*h4 + (-1)*h5 + h7
    - "case h7: 3 of h3(p + l - 1)"
    - contradiction h7, h2.1
    - arithmetic h7
    - "case h8: 3 of h3(p)"
    - arithmetic h8
    - contradiction h8, h2.1
    - "have h9: floor(p*gamma) = m and floor((p + l - 1)*gamma) = m"
    - "case h10: 2 of h9"
    - "case h11: 2 of h10"
    - arithmetic tight(h11) + (-1)*h8
    - arithmetic tight(h11) + h8
    - "case h11: 2 of h10"
    - arithmetic tight(h11) + (-1)*h7
    - arithmetic tight(h11) + h7
    - "aside h10: gamma*p >= m"
    - arithmetic h10 + h9.1 + floor(gamma*p).1
    - "aside h11: l >= 1"
    - contradiction h2.1, h11
    - "aside h12: gamma + m + 1 > gamma*l + gamma*p"
    - arithmetic h12 + (-1)*h9.2 + floor(gamma*l - gamma + gamma*p).2
    - "aside h13: l >= 1"
    - contradiction h2.1, h13
    - let t = sum(j, p, p + l - 1, gamma*j - floor(gamma*j) - 1/2)
    - "case h14: 2 of branch[: 0 > t](-t, t)"
    - arithmetic h2.3 + h6 + h10 + h10*h11 + (-1)*h14.2
    - arithmetic h2.3 + (-1)*h6 + h12 + h12*h13 + (-1)*h14.2
