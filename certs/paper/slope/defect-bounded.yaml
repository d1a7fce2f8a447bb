format: 2
id: defect-bounded
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
  formula: "c > 0 implies (forall k >= 1: exists real B: forall n: E(k, n) implies -B <= a(S(n)) - n <= B)"
proof:
  uses:
    - name: iterate_inner
      id: iterate-inner
      arbitrary: [function f(x)]
      formula: "forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
    - name: iterate_stretches
      id: iterate-stretches
      arbitrary: [real c, real d]
      defs:
        - a(n) = floor(c*n + d)
      formula: "c > 0 implies (forall k >= 0: exists real p, B: p > 0 and (forall real u, v: p*(u - v) - B <= iterate(x, k, u, a(x)) - iterate(x, k, v, a(x))))"
  steps:
    - "have goal: c > 0 implies (forall k >= 1: exists real B: forall n: E(k, n) implies -B <= a(S(n)) - n <= B)"
    - "obtain h: k from goal.2"
    - "case h1: 2 of iterate_stretches(c, d)"
    - contradiction h1, goal.1
    - "case h2: 2 of h1(k - 1)"
    - contradiction h2, h.1
    - "have h3: exists real p: exists real B: p > 0 and (forall real u, v: p*(u - v) - B <= iterate(x, k - 1, u, a(x)) - iterate(x, k - 1, v, a(x)))"
    - contradiction h2, h3
    - "obtain h4: p from h3"
    - "obtain h5: B from h4"
    - "aside h6: p != 0"
    - arithmetic (-1)*h6 + h5.1
    - "case h7: 2 of quotient(p)"
    - contradiction h7, h6
    - "have stretch: forall real u, v: iterate(x, k - 1, u, a(x)) = iterate(x, k - 1, v, a(x)) implies u - v <= B/p"
    - "obtain h8: u from stretch"
    - "obtain h9: v from h8"
    - "have h10: p*(u - v) <= B"
    - arithmetic h10 + (-1)*h9.1 + h5.2(u, v)
    - arithmetic h10 + h9.2*h5.1 + (B)*h7
    - "case h8: 2 of iterate_inner[x: floor(d + c*x)](k - 1)"
    - contradiction h8, h.1
    - "have h9: forall n: iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) != iterate(x, k - 1, n, floor(d + c*x)) or floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n))) + B/p >= n and n + B/p >= floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))"
    - "obtain h10: n from h9"
    - let t = sum(j, 0, r - 1, floor(d - c*j + c*n))
    - let t1 = floor(d + c*t)
    - "fact h11: h8(t)"
    - "case h12: 2 of stretch(n, t1)"
    - "case h13: 2 of h12"
    - arithmetic (-1)*h10.1 + h11 + tight(h13)
    - arithmetic h10.1 + (-1)*h11 + tight(h13)
    - "case h13: 2 of stretch(t1, n)"
    - "case h14: 2 of h13"
    - arithmetic h10.1 + (-1)*h11 + tight(h14)
    - arithmetic (-1)*h10.1 + h11 + tight(h14)
    - "case h14: 2 of h10.2"
    - contradiction h14, h12
    - contradiction h14, h13
    - contradiction h.2(B/p), h9
    - "aside h: 0 >= c or (forall k: 1 > k or (forall real B: forall n: k >= 0 and k >= 1))"
    - "obtain h1: k from h.2"
    - "obtain h2: B from h1.2"
    - "obtain h3: n from h2"
    - "case h4: 2 of h3"
    - arithmetic h1.1 + tight(h4)
    - contradiction h4, h1.1
