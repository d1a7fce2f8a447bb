format: 2
id: slope-forced
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
  formula: "r >= 2 and c > 0 implies (forall k >= 1: (forall n >= r: E(k, n)) implies c = 1/alpha)"
proof:
  uses:
    - name: theorem_7
      id: theorem-7
      arbitrary: [integer r, real c, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
      formula: "r >= 2 and c > 0 implies (forall k >= 1: (forall N: exists n >= N: E(k, n)) implies c = 1/alpha)"
  steps:
    - "have goal: r >= 2 and c > 0 implies (forall k >= 1: (forall n >= r: E(k, n)) implies c = 1/alpha)"
    - "obtain h: k from goal.3"
    - "have holds: forall n >= r: E(k, n)"
    - contradiction h.2, holds
    - "case h1: 2 of holds(r)"
    - arithmetic h1
    - "have h2: forall N: exists n >= N: E(k, n)"
    - "obtain h3: N from h2"
    - "case h4: 2 of h3(N)"
    - arithmetic h4
    - "have h5: not N >= r"
    - "case h6: 2 of holds(N)"
    - contradiction h6, h5
    - "have h7: iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*N)), floor(d + c*x)) = iterate(x, k - 1, N, floor(d + c*x))"
    - contradiction h6, h7
    - contradiction h4, h7
    - "have h6: iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + r*c)), floor(d + c*x)) = iterate(x, k - 1, r, floor(d + c*x))"
    - contradiction h1, h6
    - "case h7: 2 of h3(r)"
    - arithmetic tight(h5) + tight(h7)
    - contradiction h7, h6
    - "case h3: 3 of theorem_7(r, c, d)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "case h4: 3 of h3(k)"
    - contradiction h4, h.1
    - contradiction h4, h2
    - contradiction h4, h.3
    - "aside h: 2 > r or 0 >= c or (forall k: 1 > k or (forall n: r > n or k >= 0 and k >= 1) and ((exists n: n >= r and iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) != iterate(x, k - 1, n, floor(d + c*x))) or r >= 0 and sqrt(r) != 0))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: k from h.3"
    - "case h6: 1 of h5.2"
    - "case h7: 2 of h6.2"
    - arithmetic h.1 + tight(h7)
    - arithmetic h4 + (-1)*h7
    - "obtain h7: n from h6"
    - "case h8: 2 of h7.2"
    - arithmetic h5.1 + tight(h8)
    - contradiction h8, h5.1
