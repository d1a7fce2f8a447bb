format: 2
id: shift-interval-length
kind: derivation
cites: Cloitre 2026, the length of the interval of shifts
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - rho(Omega) = (alpha - Omega)/(2*alpha*(alpha + 1))
  formula: "r >= 1 implies (forall real Omega: alpha/2 + rho(Omega) - (alpha/2 - rho(Omega)) = (alpha - Omega)/(alpha*(alpha + 1)))"
proof:
  steps:
    - "have goal: r >= 1 implies (forall real Omega: alpha/2 + rho(Omega) - (alpha/2 - rho(Omega)) = (alpha - Omega)/(alpha*(alpha + 1)))"
    - "obtain h: Omega from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "have h4: alpha > 0"
    - arithmetic h4 + h3
    - "have h5: alpha*(alpha + 1) > 0"
    - arithmetic h5 + goal.1 + h4 + h2.2
    - "aside h6: 2*sqrt(r) + 2*sqrt(r)^2 > 0"
    - arithmetic 2*goal.1 + 2*h2.2 + 2*h3 + h6
    - "aside h7: 2*sqrt(r) + 2*sqrt(r)^2 != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(2*sqrt(r) + 2*sqrt(r)^2)"
    - contradiction h8, h7
    - "aside h9: sqrt(r) + sqrt(r)^2 != 0"
    - arithmetic (-1)*h9 + h5
    - "case h10: 2 of quotient(sqrt(r) + sqrt(r)^2)"
    - contradiction h10, h9
    - let t = 1/(2*sqrt(r) + 2*sqrt(r)^2)
    - let t1 = 1/(sqrt(r) + sqrt(r)^2)
    - "case h11: 2 of h"
    - arithmetic h11 + (t1 - 2*t)*h2.2 + (1 - t1*Omega - r*t1)*h8 + (2*t*Omega + 2*r*t - 1)*h10
    - arithmetic h11 + (2*t - t1)*h2.2 + (t1*Omega + r*t1 - 1)*h8 + (1 - 2*t*Omega - 2*r*t)*h10
    - "aside h: 1 > r or (forall real Omega: r >= 0 and 2*sqrt(r) + 2*sqrt(r)^2 != 0 and sqrt(r) + sqrt(r)^2 != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: Omega from h.2"
    - "case h5: 3 of h4"
    - arithmetic h.1 + tight(h5)
    - arithmetic 2*h.1 + 2*h2.2 + 2*h3 + (-1)*h5
    - arithmetic h.1 + h2.2 + h3 + (-1)*h5
