format: 2
id: theorem-7-padded
kind: derivation
cites: Cloitre 2026, Theorem 7, with zeros before n = 1
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(c*n + d)
    - padded(k) = if(k < 1, 0, a(k))
    - PaddedS(n) = sum(j, 0, r - 1, padded(n - j))
    - "PaddedE(k, n) := iterate(x, k, PaddedS(n), padded(x)) = iterate(x, k - 1, n, padded(x))"
  formula: "r >= 2 and c > 0 implies (forall k >= 1: (forall N: exists n >= N: PaddedE(k, n)) implies c = 1/alpha)"
proof:
  uses:
    - name: padding_eventually
      id: padding-eventually
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
        - padded(k) = if(k < 1, 0, a(k))
        - PaddedS(n) = sum(j, 0, r - 1, padded(n - j))
        - "PaddedE(k, n) := iterate(x, k, PaddedS(n), padded(x)) = iterate(x, k - 1, n, padded(x))"
      formula: "r >= 1 and c > 0 implies (forall k >= 1: exists N: forall n >= N: PaddedE(k, n) iff E(k, n))"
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
    - let S(n) = sum(j, 0, r - 1, a(n - j))
    - "let E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
    - "have goal: r >= 2 and c > 0 implies (forall k >= 1: (forall N: exists n >= N: PaddedE(k, n)) implies c = 1/alpha)"
    - "obtain h: k from goal.3"
    - "have often: forall N: exists n >= N: PaddedE(k, n)"
    - contradiction h.2, often
    - "case h1: 3 of padding_eventually(r, c, d)"
    - arithmetic goal.1 + tight(h1)
    - contradiction h1, goal.2
    - "case h2: 2 of h1(k)"
    - contradiction h2, h.1
    - "have h3: exists M: forall n >= M: PaddedE(k, n) iff E(k, n)"
    - contradiction h2, h3
    - "obtain h4: M from h3"
    - "have h5: forall N: exists n >= N: E(k, n)"
    - "obtain h6: N from h5"
    - "have h7: exists n: n >= max(M, N) and PaddedE(k, n)"
    - contradiction often(if(N > M, N, M)), h7
    - "obtain h8: n from h7"
    - "fact h9: branch[: N > M]"
    - "have h10: iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) = iterate(x, k - 1, n, floor(d + c*x))"
    - "case h11: 1 of h4(n)"
    - "case h12: 2 of h11.1"
    - contradiction h12, h8.2
    - contradiction h12, h10
    - "case h12: 2 of h9(N, M)"
    - arithmetic h8.1 + tight(h11) + tight(h12.1) + h12.2
    - arithmetic h8.1 + tight(h11) + h12.2
    - "case h11: 1 of h6(n)"
    - contradiction h11, h10
    - "case h12: 2 of h9(N, M)"
    - arithmetic h8.1 + tight(h11) + h12.2
    - arithmetic h8.1 + tight(h11) + h12.1 + h12.2
    - "case h6: 3 of theorem_7(r, c, d)"
    - contradiction h6, goal.1
    - contradiction h6, goal.2
    - "case h7: 3 of h6(k)"
    - contradiction h7, h.1
    - contradiction h7, h5
    - contradiction h7, h.3
    - "aside h: 2 > r or 0 >= c or (forall k: 1 > k or (forall N: forall n: N > n or k >= 0 and k >= 1) and ((exists N: forall n: N > n or iterate(x, k, sum(j, 0, r - 1, if(j + 1 > n, 0, floor(d - c*j + c*n))), if(1 > x, 0, floor(d + c*x))) != iterate(x, k - 1, n, if(1 > x, 0, floor(d + c*x)))) or r >= 0 and sqrt(r) != 0))"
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
    - "obtain h7: N from h6"
    - "obtain h8: n from h7"
    - "case h9: 2 of h8.2"
    - arithmetic h5.1 + tight(h9)
    - contradiction h9, h5.1
