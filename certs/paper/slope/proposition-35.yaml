format: 2
id: proposition-35
kind: derivation
cites: Cloitre 2026, Proposition 35
claim:
  arbitrary: [integer r, function a(x)]
  defs:
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
    - mu(n) = a(S(n)) - n
  formula: "forall k >= 1: (forall n >= r: E(k, n)) iff (forall n >= r: iterate(x, k - 1, n + mu(n), a(x)) = iterate(x, k - 1, n, a(x)))"
proof:
  uses:
    - name: iterate_inner
      id: iterate-inner
      arbitrary: [function f(x)]
      formula: "forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
  steps:
    - "have goal: forall k >= 1: (forall n >= r: E(k, n)) iff (forall n >= r: iterate(x, k - 1, n + mu(n), a(x)) = iterate(x, k - 1, n, a(x)))"
    - "obtain h: k from goal"
    - "case h1: 2 of iterate_inner[x: a(x)](k - 1)"
    - contradiction h1, h.1
    - "have h2: forall n: iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n + mu(n), a(x))"
    - "obtain h3: n from h2"
    - contradiction h1(sum(j, 0, r - 1, a(n - j))), h3
    - "case h3: 2 of h.2"
    - "obtain h4: n from h3.2"
    - "case h5: 2 of h3.1(n)"
    - contradiction h5, h4.1
    - "case h6: 2 of h4.2"
    - arithmetic h6 + (-1)*h2(n) + h5
    - arithmetic h6 + h2(n) + (-1)*h5
    - "obtain h4: n from h3.2"
    - "case h5: 2 of h3.1(n)"
    - contradiction h5, h4.1
    - "case h6: 2 of h4.2"
    - arithmetic h6 + h2(n) + h5
    - arithmetic h6 + (-1)*h2(n) + (-1)*h5
    - "aside h: forall k: 1 > k or (forall n: r > n or k >= 0 and k >= 1) and (forall n: r > n or k >= 1)"
    - "obtain h1: k from h"
    - "case h2: 2 of h1.2"
    - "obtain h3: n from h2"
    - "case h4: 2 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - contradiction h4, h1.1
    - "obtain h3: n from h2"
    - contradiction h3.2, h1.1
