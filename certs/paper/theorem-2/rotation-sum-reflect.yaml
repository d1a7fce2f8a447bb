format: 2
id: rotation-sum-reflect
kind: derivation
claim:
  defs:
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
  formula: "forall real x, g: forall N >= 0: R(x, g, N) + R(-x - (N - 1)*g, g, N) <= 0"
proof:
  uses:
    - name: rotation_sum_reverse
      id: rotation-sum-reverse
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N: R(x, g, N) = R(x + (N - 1)*g, -g, N)"
    - name: sum_add
      id: sum-add
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: sum(j, a, b, f(j) + g(j)) = sum(j, a, b, f(j)) + sum(j, a, b, g(j))"
    - name: sum_at_most
      id: sum-at-most
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) <= c) implies sum(j, a, b, f(j)) <= (b - a + 1)*c"
  steps:
    - "have goal: forall real x, g: forall N >= 0: R(x, g, N) + R(-x - (N - 1)*g, g, N) <= 0"
    - "obtain h: x from goal"
    - "obtain h1: g from h"
    - "obtain h2: N from h1"
    - "have h3: R(x, g, N) + R(-x, -g, N) <= 0"
    - "case h4: 2 of sum_at_most[j: -floor(x + g*j) - floor(-x - g*j) - 1](0, 0, N - 1)"
    - contradiction h4, h2.1
    - "arithmetic h3 + sum_add[j: x + g*j - floor(x + g*j) - 1/2][j: -x - g*j - floor(-x - g*j) - 1/2](0, N - 1) + h4"
    - "obtain h5: j from h4"
    - arithmetic tight(h5.3) + floor(x + g*j).2 + floor(-x - g*j).2
    - arithmetic h2.2 + rotation_sum_reverse(-x, -g, N) + h3
