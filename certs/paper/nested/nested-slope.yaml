format: 2
id: nested-slope
kind: derivation
claim:
  arbitrary: [real c, real d, integer r]
  defs:
    - a(n) = floor(c*n + d)
    - "Nested(n) := a(a(sum(j, 0, r - 1, a(n - j)))) = a(n)"
  formula: "r >= 2 and c > 0 and (exists M: forall n >= M: Nested(n)) implies c = 1/sqrt(r)"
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
    - "have goal: r >= 2 and c > 0 and (exists M: forall n >= M: Nested(n)) implies c = 1/sqrt(r)"
    - let S(n) = sum(j, 0, r - 1, a(n - j))
    - "have h: exists M: forall n >= M: Nested(n)"
    - contradiction goal.3, h
    - "obtain h1: M from h"
    - "have h2: forall N: exists n >= N: iterate(x, 2, S(n), a(x)) = iterate(x, 1, n, a(x))"
    - "obtain h3: N from h2"
    - "have h4: exists n: n >= N and n >= M"
    - let t = if(N > M, N, M)
    - "have h5: t >= N and t >= M"
    - "fact h6: branch[: N > M]"
    - "case h7: 2 of h5"
    - "case h8: 2 of h6(N, M)"
    - arithmetic tight(h7) + h8.2
    - arithmetic tight(h7) + h8.1 + h8.2
    - "case h8: 2 of h6(N, M)"
    - arithmetic tight(h7) + tight(h8.1) + h8.2
    - arithmetic tight(h7) + h8.2
    - contradiction h4(t), h5
    - "obtain h5: n from h4"
    - let t = sum(j, 0, r - 1, floor(d - c*j + c*n))
    - "fact h6: iterate_last[x: floor(d + c*x)]"
    - "case h7: 2 of h6(t, 2)"
    - arithmetic h7
    - "case h8: 2 of h6(t, 1)"
    - arithmetic h8
    - let t1 = floor(d + c*t)
    - let t2 = iterate(x, 0, t, floor(d + c*x))
    - "fact h9: iterate_none[x: floor(d + c*x)]"
    - "aside h10: floor(d + c*t2) = t1"
    - "fact h11: floor(d + c*t)"
    - "fact h12: floor(d + c*t2)"
    - "case h13: 2 of h10"
    - arithmetic h11.1 + h12.2 + tight(h13) + (c)*h9(t)
    - arithmetic h11.2 + h12.1 + tight(h13) + (-c)*h9(t)
    - "case h11: 2 of h6(n, 1)"
    - arithmetic h11
    - "case h12: 2 of h1(n)"
    - contradiction h12, h5.2
    - let t3 = iterate(x, 0, n, floor(d + c*x))
    - "aside h13: floor(d + c*t3) = floor(d + c*n)"
    - "fact h14: floor(d + c*n)"
    - "fact h15: floor(d + c*t3)"
    - "case h16: 2 of h13"
    - arithmetic h14.1 + h15.2 + tight(h16) + (c)*h9(n)
    - arithmetic h14.2 + h15.1 + tight(h16) + (-c)*h9(n)
    - "have h14: iterate(x, 2, t, floor(d + c*x)) = iterate(x, 1, n, floor(d + c*x))"
    - "fact h15: floor(d + c*t1)"
    - "fact h16: floor(d + c*iterate(x, 1, t, floor(d + c*x)))"
    - "case h17: 2 of h14"
    - arithmetic h7 + (-1)*h11 + h15.1 + h16.2 + h12 + tight(h17) + (-1)*h13 + (c)*h8 + (c)*h10
    - arithmetic (-1)*h7 + h11 + h15.2 + h16.1 + (-1)*h12 + tight(h17) + h13 + (-c)*h8 + (-c)*h10
    - "case h15: 2 of h3(n)"
    - contradiction h15, h5.1
    - contradiction h15, h14
    - "case h3: 3 of theorem_7(r, c, d)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "case h4: 3 of h3(2)"
    - arithmetic h4
    - contradiction h4, h2
    - contradiction h4, goal.4
    - "aside h: 2 > r or 0 >= c or (forall M: exists n: n >= M and floor(d + c*floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))) != floor(d + c*n)) or r >= 0 and sqrt(r) != 0"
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
