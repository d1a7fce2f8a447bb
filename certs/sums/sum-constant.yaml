format: 2
id: sum-constant
kind: derivation
claim:
  formula: "forall real c: forall a, b: a - 1 <= b implies sum(j, a, b, c) = (b - a + 1)*c"
proof:
  uses:
    - name: sum_telescope
      id: sum-telescope
      arbitrary: [function f(x)]
      formula: "forall a, b: a - 1 <= b implies sum(j, a, b, f(j + 1) - f(j)) = f(b + 1) - f(a)"
  steps:
    - "have goal: forall real c: forall a, b: a - 1 <= b implies sum(j, a, b, c) = (b - a + 1)*c"
    - "obtain h: c from goal"
    - "obtain h1: a from h"
    - "obtain h2: b from h1"
    - "case h3: 2 of sum_telescope[j: c*j](a, b)"
    - contradiction h3, h2.1
    - contradiction h3, h2.2
