format: 2
id: window-by-sawtooth
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 1 implies (forall n: S(n) = alpha*n - alpha*(r - 1)/2 + r*d - Phi(n/alpha + d))"
proof:
  uses:
    - name: sum_affine
      id: sum-affine
      arbitrary: [function f(x)]
      formula: "forall real p, c, d: forall a, b: a - 1 <= b implies sum(j, a, b, p*f(j) + c*j + d) = p*sum(j, a, b, f(j)) + (b - a + 1)*(c*(a + b)/2 + d)"
  steps:
    - "have goal: r >= 1 implies (forall n: S(n) = alpha*n - alpha*(r - 1)/2 + r*d - Phi(n/alpha + d))"
    - "obtain h: n from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "have h4: alpha > 0"
    - arithmetic h4 + h3
    - "aside h5: sqrt(r) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(r))"
    - contradiction h6, h5
    - let t = 1/sqrt(r)
    - "have h7: r/alpha = alpha"
    - "case h8: 2 of h7"
    - arithmetic h8 + (-t)*h2.2 + (sqrt(r))*h6
    - arithmetic h8 + (t)*h2.2 + (-sqrt(r))*h6
    - "case h8: 2 of sum_affine[j: d + t*n - t*j - floor(d + t*n - t*j)](-1, -t, d + t*n, 0, r - 1)"
    - arithmetic goal.1 + tight(h8)
    - "case h9: 2 of h"
    - arithmetic 2*h9 + (2*n - r + 1)*h7 + 2*h8
    - arithmetic 2*h9 + (r - 2*n - 1)*h7 + (-2)*h8
    - "aside h: 1 > r or (forall n: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: n from h.2"
    - "case h5: 1 of h4"
    - arithmetic h.1 + tight(h5)
    - arithmetic h3 + (-1)*h5
    - "obtain h6: j from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h3 + (-1)*h7
