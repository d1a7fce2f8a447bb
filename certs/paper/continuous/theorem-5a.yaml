format: 2
id: theorem-5a
kind: derivation
cites: Cloitre 2026, Theorem 5, the affine solutions
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - alpha = sqrt(r)
    - f(x) = c*x + d
    - g(x) = sum(j, 0, r - 1, f(x - j))
    - "Rising := forall real x, y: x <= y implies f(x) <= f(y)"
    - "Plus := c = 1/alpha and d = (alpha - 1)/2"
    - "Minus := c = -1/alpha and d = -(alpha + 1)/2"
  formula: "r >= 2 implies ((forall real x: f(g(x)) = x) iff Plus or Minus) and (Rising and (forall real x: f(g(x)) = x) iff Plus) and (Minus implies (forall real x, y: x < y implies f(x) > f(y)))"
proof:
  uses:
    - name: affine_rising
      id: affine-rising
      arbitrary: [real c, real d]
      defs:
        - f(x) = c*x + d
        - "Rising := forall real x, y: x <= y implies f(x) <= f(y)"
      formula: Rising iff c >= 0
    - name: affine_solutions
      id: affine-solutions
      arbitrary: [integer r, real c, real d]
      defs:
        - alpha = sqrt(r)
        - f(x) = c*x + d
        - g(x) = sum(j, 0, r - 1, f(x - j))
        - "Plus := c = 1/alpha and d = (alpha - 1)/2"
        - "Minus := c = -1/alpha and d = -(alpha + 1)/2"
      formula: "r >= 2 implies ((forall real x: f(g(x)) = x) iff Plus or Minus)"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 implies ((forall real x: f(g(x)) = x) iff Plus or Minus) and (Rising and (forall real x: f(g(x)) = x) iff Plus) and (Minus implies (forall real x, y: x < y implies f(x) > f(y)))"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "aside h4: sqrt(r) > 0"
    - arithmetic h3 + h4
    - "aside h5: sqrt(r) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(r))"
    - contradiction h6, h5
    - "aside h7: t > 0"
    - arithmetic h4*h7 + h6
    - "have h8: 1/alpha > 0"
    - contradiction h7, h8
    - "case h9: 2 of affine_solutions(r, c, d)"
    - contradiction h9, goal.1
    - "case h10: 2 of h9.2"
    - "case h11: 1 of h9.1"
    - contradiction h11, h10.1
    - contradiction h11, h10.2
    - "case h12: 2 of h10.2"
    - "case h13: 4 of goal.2"
    - contradiction h13, h9.1
    - contradiction h13, h9.2
    - contradiction h13.2, h11
    - contradiction h13.1, h12
    - "case h14: 2 of h10.1"
    - contradiction h14, h13.1
    - contradiction h14, h13.2
    - "case h13: 4 of goal.2"
    - contradiction h13, h9.1
    - contradiction h13, h9.2
    - contradiction h13.2, h11
    - contradiction h13.2, h12
    - "case h14: 2 of h10.1"
    - contradiction h14, h13.1
    - contradiction h14, h13.2
    - "case h11: 3 of h9.1"
    - contradiction h11, h10
    - "case h12: 2 of affine_rising(c, d).2"
    - arithmetic h8 + h11.1 + h12
    - "case h13: 5 of goal.2"
    - contradiction h13, h9.1
    - contradiction h13, h9.2
    - contradiction h13.3, h11
    - "case h14: 2 of h13.3"
    - contradiction h14, h12
    - contradiction h14, h10
    - arithmetic 2*h8 + h11.1 + (-1)*h13.1
    - "case h12: 1 of affine_rising(c, d).1"
    - arithmetic h8 + (-1)*h11.1 + h12
    - "case h13: 5 of goal.2"
    - contradiction h13, h9.1
    - contradiction h13, h9.2
    - contradiction h13.1, h12
    - arithmetic 2*h8 + (-1)*h11.1 + h13.1
    - "obtain h14: x from h13.3"
    - "obtain h15: y from h14"
    - arithmetic h15.2 + h15.1*h8 + (x - y)*h11.1
    - "aside h: 2 > r or r >= 0 and sqrt(r) != 0 and (c != t or r >= 0) and (c = t and d + 1/2 = sqrt(r)/2 or r >= 0 and sqrt(r) != 0 and (c + t != 0 or r >= 0)) and ((forall real x: d + c*sum(j, 0, r - 1, d - c*j + c*x) = x) and (c != t or d + 1/2 != sqrt(r)/2) and (c + t != 0 or d + sqrt(r)/2 + 1/2 != 0) or (c = t and d + 1/2 = sqrt(r)/2 or c + t = 0 and d + sqrt(r)/2 + 1/2 = 0) and (exists real x: d + c*sum(j, 0, r - 1, d - c*j + c*x) != x) or r >= 0 and sqrt(r) != 0 and (c != t or r >= 0) and ((forall real x: forall real y: x > y or c*y >= c*x) and (forall real x: d + c*sum(j, 0, r - 1, d - c*j + c*x) = x) and (c != t or d + 1/2 != sqrt(r)/2) or c = t and d + 1/2 = sqrt(r)/2 and ((exists real x: exists real y: y >= x and c*x > c*y) or (exists real x: d + c*sum(j, 0, r - 1, d - c*j + c*x) != x)) or r >= 0 and sqrt(r) != 0 and (c + t != 0 or r >= 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 5 of h.2"
    - arithmetic h.1 + tight(h5)
    - arithmetic h4 + (-1)*h5
    - arithmetic h.1 + tight(h5.2)
    - "case h6: 3 of h5.2"
    - arithmetic h.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
    - arithmetic h.1 + tight(h6.2)
    - "case h6: 4 of h5.3"
    - arithmetic h.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
    - arithmetic h.1 + tight(h6.2)
    - "case h7: 3 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h4 + (-1)*h7
    - arithmetic h.1 + tight(h7.2)
