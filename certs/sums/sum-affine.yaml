format: 2
id: sum-affine
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall real p, c, d: forall a, b: a - 1 <= b implies sum(j, a, b, p*f(j) + c*j + d) = p*sum(j, a, b, f(j)) + (b - a + 1)*(c*(a + b)/2 + d)"
proof:
  uses:
    - name: sum_arithmetic
      id: sum-arithmetic
      formula: "forall real c, d: forall a, b: a - 1 <= b implies sum(j, a, b, c*j + d) = (b - a + 1)*(c*(a + b)/2 + d)"
    - name: sum_linear
      id: sum-linear
      arbitrary: [function f(x), function g(x)]
      formula: "forall real p, q: forall a, b: sum(j, a, b, p*f(j) + q*g(j)) = p*sum(j, a, b, f(j)) + q*sum(j, a, b, g(j))"
  steps:
    - "have goal: forall real p, c, d: forall a, b: a - 1 <= b implies sum(j, a, b, p*f(j) + c*j + d) = p*sum(j, a, b, f(j)) + (b - a + 1)*(c*(a + b)/2 + d)"
    - "obtain h: p from goal"
    - "obtain h1: c from h"
    - "obtain h2: d from h1"
    - "obtain h3: a from h2"
    - "obtain h4: b from h3"
    - "case h5: 2 of sum_arithmetic(c, d, a, b)"
    - contradiction h5, h4.1
    - "fact h6: sum_linear[j: f(j)][j: d + c*j]"
    - "case h7: 2 of h4.2"
    - arithmetic h6(p, 1, a, b) + h5 + h7
    - arithmetic (-1)*h6(p, 1, a, b) + (-1)*h5 + h7
