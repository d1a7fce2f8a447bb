format: 2
id: affine-continuous
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - f(x) = x/alpha + (alpha - 1)/2
  formula: "r >= 2 implies (forall real x: forall real epsilon > 0: exists real delta > 0: forall real y: abs(y - x) < delta implies abs(f(y) - f(x)) < epsilon)"
proof:
  steps:
    - "have goal: r >= 2 implies (forall real x: forall real epsilon > 0: exists real delta > 0: forall real y: abs(y - x) < delta implies abs(f(y) - f(x)) < epsilon)"
    - "obtain h: x from goal.2"
    - "obtain h1: epsilon from h"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "aside h6: sqrt(r) > 0"
    - arithmetic h5 + h6
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - let t = 1/sqrt(r)
    - "have h9: forall real y: if(x > y, x - y, y - x) >= epsilon or epsilon > if(t*x > t*y, t*x - t*y, t*y - t*x)"
    - "have h10: 0 < 1/alpha < 1"
    - "have h11: alpha > 1"
    - contradiction h5, h11
    - "aside h12: sqrt(r) > 0"
    - arithmetic h11 + h12
    - "aside h13: sqrt(r) != 0"
    - arithmetic (-1)*h13 + h12
    - "case h14: 2 of quotient(sqrt(r))"
    - contradiction h14, h13
    - "aside h15: t > 0"
    - arithmetic h12*h15 + h14
    - "case h16: 2 of h10"
    - contradiction h16, h15
    - arithmetic h11 + h16*h12 + (-1)*h14
    - "have h11: forall real y: abs(y - x) < epsilon implies abs(f(y) - f(x)) < epsilon"
    - "obtain h12: y from h11"
    - "fact h13: branch[: x > y](x - y, y - x)"
    - "fact h14: branch[: t*x > t*y](t*x - t*y, t*y - t*x)"
    - "have h15: not y >= x"
    - "case h16: 2 of h13"
    - contradiction h16.1, h15
    - "have h17: 0 <= (y - x)/alpha <= y - x"
    - "case h18: 2 of h17"
    - arithmetic h15 + h18*h6 + (y - x)*h8
    - arithmetic h18 + h15*h10.2
    - "case h18: 2 of h14"
    - contradiction h18.1, h17.1
    - arithmetic h12.2 + h12.1 + h17.2 + h16.2 + (-1)*h18.2
    - "case h16: 1 of h13"
    - contradiction h16.1, h15
    - "have h17: 0 <= (x - y)/alpha <= x - y"
    - "case h18: 2 of h17"
    - arithmetic h15 + h18*h6 + (x - y)*h8
    - arithmetic h18 + h15*h10.2
    - "case h18: 2 of h14"
    - arithmetic h12.2 + h12.1 + h17.2 + h16.2 + (-1)*h18.2
    - arithmetic h12.2 + h12.1 + h15 + h17.1 + h16.2 + (-1)*h18.2
    - contradiction h11, h9
    - "case h10: 2 of h1.2(epsilon)"
    - contradiction h10, h1.1
    - contradiction h10, h9
    - "aside h: 2 > r or (forall real x: forall real epsilon: 0 >= epsilon or (forall real delta: 0 >= delta or (forall real y: if(x > y, x - y, y - x) >= delta or r >= 0 and sqrt(r) != 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: x from h.2"
    - "obtain h6: epsilon from h5"
    - "obtain h7: delta from h6.2"
    - "obtain h8: y from h7.2"
    - "case h9: 2 of h8.2"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
