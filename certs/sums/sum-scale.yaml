format: 2
id: sum-scale
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall real p: forall a, b: sum(j, a, b, p*f(j)) = p*sum(j, a, b, f(j))"
proof:
  uses:
    - name: sum_linear
      id: sum-linear
      arbitrary: [function f(x), function g(x)]
      formula: "forall real p, q: forall a, b: sum(j, a, b, p*f(j) + q*g(j)) = p*sum(j, a, b, f(j)) + q*sum(j, a, b, g(j))"
  steps:
    - "have goal: forall real p: forall a, b: sum(j, a, b, p*f(j)) = p*sum(j, a, b, f(j))"
    - "obtain h: p from goal"
    - "obtain h1: a from h"
    - "obtain h2: b from h1"
    - "contradiction sum_linear[j: f(j)][j: f(j)](p, 0, a, b), h2"
