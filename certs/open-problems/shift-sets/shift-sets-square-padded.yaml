format: 2
id: shift-sets-square-padded
kind: derivation
cites: Cloitre 2026, Problem 2, square orders, with zeros before n = 1
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - padded(n) = if(n < 1, 0, a(n))
    - "PaddedE(k, n) := iterate(x, k, sum(j, 0, r - 1, padded(n - j)), padded(x)) = iterate(x, k - 1, n, padded(x))"
    - "Inside(t) := mod(t, 2) = 1 and (r - 1)/(2*t) <= d < (r + 1)/(2*t)"
  formula: "forall t >= 1: r = t^2 implies (forall k >= 1: (forall n >= r: PaddedE(k, n)) iff Inside(t))"
proof:
  uses:
    - name: padding_harmless
      id: padding-harmless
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
    - name: shift_sets_square
      id: shift-sets-square
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - A(k, n) = iterate(x, k, n, a(x))
        - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
        - "Solves(k) := forall n >= r: E(k, n)"
        - "FailsOften(k) := forall m: exists n >= m: not E(k, n)"
        - "Inside(t) := mod(t, 2) = 1 and (r - 1)/(2*t) <= d < (r + 1)/(2*t)"
      formula: "forall t >= 1: r = t^2 implies (forall k >= 1: (Solves(k) iff Inside(t)) and (Inside(t) implies a(1) >= 1) and (not Inside(t) implies FailsOften(k)))"
  steps:
    - "have goal: forall t >= 1: r = t^2 implies (forall k >= 1: (forall n >= r: PaddedE(k, n)) iff Inside(t))"
    - "obtain h: t from goal"
    - "obtain h1: k from h.3"
    - "have h2: r >= 1"
    - arithmetic tight(h2) + 2*h.1 + (t - 1)^2 + h.2
    - "case h3: 2 of padding_harmless(r, d)"
    - contradiction h3, h2
    - "case h4: 3 of shift_sets_square(r, d, t)"
    - contradiction h4, h.1
    - contradiction h4, h.2
    - "case h5: 2 of h4(k)"
    - contradiction h5, h1.1
    - "case h6: 2 of h5.4"
    - "case h7: 4 of h5.3"
    - contradiction h7, h6.1
    - contradiction h7, h6.2
    - contradiction h7, h6.3
    - "case h8: 4 of h5.2"
    - contradiction h8, h6.1
    - contradiction h8, h6.2
    - contradiction h8, h6.3
    - "case h9: 3 of h3(k)"
    - contradiction h9, h1.1
    - "case h10: 2 of h9.1"
    - contradiction h10, h7
    - contradiction h10, h8
    - "case h10: 2 of h9.2"
    - contradiction h10, h8
    - "case h11: 2 of h1.2"
    - contradiction h11.2, h6
    - contradiction h11.4, h10
    - "case h7: 3 of h3(k)"
    - contradiction h7, h1.1
    - contradiction h7.2, h6
    - "case h8: 2 of h7.2"
    - "case h9: 1 of h7.1"
    - contradiction h9, h8
    - "case h10: 2 of h1.2"
    - contradiction h10.1, h9
    - "case h11: 4 of h5.2"
    - contradiction h11, h10.1
    - contradiction h11, h10.2
    - contradiction h11, h10.3
    - contradiction h11, h8
    - "case h9: 2 of h7.1"
    - contradiction h9, h8
    - "case h10: 2 of h5.1"
    - contradiction h10, h9
    - "case h11: 2 of h1.2"
    - contradiction h11.2, h10
    - contradiction h11.4, h8
    - "aside h: forall t: 1 > t or r != t^2 or (forall k: 1 > k or (forall n: r > n or (forall j: 0 > j or j + 1 > r or j + 1 > n or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: 1 > x or r >= 0 and sqrt(r) != 0) and k >= 1) and (t != 2*floor(t/2) + 1 or 2*t != 0))"
    - "obtain h1: t from h"
    - "obtain h2: k from h1.3"
    - "case h3: 1 of h2.2"
    - arithmetic 2*h1.1 + (-1)*h3.2
    - "obtain h4: n from h3"
    - "case h5: 3 of h4.2"
    - "obtain h6: j from h5"
    - "aside h7: r >= 0"
    - arithmetic h6.1 + h6.2 + tight(h7)
    - "case h8: 2 of root(r)"
    - contradiction h8, h7
    - "aside h9: r >= 1"
    - arithmetic h6.1 + h6.2 + tight(h9)
    - "aside h10: sqrt(r) >= 1"
    - arithmetic h10 + h9 + h8.1*h10 + h8.2
    - "case h11: 2 of h6.4"
    - arithmetic h6.1 + h6.2 + tight(h11)
    - arithmetic h10 + (-1)*h11
    - arithmetic h2.1 + tight(h5)
    - contradiction h5, h2.1
    - "obtain h6: x from h5"
    - "case h7: 2 of h6.2"
    - arithmetic tight(h7) + (t)^2 + h1.2
    - "aside h8: r >= 0"
    - arithmetic 2*h1.1 + (t - 1)^2 + tight(h8) + h1.2
    - "case h9: 2 of root(r)"
    - contradiction h9, h8
    - "aside h10: r >= 1"
    - arithmetic 2*h1.1 + (t - 1)^2 + tight(h10) + h1.2
    - "aside h11: sqrt(r) >= 1"
    - arithmetic h11 + h10 + h9.1*h11 + h9.2
    - arithmetic (-1)*h7 + h11
