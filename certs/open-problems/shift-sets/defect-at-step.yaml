format: 2
id: defect-at-step
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - A(k, n) = iterate(x, k, n, a(x))
    - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
    - "Step(k, n) := A(k, n - 1) < A(k, n)"
  formula: "r >= 1 implies (forall k >= 0: forall n: Step(k, n) implies (E(k + 1, n) implies a(S(n)) >= n) and (E(k + 1, n - 1) implies a(S(n - 1)) <= n - 1))"
proof:
  uses:
    - name: iterate_inner
      id: iterate-inner
      arbitrary: [function f(x)]
      formula: "forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
    - name: iterate_rises
      id: iterate-rises
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - A(k, n) = iterate(x, k, n, a(x))
      formula: "r >= 1 implies (forall k >= 0: forall real u, v: u <= v implies A(k, u) <= A(k, v))"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 1 implies (forall k >= 0: forall n: Step(k, n) implies (E(k + 1, n) implies a(S(n)) >= n) and (E(k + 1, n - 1) implies a(S(n - 1)) <= n - 1))"
    - "obtain h: k from goal.2"
    - "obtain h1: n from h.2"
    - "case h2: 2 of iterate_rises(r, d)"
    - contradiction h2, goal.1
    - "case h3: 2 of h2(k)"
    - contradiction h3, h.1
    - "case h4: 2 of iterate_inner[x: floor(d + t*x)](k)"
    - contradiction h4, h.1
    - "have h5: E(k + 1, n) implies a(S(n)) >= n"
    - let t1 = sum(j, 0, r - 1, floor(d - t*j + t*n))
    - "case h6: 2 of h3(floor(d + t*t1), n - 1)"
    - arithmetic tight(h5.2) + tight(h6)
    - arithmetic tight(h1.1) + h5.1 + h6 + (-1)*h4(t1)
    - "have h6: E(k + 1, n - 1) implies a(S(n - 1)) <= n - 1"
    - let t1 = sum(j, 0, r - 1, floor(d - t - t*j + t*n))
    - "case h7: 2 of h3(n, floor(d + t*t1))"
    - arithmetic tight(h6.2) + tight(h7)
    - arithmetic tight(h1.1) + (-1)*h6.1 + h7 + h4(t1)
    - "case h7: 2 of h1.2"
    - contradiction h7, h5
    - contradiction h7, h6
    - "aside h: 1 > r or (forall k: 0 > k or (forall n: k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and (iterate(x, k, n - 1, floor(d + t*x)) >= iterate(x, k, n, floor(d + t*x)) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k + 1 >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 0 and (iterate(x, k + 1, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) != iterate(x, k, n, floor(d + t*x)) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0) and (iterate(x, k + 1, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) = iterate(x, k, n, floor(d + t*x)) and n > floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n))) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k + 1 >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 0 and (iterate(x, k + 1, sum(j, 0, r - 1, floor(d - t - t*j + t*n)), floor(d + t*x)) != iterate(x, k, n - 1, floor(d + t*x)) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: k from h.2"
    - "obtain h5: n from h4.2"
    - "case h6: 3 of h5"
    - contradiction h6, h4.1
    - "obtain h7: x from h6"
    - "case h8: 2 of h7"
    - arithmetic h.1 + tight(h8)
    - arithmetic h3 + (-1)*h8
    - "case h7: 6 of h6.2"
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
    - arithmetic h4.1 + tight(h7)
    - "obtain h8: x from h7"
    - "case h9: 2 of h8"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
    - contradiction h7, h4.1
    - "case h8: 1 of h7.2"
    - arithmetic h.1 + tight(h8)
    - arithmetic h3 + (-1)*h8
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - "case h8: 5 of h7.2"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - arithmetic h4.1 + tight(h8)
    - "obtain h9: x from h8"
    - "case h10: 2 of h9"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
    - contradiction h8, h4.1
    - "case h9: 1 of h8.2"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h3 + (-1)*h11
