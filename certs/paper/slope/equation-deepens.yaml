format: 2
id: equation-deepens
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
  formula: "forall k >= 1: forall n: E(k, n) implies E(k + 1, n)"
proof:
  steps:
    - "have goal: forall k >= 1: forall n: E(k, n) implies E(k + 1, n)"
    - "obtain h: k from goal"
    - "obtain h1: n from h.2"
    - let t = sum(j, 0, r - 1, floor(d - c*j + c*n))
    - "fact h2: iterate_last[x: floor(d + c*x)]"
    - "case h3: 2 of h2(t, k + 1)"
    - arithmetic h.1 + tight(h3)
    - "case h4: 2 of h2(n, k)"
    - contradiction h4, h.1
    - "fact h5: floor(d + c*iterate(x, k, t, floor(d + c*x)))"
    - "fact h6: floor(d + c*iterate(x, k - 1, n, floor(d + c*x)))"
    - "case h7: 2 of h1.2"
    - arithmetic tight(h7) + h5.2 + h3 + h6.1 + (-1)*h4 + (c)*h1.1
    - arithmetic tight(h7) + h5.1 + (-1)*h3 + h6.2 + h4 + (-c)*h1.1
    - "aside h: forall k: 1 > k or (forall n: k >= 0 and k >= 1 and (iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) != iterate(x, k - 1, n, floor(d + c*x)) or k + 1 >= 0 and k >= 0))"
    - "obtain h1: k from h"
    - "obtain h2: n from h1.2"
    - "case h3: 3 of h2"
    - arithmetic h1.1 + tight(h3)
    - contradiction h3, h1.1
    - "case h4: 2 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - arithmetic h1.1 + tight(h4)
