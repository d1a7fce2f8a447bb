format: 2
id: proposition-23
kind: derivation
cites: Cloitre 2026, Proposition 23
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - D = d*(alpha + 1) - (r - 1)/2
  formula: "r >= 2 implies (forall n >= r: a(S(n)) = n iff alpha*(D - 1) < Phi(frac(n/alpha + d)) <= alpha*D)"
proof:
  uses:
    - name: composition_formula
      id: composition-formula
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - D = d*(alpha + 1) - (r - 1)/2
      formula: "r >= 1 implies (forall n: a(S(n)) = n + floor(D - Phi(n/alpha + d)/alpha))"
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
  steps:
    - "have goal: r >= 2 implies (forall n >= r: a(S(n)) = n iff alpha*(D - 1) < Phi(frac(n/alpha + d)) <= alpha*D)"
    - "obtain h: n from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "have h5: alpha > 0"
    - arithmetic h5 + h4
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - let t = 1/sqrt(r)
    - "aside h8: t > 0"
    - arithmetic h5*h8 + h7
    - "have scale: forall real x, y: floor(x - y/alpha) = 0 iff alpha*(x - 1) < y <= alpha*x"
    - "obtain h9: x from scale"
    - "obtain h10: y from h9"
    - "fact h11: floor(x - t*y)"
    - "case h12: 2 of h10"
    - "case h13: 2 of h12.2"
    - arithmetic h13 + h11.2*h5 + (-y)*h7 + (-sqrt(r))*h12.1
    - arithmetic h13 + h11.1*h5 + (y)*h7 + (sqrt(r))*h12.1
    - "case h13: 2 of h12.3"
    - arithmetic h11.2 + tight(h13) + h8*h12.2 + (-x)*h7
    - arithmetic h11.1 + tight(h13) + h8*h12.1 + (x - 1)*h7
    - "case h9: 2 of sawtooth_periodic(r)"
    - arithmetic goal.1 + tight(h9)
    - "case h10: 2 of composition_formula(r, d)"
    - arithmetic goal.1 + tight(h10)
    - let t1 = sum(j, 0, r - 1, d - t*j + t*n - floor(d - t*j + t*n))
    - "fact h11: scale(d - r/2 + sqrt(r)*d + 1/2)"
    - "fact h12: h9(d + t*n)"
    - "fact h13: h10(n)"
    - "case h14: 2 of h11(t1).1"
    - "case h15: 2 of h11(t1).2"
    - "case h16: 1 of h.2"
    - arithmetic (-1)*h12 + h15 + h16.1
    - "case h17: 2 of h14"
    - arithmetic (-1)*h13 + h16.1 + tight(h17)
    - arithmetic h13 + (-1)*h16.1 + tight(h17)
    - contradiction h15, h14
    - "case h16: 1 of h.2"
    - arithmetic h12 + h15 + h16.2
    - "case h17: 2 of h14"
    - arithmetic (-1)*h13 + h16.1 + tight(h17)
    - arithmetic h13 + (-1)*h16.1 + tight(h17)
    - "case h15: 3 of h11(t1).2"
    - contradiction h15, h14.1
    - contradiction h15, h14.2
    - "case h16: 2 of h.2"
    - "case h17: 2 of h16.2"
    - arithmetic h12 + h14.1 + h17
    - arithmetic (-1)*h12 + h14.2 + h17
    - "case h17: 2 of h16.3"
    - arithmetic h13 + h15 + tight(h17)
    - arithmetic (-1)*h13 + (-1)*h15 + tight(h17)
    - "aside h: 2 > r or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: n from h.2"
    - "case h6: 1 of h5.2"
    - arithmetic h.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
    - "obtain h7: j from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h.1 + tight(h8)
    - arithmetic h4 + (-1)*h8
