format: 2
id: ratio-limit
kind: derivation
cites: Cloitre 2026, the limit of a(n)/n
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
  formula: "r >= 1 implies (forall real epsilon > 0: exists N >= 1: forall n >= N: abs(a(n)/n - 1/alpha) < epsilon)"
proof:
  steps:
    - "have goal: r >= 1 implies (forall real epsilon > 0: exists N >= 1: forall n >= N: abs(a(n)/n - 1/alpha) < epsilon)"
    - "obtain h: epsilon from goal.2"
    - "have h1: exists real B: B = abs(d) + 1"
    - "case h2: 2 of h1(if(0 > d, -d, d) + 1)"
    - arithmetic h2
    - arithmetic h2
    - "obtain h2: B from h1"
    - "aside h3: epsilon != 0"
    - arithmetic (-1)*h3 + h.1
    - "case h4: 2 of quotient(epsilon)"
    - contradiction h4, h3
    - "fact h5: branch[: 0 > d]"
    - "have h6: exists N: N >= 1 and N > B/epsilon"
    - "have h7: B/epsilon > 0"
    - "case h8: 2 of h5(-d, d)"
    - arithmetic h2 + h.1*h7 + h8.1 + h8.2 + (B)*h4
    - arithmetic h2 + h.1*h7 + h8.1 + h8.2 + (B)*h4
    - let t = floor(B/epsilon)
    - "have h8: t >= 0 and t + 1 > B/epsilon"
    - "case h9: 2 of h8"
    - arithmetic h7 + floor(B/epsilon).2 + tight(h9)
    - contradiction h9, floor(B/epsilon).2
    - contradiction h6(t + 1), h8
    - "obtain h7: N from h6"
    - "aside h8: epsilon > 0"
    - contradiction h.1, h8
    - let t = 1/sqrt(r)
    - "have h9: forall n: N > n or epsilon > if(t > floor(d + t*n)/n, t - floor(d + t*n)/n, floor(d + t*n)/n - t)"
    - "obtain h10: n from h9"
    - "aside h11: n > B/epsilon"
    - arithmetic h11 + h7.2 + h10.1
    - "aside h12: n > 0"
    - arithmetic h7.1 + h10.1 + h12
    - "have h13: n*epsilon > B"
    - arithmetic h13 + h11*h8 + (B)*h4
    - "fact h14: floor(d + t*n)"
    - "have above: a(n) - n/alpha < n*epsilon"
    - "case h15: 2 of h5(-d, d)"
    - arithmetic above + h2 + h13 + h14.1 + 2*h15.1 + h15.2
    - arithmetic above + h2 + h13 + h14.1 + h15.2
    - "have below: a(n) - n/alpha > -n*epsilon"
    - "case h15: 2 of h5(-d, d)"
    - arithmetic below + h2 + h13 + h14.2 + h15.2
    - arithmetic below + h2 + h13 + h14.2 + 2*h15.1 + h15.2
    - "aside h15: n != 0"
    - arithmetic (-1)*h15 + tight(h12)
    - "case h16: 2 of quotient(n)"
    - contradiction h16, h15
    - "aside h17: 1/n > 0"
    - arithmetic h17 + tight(h12)*h17 + h16
    - "aside h18: 1/n > 0"
    - contradiction h17, h18
    - "aside h19: 1/n > 0"
    - contradiction h18, h19
    - "have h20: -epsilon < a(n)/n - 1/alpha < epsilon"
    - "case h21: 2 of h20"
    - arithmetic h21 + below*h19 + (t - epsilon)*h16
    - arithmetic h21 + above*h18 + (-t - epsilon)*h16
    - let t1 = floor(d + t*n)
    - "case h21: 2 of branch[: t > t1/n](t - t1/n, t1/n - t)"
    - arithmetic h10.2 + h20.1 + (-1)*h21.2
    - arithmetic h10.2 + h20.2 + (-1)*h21.2
    - "case h10: 2 of h.2(N)"
    - contradiction h10, h7.1
    - contradiction h10, h9
    - "aside h: 1 > r or (forall real epsilon: 0 >= epsilon or (forall N: 1 > N or (forall n: N > n or r >= 0 and sqrt(r) != 0 and n != 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: epsilon from h.2"
    - "obtain h5: N from h4.2"
    - "obtain h6: n from h5.2"
    - "case h7: 3 of h6.2"
    - arithmetic h.1 + tight(h7)
    - arithmetic h3 + (-1)*h7
    - arithmetic h5.1 + h6.1 + (-1)*h7
