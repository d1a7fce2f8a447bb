format: 2
id: sawtooth-translate
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 1 implies (forall real x, y: frac(x - y) = 0 implies Phi(x) = Phi(y))"
proof:
  uses:
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
  steps:
    - "have goal: r >= 1 implies (forall real x, y: frac(x - y) = 0 implies Phi(x) = Phi(y))"
    - "obtain h: x from goal.2"
    - "obtain h1: y from h"
    - "case h2: 2 of sawtooth_periodic(r)"
    - contradiction h2, goal.1
    - "aside h3: floor(x - y) + floor(y) = floor(x)"
    - "case h4: 2 of h3"
    - arithmetic (-1)*h1.1 + floor(x).1 + floor(y).2 + tight(h4)
    - arithmetic h1.1 + floor(x).2 + floor(y).1 + tight(h4)
    - "aside h4: y + floor(x) = x + floor(y)"
    - "case h5: 2 of h4"
    - arithmetic (-1)*h1.1 + (-1)*h3 + h5
    - arithmetic h1.1 + h3 + h5
    - "case h5: 2 of equals[z: sum(j, 0, r - 1, z - j/sqrt(r) - floor(z - j/sqrt(r)))](y - floor(y), x - floor(x))"
    - contradiction h5, h4
    - "case h6: 2 of h1.2"
    - arithmetic h2(y) + (-1)*h2(x) + h6 + (-1)*h5
    - arithmetic (-1)*h2(y) + h2(x) + h6 + h5
    - "aside h: 1 > r or (forall real x: forall real y: x != y + floor(x - y) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: x from h.2"
    - "obtain h5: y from h4"
    - "obtain h6: j from h5.2"
    - "case h7: 2 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h3 + (-1)*h7
