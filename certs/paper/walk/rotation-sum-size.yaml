format: 2
id: rotation-sum-size
kind: derivation
claim:
  defs:
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
  formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: abs(R(x, g, N)) <= N*g/2 + (1 + g)^2/(8*g))"
proof:
  uses:
    - name: rotation_sum_estimate
      id: rotation-sum-estimate
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: R(x, g, N) >= -N*g/2 - (1 + g)^2/(8*g))"
    - name: rotation_sum_reflect
      id: rotation-sum-reflect
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N >= 0: R(x, g, N) + R(-x - (N - 1)*g, g, N) <= 0"
  steps:
    - "have goal: forall real x, g: 0 < g <= 1 implies (forall N >= 0: abs(R(x, g, N)) <= N*g/2 + (1 + g)^2/(8*g))"
    - "obtain h: x from goal"
    - "obtain h1: g from h"
    - "obtain h2: N from h1.3"
    - "case h3: 2 of rotation_sum_reflect(x, g, N)"
    - contradiction h3, h2.1
    - "case h4: 3 of rotation_sum_estimate(g - x - g*N, g)"
    - contradiction h4, h1.1
    - contradiction h4, h1.2
    - "case h5: 2 of h4(N)"
    - contradiction h5, h2.1
    - let t = sum(j, 0, N - 1, x + j*g - floor(x + j*g) - 1/2)
    - "case h6: 1 of branch[: 0 > t](-t, t)"
    - arithmetic h2.2 + h3 + h5 + (-1)*h6.2
    - "case h7: 3 of rotation_sum_estimate(x, g)"
    - contradiction h7, h1.1
    - contradiction h7, h1.2
    - "case h8: 2 of h7(N)"
    - contradiction h8, h2.1
    - arithmetic h2.2 + (-1)*h6.2 + h8
    - "aside h: forall real x: forall real g: 0 >= g or g > 1 or (forall N: 0 > N or 8*g != 0)"
    - "obtain h1: x from h"
    - "obtain h2: g from h1"
    - "obtain h3: N from h2.3"
    - arithmetic 8*h2.1 + (-1)*h3.2
