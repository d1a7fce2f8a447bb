format: 2
id: slope-forced-depth-1
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 2 and c > 0 and (forall n >= r: a(S(n)) = n) implies c = 1/alpha"
proof:
  uses:
    - name: slope_forced
      id: slope-forced
      arbitrary: [integer r, real c, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
      formula: "r >= 2 and c > 0 implies (forall k >= 1: (forall n >= r: E(k, n)) implies c = 1/alpha)"
  steps:
    - "let E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
    - "have goal: r >= 2 and c > 0 and (forall n >= r: a(S(n)) = n) implies c = 1/alpha"
    - "have holds: forall n >= r: a(S(n)) = n"
    - contradiction goal.3, holds
    - "have h: forall n >= r: E(1, n)"
    - "obtain h1: n from h"
    - let t = sum(j, 0, r - 1, floor(d - c*j + c*n))
    - "case h2: 2 of iterate_last[x: floor(d + c*x)](t, 1)"
    - arithmetic h2
    - "case h3: 2 of holds(n)"
    - contradiction h3, h1.1
    - "fact h4: iterate_none[x: floor(d + c*x)]"
    - "fact h5: floor(d + c*t)"
    - "fact h6: floor(d + c*iterate(x, 0, t, floor(d + c*x)))"
    - "case h7: 2 of h1.2"
    - arithmetic h2 + (-1)*h4(n) + h5.1 + h6.2 + h3 + tight(h7) + (c)*h4(t)
    - arithmetic (-1)*h2 + h4(n) + h5.2 + h6.1 + (-1)*h3 + tight(h7) + (-c)*h4(t)
    - "case h1: 3 of slope_forced(r, c, d)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - "case h2: 3 of h1(1)"
    - arithmetic h2
    - contradiction h2, h
    - contradiction h2, goal.4
    - "aside h: 2 > r or 0 >= c or (exists n: n >= r and floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n))) != n) or r >= 0 and sqrt(r) != 0"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 2 of h.4"
    - arithmetic h.1 + tight(h5)
    - arithmetic h4 + (-1)*h5
