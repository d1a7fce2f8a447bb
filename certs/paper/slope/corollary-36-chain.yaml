format: 2
id: corollary-36-chain
kind: derivation
cites: Cloitre 2026, Corollary 36, the chain
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "W(k) := a(1) >= 1 and (forall n >= r: iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x)))"
  formula: "r >= 2 implies (forall k >= 1: W(k) implies W(k + 1))"
proof:
  uses:
    - name: corollary_36
      id: corollary-36
      arbitrary: [integer r, function a(x)]
      defs:
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
      formula: "forall k >= 1: (forall n >= r: E(k, n)) implies (forall n >= r: E(k + 1, n))"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 implies (forall k >= 1: W(k) implies W(k + 1))"
    - "obtain h: k from goal.2"
    - "case h1: 2 of h.4"
    - contradiction h1, h.2
    - "case h2: 3 of corollary_36[x: floor(d + t*x)](r, k)"
    - contradiction h2, h.1
    - contradiction h2, h.3
    - contradiction h1, h2
    - let t1 = floor(t + d)
    - "aside h: 2 > r or (forall k: 1 > k or r >= 0 and sqrt(r) != 0 and (1 > t1 or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1)) and (1 > t1 or (exists n: n >= r and iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n, floor(d + t*x))) or r >= 0 and sqrt(r) != 0 and (1 > t1 or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k + 1 >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 0))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: k from h.2"
    - "case h6: 4 of h5.2"
    - arithmetic h.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
    - "obtain h7: n from h6.2"
    - "case h8: 3 of h7.2"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h.1 + tight(h10)
    - arithmetic h4 + (-1)*h10
    - arithmetic h5.1 + tight(h8)
    - contradiction h8, h5.1
    - "obtain h9: x from h8"
    - "case h10: 2 of h9"
    - arithmetic h.1 + tight(h10)
    - arithmetic h4 + (-1)*h10
    - "case h7: 3 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h4 + (-1)*h7
    - "obtain h8: n from h7.2"
    - "case h9: 3 of h8.2"
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h4 + (-1)*h11
    - arithmetic h5.1 + tight(h9)
    - arithmetic h5.1 + tight(h9)
    - "obtain h10: x from h9"
    - "case h11: 2 of h10"
    - arithmetic h.1 + tight(h11)
    - arithmetic h4 + (-1)*h11
