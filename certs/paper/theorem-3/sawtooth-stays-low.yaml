format: 2
id: sawtooth-stays-low
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 1 implies (forall real theta, y, w: Phi(theta) < y and theta < w implies (exists real v: theta < v <= w and (forall real x: theta < x < v implies Phi(x) < y)))"
proof:
  uses:
    - name: sawtooth_slope
      id: sawtooth-slope
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real x, y: x <= y implies Phi(y) <= Phi(x) + r*(y - x))"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 1 implies (forall real theta, y, w: Phi(theta) < y and theta < w implies (exists real v: theta < v <= w and (forall real x: theta < x < v implies Phi(x) < y)))"
    - "obtain h: theta from goal.2"
    - "obtain h1: y from h"
    - "obtain h2: w from h1"
    - "aside h3: r > 0"
    - arithmetic goal.1 + h3
    - "aside h4: r != 0"
    - arithmetic (-1)*h4 + tight(h3)
    - "case h5: 2 of quotient(r)"
    - contradiction h5, h4
    - "have h6: exists real e: e > 0 and r*e = y - Phi(theta)"
    - let t1 = sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))
    - "have h7: y/r > t1/r and t1 + r*y/r = y + r*t1/r"
    - "case h8: 2 of h7"
    - arithmetic h2.1 + h8*h3 + (y - t1)*h5
    - "case h9: 2 of h8"
    - arithmetic h9 + (y - t1)*h5
    - arithmetic h9 + (t1 - y)*h5
    - contradiction h6(y/r - t1/r), h7
    - "obtain h7: e from h6"
    - "aside h8: r > 0"
    - arithmetic h8 + goal.1
    - "case h9: 2 of sawtooth_slope(r)"
    - contradiction h9, goal.1
    - let t1 = if(theta + e > w, w, theta + e)
    - "have h10: t1 > theta and w >= t1 and (forall real x: theta >= x or x >= t1 or y > sum(j, 0, r - 1, x - t*j - floor(x - t*j)))"
    - "fact h11: branch[: theta + e > w](w, theta + e)"
    - "have h12: forall real x: theta < x < min(w, theta + e) implies Phi(x) < y"
    - "obtain h13: x from h12"
    - "aside h14: theta + e > x"
    - "case h15: 2 of h11"
    - arithmetic h14 + h13.2 + h15.1 + (-1)*h15.2
    - arithmetic h14 + h13.2 + (-1)*h15.2
    - "case h15: 2 of h9(theta, x)"
    - arithmetic h13.1 + h15
    - arithmetic h13.3 + (-1)*h7.2 + h14 + h15 + h14*tight(h8)
    - "case h13: 2 of h10"
    - "case h14: 2 of h11"
    - arithmetic h2.2 + h13 + h14.2
    - arithmetic h7.1 + h13 + h14.2
    - contradiction h13, h12
    - "case h14: 2 of h11"
    - arithmetic h13 + (-1)*h14.2
    - arithmetic h13 + h14.1 + (-1)*h14.2
    - contradiction h2.3(t1), h10
    - "aside h: 1 > r or (forall real theta: forall real y: forall real w: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and (sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) >= y or theta >= w or (forall real v: theta >= v or v > w or (forall real x: theta >= x or x >= v or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: theta from h.2"
    - "obtain h5: y from h4"
    - "obtain h6: w from h5"
    - "case h7: 2 of h6"
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
    - "obtain h8: v from h7.3"
    - "obtain h9: x from h8.3"
    - "obtain h10: j from h9.3"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h3 + (-1)*h11
