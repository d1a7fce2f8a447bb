format: 2
id: sum-arithmetic
kind: derivation
claim:
  formula: "forall real c, d: forall a, b: a - 1 <= b implies sum(j, a, b, c*j + d) = (b - a + 1)*(c*(a + b)/2 + d)"
proof:
  uses:
    - name: sum_telescope
      id: sum-telescope
      arbitrary: [function f(x)]
      formula: "forall a, b: a - 1 <= b implies sum(j, a, b, f(j + 1) - f(j)) = f(b + 1) - f(a)"
  steps:
    - "have goal: forall real c, d: forall a, b: a - 1 <= b implies sum(j, a, b, c*j + d) = (b - a + 1)*(c*(a + b)/2 + d)"
    - "obtain h: c from goal"
    - "obtain h1: d from h"
    - "obtain h2: a from h1"
    - "obtain h3: b from h2"
    - "case h4: 2 of sum_telescope[j: c*j^2/2 - c*j/2 + d*j](a, b)"
    - contradiction h4, h3.1
    - contradiction h4, h3.2
