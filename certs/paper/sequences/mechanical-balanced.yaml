format: 2
id: mechanical-balanced
kind: derivation
claim:
  arbitrary: [real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - w(n) = a(n + 1) - a(n)
  formula: "forall i, j: forall m >= 0: abs(sum(k, i, i + m - 1, w(k)) - sum(k, j, j + m - 1, w(k))) <= 1"
proof:
  uses:
    - name: sum_telescope
      id: sum-telescope
      arbitrary: [function f(x)]
      formula: "forall a, b: a - 1 <= b implies sum(j, a, b, f(j + 1) - f(j)) = f(b + 1) - f(a)"
  steps:
    - "have goal: forall i, j: forall m >= 0: abs(sum(k, i, i + m - 1, w(k)) - sum(k, j, j + m - 1, w(k))) <= 1"
    - "obtain h: i from goal"
    - "obtain h1: j from h"
    - "obtain h2: m from h1"
    - "fact h3: sum_telescope[k: floor(d + c*k)]"
    - "case h4: 2 of h3(j, j + m - 1)"
    - contradiction h4, h2.1
    - "case h5: 2 of h3(i, i + m - 1)"
    - contradiction h5, h2.1
    - let t = sum(k, i, i + m - 1, floor(c + d + c*k) - floor(d + c*k))
    - let t1 = sum(k, j, j + m - 1, floor(c + d + c*k) - floor(d + c*k))
    - "fact h6: floor(d + c*i)"
    - "fact h7: floor(d + c*i + c*m)"
    - "fact h8: floor(d + c*j)"
    - "fact h9: floor(d + c*m + c*j)"
    - "case h10: 2 of branch[: t1 > t](t1 - t, t - t1)"
    - arithmetic tight(h2.2) + h6.1 + h7.2 + h8.2 + h9.1 + (-1)*h4 + h5 + (-1)*h10.2
    - arithmetic tight(h2.2) + h6.2 + h7.1 + h8.1 + h9.2 + h4 + (-1)*h5 + (-1)*h10.2
