format: 2
id: corollary-36
kind: derivation
cites: Cloitre 2026, Corollary 36
claim:
  arbitrary: [integer r, function a(x)]
  defs:
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
  formula: "forall k >= 1: (forall n >= r: E(k, n)) implies (forall n >= r: E(k + 1, n))"
proof:
  steps:
    - "have goal: forall k >= 1: (forall n >= r: E(k, n)) implies (forall n >= r: E(k + 1, n))"
    - "obtain h: k from goal"
    - "have holds: forall n >= r: E(k, n)"
    - contradiction h.2, holds
    - "obtain h1: n from h.3"
    - "case h2: 2 of holds(n)"
    - contradiction h2, h1.1
    - let t = sum(j, 0, r - 1, a(n - j))
    - "fact h3: iterate_last[x: a(x)]"
    - "case h4: 2 of h3(t, k + 1)"
    - arithmetic h.1 + tight(h4)
    - "case h5: 2 of h3(n, k)"
    - contradiction h5, h.1
    - let t1 = iterate(x, k, t, a(x))
    - let t2 = iterate(x, k - 1, n, a(x))
    - "aside h6: t2 = t1"
    - "case h7: 2 of h6"
    - arithmetic (-1)*h2 + h7
    - arithmetic h2 + h7
    - "case h7: 2 of equals[z: a(z)](t2, t1)"
    - contradiction h7, h6
    - "case h8: 2 of h1.2"
    - arithmetic h8 + h4 + (-1)*h5 + (-1)*h7
    - arithmetic h8 + (-1)*h4 + h5 + h7
    - "aside h: forall k: 1 > k or (forall n: r > n or k >= 0 and k >= 1) and ((exists n: n >= r and iterate(x, k, sum(j, 0, r - 1, a(n - j)), a(x)) != iterate(x, k - 1, n, a(x))) or (forall n: r > n or k + 1 >= 0 and k >= 0))"
    - "obtain h1: k from h"
    - "case h2: 2 of h1.2"
    - "obtain h3: n from h2"
    - "case h4: 2 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - contradiction h4, h1.1
    - "obtain h3: n from h2.2"
    - "case h4: 2 of h3.2"
    - arithmetic h1.1 + tight(h4)
    - arithmetic h1.1 + tight(h4)
