format: 2
id: phase-nonzero
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
  formula: "r >= 2 and NonSquare(r) implies (forall k: k != 0 implies frac(k/alpha) != 0)"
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
    - "have goal: r >= 2 and NonSquare(r) implies (forall k: k != 0 implies frac(k/alpha) != 0)"
    - "obtain h: k from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "have h5: alpha > 0"
    - "aside h6: sqrt(r) > 0"
    - arithmetic h5 + h4
    - contradiction h6, h5
    - let p = floor(k/alpha)
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - "have h8: p*alpha = k"
    - "case h9: 2 of h8"
    - arithmetic h9 + (-sqrt(r))*h.2 + (k)*h7
    - arithmetic h9 + (sqrt(r))*h.2 + (-k)*h7
    - "case h9: 3 of root_irrational(r)"
    - arithmetic goal.1 + tight(h9)
    - contradiction h9, goal.2
    - let t = floor(k/sqrt(r))
    - "have h10: not p >= 1"
    - "case h11: 2 of h9(t)"
    - contradiction h11, h10
    - "case h12: 2 of h11"
    - contradiction h12, floor(sqrt(r)*t).1
    - "aside h13: floor(sqrt(r)*t) = k"
    - "case h14: 2 of h13"
    - arithmetic h8 + floor(sqrt(r)*t).2 + tight(h14)
    - arithmetic (-1)*h8 + h12 + tight(h14)
    - arithmetic (-1)*h8 + h12 + h13
    - "have h11: p != 0"
    - "case h12: 2 of h.1"
    - arithmetic tight(h12) + (sqrt(r))*h11 + (-1)*h8
    - arithmetic tight(h12) + (-sqrt(r))*h11 + h8
    - "case h12: 1 of h11"
    - arithmetic tight(h10) + tight(h12)
    - "case h13: 2 of h9(-t)"
    - arithmetic tight(h12) + tight(h13)
    - "case h14: 2 of h13"
    - contradiction h14, floor(-sqrt(r)*t).1
    - "aside h15: k + floor(-sqrt(r)*t) = 0"
    - "case h16: 2 of h15"
    - arithmetic (-1)*h8 + floor(-sqrt(r)*t).2 + tight(h16)
    - arithmetic h8 + h14 + tight(h16)
    - arithmetic h8 + h14 + h15
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall k: k = 0 or r >= 0 and sqrt(r) != 0)"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: k from h1.3"
    - "case h7: 2 of h6.2"
    - arithmetic h1.1 + tight(h7)
    - arithmetic h5 + (-1)*h7
