format: 2
id: sawtooth-periodic
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
proof:
  uses:
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
  steps:
    - "have goal: r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
    - "obtain h: theta from goal.2"
    - let t = 1/sqrt(r)
    - "case h1: 1 of sum_equal[j: theta - floor(theta) - t*j - floor(theta - floor(theta) - t*j)][j: theta - t*j - floor(theta - t*j)](0, r - 1)"
    - contradiction h1, h
    - "obtain h2: i from h1"
    - "fact h3: floor(theta - floor(theta) - t*i)"
    - "fact h4: floor(theta - t*i)"
    - "case h5: 2 of h2.3"
    - arithmetic h3.1 + h4.2 + tight(h5)
    - arithmetic h3.2 + h4.1 + tight(h5)
    - "aside h: 1 > r or (forall real theta: forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: theta from h.2"
    - "obtain h5: j from h4"
    - "case h6: 2 of h5.3"
    - arithmetic h.1 + tight(h6)
    - arithmetic h3 + (-1)*h6
