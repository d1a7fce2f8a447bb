format: 2
id: inverse-root-irrational
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
  formula: "r >= 1 and NonSquare(r) implies (forall q: frac(q/alpha) = 0 implies q = 0)"
proof:
  uses:
    - name: root_irrational
      id: root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
  steps:
    - "have goal: r >= 1 and NonSquare(r) implies (forall q: frac(q/alpha) = 0 implies q = 0)"
    - "obtain h: q from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "have h4: alpha > 0"
    - "aside h5: sqrt(r) > 0"
    - arithmetic h4 + h3
    - contradiction h5, h4
    - "have h5: exists p: q/alpha = p"
    - "have h6: q/sqrt(r) = floor(q/sqrt(r))"
    - contradiction h.1, h6
    - contradiction h5(floor(q/sqrt(r))), h6
    - "obtain h6: p from h5"
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h4
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "have h9: p*alpha = q"
    - "case h10: 2 of h9"
    - arithmetic h10 + (-sqrt(r))*h6 + (q)*h8
    - arithmetic h10 + (sqrt(r))*h6 + (-q)*h8
    - "have h10: not p = 0"
    - "case h11: 2 of h.2"
    - arithmetic tight(h11) + (-1)*h9 + (sqrt(r))*h10
    - arithmetic tight(h11) + h9 + (-sqrt(r))*h10
    - "case h11: 3 of root_irrational(r)"
    - contradiction h11, goal.1
    - contradiction h11, goal.2
    - "have h12: not p >= 1"
    - "case h13: 2 of h11(p)"
    - contradiction h13, h12
    - "case h14: 2 of h13"
    - contradiction h14, floor(sqrt(r)*p).1
    - "aside h15: floor(sqrt(r)*p) = q"
    - "case h16: 2 of h15"
    - arithmetic h9 + floor(sqrt(r)*p).2 + tight(h16)
    - arithmetic (-1)*h9 + h14 + tight(h16)
    - arithmetic (-1)*h9 + h14 + h15
    - "case h13: 1 of h10"
    - arithmetic tight(h12) + tight(h13)
    - "case h14: 2 of h11(-p)"
    - arithmetic tight(h13) + tight(h14)
    - "case h15: 2 of h14"
    - contradiction h15, floor(-sqrt(r)*p).1
    - "aside h16: q + floor(-sqrt(r)*p) = 0"
    - "case h17: 2 of h16"
    - arithmetic (-1)*h9 + floor(-sqrt(r)*p).2 + tight(h17)
    - arithmetic h9 + h15 + tight(h17)
    - arithmetic h9 + h15 + h16
    - "aside h: 1 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 1 > r or floor(sqrt(r))^2 = r or (forall q: r >= 0 and sqrt(r) != 0)"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: sqrt(r) >= 1"
    - arithmetic h4 + h1.1 + h3.1*h4 + h3.2
    - "obtain h5: q from h1.3"
    - "case h6: 2 of h5"
    - arithmetic h1.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
