format: 2
id: proposition-8
kind: derivation
cites: Cloitre 2026, Proposition 8
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + alpha/2)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 2 implies (forall n >= r: a(S(n)) = n iff (r - alpha)/2 < sum(j, 0, r - 1, frac((n - j)/alpha + alpha/2)) <= (r + alpha)/2)"
proof:
  uses:
    - name: proposition_23
      id: proposition-23
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - D = d*(alpha + 1) - (r - 1)/2
      formula: "r >= 2 implies (forall n >= r: a(S(n)) = n iff alpha*(D - 1) < Phi(frac(n/alpha + d)) <= alpha*D)"
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
  steps:
    - "have goal: r >= 2 implies (forall n >= r: a(S(n)) = n iff (r - alpha)/2 < sum(j, 0, r - 1, frac((n - j)/alpha + alpha/2)) <= (r + alpha)/2)"
    - "obtain h: n from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "case h3: 2 of sawtooth_periodic(r)"
    - arithmetic goal.1 + tight(h3)
    - "case h4: 2 of proposition_23(r, sqrt(r)/2)"
    - contradiction h4, goal.1
    - "case h5: 2 of h4(n)"
    - contradiction h5, h.1
    - "fact h6: h3(sqrt(r)/2 + n/sqrt(r))"
    - "case h7: 2 of h5.1"
    - "case h8: 2 of h.2"
    - contradiction h8.1, h7
    - "case h9: 2 of h5.2"
    - arithmetic (-sqrt(r) - 1)*h2.2 + 2*h6 + 2*h8.1 + 2*h9
    - contradiction h9, h7
    - arithmetic (sqrt(r) + 1)*h2.2 + (-2)*h6 + 2*h8.2 + 2*h9
    - "case h8: 3 of h5.2"
    - contradiction h8, h7.1
    - contradiction h8, h7.2
    - "case h9: 1 of h.2"
    - contradiction h9.3, h8
    - "case h10: 2 of h9.2"
    - arithmetic (sqrt(r) + 1)*h2.2 + (-2)*h6 + 2*h7.1 + 2*h10
    - arithmetic (-sqrt(r) - 1)*h2.2 + 2*h6 + 2*h7.2 + 2*h10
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
