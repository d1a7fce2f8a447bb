format: 2
id: constant-between
kind: derivation
cites: Cloitre 2026, after Corollary 36
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
    - mu(n) = a(S(n)) - n
  formula: "r >= 2 and c > 0 implies (forall k >= 1: forall n, m: E(k, n) and (n <= m <= n + mu(n) or n + mu(n) <= m <= n) implies iterate(x, k - 1, m, a(x)) = iterate(x, k - 1, n, a(x)))"
proof:
  uses:
    - name: beatty_monotone
      id: beatty-monotone
      arbitrary: [real c, real d]
      defs:
        - a(n) = floor(c*n + d)
      formula: "c > 0 implies (forall real u, v: u <= v implies a(u) <= a(v))"
    - name: iterate_inner
      id: iterate-inner
      arbitrary: [function f(x)]
      formula: "forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
    - name: iterate_monotone
      id: iterate-monotone
      arbitrary: [function f(x)]
      formula: "(forall real u, v: u <= v implies f(u) <= f(v)) implies (forall k >= 0: forall real u, v: u <= v implies iterate(x, k, u, f(x)) <= iterate(x, k, v, f(x)))"
  steps:
    - "have goal: r >= 2 and c > 0 implies (forall k >= 1: forall n, m: E(k, n) and (n <= m <= n + mu(n) or n + mu(n) <= m <= n) implies iterate(x, k - 1, m, a(x)) = iterate(x, k - 1, n, a(x)))"
    - "obtain h: k from goal.3"
    - "obtain h1: n from h.2"
    - "obtain h2: m from h1"
    - "case h3: 2 of beatty_monotone(c, d)"
    - contradiction h3, goal.2
    - "have rises: forall real u, v: u <= v implies iterate(x, k - 1, u, a(x)) <= iterate(x, k - 1, v, a(x))"
    - "case h4: 1 of iterate_monotone[x: floor(d + c*x)]"
    - "case h5: 2 of h4(k - 1)"
    - contradiction h5, h.1
    - contradiction h5, rises
    - contradiction h3, h4
    - "case h4: 2 of iterate_inner[x: floor(d + c*x)](k - 1)"
    - contradiction h4, h.1
    - let t = sum(j, 0, r - 1, floor(d - c*j + c*n))
    - "have h5: iterate(x, k - 1, a(S(n)), a(x)) = iterate(x, k - 1, n, a(x))"
    - "case h6: 2 of h5"
    - arithmetic h2.1 + (-1)*h4(t) + tight(h6)
    - arithmetic (-1)*h2.1 + h4(t) + tight(h6)
    - let t1 = floor(d + c*t)
    - "case h6: 2 of rises(t1, m)"
    - "case h7: 1 of h2.2"
    - contradiction h7.1, h6
    - "case h8: 2 of rises(m, t1)"
    - contradiction h8, h7.2
    - "case h9: 2 of rises(n, m)"
    - contradiction h9, h7.1
    - "case h10: 2 of h2.3"
    - contradiction h10, h9
    - arithmetic (-1)*h5 + h8 + tight(h10)
    - "case h7: 2 of h2.3"
    - arithmetic h5 + h6 + tight(h7)
    - "case h8: 1 of rises(m, t1)"
    - arithmetic (-1)*h5 + tight(h7) + h8
    - "case h9: 2 of h2.2"
    - contradiction h9.2, h8
    - "case h10: 2 of rises(m, n)"
    - contradiction h10, h9.2
    - contradiction h10, h7
    - "aside h: 2 > r or 0 >= c or (forall k: 1 > k or (forall n: forall m: k >= 0 and k >= 1 and (iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) != iterate(x, k - 1, n, floor(d + c*x)) or (n > m or m > floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))) and (floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n))) > m or m > n) or k >= 1)))"
    - "obtain h1: k from h.3"
    - "obtain h2: n from h1.2"
    - "obtain h3: m from h2"
    - "case h4: 3 of h3"
    - arithmetic h1.1 + tight(h4)
    - contradiction h4, h1.1
    - contradiction h4.3, h1.1
