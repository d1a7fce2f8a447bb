format: 2
id: sum-strictly-monotone
kind: derivation
claim:
  arbitrary: [function f(x), function g(x)]
  formula: "forall a, b: a <= b and all(i, a, b, f(i) < g(i)) implies sum(j, a, b, f(j)) < sum(j, a, b, g(j))"
proof:
  uses:
    - name: sum_monotone
      id: sum-monotone
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) <= g(i)) implies sum(j, a, b, f(j)) <= sum(j, a, b, g(j))"
  steps:
    - "have goal: forall a, b: a <= b and all(i, a, b, f(i) < g(i)) implies sum(j, a, b, f(j)) < sum(j, a, b, g(j))"
    - "obtain h: a from goal"
    - "obtain h1: b from h"
    - "case h2: 2 of sum_last[j: f(j)](a, b)"
    - contradiction h2, h1.1
    - "case h3: 2 of sum_last[j: g(j)](a, b)"
    - contradiction h3, h1.1
    - "case h4: 2 of sum_monotone[x: f(x)][x: g(x)](a, b - 1)"
    - "obtain h5: i from h4"
    - "case h6: 3 of h1.2(i)"
    - contradiction h6, h5.1
    - arithmetic h5.2 + tight(h6)
    - arithmetic h5.3 + h6
    - "case h5: 3 of h1.2(b)"
    - contradiction h5, h1.1
    - arithmetic h5
    - arithmetic h1.3 + h4 + (-1)*h2 + h5 + h3
