format: 2
id: quotient-step
kind: derivation
claim:
  defs:
    - next(y) = if(frac(y) = 0, 0, 1/frac(y))
    - rest(x, k) = iterate(y, k, x, next(y))
    - b(x, k) = floor(rest(x, k))
  formula: "forall real x, y, z: forall k >= 0: forall m: rest(x, k) = y and z > 1 and (y - m)*z = 1 implies b(x, k) = m and rest(x, k + 1) = z"
proof:
  steps:
    - "have goal: forall real x, y, z: forall k >= 0: forall m: rest(x, k) = y and z > 1 and (y - m)*z = 1 implies b(x, k) = m and rest(x, k + 1) = z"
    - "obtain h: x from goal"
    - "obtain h1: y from h"
    - "obtain h2: z from h1"
    - "obtain h3: k from h2"
    - "obtain h4: m from h3.2"
    - "aside h5: z > 0"
    - arithmetic h4.2 + h5
    - "aside h6: z != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(z)"
    - contradiction h7, h6
    - "aside h8: 1/z > 0"
    - arithmetic h5*h8 + h7
    - "have h9: y - m = 1/z"
    - "case h10: 2 of h9"
    - arithmetic h10 + (1/z)*h4.3 + (m - y)*h7
    - arithmetic h10 + (-1/z)*h4.3 + (y - m)*h7
    - "have h10: 0 < 1/z < 1"
    - "case h11: 2 of h10"
    - contradiction h11, h8
    - arithmetic h4.2 + h11*h5 + (-1)*h7
    - "have h11: floor(y) = m"
    - "case h12: 2 of h11"
    - arithmetic h9 + h10.1 + floor(y).2 + tight(h12)
    - arithmetic (-1)*h9 + h10.2 + floor(y).1 + tight(h12)
    - let t = iterate(y1, k, x, if(y1 = floor(y1), 0, 1/(y1 - floor(y1))))
    - "fact h12: floor(t)"
    - "case h13: 2 of h4.4"
    - "case h14: 2 of h13"
    - arithmetic h4.1 + h9 + h10.1 + h12.2 + tight(h14)
    - arithmetic (-1)*h4.1 + (-1)*h9 + h10.2 + h12.1 + tight(h14)
    - let t1 = floor(t)
    - "aside h14: floor(y) = t1"
    - "case h15: 2 of h14"
    - arithmetic (-1)*h4.1 + (-1)*h9 + h10.2 + h11 + h12.1 + tight(h15)
    - arithmetic h4.1 + h9 + h10.1 + (-1)*h11 + h12.2 + tight(h15)
    - "aside h15: t > t1"
    - arithmetic h4.1 + h9 + h10.1 + (-1)*h11 + h14 + h15
    - "aside h16: t != t1"
    - arithmetic (-1)*h16 + h15
    - "case h17: 2 of quotient(t - t1)"
    - contradiction h17, h16
    - let t2 = 1/(t - t1)
    - "case h18: 2 of branch[: t = t1](0, t2)"
    - arithmetic h4.1 + h9 + h10.1 + (-1)*h11 + h14 + (-1)*h18.1
    - "case h19: 2 of iterate_last[y1: if(y1 = floor(y1), 0, 1/(y1 - floor(y1)))](x, k + 1)"
    - contradiction h19, h3.1
    - "case h20: 2 of h13"
    - arithmetic h20 + (-z*t2)*h4.1 + (-t2)*h4.3 + (z*t2)*h11 + (-z*t2)*h14 + (z)*h17 + h18.2 + h19
    - arithmetic h20 + (z*t2)*h4.1 + (t2)*h4.3 + (-z*t2)*h11 + (z*t2)*h14 + (-z)*h17 + (-1)*h18.2 + (-1)*h19
    - "aside h: forall real x: forall real y: forall real z: forall k: 0 > k or (forall m: k >= 0 and (forall real y1: y1 = floor(y1) or y1 != floor(y1)) and (iterate(y1, k, x, if(y1 = floor(y1), 0, 1/(y1 - floor(y1)))) != y or 1 >= z or z*y != m*z + 1 or k >= 0 and (forall real y1: y1 = floor(y1) or y1 != floor(y1)) and (floor(iterate(y1, k, x, if(y1 = floor(y1), 0, 1/(y1 - floor(y1))))) != m or k + 1 >= 0 and (forall real y1: y1 = floor(y1) or y1 != floor(y1)))))"
    - "obtain h1: x from h"
    - "obtain h2: y from h1"
    - "obtain h3: z from h2"
    - "obtain h4: k from h3"
    - "obtain h5: m from h4.2"
    - "case h6: 3 of h5"
    - contradiction h6, h4.1
    - "obtain h7: y1 from h6"
    - contradiction h7.2, h7.1
    - "case h7: 3 of h6.4"
    - contradiction h7, h4.1
    - "obtain h8: y1 from h7"
    - contradiction h8.2, h8.1
    - "case h8: 2 of h7.2"
    - arithmetic h4.1 + tight(h8)
    - "obtain h9: y1 from h8"
    - contradiction h9.2, h9.1
