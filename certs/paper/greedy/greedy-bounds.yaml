format: 2
id: greedy-bounds
kind: derivation
claim:
  defs:
    - unit(n) = floor(iterate(x, n, 1, if(8*x <= n, 2*x, x)))
    - g(n) = if(n < 1, 0, if(n < 4, min(n, 2), max(unit(n) + floor((n + 1)/2), n - 2*unit(n))))
  formula: "forall n >= 4: 2*n/3 <= g(n) <= (3*n + 1)/4"
proof:
  uses:
    - name: greedy_pieces
      id: greedy-pieces
      defs:
        - unit(n) = floor(iterate(x, n, 1, if(8*x <= n, 2*x, x)))
        - g(n) = if(n < 1, 0, if(n < 4, min(n, 2), max(unit(n) + floor((n + 1)/2), n - 2*unit(n))))
        - "Power(p) := exists k >= 0: p = 2^k"
      formula: "forall p, n: Power(p) implies (4*p <= n <= 6*p + 1 implies g(n) = p + floor((n + 1)/2)) and (6*p <= n <= 8*p + 1 implies g(n) = n - 2*p)"
    - name: powers_of_two_cover
      id: powers-of-two-cover
      defs:
        - "Power(p) := exists k >= 0: p = 2^k"
      formula: "forall n >= 4: exists p: Power(p) and 4*p <= n < 8*p"
  steps:
    - "let Power(p) := exists k >= 0: p = 2^k"
    - "have goal: forall n >= 4: 2*n/3 <= g(n) <= (3*n + 1)/4"
    - "obtain h: n from goal"
    - "case h1: 2 of powers_of_two_cover(n)"
    - contradiction h1, h.1
    - "have h2: exists p: Power(p) and 4*p <= n < 8*p"
    - contradiction h1, h2
    - "obtain h3: p from h2"
    - "fact h4: floor(n/2 + 1/2)"
    - "aside h5: 2*floor(n/2 + 1/2) >= n"
    - arithmetic tight(h5) + 2*h4.2
    - "case h6: 2 of greedy_pieces(p, n)"
    - contradiction h6, h3.1
    - let t = floor(iterate(x, n, 1, if(n >= 8*x, 2*x, x)))
    - let t1 = if(1 > n, 0, if(4 > n, if(2 > n, n, 2), if(n > 3*t + floor(n/2 + 1/2), n - 2*t, t + floor(n/2 + 1/2))))
    - "have h7: not n < 6*p"
    - "case h8: 3 of h6.1"
    - contradiction h8, h3.2
    - arithmetic tight(h7) + tight(h8)
    - "have h9: g(n) = p + floor((n + 1)/2)"
    - contradiction h8, h9
    - "case h10: 2 of h.2"
    - "aside h11: 2*n >= 3*t1 + 1"
    - arithmetic tight(h11) + 3*h10
    - arithmetic tight(h7) + 6*h9 + 3*h5 + 2*h11
    - "aside h11: 4*t1 >= 3*n + 2"
    - arithmetic tight(h11) + 4*h10
    - "aside h12: 2*p >= floor(n/2 + 1/2)"
    - arithmetic (-4)*h9 + 6*h4.1 + h11 + 2*tight(h12)
    - arithmetic 3*h3.2 + (-4)*h9 + h11 + 4*h12
    - "case h8: 3 of h6.2"
    - contradiction h8, h7
    - arithmetic tight(h3.3) + tight(h8)
    - "have h9: g(n) = n - 2*p"
    - contradiction h8, h9
    - "case h10: 2 of h.2"
    - "aside h11: 2*n >= 3*t1 + 1"
    - arithmetic tight(h11) + 3*h10
    - arithmetic h7 + 3*h9 + h11
    - "aside h11: 4*t1 >= 3*n + 2"
    - arithmetic tight(h11) + 4*h10
    - arithmetic tight(h3.3) + (-4)*h9 + h11
    - "aside h: forall n: 4 > n or 1 > n or 4 > n or n >= 0"
    - "obtain h1: n from h"
    - arithmetic h1.1 + tight(h1.4)
