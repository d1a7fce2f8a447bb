format: 2
id: sum-first
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
proof:
  uses:
    - name: sum_split
      id: sum-split
      arbitrary: [function f(x)]
      formula: "forall a, m, b: a - 1 <= m <= b implies sum(j, a, b, f(j)) = sum(j, a, m, f(j)) + sum(j, m + 1, b, f(j))"
  steps:
    - "have goal: forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
    - "obtain h: a from goal"
    - "obtain h1: b from h"
    - "case h2: 2 of sum_last[j: f(j)](a, a)"
    - arithmetic h2
    - "case h3: 2 of sum_empty[j: f(j)](a, a - 1)"
    - arithmetic h3
    - "case h4: 3 of sum_split[x: f(x)](a, a, b)"
    - arithmetic h4
    - contradiction h4, h1.1
    - "case h5: 2 of h1.2"
    - arithmetic h2 + h3 + h4 + h5
    - arithmetic (-1)*h2 + (-1)*h3 + (-1)*h4 + h5
