format: 2
id: padding-harmless
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - A(k, n) = iterate(x, k, n, a(x))
    - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
    - padded(n) = if(n < 1, 0, a(n))
    - "PaddedE(k, n) := iterate(x, k, sum(j, 0, r - 1, padded(n - j)), padded(x)) = iterate(x, k - 1, n, padded(x))"
    - "Solves(k) := forall n >= r: E(k, n)"
    - "FailsOften(k) := forall m: exists n >= m: not E(k, n)"
  formula: "r >= 1 implies (forall k >= 1: a(1) >= 1 and Solves(k) or FailsOften(k) implies ((forall n >= r: PaddedE(k, n)) iff Solves(k)))"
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
    - name: padding_unreached
      id: padding-unreached
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - A(k, n) = iterate(x, k, n, a(x))
        - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
        - padded(n) = if(n < 1, 0, a(n))
        - "PaddedE(k, n) := iterate(x, k, sum(j, 0, r - 1, padded(n - j)), padded(x)) = iterate(x, k - 1, n, padded(x))"
      formula: "r >= 1 and a(1) >= 1 implies (forall k >= 1: forall n >= r: PaddedE(k, n) iff E(k, n))"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 1 implies (forall k >= 1: a(1) >= 1 and Solves(k) or FailsOften(k) implies ((forall n >= r: PaddedE(k, n)) iff Solves(k)))"
    - "obtain h: k from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "aside h4: sqrt(r) > 0"
    - arithmetic h3 + h4
    - "aside h5: sqrt(r) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(r))"
    - contradiction h6, h5
    - "aside h7: t > 0"
    - arithmetic h4*h7 + h6
    - "have h8: not a(1) >= 1"
    - "case h9: 3 of padding_unreached(r, d)"
    - contradiction h9, goal.1
    - contradiction h9, h8
    - "case h10: 2 of h9(k)"
    - contradiction h10, h.1
    - "case h11: 2 of h.3"
    - "obtain h12: n from h11.2"
    - "case h13: 2 of h11.1(n)"
    - contradiction h13, h12.1
    - "case h14: 2 of h10(n)"
    - contradiction h14, h12.1
    - "case h15: 2 of h14.1"
    - contradiction h15, h13
    - contradiction h15, h12.2
    - "obtain h12: n from h11.2"
    - "case h13: 2 of h11.1(n)"
    - contradiction h13, h12.1
    - "case h14: 2 of h10(n)"
    - contradiction h14, h12.1
    - "case h15: 2 of h14.2"
    - contradiction h15, h13
    - contradiction h15, h12.2
    - "case h9: 2 of h.2"
    - contradiction h9.1, h8
    - "have often: FailsOften(k)"
    - contradiction h9, often
    - "have h10: 1/alpha > 0"
    - contradiction h7, h10
    - "case h11: 3 of padding_eventually(r, t, d)"
    - contradiction h11, goal.1
    - contradiction h11, h10
    - "case h12: 2 of h11(k)"
    - contradiction h12, h.1
    - "have h13: exists N: forall n >= N: PaddedE(k, n) iff E(k, n)"
    - contradiction h12, h13
    - "obtain h14: N from h13"
    - "have h15: exists n: n >= max(N, r) and not E(k, n)"
    - contradiction often(if(r > N, r, N)), h15
    - "obtain h16: n from h15"
    - "fact h17: branch[: r > N]"
    - "have h18: not PaddedE(k, n)"
    - "case h19: 1 of h14(n)"
    - "case h20: 2 of h19.1"
    - contradiction h20, h18
    - contradiction h20, h16.2
    - "case h20: 2 of h17(r, N)"
    - arithmetic h16.1 + tight(h19) + tight(h20.1) + h20.2
    - arithmetic h16.1 + tight(h19) + h20.2
    - "case h19: 2 of h.3"
    - "case h20: 1 of h19.1(n)"
    - contradiction h20, h18
    - "case h21: 2 of h17(r, N)"
    - arithmetic h16.1 + tight(h20) + h21.2
    - arithmetic h16.1 + tight(h20) + h21.1 + h21.2
    - contradiction often(r), h19.1
    - let t1 = floor(t + d)
    - "aside h: 1 > r or (forall k: 1 > k or r >= 0 and sqrt(r) != 0 and (1 > t1 or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1)) and (t1 >= 1 and (forall n: r > n or iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) = iterate(x, k - 1, n, floor(d + t*x))) or (forall m: forall n: m > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1)) and ((1 > t1 or (exists n: n >= r and iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n, floor(d + t*x)))) and (exists m: forall n: m > n or iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) = iterate(x, k - 1, n, floor(d + t*x))) or (forall n: r > n or (forall j: 0 > j or j + 1 > r or j + 1 > n or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: 1 > x or r >= 0 and sqrt(r) != 0) and k >= 1) and (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: k from h.2"
    - "case h5: 5 of h4.2"
    - arithmetic h.1 + tight(h5)
    - arithmetic h3 + (-1)*h5
    - "obtain h6: n from h5.2"
    - "case h7: 3 of h6.2"
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
    - arithmetic h4.1 + tight(h7)
    - contradiction h7, h4.1
    - "obtain h8: x from h7"
    - "case h9: 2 of h8"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
    - "obtain h6: m from h5.2"
    - "obtain h7: n from h6"
    - "case h8: 3 of h7.2"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - arithmetic h4.1 + tight(h8)
    - contradiction h8, h4.1
    - "obtain h9: x from h8"
    - "case h10: 2 of h9"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - "case h6: 2 of h5.2"
    - "obtain h7: n from h6"
    - "case h8: 3 of h7.2"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.4"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - arithmetic h4.1 + tight(h8)
    - contradiction h8, h4.1
    - "obtain h9: x from h8"
    - "case h10: 2 of h9.2"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - "obtain h7: n from h6"
    - "case h8: 3 of h7.2"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - arithmetic h4.1 + tight(h8)
    - contradiction h8, h4.1
    - "obtain h9: x from h8"
    - "case h10: 2 of h9"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
