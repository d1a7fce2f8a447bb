format: 2
id: defect-sign
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - D = d*(alpha + 1) - (r - 1)/2
    - phase(n) = frac(n/alpha + d)
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 1 implies (forall n: (a(S(n)) >= n iff Phi(phase(n)) <= alpha*D) and (a(S(n)) <= n iff Phi(phase(n)) > alpha*(D - 1)))"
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
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 1 implies (forall n: (a(S(n)) >= n iff Phi(phase(n)) <= alpha*D) and (a(S(n)) <= n iff Phi(phase(n)) > alpha*(D - 1)))"
    - "obtain h: n from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "have h4: alpha > 0"
    - arithmetic h4 + h3
    - "aside h5: sqrt(r) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(r))"
    - contradiction h6, h5
    - "have scale: forall real x, y: y/alpha <= x iff y <= alpha*x"
    - "obtain h7: x from scale"
    - "obtain h8: y from h7"
    - "case h9: 2 of h8"
    - arithmetic h9.2 + h9.1*h4 + (y)*h6
    - arithmetic h9.1 + h9.2*h4 + (-y)*h6
    - "case h7: 2 of sawtooth_periodic(r)"
    - contradiction h7, goal.1
    - "case h8: 2 of composition_formula(r, d)"
    - contradiction h8, goal.1
    - let t1 = sum(j, 0, r - 1, d - t*j + t*n - floor(d - t*j + t*n))
    - "fact h9: scale(d - r/2 + sqrt(r)*d + 1/2)"
    - "fact h10: floor(d - r/2 + sqrt(r)*d - t*t1 + 1/2)"
    - "fact h11: h7(d + t*n)"
    - "fact h12: h8(n)"
    - "case h13: 2 of h9(t1).2"
    - "case h14: 1 of h9(t1).1"
    - contradiction h14, h13
    - "case h15: 4 of h"
    - arithmetic h10.1 + (-1)*h12 + h14 + h15.1
    - arithmetic h11 + h13 + h15.1
    - arithmetic h3 + h11 + h13 + h15.2
    - arithmetic h10.1 + (-1)*h12 + h14 + tight(h15.2)
    - "case h14: 2 of h9(t1).1"
    - contradiction h14, h13
    - "fact h15: scale(d - r/2 + sqrt(r)*d - 1/2)"
    - "case h16: 2 of h15(t1).2"
    - "case h17: 1 of h15(t1).1"
    - contradiction h17, h16
    - "case h18: 4 of h"
    - arithmetic (-1)*h11 + h14 + h18.2
    - arithmetic h10.2 + h12 + h13 + tight(h18.2)
    - arithmetic h11 + h16 + h18.2
    - arithmetic h10.1 + (-1)*h12 + h17 + tight(h18.2)
    - "case h17: 2 of h15(t1).1"
    - contradiction h17, h16
    - "case h18: 4 of h"
    - arithmetic h3 + (-1)*h11 + h17 + h18.2
    - arithmetic h10.2 + h12 + h16 + tight(h18.2)
    - arithmetic h10.2 + h12 + h16 + h18.1
    - arithmetic (-1)*h11 + h17 + h18.1
    - "aside h: 1 > r or (forall n: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0 and (floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n))) >= n and r*sqrt(r)/2 + sum(j, 0, r - 1, d - t*j + t*n - floor(d + t*n) - floor(d - t*j + t*n - floor(d + t*n))) > sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d or sqrt(r)/2 + sqrt(r)*d + sqrt(r)^2*d >= r*sqrt(r)/2 + sum(j, 0, r - 1, d - t*j + t*n - floor(d + t*n) - floor(d - t*j + t*n - floor(d + t*n))) and n > floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n))) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: n from h.2"
    - "case h5: 4 of h4"
    - "obtain h6: j from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h.1 + tight(h7)
    - arithmetic h3 + (-1)*h7
    - arithmetic h.1 + tight(h5)
    - arithmetic h3 + (-1)*h5
    - "case h6: 1 of h5.3"
    - arithmetic h.1 + tight(h6)
    - arithmetic h3 + (-1)*h6
    - "obtain h7: j from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h.1 + tight(h8)
    - arithmetic h3 + (-1)*h8
