format: 2
id: rotation-sum-step
kind: derivation
claim:
  defs:
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
  formula: "forall real x, g: forall N, k: R(x, g + k, N) = R(x, g, N)"
proof:
  uses:
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
  steps:
    - "have goal: forall real x, g: forall N, k: R(x, g + k, N) = R(x, g, N)"
    - "obtain h: x from goal"
    - "obtain h1: g from h"
    - "obtain h2: N from h1"
    - "obtain h3: k from h2"
    - "case h4: 1 of sum_equal[j: x + g*j + k*j - floor(x + g*j + k*j) - 1/2][j: x + g*j - floor(x + g*j) - 1/2](0, N - 1)"
    - contradiction h4, h3
    - "obtain h5: i from h4"
    - "fact h6: floor(x + g*i)"
    - "fact h7: floor(x + g*i + k*i)"
    - "case h8: 2 of h5.3"
    - arithmetic h6.2 + h7.1 + tight(h8)
    - arithmetic h6.1 + h7.2 + tight(h8)
