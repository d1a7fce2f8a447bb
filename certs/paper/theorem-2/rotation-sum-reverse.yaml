format: 2
id: rotation-sum-reverse
kind: derivation
claim:
  defs:
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
  formula: "forall real x, g: forall N: R(x, g, N) = R(x + (N - 1)*g, -g, N)"
proof:
  uses:
    - name: sum_reverse
      id: sum-reverse
      arbitrary: [function f(x)]
      formula: "forall k, a, b: sum(j, a, b, f(k - j)) = sum(j, k - b, k - a, f(j))"
  steps:
    - "have goal: forall real x, g: forall N: R(x, g, N) = R(x + (N - 1)*g, -g, N)"
    - "obtain h: x from goal"
    - "obtain h1: g from h"
    - "obtain h2: N from h1"
    - "fact h3: sum_reverse[j: x + g*j - floor(x + g*j) - 1/2](N - 1, 0, N - 1)"
    - "case h4: 2 of h2"
    - arithmetic (-1)*h3 + h4
    - arithmetic h3 + h4
