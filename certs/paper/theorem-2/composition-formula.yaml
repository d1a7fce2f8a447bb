format: 2
id: composition-formula
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - D = d*(alpha + 1) - (r - 1)/2
  formula: "r >= 1 implies (forall n: a(S(n)) = n + floor(D - Phi(n/alpha + d)/alpha))"
proof:
  uses:
    - name: window_by_sawtooth
      id: window-by-sawtooth
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (forall n: S(n) = alpha*n - alpha*(r - 1)/2 + r*d - Phi(n/alpha + d))"
  steps:
    - "have goal: r >= 1 implies (forall n: a(S(n)) = n + floor(D - Phi(n/alpha + d)/alpha))"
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
    - "case h8: 2 of window_by_sawtooth(r, d)"
    - contradiction h8, goal.1
    - "have h9: S(n)/alpha + d = n + D - Phi(n/alpha + d)/alpha"
    - "case h10: 2 of h9"
    - arithmetic 2*h10 + (2*d - sqrt(r))*h7 + (-1)*h2.2 + (2*n + 1)*h6 + (2*t)*h8(n)
    - arithmetic 2*h10 + (sqrt(r) - 2*d)*h7 + h2.2 + (-2*n - 1)*h6 + (-2*t)*h8(n)
    - "fact h10: floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n)))"
    - "fact h11: floor(d - r/2 + sqrt(r)*d - t*sum(j, 0, r - 1, d - t*j + t*n - floor(d - t*j + t*n)) + 1/2)"
    - "case h12: 2 of h"
    - arithmetic h9 + h10.2 + h11.1 + tight(h12)
    - arithmetic (-1)*h9 + h10.1 + h11.2 + tight(h12)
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
