format: 2
id: sawtooth-reflect
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 1 implies (forall real theta: Phi(theta) + Phi((r - 1)/alpha - theta) <= r)"
proof:
  uses:
    - name: rotation_sum_reflect
      id: rotation-sum-reflect
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N >= 0: R(x, g, N) + R(-x - (N - 1)*g, g, N) <= 0"
    - name: sawtooth_as_rotation_sum
      id: sawtooth-as-rotation-sum
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "r >= 1 implies (forall real theta: Phi(theta) - r/2 = R(theta - (r - 1)/alpha, 1/alpha, r))"
  steps:
    - "have goal: r >= 1 implies (forall real theta: Phi(theta) + Phi((r - 1)/alpha - theta) <= r)"
    - "obtain h: theta from goal.2"
    - "case h1: 2 of rotation_sum_reflect(-theta, 1/sqrt(r), r)"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of sawtooth_as_rotation_sum(r)"
    - contradiction h2, goal.1
    - arithmetic h + h1 + (-1)*h2(r/sqrt(r) - 1/sqrt(r) - theta) + (-1)*h2(theta)
    - "aside h: 1 > r or (forall real theta: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: theta from h.2"
    - "case h5: 1 of h4"
    - arithmetic h.1 + tight(h5)
    - arithmetic h3 + (-1)*h5
    - "obtain h6: j from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h3 + (-1)*h7
