format: 2
id: defect-at-square
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "forall t >= 1: r = t^2 implies (forall n: a(S(n)) = n + floor(t*d) + floor(d) + 1 - t*(t + 1)/2)"
proof:
  uses:
    - name: composition_formula
      id: composition-formula
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - D = d*(alpha + 1) - (r - 1)/2
      formula: "r >= 1 implies (forall n: a(S(n)) = n + floor(D - Phi(n/alpha + d)/alpha))"
    - name: sawtooth_at_square
      id: sawtooth-at-square
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - psi(y) = frac(y) - 1/2
      formula: "forall t >= 1: r = t^2 implies (forall real theta: Phi(theta) = r/2 + t*psi(t*theta))"
  steps:
    - let Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - let D = d*(alpha + 1) - (r - 1)/2
    - "have goal: forall t >= 1: r = t^2 implies (forall n: a(S(n)) = n + floor(t*d) + floor(d) + 1 - t*(t + 1)/2)"
    - "obtain h: t from goal"
    - "obtain h1: n from h.3"
    - "aside h2: r >= 0"
    - arithmetic 2*h.1 + (t - 1)^2 + tight(h2) + h.2
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r >= 1"
    - arithmetic 2*h.1 + (t - 1)^2 + tight(h4) + h.2
    - "aside h5: sqrt(r) >= 1"
    - arithmetic h5 + h4 + h3.1*h5 + h3.2
    - "have h6: alpha = t"
    - "case h7: 2 of h6"
    - arithmetic 2*h7 + h7*h7 + 2*h5*h7 + h.2 + h3.2
    - arithmetic 2*h7 + h7*h7 + 2*h.1*h7 + (-1)*h.2 + (-1)*h3.2
    - "aside h7: 2*floor(t/2) + 1 >= t"
    - arithmetic tight(h7) + 2*floor(t/2).2
    - "have h8: exists T: 2*T = t*(t + 1)"
    - "have h9: exists h: exists e: t = 2*h + e and 0 <= e <= 1"
    - "have h10: 0 = 0 and t >= 2*floor(t/2) and 2*floor(t/2) + 1 >= t"
    - "case h11: 3 of h10"
    - "case h12: 2 of h11"
    - arithmetic h12
    - arithmetic h12
    - arithmetic 2*floor(t/2).1 + tight(h11)
    - arithmetic h7 + tight(h11)
    - contradiction h9(floor(t/2), t - 2*floor(t/2)), h10
    - "obtain h10: h from h9"
    - "obtain h11: e from h10"
    - "have h12: not e = 0"
    - "have h13: 2*h + 2*t*h = t + t^2"
    - "case h14: 2 of h13"
    - arithmetic (-t - 1)*h11.1 + (-t - 1)*h12 + tight(h14)
    - arithmetic (t + 1)*h11.1 + (t + 1)*h12 + tight(h14)
    - contradiction h8(h + t*h), h13
    - "case h13: 2 of h12"
    - contradiction h13, h11.2
    - "have h14: e = 1"
    - "case h15: 2 of h14"
    - arithmetic tight(h13) + tight(h15)
    - contradiction h15, h11.3
    - "have h15: t + 2*t*h = t^2"
    - "case h16: 2 of h15"
    - arithmetic tight(h16) + (-t)*h11.1 + (-t)*h14
    - arithmetic tight(h16) + (t)*h11.1 + (t)*h14
    - contradiction h8(t + t*h), h15
    - "obtain h9: T from h8"
    - let theta = n/alpha + d
    - "aside h10: sqrt(r) > 0"
    - arithmetic h.1 + h6 + h10
    - "aside h11: sqrt(r) != 0"
    - arithmetic (-1)*h11 + h10
    - "case h12: 2 of quotient(sqrt(r))"
    - contradiction h12, h11
    - let t1 = 1/sqrt(r)
    - "have h13: t*theta = n + t*d"
    - "case h14: 2 of h13"
    - arithmetic h14 + (-t1*n)*h6 + (n)*h12
    - arithmetic h14 + (t1*n)*h6 + (-n)*h12
    - "case h14: 3 of sawtooth_at_square(r, t)"
    - contradiction h14, h.1
    - contradiction h14, h.2
    - "aside h15: floor(d*t + t1*t*n) = floor(d*t) + n"
    - "fact h16: floor(d*t + t1*t*n)"
    - "case h17: 2 of h15"
    - arithmetic h13 + floor(d*t).1 + h16.2 + tight(h17)
    - arithmetic (-1)*h13 + floor(d*t).2 + h16.1 + tight(h17)
    - "have h16: Phi(theta) = r/2 + t*(frac(t*d) - 1/2)"
    - "fact h17: h14(d + t1*n)"
    - "case h18: 2 of h16"
    - arithmetic h18 + (t)*h13 + h17 + (-t)*h15
    - arithmetic h18 + (-t)*h13 + (-1)*h17 + (t)*h15
    - "have h17: Phi(theta)/alpha = t/2 + frac(t*d) - 1/2"
    - "case h18: 2 of h17"
    - arithmetic 2*h18 + (t1)*h.2 + (t1 - t1*t - 2*t1*d*t + 2*t1*floor(d*t))*h6 + (2*t1)*h16 + (t + 2*d*t - 2*floor(d*t) - 1)*h12
    - arithmetic 2*h18 + (-t1)*h.2 + (t1*t - t1 + 2*t1*d*t - 2*t1*floor(d*t))*h6 + (-2*t1)*h16 + (2*floor(d*t) - t - 2*d*t + 1)*h12
    - "have h18: D - Phi(theta)/alpha = d + floor(t*d) + 1 - T"
    - "case h19: 2 of h18"
    - arithmetic (-1)*h.2 + h9 + (-2)*h17 + 2*h19 + (2*d)*h6
    - arithmetic h.2 + (-1)*h9 + 2*h17 + 2*h19 + (-2*d)*h6
    - "have h19: floor(D - Phi(theta)/alpha) = floor(d) + floor(t*d) + 1 - T"
    - "fact h20: floor(d - r/2 - t1*sum(j, 0, r - 1, d - t1*j + t1*n - floor(d - t1*j + t1*n)) + sqrt(r)*d + 1/2)"
    - "case h21: 2 of h19"
    - arithmetic h18 + floor(d).1 + h20.2 + tight(h21)
    - arithmetic (-1)*h18 + floor(d).2 + h20.1 + tight(h21)
    - "case h20: 2 of composition_formula(r, d)"
    - arithmetic 2*h.1 + tight(h20) + (t - 1)^2 + h.2
    - let t2 = floor(d + t1*sum(j, 0, r - 1, floor(d - t1*j + t1*n)))
    - "case h21: 2 of h1"
    - "aside h22: 2*floor(d) + 2*floor(d*t) + 2*n + 1 >= t + t^2 + 2*t2"
    - arithmetic tight(h22) + 2*h21
    - arithmetic (-1)*h9 + 2*h19 + 2*h20(n) + h22
    - "aside h22: t + t^2 + 2*t2 >= 2*floor(d) + 2*floor(d*t) + 2*n + 3"
    - arithmetic tight(h22) + 2*h21
    - arithmetic h9 + (-2)*h19 + (-2)*h20(n) + h22
    - "aside h: forall t: 1 > t or r != t^2 or (forall n: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "obtain h1: t from h"
    - "obtain h2: n from h1.3"
    - "case h3: 3 of h2"
    - "obtain h4: j from h3"
    - "case h5: 2 of h4.3"
    - arithmetic h4.1 + h4.2 + tight(h5)
    - "aside h6: r >= 0"
    - arithmetic h4.1 + h4.2 + tight(h6)
    - "case h7: 2 of root(r)"
    - contradiction h7, h6
    - "aside h8: r >= 1"
    - arithmetic h4.1 + h4.2 + tight(h8)
    - "aside h9: sqrt(r) >= 1"
    - arithmetic h9 + h8 + h7.1*h9 + h7.2
    - arithmetic (-1)*h5 + h9
    - arithmetic tight(h3) + (t)^2 + h1.2
    - "aside h4: r >= 0"
    - arithmetic 2*h1.1 + (t - 1)^2 + tight(h4) + h1.2
    - "case h5: 2 of root(r)"
    - contradiction h5, h4
    - "aside h6: r >= 1"
    - arithmetic 2*h1.1 + (t - 1)^2 + tight(h6) + h1.2
    - "aside h7: sqrt(r) >= 1"
    - arithmetic h7 + h6 + h5.1*h7 + h5.2
    - arithmetic (-1)*h3 + h7
