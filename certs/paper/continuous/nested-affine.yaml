format: 2
id: nested-affine
kind: derivation
cites: Cloitre 2026, the affine solutions of the triple-nested equation, corrected
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - alpha = sqrt(r)
    - f(x) = c*x + d
    - g(x) = sum(j, 0, r - 1, f(x - j))
    - "Plus := c = 1/alpha and d = (alpha - 1)/2"
    - "Minus := c = -1/alpha and d = -(alpha + 1)/2"
  formula: "r >= 2 implies ((forall real x: f(f(g(x))) = f(x)) iff c = 0 or Plus or Minus)"
proof:
  uses:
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
    - "have goal: r >= 2 implies ((forall real x: f(f(g(x))) = f(x)) iff c = 0 or Plus or Minus)"
    - "have h: not c = 0"
    - "have h1: forall real x: f(f(g(x))) = f(x)"
    - "obtain h2: x from h1"
    - let t = sum(j, 0, r - 1, d - c*j + c*x)
    - "case h3: 2 of h2"
    - arithmetic h3 + (d - x + c*t)*h
    - arithmetic h3 + (x - d - c*t)*h
    - "case h2: 2 of goal.2"
    - contradiction h2.2, h
    - contradiction h2.2, h1
    - "case h1: 2 of affine_solutions(r, c, d)"
    - contradiction h1, goal.1
    - "case h2: 2 of h1.2"
    - "case h3: 1 of h1.1"
    - contradiction h3, h2.1
    - contradiction h3, h2.2
    - "obtain h4: x from h3"
    - "case h5: 1 of goal.2"
    - "case h6: 3 of h5.1"
    - contradiction h6, h
    - contradiction h6, h2.1
    - contradiction h6, h2.2
    - "fact h6: h5.1(x)"
    - "case h7: 2 of h4"
    - "case h8: 2 of h"
    - arithmetic h8*h7 + (-1)*h6
    - arithmetic h8*h7 + h6
    - "case h8: 2 of h"
    - arithmetic h8*h7 + h6
    - arithmetic h8*h7 + (-1)*h6
    - "case h3: 3 of h1.1"
    - contradiction h3, h2
    - "case h4: 2 of goal.2"
    - contradiction h4.3, h3
    - "obtain h5: x from h4.2"
    - "case h6: 2 of h5"
    - arithmetic h6 + (c)*h2(x)
    - arithmetic h6 + (-c)*h2(x)
    - "case h4: 2 of goal.2"
    - contradiction h4.4, h3
    - "obtain h5: x from h4.2"
    - "case h6: 2 of h5"
    - arithmetic h6 + (c)*h2(x)
    - arithmetic h6 + (-c)*h2(x)
    - "aside h: 2 > r or c = 0 or r >= 0 and sqrt(r) != 0 and (c != 1/sqrt(r) or r >= 0) and (c = 1/sqrt(r) and d + 1/2 = sqrt(r)/2 or r >= 0 and sqrt(r) != 0 and (c + 1/sqrt(r) != 0 or r >= 0))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 4 of h.3"
    - arithmetic h.1 + tight(h5)
    - arithmetic h4 + (-1)*h5
    - arithmetic h.1 + tight(h5.2)
    - "case h6: 3 of h5.2"
    - arithmetic h.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
    - arithmetic h.1 + tight(h6.2)
