format: 2
id: nested-padding-positive
kind: derivation
claim:
  arbitrary: [real c, real d, integer r]
  defs:
    - a(n) = floor(c*n + d)
    - padded(n) = if(n < 1, 0, a(n))
    - "Nested(n) := a(a(sum(j, 0, r - 1, a(n - j)))) = a(n)"
    - "PaddedNested(n) := padded(padded(sum(j, 0, r - 1, padded(n - j)))) = padded(n)"
  formula: "r >= 1 and c > 0 and c + d >= 1 implies (forall n >= r: PaddedNested(n) iff Nested(n))"
proof:
  uses:
    - name: padded_window
      id: padded-window
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - padded(k) = if(k < 1, 0, a(k))
        - PaddedS(n) = sum(j, 0, r - 1, padded(n - j))
      formula: "forall n >= r: PaddedS(n) = S(n)"
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
  steps:
    - "have goal: r >= 1 and c > 0 and c + d >= 1 implies (forall n >= r: PaddedNested(n) iff Nested(n))"
    - "obtain h: n from goal.4"
    - let S(n1) = sum(j, 0, r - 1, a(n1 - j))
    - "have positive: forall real m >= 1: padded(m) = a(m) and a(m) >= 1"
    - "obtain h1: m from positive"
    - "have h2: c*m >= c"
    - arithmetic h2 + h1.1*goal.2
    - "case h3: 2 of branch[: 1 > m](0, floor(d + c*m))"
    - contradiction h3.1, h1.1
    - "case h4: 2 of h1.2"
    - contradiction h4, h3.2
    - arithmetic goal.3 + h2 + floor(d + c*m).2 + tight(h4)
    - "have h1: S(n) >= 1"
    - "case h2: 2 of sum_at_least[j: floor(d + c*n - c*j)](1, 0, r - 1)"
    - arithmetic goal.1 + tight(h2)
    - arithmetic tight(h1) + goal.1 + h2
    - "obtain h3: j from h2"
    - arithmetic goal.3 + tight(h3.3) + floor(d + c*n - c*j).2 + goal.2*h3.2 + h.1*goal.2
    - "case h2: 2 of padded_window(r, c, d, n)"
    - contradiction h2, h.1
    - "have h3: sum(j, 0, r - 1, padded(n - j)) = S(n)"
    - contradiction h2, h3
    - let t = sum(j, 0, r - 1, if(j + 1 > n, 0, floor(d - c*j + c*n)))
    - let t1 = floor(d + c*t)
    - "case h4: 2 of branch[: 1 > t](0, t1)"
    - arithmetic h1 + h3 + tight(h4.1)
    - let t2 = sum(j, 0, r - 1, floor(d - c*j + c*n))
    - "case h5: 2 of positive(t2)"
    - contradiction h5, h1
    - "have h6: padded(sum(j, 0, r - 1, padded(n - j))) = a(S(n))"
    - "fact h7: floor(d + c*t)"
    - "fact h8: floor(d + c*t2)"
    - "case h9: 2 of h6"
    - arithmetic h7.2 + h8.1 + h4.2 + tight(h9) + (c)*h3
    - arithmetic h7.1 + h8.2 + (-1)*h4.2 + tight(h9) + (-c)*h3
    - let t3 = if(1 > t, 0, t1)
    - "case h7: 2 of branch[: 1 > t3](0, floor(d + c*t3))"
    - arithmetic h6 + h5.2 + tight(h7.1)
    - "have h8: padded(padded(sum(j, 0, r - 1, padded(n - j)))) = a(a(S(n)))"
    - "fact h9: floor(d + c*t3)"
    - "fact h10: floor(d + c*floor(d + c*t2))"
    - "case h11: 2 of h8"
    - arithmetic h9.2 + h10.1 + h7.2 + tight(h11) + (c)*h6
    - arithmetic h9.1 + h10.2 + (-1)*h7.2 + tight(h11) + (-c)*h6
    - "case h9: 2 of branch[: 1 > n](0, floor(d + c*n))"
    - arithmetic goal.1 + h.1 + tight(h9.1)
    - "case h10: 2 of h.2"
    - "case h11: 2 of h10.2"
    - arithmetic (-1)*h8 + h9.2 + h10.1 + tight(h11)
    - arithmetic h8 + (-1)*h9.2 + (-1)*h10.1 + tight(h11)
    - "case h11: 2 of h10.2"
    - arithmetic h8 + (-1)*h9.2 + h10.1 + tight(h11)
    - arithmetic (-1)*h8 + h9.2 + (-1)*h10.1 + tight(h11)
