format: 2
id: sum-at-most
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) <= c) implies sum(j, a, b, f(j)) <= (b - a + 1)*c"
proof:
  uses:
    - name: sum_constant
      id: sum-constant
      formula: "forall real c: forall a, b: a - 1 <= b implies sum(j, a, b, c) = (b - a + 1)*c"
    - name: sum_monotone
      id: sum-monotone
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) <= g(i)) implies sum(j, a, b, f(j)) <= sum(j, a, b, g(j))"
  steps:
    - "have goal: forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) <= c) implies sum(j, a, b, f(j)) <= (b - a + 1)*c"
    - "obtain h: c from goal"
    - "obtain h1: a from h"
    - "obtain h2: b from h1"
    - "case h3: 2 of sum_constant(c, a, b)"
    - contradiction h3, h2.1
    - "case h4: 2 of sum_monotone[j: f(j)][j: c](a, b)"
    - contradiction h4, h2.2
    - arithmetic h2.3 + (-1)*h3 + h4
