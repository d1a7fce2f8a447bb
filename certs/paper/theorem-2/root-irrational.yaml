format: 2
id: root-irrational
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
  formula: "r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
proof:
  steps:
    - let s = floor(alpha)
    - let beta = alpha - s
    - let t = floor(sqrt(r))
    - "have goal: r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: sqrt(r) >= 1"
    - arithmetic h2 + goal.1 + h1.1*h2 + h1.2
    - "have h3: 0 < beta < 1"
    - "case h4: 1 of h3"
    - contradiction h4, floor(sqrt(r)).2
    - "aside h5: t > 0"
    - arithmetic h2 + h4 + h5
    - "case h6: 2 of goal.2"
    - arithmetic 2*h4 + tight(h6) + h4*h4 + 2*h2*h4 + h1.2
    - arithmetic 2*floor(sqrt(r)).1 + tight(h6) + h4*h4 + 2*tight(h5)*floor(sqrt(r)).1 + (-1)*h1.2
    - "obtain h4: q0 from goal.3"
    - "aside h5: q0 >= 1"
    - contradiction h4.1, h5
    - "case h6: 4 of induction[q: q >= 1 and sqrt(r)*q = floor(sqrt(r)*q)](1, q0)"
    - contradiction h6, h5
    - contradiction h6, h4.1
    - contradiction h6, h4.2
    - "obtain h7: q from h6"
    - let p = floor(q*alpha)
    - "have h8: 0 < p - q*s < q"
    - "case h9: 2 of h8"
    - arithmetic h3.1 + (-1)*h7.3 + h9 + h7.1*h3.1
    - arithmetic h3.2 + h7.3 + h9 + h3.2*h7.1
    - "have h9: (p - q*s)*alpha = q*r - p*s"
    - "case h10: 2 of h9"
    - arithmetic h10 + (-sqrt(r) - t)*h7.3 + (q)*h1.2
    - arithmetic h10 + (sqrt(r) + t)*h7.3 + (-q)*h1.2
    - let t1 = floor(sqrt(r)*q)
    - "case h10: 4 of h7.4(t1 - t*q)"
    - arithmetic tight(h8.1) + tight(h10)
    - contradiction h10, h8.2
    - arithmetic tight(h8.1) + tight(h10)
    - "fact h11: floor(sqrt(r)*t1 - sqrt(r)*t*q)"
    - "case h12: 2 of h10"
    - contradiction h12, h11.1
    - "aside h13: t*t1 + floor(sqrt(r)*t1 - sqrt(r)*t*q) = r*q"
    - "case h14: 2 of h13"
    - arithmetic h9 + h11.2 + tight(h14)
    - arithmetic (-1)*h9 + h12 + tight(h14)
    - arithmetic (-1)*h9 + h12 + h13
    - "aside h: 1 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 1 > r or t^2 = r or (forall q: 1 > q or r >= 0)"
    - "obtain h2: q from h1.3"
    - arithmetic h1.1 + tight(h2.2)
