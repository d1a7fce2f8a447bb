format: 2
id: fraction-r2
kind: derivation
cites: Cloitre 2026, the continued fraction of 1/sqrt(2)
claim:
  defs:
    - next(y) = if(frac(y) = 0, 0, 1/frac(y))
    - rest(x, k) = iterate(y, k, x, next(y))
    - b(x, k) = floor(rest(x, k))
    - c = 1/sqrt(2)
  formula: "b(c, 0) = 0 and b(c, 1) = 1 and (forall k >= 2: b(c, k) = 2)"
proof:
  uses:
    - name: fraction_period_one
      id: fraction-period-one
      defs:
        - next(y) = if(frac(y) = 0, 0, 1/frac(y))
        - rest(x, k) = iterate(y, k, x, next(y))
        - b(x, k) = floor(rest(x, k))
      formula: "forall s >= 1: b(1/sqrt(s^2 + 1), 0) = 0 and b(1/sqrt(s^2 + 1), 1) = s and (forall k >= 2: b(1/sqrt(s^2 + 1), k) = 2*s)"
  steps:
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: sqrt(2) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(2) >= 41/29"
    - arithmetic 70*h3 + 29*h2*h3 + 29*h1.2
    - "case h4: 2 of fraction_period_one(1)"
    - arithmetic h4
    - "have goal: b(c, 0) = 0 and b(c, 1) = 1 and (forall k >= 2: b(c, k) = 2)"
    - contradiction h4, goal
    - "aside h5: sqrt(2) != 0"
    - arithmetic (-1)*h5 + h3
    - "aside h6: forall real y: y = floor(y) or y != floor(y)"
    - "obtain h7: y from h6"
    - contradiction h7.2, h7.1
    - "aside h7: floor(iterate(y, 0, 1/sqrt(2), if(y = floor(y), 0, 1/(y - floor(y))))) != 0 or sqrt(2) != 0 and (forall real y: y = floor(y) or y != floor(y)) and (floor(iterate(y, 1, 1/sqrt(2), if(y = floor(y), 0, 1/(y - floor(y))))) != 1 or (forall k: 2 > k or sqrt(2) != 0 and k >= 0 and (forall real y: y = floor(y) or y != floor(y))))"
    - "case h8: 3 of h7.2"
    - arithmetic h3 + (-1)*h8
    - "obtain h9: y from h8"
    - contradiction h9.2, h9.1
    - "obtain h9: k from h8.2"
    - "case h10: 3 of h9.2"
    - arithmetic h3 + (-1)*h10
    - arithmetic h9.1 + tight(h10)
    - "obtain h11: y from h10"
    - contradiction h11.2, h11.1
