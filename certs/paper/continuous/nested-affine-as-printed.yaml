format: 2
id: nested-affine-as-printed
kind: derivation
cites: Cloitre 2026, the affine solutions of the triple-nested equation, as printed
claim:
  defs:
    - f(c, d, x) = c*x + d
  formula: "forall real c, d: c >= 0 and (forall real x: f(c, d, f(c, d, f(c, d, x) + f(c, d, x - 1))) = f(c, d, x)) implies c = 1/sqrt(2) and d = (sqrt(2) - 1)/2"
  refuted: true
  at: [0, 1]
proof:
  steps:
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: sqrt(2) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(2) >= 41/29"
    - arithmetic 70*h3 + 29*h2*h3 + 29*h1.2
    - "aside h4: sqrt(2) > 0"
    - arithmetic h3 + h4
    - "aside h5: sqrt(2) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(2))"
    - contradiction h6, h5
    - "aside h7: 1/sqrt(2) > 0"
    - arithmetic h4*h7 + h6
    - "have goal: 0 >= 0 and (forall real x: 0 = 0) and (0 != 1/sqrt(2) or 3/2 != sqrt(2)/2)"
    - "case h8: 2 of goal"
    - arithmetic h8
    - arithmetic h7 + h8.1
    - "obtain h9: x from h8"
    - "case h10: 2 of h9"
    - arithmetic h10
    - arithmetic h10
    - "aside h8: 0 > 0 or (exists real x: 0 != 0) or sqrt(2) != 0"
    - arithmetic (-1)*h8.3 + h3
