format: 2
id: constant-solves
kind: derivation
cites: Cloitre 2026, constant sequences
claim:
  arbitrary: [integer r, integer m]
  defs:
    - b(n) = if(n < 1, 0, m)
    - B(k, n) = iterate(x, k, n, b(x))
  formula: "r >= 2 and m >= 1 implies (forall k >= 2: forall n >= r: B(k, sum(j, 0, r - 1, b(n - j))) = B(k - 1, n))"
proof:
  uses:
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
  steps:
    - "have goal: r >= 2 and m >= 1 implies (forall k >= 2: forall n >= r: B(k, sum(j, 0, r - 1, b(n - j))) = B(k - 1, n))"
    - "have constant: forall i >= 1: forall real y >= 1: B(i, y) = m"
    - "obtain h: i0 from constant"
    - "aside h1: i0 >= 1"
    - contradiction h.1, h1
    - "case h2: 4 of induction[i: i >= 1 and (exists real y: y >= 1 and iterate(x, i, y, if(1 > x, 0, m)) != m)](1, i0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: i from h2"
    - "obtain h4: y from h3.3"
    - "fact h5: iterate_last[x: if(1 > x, 0, m)]"
    - "case h6: 2 of h5(y, 1)"
    - arithmetic h6
    - "case h7: 2 of branch[: 1 > iterate(x, 0, y, if(1 > x, 0, m))](0, m)"
    - "arithmetic h4.1 + iterate_none[x: if(1 > x, 0, m)](y) + h7.1"
    - "have h8: not i = 1"
    - "case h9: 2 of equals[z: iterate(x, z, y, if(1 > x, 0, m))](i, 1)"
    - contradiction h9, h8
    - "case h10: 2 of h4.2"
    - arithmetic h10 + h9 + h6 + h7.2
    - arithmetic h10 + (-1)*h9 + (-1)*h6 + (-1)*h7.2
    - "case h9: 2 of h8"
    - contradiction h9, h3.1
    - "case h10: 4 of h3.4(i - 1)"
    - arithmetic tight(h9) + tight(h10)
    - arithmetic h10
    - arithmetic tight(h9) + tight(h10)
    - "case h11: 2 of h10(y)"
    - contradiction h11, h4.1
    - "case h12: 2 of branch[: 1 > iterate(x, i - 1, y, if(1 > x, 0, m))](0, m)"
    - arithmetic goal.2 + h11 + h12.1
    - "case h13: 2 of h5(y, i)"
    - contradiction h13, h3.1
    - "case h14: 2 of h4.2"
    - arithmetic h14 + h12.2 + h13
    - arithmetic h14 + (-1)*h12.2 + (-1)*h13
    - "obtain h: k from goal.3"
    - "obtain h1: n from h.2"
    - "have h2: sum(j, 0, r - 1, b(n - j)) >= 1"
    - "case h3: 2 of sum_at_least[j: if(j + 1 > n, 0, m)](1, 0, r - 1)"
    - arithmetic goal.1 + tight(h3)
    - arithmetic tight(h2) + goal.1 + h3
    - "obtain h4: i from h3"
    - "case h5: 2 of branch[: i + 1 > n](0, m)"
    - arithmetic h1.1 + h4.2 + tight(h5.1)
    - arithmetic goal.2 + tight(h4.3) + h5.2
    - "case h3: 2 of constant(k - 1)"
    - contradiction h3, h.1
    - "case h4: 2 of h3(n)"
    - arithmetic goal.1 + h1.1 + tight(h4)
    - "case h5: 2 of constant(k)"
    - arithmetic h.1 + tight(h5)
    - "case h6: 2 of h5(sum(j, 0, r - 1, if(j + 1 > n, 0, m)))"
    - contradiction h6, h2
    - "case h7: 2 of h1.2"
    - arithmetic (-1)*h4 + h6 + tight(h7)
    - arithmetic h4 + (-1)*h6 + tight(h7)
    - "aside h: 2 > r or 1 > m or (forall k: 2 > k or (forall n: r > n or k >= 0 and k >= 1))"
    - "obtain h1: k from h.3"
    - "obtain h2: n from h1.2"
    - "case h3: 2 of h2.2"
    - arithmetic h1.1 + tight(h3)
    - arithmetic h1.1 + tight(h3)
