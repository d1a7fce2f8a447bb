format: 2
id: sum-equal
kind: derivation
claim:
  arbitrary: [function f(x), function g(x)]
  formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
proof:
  uses:
    - name: sum_monotone
      id: sum-monotone
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) <= g(i)) implies sum(j, a, b, f(j)) <= sum(j, a, b, g(j))"
  steps:
    - "have goal: forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
    - "obtain h: a from goal"
    - "obtain h1: b from h"
    - "case h2: 2 of sum_monotone[j: g(j)][j: f(j)](a, b)"
    - "obtain h3: i from h2"
    - "case h4: 3 of h1.1(i)"
    - contradiction h4, h3.1
    - contradiction h4, h3.2
    - arithmetic h3.3 + h4
    - "case h3: 2 of h1.2"
    - contradiction h3, h2
    - "case h4: 1 of sum_monotone[j: f(j)][j: g(j)](a, b)"
    - contradiction h4, h3
    - "obtain h5: i from h4"
    - "case h6: 3 of h1.1(i)"
    - contradiction h6, h5.1
    - contradiction h6, h5.2
    - arithmetic h5.3 + (-1)*h6
