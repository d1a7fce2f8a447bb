format: 2
id: beatty-ratio
kind: derivation
cites: Cloitre 2026, the ratio of a Beatty sequence tends to its slope
claim:
  arbitrary: [real c, real d]
  formula: "forall real epsilon > 0: exists N >= 1: forall n >= N: abs(floor(c*n + d)/n - c) < epsilon"
proof:
  steps:
    - "have goal: forall real epsilon > 0: exists N >= 1: forall n >= N: abs(floor(c*n + d)/n - c) < epsilon"
    - "obtain h: epsilon from goal"
    - "have h1: exists real B: B = abs(d) + 1"
    - "case h2: 2 of h1(if(0 > d, -d, d) + 1)"
    - arithmetic h2
    - arithmetic h2
    - "obtain h2: B from h1"
    - "aside h3: epsilon != 0"
    - arithmetic (-1)*h3 + h.1
    - "case h4: 2 of quotient(epsilon)"
    - contradiction h4, h3
    - "aside h5: 1/epsilon > 0"
    - arithmetic h.1*h5 + h4
    - "fact h6: branch[: 0 > d]"
    - "have h7: B/epsilon > 0"
    - "case h8: 2 of h6(-d, d)"
    - arithmetic h2 + h.1*h7 + h8.1 + h8.2 + (B)*h4
    - arithmetic h2 + h.1*h7 + h8.1 + h8.2 + (B)*h4
    - "have h8: exists N: N >= 1 and N > B/epsilon"
    - let t = floor(B/epsilon)
    - "have h9: t >= 0 and t + 1 > B/epsilon"
    - "case h10: 2 of h9"
    - arithmetic h7 + floor(B/epsilon).2 + tight(h10)
    - contradiction h10, floor(B/epsilon).2
    - contradiction h8(t + 1), h9
    - "obtain h9: N from h8"
    - "have h10: forall n: N > n or epsilon > if(c > floor(d + c*n)/n, c - floor(d + c*n)/n, floor(d + c*n)/n - c)"
    - "have h11: forall n >= N: abs(floor(c*n + d)/n - c) < epsilon"
    - "obtain h12: n from h11"
    - "aside h13: n > 0"
    - arithmetic h9.1 + h12.1 + h13
    - "have h14: n*epsilon > B"
    - arithmetic h9.2 + h12.1 + h5*h14 + (n)*h4
    - "aside h15: n != 0"
    - arithmetic (-1)*h15 + tight(h13)
    - "case h16: 2 of quotient(n)"
    - contradiction h16, h15
    - "have ratio: forall real y: -n*epsilon < y - c*n < n*epsilon implies -epsilon < y/n - c < epsilon"
    - "obtain h17: y from ratio"
    - "case h18: 2 of h17.3"
    - arithmetic h17.1 + h18*h13 + (y)*h16
    - arithmetic h17.2 + h18*h13 + (-y)*h16
    - "fact h17: floor(d + c*n)"
    - "case h18: 3 of ratio(floor(d + c*n))"
    - "case h19: 2 of h6(-d, d)"
    - arithmetic h2 + h14 + h17.2 + h18 + h19.2
    - arithmetic h2 + h14 + h17.2 + h18 + 2*h19.1 + h19.2
    - "case h19: 2 of h6(-d, d)"
    - arithmetic h2 + h14 + h17.1 + h18 + 2*h19.1 + h19.2
    - arithmetic h2 + h14 + h17.1 + h18 + h19.2
    - "case h19: 2 of branch[: c > floor(d + c*n)/n](c - floor(d + c*n)/n, floor(d + c*n)/n - c)"
    - arithmetic h12.2 + h18.1 + (-1)*h19.2
    - arithmetic h12.2 + h18.2 + (-1)*h19.2
    - contradiction h11, h10
    - "case h11: 2 of h.2(N)"
    - contradiction h11, h9.1
    - contradiction h11, h10
    - "aside h: forall real epsilon: 0 >= epsilon or (forall N: 1 > N or (forall n: N > n or n != 0))"
    - "obtain h1: epsilon from h"
    - "obtain h2: N from h1.2"
    - "obtain h3: n from h2.2"
    - arithmetic h2.1 + h3.1 + (-1)*h3.2
