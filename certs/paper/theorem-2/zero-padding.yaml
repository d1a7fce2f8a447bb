format: 2
id: zero-padding
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - padded(k) = if(k < 1, 0, a(k))
  formula: "r >= 1 and c > 0 implies (forall n >= r: forall m >= 1: padded(sum(j, 0, r - 1, padded(n - j))) = m iff a(S(n)) = m)"
proof:
  uses:
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
  steps:
    - "have goal: r >= 1 and c > 0 implies (forall n >= r: forall m >= 1: padded(sum(j, 0, r - 1, padded(n - j))) = m iff a(S(n)) = m)"
    - "obtain h: n from goal.3"
    - "obtain h1: m from h.2"
    - "have same: sum(j, 0, r - 1, padded(n - j)) = S(n)"
    - "case h2: 1 of sum_equal[j: if(j + 1 > n, 0, floor(d + c*n - c*j))][j: floor(d + c*n - c*j)](0, r - 1)"
    - contradiction h2, same
    - "obtain h3: i from h2"
    - "case h4: 2 of branch[: i + 1 > n](0, floor(d + c*n - c*i))"
    - arithmetic h.1 + h3.2 + tight(h4.1)
    - contradiction h4.2, h3.3
    - let t = sum(j, 0, r - 1, if(j + 1 > n, 0, floor(d - c*j + c*n)))
    - let t1 = floor(d + c*t)
    - "fact h2: branch[: 1 > t]"
    - "fact h3: floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))"
    - "have h4: not S(n) >= 1"
    - "case h5: 2 of h2(0, t1)"
    - arithmetic same + h4 + tight(h5.1)
    - "fact h6: floor(d + c*t)"
    - "case h7: 2 of h1.2"
    - "case h8: 2 of h7.2"
    - arithmetic h6.1 + h3.2 + (-1)*h5.2 + h7.1 + tight(h8) + (-c)*same
    - arithmetic h6.2 + h3.1 + h5.2 + (-1)*h7.1 + tight(h8) + (c)*same
    - "case h8: 2 of h7.2"
    - arithmetic h6.2 + h3.1 + h5.2 + h7.1 + tight(h8) + (c)*same
    - arithmetic h6.1 + h3.2 + (-1)*h5.2 + (-1)*h7.1 + tight(h8) + (-c)*same
    - "case h5: 2 of sum_at_least[j: floor(d + c*n - c*j)](1, 0, r - 1)"
    - arithmetic goal.1 + tight(h5)
    - arithmetic goal.1 + tight(h4) + h5
    - "have h6: a(S(n)) < 1"
    - "have h7: d >= 1"
    - arithmetic h7 + h6 + h3.1 + tight(h4)*goal.2
    - "obtain h8: j from h5"
    - arithmetic goal.2 + h7 + tight(h8.3) + floor(d + c*n - c*j).2 + goal.2*h8.2 + h.1*goal.2
    - "case h7: 1 of h2(0, t1)"
    - arithmetic (-1)*same + tight(h4) + h7.1
    - "case h8: 2 of h1.2"
    - arithmetic h1.1 + (-1)*h7.2 + h8.1
    - arithmetic h1.1 + tight(h6) + h8.1
